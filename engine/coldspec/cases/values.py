"""Reads one key or one value of a case, as people type them."""

import math
import re
import unicodedata
from collections.abc import Iterator, Mapping
from contextlib import suppress
from functools import lru_cache
from numbers import Number, Real
from typing import Any, NamedTuple, cast

import numpy as np

from coldspec.cases.paths import read_path
from coldspec.errors import ColdspecError, DimensionError, at, suggestion
from coldspec.language.amounts import Amount
from coldspec.language.printing import short
from coldspec.language.quantities import STATED_COMMA, Quantity, parse_quantity
from coldspec.language.units import (
    ACCELERATION,
    ANGLE,
    DENSITY,
    FORCE,
    GRAVITY,
    LINE_LOAD,
    MASS,
    MOMENT,
    NUMBER,
    STRESS,
    Dimension,
    Unit,
    examples_of,
    fitting_units,
    kind_of,
    parse_unit,
    usual_unit,
)
from coldspec.language.vocabulary import Word
from coldspec.rulebook.model import Input

_FLAGS = dict.fromkeys(("yes", "true", "y", "on", "1"), True) | dict.fromkeys(
    ("no", "false", "n", "off", "0"), False
)
UNCALCULATED = "#UNCALCULATED"  # what a workbook's reader puts for a formula with no value
SHEET_ERROR = re.compile(r"#(?:N/A|N/D|NV|ERROR|GETTING_DATA|[^\s!?]{3,16}[!?])|Err:\d{3}|#{3,}")
_BLANKS = frozenset(("", "-", "--", "\N{EN DASH}", "\N{EM DASH}", "~", "null", "n/a", "na"))
_BRACKETED = re.compile(r"(.*)[\[(]([^\[\]()]*)[\])]:?", re.DOTALL)
_JOINT = re.compile(r"\s+in\s+(?=\w)|[\s_,/]+")
_THE_SAME_EVERYWHERE = (NUMBER, ANGLE, Dimension(time=-1))  # a strain rate is always per second
_AMBIGUOUS_WHEN_BARE = {
    ("si", MOMENT): "a bare moment could be in kN*m or kN*mm",
    ("us", MASS): "a bare mass could be in lb, kip or slug",
    ("us", DENSITY): "a bare density could be in lb/ft^3 or lb/in^3",
}
_FOR_A_SIGN = dict.fromkeys(
    ("load", "moment"), "Give its size; for uplift or hogging, add 'compression: bottom'."
)
_SPREAD = {
    LINE_LOAD: "a load per length. Multiply it by the length that it acts on: "
    "40 plf on a span of 12 ft is 480 lb",
    STRESS: "a load per area. Multiply it by the area that it acts on: "
    "20 psf at a spacing of 2 ft on a span of 12 ft is 480 lb",
}


@lru_cache(maxsize=4096)
def plain_name(text: str) -> str:
    """A key or a choice without the differences that mean nothing: case, spaces, hyphens."""
    letters = unicodedata.normalize("NFKC", text).lower()
    return re.sub(r"[\s_\u200b-\u2015\ufeff-]+", "", letters).rstrip(".:")


class Keys:
    """Finds the input that a key or a column's header names."""

    def __init__(self, inputs: Mapping[str, Input]) -> None:
        aliases = {alias: entry for entry in inputs.values() for alias in entry.aliases}
        self._exact = aliases | dict(inputs)
        # The case of a lone letter matters: t is a thickness, and T a temperature.
        loose = {alias: entry for alias, entry in aliases.items() if len(alias) > 1} | dict(inputs)
        self._spellings = {plain_name(name): entry for name, entry in loose.items()}

    def find(self, header: str) -> tuple[Input | None, str, str]:
        """The input if there is one, then the header's name and its unit.

        It reads `t [mm]`, `Thickness (mm)`, `thickness_mm` and `Thickness, t (mm)`.
        """
        name, unit = split_header(header)
        if entry := self._named(name):
            return entry, name, "" if self._named(unit) is entry else unit
        for before, after in () if unit else halves(name):
            if (entry := self._named(before)) and after != "1" and measures(entry, after):
                return entry, before, after
        return None, name, unit

    def _named(self, name: str) -> Input | None:
        if entry := self._exact.get(name) or self._spellings.get(plain_name(name)):
            return entry
        for words, symbol in (*halves(name), split_header(name)):
            entry = self._spellings.get(plain_name(words))
            if entry and self._exact.get(symbol) is entry:
                return entry
        return None


