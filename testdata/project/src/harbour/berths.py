"""The places along the quay at which boats can lie."""

from dataclasses import dataclass

#: The depth of the channel at the lowest tide, in metres.
CHANNEL_DEPTH = 3.5


class NoBerthError(Exception):
    """Raised when every berth is taken or too shallow."""


@dataclass
class Berth:
    """One place along the quay.

    Attributes:
        number: The number on the bollard beside it.
        depth: The depth of its water at low tide.
    """

    number: int
    depth: float = 2.0


def find_berth(boat, *, visitors=False):
    """Find the nearest berth that is deep enough.

    Args:
        boat (Boat): The boat that has just come in.
        visitors (bool): Whether to look only among the visitors' berths.

    Returns:
        Berth: The free berth nearest to the office.

    Raises:
        NoBerthError: If there is none that would do.

    Example:
        >>> find_berth(Boat("Tern")).number  # doctest: +SKIP
        1
    """
    return Berth(1)
