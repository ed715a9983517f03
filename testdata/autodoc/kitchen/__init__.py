"""Everything that is needed to cook a meal.

Getting started
---------------

Light a :class:`Stove`, and then fetch a :class:`~kitchen.pantry.Jar`.
"""

from ._stove import Appliance, Stove, light

__all__ = ["light", "Stove", "Appliance", "clean"]


def clean():
    """Clean up after the meal."""


def unlisted():
    """This function is left out of the package's list."""
