"""Strengths that fall as an input rises, each traced to the provision that makes it fall."""

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from coldspec.evaluation.steps import PlannedFormula, Step
from coldspec.grouping import gathered
from coldspec.language.arithmetic import work_out
from coldspec.language.tree import Node
from coldspec.language.units import Unit
from coldspec.language.writing import written
from coldspec.workbench.lint.findings import FALLS, Finding, percent, quantity
from coldspec.workbench.lint.members import Rising
from coldspec.workbench.lint.survey import (
    IGNORED,
    WITHIN,
    Rows,
    Survey,
    is_number,
    is_rule,
    parts_of,
    provision_of,
)

_NUDGE = 1e-5
_LEAST_SLOPE = 0.005  # per cent lost for 1% gained
_LEAST_FALL = 0.1  # per cent
_POINTS = 200


class Fall(NamedTuple):
    """One member whose `strength` falls because of `culprit`."""

    survey: Survey
    rising: Rising
    strength: Step
    culprit: Step
    amended: tuple[str, ...]  # the other amended provisions that the fall passes through
    row: int
    level: int
    slope: float


class Slopes:
    """Sets each member beside its twin, which has a little more of one input."""

    def __init__(self, survey: Survey, rising: Rising) -> None:
        self._survey, self._rising = survey, rising
        self._twin = Survey(survey.plan, rising.scaled(survey.columns, 1 + _NUDGE))

    def _slope(self, value: Any) -> NDArray[Any]:
        before, after = self._survey[value], self._twin[value]
        return np.asarray(np.nan_to_num((after - before) / abs(before) / _NUDGE))

    def falls(self) -> Iterator[Fall]:
        survey = self._survey
        for step in survey.plan.results.values():
            if not (step.branches and is_number(step) and provision_of(step).strength):
                continue
            slope, limit_level = self._slope(step.value), survey.limit_level(step)
            # So steep a slope is a step between the twins, and is reported as one.
            is_falling = (slope < -_LEAST_SLOPE) & (slope > -100) & (limit_level < IGNORED)
            rows = np.flatnonzero(is_falling & (survey[step.value] > 0))
            for chain, theirs in self._chains((step,), rows):
                culprit = self._culprit(chain, int(theirs[0]))
                amended = (s.name for s in chain if provision_of(s).amended and s is not culprit)
                row = int(theirs[np.lexsort((slope[theirs], limit_level[theirs]))[0]])
                found = tuple(amended), row, int(limit_level[row]), slope[row]
                yield Fall(survey, self._rising, step, culprit, *found)

    def _culprit(self, chain: tuple[Step, ...], row: int) -> Step:
        """The deepest rule that itself falls. A term that rises beneath it may do so rightly."""
        culprit = chain[0]
        for step in chain:
            if self._slope(step.value)[row] >= 0:
                break
            if is_rule(provision_of(step)):
                culprit = step
        return culprit

    def _chains(
        self, chain: tuple[Step, ...], rows: Rows
    ) -> Iterator[tuple[tuple[Step, ...], Rows]]:
        """Follow each member down through whichever part does most to move the last step."""
        step = chain[-1]
        for branch in step.branches:
            taken = rows[self._survey[branch.taken][rows]]
            if not taken.size:
                continue
            shares = self._shares(step, branch.body, taken)
            chosen = np.argmax([share for _, share in shares], axis=0)
            for position in np.unique(chosen):
                part, theirs = shares[position][0], taken[chosen == position]
                if part is None:
                    yield chain, theirs
                    continue
                is_falling = self._slope(part.value)[theirs] < 0
                for group in (theirs[is_falling], theirs[~is_falling]):
                    yield from self._chains((*chain, part), group)

    def _shares(
        self, step: Step, worked: PlannedFormula | None, rows: Rows
    ) -> list[tuple[Step | None, NDArray[Any]]]:
        """How much of the step's change each part accounts for; None is the step's own doing."""
        survey, own = self._survey, np.full(rows.size, 1e-300)
        shares: list[tuple[Step | None, NDArray[Any]]] = [(None, own)]
        parts = [use for use in parts_of(step) if use.step.branches]
        if worked is None:  # the least or the greatest of its parts
            value = survey[step.value][rows]
            return shares + [(p, 1.0 * (survey[p.value][rows] == value)) for p, _ in parts]
        named = set(worked.sources.values())
        # What a section or a caller supplies comes with no step, so take the part that falls most.
        unnamed = [
            (part, np.where(survey[guard][rows], -self._slope(part.value)[rows], 0))
            for part, guard in parts
            if part not in named
        ]
        for node, share in self._contributions(worked, rows):
            source = worked.sources.get(node)
            if source and source.branches and is_number(source):
                shares.append((source, share))
                continue
            shares.append((None, share))
            if source is None:
                falls = self._slope(worked.operands[node])[rows] < 0
                shares += [
                    (part, np.where(falls & (fall > _LEAST_SLOPE), share * (1 + 1e-9 * fall), 0))
                    for part, fall in unnamed
                ]
        return shares

    def _contributions(self, worked: PlannedFormula, rows: Rows) -> Iterator[tuple[Node, Any]]:
        """For each operand, how far its change alone moves the formula the way that it goes."""
        root, survey = worked.formula.expression.root, self._survey
        before = {node: survey[value][rows] for node, value in worked.operands.items()}
        alike = gathered((written(n), n) for n in before if before[n].dtype.kind == "f")
        start = survey[worked.value][rows]
        direction = np.sign(self._twin[worked.value][rows] - start)
        for nodes in alike.values():
            moved = {node: self._twin[worked.operands[node]][rows] for node in nodes}
            yield nodes[0], np.nan_to_num(direction * (work_out(root, before | moved) - start))


