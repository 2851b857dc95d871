"""What became of each step of a plan in a single case."""

import math
from collections.abc import Hashable, Iterator, Sequence
from functools import cached_property, partial
from typing import Any, NamedTuple

import numpy as np

from coldspec.compute.kernels import CONDITIONS
from coldspec.compute.terms import Term
from coldspec.evaluation.breaches import problems_of
from coldspec.evaluation.operand_units import operand_units
from coldspec.evaluation.plan import Plan, Run
from coldspec.evaluation.steps import Branch, Condition, PlannedFormula, Step
from coldspec.grouping import gathered
from coldspec.language.arithmetic import TOLERANCE
from coldspec.language.printing import Plain
from coldspec.language.tree import Call, Name, Node, operands, walk
from coldspec.language.vocabulary import SECTION_FUNCTIONS
from coldspec.mechanics.section import Section
from coldspec.rulebook.model import MECHANICS, Extreme, Formula, Input, Provision
from coldspec.rulebook.standing import Grade, Problem, Status, weakest
from coldspec.trace.record import FormulaValues

# Geometry leaves crumbs, such as 3e-17 in for the depth of the top face.
ZERO_NOISE = 1e-13


class Position(NamedTuple):
    """Where a step is read: aside from the headlines or not, and within which solves.

    The steps that it was the first to need start at the index `start` of the reading order.
    """

    is_aside: bool
    solves: tuple[Step, ...]
    start: int


def _is_truth(value: object) -> bool:
    return isinstance(value, bool) or (type(value) is Term and value.operation in CONDITIONS)


def key_of(step: Step) -> Hashable:
    """A provision met again with the same numbers has the same key, and is shown once."""
    if isinstance(step.origin, Input):
        return step.name
    value = step.value
    return value.sums if isinstance(value, Section) else (step.origin, step.present, value)


