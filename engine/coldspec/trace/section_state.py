"""Finds the section that set a result, and works out its geometry for a drawing."""

import math
from collections.abc import Callable
from dataclasses import fields, is_dataclass, replace
from functools import partial
from typing import Any

import numpy as np

from coldspec.compute.program import Calculator
from coldspec.compute.terms import Term
from coldspec.evaluation.steps import PlannedFormula, Step
from coldspec.grouping import reachable
from coldspec.language.arithmetic import work_out
from coldspec.language.tree import Call, Node, Operation, walk
from coldspec.mechanics.section import Section
from coldspec.rulebook.model import Input
from coldspec.trace.outcome import Outcome, key_of
from coldspec.trace.record import PlasticState, SectionState


def section_state_of(outcome: Outcome, result: Step) -> SectionState | None:
    """The nearest effective section beneath a result, or else the nearest gross one."""
    if not outcome.status(result).has_value:
        return None
    steps = reachable(result, partial(_governing, outcome))
    sections = [(step, step.value) for step in steps if isinstance(step.value, Section)]
    if not sections:
        return None
    step, section = next((pair for pair in sections if _is_cut(pair[1])), sections[0])
    plastic = next(filter(None, (_block_on(outcome, section, step) for step in steps)), None)
    sizes = (section.elements, section.height, section.area, section.centroid, section.inertia)
    elements, height, area, centroid, inertia = _worked_out(outcome, sizes)
    return SectionState(
        key_of(step), _is_cut(section), elements, height, area, centroid, inertia, plastic
    )


def _is_cut(section: Section) -> bool:
    return any(getattr(element, "gap", 0) != 0 for element in section.elements)


def _governing(outcome: Outcome, step: Step) -> list[Step]:
    """What a step's formula reads; of a least or a greatest, only the one that won."""
    taken, plain = outcome.taken(step), outcome.plain
    if taken and (body := taken.body):
        return [body.sources[n] for n in walk(_winner(outcome, body)) if n in body.sources]
    present = (part for part in step.candidates if plain(part.present))
    return [part for part in present if plain(part.value) == plain(step.value)][:1]


def _numbers(outcome: Outcome, worked: PlannedFormula) -> dict[Node, Any]:
    return {node: outcome.plain(value) for node, value in worked.operands.items()}


def _winner(outcome: Outcome, worked: PlannedFormula) -> Node:
    root = worked.formula.expression.root
    if not (isinstance(root, Operation) and root.operator in ("min", "max")):
        return root
    values, value = _numbers(outcome, worked), outcome.plain(worked.value)
    return next((n for n in root.operands if math.isclose(work_out(n, values), value)), root)


def _block_on(outcome: Outcome, section: Section, step: Step) -> PlasticState | None:
    """The stress block whose moment a step takes on this section, if it takes one."""
    taken = outcome.taken(step)
    if not (taken and taken.body):
        return None
    values = _numbers(outcome, taken.body)
    for node in values:
        if isinstance(node, Call) and node.name == "block_moment":
            subject, *state = node.arguments
            if values.get(subject) is section:
                return PlasticState(*(float(work_out(part, values)) for part in state))
    return None


def _worked_out(outcome: Outcome, value: Any) -> Any:
    """A run keeps only what a trace shows, so the terms of a drawing are run when it is drawn."""
    terms: list[Term] = []
    _mapped(value, terms.append)
    inputs = (step for step in outcome.plan.steps if isinstance(step.origin, Input))
    columns = {
        step.name: np.array([outcome.plain(step.value)])
        for step in inputs
        if type(step.value) is Term
    }
    values = Calculator(terms).run(columns)
    return _mapped(value, lambda term: np.asarray(values[term]).item())


def _mapped(value: Any, change: Callable[[Term], Any]) -> Any:
    """A copy of nested tuples and dataclasses, with each term in them changed."""
    if type(value) is Term:
        return change(value)
    if is_dataclass(value) and not isinstance(value, type):
        parts = {f.name: _mapped(getattr(value, f.name), change) for f in fields(value)}
        return replace(value, **parts)
    if isinstance(value, tuple):
        return getattr(value, "_make", tuple)(_mapped(part, change) for part in value)
    return value
