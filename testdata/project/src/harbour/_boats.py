from __future__ import annotations

from .berths import Berth


class Boat:
    """Anything that floats and needs a :term:`berth`.

    :param name: The name that is painted on the stern.
    :param draught: How deep the keel lies, in metres.
    """

    #: The speed limit inside the harbour wall, in knots.
    limit = 5

    def __init__(self, name: str, draught: float = 1.0) -> None:
        self.name = name
        self.draught = draught
        self._berth = None

    @property
    def is_moored(self) -> bool:
        """Whether the boat lies at a berth just now."""
        return self._berth is not None

    def moor(self, berth: Berth) -> Berth:
        """Tie up at a berth until :meth:`cast_off` is called.

        .. versionchanged:: 2.1
           The berth is given back to the caller.
        """
        self._berth = berth
        return berth

    def cast_off(self) -> None:
        """Leave the berth free for the next boat."""
        self._berth = None

    def _sound(self) -> float:
        """Measure the water below the keel."""
        return 0.0


class Ferry(Boat):
    """A :class:`Boat` that keeps to a timetable."""

    @classmethod
    def from_timetable(cls, path: str) -> Ferry:
        """Make a ferry from the file that lists its crossings."""
        return cls(path)

    async def board(self, passengers: int) -> None:
        """Wait until all of the passengers are on board."""
