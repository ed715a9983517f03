"""Circles and rectangles."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

from ._base import Shape, ShapeError


class Circle(Shape):
    """All the points within some distance of a centre.

    >>> round(Circle(1).area, 2)
    3.14
    """

    def __init__(self, radius: float = 1.0):
        """Make a circle.

        Args:
            radius: The distance from the centre to the edge.

        Raises:
            ShapeError: If the radius is negative.
        """
        if radius < 0:
            raise ShapeError("the radius is negative")
        #: The distance from the centre to the edge.
        self.radius = radius

    @property
    def area(self) -> float:
        return math.pi * self.radius**2


@dataclass
class Rectangle(Shape):
    """A shape with four right angles."""

    width: float
    """The length of the top side."""

    height: float = 1.0
    """The length of the left side."""

    @property
    def area(self) -> float:
        return self.width * self.height

    @classmethod
    def square(cls, side: float) -> "Rectangle":
        """Make a rectangle whose sides are equal."""
        return cls(side, side)


def total_area(shapes: Iterable[Shape], *, digits: int = 2) -> float:
    """Add up the areas of some shapes.

    Parameters
    ----------
    shapes
        The shapes, which may overlap.
    digits
        How many digits to keep after the point.

    Examples
    --------
    >>> total_area([Rectangle(2, 3), Rectangle.square(2)])
    10
    """
    return round(sum(shape.area for shape in shapes), digits)
