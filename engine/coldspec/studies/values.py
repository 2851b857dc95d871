"""Reads one key or one value of a case, as people type them."""

import math
import re
from collections.abc import Iterable, Mapping
from numbers import Real
from typing import Any, NamedTuple

import numpy as np

from coldspec.errors import ColdspecError, suggestion
from coldspec.language.printing import short
from coldspec.language.quantities import Quantity, parse_quantity
from coldspec.language.units import ANGLE, MOMENT, NUMBER, Unit, kind_of, parse_unit, usual_unit
from coldspec.language.vocabulary import Word
from coldspec.rulebook.model import Input
from coldspec.studies.paths import read_path

_FLAGS = dict.fromkeys(("yes", "true", "y", "on", "1"), True) | dict.fromkeys(
    ("no", "false", "n", "off", "0"), False
)
_HEADER = re.compile(r"(.*?)[\[(]([^\[\]()]*)[\])]", re.DOTALL)


def plain_name(text: str) -> str:
    """A key or a choice without the differences that mean nothing: case, spaces, hyphens."""
    return "_".join(re.split(r"[\s_-]+", text.strip().lower()))


class Keys:
    """Finds the input that a key or a column's header names."""

    def __init__(self, inputs: Mapping[str, Input]) -> None:
        self._inputs = inputs
        self._spellings = {plain_name(name): entry for name, entry in inputs.items()}

    def find(self, header: str) -> tuple[Input | None, str, str]:
        """The input if there is one, then the header's name and its unit."""
        match = _HEADER.fullmatch(header.strip())
        name, unit = (match[1].strip(), match[2].strip()) if match else (header.strip(), "")
        return self._inputs.get(name) or self._spellings.get(plain_name(name)), name, unit


class Context(NamedTuple):
    """What surrounds a value: its header's unit, the case's `units`, the file's decimal mark."""

    unit: str = ""
    system: str | None = None
    decimal_mark: str | None = None


def is_blank(raw: object) -> bool:
    if isinstance(raw, str):
        return not raw.strip()
    return raw is None or (isinstance(raw, float | np.floating) and math.isnan(raw))


def read_value(entry: Input, raw: Any, context: Context) -> tuple[Any, str | None]:
    """The value in the engine's units (None if it counts as absent), and its system of units."""
    try:
        if isinstance(entry.sort, Unit):
            return _read_number(entry, entry.sort, raw, context)
        if entry.sort == "path":
            return read_path(raw, lambda part, size: read_value(part, size, context)[0]), None
        if not isinstance(raw, str | Real | np.bool_):
            raise ColdspecError("it takes a single value. Remove the list or the nested keys.")
        if isinstance(entry.sort, Word):
            return _choose(str(raw), entry.sort.choices) if entry.sort.choices else str(
                raw
            ).strip(), None
        if (word := plain_name(str(raw)).removesuffix(".0")) not in _FLAGS:
            raise ColdspecError(f"'{raw}' is neither yes nor no. Write one of them.")
        return _FLAGS[word], None
    except ColdspecError as error:
        raise ColdspecError(f"'{entry.name}': {error.message}") from None


def _choose(text: str, choices: Iterable[str]) -> str:
    spellings = {plain_name(choice): choice for choice in choices}
    if plain_name(text) not in spellings:
        listing = f"Use one of: {', '.join(spellings.values())}."
        cure = f"{suggestion(text, spellings.values())} {listing}".strip()
        raise ColdspecError(f"'{text}' is not a choice. {cure}")
    return spellings[plain_name(text)]


def unit_for(wanted: Unit, stated: Unit | None, context: Context) -> Unit:
    """The unit of a number: its own, its header's, or that of the case's system."""
    dimension = wanted.dimension
    unit = stated or (parse_unit(context.unit) if context.unit not in ("", "-") else None)
    examples = " or ".join(dict.fromkeys(usual_unit(dimension, s).text for s in ("us", "si")))
    if unit is None:
        if dimension in (NUMBER, ANGLE):
            return usual_unit(dimension, "us")._replace(system=None)
        if context.system is None:
            raise ColdspecError(
                f"it has no unit. Add one, such as {examples}, or say 'units: us' or 'units: si'."
            )
        if (context.system, dimension) == ("si", MOMENT):
            raise ColdspecError("a bare moment could be in kN*m or kN*mm. Write its unit.")
        return usual_unit(dimension, context.system)
    if unit.dimension != dimension:
        cure = f"Use a unit such as {examples}." if examples else "Remove the unit."
        measured = f"'{unit.text}' measures {kind_of(unit.dimension)}"
        raise ColdspecError(f"it is {kind_of(dimension)}, but {measured}. {cure}")
    return unit


def _read_number(
    entry: Input, wanted: Unit, raw: Any, context: Context
) -> tuple[float | None, str | None]:
    if isinstance(raw, str):
        quantity = parse_quantity(raw, context.decimal_mark)
    elif hasattr(raw, "magnitude") and np.ndim(raw.magnitude) == 0:  # a pint quantity
        quantity = Quantity(float(raw.magnitude), parse_unit(f"{raw.units:~C}"))
    elif isinstance(raw, Real) and not isinstance(raw, bool):
        quantity = Quantity(float(raw), None)
    else:
        raise ColdspecError("it takes one number. Write it with its unit, such as '0.048 in'.")
    if quantity == (0, None):  # nought is the same in every unit
        unit = Unit("", 1.0, wanted.dimension)
    else:
        unit = unit_for(wanted, quantity.unit, context)
    value = quantity.number * unit.size
    if counts_as_absent(entry, value):
        return None, None
    for broken, problem in out_of_bounds(entry, value):
        if broken:
            raise ColdspecError(problem)
    return value, unit.system


def counts_as_absent(entry: Input, value: Any) -> Any:
    return entry.same_as_absent is not None and np.isclose(
        value, entry.same_as_absent, atol=0, rtol=1e-12
    )


def out_of_bounds(entry: Input, value: Any) -> list[tuple[Any, str]]:
    """For each bound of an input: where a value or a column breaks it, and what to say."""
    found = [(np.isinf(value), "it must be finite. Correct it.")]
    bounds = (
        ("more than", entry.above, np.less_equal),
        ("at least", entry.at_least, np.less),
        ("less than", entry.below, np.greater_equal),
    )
    for words, bound, breaks in bounds:
        if bound is not None:
            unit = (
                usual_unit(entry.sort.dimension, "us").text
                if bound and isinstance(entry.sort, Unit)
                else ""
            )
            found.append(
                (
                    breaks(value, bound),
                    f"it must be {words} {short(bound)} {unit}".strip() + ". Correct it.",
                )
            )
    return found
