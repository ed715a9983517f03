"""Units of length."""

import enum

#: How many millimetres make an inch.
MM_PER_INCH = 25.4


class Unit(enum.Enum):
    """A unit of length, with its size in millimetres."""

    MILLIMETRE = 1
    INCH = MM_PER_INCH
