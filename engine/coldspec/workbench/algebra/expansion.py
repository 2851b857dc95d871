"""Puts the provisions that a provision calls into it, so that it becomes one tree."""

from collections.abc import Callable, Mapping, Sequence
from functools import cache, reduce
from itertools import pairwise
from typing import NamedTuple

from coldspec.language.arithmetic import LOGIC, settle
from coldspec.language.printing import Plain
from coldspec.language.tree import (
    CASES,
    COMPARISONS,
    Call,
    Constant,
    Literal,
    Name,
    Node,
    Operation,
    walk,
)
from coldspec.language.units import Unit
from coldspec.language.vocabulary import FLAT_FACTS, SECTION_FUNCTIONS, ValueType
from coldspec.language.writing import written
from coldspec.rulebook.model import (
    Body,
    Extreme,
    Formula,
    Interpolation,
    Provision,
    Rulebook,
    names_in,
)
from coldspec.rulebook.typecheck import TypeChecker

_NOWHERE = (0, 0)
NO_VALUE = Name("no_value", _NOWHERE)


class _Sized(NamedTuple):
    """`node` times `size` is the value in the engine's units."""

    node: Node
    size: float = 1.0


_Scope = Mapping[str, _Sized]


def value_formulas(provision: Provision) -> list[Formula]:
    """Those that set its value, with those of each earlier version that it calls as `base`."""
    return [f for version in provision.versions_in_use() for f in version.body_formulas()]


class Expansion:
    """`inline` chooses among the callees that can be written out, given how deep each lies.

    `values` are in the engine's units. `leaves` gathers the sort of each name or call that is
    left, by its text; expansions that share it write each leaf in the same unit.
    """

    def __init__(
        self,
        book: Rulebook,
        inline: Callable[[Provision, int], bool],
        values: Mapping[str, Plain] | None = None,
        leaves: dict[str, ValueType | None] | None = None,
    ) -> None:
        self.book = book
        self.leaves = {} if leaves is None else leaves
        self._inline = inline
        self._values = values or {}
        self._types = TypeChecker(book)
        self.beneath = cache(self._beneath)

    def of(self, provision: Provision) -> Node:
        """The provision's value, in its own unit."""
        return self._provision(provision, {}, 0)

    def formula(self, formula: Formula, owner: Provision | None = None) -> Node:
        return self._node(formula.expression.root, formula, owner, {}, 0)

    def _beneath(self, provision: Provision) -> set[str]:
        """Every name that its value reads, at any depth."""
        names: set[str] = set()
        waiting = [provision]
        while waiting:
            found = names_in(value_formulas(waiting.pop())) - names
            names |= found
            waiting += [self.book.provisions[name] for name in found & self.book.provisions.keys()]
        return names

    def _provision(self, provision: Provision, scope: _Scope, depth: int) -> Node:
        def expanded(formula: Formula) -> Node:
            return self._node(formula.expression.root, formula, provision, scope, depth)

        pairs: list[Node] = []
        otherwise: Node = NO_VALUE
        for case in provision.cases:
            when = expanded(case.when) if case.when else Literal(True)
            if not isinstance(when, Literal):
                pairs += [when, _body(case.body, expanded)]
            elif when.value:
                otherwise = _body(case.body, expanded)
                break
        if isinstance(otherwise, Operation) and otherwise.operator == CASES:
            return Operation(CASES, (*pairs, *otherwise.operands))
        return Operation(CASES, (*pairs, otherwise)) if pairs else otherwise

    def _node(
        self, node: Node, formula: Formula, owner: Provision | None, scope: _Scope, depth: int
    ) -> Node:
        def each(part: Node) -> Node:
            return self._node(part, formula, owner, scope, depth)

        def read(name: Name | Call, inner: _Scope, depth: int = depth) -> _Sized:
            return self._read(name.name, formula.given.get(name.name), owner, inner, depth)

        if isinstance(node, Operation):
            return _folded(node.operator, [each(operand) for operand in node.operands])
        if isinstance(node, Constant):
            return _as_number(node)
        if not isinstance(node, Name | Call):
            return node
        if isinstance(node, Call):
            if node.name == "has" or node.name in SECTION_FUNCTIONS:
                return self._opaque(node, scope)
            callee = self.book.provisions.get(node.name) or (owner and owner.base)
            assert callee
            arguments = dict(zip(callee.given, node.arguments, strict=False)) | node.keywords
            # An argument may be used many times over, so it counts as lying deeper than its call.
            restated = {
                name: read(value, scope, depth + 2)
                if isinstance(value, Name)
                else _Sized(each(value))
                for name, value in arguments.items()
            }
            found = read(node, {**scope, **restated})
        else:
            found = read(node, scope)
        unit = owner.unit if owner and node.name == "base" else formula.given.get(node.name)
        return scaled(found.node, found.size / (unit.size if unit else 1))

    def _read(
        self, name: str, unit: Unit | None, owner: Provision | None, scope: _Scope, depth: int
    ) -> _Sized:
        if name in scope:
            return scope[name]
        if name in self._values:
            return _Sized(Literal(self._values[name]))
        is_base = name == "base" and owner is not None
        callee = owner.base if is_base and owner else self.book.provisions.get(name)
        if callee is None:
            return self._leaf(Name(name, _NOWHERE), unit or self._types.type_of_name(name))
        value_type = self._types.type_of(callee)
        # A provision's conditions may read its own value.
        is_own = owner is not None and callee.name == owner.name and callee is not owner.base
        if not (callee.solve or callee.is_drawn or callee.is_placeholder or is_own):
            wanted = is_base or self._inline(callee, depth + 1)
            if wanted or self._values:
                value = self._provision(callee, scope, depth + (not is_base))
                if wanted or isinstance(value, Literal):
                    return _Sized(value, callee.unit.size if callee.unit else 1)
        restated = self._restated(scope, self.beneath(callee)) if scope else {}
        label = f"{callee.name}.base" if is_base else name
        left = Call(label, (), restated, _NOWHERE) if restated else Name(label, _NOWHERE)
        return self._leaf(left, unit or value_type)

    def _opaque(self, node: Call, scope: _Scope) -> Node:
        """`has` or a section function, as it was written."""
        if node.name == "has":
            subject = written(node.arguments[0])
            is_known = subject in scope or subject in self._values
            return Literal(True) if is_known else self._leaf(node, "bool").node
        names = {part.name for part in walk(node) if isinstance(part, Name | Call)}
        for name in names & self.book.provisions.keys():
            names |= self.beneath(self.book.provisions[name])
        call = Call(node.name, node.arguments, self._restated(scope, names), _NOWHERE)
        plain = with_constants(call, _as_number)
        assert isinstance(plain, Call)
        return self._leaf(plain, SECTION_FUNCTIONS[node.name].result).node

    def _restated(self, scope: _Scope, names: set[str]) -> dict[str, Node]:
        """What the callers have restated that matters to something which reads these names."""
        if names & SECTION_FUNCTIONS.keys():
            names = names - FLAT_FACTS.keys()  # each flat supplies its own
        return {name: scaled(*scope[name]) for name in sorted(scope.keys() & names)}

    def _leaf(self, node: Name | Call, value_type: ValueType | None) -> _Sized:
        value_type = self.leaves.setdefault(written(node), value_type)
        return _Sized(node, value_type.size if isinstance(value_type, Unit) else 1)