def split_header(header: str) -> tuple[str, str]:
    """A header's name, and what stands in brackets after it."""
    match = _BRACKETED.fullmatch(header.strip())
    return (match[1].strip(" ,\t\n"), match[2].strip()) if match else (header.strip(), "")


def halves(name: str) -> Iterator[tuple[str, str]]:
    """The ways to part a name at one of its last joints: a unit or a symbol is a word or two."""
    joints = list(_JOINT.finditer(name))[-2:]
    return ((name[: joint.start()], name[joint.end() :]) for joint in joints)


@lru_cache(maxsize=4096)
def known_unit(text: str) -> Unit | None:
    """The unit that a text names, if it names one."""
    with suppress(ColdspecError):
        return parse_unit(text, NUMBER) if text else None  # which has few units to suggest
    return None


def measures(entry: Input, unit: str) -> bool:
    """Whether this is a unit that the input can be given in."""
    if isinstance(entry.value_type, Unit) and unit:
        with suppress(ColdspecError):
            return bool(unit_for(entry.value_type, None, Context(unit)))
    return False


class Context(NamedTuple):
    """What surrounds a value: its header's unit, the case's `units`, the file's decimal mark."""

    unit: str = ""
    system: str | None = None
    decimal_mark: str | None = None


def stated_mark(mark: str | None) -> str | None:
    """The user's word on a table's decimal mark, as a `Context` takes it."""
    if mark not in (None, ".", ","):
        raise ColdspecError(f"'{mark}' is not a decimal mark. Use '.' or ','.")
    return STATED_COMMA if mark == "," else mark


def is_blank(raw: object) -> bool:
    """Whether a value is missing, or is one of the marks that people put for none."""
    if isinstance(raw, str):
        return raw.strip().lower() in _BLANKS
    return raw is None or (isinstance(raw, float | np.floating) and math.isnan(raw))


def spelt(raw: Any) -> str:
    """A program's value as it would be typed, with its unit if it is a pint quantity."""
    return f"{raw:~C}" if hasattr(raw, "magnitude") else str(raw)


def as_word(choice: object) -> str:
    """What `read_value` gave for a word or a flag, as text."""
    if isinstance(choice, bool):
        return "yes" if choice else "no"
    return "" if choice is None else str(choice)


def refuse_valueless(raw: object) -> None:
    """A spreadsheet's error is no value of any kind: not even a name, and never an empty cell."""
    text = raw.strip() if isinstance(raw, str) else ""
    if text == UNCALCULATED:
        raise ColdspecError(
            "its formula has no calculated value. Recalculate the workbook (Ctrl+Alt+F9 in Excel, "
            "Ctrl+Shift+F9 in LibreOffice), and save it as xlsx."
        )
    if SHEET_ERROR.fullmatch(text):
        raise ColdspecError(
            f"'{text}' is a spreadsheet's error. Correct the cell, recalculate, and save again."
        )


def read_value(entry: Input, raw: Any, context: Context) -> tuple[Any, str | None]:
    """The value in the engine's units (None if it counts as absent), and its system of units."""
    with at(about=f"'{entry.name}'"):
        refuse_valueless(raw)
        if isinstance(entry.value_type, Unit):
            return _read_number(entry, entry.value_type, raw, context)
        if entry.value_type == "path":
            return read_path(raw, lambda part, size: read_value(part, size, context)[0]), None
        choices = entry.value_type.choices if isinstance(entry.value_type, Word) else None
        if choices and "table" in choices and _is_table(raw):
            return "table", None
        if not isinstance(raw, str | Real | np.bool_):
            raise ColdspecError("it takes a single value. Remove the list or the nested keys.")
        if choices is not None:
            return _choose(entry, str(raw).strip(), choices), None
        if (word := plain_name(str(raw)).removesuffix(".0")) not in _FLAGS or str(raw)[0] == "-":
            raise ColdspecError(f"'{str(raw)[:40]}' is neither yes nor no. Write one of them.")
        return _FLAGS[word], None


def _is_table(raw: Any) -> bool:
    """The choice `table` may be made by giving its rows, or the name of a file of them."""
    return not isinstance(raw, str) or bool(re.search(r"[.;].", raw))


def _choose(entry: Input, text: str, choices: tuple[str, ...]) -> str:
    if not choices:
        return text.encode(errors="replace").decode()  # a command line may hold any bytes
    words = {word: choice for word, choice in entry.synonyms if choice in choices}
    spellings = {plain_name(word): choice for word, choice in words.items()}
    spellings |= {plain_name(choice): choice for choice in choices}
    # In `axis: -x` the sign is no hyphen.
    if plain_name(text) not in spellings or text.startswith("-"):
        cure = f"{suggestion(text, choices)} Use one of: {', '.join(choices)}.".strip()
        raise ColdspecError(f"'{text[:40]}' is not a choice. {cure}")
    return spellings[plain_name(text)]


