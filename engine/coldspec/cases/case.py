"""One case, read from a file or a mapping."""

import os
from collections import Counter
from collections.abc import Mapping
from datetime import date
from pathlib import Path
from typing import Any, NamedTuple

from coldspec.cases.doubts import MILS, doubt, is_in_mils, out_of_order
from coldspec.cases.spelling import meant, misspelt
from coldspec.cases.values import (
    Context,
    Keys,
    is_blank,
    plain_name,
    read_quantity,
    read_value,
    spelt,
)
from coldspec.errors import ColdspecError, Place
from coldspec.files import decode, guess_note, read_bytes
from coldspec.language.units import Unit
from coldspec.rulebook.documents import read_fields
from coldspec.rulebook.model import ASSUMPTIONS, Input
from coldspec.rulebook.model import UNITS as UNITS

CaseSource = str | os.PathLike[str] | Mapping[str, Any]


class Case(NamedTuple):
    """`values` are in the engine's units; `system` is the one that most of them were typed in.

    `doubts` are those of the `notes` that question a value; `foreign` the keys of other editions.
    """

    source: Place | None
    values: dict[str, Any]
    places: dict[str, Place | None]
    system: str
    notes: list[str]
    doubts: tuple[str, ...] = ()
    foreign: tuple[str, ...] = ()


class Entry(NamedTuple):
    raw: Any
    unit: str
    place: Place | None

    @property
    def text(self) -> str:
        return f"{spelt(self.raw)} {self.unit}".strip()


def read_case(source: CaseSource, changes: Mapping[str, Any], inputs: Mapping[str, Input]) -> Case:
    """Read a case; `changes` take the place of its own values."""
    notes: list[str] = []
    source, origin = fields_of(source, notes)
    entries = entries_of(source, inputs, notes) | entries_of(changes, inputs, notes)
    values: dict[str, Any] = {}
    systems: Counter[str] = Counter()
    doubts: list[str] = []
    for name in sorted(entries, key=lambda name: name != UNITS):
        raw, unit, place = entries[name]
        if is_blank(raw):
            continue
        entry, context = inputs[name], Context(unit, values.get(UNITS))
        try:
            value, system = read_value(entry, _as_text(name, raw), context)
        except ColdspecError as error:
            raise ColdspecError(error.message, place) from None
        if value is not None:
            values[name] = value
            if isinstance(entry.value_type, Unit):
                typed = read_quantity(entry.value_type, raw, context)
                doubts += filter(None, [doubt(entry, typed)])
                if typed.unit and is_in_mils(typed.unit.text) and typed.number.is_integer():
                    notes.append(f"'{name}' of {typed.number:g} mil {MILS}")
        systems.update([system] if system else [])
    doubts += (f"{text}." for _, text in out_of_order(inputs, values))
    system = values.get(UNITS) or commonest(systems) or "us"
    places = {name: entry.place for name, entry in entries.items()}
    keys = Keys(inputs)
    found = (keys.find(str(key)) for key in (*source, *changes) if key != "$schema")
    foreign = tuple(dict.fromkeys(name for entry, name, _ in found if entry is None))
    return Case(origin, values, places, system, [*doubts, *notes], tuple(doubts), foreign)


def _as_text(name: str, raw: Any) -> Any:
    """A list of assumptions has one a line, and a date is written as ISO 8601 has it."""
    if name != ASSUMPTIONS or not isinstance(raw, list | tuple):
        return raw.isoformat() if isinstance(raw, date) else raw
    if not all(isinstance(item, str) for item in raw):
        raise ColdspecError(f"'{name}': each is one sentence. Put one with a colon in quotes.")
    return "\n".join(" ".join(item.split()) for item in raw)


def foreign_note(name: str) -> str:
    return f"'{name}' belongs to another edition or amendment, and is not used."


def commonest(systems: Counter[str]) -> str | None:
    return max(systems, key=systems.__getitem__, default=None)


def fields_of(source: CaseSource, notes: list[str]) -> tuple[Mapping[str, Any], Place | None]:
    """The keys of a case as they were typed, and the file that they are from, if any."""
    if isinstance(source, Mapping):
        return source, None
    data, label = read_bytes(Path(source)), str(Path(source))
    if note := guess_note(data, label):
        notes.append(note)
    return read_fields(decode(data, label), label), Place(os.fspath(source))


def entries_of(
    source: Mapping[str, Any], inputs: Mapping[str, Input], notes: list[str]
) -> dict[str, Entry]:
    keys = Keys(inputs)
    entries: dict[str, Entry] = {}
    for key, raw in source.items():
        if key == "$schema":  # by which an editor finds the schema of a JSON file
            continue
        entry, name, unit = keys.find(str(key))
        place = getattr(key, "place", None)
        if entry is None:
            from coldspec.rulebook.assembly import inputs_of_other_editions

            elsewhere = inputs_of_other_editions()
            if plain_name(name) not in map(plain_name, elsewhere):
                match = meant(name, inputs.values(), unit, raw)
                match = match or misspelt(name, elsewhere - inputs.keys())
                cure = "Remove it; docs/cases.md lists the keys."
                cure = f"Did you mean '{match}'?" if match else cure
                if other := keys.find(name.swapcase())[0]:
                    cure = f"A lone letter's case matters: '{name.swapcase()}' is {other.name}."
                raise ColdspecError(f"'{name[:60]}' is not a key of a case. {cure}", place)
            notes.append(foreign_note(name))
        elif entry.name in entries:
            raise ColdspecError(f"'{entry.name}' is given twice. Keep one.", place)
        else:
            entries[entry.name] = Entry(raw, unit, place)
    return entries
