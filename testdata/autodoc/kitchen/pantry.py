"""What is kept on the shelves."""

import dataclasses
import enum
from typing import NamedTuple, NewType, TypedDict

#: How many jars fit on a shelf.
SHELF_SIZE = 12

#: The number on the lid of a jar.
JarId = NewType("JarId", int)


@dataclasses.dataclass
class Jar:
    """A jar with a label."""

    #: What the jar is said to hold.
    label: str
    grams: int = 500


Pot = Jar


class Place(NamedTuple):
    """Where a jar is kept."""

    shelf: int
    #: Counted from the left.
    position: int = 0


class Order(TypedDict):
    """What to buy at the market."""

    #: The label of the jar to fill.
    label: str


class Taste(enum.Enum):
    """How something in a jar tastes."""

    #: As honey and ripe fruit do.
    SWEET = enum.auto()
    SOUR = enum.auto()


class Scoop:
    """A scoop of a fixed size."""

    __slots__ = {"grams": "How much one scoop holds."}


class EmptyJarError(LookupError):
    pass


def restocking(function):
    """Fill the jars again after each call."""
    return function
