"""The steps of one case as a graph, in which each operand leads to whatever gave it."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, field

from coldspec.evaluation.steps import PlannedFormula, Step
from coldspec.language.printing import Plain, respell, short
from coldspec.language.tree import Call, Constant, Name, Node, operands
from coldspec.language.vocabulary import SECTION_FUNCTIONS
from coldspec.mechanics.layout import Centreline
from coldspec.mechanics.section import Section
from coldspec.rulebook.model import MECHANICS, Extreme, Formula, Interpolation, Provision
from coldspec.trace.outcome import Outcome


@dataclass(eq=False)
class Vertex:
    """A step, or an argument in its formula. `value` is in the engine's units.

    `root` is the arithmetic that gives the value from the `numbers` of its operands, if that is
    all there is to it. `parts` are what the value rests on: of a least or greatest, the one that
    governs. `widths` are those that count in a section.
    """

    step: Step
    value: Plain
    is_argument: bool = False
    worked: PlannedFormula | None = None
    root: Node | None = None
    numbers: dict[Node, Plain] = field(default_factory=dict)
    sources: dict[Node, Vertex] = field(default_factory=dict)
    extreme: str = ""
    candidates: list[Vertex] = field(default_factory=list)
    parts: list[Vertex] = field(default_factory=list)
    widths: dict[str, float] = field(default_factory=dict)

    @property
    def name(self) -> str:
        return self.step.origin.name

    @property
    def clause(self) -> str:
        """Empty for an input, and for geometry or statics."""
        origin = self.step.origin
        return origin.clause if isinstance(origin, Provision) and origin.clause != MECHANICS else ""


class StepGraph:
    def __init__(self, outcome: Outcome) -> None:
        self._outcome = outcome
        self._vertices: dict[Step, Vertex] = {}

    def of(self, step: Step, supplied: Mapping[str, Vertex] | None = None) -> Vertex:
        """`supplied` are the arguments of the calls that lead to the step."""
        if step not in self._vertices:
            self._vertices[step] = self._vertex(step, supplied or {})
        return self._vertices[step]

    def _vertex(self, step: Step, supplied: Mapping[str, Vertex]) -> Vertex:
        outcome = self._outcome
        value = "" if isinstance(step.value, Centreline) else outcome.value(step, 1.0)
        vertex, taken = Vertex(step, value), outcome.taken(step)
        if taken is None:
            return vertex
        vertex.worked, body = taken.body, taken.case.body
        if isinstance(body, Extreme):
            present = [self.of(c, supplied) for c in step.candidates if outcome.plain(c.present)]
            vertex.extreme, vertex.candidates = body.function, present
            vertex.parts = [each for each in present if each.value == vertex.value][:1]
            return vertex
        if isinstance(body, Formula) and not step.bracket:
            self._read(vertex, body.expression.root, supplied)
        used = (each for each in outcome.used(step) if outcome.plain(each.present))
        parts = [*vertex.sources.values(), *(self.of(each, supplied) for each in used)]
        vertex.parts = list(dict.fromkeys(parts))
        if isinstance(step.value, Section):
            for name, _, _, width, *_ in step.value.rows:
                vertex.widths[name] = min(outcome.plain(width), vertex.widths.get(name, math.inf))
        return vertex

    def _read(self, vertex: Vertex, root: Node, supplied: Mapping[str, Vertex]) -> None:
        assert vertex.worked
        vertex.root = root
        for node in operands(root):
            number = self._outcome.plain(vertex.worked.operands.get(node))
            if isinstance(number, float | int | str):
                vertex.numbers[node] = number
            if isinstance(node, Name | Call) and (source := self._source(vertex, node, supplied)):
                vertex.sources[node] = source

    def _source(self, reader: Vertex, node: Node, supplied: Mapping[str, Vertex]) -> Vertex | None:
        assert reader.worked
        if not isinstance(node, Name | Call):
            argument = Vertex(reader.step, math.nan, is_argument=True, worked=reader.worked)
            self._read(argument, node, supplied)
            argument.parts = list(argument.sources.values())
            return argument
        step = reader.worked.sources.get(node)
        if step is None or node.name in SECTION_FUNCTIONS:
            return supplied.get(node.name) if isinstance(node, Name) else None
        if isinstance(node, Call) and isinstance(step.origin, Provision):
            given = dict(zip(step.origin.given, node.arguments, strict=False)) | node.keywords
            found = {name: self._source(reader, part, supplied) for name, part in given.items()}
            supplied = {name: each for name, each in {**supplied, **found}.items() if each}
        return self.of(step, supplied)


def formula_of(outcome: Outcome, step: Step, *, has_arguments: bool = True) -> str:
    """The case that a step took, as its rule file has it but with each constant as a number."""

    def spell(node: Constant | Name | Call) -> str | None:
        if isinstance(node, Call) and not has_arguments:
            return node.name if node.name in outcome.plan.book.provisions else None
        return short(node.value) if isinstance(node, Constant) and node.name != "pi" else None

    taken = outcome.taken(step)
    body = taken.case.body if taken else None
    if isinstance(body, Extreme):
        return f"{body.function}({', '.join(each.text for each in body.candidates)})"
    if isinstance(body, Interpolation):
        return f"a table of {body.argument.text}"
    if not (taken and taken.body):
        return ""
    expression = taken.body.formula.expression
    if expression.text == "base" and (base := taken.body.sources.get(expression.root)):
        return formula_of(outcome, base, has_arguments=has_arguments)
    return respell(expression, spell)


def equation_of(outcome: Outcome, step: Step) -> str:
    """The book's number for the case that a step took, if it has one."""
    taken = outcome.taken(step)
    return taken.case.equation if taken else ""
