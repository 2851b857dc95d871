"""Reads the case of an impact, whose pulse may be a table."""

import math
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from coldspec.cases.case import UNITS, Case, CaseSource, entries_of, fields_of, read_case
from coldspec.checks.check import chosen_system
from coldspec.checks.pulses import Pulse, read_pulse
from coldspec.errors import ColdspecError
from coldspec.language.amounts import amount_of
from coldspec.language.units import FORCE, TIME
from coldspec.rulebook.model import Rulebook


def read_impact(
    book: Rulebook,
    source: CaseSource,
    changes: Mapping[str, Any],
    units: str | None,
    columns: Mapping[str, str],
) -> tuple[Case, Pulse | None]:
    """The case, and its pulse if that is a table."""
    notes: list[str] = []
    source, origin = fields_of(source, notes)
    case = read_case(source, changes, book.inputs)
    case = case._replace(source=origin, system=chosen_system(units) or case.system)
    case.notes.extend(notes)
    values = case.values
    if values.pop("basis", None):
        case = _set_aside(case, "basis", "the stresses and deflections are actual ones")
    if "pulse" not in values:
        message = "'pulse' is missing. Give step, half_sine, triangle, or a table of time and load."
        raise ColdspecError(message, origin)
    if values["pulse"] != "table":
        if columns:
            raise ColdspecError("the pulse is no table, and has no columns. Leave out --column.")
        return case, None
    changed = entries_of(changes, book.inputs, [])
    folder = Path(origin.source).parent if origin and "pulse" not in changed else Path()
    raw = (entries_of(source, book.inputs, []) | changed)["pulse"].raw
    table = read_pulse(raw, values.get(UNITS), case.places["pulse"], folder, case.notes, columns)
    peak, end = abs(table.peak), float(table.times[-1])
    if not math.isclose(values.setdefault("load", peak), peak):
        own = amount_of(peak, FORCE, case.system)
        case.notes.append(f"The table's loads are scaled to 'load' from their own peak of {own}.")
    if not math.isclose(values.get("duration", end), end):
        own = amount_of(end, TIME, case.system)
        case = _set_aside(case, "duration", f"the table ends at {own}")
    values["duration"] = end
    return case, table._replace(loads=table.loads * (values["load"] / peak))


def _set_aside(case: Case, key: str, why: str) -> Case:
    """The key means nothing to this analysis, as one of another edition would."""
    case.notes.append(f"'{key}' is not used: {why}.")
    return case._replace(foreign=(*case.foreign, key))
