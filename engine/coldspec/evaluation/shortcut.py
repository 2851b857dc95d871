"""A shorter program for the usual rows of a long table.

A plan provides for every case of every provision, and a real table uses few of them. A sample
shows which conditions nearly always come out one way. The shortcut assumes that they do, drops
the work that then has no effect, and tests its assumptions on every row. A row that meets them
gets the plan's own answer to the last bit. The others must go through the whole plan.
"""

import math
from collections import Counter
from collections.abc import Iterable, Mapping
from functools import reduce
from typing import Any, NamedTuple

import numpy as np

from coldspec.compute.program import Calculator, RootSearch, Values, kernel_of, reached, root_term
from coldspec.compute.terms import Graph, Term, Truth, both, either, is_finite, negate, where
from coldspec.evaluation.plan import Plan, Run
from coldspec.evaluation.status import conditions_of, find_faults
from coldspec.evaluation.steps import Step

# The share of a sample's rows that may break an assumption.
_RARE = 0.01
# For each operation, the constant that leaves the other operand as it is.
_NEUTRAL = {"+": 0, "*": 1, "min": math.inf, "max": -math.inf, "and": True, "or": False}


class _Pruned(NamedTuple):
    """A value, which is right in the rows where its assumptions hold.

    Each assumption is a condition, with the share of the sample that broke it.
    """

    value: Any
    assumptions: Mapping[Truth, float]

    def risk(self) -> float:
        return sum(self.assumptions.values())


class Shortcut:
    """For blocks of at most `rows` like the `sample`. A column of one item holds for them all."""

    def __init__(self, plan: Plan, sample: Mapping[str, Any], rows: int) -> None:
        everything = [*plan.answers, *conditions_of(plan.steps)]
        pruner = _Pruner(_survey(everything, sample), sample)
        pruner.prune(everything)
        self._steps, conditions = _steps_at_fault(plan, pruner)
        pruned = {term: pruner[term] for term in (*plan.answers, *conditions) if type(term) is Term}
        self._stand_ins = {term: found.value for term, found in pruned.items()}
        self._usual = _all(_joined(pruned.values()))
        self._calculator = Calculator([*self._stand_ins.values(), self._usual], rows)

    def run(self, columns: Mapping[str, Any]) -> tuple[Run, Any]:
        """The run, and for each row whether the run holds for it."""
        computed = self._calculator.run(columns)
        values = Values({term: computed[short] for term, short in self._stand_ins.items()})
        return Run(values, find_faults(self._steps, values)), computed[self._usual]


def _survey(wanted: Iterable[Any], sample: Mapping[str, Any]) -> dict[Term, float]:
    """For each condition, the share of rows in which it holds; in a solve, over all the passes."""
    held: Counter[Term] = Counter()
    seen: Counter[Term] = Counter()

    def count(condition: Term, column: Any) -> None:
        held[condition] += int(np.count_nonzero(column))
        seen[condition] += np.size(column)

    Calculator(wanted, watcher=count).run(sample)
    return {condition: held[condition] / rows for condition, rows in seen.items()}


def _steps_at_fault(plan: Plan, pruner: "_Pruner") -> tuple[list[Step], list[Truth]]:
    """The steps that can have a fault in a usual row, and the conditions that settle this."""
    needed = set(plan.results.values())
    conditions: list[Truth] = []
    for step in reversed(plan.steps):
        if step in needed:
            conditions += [check.broken for check in step.checks]
            for used, guard in step.uses:
                if pruner[guard].value is False:
                    conditions.append(guard)
                else:
                    needed.add(used)
    at_fault: dict[Step, None] = {}
    for step in filter(needed.__contains__, plan.steps):
        guards = [guard for used, guard in step.uses if used in at_fault]
        conditions += guards
        causes = (*guards, *(check.broken for check in step.checks))
        if any(pruner[cause].value is not False for cause in causes):
            at_fault[step] = None
    return list(at_fault), conditions


