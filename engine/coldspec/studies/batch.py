"""A table of cases: rows of one kind share a plan, and go through it a block at a time."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from coldspec.errors import ColdspecError
from coldspec.evaluation.plan import CAPACITY, Plan
from coldspec.evaluation.status import EXTRAPOLATED, INVALID, STATUSES, Faults, explain, status_of
from coldspec.language.units import parse_unit, usual_unit
from coldspec.rulebook.model import Input
from coldspec.studies.case import UNITS, entries_of
from coldspec.studies.check import chosen_system
from coldspec.studies.columns import Column, as_array, read_column
from coldspec.studies.plans import Plans, settings_of
from coldspec.studies.values import Context, Keys

# Rows at a time: the live columns of a block then stay in the processor's cache.
BLOCK = 16384

Rows = NDArray[np.intp]


class _Source(NamedTuple):
    entry: Input
    cells: NDArray[Any]
    unit: str


def batch(
    plans: Plans,
    table: Mapping[str, Any],
    *,
    changes: Mapping[str, Any] | None = None,
    extrapolate: bool = False,
    results: Sequence[str] | None = None,
    units: str | None = None,
    decimal_mark: str | None = None,
) -> dict[str, NDArray[Any]]:
    """The result columns for a table; `changes` hold for every row, in place of its own."""
    names = list(
        plans.book.results
        if results is None
        else [results]
        if isinstance(results, str)
        else results
    )
    plans.check_names(names)
    entries_of(changes or {}, plans.book.inputs, [])  # a table may have other columns; these not
    sources = _sources(plans, table) | _sources(plans, changes or {})
    size = _row_count(table, sources)
    parts = list(_read(sources, size, decimal_mark))
    systems = Counter(
        column.system for _, columns in parts for column in columns.values() if column.system
    )
    system = chosen_system(units) or max(systems, key=systems.__getitem__, default="us")
    output = _Output(size, system, extrapolate)
    for rows, columns in parts:
        for members, settings in _kinds(rows, columns, output):
            plan = plans.plan(settings, names)
            numbers = {name: c.numbers for name, c in columns.items() if c.numbers is not None}
            for start in range(0, members.size, BLOCK):
                block = _compact(members[start : start + BLOCK])
                inputs = {
                    name: cells[block] if cells.size > 1 else cells
                    for name, cells in numbers.items()
                }
                output.add(plan, inputs, block)
    return output.columns(names)


def _sources(plans: Plans, table: Mapping[str, Any]) -> dict[str, _Source]:
    keys = Keys(plans.book.inputs)
    sources: dict[str, _Source] = {}
    for header, cells in table.items():
        entry, _, unit = keys.find(str(header))
        if entry is None or entry.name in plans.labels:
            continue
        if entry.name in sources:
            raise ColdspecError(f"two columns give '{entry.name}'. Remove or rename one.")
        if hasattr(cells, "magnitude"):  # a pint quantity
            cells, unit = cells.magnitude, parse_unit(f"{cells.units:~C}").text
        is_one_path = (
            entry.sort == "path"
            and isinstance(cells, list)
            and any(isinstance(c, Mapping) for c in cells)
        )
        sources[entry.name] = _Source(entry, as_array(cells, is_one_path), unit)
    return sources


def _row_count(table: Mapping[str, Any], sources: Mapping[str, _Source]) -> int:
    sizes = {name: len(source.cells) for name, source in sources.items() if len(source.cells) != 1}
    for name, source in sources.items():
        if source.cells.ndim != 1:
            raise ColdspecError(f"the column '{name}' has more than one dimension. Flatten it.")
    if len(set(sizes.values())) > 1:
        listing = ", ".join(f"{name} {size}" for name, size in sizes.items())
        raise ColdspecError(
            f"the columns differ in length ({listing}). Give each a value for every row."
        )
    others = (
        len(cells) for cells in table.values() if isinstance(cells, np.ndarray) and cells.ndim
    )
    return next(iter(sizes.values()), max(others, default=1))


def _read(
    sources: Mapping[str, _Source], size: int, decimal_mark: str | None
) -> Iterator[tuple[Rows, dict[str, Column]]]:
    """The columns as each `units` in the table reads them, with the rows that it holds for."""
    systems = None
    if UNITS in sources:
        systems = read_column(sources[UNITS].entry, sources[UNITS].cells, Context())
    for system in dict.fromkeys(systems.options if systems else [None]):
        rows = np.arange(size)
        if systems:
            rows = rows[
                np.broadcast_to(
                    np.array([o == system for o in systems.options])[systems.codes], size
                )
            ]
        yield (
            rows,
            {
                name: read_column(entry, cells, Context(unit, system, decimal_mark))
                for name, (entry, cells, unit) in sources.items()
            },
        )


def _kinds(
    rows: Rows, columns: Mapping[str, Column], output: "_Output"
) -> Iterator[tuple[Rows, dict[str, Any]]]:
    """The sound rows, grouped by their choices and by which numbers they give."""
    spoilt = np.zeros(output.size, dtype=bool)
    for column in columns.values():
        for bad, message in column.errors:
            refused = rows[np.broadcast_to(bad, output.size)[rows]]
            output.refuse(refused, message)
            spoilt[refused] = True
    if spoilt.any():
        rows = rows[~spoilt[rows]]
    groups = [rows] if rows.size else []
    for column in columns.values():
        if column.codes.size > 1:
            groups = [part for group in groups for part in _split(group, column.codes[group])]
    for group in groups:
        chosen = {
            name: c.options[c.codes[group[0] if c.codes.size > 1 else 0]]
            for name, c in columns.items()
        }
        yield (
            group,
            settings_of({name: value for name, value in chosen.items() if value is not None}),
        )


def _split(rows: Rows, codes: NDArray[np.intp]) -> list[Rows]:
    order = np.argsort(codes, kind="stable")
    return np.split(rows[order], np.flatnonzero(np.diff(codes[order])) + 1)


def _compact(rows: Rows) -> Rows | slice:
    """Rising rows as a slice where they have no gaps, which spares a copy of every column."""
    return slice(rows[0], rows[-1] + 1) if rows[-1] - rows[0] == rows.size - 1 else rows


class _Output:
    def __init__(self, size: int, system: str, extrapolate: bool) -> None:
        self.size = size
        self._system = system
        self._extrapolate = extrapolate
        self._values: dict[tuple[str, str], NDArray[np.float64]] = {}
        self._status = np.zeros(size, dtype=np.int8)
        self._words: dict[str, int] = {"": 0}
        self._governing = np.zeros(size, dtype=np.intp)
        self._message = np.zeros(size, dtype=np.intp)

    def _code(self, word: str) -> int:
        return self._words.setdefault(word, len(self._words))

    def refuse(self, rows: Rows, message: str) -> None:
        self._status[rows] = INVALID
        self._tell(rows, message.rstrip("."))

    def _tell(self, rows: Rows, message: str) -> None:
        """Add to the rows' messages. Few are distinct, so each is built once."""
        words = list(self._words)
        earlier, which = np.unique(self._message[rows], return_inverse=True)
        joined = (
            words[code]
            if message in words[code]
            else "; ".join(filter(None, (words[code], message)))
            for code in earlier
        )
        self._message[rows] = np.array([self._code(text) for text in joined], dtype=np.intp)[which]

    def add(self, plan: Plan, inputs: Mapping[str, Any], rows: Rows | slice) -> None:
        values, faults = plan.run(inputs)
        reported: Faults = {}
        for step in plan.results.values():
            for check, cases in faults.get(step, {}).items():
                if step in plan.headlines or check.status == "invalid":
                    reported[check] = reported.get(check, False) | cases
        status = status_of(reported, self._extrapolate)
        self._status[rows] = status
        if reported:
            positions = np.arange(rows.start, rows.stop) if isinstance(rows, slice) else rows
            for check, cases in reported.items():
                if check.status != "invalid":
                    cases = cases & (status != INVALID)
                self._tell(positions[np.broadcast_to(cases, positions.size)], explain(check))
        for name, step in plan.results.items():
            unit = usual_unit(step.unit.dimension, self._system)
            own = status_of(faults.get(step, {}), self._extrapolate)
            known = (own <= EXTRAPOLATED) & (status != INVALID) & values[step.present]
            value = values[step.value]
            if not isinstance(value, np.ndarray | float | int | np.generic):
                raise ColdspecError(
                    f"'{name}' is not a number, so it cannot be a column. Ask for another result."
                )
            if (name, unit.text) not in self._values:
                self._values[name, unit.text] = np.full(self.size, np.nan)
            self._values[name, unit.text][rows] = np.where(
                known, np.divide(value, unit.size), np.nan
            )
            if name == CAPACITY and plan.modes:
                codes = np.array([self._code(mode.name) for mode in plan.modes])
                self._governing[rows] = (
                    codes[np.asarray(values[plan.governing]).astype(np.intp)] * known
                )

    def columns(self, names: Sequence[str]) -> dict[str, NDArray[Any]]:
        ordered = sorted(self._values, key=lambda key: names.index(key[0]))
        words = np.array(list(self._words), dtype=object)
        return {
            f"{name} [{unit}]" if unit else name: self._values[name, unit] for name, unit in ordered
        } | {
            "governing": words[self._governing],
            "status": np.array(STATUSES, dtype=object)[self._status],
            "message": words[self._message],
        }
