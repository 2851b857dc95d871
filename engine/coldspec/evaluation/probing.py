"""Plans a probe: the rules again, with a factor on each value that is not confirmed."""

from collections.abc import Mapping, Sequence
from typing import Any

from coldspec.compute.kernels import CONDITIONS
from coldspec.compute.terms import Term, Truth, both, compare, either, some, where
from coldspec.errors import ColdspecError
from coldspec.evaluation.formulas import StepBuilder, as_truth
from coldspec.evaluation.plan import Plan
from coldspec.evaluation.planner import Planner
from coldspec.evaluation.probe import Headline, Probe, column_for
from coldspec.evaluation.scope import Scope
from coldspec.evaluation.steps import Step, in_order
from coldspec.rulebook.model import Input, Provision
from coldspec.rulebook.standing import Grade, Status, weakest


def probe_of(plan: Plan, settings: Mapping[str, Any]) -> Probe:
    """For the headlines of a plan, which was made for these `settings`."""
    try:
        return _planned(_ErringPlanner(plan, settings, fixed_tests=True), plan)
    except ColdspecError:  # a test that the case's choices settle selects a section
        return _planned(_ErringPlanner(plan, settings, fixed_tests=False), plan)


class _ErringPlanner(Planner):
    """A number is multiplied by its factor. A test fails with one below 1, and holds above."""

    def __init__(self, plan: Plan, settings: Mapping[str, Any], *, fixed_tests: bool) -> None:
        self.rules: set[str] = set()
        self._fixed_tests = fixed_tests
        stand_ins = {s.name: s.origin for s in plan.steps if isinstance(s.origin, Input)}
        super().__init__(plan.book, {**plan.book.inputs, **stand_ins}, settings)

    def _provision(self, draft: StepBuilder, provision: Provision, scope: Scope) -> None:
        super()._provision(draft, provision, scope)
        step, value = draft.step, draft.step.value
        can_err = isinstance(value, Term | float) or (isinstance(value, bool) and self._fixed_tests)
        if not can_err or step.name != provision.name or (is_weak := _is_weak(step)) is False:
            return
        self.rules.add(step.name)
        factor = where(is_weak, self._graph.column(column_for(step.name)), 1.0)
        if _is_test(value):
            stands = both(compare(">=", factor, 1.0), as_truth(value))
            step.value = either(compare(">", factor, 1.0), stands)
        else:
            step.value = factor * value


def _is_test(value: object) -> bool:
    if type(value) is not Term:
        return isinstance(value, bool)
    if value.operation == "where":
        return any(map(_is_test, value.operands[1:]))
    return value.operation in CONDITIONS


def _is_weak(step: Step) -> Truth:
    """Where the case that it takes is not confirmed, or that of the version which it calls."""
    assert isinstance(step.origin, Provision)
    origin = step.origin
    own = (
        branch.taken
        for branch in step.branches
        if weakest(origin.evidence, branch.case.evidence) not in (None, Grade.CONFIRMED)
    )
    bases = (both(guard, _is_weak(used)) for used, guard in step.uses if used.origin is origin.base)
    return some([*own, *bases])


def _planned(planner: _ErringPlanner, plan: Plan) -> Probe:
    results = [planner.result(step.name) for step in plan.headlines]
    steps = in_order(results)
    fails, is_outside = _broken(steps, limits=False), _broken(steps, limits=True)
    headlines = {
        step.name: Headline(step.value, fails[step], is_outside[step])
        for step in results
        if isinstance(step.value, Term | float)
    }
    return Probe(headlines, planner.rules)


def _broken(steps: Sequence[Step], *, limits: bool) -> dict[Step, Truth]:
    """Where each step rests on a broken limit, or else on any other broken check."""
    found: dict[Step, Truth] = {}
    for step in steps:
        own = (c.broken for c in step.checks if (c.status == Status.EXTRAPOLATED) == limits)
        found[step] = some([*own, *(both(guard, found[used]) for used, guard in step.uses)])
    return found
