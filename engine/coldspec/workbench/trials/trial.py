"""One edition set against one data set, and the quantities that can be asked of it by name."""

import re
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from coldspec.cases.column_keys import TESTED
from coldspec.cases.columns import read_column
from coldspec.cases.values import Context, Keys, plain_name, split_header
from coldspec.checks.tally import MOST_ERRORS, Tally
from coldspec.errors import ColdspecError, Place, at, suggestion
from coldspec.evaluation.plans import Plans
from coldspec.language.parser import parse
from coldspec.language.quantities import parse_quantity
from coldspec.language.tree import Call, Name, Node, operands
from coldspec.language.units import PURE, Dimension, Unit, usual_unit
from coldspec.rulebook.model import Input
from coldspec.rulebook.standing import Status
from coldspec.workbench.algebra.sampling import on_columns
from coldspec.workbench.trials.dataset import Dataset
from coldspec.workbench.trials.specimens import Specimens

_SIMPLE_TEST = re.compile(r"""\s*([^<>=!"']+?)\s*(<=|>=|==|!=|=|<|>)\s*([^<>=!"']*?)\s*""")
_WHERE = "--where"
_JOINED = re.compile(r"\b(and|or|not)\b")


class Trial:
    """`chosen` are the rows that `where` keeps, and `scored` those of them that have a ratio."""

    def __init__(
        self,
        plans: Plans,
        dataset: Dataset,
        changes: Mapping[str, Any],
        *,
        extrapolate: bool,
        where: Sequence[str] = (),
        compare: str | None = None,
    ) -> None:
        self.book, self.dataset, self.extrapolate = plans.book, dataset, extrapolate
        self.where = where
        self.result = compare or dataset.compare
        plans.check_names([self.result])
        self.specimens = Specimens(plans, dataset, changes)
        self.prediction = self.specimens.predict(self.result)
        self.specimens.refuse_if_all_bad(self.prediction)
        self.tested = self.specimens.tested(self.result, self.prediction)
        self.unit = usual_unit(self.prediction.dimension, self.specimens.system)
        answers, values = self.prediction.answers, self.prediction.values
        self.is_past = answers.ranks == Status.EXTRAPOLATED.rank
        self.governing = np.where(answers.governing == "", self.result, answers.governing)
        self.predicted = np.where((values > 0) & (extrapolate | ~self.is_past), values, np.nan)
        self.ratio = self.tested / self.predicted
        self.chosen = np.ones(self.specimens.size, dtype=bool)
        for condition in (*dataset.where, *where):
            with at(Place(_WHERE)):
                self.chosen &= self._holds(condition)
        if not self.chosen.any():
            raise ColdspecError(f"no specimen has {' and '.join(where)}. Loosen --where.")
        self.scored = self.chosen & np.isfinite(self.ratio)
        invalid = np.flatnonzero(self.chosen & (answers.ranks == Status.INVALID.rank)).tolist()
        self.errors = [f"{dataset.place(row)}: {answers.message(row)}." for row in invalid]

    def reasons(self, rows: NDArray[np.bool_]) -> dict[str, int]:
        """How many of these specimens each limit or gap touches. One may count more than once."""
        answers, counts = self.prediction.answers, {}
        for problem, touched in answers.problems(everything=True).items():
            if self.extrapolate:  # where there is no value, a waived limit is not the reason
                touched = touched[answers.ranks[touched] == problem.status.rank]
            if problem.status != Status.OK and (count := int(rows[touched].sum())):
                counts[problem.message] = count
        if count := int(np.sum(rows & np.isnan(self.tested) & np.isfinite(self.predicted))):
            counts["no tested value"] = count
        if count := int(np.sum(rows & (self.prediction.values <= 0))):
            counts[f"{self.result} is not positive"] = count
        return dict(sorted(counts.items(), key=lambda item: -item[1]))

    def quantity(self, text: str, option: str = _WHERE) -> tuple[NDArray[Any], str]:
        """A column, a name or an expression of names for every row; and its unit, if it has one."""
        with at(Place(option)):
            if self.dataset.header(text.strip()):
                return self._named(text.strip())
            root = parse(text, Place(option)).root
            if isinstance(root, Name):
                return self._named(root.name)
            return self._worked(root, text), ""

    def _worked(self, root: Node, text: str) -> NDArray[Any]:
        columns = {}
        for node in operands(root):
            if isinstance(node, Call):
                raise ColdspecError(f"'{text}' calls '{node.name}'. Use plain names.")
            if isinstance(node, Name):
                columns[node.name] = self._named(node.name)[0]
        try:
            return np.broadcast_to(on_columns(root, columns), self.specimens.size)
        except (TypeError, ValueError):
            message = f"'{text}' does arithmetic on words. Compare a word with == or !=."
            raise ColdspecError(message) from None

    def _named(self, name: str) -> tuple[NDArray[Any], str]:
        """Numbers are in the usual units of the table's system, so that any two may be divided."""
        specimens, book = self.specimens, self.book

        def shown(values: NDArray[Any], dimension: Dimension) -> tuple[NDArray[Any], str]:
            usual = usual_unit(dimension, specimens.system)
            return values / usual.size, usual.text

        own = {
            "ratio": (self.ratio, ""),
            TESTED: shown(self.tested, self.unit.dimension),
            "governing": (self.governing.astype(str), ""),
            "status": (self.prediction.answers.statuses.astype(str), ""),
        }
        header = self.dataset.header(name)
        entry = book.inputs.get(specimens.reader.given.get(header or "", name))
        if not (header or entry or name in book.provisions):
            entry = Keys(book.inputs).find(name)[0]
        if name in own and (header is None or name == TESTED):
            return own[name]
        if entry and isinstance(entry.value_type, Unit):
            values = specimens.numbers(entry.name)
            if entry.default and np.isnan(values).any():
                values = np.where(np.isnan(values), specimens.predict(entry.name).values, values)
            return shown(values, entry.value_type.dimension)
        if header:
            return self._column(header)
        if entry:
            return specimens.words(entry.name), ""
        if name in book.provisions:
            found = specimens.predict(name)
            return shown(found.values, found.dimension)
        known = [*(split_header(h)[0] for h in self.dataset.table.kept_headers), *own]
        cure = suggestion(name, [*known, *book.inputs], f"The table has: {', '.join(known)}.")
        raise ColdspecError(f"'{name}' is no column, input or provision. {cure}")

    def _column(self, header: str) -> tuple[NDArray[Any], str]:
        """One that is no input: numbers if every cell is a bare one, and otherwise words."""
        cells, mark = self.dataset.rows.cells[header], self.dataset.table.decimal_mark
        column = read_column(Input(header, "", PURE), cells, Context(decimal_mark=mark))
        if column.faults or column.numbers is None:
            return np.array(self.dataset.words(header)), ""
        return column.numbers, split_header(header)[1]

    def _holds(self, condition: str) -> NDArray[np.bool_]:
        """`steel = CRLC` and `Fy <= 550 MPa` are read as people write them; the rest is parsed."""
        simple = _SIMPLE_TEST.fullmatch(condition)
        if simple and not _JOINED.search(condition):
            subject, sign, other = simple.groups()
            sign = "==" if sign == "=" else sign
            values, unit = self.quantity(subject)
            if values.dtype.kind == "U" and sign in ("==", "!="):
                is_same = np.array([plain_name(word) == plain_name(other) for word in values])
                return is_same if sign == "==" else ~is_same
            if values.dtype.kind == "f":
                test = parse(f"left {sign} right", Place(_WHERE)).root
                bound = self._bound(other, unit)
                return np.asarray(on_columns(test, {"left": values, "right": bound}))
        holds = self._worked(parse(condition, Place(_WHERE)).root, condition)
        if holds.dtype.kind != "b":
            message = f"'{condition}' is not a condition. Write one such as 'Fy <= 80'."
            raise ColdspecError(message)
        return holds

    def _bound(self, text: str, unit: str) -> Any:
        try:
            number, stated = parse_quantity(text)
        except ColdspecError:
            values = self.quantity(text)[0]
            if values.dtype.kind != "f":
                raise ColdspecError(f"'{text}' is not a number. Give one.") from None
            return values
        if stated is None:
            return number
        wanted = parse_quantity(f"1 {unit}").unit
        if wanted is None or wanted.dimension != stated.dimension:
            cure = f"Give it in a unit like {unit}." if unit else "Leave its unit out."
            raise ColdspecError(f"'{text}' is not the same kind of quantity. {cure}")
        return number * stated.size / wanted.size


def tell_reading(trials: Sequence[Trial]) -> None:
    """Warn of what may have been misread. A shipped table has columns of its own, and no slips."""
    dataset, specimens = trials[0].dataset, trials[0].specimens
    if not dataset.title:
        specimens.reader.tell()
        tally = Tally(dataset.name)
        tally.add(specimens.cases, trials[0].prediction.answers, dataset.rows.lines)
        tally.tell()


def first_errors(trials: Sequence[Trial]) -> list[str]:
    return list(dict.fromkeys(error for trial in trials for error in trial.errors))[:MOST_ERRORS]
