import math
from dataclasses import dataclass

SPEEDS = {"M2": 28.984, "S2": 30.0, "N2": 28.440, "K1": 15.041}


@dataclass
class Wave:
    """One of the regular waves that add up to a tide."""

    #: The usual name, such as ``M2``.
    name: str
    #: Half its range, in metres.
    amplitude: float


class Harbour:
    """A place whose tide is a sum of waves.

    Args:
        name: What the chart calls it.
        waves: One :class:`Wave` for each constituent.

    Example:
        >>> kettle = Harbour("Kettle", [Wave("M2", 1.42)])
        >>> round(kettle.height(0), 2)  # high water
        4.42
    """

    def __init__(self, name: str, waves: list[Wave]):
        """Keep the name and the waves."""
        self._name = name
        self._waves = waves

    def height(self, hour: float, *, mean: float = 3.0) -> float:
        """Give the height of the water.

        Args:
            hour: The time since the last spring tide.
            mean: The mean level above chart datum.

        Returns:
            Metres above chart datum.
        """
        return mean + sum(
            wave.amplitude * math.cos(math.radians(SPEEDS[wave.name] * hour))
            for wave in self._waves
        )

    @property
    def range(self) -> float:
        """The difference between the highest and the lowest water."""
        return 2 * sum(wave.amplitude for wave in self._waves)


class Estuary(Harbour):
    """A harbour so shallow that its flood is shorter than its ebb."""
