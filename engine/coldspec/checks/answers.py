"""The result columns of a table, filled in from one run after another."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from coldspec.errors import ColdspecError
from coldspec.evaluation.blocks import Rows, index_of, rows_where
from coldspec.evaluation.plan import CAPACITY, Plan, Run
from coldspec.evaluation.status import Faults, explain, status_of
from coldspec.language.units import Dimension, usual_unit
from coldspec.rulebook.standing import Status

# A result's name and dimension: a capacity is a force in one row and a moment in another.
Heading = tuple[str, Dimension]


class Answers:
    def __init__(self, size: int, system: str, extrapolate: bool) -> None:
        self.size = size
        self._system = system
        self._extrapolate = extrapolate
        self._values: dict[Heading, NDArray[np.float64]] = {}
        self._status = np.zeros(size, dtype=np.int8)
        # Texts are kept as codes, since few are distinct.
        self._modes: dict[str, int] = {"": 0}
        self._governing = np.zeros(size, dtype=np.int16)
        self._codes: dict[str, int] = {"": 0}
        self._message = np.zeros(size, dtype=np.int32)

    def refuse(self, rows: Rows, message: str) -> None:
        self._status[rows] = Status.INVALID.rank
        self.tell(rows, message.rstrip("."))

    def add(self, plan: Plan, rows: Rows, run: Run) -> None:
        """Enter a run, in place of whatever its rows held."""
        index = index_of(rows)
        refused = self._add_status(plan, rows, run) == Status.INVALID.rank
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
            size = usual_unit(step.unit.dimension, self._system).size
            column = self._column((name, step.unit.dimension))
            column[index] = value if size == 1 else np.divide(value, size)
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
        status = status_of(reported, self._extrapolate)
        self._status[index_of(rows)] = status
        self._message[index_of(rows)] = 0
        for check in sorted(reported, key=plan.checks.__getitem__):
            counts = True if check.status == Status.INVALID else status != Status.INVALID.rank
            self.tell(rows_where(rows, reported[check] & counts), explain(check))
        return status

    def _column(self, heading: Heading) -> NDArray[np.float64]:
        if heading not in self._values:
            self._values[heading] = np.full(self.size, np.nan)
        return self._values[heading]

    def _code(self, text: str) -> int:
        return self._codes.setdefault(text, len(self._codes))

    def tell(self, rows: Rows, message: str) -> None:
        """Add to the rows' messages."""
        texts, earlier = list(self._codes), self._message[rows]
        later = np.arange(len(texts))
        for code in np.flatnonzero(np.bincount(earlier)):
            if message not in texts[code]:
                later[code] = self._code(f"{texts[code]}; {message}" if code else message)
        self._message[rows] = later.take(earlier)

    def columns(self, names: Sequence[str], promised: Sequence[Heading]) -> dict[str, NDArray[Any]]:
        """In the order of `names`. Beside any that are `promised`, an empty one is left out."""
        found = (h for h, cells in self._values.items() if not (promised and np.isnan(cells).all()))
        columns: dict[str, NDArray[Any]] = {}
        for name, dimension in sorted([*promised, *found], key=lambda h: names.index(h[0])):
            unit = usual_unit(dimension, self._system).text
            columns[f"{name} [{unit}]" if unit else name] = self._column((name, dimension))
        return columns | {
            "governing": _texts(list(self._modes), self._governing),
            "status": _texts([status.value for status in Status], self._status),
            "message": _texts(list(self._codes), self._message),
        }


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
