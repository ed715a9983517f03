"""Print tide tables."""

from . import Harbour


class NoTideError(ValueError):
    """The harbour has no waves to add up."""


def hourly(harbour: Harbour, hours: int = 24) -> list[float]:
    """List the height of the water at each hour.

    :param harbour: The place, whose :meth:`~tidewatch.Harbour.height` is asked.
    :param hours: How many heights to give.
    :raises NoTideError: If the harbour has no waves.

    .. versionadded:: 2.0
    """
    if harbour.range == 0:
        raise NoTideError
    return [harbour.height(hour) for hour in range(hours)]
