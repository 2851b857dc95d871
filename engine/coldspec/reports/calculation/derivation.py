"""The steps of a calculation, numbered, with each symbol tied to the step that gave it."""

from collections.abc import Hashable, Iterator, Sequence

from coldspec.checks.check import Calculation
from coldspec.language.tree import Call, Name, Node, Operation, operands
from coldspec.language.vocabulary import FLAT_FACTS, SECTION_FUNCTIONS
from coldspec.reports.model import Link, Maths, Symbol
from coldspec.reports.statements import base_symbol, presence
from coldspec.reports.wording import input_anchor
from coldspec.reports.workings import phrase, worked_comparisons
from coldspec.rulebook.model import MECHANICS
from coldspec.rulebook.standing import weakest
from coldspec.trace.record import ElementTable, FormulaValues, StepRecord


def step_anchor(number: int) -> str:
    return f"step-{number}"


def workings_of(step: StepRecord) -> Iterator[FormulaValues]:
    tests = (step.applies, *step.tests)
    yield from (test.working for test in tests if test)
    yield from [step.working] if step.working else []
    yield from (limit.working for limit in step.limits)


def is_restating(node: Node) -> bool:
    """Whether it calls a provision with an argument that takes some working."""
    if not isinstance(node, Call) or node.name in SECTION_FUNCTIONS:
        return False
    return any(isinstance(part, Operation) for part in (*node.arguments, *node.keywords.values()))


class Derivation:
    """`shown` are the steps worth a number. One that only renames another becomes its alias."""

    def __init__(self, calculation: Calculation, *, is_printed: bool = True) -> None:
        self.calculation = calculation
        self.is_printed = is_printed  # whether the report has the steps, to be referred to
        self.shown: list[StepRecord] = []
        self.numbers: dict[Hashable, int] = {}  # by the key of a step
        self._own_numbers: dict[int, int] = {}
        self._aliases: dict[int, list[str]] = {}
        self._inputs = {record.input.name for record in calculation.inputs}
        for step in calculation.steps:
            if number := self._repeated(step):
                self._aliases[number].append(step.symbol)
            else:
                self.shown.append(step)
                number = len(self.shown)
                self._aliases[number] = [step.symbol]
            self.numbers.setdefault(step.key, number)
            self._own_numbers[id(step)] = number

    def number_of(self, step: StepRecord) -> int:
        return self._own_numbers[id(step)]

    def anchor_of(self, result: str) -> str:
        """That of the step which gives a result, if the report has one."""
        number = self.numbers.get(self.calculation.records[result].key)
        return step_anchor(number) if number and self.is_printed else ""

    def symbols(self, number: int) -> list[str]:
        """Every name of a step's value, from the last given to its own."""
        return list(dict.fromkeys(self._aliases[number]))[::-1]

    def _repeated(self, step: StepRecord) -> int | None:
        """The number of the step that this one repeats, if it has nothing of its own to show."""
        working = step.working
        if not working or step.limits or step.iteration or step.rows or step.provision.amended:
            return None
        root = working.expression.root
        if not isinstance(root, Name | Call) or root.name in SECTION_FUNCTIONS:
            return None
        number = self.source(working, root)
        if number is None or is_restating(root) or any(map(worked_comparisons, workings_of(step))):
            return None
        source = self.shown[number - 1]
        is_same_rule = (
            step.symbol == source.symbol
            and step.provision.clause == source.provision.clause
            and weakest(step.evidence, source.evidence) == source.evidence
            and not (step.tests or step.case or step.equation)
        )
        is_idle = step.provision.clause == MECHANICS or is_same_rule
        is_alike = (step.unit.dimension, step.status) == (source.unit.dimension, source.status)
        # A name that means something for one flat alone is not hung on a step for them all.
        is_ours = step.flat in ("", source.flat)
        return number if is_idle and is_alike and is_ours else None

    def twin(self, number: int, table: ElementTable) -> int | None:
        """The first step with the same element table, if that is an earlier one."""
        first = next(n for n, step in enumerate(self.shown, 1) if step.elements == table)
        return first if first < number else None

    def within(self, solve: StepRecord) -> Sequence[int]:
        return [n for n, step in enumerate(self.shown, 1) if solve.key in step.within]

    def source(self, working: FormulaValues, node: Node) -> int | None:
        return self.numbers.get(working.sources.get(node))

    def _target(self, step: StepRecord, working: FormulaValues, node: Name | Call) -> str:
        if number := self.source(working, node):
            return step_anchor(number)
        name = working.sources.get(node)
        if isinstance(name, str) and name in self._inputs:
            return input_anchor(name)
        tables = (step_anchor(n) for n, each in enumerate(self.shown, 1) if each.elements)
        return next(tables, "") if step.flat and node.name in FLAT_FACTS else ""

    def formula(self, step: StepRecord, working: FormulaValues) -> Maths:
        names: dict[Node, Symbol | Link] = {}
        for node in operands(working.expression.root):
            if not isinstance(node, Name | Call):
                continue
            number = self.source(working, node)
            target = self._target(step, working, node)
            lead = "the section in step" if node is working.expression.root else "step"
            section = f"{lead} {number}" if number else ""
            if isinstance(node, Call) and node.name == "has":
                names[node] = Link(presence(node, self.calculation.book), "")
            elif isinstance(node, Call) and (text := phrase(node, working.expression, section)):
                names[node] = Link(text, target)
            elif node.name == "base" and node not in working.symbols:
                names[node] = Symbol(base_symbol(step.provision), target)
            else:
                names[node] = Symbol(working.symbols.get(node, node.name), target)
        return Maths(working.expression, names)
