"""A table of cases: the rows of one kind share a plan."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from coldspec.cases.case import UNITS, entries_of
from coldspec.cases.columns import Column, as_array, read_column
from coldspec.cases.values import Context, Keys
from coldspec.checks.answers import Answers
from coldspec.checks.check import chosen_system
from coldspec.checks.headings import possible_headings
from coldspec.errors import ColdspecError
from coldspec.evaluation.blocks import Rows, rows_where, runs_of
from coldspec.evaluation.plans import Plans, settings_of
from coldspec.language.units import parse_unit
from coldspec.rulebook.model import Input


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
    by_headers: bool = False,
    is_part: bool = False,
    notes: list[str] | None = None,
) -> dict[str, NDArray[Any]]:
    """The result columns for a table; `changes` hold for every row, in place of its own.

    They are the results that apply to some row, or with `by_headers` all that a table with these
    headers could have. Where the table `is_part` of a larger one, nor do its rows choose the units.
    A value that looks like a slip is questioned in its row's message, and once in `notes`.
    """
    names = [results] if isinstance(results, str) else results
    names = list(plans.book.results if names is None else names)
    plans.check_names(names)
    entries_of(changes or {}, plans.book.inputs, [])  # a table may have other columns; these not
    sources = _sources(plans, table) | _sources(plans, changes or {})
    size = _row_count(table, sources)
    parts = list(_read(sources, size, decimal_mark))
    of_headers = _commonest(map(_header_system, sources.values())) if by_headers else None
    of_rows = _commonest(column.system for _, columns in parts for column in columns.values())
    system = chosen_system(units) or of_headers or (None if is_part else of_rows) or "us"
    answers = Answers(size, system, extrapolate)
    for rows, columns in parts:
        numbers = {name: c.numbers for name, c in columns.items() if c.numbers is not None}
        for members, settings in _kinds(_sound(rows, columns, answers), columns):
            plan = plans.plan(settings, names)
            for block, run in runs_of(plan, numbers, members):
                answers.add(plan, block, run)
        for column in columns.values():
            for odd, message in column.doubts:
                if (questioned := _among(rows, odd)).size:
                    answers.tell(questioned, message)
                    if notes is not None and message not in notes:
                        notes.append(message)
    promised = possible_headings(plans.book, sources, names) if by_headers else []
    return answers.columns(names, promised)


def _commonest(systems: Iterable[str | None]) -> str | None:
    counts = Counter(filter(None, systems))
    return max(counts, key=counts.__getitem__, default=None)


def _header_system(source: _Source) -> str | None:
    with suppress(ColdspecError):  # the rows will say what is wrong with the unit
        return parse_unit(source.unit).system if source.unit else None
    return None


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
            entry.value_type == "path"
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
    stated = Column([None], np.zeros(1, dtype=np.uint8), None, [], None)
    if UNITS in sources:
        stated = read_column(sources[UNITS].entry, sources[UNITS].cells, Context())
    for system in dict.fromkeys(stated.options):
        holds = np.array([option == system for option in stated.options])[stated.codes]
        columns = {
            name: read_column(entry, cells, Context(unit, system, decimal_mark))
            for name, (entry, cells, unit) in sources.items()
        }
        yield rows_where(np.arange(size), holds), columns


def _among(rows: Rows, marked: NDArray[np.bool_]) -> Rows:
    """Those of the rows that are marked in a column of the whole table."""
    return rows_where(rows, marked[rows] if marked.size > 1 else marked)


def _sound(rows: Rows, columns: Mapping[str, Column], answers: Answers) -> Rows:
    """The rows in which every cell could be read. The others are refused."""
    errors = [error for column in columns.values() for error in column.errors]
    if not errors:
        return rows
    spoilt = np.zeros(answers.size, dtype=bool)
    for bad, message in errors:
        refused = _among(rows, bad)
        answers.refuse(refused, message)
        spoilt[refused] = True
    return rows[~spoilt[rows]]


def _kinds(rows: Rows, columns: Mapping[str, Column]) -> Iterator[tuple[Rows, dict[str, Any]]]:
    """The rows, grouped by their choices and by which numbers they give."""
    groups = [rows] if rows.size else []
    for column in columns.values():
        if column.codes.size > 1:
            groups = [part for group in groups for part in _split(group, column.codes[group])]
    for group in groups:
        chosen = {name: column.option_in(group[0]) for name, column in columns.items()}
        yield group, settings_of({name: x for name, x in chosen.items() if x is not None})


def _split(rows: Rows, codes: NDArray[Any]) -> list[Rows]:
    order = np.argsort(codes, kind="stable")
    return np.split(rows[order], np.flatnonzero(np.diff(codes[order])) + 1)
