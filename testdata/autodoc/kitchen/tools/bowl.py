"""Mixing things, in both styles of docstring."""


class Bowl:
    """A bowl to mix things in.

    Note:
        Wash it before each use.
    """

    def __init__(self, litres=2):
        """Take a bowl from the cupboard."""

    def mix(self, first, second, *others, speed=1):
        """Mix some things, e.g. flour and eggs. Stop when they are smooth.

        Args:
            first (str): What goes in first, before
                anything else does.
            second: What goes in after that.

        Returns:
            bool: Whether the mixture is smooth.

        Raises:
            ValueError: If the bowl is too small.

        Example:
            Start with the dry things.
        """

    @property
    def is_full(self):
        """bool: Whether nothing more would fit."""


def sift(flour, times=1):
    """Sift flour into a bowl.

    Parameters
    ----------
    flour : str
        The kind of flour to use.
    times : int, optional
        How often it goes through the sieve.

    See Also
    --------
    Bowl : What catches the flour below.
    """
