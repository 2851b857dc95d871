"""The rows of a data set as cases of one rulebook, and what it predicts for them."""

from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from coldspec.cases.case import entries_of
from coldspec.cases.column_keys import TESTED, name_and_unit
from coldspec.cases.columns import Floats
from coldspec.cases.table import TypedColumn
from coldspec.cases.values import as_word, split_header
from coldspec.checks.answers import Answers
from coldspec.checks.batch import batch
from coldspec.errors import ColdspecError, DimensionError
from coldspec.evaluation.blocks import Rows
from coldspec.evaluation.plans import Plans
from coldspec.language.units import MOMENT, NUMBER, SYSTEMS, Dimension, Unit, kind_of
from coldspec.rulebook.model import Input
from coldspec.rulebook.standing import Status
from coldspec.tables.rows import RowReader
from coldspec.workbench.trials.dataset import Dataset


class Prediction(NamedTuple):
    """`values` are in the engine's units, and are given past the limits too.

    `units` has the specimens that the result is worked for, under its unit for them.
    """

    values: Floats
    answers: Answers
    units: list[tuple[Unit, Rows]]

    @property
    def dimension(self) -> Dimension:
        return next((unit.dimension for unit, _ in self.units), NUMBER)


class Specimens:
    """`changes` hold for every row, in place of its own values."""

    def __init__(self, plans: Plans, dataset: Dataset, changes: Mapping[str, Any]) -> None:
        self.plans, self.dataset, self.size = plans, dataset, dataset.rows.lines.size
        changed = entries_of(changes, plans.book.inputs, [])
        own = {key: value for key, value in dataset.inputs.items() if key not in changed}
        try:
            self.reader = RowReader(plans, dataset.table, {**own, **changes})
        except ColdspecError as error:
            raise self._about_all(error) from None
        self.cases = self.reader.read(dataset.rows)
        self.system = max(SYSTEMS, key=self.cases.systems.__getitem__)

    def _about_all(self, error: ColdspecError) -> ColdspecError:
        """A shipped data set cannot be at fault, so the cure is another edition."""
        dataset = self.dataset
        if dataset.edition_to_try and error.place and error.place.source == dataset.name:
            return ColdspecError(
                f"{self.plans.book.name} cannot work the specimens of '{dataset.name}'. "
                f"Try -e {dataset.edition_to_try}.\n{error.message}"
            )
        return error

    def numbers(self, name: str) -> Floats:
        return np.broadcast_to(self.cases.numbers.get(name, np.nan), self.size)

    def words(self, name: str) -> NDArray[np.str_]:
        column = self.cases.columns.get(name)
        return np.array([as_word(column and column.option_in(row)) for row in range(self.size)])

    def predict(self, result: str) -> Prediction:
        answers = batch(self.plans, self.cases, [result], extrapolate=True)
        values = answers.require(result, f"{result} does not apply to such a member")
        kinds = sorted(answers.kinds, key=lambda kind: kind.rows[0])
        units = [(plan.results[result].unit, rows) for plan, rows in kinds if plan.results]
        return Prediction(values, answers, units)

    def tested(self, result: str, prediction: Prediction) -> Floats:
        """In the engine's units, and NaN where a cell is empty or there is nothing to compare."""
        dataset, header = self.dataset, self.dataset.header(TESTED)
        assert header
        cells, mark = dataset.rows.cells[header], dataset.table.decimal_mark
        unit = split_header(dataset.table.keys.stated(header) or "")[1] or name_and_unit(header)[1]
        tested = np.full(self.size, np.nan)
        for wanted, rows in prediction.units:
            rows = rows[prediction.answers.ranks[rows] != Status.INVALID.rank]
            entry = Input(TESTED, TESTED, wanted, above=0)
            column = self.cases.read(TypedColumn(entry, cells, unit, "", mark))
            for fault in column.faults:
                if (bad := np.intersect1d(fault.rows, rows)).size:
                    is_unlike = fault.kind is DimensionError
                    message = _unlike(result, wanted) if is_unlike else f"{fault.message}."
                    raise ColdspecError(message, dataset.place(bad[0]))
            assert column.numbers is not None
            tested[rows] = column.numbers[rows]
        return tested

    def refuse_if_all_bad(self, prediction: Prediction) -> None:
        if np.all(prediction.answers.ranks == Status.INVALID.rank):
            problem = next(iter(prediction.answers.problems()))
            message = f"{problem.message}."
            if problem.key and problem.key not in self.cases.columns:
                message += " Give a key that every row shares with --set."
            raise self._about_all(ColdspecError(message, self.dataset.place(0)))


def _unlike(result: str, wanted: Unit) -> str:
    other = "capacity, with 'loading'" if wanted.dimension == MOMENT else "M_bending"
    return (
        f"'{result}' is {kind_of(wanted.dimension)}, and 'tested' is not. Name what was tested "
        f"with --compare, such as {other}."
    )
