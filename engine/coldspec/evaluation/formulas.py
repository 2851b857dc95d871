"""Plans one formula: turns its tree into terms, and notes the steps that it uses."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, Protocol

from coldspec.compute import terms
from coldspec.compute.terms import Term, Truth, both, negate
from coldspec.evaluation.scope import Binding, Scope, StepCache
from coldspec.evaluation.sections import SectionFunctions
from coldspec.evaluation.steps import Condition, PlannedFormula, Step, Use, Value
from coldspec.language.tree import COMPARISONS, Call, Name, Node, Operation
from coldspec.language.vocabulary import FLAT_FACTS, SECTION_FUNCTIONS
from coldspec.mechanics.forming import Formed
from coldspec.mechanics.section import Section
from coldspec.rulebook.model import Formula, Provision, Rulebook
from coldspec.rulebook.standing import Status

_ARITHMETIC: dict[str, Callable[..., Any]] = {
    "+": terms.add,
    "-": terms.subtract,
    "*": terms.multiply,
    "/": terms.divide,
    "^": terms.power,
    "negative": lambda value: -value,
    "abs": abs,
    "min": lambda *values: terms.extreme("min", values),
    "max": lambda *values: terms.extreme("max", values),
}


class Steps(Protocol):
    """What a formula needs of the planner. Each step comes with the names that it read."""

    book: Rulebook
    memo: StepCache
    sections: SectionFunctions

    def named(self, name: str, scope: Scope) -> tuple[Step, int]: ...
    def replaced(self, provision: Provision, scope: Scope) -> tuple[Step, int]: ...
    def presence(self, name: str) -> Step: ...
    def is_given(self, name: str) -> bool | None: ...


def as_truth(value: Value) -> Truth:
    """A condition; one that could not be worked out does not hold."""
    return value if isinstance(value, (Term, bool)) else False


class StepBuilder:
    """A step in the making: it gathers what the step's formulas use and read."""

    def __init__(self, planner: Steps, step: Step) -> None:
        self.planner = planner
        self.step = step
        self.reads = 0
        self.flaws: list[Condition] = []

    def accept(self, formed: Formed, guard: Truth, key: str) -> Section:
        """A new section, whose flaws are bad input of `key`."""
        self.flaws += [
            Condition(Status.INVALID, both(guard, found), f"'{key}': {message}", key=key)
            for found, message in formed.flaws
        ]
        return formed.section

    def work(self, formula: Formula, scope: Scope, guard: Truth = True) -> PlannedFormula:
        walk = _FormulaPlanner(self, formula, scope)
        value = walk.value(formula.expression.root, guard)
        return PlannedFormula(formula, value, walk.operands, walk.sources, self.step.unit)

    def truth(self, formula: Formula | None, scope: Scope, guard: Truth = True) -> Truth:
        return True if formula is None else as_truth(self.work(formula, scope, guard).value)

    def inside(self, supplied: int, action: Callable[[], Any]) -> Any:
        """Act, and hide any reading of the `supplied` names from this step's callers."""
        outer, self.reads = self.reads, 0
        result = action()
        self.reads = outer | (self.reads & ~supplied)
        return result

    def use(self, found: tuple[Step, int], guard: Truth) -> Step:
        step, reads = found
        self.reads |= reads
        self.step.uses.append(Use(step, guard))
        return step


