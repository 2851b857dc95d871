"""What happens where one case gives way to another: a gap, or a step."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from coldspec.compute.terms import Term, Truth
from coldspec.evaluation.steps import PlannedFormula, Step
from coldspec.language.arithmetic import work_out
from coldspec.language.tree import (
    INEQUALITIES,
    Constant,
    Name,
    Node,
    Operation,
    comparisons,
    operands,
)
from coldspec.language.writing import written
from coldspec.rulebook.model import Provision
from coldspec.workbench.lint.crossings import Bracket, Crossing, search
from coldspec.workbench.lint.findings import GAP, STEP, Finding, percent, quantity
from coldspec.workbench.lint.survey import IGNORED, WITHIN, Survey, is_number, provision_of

LEAST_STEP = 1.0  # per cent; the rounding of a book's constants makes smaller ones


@dataclass(eq=False)
class Edge:
    """A comparison on which the case of `step` depends, or its truth if it is a condition."""

    step: Step
    worked: PlannedFormula
    comparison: Operation
    reached: Truth = True

    def search(self, survey: Survey) -> Bracket:
        left, right = survey.sides(self.worked, self.comparison)
        levels = np.where(survey[self.reached], survey.limit_level_if_sound(self.step), IGNORED)
        in_ratio = not np.any(((left <= 0) | (right <= 0)) & (levels < IGNORED))

        def margin(trial: Survey) -> NDArray[Any]:
            left, right = trial.sides(self.worked, self.comparison)
            if _is_fixed(self.comparison.operands[0]):  # as in 60 < N/t
                left, right = right, left
            return np.asarray(np.log(left / right) if in_ratio else left - right)

        return search(survey, margin, levels)

    def place(self) -> str:
        moving, bound = sorted(self.comparison.operands, key=_is_fixed)
        if not _is_fixed(bound):
            return f"{written(moving)} = {written(bound)}"
        unit = self.worked.formula.given.get(moving.name) if isinstance(moving, Name) else None
        return f"{written(moving)} = {quantity(work_out(bound, {}), unit, 6)}"


def _is_fixed(node: Node) -> bool:
    return all(isinstance(operand, Constant) for operand in operands(node))


def edges_of(survey: Survey) -> list[Edge]:
    """Those of every provision with cases, then those of conditions that no such one reads."""
    edges = [
        Edge(step, *found, branch.reached)
        for step in survey.steps
        if is_number(step)
        for branch in step.branches
        if branch.when
        for found in _comparisons(branch.when)
    ]
    seen = {(id(edge.worked), edge.comparison) for edge in edges}
    for step in survey.steps:
        workings = [step.applies] if is_number(step) else _workings(step)
        for worked in filter(None, workings):
            own = (Edge(step, worked, node) for node in _own_comparisons(worked))
            edges += [edge for edge in own if (id(worked), edge.comparison) not in seen]
    return edges


def _workings(step: Step) -> list[PlannedFormula | None]:
    return [worked for branch in step.branches for worked in (branch.when, branch.body)]


def _own_comparisons(worked: PlannedFormula) -> Iterator[Operation]:
    if isinstance(worked.value, Term):
        yield from comparisons(worked.formula.expression.root, INEQUALITIES)


def _comparisons(worked: PlannedFormula) -> Iterator[tuple[PlannedFormula, Operation]]:
    """Those of a condition, and of the named conditions that it reads."""
    yield from ((worked, node) for node in _own_comparisons(worked))
    for source in worked.sources.values():
        if isinstance(source.value, Term) and not is_number(source):
            for inner in filter(None, _workings(source)):
                yield from _comparisons(inner)


def steps_at(survey: Survey, edge: Edge, crossing: Crossing) -> Iterator[tuple[Finding, int]]:
    """The greatest step at an edge within the limits, and the greatest past them."""
    step, (below, at, above) = edge.step, crossing
    limit_level = np.maximum(survey.limit_level(step)[below], survey.limit_level(step)[above])
    is_own = is_number(step) and edge.worked is not step.applies
    if is_own:
        taken = survey.case_taken(step)
        limit_level[taken[below] == taken[above]] = IGNORED
    strengths = (each for each in survey.steps if provision_of(each).strength and is_number(each))
    for subject in [step] if is_own else strengths:
        values = survey[subject.value]
        before = np.where(values[below] == 0, values[above], values[below])
        sizes = np.nan_to_num(100 * (values[above] - values[below]) / abs(before), posinf=0)
        theirs = survey.limit_level(subject)
        levels = np.maximum.reduce([limit_level, theirs[below], theirs[at], theirs[above]])
        for level in set(levels[(abs(sizes) > LEAST_STEP) & (levels < IGNORED)]):
            best = np.argmax(abs(sizes) * (levels == level))
            size, place = float(sizes[best]), edge.place()
            ends = (values[rows[best]] / subject.unit.size for rows in (below, above))
            message = (
                f"{'steps' if is_own else f'makes {subject.name} step'} "
                f"{'up' if size > 0 else 'down'} by {percent(size)} at {place}, from "
                + " to ".join(quantity(end, subject.unit, 4) for end in ends)
            )
            yield Finding(STEP, provision_of(step), place, message, level == WITHIN, size), at[best]


def in_gap(survey: Survey, step: Step) -> NDArray[np.int8]:
    """The limit level of each member to which no case applies, though each could be worked."""
    last = step.branches[-1] if step.branches else None
    if last is None or last.when is None or last.when.value is True:
        return survey[IGNORED]
    is_missed = survey[step.present] & (survey.case_taken(step) < 0)
    for branch in step.branches:
        for worked, comparison in _comparisons(branch.when) if branch.when else ():
            if any(operand in worked.operands for operand in operands(comparison)):
                is_missed &= ~np.isnan(np.subtract(*survey.sides(worked, comparison)))
    return np.where(is_missed, survey.limit_level_if_sound(step), IGNORED)


class Gaps:
    """Gathers, for each provision, the places that bound the members to which no case applies."""

    def __init__(self) -> None:
        self._bounds: dict[Provision, dict[str, bool]] = {}

    def bound(self, survey: Survey, edge: Edge, crossing: Crossing) -> None:
        missed = in_gap(survey, edge.step) < IGNORED
        below, at, above = (missed[rows] for rows in crossing)
        bounds = self._bounds.setdefault(provision_of(edge.step), {})
        is_point = bool(np.any(at & ~below & ~above))
        if is_point or np.any(below != above):
            bounds[edge.place()] = is_point

    def found_in(self, survey: Survey) -> Iterator[tuple[Finding, int]]:
        for step in survey.steps:
            limit_level = in_gap(survey, step)
            if limit_level[row := int(np.argmin(limit_level))] < IGNORED:
                yield Finding(GAP, provision_of(step), "", "", limit_level[row] == WITHIN), row

    def described(self, finding: Finding) -> Finding:
        bounds = self._bounds.get(finding.provision, {})
        places = sorted(bounds, key=lambda place: (len(place), place))
        if not places:
            cases = (case.when.text for case in finding.provision.cases if case.when)
            where = f"where none of these holds: {'; '.join(cases)}"
        elif all(bounds.values()):
            where = f"at exactly {' or '.join(places)}"
        else:
            where = f"{'beyond' if len(places) == 1 else 'between'} {' and '.join(places)}"
        return finding._replace(where=where, message=f"has no case that applies {where}")