def with_constants(node: Node, instead: Callable[[Constant], Node]) -> Node:
    """The tree with something else in the place of each constant."""

    def each(part: Node) -> Node:
        return with_constants(part, instead)

    if isinstance(node, Operation):
        return Operation(node.operator, tuple(map(each, node.operands)))
    if isinstance(node, Call):
        keywords = {name: each(value) for name, value in node.keywords.items()}
        return Call(node.name, tuple(map(each, node.arguments)), keywords, node.span)
    return instead(node) if isinstance(node, Constant) else node


def _as_number(constant: Constant) -> Node:
    return constant if constant.name == "pi" else Literal(constant.value)


def _body(body: Body, expanded: Callable[[Formula], Node]) -> Node:
    if isinstance(body, Formula):
        return expanded(body)
    if isinstance(body, Extreme):
        parts = tuple(map(expanded, body.candidates))
        return Operation(body.function, parts) if len(parts) > 1 else parts[0]
    if isinstance(body, Interpolation):
        return _straight_lines(expanded(body.argument), body.rows)
    return NO_VALUE


def _straight_lines(argument: Node, rows: Sequence[tuple[float, float]]) -> Node:
    parts: list[Node] = [Operation("<=", (argument, Literal(rows[0][0]))), Literal(rows[0][1])]
    for (x0, y0), (x1, y1) in pairwise(rows):
        rise = Operation("*", (Literal(y1 - y0), Operation("-", (argument, Literal(x0)))))
        line = Operation("+", (Literal(y0), Operation("/", (rise, Literal(x1 - x0)))))
        parts += [Operation("<=", (argument, Literal(x1))), line]
    return Operation(CASES, (*parts, Literal(rows[-1][1])))


def scaled(node: Node, factor: float) -> Node:
    if factor == 1:
        return node
    if isinstance(node, Literal):
        return Literal(float(node.value) * factor)
    return Operation("*", (Literal(factor), node))


def _folded(operator: str, operands: list[Node]) -> Node:
    """The operation, with whatever condition is already settled worked out."""
    node = Operation(operator, tuple(operands))
    if operator in (*LOGIC, *COMPARISONS) and (truth := settle(node, lambda _: None)) is not None:
        return Literal(truth)
    settled = [operand.value for operand in operands if isinstance(operand, Literal)]
    unsettled = [operand for operand in operands if not isinstance(operand, Literal)]
    if operator in ("and", "or"):
        return reduce(lambda left, right: Operation(operator, (left, right)), unsettled)
    return unsettled[0] if operator == "*" and settled == [1.0] and unsettled else node
