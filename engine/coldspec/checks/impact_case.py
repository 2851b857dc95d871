"""Reads the case of an impact, whose pulse may be a table."""

import math
import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from coldspec.cases.case import UNITS, Case, CaseSource, case_fields, entries_of, read_case
from coldspec.checks.check import chosen_system
from coldspec.checks.pulses import Pulse, read_pulse
from coldspec.errors import ColdspecError, Place
from coldspec.language.printing import figures
from coldspec.language.units import FORCE, TIME, Dimension, usual_unit
from coldspec.rulebook.model import Rulebook


def read_impact(
    book: Rulebook, source: CaseSource, changes: Mapping[str, Any], units: str | None
) -> tuple[Case, Pulse | None]:
    """The case, and its pulse if that is a table."""
    origin, folder, notes = None, Path(), list[str]()
    if not isinstance(source, Mapping):
        origin = Place(os.fspath(source))
        source = case_fields(Path(source), notes)
    case = read_case(source, changes, book.inputs)
    case = case._replace(source=origin, system=chosen_system(units) or case.system)
    case.notes.extend(notes)
    values = case.values
    if values.pop("basis", None):
        case.notes.append("'basis' is not used: the stresses and deflections are actual ones.")
    if "pulse" not in values:
        message = "'pulse' is missing. Give step, half_sine, triangle, or a table of time and load."
        raise ColdspecError(message, origin)
    if values["pulse"] != "table":
        return case, None
    changed = entries_of(changes, book.inputs, [])
    if origin and "pulse" not in changed:
        folder = Path(origin.source).parent
    raw = (entries_of(source, book.inputs, []) | changed)["pulse"].raw
    table = read_pulse(raw, values.get(UNITS), case.places["pulse"], folder, case.notes)
    peak, end = abs(table.peak), float(table.times[-1])
    if not math.isclose(values.setdefault("load", peak), peak):
        own = spelt(peak, FORCE, case)
        case.notes.append(f"The table's loads are scaled to 'load' from their own peak of {own}.")
    if not math.isclose(values.get("duration", end), end):
        case.notes.append(f"'duration' is not used: the table ends at {spelt(end, TIME, case)}.")
    values["duration"] = end
    return case, table._replace(loads=table.loads * (values["load"] / peak))


def spelt(value: float, dimension: Dimension, case: Case) -> str:
    unit = usual_unit(dimension, case.system)
    return f"{figures(value / unit.size)} {unit.text}"
