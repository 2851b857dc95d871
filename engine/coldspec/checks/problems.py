"""What is wrong with each row of a table, or worth saying of it."""

import numpy as np
from numpy.typing import NDArray

from coldspec.cases.columns import grouped
from coldspec.compute.program import Calculator
from coldspec.evaluation.blocks import Numbers, Rows, cells_of
from coldspec.evaluation.breaches import problem_of, problems_of
from coldspec.evaluation.steps import Condition
from coldspec.grouping import gathered
from coldspec.rulebook.model import Rulebook
from coldspec.rulebook.standing import Problem, worth_telling

Codes = NDArray[np.int32]


class RowProblems:
    """Each row has the code of a list of problems, since few lists are distinct."""

    def __init__(self, size: int, numbers: Numbers, system: str) -> None:
        self._numbers, self._system = numbers, system
        self._lists: list[tuple[Problem, ...]] = [()]
        self._codes: dict[tuple[Problem, ...], int] = {(): 0}
        self._told = np.zeros(size, dtype=np.int32)
        self._breaches: dict[Condition, tuple[Rulebook, list[Rows]]] = {}
        self._worded: Codes | None = None

    def clear(self, index: Rows | slice) -> None:
        self._told[index], self._worded = 0, None

    def tell(self, rows: Rows, problem: Problem) -> None:
        earlier, self._worded = self._told[rows], None
        if rows.size and earlier.min() == earlier.max():
            self._told[rows] = self._code_of((*self._lists[earlier[0]], problem))
        elif rows.size:
            codes, which = np.unique(earlier, return_inverse=True)
            later = [self._code_of((*self._lists[code], problem)) for code in codes]
            self._told[rows] = np.take(later, which)

    def tell_broken(self, rows: Rows, book: Rulebook, check: Condition) -> None:
        self.tell(rows, problem_of(check))
        if check.worked and rows.size:
            self._breaches.setdefault(check, (book, []))[1].append(rows)

    def _code_of(self, problems: tuple[Problem, ...]) -> int:
        problems = tuple(dict.fromkeys(problems))
        if problems not in self._codes:
            self._codes[problems] = len(self._lists)
            self._lists.append(problems)
        return self._codes[problems]

    def rows_by_problem(self, *, everything: bool) -> dict[Problem, Rows]:
        rows = np.flatnonzero(self._told)
        groups = sorted(grouped(rows, self._told[rows]), key=lambda group: group[0])
        lists = self._lists if everything else list(map(worth_telling, self._lists))
        found = gathered((each, group) for group in groups for each in lists[self._told[group[0]]])
        return {problem: np.sort(np.concatenate(groups)) for problem, groups in found.items()}

    @property
    def codes(self) -> Codes:
        """For the messages. A row's own numbers are worked only now, and only where it failed."""
        if self._worded is None:
            self._worded = self._told.copy()
            for check, (book, parts) in self._breaches.items():
                self._put_numbers_in(self._worded, np.concatenate(parts), book, check)
        return self._worded

    def _put_numbers_in(self, codes: Codes, rows: Rows, book: Rulebook, check: Condition) -> None:
        assert check.worked
        values = Calculator(check.worked.operands.values()).run(cells_of(self._numbers, rows))
        general, (own, which) = problem_of(check), problems_of(check, book, values, self._system)
        pairs, inverse = np.unique(codes[rows].astype(np.int64) * len(own) + which, False, True)
        later = [
            self._code_of(tuple(own[index] if p == general else p for p in self._lists[code]))
            for code, index in (divmod(pair, len(own)) for pair in pairs.tolist())
        ]
        codes[rows] = np.take(later, inverse)

    def text(self, code: int) -> str:
        return "; ".join(dict.fromkeys(p.message for p in worth_telling(self._lists[code])))

    def texts(self) -> list[str]:
        """The message of every code."""
        return list(map(self.text, range(len(self._lists))))