class _Pruner:
    """Copies terms to a graph of its own, less what the assumptions make needless."""

    def __init__(self, shares: Mapping[Term, float], sample: Mapping[str, Any]) -> None:
        self._shares = shares
        self._sample = sample
        self._graph = Graph()
        self._done: dict[Term, _Pruned] = {}

    def __getitem__(self, value: Any) -> _Pruned:
        return self._done[value] if type(value) is Term else _Pruned(value, {})

    def prune(self, outputs: Iterable[Any]) -> None:
        for term in reached(outputs, self._done.__contains__):
            if term not in self._done:
                self._done[term] = self._assumed(term, self._copy(term))

    def _assumed(self, term: Term, copy: _Pruned) -> _Pruned:
        share = self._shares.get(term)
        if share is None or type(copy.value) is not Term or _RARE < share < 1 - _RARE:
            return copy
        if share > _RARE:
            return _Pruned(True, {**copy.assumptions, copy.value: 1 - share})
        return _Pruned(False, {**copy.assumptions, negate(copy.value): share})

    def _copy(self, term: Term) -> _Pruned:
        operation = term.operation
        parts = [self[operand] for operand in term.operands]
        if operation == "column":
            cells = self._sample[term.detail]
            return _Pruned(self._graph.column(term.detail) if cells.size > 1 else cells.item(), {})
        if operation == "unknown":
            return _Pruned(self._graph.unknown(*term.detail), {})
        if operation == "root":
            return self._root(term.detail, parts[:3])
        if operation == "where" and type(parts[0].value) is not Term:
            taken = parts[1] if parts[0].value else parts[2]
            return _Pruned(taken.value, _joined([parts[0], taken]))
        if operation in ("and", "or"):
            deciding = [part for part in reversed(parts) if part.value is (operation == "or")]
            if deciding:
                safest: _Pruned = min(deciding, key=_Pruned.risk)
                return safest
        return self._worked(term, [part.value for part in parts], _joined(parts))

    def _worked(self, term: Term, operands: list[Any], assumptions: dict[Truth, float]) -> _Pruned:
        """Only identities that are exact may serve here, or a row's answer would vary."""
        operation = term.operation
        if not any(type(operand) is Term for operand in operands):
            with np.errstate(all="ignore"):
                return _Pruned(kernel_of(term)(*map(np.atleast_1d, operands)).item(), assumptions)
        for one, other in (operands, operands[::-1]) if len(operands) == 2 else ():
            if one == _NEUTRAL.get(operation) or (operation == "-" and one == operands[1] == 0):
                return _Pruned(other, assumptions)
            if (operation == "*" and one == 0) or (operation == "-" and one is other):
                return _Pruned(0.0, assumptions | {is_finite(other): 0})
        return _Pruned(self._graph.term(operation, tuple(operands), term.detail), assumptions)

    def _root(self, search: RootSearch, bounds: list[_Pruned]) -> _Pruned:
        """A trial value that breaks an assumption ends the search, and its row is not usual."""
        self.prune([search.unknown, search.residual])
        unknown, residual = self[search.unknown].value, self[search.residual]
        assumptions = _joined([*bounds, residual])
        at_each_trial = {
            condition: assumptions.pop(condition)
            for condition in list(assumptions)
            if isinstance(condition, Term) and condition.unknowns & unknown.unknowns
        }
        guarded = where(_all(at_each_trial), residual.value, math.nan)
        hasty = RootSearch(unknown, guarded, search.safe, search.zero, exhaustive=False)
        root = root_term(hasty, [bound.value for bound in bounds])
        return _Pruned(root, assumptions | {is_finite(root): 0})


def _joined(parts: Iterable[_Pruned]) -> dict[Truth, float]:
    assumptions: dict[Truth, float] = {}
    for part in parts:
        assumptions.update(part.assumptions)
    return assumptions


def _all(conditions: Iterable[Truth]) -> Truth:
    """Whether all hold. Those that are negated are gathered first, and negated once."""
    held: list[Truth] = [True]
    denied: list[Truth] = [False]
    for condition in conditions:
        if isinstance(condition, Term) and condition.operation == "not":
            denied.append(negate(condition))
        else:
            held.append(condition)
    return both(reduce(both, held), negate(reduce(either, denied)))
