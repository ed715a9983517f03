"""Berths and boats of a small harbour."""

from ._boats import Boat, Ferry
from .berths import Berth, NoBerthError, find_berth

__version__ = "2.1.0"
__all__ = ["Berth", "Boat", "Ferry", "NoBerthError", "find_berth"]
