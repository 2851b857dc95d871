"""The rows of a data set as cases of one rulebook, and what it predicts for them."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from coldspec.cases.case import UNITS, entries_of
from coldspec.cases.doubts import doubts
from coldspec.cases.headers import read_headers
from coldspec.cases.values import Context, is_blank, read_value, split_header
from coldspec.errors import ColdspecError, Place
from coldspec.evaluation.plan import Plan
from coldspec.evaluation.plans import Plans, settings_of
from coldspec.evaluation.status import explain
from coldspec.language.units import MOMENT, PURE, Unit, kind_of
from coldspec.rulebook.model import Input, Limit
from coldspec.rulebook.standing import Status
from coldspec.workbench.trials.dataset import TESTED, Dataset

Numbers = NDArray[np.float64]
Rows = NDArray[np.intp]


class Prediction(NamedTuple):
    """By specimen, in the engine's units. `values` are given past the limits too, else NaN.

    `status` is an index into the statuses; `reasons` says which specimens each fault touches.
    """

    values: Numbers
    status: NDArray[np.int8]
    governing: NDArray[Any]
    reasons: dict[tuple[str, str], NDArray[np.bool_]]
    units: NDArray[Any]
    limits: list[Limit]


class Specimens:
    """`changes` hold for every row, in place of its own values."""

    def __init__(self, plans: Plans, dataset: Dataset, changes: Mapping[str, Any]) -> None:
        self.plans, self.dataset = plans, dataset
        self.size = len(dataset.table.lines)
        self.cases: list[dict[str, Any]] = [{} for _ in range(self.size)]
        self.faults: dict[int, str] = {}
        inputs, table = plans.book.inputs, dataset.table
        try:
            headers, self.warnings = read_headers(table.columns, plans.book)
        except ColdspecError as error:
            raise ColdspecError(error.message, Place(dataset.name)) from None
        self.headers = {name: header.text for name, header in headers.items()}
        systems: Counter[str | None] = Counter()
        common = entries_of(dataset.inputs, inputs, []) | entries_of(changes, inputs, self.warnings)
        for name in sorted({**headers, **common}, key=lambda name: name != UNITS):
            if name in common:
                raw, unit, place = common[name]
                cells, mark = [raw] * self.size, None
            else:
                unit, place = headers[name].unit, None
                cells, mark = list(table.columns[headers[name].text]), table.decimal_mark
            for row, (cell, case) in enumerate(zip(cells, self.cases, strict=True)):
                try:
                    if not is_blank(cell):
                        context = Context(unit, case.get(UNITS), mark)
                        value, system = read_value(inputs[name], cell, context)
                        case |= {} if value is None else {name: value}
                        systems[system] += system is not None
                except ColdspecError as error:
                    if name in common:
                        raise self._about_all(error.message, place) from None
                    self.faults.setdefault(row, error.message.rstrip("."))
        self.system = max(("us", "si"), key=systems.__getitem__)
        self.warnings += self._doubts()

    def _about_all(self, message: str, place: Place | None) -> ColdspecError:
        """A shipped data set cannot be at fault, so the cure is another edition."""
        dataset = self.dataset
        if dataset.edition_to_try and (place is None or place.source == dataset.name):
            return ColdspecError(
                f"{self.plans.book.name} cannot work the specimens of '{dataset.name}' "
                f"({message.split('. ')[0]}). Try -e {dataset.edition_to_try}."
            )
        return ColdspecError(message, place)

    def _doubts(self) -> Iterator[str]:
        for name in self.headers:
            if isinstance((entry := self.plans.book.inputs[name]).value_type, Unit):
                for rows, doubt in doubts(entry, self.numbers(name)):
                    yield f"line {self.dataset.place(int(np.argmax(rows))).line}: {doubt}."

    def numbers(self, name: str) -> Numbers:
        return np.array([case.get(name, np.nan) for case in self.cases])

    def groups(self, rows: Sequence[int], results: Sequence[str]) -> Iterator[tuple[Plan, Rows]]:
        """The sound rows that share each plan."""
        kinds: dict[frozenset[Any], list[int]] = {}
        for row in rows:
            if row not in self.faults:
                settings = settings_of(self.cases[row]).items()
                kind = frozenset(item for item in settings if item[0] not in self.plans.labels)
                kinds.setdefault(kind, []).append(row)
        for kind, members in kinds.items():
            yield self.plans.plan(dict(kind), results), np.array(members)

    def columns(self, rows: Rows) -> dict[str, Numbers]:
        names = (name for name, value in self.cases[rows[0]].items() if isinstance(value, float))
        return {name: np.array([self.cases[row][name] for row in rows]) for name in names}

    def predict(self, result: str) -> Prediction:
        found = Prediction(
            np.full(self.size, np.nan),
            np.full(self.size, Status.INVALID.rank, dtype=np.int8),
            np.full(self.size, result, dtype=object),
            {},
            np.full(self.size, None, dtype=object),
            [],
        )

        def tell(status: str, reason: str, rows: Any) -> None:
            found.reasons.setdefault((status, reason), np.zeros(self.size, dtype=bool))[rows] = True

        for row, fault in self.faults.items():
            tell(Status.INVALID, fault, row)
        for plan, rows in self.groups(range(self.size), [result]):
            if (step := plan.results.get(result)) is None:
                found.status[rows] = Status.NOT_COVERED.rank
                tell(Status.NOT_COVERED, f"{result} does not apply to such a member", rows)
                continue
            values, faults = run = plan.run(self.columns(rows))
            if np.asarray(values[step.value]).dtype.kind != "f":
                raise ColdspecError(f"'{result}' is not a number. Name one that is.")
            is_absent = ~np.broadcast_to(values[step.present], rows.size)
            status = np.maximum(run.status(step, True), is_absent * Status.NOT_COVERED.rank)
            found.status[rows] = status
            found.values[rows] = np.where(
                status <= Status.EXTRAPOLATED.rank, values[step.value], np.nan
            )
            for row in rows:
                found.units[row] = step.unit
            if is_absent.any():
                tell(
                    Status.NOT_COVERED, f"{result} does not apply to such a member", rows[is_absent]
                )
            for check, cases in faults.get(step, {}).items():
                tell(check.status, explain(check), rows[np.broadcast_to(cases, rows.size)])
            if plan.modes:
                names = np.array([mode.name for mode in plan.modes], dtype=object)
                found.governing[rows] = names[np.asarray(values[plan.governing]).astype(np.intp)]
            found.limits.extend(
                c.limit for c in plan.checks if c.limit and c.status == Status.EXTRAPOLATED
            )
        return found

    def tested(self, result: str, prediction: Prediction) -> Numbers:
        """In the engine's units, and NaN where a cell is empty or there is nothing to compare."""
        dataset, header = self.dataset, self.dataset.header(TESTED)
        assert header
        tested = np.full(self.size, np.nan)
        for row, cell in enumerate(dataset.table.columns[header]):
            wanted = prediction.units[row]
            if is_blank(cell) or wanted is None or prediction.status[row] == Status.INVALID.rank:
                continue
            context = Context(
                split_header(header)[1], self.cases[row].get(UNITS), dataset.table.decimal_mark
            )
            try:
                tested[row] = read_value(Input(TESTED, TESTED, wanted, above=0), cell, context)[0]
            except ColdspecError as error:
                message = error.message
                if "measures" in message:
                    other = (
                        "capacity, with 'loading'" if wanted.dimension == MOMENT else "M_bending"
                    )
                    message = (
                        f"'{result}' is {kind_of(wanted.dimension)}, and 'tested' is not. Name "
                        f"what was tested with --compare, such as {other}."
                    )
                raise ColdspecError(message, dataset.place(row)) from None
        return tested

    def refuse_if_all_bad(self, prediction: Prediction) -> None:
        if np.all(prediction.status == Status.INVALID.rank):
            reason = next(text for status, text in prediction.reasons if status == Status.INVALID)
            hint = " Give a key that every row shares with --set." * ("is missing" in reason)
            raise self._about_all(f"{reason}.{hint}", self.dataset.place(0))


def unit_of(prediction: Prediction) -> Unit:
    return next((unit for unit in prediction.units if unit is not None), PURE)
