"""A value with its unit, as it is printed."""

from collections.abc import Callable
from typing import NamedTuple

from coldspec.language.printing import figures
from coldspec.language.units import Dimension, usual_unit


class Amount(NamedTuple):
    number: str
    unit: str = ""

    def __str__(self) -> str:
        return f"{self.number} {self.unit}".strip()


def amount_of(
    value: float, dimension: Dimension, system: str, spell: Callable[[float], str] = figures
) -> Amount:
    """A value in the engine's units, in the usual unit of a system.

    >>> from coldspec.language.units import LENGTH
    >>> print(amount_of(2.0, LENGTH, "si"))
    50.80 mm
    """
    unit = usual_unit(dimension, system)
    return Amount(spell(value / unit.size), unit.text)
