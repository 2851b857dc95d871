"""One run of a plan on many members, and how each member stands to the limits at each step.

Many members have no value somewhere, so all of lint runs with NumPy's warnings off.
"""

from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from coldspec.compute.kernels import CONDITIONS
from coldspec.compute.terms import Term
from coldspec.evaluation.plan import Plan
from coldspec.evaluation.steps import Condition, PlannedFormula, Step, Use
from coldspec.language.arithmetic import work_out
from coldspec.language.tree import INEQUALITIES, Literal, Node, Operation, comparisons
from coldspec.mechanics.section import Section
from coldspec.rulebook.model import MECHANICS, Provision
from coldspec.rulebook.standing import Status
from coldspec.workbench.algebra.sampling import Columns

Rows = NDArray[np.intp]

# A member is within every limit; past some, but within REACH times each; or of no interest.
WITHIN, PAST, IGNORED = map(np.int8, range(3))
REACH = 3


def is_number(step: Step) -> bool:
    if isinstance(step.value, Term):
        return step.value.operation not in CONDITIONS and not _is_choice_of_truths(step.value)
    return isinstance(step.value, float)


def _is_choice_of_truths(term: Term) -> bool:
    chosen = term.operands[1] if term.operation == "where" else None
    return isinstance(chosen, Term) and (
        chosen.operation in CONDITIONS or _is_choice_of_truths(chosen)
    )


def provision_of(step: Step) -> Provision:
    assert isinstance(step.origin, Provision)
    return step.origin


def is_rule(provision: Provision) -> bool:
    """Geometry and statics are none, unless amended: they only pass on what a rule has done."""
    return provision.clause != MECHANICS or provision.amended


def parts_of(step: Step) -> list[Use]:
    """The provisions that give a step a number, be it by way of a section."""
    found: list[Use] = []
    waiting, seen = [step], {step}
    while waiting:
        for use in waiting.pop().uses:
            if isinstance(use.step.value, Section) and use.step not in seen:
                seen.add(use.step)
                waiting.append(use.step)
            elif isinstance(use.step.origin, Provision) and is_number(use.step):
                found.append(use)
    return found


class Survey:
    def __init__(self, plan: Plan, columns: Columns) -> None:
        self.plan = plan
        self.columns = columns
        self.size = len(next(iter(columns.values())))
        self._values = plan.run(columns, record=True).values
        self.steps = [step for step in plan.steps if isinstance(step.origin, Provision)]

    def __getitem__(self, value: Any) -> NDArray[Any]:
        """A term's value, or a plain one, for every member."""
        found = self._values[value]
        return found if np.size(found) == self.size > 1 else np.broadcast_to(found, self.size)

    def member(self, row: int) -> dict[str, float]:
        return {name: float(sizes[row]) for name, sizes in self.columns.items()}

    def operands(self, worked: PlannedFormula) -> dict[Node, Any]:
        return {node: self._values[value] for node, value in worked.operands.items()}

    def sides(self, worked: PlannedFormula, comparison: Operation) -> list[NDArray[Any]]:
        operands = self.operands(worked)
        return [self[work_out(side, operands)] for side in comparison.operands]

    def case_taken(self, step: Step) -> NDArray[np.intp]:
        """The position of the case that each member takes, or -1."""
        taken = np.full(self.size, -1)
        for position, branch in enumerate(step.branches):
            taken[self[branch.taken]] = position
        return taken

    def limit_level(self, step: Step) -> NDArray[np.int8]:
        """The best limit level of any result that rests on the step, if that result has a value."""
        return self[self._with_a_value.get(step, IGNORED)]

    def limit_level_if_sound(self, step: Step) -> NDArray[np.int8]:
        """The same, were it not for gaps and for numbers that are not positive."""
        return self[self._by_limits_alone.get(step, IGNORED)]

    @cached_property
    def _with_a_value(self) -> dict[Step, Any]:
        return self._limit_levels(strict=True)

    @cached_property
    def _by_limits_alone(self) -> dict[Step, Any]:
        return self._limit_levels(strict=False)

    def _limit_levels(self, *, strict: bool) -> dict[Step, Any]:
        # The engine's own faults will not do: it drops a broken limit where there is no value.
        values, worst = self._values, dict[Step, Any]()
        for step in self.plan.steps:
            level: Any = WITHIN
            for used, guard in step.uses:
                if worst[used] is not WITHIN:
                    level = np.maximum(level, worst[used] * values[guard])
            for check in step.checks:
                if check.broken is not False and np.any(values[check.broken]):
                    level = np.maximum(level, values[check.broken] * self._cost(check, strict))
            worst[step] = level
        best: dict[Step, Any] = {
            step: np.where(values[step.present], worst[step], IGNORED)
            for step in self.plan.results.values()
        }
        for step in reversed(self.plan.steps):
            for used, guard in step.uses:
                level = best[step]
                if guard is not True:
                    level = np.where(values[guard], level, IGNORED)
                best[used] = np.minimum(best[used], level) if used in best else level
        return best

    def _cost(self, check: Condition, strict: bool) -> Any:
        """The limit level of a member that breaks a check."""
        if check.worked is None:
            return IGNORED if strict or check.status != Status.OUTSIDE else WITHIN
        worked = check.worked
        root = worked.formula.expression.root
        if check.status == Status.OUTSIDE and _guards_a_sign(root) and not strict:
            return WITHIN
        near = check.status == Status.EXTRAPOLATED and any(comparisons(root, INEQUALITIES))
        operands, is_spoilt = self.operands(worked), np.False_
        for comparison in comparisons(root, INEQUALITIES):
            left, right = self.sides(worked, comparison)
            is_spoilt = is_spoilt | np.isnan(left - right)
            is_in_reach = abs(np.log(left / right)) <= np.log(REACH)
            near = near & (work_out(comparison, operands) | is_in_reach)
        level = np.where(near, PAST, IGNORED)
        return np.where(is_spoilt, IGNORED if strict else WITHIN, level)


def _guards_a_sign(condition: Node) -> bool:
    """Whether a requirement only keeps a number positive, and so states no range of the rule."""
    match condition:
        case Operation(">", (_, Literal(0))):
            return True
    return False