def unit_for(wanted: Unit, stated: Unit | None, context: Context) -> Unit:
    """The unit of a number: its own, its header's, or that of the case's system."""
    dimension = wanted.dimension
    unit = stated or (None if is_blank(context.unit) else parse_unit(context.unit, dimension))
    if unit is None:
        if dimension in _THE_SAME_EVERYWHERE:
            return usual_unit(dimension, "us")._replace(system=None)
        if context.system is None:
            raise ColdspecError(
                f"it has no unit. Add one, such as {examples_of(dimension)}, "
                "or say 'units: us' or 'units: si'."
            )
        if doubt := _AMBIGUOUS_WHEN_BARE.get((context.system, dimension)):
            raise ColdspecError(f"{doubt}. Write its unit.")
        return usual_unit(dimension, context.system)
    if stated and stated.text.lower() == "k":
        around = known_unit(context.unit)
        if (around.system if around else context.system) == "si":
            raise ColdspecError(
                "among SI units, 'k' could be a kip or a thousand. Write kip or kN."
            )
    if dimension in (MASS, DENSITY) and unit.dimension == dimension.times(ACCELERATION):
        # A weight, for its mass.
        return unit._replace(size=unit.size / GRAVITY, dimension=dimension)
    is_weight = unit.dimension.times(ACCELERATION) == dimension
    if is_weight and dimension == STRESS:  # kg/cm2, for kgf/cm2
        return unit._replace(size=unit.size * GRAVITY, dimension=dimension)
    spread = _SPREAD.get(unit.dimension) or _SPREAD.get(unit.dimension.times(ACCELERATION))
    if dimension == FORCE and spread:
        raise DimensionError(f"it is a total force, but '{unit.text}' measures {spread}.")
    if unit.dimension != dimension:
        cure = fitting_units(dimension)
        if is_weight and dimension in (FORCE, MOMENT) and unit.system == "si":
            cure = f"For the weight of a kilogram write kgf. {cure}"
        measured = f"'{unit.text}' measures {kind_of(unit.dimension)}"
        raise DimensionError(f"it is {kind_of(dimension)}, but {measured}. {cure}")
    return unit


def read_quantity(wanted: Unit, raw: Any, context: Context) -> Quantity:
    """A number as it was typed, with the unit that it has or that its context gives it."""
    if isinstance(raw, str):
        implied = None
        if "," in raw or "/" in raw:
            with suppress(ColdspecError):
                implied = unit_for(wanted, None, context)
        number, unit = parse_quantity(raw, context.decimal_mark, implied, wanted.dimension)
    elif hasattr(raw, "magnitude") and np.ndim(raw.magnitude) == 0:  # a pint quantity
        number, unit = float(raw.magnitude), parse_unit(f"{raw.units:~C}")
    elif isinstance(raw, np.float32 | np.float16):  # whose text is the number that was meant
        number, unit = float(str(raw)), None
    elif isinstance(raw, Number) and not isinstance(raw, bool | complex):
        number, unit = float(cast(Real, raw)), None
    else:
        raise ColdspecError("it takes one number. Write it with its unit, such as '0.048 in'.")
    if (number, unit) == (0, None):  # nought is the same in every unit
        return Quantity(0.0, None)
    return Quantity(number, unit_for(wanted, unit, context))


def _read_number(
    entry: Input, wanted: Unit, raw: Any, context: Context
) -> tuple[float | None, str | None]:
    if isinstance(raw, str) and raw.strip().lower() == "none" and entry.same_as_absent == 0:
        return None, None
    number, unit = read_quantity(wanted, raw, context)
    value = number * unit.size if unit else number
    if math.isnan(value):
        raise ColdspecError("it is not a number. Give one, or leave it out.")
    if counts_as_absent(entry, value):
        return None, None
    for broken, problem in out_of_bounds(entry, value):
        if broken:
            raise ColdspecError(problem)
    return value, unit.system if unit else None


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
    dimension = entry.value_type.dimension if isinstance(entry.value_type, Unit) else NUMBER
    for words, bound, breaks in bounds:
        if bound is not None:
            amount = Amount(short(bound), usual_unit(dimension, "us").text if bound else "")
            cure = _FOR_A_SIGN.get(entry.name, "Correct it.")
            found.append((breaks(value, bound), f"it must be {words} {amount}. {cure}"))
    return found
