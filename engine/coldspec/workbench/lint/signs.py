"""Strengths that come out zero or negative, each traced to the provision that makes it so."""

import re
from itertools import permutations
from typing import Any

import numpy as np

from coldspec.evaluation.steps import Step
from coldspec.language.tree import Name
from coldspec.language.units import FORCE, LENGTH, MOMENT, Unit
from coldspec.mechanics.section import Section
from coldspec.workbench.lint.crossings import Bracket, Crossing, search
from coldspec.workbench.lint.findings import NOT_POSITIVE, Finding, quantity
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

# A part that is not positive in more of the sound members than this is signed by nature.
_SHARE_IF_SIGNED = 0.05


class Signs:
    """`culprits` holds each step to blame, with the strength and the members that it spoils."""

    def __init__(self, survey: Survey) -> None:
        self._survey = survey
        self.culprits: dict[Step, tuple[Step, Rows]] = {}
        sections = (step for step in survey.steps if isinstance(step.value, Section))
        widths = {use.step for section in sections for use in section.uses if _is_width(use.step)}
        for step in survey.steps:
            if step in widths or _is_strength(step):
                values = survey[step.value]
                is_bad = values < 0 if step in widths else ~((values > 0) & (values < np.inf))
                is_bad &= survey[step.present] & (survey.limit_level_if_sound(step) < IGNORED)
                self._blame(step, step, np.flatnonzero(is_bad))

    def _blame(self, strength: Step, step: Step, rows: Rows) -> None:
        survey = self._survey
        if not rows.size:
            return
        is_sound = (survey.limit_level(strength) < IGNORED) & (survey[strength.value] > 0)
        for part, guard in parts_of(step):
            values, is_used = survey[part.value], survey[guard] & survey[part.present]
            is_cause = ~np.isfinite(values)
            sound = values[is_sound & is_used & (survey.limit_level(part) < IGNORED)]
            if np.sum(sound <= 0) <= _SHARE_IF_SIGNED * sound.size:
                is_cause |= values <= 0
            theirs = (is_cause & is_used)[rows]
            self._blame(strength, part, rows[theirs])
            rows = rows[~theirs]
        rows = rows[survey.case_taken(step)[rows] >= 0]  # the others are in a gap
        if rows.size and is_rule(provision_of(step)):
            first, earlier = self.culprits.get(step, (strength, rows))
            self.culprits[step] = first, np.union1d(earlier, rows)

    def search(self, step: Step) -> Bracket:
        limit_level = self._survey.limit_level_if_sound(step)
        return search(self._survey, lambda trial: trial[step.value], limit_level)

    def finding(self, step: Step, crossed: Survey, crossing: Crossing) -> tuple[Finding, int]:
        survey = self._survey
        strength, rows = self.culprits[step]
        values, limit_level = survey[step.value], survey.limit_level_if_sound(step)
        row = int(rows[np.lexsort((values[rows], limit_level[rows]))[0]])
        there = ", ".join(
            f"{name} = {quantity(found[row], unit)}"
            for name, (found, unit) in _quantities(survey, step, row).items()
        )
        value = quantity(values[row] / step.unit.size, step.unit)
        message = f"is {value if np.isfinite(values[row]) else 'not a finite number'}"
        message += f" where {there}" if there else ""
        if where := _place(crossed, step, crossing.at):
            message = f"changes sign at {where}, and {message}"
        elif crossing.at.size:
            message = f"changes sign, and {message}"
        if strength is not step:
            outcome = "zero or negative" if np.isfinite(values[row]) else "without a value"
            message += f". {strength.name} is then {outcome}"
        is_within = limit_level[row] == WITHIN
        return Finding(NOT_POSITIVE, provision_of(step), where or there, message, is_within), row


def _is_width(step: Step) -> bool:
    is_length = is_number(step) and step.unit.dimension == LENGTH
    return is_length and bool(step.flat) and bool(step.branches)


def _is_strength(step: Step) -> bool:
    provision = provision_of(step)
    is_load = provision.standalone and step.unit.dimension in (FORCE, MOMENT)
    return is_number(step) and (provision.strength or is_load)


def _quantities(survey: Survey, step: Step, row: int) -> dict[str, tuple[Any, Unit | None]]:
    """The names that the step's case reads; those that it divides stand as ratios."""
    position = survey.case_taken(step)[row]
    conditions = (branch.when for branch in step.branches[: position + 1])
    found: dict[str, tuple[Any, Unit | None]] = {}
    workings = list(filter(None, (step.branches[position].body, *conditions)))
    for worked in workings:
        for node, value in worked.operands.items():
            if isinstance(node, Name) and node.name in worked.formula.given:
                found[node.name] = survey[value], worked.formula.given[node.name]
    text = " ".join(worked.formula.text.replace(" ", "") for worked in workings)
    ratios = [
        (above, below)
        for above, below in permutations(found, 2)
        if found[above][1] == found[below][1] and re.search(rf"\b{above}/{below}\b", text)
    ]
    alone = {name: entry for name, entry in found.items() if not any(name in r for r in ratios)}
    return {f"{a}/{b}": (found[a][0] / found[b][0], None) for a, b in ratios} | alone


def _place(survey: Survey, step: Step, rows: Rows) -> str:
    """The quantity that is the same at every crossing, if one is."""
    if rows.size < 2:
        return ""
    for name, (values, unit) in _quantities(survey, step, rows[0]).items():
        if np.ptp(values) and np.allclose(values[rows], values[rows[0]], rtol=1e-4):
            return f"{name} = {quantity(values[rows[0]], unit)}"
    return ""
