"""A table of cases, read: its columns, what is wrong with its rows, and their kinds."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from itertools import zip_longest
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from coldspec.cases.case import UNITS, entries_of
from coldspec.cases.columns import (
    Cells,
    Column,
    Fault,
    Floats,
    Option,
    as_array,
    grouped,
    read_column,
)
from coldspec.cases.doubts import out_of_order
from coldspec.cases.values import Context
from coldspec.evaluation.blocks import Rows
from coldspec.evaluation.plans import Plans, settings_of
from coldspec.grouping import gathered
from coldspec.language.units import Unit
from coldspec.mechanics.layout import Centreline
from coldspec.mechanics.pattern import pattern_of, size_name
from coldspec.rulebook.model import Input


class TypedColumn(NamedTuple):
    """An input's cells as they were typed. A single cell holds for every row.

    `header` is empty if they are no column of the user's. `default` is for the empty cells.
    """

    entry: Input
    cells: Cells
    unit: str = ""
    header: str = ""
    decimal_mark: str | None = None
    default: Option = None


@dataclass
class CaseTable:
    """`columns` are by input. `doubts` are the rows of each value that looks like a slip.

    `filled` says where an input took its default, and `moved` where it gave the key that it
    `stands_for`; as in a column, one truth holds for every row.
    """

    size: int
    columns: dict[str, Column] = field(default_factory=dict)
    faults: list[Fault] = field(default_factory=list)
    doubts: dict[str, Rows] = field(default_factory=dict)
    systems: Counter[str] = field(default_factory=Counter)
    warnings: list[str] = field(default_factory=list)
    filled: dict[str, NDArray[np.bool_]] = field(default_factory=dict)
    moved: dict[str, NDArray[np.bool_]] = field(default_factory=dict)

    @property
    def numbers(self) -> dict[str, Floats]:
        """What a plan runs on: each column of numbers, and each size of the centrelines."""
        found = {name: c.numbers for name, c in self.columns.items() if c.numbers is not None}
        for name, column in self.columns.items():
            if column.entry.value_type == "path":
                sizes = [
                    pattern_of(o)[1] if isinstance(o, Centreline) else [] for o in column.options
                ]
                for position, each in enumerate(zip_longest(*sizes, fillvalue=np.nan)):
                    found[size_name(name, position)] = np.array(each, float)[column.codes]
        return found

    def kinds(self, plans: Plans) -> Iterator[tuple[Rows, dict[str, Any]]]:
        """The rows that could be read, grouped by their choices and by which numbers they give."""
        rows = np.arange(self.size)
        if self.faults:
            rows = np.delete(rows, np.concatenate([fault.rows for fault in self.faults]))
        groups = [rows] if rows.size else []
        for column in self.columns.values():
            if column.codes.size > 1:
                groups = [part for group in groups for part in grouped(group, column.codes[group])]
        alike = gathered((tuple(self._settings(plans, g[0]).items()), g) for g in groups)
        for settings, parts in alike.items():
            yield np.sort(np.concatenate(parts)) if parts[1:] else parts[0], dict(settings)

    def _settings(self, plans: Plans, row: int) -> dict[str, Any]:
        """No trace is made of a table, so its plans need not know a size or an idle name."""
        chosen = {name: column.option_in(row) for name, column in self.columns.items()}
        given = {
            name: pattern_of(value)[0] if isinstance(value, Centreline) else value
            for name, value in chosen.items()
            if value is not None
        }
        return plans.anonymous(settings_of(given))

    def sound_copy(self, rows: Rows) -> "CaseTable":
        """A table of these rows, which have no faults. A row may come many times."""

        def taken(cells: Any) -> Any:
            return cells if cells is None or cells.size == 1 else cells[rows]

        columns = {
            name: replace(column, codes=taken(column.codes), numbers=taken(column.numbers))
            for name, column in self.columns.items()
        }
        return CaseTable(rows.size, columns)

    def system_in(self, row: int) -> str | None:
        """The `units` that a row states."""
        stated = self.columns[UNITS].option_in(row) if UNITS in self.columns and self.size else None
        return stated if isinstance(stated, str) else None

    def read(self, typed: TypedColumn) -> Column:
        """A column beside these, in which a bare number is in the `units` of its row."""
        stated = self.columns.get(UNITS)
        if stated is None or stated.codes.size <= 1:
            return self._read_rows(typed, None, self.system_in(0))
        whole = Column(typed.entry, options=[], codes=np.zeros(self.size, dtype=np.uint32))
        numbers = np.full(self.size, np.nan)
        systems = np.unique([str(option) for option in stated.options], return_inverse=True)[1]
        for rows in grouped(np.arange(self.size), systems[stated.codes]):
            part = self._read_rows(typed, rows, self.system_in(rows[0]))
            whole.faults += part.faults
            whole.systems += part.systems
            whole.dashes |= part.dashes
            if part.numbers is None:
                whole.codes[rows] = part.codes.astype(np.uint32) + len(whole.options)
                whole.options += part.options
            else:
                numbers[rows], whole.options = part.numbers, part.options
        if isinstance(typed.entry.value_type, Unit):
            whole.hold(numbers)
        return whole

    def _read_rows(self, typed: TypedColumn, rows: Rows | None, system: str | None) -> Column:
        """Those `rows` of a column, or else all, with what it says of them in the table's terms."""
        is_shared = len(typed.cells) == 1
        cells = typed.cells if rows is None or is_shared else typed.cells[rows]
        column = read_column(typed.entry, cells, Context(typed.unit, system, typed.decimal_mark))
        if is_shared:
            count = self.size if rows is None else rows.size
            column.systems = Counter(dict.fromkeys(+column.systems, count))
        if column.faults and (is_shared or rows is not None):
            rows = np.arange(self.size) if rows is None else rows
            column.faults = [
                fault._replace(rows=rows if is_shared else rows[fault.rows])
                for fault in column.faults
            ]
        return column


