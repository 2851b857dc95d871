"""The steps of a calculation, numbered, with each symbol tied to the step that gave it."""

from collections.abc import Hashable, Iterator, Sequence
from functools import cached_property

from coldspec.checks.check import Calculation
from coldspec.grouping import reached
from coldspec.language.tree import Call, Name, Node, Operation, operands
from coldspec.language.vocabulary import FLAT_FACTS, SECTION_FUNCTIONS
from coldspec.reports.calculation.chain import chain_of, in_order
from coldspec.reports.calculation.view import View
from coldspec.reports.model import Link, Maths, Symbol
from coldspec.reports.statements import base_symbol, presence
from coldspec.reports.wording import input_anchor
from coldspec.reports.workings import phrase, worked_comparisons
from coldspec.rulebook.model import MECHANICS
from coldspec.rulebook.standing import Status, weakest
from coldspec.trace.record import ElementTable, FormulaValues, StepRecord


def step_anchor(number: int) -> str:
    return f"step-{number}"


def workings_of(step: StepRecord) -> Iterator[FormulaValues]:
    tests = (step.applies, *step.tests)
    yield from (test.working for test in tests if test)
    yield from [step.working] if step.working else []
    yield from (limit.working for limit in step.limits)


def is_troubled(step: StepRecord) -> bool:
    return bool(step.problems) or not all(limit.holds for limit in step.limits)


def is_restating(node: Node) -> bool:
    """Whether it calls a provision with an argument that takes some working."""
    if not isinstance(node, Call) or node.name in SECTION_FUNCTIONS:
        return False
    return any(isinstance(part, Operation) for part in (*node.arguments, *node.keywords.values()))


class Derivation:
    """`shown` are the steps worth a number. One that only renames another becomes its alias.

    The steps of the `chain` come first. `printed` are the numbers that a link can lead to.
    """

    def __init__(self, calculation: Calculation, view: View | None = None) -> None:
        self.calculation = calculation
        self.view = view = view or View()
        self.chain = chain_of(calculation, view.only)
        self.ordered = in_order(calculation, view.only)
        self.shown: list[StepRecord] = []
        self.numbers: dict[Hashable, int] = {}  # by the key of a step
        self._own_numbers: dict[int, int] = {}
        self._aliases: dict[int, list[str]] = {}
        self._inputs = {record.input.name for record in calculation.inputs}
        for step in self.ordered:
            if step.shown_in in self.numbers:
                number = self.numbers[step.shown_in]
            elif number := self._repeated(step) or 0:
                self._aliases[number].append(step.symbol)
            else:
                self.shown.append(step)
                number = len(self.shown)
                self._aliases[number] = [step.symbol]
            self.numbers.setdefault(step.key, number)
            self._own_numbers[id(step)] = number
        self.printed = {
            number
            for number, step in enumerate(self.shown, 1)
            if view.has_steps and (step.key in self.chain or not view.only)
        }

    def number_of(self, step: StepRecord) -> int:
        return self._own_numbers[id(step)]

    def anchor_of(self, result: str) -> str:
        """That of the step which gives a result, if the report has one."""
        number = self.numbers.get(self.calculation.records[result].key)
        return self._anchor(number)

    def _anchor(self, number: int | None) -> str:
        return step_anchor(number) if number and number in self.printed else ""

    def link(self, number: int, lead: str = "") -> Link:
        return Link(f"{lead}{number}", self._anchor(number))

    def nearest(self, key: Hashable) -> set[Hashable]:
        """The keys of the numbered steps and the inputs that a step uses with none between."""
        uses = self.calculation.uses
        unnumbered = {each: used for each, used in uses.items() if each not in self.numbers}
        found = reached(uses.get(key, ()), unnumbered)
        return {each for each in found if each in self.numbers or each in self._inputs} - {key}

    def winner(self, step: StepRecord) -> int | None:
        """The step that sets a least or a greatest."""
        if not (step.governed_by and (working := step.working)):
            return None
        nodes = [node for node, symbol in working.symbols.items() if symbol == step.governed_by]
        value = float(step.value or 0)
        return self.source(working, min(nodes, key=lambda n: abs(float(working.values[n]) - value)))

    def precedent(self, number: int) -> int:
        """The first step to set out the formula that this one works for a flat again, or 0."""
        step = self.shown[number - 1]
        is_plain = isinstance(step.value, float) and not (step.iteration or step.rows)
        if not (is_plain and step.working and (step.flat or step.within)):
            return 0
        first = self._firsts[step.provision, id(step.working.expression)]
        return first if first < number and step.status == Status.OK else 0

    @cached_property
    def _firsts(self) -> dict[Hashable, int]:
        steps = reversed(list(enumerate(self.shown, 1)))
        return {(s.provision, id(s.working.expression)): n for n, s in steps if s.working}

    def nearest_above(self, number: int, symbol: str) -> int:
        """The last printed step before this one to have that symbol, or 0."""
        above = range(number - 1, 0, -1)
        return next((n for n in above if symbol in self._aliases[n] and n in self.printed), 0)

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
        same = (n for n in sorted(self.printed) if self.shown[n - 1].elements == table)
        first = next(same, number)
        return first if first < number else None

    def within(self, solve: StepRecord) -> Sequence[int]:
        return [n for n, step in enumerate(self.shown, 1) if solve.key in step.within]

    def source(self, working: FormulaValues, node: Node) -> int | None:
        return self.numbers.get(working.sources.get(node))

    def _target(self, step: StepRecord, working: FormulaValues, node: Name | Call) -> str:
        if number := self.source(working, node):
            return self._anchor(number)
        name = working.sources.get(node)
        if isinstance(name, str) and name in self._inputs:
            return input_anchor(name) if self.view.lists_inputs else ""
        tables = (step_anchor(n) for n in sorted(self.printed) if self.shown[n - 1].elements)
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
