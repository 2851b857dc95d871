"""The tree of an expression. Operands remember where they stand in the author's text."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from dataclasses import dataclass

from coldspec.errors import Place

Span = tuple[int, int]

INEQUALITIES = ("<", "<=", ">", ">=")
COMPARISONS = (*INEQUALITIES, "==", "!=")
# An operator that only built trees have: condition, value, condition, value, ..., otherwise.
CASES = "cases"


@dataclass(eq=False, slots=True)
class Literal:
    value: float | bool | str


@dataclass(eq=False, slots=True)
class Constant:
    """`pi`, or a number that the rule file names under `constants`."""

    name: str
    value: float
    span: Span


@dataclass(eq=False, slots=True)
class Name:
    name: str
    span: Span


@dataclass(eq=False, slots=True)
class Operation:
    """An operator or a calculator function, named as in `arithmetic.OPERATIONS`."""

    operator: str
    operands: tuple[Node, ...]


@dataclass(eq=False, slots=True)
class Call:
    """A call of a provision, of a section function or of `has`."""

    name: str
    arguments: tuple[Node, ...]
    keywords: dict[str, Node]
    span: Span


Node = Literal | Constant | Name | Operation | Call


@dataclass(eq=False, slots=True)
class Expression:
    text: str
    root: Node
    place: Place


def walk(node: Node) -> Iterator[Node]:
    """The node and everything beneath it."""
    yield node
    if isinstance(node, Operation):
        children = node.operands
    elif isinstance(node, Call):
        children = (*node.arguments, *node.keywords.values())
    else:
        return
    for child in children:
        yield from walk(child)


def operands(node: Node) -> Iterator[Constant | Name | Call]:
    """The parts that a number stands in for when the expression is worked by hand."""
    waiting = [node]
    while waiting:
        part = waiting.pop()
        if isinstance(part, Operation):
            waiting += part.operands[::-1]
        elif not isinstance(part, Literal):
            yield part


def comparisons(node: Node, signs: Collection[str] = COMPARISONS) -> Iterator[Operation]:
    """Those that have one of these signs, but for any in the arguments of a call."""
    if isinstance(node, Operation):
        if node.operator in signs:
            yield node
        for operand in node.operands:
            yield from comparisons(operand, signs)
