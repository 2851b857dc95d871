"""The values that a sweep gives to one input: `30ksi:190ksi:81`, or `midspan,uniform`."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from coldspec.cases.case import UNITS
from coldspec.cases.spelling import meant
from coldspec.cases.values import Context, Keys, as_word, read_quantity, read_value, spelt
from coldspec.errors import ColdspecError, at
from coldspec.language.printing import short
from coldspec.language.quantities import parse_quantity
from coldspec.language.units import Unit, usual_unit
from coldspec.rulebook.model import Input

MOST_POINTS = 100_000
_USUAL_COUNT = 21
_FORMS = "Write NAME=FROM:TO:COUNT, or NAME=A,B,C"


class Axis(NamedTuple):
    """An input and its values: rising numbers in `unit`, or words."""

    name: str
    unit: str
    values: list[Any]

    @property
    def is_numeric(self) -> bool:
        return isinstance(self.values[0], float)

    @property
    def heading(self) -> str:
        return f"{self.name} [{self.unit}]" if self.unit else self.name

    @property
    def labels(self) -> list[str]:
        """Each value as text, with figures enough to tell it from the others."""
        if not self.is_numeric:
            return self.values
        spellings = ([short(value, digits) for value in self.values] for digits in range(5, 18))
        return next(labels for labels in spellings if len(set(labels)) == len(labels))


def read_axis(key: str, values: Any, inputs: Mapping[str, Input], system: str | None) -> Axis:
    """From text, or from a list. `system` is the case's `units`, and serves for bare numbers."""
    entry, name, unit = Keys(inputs).find(key)
    is_range = isinstance(values, str) and ":" in values
    items = values.split(":") if is_range else _listed(values)
    if not items:
        raise ColdspecError(f"'{key}' gives no values. {_FORMS}.")
    if entry is None:
        match = meant(name, inputs.values(), unit)
        cure = f"Did you mean '{match}'?" if match else "docs/cases.md lists the keys."
        raise ColdspecError(f"'{name}' is not an input of these editions. {cure}")
    if entry.value_type == "path" or entry.name == UNITS:
        raise ColdspecError(f"'{entry.name}' cannot be varied. Vary a number or a choice.")
    if not isinstance(entry.value_type, Unit):
        words = [read_value(entry, item, Context())[0] for item in _listed(values)]
        return Axis(entry.name, "", list(dict.fromkeys(map(as_word, words))))
    count = _count(items[2:]) if is_range else 0
    with at(about=f"'{entry.name}'"):
        ends = items[:2] if is_range else items
        numbers, unit = _in_one_unit(entry.value_type, ends, Context(unit, system))
    if is_range:
        numbers = np.linspace(numbers[0], numbers[1], count).tolist()
    # Rounded, so that a step which should land on 0.3 does.
    return Axis(entry.name, unit, sorted({float(f"{number:.12g}") for number in numbers}))


def _listed(values: Any) -> list[str]:
    if not isinstance(values, str):
        return [spelt(value) for value in (values if np.iterable(values) else [values])]
    items = [item.strip() for item in values.split(";" if ";" in values else ",")]
    if values.strip() and not all(items):
        raise ColdspecError(f"'{values}' has an empty value. {_FORMS}.")
    return list(filter(None, items))


def _count(items: Sequence[str]) -> int:
    text = ":".join(items).strip() if items else str(_USUAL_COUNT)
    if not (text.isdecimal() and len(text) < 10 and 2 <= int(text) <= MOST_POINTS):
        raise ColdspecError(
            f"the last part of FROM:TO:COUNT is the number of values, not '{text[:40]}'. "
            f"Give a whole number from 2 to {MOST_POINTS:,}."
        )
    return int(text)


def _in_one_unit(
    value_type: Unit, items: Sequence[str], context: Context
) -> tuple[list[float], str]:
    """A unit on the last value alone is that of them all, as in `30,40,50 ksi`."""
    typed = [
        parse_quantity(item, implied=value_type) if "," not in item else None for item in items
    ]
    is_bare = [bool(quantity and quantity.number and not quantity.unit) for quantity in typed]
    stated = [quantity.unit for quantity in typed if quantity and quantity.unit]
    if stated and any(is_bare):
        if len(stated) > 1 or not (typed[-1] and typed[-1].unit):
            raise ColdspecError(
                "only some of its values have a unit. Give each one, or the last alone. Part "
                "values with ';' if they hold commas."
            )
        context = context._replace(unit=stated[0].text)
    quantities = [read_quantity(value_type, item, context) for item in items]
    unit = next((q.unit for q in quantities if q.unit), usual_unit(value_type.dimension, "us"))
    return [q.number * (q.unit or unit).size / unit.size for q in quantities], unit.text