def measured(fall: Fall) -> Finding | None:
    """Follow the member along the input, to find where the fall begins and how far it goes."""
    survey, rising = fall.survey, fall.rising.name
    column, unit = survey.columns[rising], survey.plan.book.inputs[rising].value_type
    assert isinstance(unit, Unit)
    member = survey.member(fall.row)

    def stretch(points: NDArray[Any]) -> tuple[Survey, int, int]:
        held = {name: np.full(points.size, size) for name, size in member.items()}
        line = Survey(survey.plan, fall.rising.scaled(held, points / member[rising]))
        values, is_sound = line[fall.strength.value], line.limit_level(fall.strength) <= fall.level
        goes_on = (np.diff(values) < 0) & is_sound[1:] & is_sound[:-1]
        stops = np.r_[-1, np.flatnonzero(~goes_on), goes_on.size]
        after = np.searchsorted(stops, np.searchsorted(points, member[rising]))
        return line, int(stops[after - 1]) + 1, int(stops[after])

    twins = member[rising] * np.array([1, 1 + _NUDGE])
    points = np.union1d(np.geomspace(column.min(), column.max(), _POINTS), twins)
    _, first, last = stretch(points)
    closer = (
        np.linspace(points[max(end - 1, 0)], points[min(end + 1, points.size - 1)], _POINTS)
        for end in (first, last)
    )
    points = np.unique(np.round(np.concatenate([points, *closer]), 7))
    line, first, last = stretch(points)
    values, own = line[fall.strength.value], line[fall.culprit.value]
    size = 100 * (values[last] / values[first] - 1)
    if not size < -_LEAST_FALL:
        return None
    start, end = (quantity(points[index] / unit.size, unit) for index in (first, last))
    is_peak = first > 0 and own[first - 1] <= own[first] >= own[first + 1]
    where = f"{rising} = {start}"
    loss = "falls" if fall.culprit is fall.strength else f"makes {fall.strength.name} fall"
    loss += f" by {percent(size)}"
    if is_peak:
        message = f"peaks at {where}, and {loss} from there to {end}"
    else:
        message = f"{loss} as {rising} rises from {start} to {end}"
    if fall.amended:
        message += f", by way of {', '.join(dict.fromkeys(fall.amended))}"
    return Finding(FALLS, provision_of(fall.culprit), where, message, fall.level == WITHIN, size)