def shared_columns(
    keys: Mapping[str, Any], inputs: Mapping[str, Input], notes: list[str]
) -> dict[str, TypedColumn]:
    """The keys of a case, as columns that hold for every row."""
    return {
        name: TypedColumn(inputs[name], as_array(entry.raw, whole=True), entry.unit)
        for name, entry in entries_of(keys, inputs, notes).items()
    }


def read_cases(plans: Plans, typed: Mapping[str, TypedColumn], size: int) -> CaseTable:
    """From the columns by input, in a table of so many rows."""
    cases = CaseTable(size)
    for name in sorted(typed, key=lambda name: name != UNITS):
        if name in plans.labels:
            continue
        column, default = cases.read(typed[name]), typed[name].default
        if default is not None and column.numbers is None:
            column.options = [default if option is None else option for option in column.options]
        cases.columns[name] = column
    for name in [name for name in cases.columns if typed[name].header]:
        _move(cases, typed[name], plans.book.inputs)
    for name, column in cases.columns.items():
        default = typed[name].default if name in typed else None
        if isinstance(default, float) and column.numbers is not None:
            cases.filled[name] = np.isnan(column.numbers) & ~cases.moved.get(name, np.False_)
            column.hold(np.where(cases.filled[name], default, column.numbers))
            for fault in column.faults:  # a bad cell is no empty one
                cases.filled[name][fault.rows if column.numbers.size > 1 else 0] = False
        cases.faults += column.faults
        cases.systems.update({system: n for system, n in column.systems.items() if system and n})
        for rows, doubt in column.doubts if size else ():
            is_shared = column.numbers is not None and column.numbers.size == 1
            cases.doubts[doubt] = np.arange(size) if is_shared else rows
        if name in typed and (header := typed[name].header):
            cases.warnings += [
                f"'{dash}' under '{header}' is read as an empty cell."
                for dash in sorted(column.dashes)
            ]
    numbers = {name: column.numbers for name, column in cases.columns.items()}
    for odd, doubt in out_of_order(plans.book.inputs, numbers) if size else ():
        cases.doubts[doubt] = np.flatnonzero(np.broadcast_to(odd, size))
    return cases


def _move(cases: CaseTable, typed: TypedColumn, inputs: Mapping[str, Input]) -> None:
    """Give a column's cells to the key that it stands for, as a channel's `Flange` is its width."""
    other, source = typed.entry.stands_for, cases.columns[typed.entry.name]
    if not other or other.key not in inputs or other.choice not in cases.columns:
        return
    choice, target = cases.columns[other.choice], cases.columns.get(other.key)
    if source.numbers is None:
        return
    is_among = np.array([option in other.among for option in choice.options], bool)[choice.codes]
    if not (is_meant := is_among & ~np.isnan(source.numbers)).any():
        return
    target = target or Column(inputs[other.key])
    own = np.array([np.nan]) if target.numbers is None else target.numbers
    moved = cases.moved[typed.entry.name] = is_meant & np.isnan(own)
    if (is_meant & ~moved & (own != source.numbers)).any():
        cases.warnings.append(f"'{typed.header}' is not read where '{other.key}' is given too.")
    target.hold(np.where(moved, source.numbers, own))
    source.hold(np.where(moved, np.nan, source.numbers))
    cases.columns[other.key] = target