class _FormulaPlanner:
    def __init__(self, draft: StepBuilder, formula: Formula, scope: Scope) -> None:
        self.draft = draft
        self.planner = draft.planner
        self.formula = formula
        self.scope = scope
        self.operands: dict[Node, Value] = {}
        self.sources: dict[Node, Step] = {}

    def value(self, node: Node, guard: Truth) -> Any:
        if isinstance(node, Operation):
            return self._operation(node, guard)
        if not isinstance(node, (Name, Call)):
            return node.value
        value: Any = (
            self._call(node, guard)
            if isinstance(node, Call)
            else self._read(node, self.scope, guard)
        )
        origin = self.draft.step.origin
        is_base = node.name == "base" and isinstance(origin, Provision)
        unit = self.draft.step.unit if is_base else self.formula.given.get(node.name)
        if unit and unit.size != 1:
            value = value / unit.size
        self.operands[node] = value
        return value

    def _operation(self, node: Operation, guard: Truth) -> Value:
        operator = node.operator
        if operator in ("and", "or"):
            # A later operand matters, and can fail, only where the earlier ones leave it open.
            open_: Truth = True
            for operand in node.operands:
                if open_ is not False:
                    holds = as_truth(self.value(operand, both(guard, open_)))
                    open_ = both(open_, holds if operator == "and" else negate(holds))
            return open_ if operator == "and" else negate(open_)
        values = [self.value(operand, guard) for operand in node.operands]
        if operator == "not":
            return negate(as_truth(values[0]))
        if operator in COMPARISONS:
            return terms.compare(operator, *values)
        if operator in _ARITHMETIC:
            result: Value = _ARITHMETIC[operator](*values)
            return result
        return terms.function(operator, values[0])

    def _read(self, node: Name | Call, scope: Scope, guard: Truth) -> Value:
        """A name's value in the engine's units."""
        draft, name = self.draft, node.name
        draft.reads |= self.planner.memo.bit(name)
        if binding := scope.bindings.get(name):
            draft.step.uses += [Use(step, both(guard, own)) for step, own in binding.uses]
            return binding.value
        if name == "base" and isinstance(draft.step.origin, Provision):
            step = draft.use(self.planner.replaced(draft.step.origin, scope), guard)
        else:
            step = draft.use(self.planner.named(name, scope), guard)
        if step.applies and step.present is not True:
            status = Status.INVALID if step.present is False else Status.OUTSIDE
            message = f"'{name}' is needed, but applies only if {step.applies.formula.text}"
            draft.step.checks.append(Condition(status, both(guard, negate(step.present)), message))
        self.sources[node] = step
        return step.value

    def _call(self, node: Call, guard: Truth) -> Value:
        if node.name == "has":
            assert isinstance(node.arguments[0], Name)
            return self._has(node.arguments[0].name, guard)
        if node.name in SECTION_FUNCTIONS:
            return self._section_call(node, guard)
        origin = self.draft.step.origin
        callee = self.planner.book.provisions.get(node.name) or getattr(origin, "base", None)
        assert callee
        arguments = dict(zip(callee.given, node.arguments, strict=False)) | node.keywords
        bindings = {name: self._argument(argument, guard) for name, argument in arguments.items()}
        supplied = self.planner.memo.mask(bindings)
        value: Value = self.draft.inside(
            supplied, lambda: self._read(node, self.scope.binding(bindings), guard)
        )
        return value

    def _argument(self, node: Node, guard: Truth) -> Binding:
        uses = self.draft.step.uses
        start = len(uses)
        value = (
            self._read(node, self.scope, True) if isinstance(node, Name) else self.value(node, True)
        )
        own = tuple(dict.fromkeys(uses[start:]))
        uses[start:] = [Use(step, both(guard, inner)) for step, inner in own]
        return Binding(value, own)

    def _has(self, name: str, guard: Truth) -> Truth:
        draft = self.draft
        draft.reads |= self.planner.memo.bit(name)
        if name in self.scope.bindings:
            return True
        if (given := self.planner.is_given(name)) is not None:
            if given:
                draft.step.uses.append(Use(self.planner.presence(name), guard))
            return given
        step, reads = self.planner.named(name, self.scope)
        draft.reads |= reads
        draft.step.uses += [Use(s, both(guard, own)) for s, own in step.uses[: step.uses_to_apply]]
        return step.present

    def _section_call(self, node: Call, guard: Truth) -> Value:
        fixed = len(SECTION_FUNCTIONS[node.name].arguments)
        outer = {k: v for k, v in self.scope.bindings.items() if k not in FLAT_FACTS}
        supplied = self.planner.memo.mask(FLAT_FACTS)

        def per_flat(index: int, name: str, facts: dict[str, Binding], test: Truth) -> Any:
            bindings = outer | facts
            walk = _FormulaPlanner(
                self.draft, self.formula, Scope(bindings, name, self.scope.depth)
            )
            argument = node.arguments[fixed + index]
            value = self.draft.inside(supplied, lambda: walk.value(argument, both(guard, test)))
            return value if index else as_truth(value)

        arguments = [self.value(argument, guard) for argument in node.arguments[:fixed]]
        found = self.planner.sections.call(node.name, arguments, per_flat)
        return self.draft.accept(found, guard, "elements") if isinstance(found, Formed) else found
