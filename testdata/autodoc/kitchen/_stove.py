from __future__ import annotations

import abc
import functools
from typing import TYPE_CHECKING, overload

if TYPE_CHECKING:
    from .pantry import Jar


def light(stove: Stove, fuel: str = "gas") -> bool:
    """Light a stove, if it is dry.

    :param stove: The stove that is to be lit.
    """


class Appliance(abc.ABC):
    """Anything that uses power."""

    #: The colour of the front panel.
    colour = "white"

    def __init__(self, watts: int = 1000) -> None:
        """Make one that is switched off."""
        #: How much power it draws.
        self.watts = watts
        self.is_on = False

    @abc.abstractmethod
    def heat(self, jar: Jar) -> None:
        """Bring a jar to the boil."""

    def cool(self) -> None:
        """Wait until it can be touched."""


class Stove(Appliance):
    """A stove with several burners."""

    burners: int = 4
    """How many pots fit at once."""

    width: float
    number_type = float

    class Door:
        """The door of the oven."""

        def open(self):
            """Swing the door wide open."""

    def heat(self, jar):
        pass

    @classmethod
    def from_catalogue(cls, number: int) -> Stove:
        """Order a stove by its number."""

    @staticmethod
    def is_safe(fuel):
        """Tell whether a fuel may be used indoors."""

    @functools.cached_property
    def manual(self) -> str:
        """The text of the manual."""

    async def preheat(self, *args):
        """preheat(degrees, fan=True)

        Wait until the oven is hot enough.
        """

    @overload
    def burner(self, which: int) -> int: ...
    @overload
    def burner(self, which: str) -> str: ...
    def burner(self, which):
        """Find a burner by its number or name."""

    def undocumented(self):
        pass

    def _bleed(self):
        """Let the air out of the pipes."""

    def service(self):
        """Only a fitter should call this.

        :meta private:
        """

    def __len__(self):
        """Count the burners that are lit."""
