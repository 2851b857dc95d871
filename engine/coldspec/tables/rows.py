"""Reads the rows of an open table as cases of one edition."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from coldspec.cases.case import UNITS, entries_of
from coldspec.cases.column_keys import ColumnKeys
from coldspec.cases.columns import Fault, as_array
from coldspec.cases.headers import id_header, read_headers
from coldspec.cases.series import as_text
from coldspec.cases.table import CaseTable, TypedColumn, read_cases, shared_columns
from coldspec.cases.unread import settings_told, unread_columns, warnings_of
from coldspec.cases.values import Context, is_blank, read_quantity, read_value
from coldspec.errors import AmbiguousNumberError, ColdspecError, ColdspecNote, Place, at, warn
from coldspec.evaluation.plans import Plans
from coldspec.language.units import Unit, usual_unit
from coldspec.rulebook.documents import placed
from coldspec.tables.cells import Chunk
from coldspec.tables.opening import TableFile


class RowReader:
    """`changes` hold for every row, in place of its own values; `defaults` where it has none.

    `given` are all the headers that name inputs, and `headers` those that no change replaces.
    `unread` are the other columns that may matter.
    """

    def __init__(
        self,
        plans: Plans,
        table: TableFile,
        changes: Mapping[str, Any],
        defaults: Mapping[str, Any] | None = None,
    ) -> None:
        self.plans, self.table, self.changes = plans, table, changes
        inputs = plans.book.inputs
        notes: list[str] = []
        changed, stated = (entries_of(each, inputs, notes) for each in (changes, defaults or {}))
        samples = table.samples()
        with at(table.place):
            keys = ColumnKeys(inputs, table.keys.columns)
            found = read_headers(samples, keys)
            if not found.inputs and not changes:
                raise ColdspecError(
                    "no column is headed with a key of a case. Add a header such as "
                    "'shape,depth [in],thickness [in]'; docs/cases.md lists the keys. "
                    'Or name a column\'s key, as in --column "B (mm)=width".'
                )
        self._short_names = found.short_names
        self._marks = [header.text for header in found.labels.values()]
        self.given = {header.text: name for name, header in found.inputs.items()}
        self.headers = {name: h for name, h in found.inputs.items() if name not in changed}
        system, values = None, {}
        settled = stated | changed
        for name in sorted(settled, key=lambda name: name != UNITS):
            raw, unit, place = settled[name]
            # A bad setting is refused once, unless each row's own units may make it good.
            if not (is_blank(raw) or (name in changed and UNITS in self.headers)):
                with at(place):
                    values[name] = read_value(inputs[name], raw, Context(unit, system))[0]
                system = values.get(UNITS)
        self._changed, self._stated = shared_columns(changes, inputs, []), stated
        self._defaults = {
            name: values[name]
            for name in stated
            if name in values
            and not (name in changed or name in plans.labels)
            # An empty cell under `lip` says that there is no lip.
            and not (name in self.headers and inputs[name].same_as_absent is not None)
        }
        self.unread = unread_columns(found, samples, keys, plans.book)
        others = {h.entry.stands_for.key for h in self.headers.values() if h.entry.stands_for}
        told = settings_told({n: stated[n] for n in self.shared if n not in others}, "the case")
        told |= settings_told(changed, "--set")
        for warning in (
            *notes,
            *found.warnings,
            *warnings_of(self.unread, found, samples, inputs, told),
        ):
            table.warnings.add(warning)

    @property
    def shared(self) -> list[str]:
        """The inputs that the `defaults` give to every row."""
        return [name for name in self._defaults if name not in self.headers]

    @property
    def defaults_as_typed(self) -> dict[str, str]:
        return {name: self._stated[name].text for name in self._defaults}

    @property
    def id_header(self) -> str | None:
        """The column that names the rows: `id` or the like, or else a first that is no input."""
        others = [header for header in self.table.kept_headers if header not in self.given]
        first = self.table.kept_headers[0]
        is_label = first in others and (first in self._marks or first not in self.table.measured)
        return id_header(others, self.table.keys) or (first if is_label else None)

    def read(self, chunk: Chunk) -> CaseTable:
        typed = dict(self._changed)
        for name in self.shared:
            entry = self.plans.book.inputs[name]
            typed[name] = TypedColumn(entry, as_array(None), default=self._defaults[name])
        for name, header in self.headers.items():
            cells, mark = chunk.cells[header.text], self.table.decimal_mark
            default = self._defaults.get(name)
            typed[name] = TypedColumn(header.entry, cells, header.unit, header.text, mark, default)
        cases = read_cases(self.plans, typed, chunk.lines.size)
        for warning in cases.warnings:
            self.table.warnings.add(warning)
        # The cells of a ragged row may have shifted, so their own faults would mislead.
        is_ragged = np.isin(chunk.lines, list(chunk.faults))
        cases.faults = [
            Fault(fault.rows[~is_ragged[fault.rows]], _with_cure(fault), fault.kind)
            for fault in cases.faults
        ]
        for row in np.flatnonzero(is_ragged):
            cases.faults.append(Fault(np.array([row]), chunk.faults[chunk.lines[row]]))
        return cases

    def tell(self) -> None:
        """Say how the table was taken, wherever it might have been meant otherwise."""
        if self._short_names:
            warn(f"read {'; '.join(self._short_names)}.", ColdspecNote)
        for warning in self.table.warnings.values():
            warn(f"{self.table.name}: {warning}")

    def case(self, row: Chunk) -> dict[str, Any]:
        """One row as a case, whose values no longer depend on the table's decimal mark."""
        place, cases = Place(self.table.name, int(row.lines[0])), self.read(row)
        if faults := [fault.message for fault in cases.faults if fault.rows.size]:
            raise ColdspecError(f"{'; '.join(faults)}.", place)
        system = cases.system_in(0)
        case = {name: self._default_as_typed(name) for name in self._defaults}
        for name, header in self.headers.items():
            cells, value_type = row.cells[header.text], header.entry.value_type
            if is_blank(raw := as_text(cells)[0]):
                continue
            if isinstance(value_type, Unit):
                mark = "." if cells.dtype.is_numeric() else self.table.decimal_mark
                context = Context(header.unit, system, mark)
                if read_value(header.entry, raw, context)[0] is not None:
                    number, unit = read_quantity(value_type, raw, context)
                    raw = f"{number!r} {unit.text if unit else ''}"
            key = name
            if header.entry.stands_for and cases.moved.get(name, np.False_).any():
                key = header.entry.stands_for.key
                case.pop(name, None)
            case[key] = f"{key} [{header.unit}]" if header.unit else key, raw
        return {placed(key, place): raw for key, raw in case.values()}

    def _default_as_typed(self, name: str) -> tuple[str, Any]:
        """A key and a value. A number has its unit, since the row may have other `units`."""
        value_type, value = self.plans.book.inputs[name].value_type, self._defaults[name]
        if not isinstance(value_type, Unit) or value is None:
            return f"{name} [{self._stated[name].unit}]", self._stated[name].raw
        unit = usual_unit(value_type.dimension, "us")
        return name, f"{value / unit.size!r} {unit.text}"


def _with_cure(fault: Fault) -> str:
    is_ambiguous = fault.kind is AmbiguousNumberError
    return f"{fault.message}, or give --decimal-mark" if is_ambiguous else fault.message
