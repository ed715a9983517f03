"""Plane shapes and their measures.

Make a :class:`Circle` or a :class:`Rectangle`, and add them up with :func:`total_area`.
"""

from ._base import Shape, ShapeError
from .plane import Circle, Rectangle, total_area

__all__ = ["Shape", "Circle", "Rectangle", "ShapeError", "total_area"]
__version__ = "1.0"
