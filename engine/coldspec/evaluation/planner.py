"""Plans the steps of a rulebook for one kind of case: its choices, and which numbers it gives."""

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from coldspec.compute import terms
from coldspec.compute.program import RootSearch, root_term
from coldspec.compute.terms import Graph, Term, Truth, both, either, negate, where
from coldspec.errors import ColdspecError
from coldspec.evaluation.formulas import StepBuilder, as_truth
from coldspec.evaluation.scope import Binding, Scope, StepCache
from coldspec.evaluation.sections import SectionFunctions, draw
from coldspec.evaluation.steps import COLUMN, Branch, Condition, PlannedFormula, Step, Use, Value
from coldspec.language.units import PURE, Unit
from coldspec.language.vocabulary import FLAT_FACTS
from coldspec.mechanics.pattern import Pattern, size_name
from coldspec.mechanics.section import Section
from coldspec.rulebook.model import (
    MECHANICS,
    Body,
    Extreme,
    Formula,
    Input,
    Interpolation,
    Limit,
    NotCovered,
    Provision,
    Rulebook,
)
from coldspec.rulebook.standing import Status

# Calls that each make two more would double the steps at every level.
MOST_STEPS = 15_000


class Planner:
    """`settings` holds the inputs that are given. `inputs` may stand in for provisions too."""

    def __init__(
        self, book: Rulebook, inputs: Mapping[str, Input], settings: Mapping[str, Any]
    ) -> None:
        self.book = book
        self.memo = StepCache()
        self.sections = SectionFunctions()
        self._inputs = inputs
        self._settings = settings
        self._graph = Graph()
        self._steps = 0
        self._presences: dict[str, Step] = {}
        self._edition_checks: dict[tuple[int, Truth], Condition] = {}
        self._of_a_flat = self.memo.mask(FLAT_FACTS.keys() - {"t"})
        self.basis = self._basis()
        self._no_basis = None
        if self.basis and self.basis not in book.bases:
            message = (
                f"{book.lineage[0]} has no {self.basis} basis, only {' and '.join(book.bases)}"
            )
            self._no_basis = Condition(Status.NOT_COVERED, True, message)

    def _basis(self) -> str:
        value = self.named("basis", Scope({}))[0].value if "basis" in self._inputs else ""
        return value if isinstance(value, str) else ""

    def result(self, name: str) -> Step:
        step = self.named(name, Scope({}))[0]
        is_number = not isinstance(step.value, bool | str | Section)
        if is_number and not getattr(step.origin, "strength", False):
            broken = both(step.present, negate(terms.is_finite(_number(step.value))))
            step.checks.append(
                Condition(Status.OUTSIDE, broken, f"{name} does not come out finite")
            )
        return step

    def holds(self, name: str) -> Truth:
        step = self.named(name, Scope({}))[0]
        return both(step.present, as_truth(step.value))

    def is_given(self, name: str) -> bool | None:
        """Whether an input is given; None for a name that is not an input."""
        return name in self._settings if name in self._inputs else None

    def presence(self, name: str) -> Step:
        """The step that `has` uses, for an input that is given."""
        if name not in self._presences:
            self._presences[name] = replace(self.named(name, Scope({}))[0], is_presence=True)
        return self._presences[name]

    def named(self, name: str, scope: Scope) -> tuple[Step, int]:
        origin = self._inputs.get(name) or self.book.provisions.get(name) or Input(name, name, PURE)
        return self._planned(name, origin, scope)

    def replaced(self, provision: Provision, scope: Scope) -> tuple[Step, int]:
        assert provision.base
        return self._planned(f"{provision.name}.base", provision.base, scope)

    def _planned(self, name: str, origin: Provision | Input, scope: Scope) -> tuple[Step, int]:
        key = origin if isinstance(origin, Provision) else name
        if isinstance(origin, Provision) and origin.as_stated:
            scope = Scope({}, depth=scope.depth)
        if found := self.memo.find(key, scope):
            return found
        draft = StepBuilder(self, Step(name, origin))
        if isinstance(origin, Provision):
            self._count(origin)
            self._provision(draft, origin, scope)
        else:
            self._input(draft, origin, scope)
        step = draft.step
        settled = max(step.uses_to_apply, step.uses_to_bracket)
        if step.uses_that_count is not None:
            step.uses_that_count = settled + len(set(step.uses[settled : step.uses_that_count]))
        step.uses[settled:] = dict.fromkeys(step.uses[settled:])
        if draft.reads & self._of_a_flat:
            step.flat = scope.flat
        self.memo.keep(key, scope, step, draft.reads)
        return step, draft.reads

    def _count(self, provision: Provision) -> None:
        self._steps += 1
        if self._steps > MOST_STEPS:
            raise ColdspecError(
                f"the rules take over {MOST_STEPS:,} steps for one case, here in "
                f"'{provision.name}'. Make fewer calls with different arguments.",
                provision.place,
            )

    def _input(self, draft: StepBuilder, entry: Input, scope: Scope) -> None:
        step = draft.step
        step.unit = entry.value_type if isinstance(entry.value_type, Unit) else PURE
        if entry.name in self._settings:
            step.value = setting = self._settings[entry.name]
            if setting is COLUMN:
                least = entry.at_least if entry.above is None else entry.above
                unsigned = least is not None and least >= 0
                step.value = self._graph.column(entry.name, unsigned=unsigned)
            elif isinstance(setting, Pattern):
                step.value = setting.sized(
                    lambda at: self._graph.column(size_name(entry.name, at), unsigned=True)
                )
        elif entry.default:
            step.is_default = True
            step.value = _scaled(draft.work(entry.default, scope).value, step.unit)
        else:
            message = f"'{entry.name}' is missing. Give the {entry.title}"
            missing = Condition(Status.INVALID, True, message, key=entry.name, is_missing=True)
            step.checks.append(missing)

    def _provision(self, draft: StepBuilder, provision: Provision, scope: Scope) -> None:
        step = draft.step
        step.unit = provision.unit or PURE
        if provision.applies:
            step.applies = draft.work(provision.applies, scope)
            step.present = as_truth(step.applies.value)
            step.uses_to_apply = len(step.uses)
            if step.present is False:
                return
        if self._no_basis and provision.clause != MECHANICS:
            step.checks.append(self._no_basis)
            return
        if provision.solve:
            self._solve(draft, provision, scope)
        else:
            step.value = self._cases(draft, provision, scope)
        own = {provision.name: Binding(step.value)}
        draft.inside(
            self.memo.mask(own), lambda: self._conditions(draft, provision, scope.binding(own))
        )
        step.checks += draft.flaws  # last, since a shape's own `requires` names the size at fault
        if provision.unit is None and step.candidates:
            step.unit = step.candidates[0].unit

    def _cases(self, draft: StepBuilder, provision: Provision, scope: Scope) -> Value:
        step = draft.step
        outcomes: list[tuple[Truth, Value]] = []
        reached = step.present
        for case in provision.cases:
            when = draft.work(case.when, scope, reached) if case.when else None
            holds = as_truth(when.value) if when else True
            taken, body = both(reached, holds), None
            if taken is not False:
                value, body = self._body(draft, provision, case.body, scope, taken)
                outcomes.append((holds, value))
            step.branches.append(Branch(case, reached, taken, when, body))
            reached = both(reached, negate(holds))
            if reached is False:
                break
        if reached is not False:
            message = f"no case of {provision.name} applies"
            step.checks.append(Condition(Status.OUTSIDE, reached, message, provision.clause))
        value = math.nan
        for holds, outcome in reversed(outcomes):
            if isinstance(holds, Term) and isinstance(outcome, Section | str):
                raise _not_a_choice(provision, "a case that gives a section or a word")
            value = where(holds, outcome, value)
        return value

    def _body(
        self, draft: StepBuilder, provision: Provision, body: Body, scope: Scope, taken: Truth
    ) -> tuple[Value, PlannedFormula | None]:
        step = draft.step
        if isinstance(body, Formula):
            worked = draft.work(body, scope, taken)
            if provision.unit is None:
                sources = worked.sources.values()
                step.candidates += [
                    c
                    for s in sources
                    for c in (s.candidates if s.origin is provision.base else [s])
                ]
            return _scaled(worked.value, step.unit), worked
        if isinstance(body, Extreme):
            return self._extreme(draft, provision, body, scope, taken), None
        if isinstance(body, Interpolation):
            worked = draft.work(body.argument, scope, taken)
            step.checks += self._checks(draft, body.span, provision.clause, scope, taken)
            return _scaled(terms.interpolate(_number(worked.value), body.rows), step.unit), worked
        if isinstance(body, NotCovered):
            step.checks.append(Condition(Status.NOT_COVERED, taken, body.reason))
            return math.nan, None

        def holds(when: Formula | None) -> bool:
            truth = draft.truth(when, scope, taken)
            if isinstance(truth, Term):
                raise _not_a_choice(provision, "a part of an outline")
            return truth

        formed = draw(body, lambda formula: draft.work(formula, scope, taken).value, holds)
        return draft.accept(formed, taken, "shape"), None

    def _extreme(
        self, draft: StepBuilder, provision: Provision, body: Extreme, scope: Scope, taken: Truth
    ) -> Value:
        none = math.inf if body.function == "min" else -math.inf
        values: list[terms.Number] = []
        any_present: Truth = False
        for formula in body.candidates:
            draft.reads |= self.memo.bit(formula.text)
            if binding := scope.bindings.get(formula.text):
                origin = self._inputs.get(formula.text) or self.book.provisions[formula.text]
                candidate = Step(formula.text, origin, binding.value, uses=list(binding.uses))
                draft.step.uses.append(Use(candidate, taken))
            elif formula.text == "base":
                candidate = draft.use(self.replaced(provision, scope), taken)
            else:
                candidate = draft.use(self.named(formula.text, scope), taken)
            if candidate.present is not False:
                draft.step.candidates.append(candidate)
                values.append(where(candidate.present, candidate.value, none))
                any_present = either(any_present, candidate.present)
        message = f"none of the parts of {provision.name} applies"
        draft.step.checks.append(
            Condition(Status.NOT_COVERED, both(taken, negate(any_present)), message)
        )
        return terms.extreme(body.function, values or [math.nan])

    def _solve(self, draft: StepBuilder, provision: Provision, scope: Scope) -> None:
        step, solve = draft.step, provision.solve
        assert solve
        low, high, start = (
            _number(_scaled(draft.work(bound, scope, step.present).value, step.unit))
            if bound
            else None
            for bound in (solve.low, solve.high, solve.start)
        )
        assert low is not None and high is not None
        step.bracket, step.uses_to_bracket = (low, high), len(step.uses)
        unknown = self._graph.unknown(provision.name, scope.depth)
        trial_scope = scope.binding({provision.name: Binding(unknown)})._replace(
            depth=scope.depth + 1
        )
        trial = StepBuilder(self, Step(step.name, provision, unit=step.unit))
        value = _number(self._cases(trial, provision, trial_scope))
        bounds = (low, high, (low + high) / 2 if start is None else start)
        residual = value if solve.zero else value - unknown
        root = root_term(RootSearch(unknown, residual, solve.safe, solve.zero), bounds)
        # With no root, the steps beneath are worked at the start, so that they can say why.
        step.value = where(terms.is_finite(root), root, bounds[2])
        # The record and the limits are those of the converged state alone.
        own = {provision.name: Binding(step.value)}
        draft.inside(self.memo.mask(own), lambda: self._cases(draft, provision, scope.binding(own)))
        message = f"{provision.name} has no solution between {solve.low.text} and {solve.high.text}"
        unsolved = both(step.present, negate(terms.is_finite(root)))
        step.checks.append(Condition(Status.OUTSIDE, unsolved, message, provision.clause))

    def _conditions(self, draft: StepBuilder, provision: Provision, scope: Scope) -> None:
        step, clause = draft.step, provision.clause
        for limit in self.book.limits_on(provision):
            for check in self._checks(draft, limit, clause, scope, step.present):
                step.checks.append(
                    self._edition_checks.setdefault((id(limit), check.broken), check)
                )
        for limit in (*provision.limits, *provision.requires):
            step.checks += self._checks(draft, limit, clause, scope, step.present)
        if provision.strength:
            value = _number(step.value)
            sound = both(terms.compare(">", value, 0.0), terms.is_finite(value))
            message = f"{provision.name} comes out zero, negative or not finite"
            step.checks.append(
                Condition(Status.OUTSIDE, both(step.present, negate(sound)), message, clause)
            )
        step.uses_that_count = len(step.uses)
        for remark in provision.remarks:
            holds = both(step.present, draft.truth(remark.when, scope, step.present))
            if holds is not False:
                step.remarks.append((remark, holds))

    def _checks(
        self, draft: StepBuilder, limit: Limit, clause: str, scope: Scope, guard: Truth
    ) -> list[Condition]:
        applies = both(guard, draft.truth(limit.when, scope, guard))
        if applies is False:
            return []
        worked = draft.work(limit.condition, scope, applies)
        broken = both(applies, negate(as_truth(worked.value)))
        clause = limit.clause or clause
        return [
            Condition(
                limit.otherwise, broken, limit.message, clause, limit.key, limit, worked, applies
            )
        ]


def _number(value: Value) -> terms.Number:
    return value if isinstance(value, Term | float | int) else math.nan


def _scaled(value: Value, unit: Unit) -> Value:
    return value if unit.size == 1 else _number(value) * unit.size


def _not_a_choice(provision: Provision, what: str) -> ColdspecError:
    return ColdspecError(
        f"in '{provision.name}', {what} depends on a number. Let its 'when' test only choices "
        "and has(...).",
        provision.place,
    )
