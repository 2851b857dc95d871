"""How the rows of a table fared, counted a run of rows at a time."""

from collections import Counter
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from coldspec.cases.table import CaseTable
from coldspec.checks.answers import Answers
from coldspec.checks.verdict import fails
from coldspec.errors import Place, warn
from coldspec.evaluation.plan import UTILISATION
from coldspec.rulebook.standing import Status

MOST_ERRORS = 5


@dataclass
class Tally:
    """`errors` name the first bad rows. `doubts` has the first line and the count of each."""

    source: str
    statuses: Counter[Status] = field(default_factory=Counter)
    errors: list[str] = field(default_factory=list)
    doubts: dict[str, tuple[int, int]] = field(default_factory=dict)
    overloaded: int = 0

    def add(self, cases: CaseTable, answers: Answers, lines: NDArray[np.int64]) -> None:
        counts = np.bincount(answers.ranks, minlength=len(Status)).tolist()
        self.statuses += Counter(dict(zip(Status, counts, strict=True)))
        invalid = np.flatnonzero(answers.ranks == Status.INVALID.rank)
        for row in invalid[: MOST_ERRORS - len(self.errors)]:
            self.errors.append(f"{Place(self.source, lines[row])}: {answers.message(row)}.")
        for doubt, rows in cases.doubts.items():
            first, count = self.doubts.get(doubt, (lines[rows[0]], 0))
            self.doubts[doubt] = first, count + rows.size
        self.overloaded += int(np.count_nonzero(fails(answers.result(UTILISATION))))

    def tell(self) -> None:
        """Warn of the values that are questioned."""
        for doubt, (line, count) in self.doubts.items():
            more = f" and {count - 1:,} more" if count > 1 else ""
            warn(f"{Place(self.source, line)}{more}: {doubt}.")
