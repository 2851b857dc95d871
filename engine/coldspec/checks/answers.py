"""What was found for each row of a table, filled in from one run after another."""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from coldspec.cases.columns import Floats
from coldspec.checks.check import unused_note
from coldspec.checks.problems import RowProblems
from coldspec.errors import ColdspecError
from coldspec.evaluation.blame import culprits
from coldspec.evaluation.blocks import Numbers, Rows, cells_of, index_of, rows_where
from coldspec.evaluation.plan import CAPACITY, Plan, Run
from coldspec.evaluation.status import Faults, status_of
from coldspec.language.units import Dimension, usual_unit
from coldspec.rulebook.standing import Problem, Status

Coded = tuple[list[str], NDArray[Any]]


class ResultColumn(NamedTuple):
    """A result may have two: a capacity is a force in one row and a moment in another."""

    name: str
    dimension: Dimension


class PlannedRows(NamedTuple):
    plan: Plan
    rows: Rows


class Answers:
    """`values` are in the engine's units. `ranks` are those of the rows' statuses.

    `kinds` are the plans that were run, each with its rows. A problem whose status is `ok` is
    only a doubt or a note.
    """

    def __init__(self, size: int, numbers: Numbers, system: str, extrapolate: bool) -> None:
        self.size, self._extrapolate = size, extrapolate
        self.values: dict[ResultColumn, Floats] = {}
        self.ranks = np.zeros(size, dtype=np.int8)
        self.kinds: list[PlannedRows] = []
        # Modes are kept as codes, since few are distinct.
        self._modes: dict[str, int] = {"": 0}
        self._governing = np.zeros(size, dtype=np.int16)
        self._numbers = numbers
        self._problems = RowProblems(size, numbers, system)

    def add(self, plan: Plan, rows: Rows, run: Run) -> None:
        """Enter a run, in place of whatever its rows held."""
        index = index_of(rows)
        ranks = self._add_status(plan, rows, run)
        refused = ranks == Status.INVALID.rank
        if CAPACITY in plan.results:
            self._add_unused(plan, rows, run, ranks <= Status.EXTRAPOLATED.rank)
        for name, step in plan.results.items():
            value = run.values[step.value]
            if not isinstance(value, np.ndarray | float | int | np.generic):
                raise ColdspecError(
                    f"'{name}' is not a number, so it cannot be a column. Ask for another result."
                )
            own = run.status(step, self._extrapolate)
            void = (own > Status.EXTRAPOLATED.rank) | refused
            if step.present is not True:
                void = void | np.logical_not(run.values[step.present])
            blank = rows_where(rows, void)
            column = self._column(ResultColumn(name, step.unit.dimension))
            column[index] = value
            column[blank] = np.nan
            if name == CAPACITY and plan.modes:
                codes = [self._modes.setdefault(m.name, len(self._modes)) for m in plan.modes]
                self._governing[index] = np.array(codes, np.int16).take(run.values[plan.governing])
                self._governing[blank] = 0

    def _add_status(self, plan: Plan, rows: Rows, run: Run) -> Any:
        reported: Faults = {}
        for step in plan.results.values():
            for check, cases in run.faults.get(step, {}).items():
                if step in plan.headlines or check.status == Status.INVALID:
                    reported[check] = reported[check] | cases if check in reported else cases
        ranks = status_of(reported, self._extrapolate)
        self.ranks[index_of(rows)] = ranks
        self._problems.clear(index_of(rows))
        for check in sorted(reported, key=plan.checks.__getitem__):
            self._problems.tell_broken(rows_where(rows, reported[check]), plan.book, check)
        if any(check.status == Status.INVALID for check in reported):  # else spare the copy
            for cases, problem in culprits(reported, cells_of(self._numbers, index_of(rows))):
                self.tell(rows_where(rows, cases), problem)
        return ranks

    def _add_unused(self, plan: Plan, rows: Rows, run: Run, has_answer: Any) -> None:
        """A row that stops short leaves keys unread that would have counted, and is not told."""
        groups: dict[tuple[str, ...], Any] = {(): has_answer}
        for key, truth in plan.unused.items():
            if np.any(idle := run.values[truth]):
                parts = {keys: cases & np.logical_not(idle) for keys, cases in groups.items()}
                parts |= {(*keys, key): cases & idle for keys, cases in groups.items()}
                groups = {keys: cases for keys, cases in parts.items() if np.any(cases)}
        for keys in filter(None, groups):
            note = Problem(Status.OK, unused_note(keys).rstrip("."))
            self.tell(rows_where(rows, groups[keys]), note)

    def _column(self, heading: ResultColumn) -> Floats:
        if heading not in self.values:
            self.values[heading] = np.full(self.size, np.nan)
        return self.values[heading]

    def tell(self, rows: Rows, problem: Problem) -> None:
        """Add to the rows' problems."""
        self._problems.tell(rows, problem)

    def refuse(self, rows: Rows, problem: Problem) -> None:
        self.ranks[rows] = problem.status.rank
        self.tell(rows, problem)

    def require(self, name: str, message: str) -> Floats:
        """A result's values, whatever their dimension. A row that it is not for is not covered."""
        values = self.result(name)
        is_absent = np.isnan(values) & (self.ranks <= Status.EXTRAPOLATED.rank)
        self.refuse(np.flatnonzero(is_absent), Problem(Status.NOT_COVERED, message))
        return values

    def result(self, name: str) -> Floats:
        values = np.full(self.size, np.nan)
        for heading, column in self.values.items():
            if heading.name == name:
                values = np.fmax(values, column)
        return values

    def problems(self, *, everything: bool = False) -> dict[Problem, Rows]:
        """The rows of each that the messages tell, or of `everything`, as they are first met."""
        return self._problems.rows_by_problem(everything=everything)

    def message(self, row: int) -> str:
        return self._problems.text(self._problems.codes[row])

    @property
    def statuses(self) -> NDArray[Any]:
        return _texts([status.value for status in Status], self.ranks)

    @property
    def governing(self) -> NDArray[Any]:
        return _texts(list(self._modes), self._governing)

    @property
    def messages(self) -> NDArray[Any]:
        return _texts(*self.words["message"])

    @property
    def words(self) -> dict[str, Coded]:
        """The columns that follow the results, each as its distinct texts and each row's code."""
        codes = self._problems.codes  # which adds to the texts
        return {
            "governing": (list(self._modes), self._governing),
            "status": ([status.value for status in Status], self.ranks),
            "message": (self._problems.texts(), codes),
        }

    def columns(self, headings: Iterable[ResultColumn], system: str) -> dict[str, NDArray[Any]]:
        """Those results under their headers, then `governing`, `status` and `message`."""
        words = {name: _texts(*coded) for name, coded in self.words.items()}
        return self.numbers(headings, system) | words

    def numbers(self, headings: Iterable[ResultColumn], system: str) -> dict[str, NDArray[Any]]:
        columns: dict[str, NDArray[Any]] = {}
        for heading in headings:
            unit, values = usual_unit(heading.dimension, system), self._column(heading)
            header = f"{heading.name} [{unit.text}]" if unit.text else heading.name
            columns[header] = values if unit.size == 1 else values / unit.size
        return columns


def in_order(headings: Iterable[ResultColumn], names: Sequence[str]) -> list[ResultColumn]:
    return sorted(set(headings), key=lambda heading: (names.index(heading.name), heading.dimension))


def _texts(texts: Sequence[str], codes: NDArray[Any]) -> NDArray[Any]:
    objects = np.array(texts, dtype=object)
    if np.count_nonzero(codes) > codes.size / 4:
        return objects.take(codes)
    # Filling is several times quicker than looking each row up.
    column = np.empty(codes.size, dtype=object)
    column[:] = objects[:1]
    rows = np.flatnonzero(codes != 0)
    column[rows] = objects.take(codes.take(rows))
    return column
