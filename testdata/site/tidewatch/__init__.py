"""Predict high and low water from a harbour's own waves.

Describe a :class:`Harbour` once, then ask for its height at any hour.
"""

from ._harbour import Estuary, Harbour, Wave

__version__ = "2.1"
__all__ = ["Harbour", "Estuary", "Wave"]
