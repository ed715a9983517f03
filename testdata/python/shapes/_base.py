"""What all shapes share."""

from abc import ABC, abstractmethod


class ShapeError(ValueError):
    """A shape was given a size that it can't have."""


class Shape(ABC):
    """A closed figure in the plane."""

    @property
    @abstractmethod
    def area(self) -> float:
        """The surface that the shape covers."""

    def is_larger(self, other: "Shape") -> bool:
        """Tell whether this shape covers more than another.

        :param other: The shape to compare with.
        :returns: True if this :attr:`area` is the greater.
        """
        return self.area > other.area
