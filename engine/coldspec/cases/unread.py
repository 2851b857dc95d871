"""Says which columns were not read, what they might have been, and what was used instead."""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from functools import cache
from typing import NamedTuple

from coldspec.cases.case import Entry
from coldspec.cases.column_keys import TESTED, ColumnKeys, name_and_unit
from coldspec.cases.headers import ID_NAMES, Header, Headers, Samples, unit_of
from coldspec.cases.spelling import meant
from coldspec.cases.values import is_blank, known_unit, measures, plain_name, split_header
from coldspec.grouping import gathered
from coldspec.language.units import ANGLE, LENGTH, STRESS, Dimension, Unit
from coldspec.rulebook.assembly import inputs_of_other_editions
from coldspec.rulebook.model import Input, Rulebook

_ALWAYS_NAMED = (LENGTH, STRESS, ANGLE)
_OF_A_RESULT = {"capacity", "strength", "resistance", "allowable", "nominal", "area", "modulus"}


class Unread(NamedTuple):
    """A column that may matter. `dimension` is that of the inputs that it might have given."""

    text: str
    hint: str
    dimension: Dimension | None


def unread_columns(
    found: Headers, samples: Samples, keys: ColumnKeys, book: Rulebook
) -> list[Unread]:
    """Each with a size's or a stress's unit, and each that resembles an input; but no result."""
    columns = []
    for text, reason in found.unread.items():
        name, typed = name_and_unit(text)[0], unit_of(text, samples[text])
        unit = known_unit(typed)
        if _is_output(name, unit, book) and not reason:
            continue
        dimension = unit.dimension if unit and unit.dimension in _ALWAYS_NAMED else None
        hint = reason or _hint(name, unit, book)
        dimension = dimension or _resembled(text, typed, found, keys, book)
        if hint or dimension:
            columns.append(Unread(text, hint, dimension))
    return columns


def warnings_of(
    columns: list[Unread],
    found: Headers,
    samples: Samples,
    inputs: Mapping[str, Input],
    settled: Mapping[str, str],
) -> Iterator[str]:
    """`settled` says, of each input that no column gives, its value and where that is from."""
    alike = gathered(((column.hint, column.dimension), column.text) for column in columns)
    for (hint, dimension), texts in alike.items():
        listing = _listed([f"'{text}'" for text in texts], "and")
        subject = f"columns {listing} are" if texts[1:] else f"column {listing} is"
        used = f"Used instead: {_used(dimension, found, inputs, settled)}." if dimension else ""
        cure = f'To read one, give --column "{texts[0]}=KEY"; an empty KEY passes it through.'
        yield " ".join(filter(None, (f"the {subject} not read.", hint, used, cure)))
    for name, header in found.inputs.items():
        if len(header.name) == 1 and (size := _far_too_small(header, samples[header.text])):
            yield (
                f"'{header.text}' is read as {name}, but is too small for one. If it is another "
                f'size, give --column "{header.text}=KEY". '
                f"Used now: {_used(size, found, inputs, settled)}."
            )
    for name, header in found.labels.items():
        default = header.entry.default
        used = settled.get(name) or (default and f"{default.text} by default") or "not given"
        if not (name in settled and plain_name(header.name) in ID_NAMES):
            yield f"the column '{header.text}' holds names, and is not read. '{name}' is {used}."


def _far_too_small(header: Header, cells: Sequence[str]) -> Dimension | None:
    """The dimension of a letter that no cell bears out, as when `L` heads the lips of purlins."""
    entry, unit = header.entry, known_unit(header.unit)
    with suppress(ValueError):
        if unit and entry.usual and 0 < max(map(float, cells)) * unit.size < entry.usual[0]:
            return unit.dimension
    return None


def settings_told(entries: Mapping[str, Entry], source: str) -> dict[str, str]:
    """What `warnings_of` takes as settled, from the entries of a case or of `--set`."""
    return {name: f"{e.text} from {source}" for name, e in entries.items() if not is_blank(e.raw)}


def _used(
    dimension: Dimension, found: Headers, inputs: Mapping[str, Input], settled: Mapping[str, str]
) -> str:
    """Where each quantity of this kind came from."""
    read, stated, absent = [], [], []
    for name, entry in inputs.items():
        if not isinstance(wanted := entry.value_type, Unit) or wanted.dimension != dimension:
            continue
        if name in settled:
            stated.append(f"{name} = {settled[name]}")
        elif name in found.inputs:
            read.append(name)
        elif entry.default and not entry.default.given:
            stated.append(f"{name} = {entry.default.text} {wanted.text} by default")
        elif entry.same_as_absent is not None:
            absent.append(name)
    parts = [f"no {_listed(absent, 'or')}"] if absent else []
    parts += [*stated, f"{_listed(read, 'and')} from the table" if read else ""]
    return "; ".join(filter(None, parts)) or "nothing"


def _listed(items: list[str], joint: str) -> str:
    return f" {joint} ".join(filter(None, (", ".join(items[:-1]), *items[-1:])))


def _is_output(name: str, unit: Unit | None, book: Rulebook) -> bool:
    """Whether the column is a test's result, or one that a batch wrote. `A (mm)` is no area."""
    if name in book.results:
        own = book.provisions[name].unit
        return not (own and unit) or own.dimension == unit.dimension
    return name.startswith("input_") or plain_name(name) == TESTED


@cache
def _shipped_keys() -> set[str]:
    return set(map(plain_name, inputs_of_other_editions()))


def _hint(name: str, unit: Unit | None, book: Rulebook) -> str:
    plain, inputs = plain_name(name), book.inputs
    is_property = unit and unit.dimension == LENGTH.times(LENGTH)  # every catalogue has an area
    if plain in _shipped_keys() and plain not in map(plain_name, inputs) and not is_property:
        return "It belongs to another edition or amendment."
    match = meant(name, inputs.values(), unit.text if unit else "")
    # A demand may be qualified, as in `load (service)`; but `radius (outside)` is another size.
    stem, qualifier = split_header(name)
    if qualifier and (entry := inputs.get(stem.lower())) and entry.must_count:
        is_demand = unit and measures(entry, unit.text) and qualifier.lower() not in _OF_A_RESULT
        match = entry.name if is_demand else None
    return f"Did you mean '{match}'?" if match else ""


def _resembled(
    text: str, unit: str, found: Headers, keys: ColumnKeys, book: Rulebook
) -> Dimension | None:
    """That of an input which no column gives, if this has its name, or is a symbol in its unit."""
    name = name_and_unit(text)[0]
    words, likely = set(re.findall(r"[a-z]{2,}", name.lower())), keys.perhaps(text)
    for entry in book.inputs.values():
        if entry.name in found.inputs or not isinstance(entry.value_type, Unit):
            continue
        is_named = entry is likely or (entry.name.lower() in words and not words & _OF_A_RESULT)
        if measures(entry, unit):
            if is_named or len(name) <= 2:
                return entry.value_type.dimension
        elif is_named and not (known_unit(unit) or entry.must_count):  # `load_case` is no load
            return entry.value_type.dimension
    return None