class Outcome:
    def __init__(self, plan: Plan, run: Run, extrapolate: bool, system: str) -> None:
        self.plan = plan
        self._system = system
        self.faults = run.faults
        self._run = run
        self._extrapolate = extrapolate

    def plain(self, value: Any) -> Any:
        if type(value) is Term:
            value = np.asarray(self._run.values[value]).item()
        return 0.0 if isinstance(value, float) and abs(value) < ZERO_NOISE else value

    def used(self, step: Step) -> Iterator[Step]:
        return (used for used, guard in step.uses if self.plain(guard))

    def status(self, step: Step) -> Status:
        if step not in self.faults:
            return Status.OK
        return list(Status)[int(np.max(self._run.status(step, self._extrapolate)))]

    def taken(self, step: Step) -> Branch | None:
        return next((branch for branch in step.branches if self.plain(branch.taken)), None)

    def value(self, step: Step, unit_size: float) -> Plain:
        held = step.value.area if isinstance(step.value, Section) else step.value
        value: Plain = self.plain(held)
        return value if isinstance(value, bool | str) else value / unit_size

    def winner(self, step: Step) -> Step | None:
        """The candidate that sets a least or a greatest. A tie goes to the first."""
        sets_it = partial(math.isclose, self.plain(step.value), rel_tol=TOLERANCE)
        present = (each for each in step.candidates if self.plain(each.present))
        return next((each for each in present if sets_it(self.plain(each.value))), None)

    def own_grade(self, step: Step) -> Grade | None:
        if not isinstance(step.origin, Provision):
            return None
        taken = self.taken(step)
        return weakest(step.origin.evidence, taken.case.evidence if taken else None)

    @cached_property
    def reading_order(self) -> dict[Step, Position]:
        """The steps that this case used, each after those that it needs; the section is first."""
        order = self._ordered(self.plan.headlines)
        sections = (s for s, at in order.items() if isinstance(s.value, Section) and not at.solves)
        first = next(sections, None)
        if first is None or order[first].is_aside or order[first].start == 0:
            return order
        return self._ordered([first, *self.plan.headlines])

    def _ordered(self, headlines: Sequence[Step]) -> dict[Step, Position]:
        order: dict[Step, Position] = {}
        seen: set[Step] = set()

        def visit(step: Step, is_aside: bool, solves: tuple[Step, ...]) -> None:
            if step in seen:
                return
            seen.add(step)
            position = Position(is_aside, solves, len(order))
            # A solve stands before the steps that read its converged value.
            for index, (used, guard) in enumerate(step.uses):
                if step.bracket and index >= step.uses_to_bracket:
                    order.setdefault(step, position)
                    solves = (*position.solves, step)
                if self.plain(guard):
                    visit(used, is_aside, solves)
            order.setdefault(step, position)

        for step in headlines:
            visit(step, False, ())
        for step in self.plan.results.values():
            visit(step, True, ())
        return order

    def is_glue(self, step: Step) -> bool:
        """Whether a step only passes a value on, and so has nothing to show."""
        provision = step.origin
        if not isinstance(provision, Provision) or step.present is False:
            return True
        if provision.clause != MECHANICS or step in self.plan.results.values():
            return False
        if any(
            check.status == Status.EXTRAPOLATED or check in self.faults.get(step, ())
            for check in step.checks
        ):
            return False
        if not self.plain(step.present) or (step.flat and _is_truth(step.value)):
            return True
        if step.present is not True or any(type(branch.taken) is Term for branch in step.branches):
            return False
        return isinstance(step.value, bool | str) or self.passed_on(step) is not None

    def passed_on(self, step: Step) -> Step | str | None:
        """The step, or else the supplied name, whose value a step merely repeats."""
        taken = self.taken(step)
        if taken and isinstance(taken.case.body, Extreme) and len(step.candidates) == 1:
            return step.candidates[0]
        if not (taken and taken.body and isinstance(taken.case.body, Formula)) or step.bracket:
            return None
        root = taken.body.formula.expression.root
        return taken.body.sources.get(root) or (root.name if isinstance(root, Name) else None)

    def shown_for(self, step: Step) -> Step:
        """The step that a reader sees in this one's place."""
        source = self.passed_on(step) if self.is_glue(step) else None
        if isinstance(source, str):
            source = self._giver(source, step.value)
        return self.shown_for(source) if source and source is not step else step

    def symbol(self, step: Step) -> str:
        source = self.passed_on(step) if self.is_glue(step) else None
        if isinstance(source, Step) and isinstance(source.origin, Provision):
            return self.symbol(source)
        return step.origin.symbol or step.origin.name

    @cached_property
    def _givers(self) -> dict[Term, list[Step]]:
        return gathered((s.value, s) for s in self.reading_order if type(s.value) is Term)

    def _giver(self, name: str, value: object) -> Step | None:
        """The step behind a name that a caller supplied. Equal terms are one object."""
        steps = self._givers.get(value, []) if type(value) is Term else []
        shown = [s for s in steps if isinstance(s.origin, Input) or not self.is_glue(s)]
        return next((s for s in shown if s.name == name), shown[0] if shown else None)

    def working(self, worked: PlannedFormula) -> FormulaValues:
        book = self.plan.book
        values: dict[Node, Plain] = {}
        symbols: dict[Node, str] = {}
        sources: dict[Node, Hashable] = {}
        for node in operands(worked.formula.expression.root):
            value = self.plain(worked.operands.get(node))
            if isinstance(value, float | int | str):
                values[node] = value
            if isinstance(node, Call) and node.name in SECTION_FUNCTIONS:
                section = next((worked.sources[n] for n in walk(node) if n in worked.sources), None)
                sources |= {node: key_of(section)} if section else {}
                continue
            step = worked.sources.get(node)
            giver = step or self._giver(node.name, worked.operands.get(node))
            entry = book.inputs.get(node.name) or book.provisions.get(node.name)
            if step and (node.name != "base" or self.is_glue(step)):
                symbols[node] = self.symbol(step)
            elif entry and entry.symbol:
                symbols[node] = entry.symbol
            elif giver and isinstance(entry, Provision) and giver.origin.symbol:
                symbols[node] = giver.origin.symbol
            if giver:
                sources[node] = key_of(self.shown_for(giver))
        units = partial(operand_units, book, worked)
        return FormulaValues(worked.formula.expression, values, symbols, sources, units)

    def problem(self, check: Condition) -> Problem:
        return problems_of(check, self.plan.book, self._run.values, self._system)[0][0]
