"""Arithmetic that is recorded rather than done, so that it can be run on whole columns later.

A `Term` is a value that differs from case to case. Anything known while planning stays a plain
float or bool and is worked at once. Equal terms are one object, so nothing is computed twice.
"""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Hashable, Iterable
from functools import lru_cache, reduce
from typing import Any, TypeVar

import numpy as np

from coldspec.compute import kernels
from coldspec.language.arithmetic import TOLERANCE


class Graph:
    """Owns the terms of one plan."""

    def __init__(self) -> None:
        self._terms: dict[Hashable, Term] = {}
        self.unsigned: set[Term] = set()  # the columns that cannot be negative

    def term(self, operation: str, operands: tuple[Any, ...] = (), detail: Any = None) -> Term:
        key = (operation, operands, detail)
        term = self._terms.get(key)
        if term is None:
            term = self._terms[key] = Term(self, len(self._terms), operation, operands, detail)
        return term

    def column(self, name: str, *, unsigned: bool = False) -> Term:
        term = self.term("column", detail=name)
        if unsigned:
            self.unsigned.add(term)
        return term

    def unknown(self, name: str, depth: int) -> Term:
        """The trial value of a solve that is nested `depth` deep."""
        term = self.term("unknown", detail=(name, depth))
        term.unknowns = 1 << depth
        return term


class Term:
    __slots__ = ("detail", "graph", "index", "operands", "operation", "unknowns")

    def __init__(
        self, graph: Graph, index: int, operation: str, operands: tuple[Any, ...], detail: Any
    ) -> None:
        self.graph = graph
        self.index = index  # later than that of every operand
        self.operation = operation
        self.operands = operands
        self.detail = detail
        self.unknowns = 0  # a bit for each open solve that it depends on
        for operand in operands:
            if type(operand) is Term:
                self.unknowns |= operand.unknowns

    def __add__(self, other: Number) -> Number:
        return add(self, other)

    __radd__ = __add__

    def __sub__(self, other: Number) -> Number:
        return subtract(self, other)

    def __rsub__(self, other: Number) -> Number:
        return subtract(other, self)

    def __mul__(self, other: Number) -> Number:
        return multiply(self, other)

    __rmul__ = __mul__

    def __truediv__(self, other: Number) -> Number:
        return divide(self, other)

    def __rtruediv__(self, other: Number) -> Number:
        return divide(other, self)

    def __pow__(self, other: Number) -> Number:
        return power(self, other)

    def __neg__(self) -> Number:
        negated: Number = self.operands[0] if _is_negative(self) else _record("negative", self)
        return negated

    def __abs__(self) -> Number:
        return _number("abs", self.operands[0] if _is_negative(self) else self)

    def __bool__(self) -> bool:
        raise TypeError("a term differs from case to case: choose with where()")


Number = Term | float
Truth = Term | bool
_Value = TypeVar("_Value")


def _record(operation: str, *operands: Any) -> Any:
    for operand in operands:
        if type(operand) is Term:
            return operand.graph.term(operation, operands)
    with np.errstate(all="ignore"):
        return np.asarray(kernels.KERNELS[operation](*operands)).item()


def _in_order(left: _Value, right: _Value) -> tuple[_Value, _Value]:
    """A constant first, else the older term, so that a + b and b + a are one term."""
    if isinstance(left, Term) and (not isinstance(right, Term) or right.index < left.index):
        return right, left
    return left, right


def _is_negative(value: Number) -> bool:
    return type(value) is Term and value.operation == "negative"


def _factored(term: Term) -> tuple[float, Term]:
    """A constant factor and the rest. Factors move outwards, so that 0.06*R/t can share R/t."""
    if term.operation == "*" and type(term.operands[0]) is not Term:
        return term.operands[0], term.operands[1]
    if term.operation == "negative":
        factor, rest = _factored(term.operands[0])
        return -factor, rest
    return 1.0, term


def _is_unsigned(value: Number) -> bool:
    if not isinstance(value, Term):
        return value >= 0
    if value.operation in ("+", "*", "/", "min", "max"):
        return all(map(_is_unsigned, value.operands))
    return value.operation in ("sqrt", "abs") or value in value.graph.unsigned


def add(left: Number, right: Number) -> Number:
    left, right = _in_order(left, right)
    if left == 0:
        return right
    if _is_negative(right):
        return subtract(left, -right)
    if _is_negative(left):
        return subtract(right, -left)
    return _number("+", left, right)


def subtract(left: Number, right: Number) -> Number:
    if right == 0:
        return left
    if left == 0:
        return -right
    if _is_negative(right):
        return add(left, -right)
    return 0.0 if left is right and type(left) is Term else _number("-", left, right)


def multiply(left: Number, right: Number) -> Number:
    left, right = _in_order(left, right)
    if not isinstance(right, Term):
        return left * right
    factor, right = _factored(right)
    if isinstance(left, Term):
        own_factor, left = _factored(left)
        return _scaled(own_factor * factor, right.graph.term("*", _in_order(left, right)))
    return _scaled(left * factor, right)


def _scaled(factor: float, term: Term) -> Number:
    if factor < 0:
        return -_scaled(-factor, term)
    if factor == 0 or factor == 1:
        return term if factor else 0.0
    return term.graph.term("*", (float(factor), term))


def divide(left: Number, right: Number) -> Number:
    if isinstance(left, Term) and isinstance(right, Term):
        (above, left), (below, right) = _factored(left), _factored(right)
        return _scaled(above / below, right.graph.term("/", (left, right)))
    if isinstance(left, Term) and right != 0:
        return multiply(1 / right, left)
    return _number("/", left, right)


def power(base: Number, exponent: Number) -> Number:
    if isinstance(base, Term):
        if exponent == 0.5:
            return sqrt(base)
        if exponent in (1, 2, 3, 4):
            return base if exponent == 1 else base * power(base, exponent - 1)
    return _number("^", base, exponent)


def _number(operation: str, *operands: Number) -> Number:
    number: Number = _record(operation, *[x if isinstance(x, Term) else float(x) for x in operands])
    return number


def function(name: str, value: Number) -> Number:
    return _number(name, value)


def sqrt(value: Number) -> Number:
    return _number("sqrt", value)


def extreme(name: str, values: Iterable[Number]) -> Number:
    """`min` or `max`."""
    return reduce(lambda a, b: _number(name, *_in_order(a, b)), dict.fromkeys(values))


def clip(value: Number, low: Number, high: Number) -> Number:
    return extreme("min", [extreme("max", [value, low]), high])


def total(values: Iterable[Number]) -> Number:
    """A sum in which the two halves of a symmetric section are worked once."""
    alike: dict[float, Number] = {}
    for value, count in Counter(values).items():
        factor, rest = _factored(value) if isinstance(value, Term) else (1.0, value)
        alike[count * factor] = add(alike.get(count * factor, 0.0), rest)
    return reduce(add, [0.0, *(multiply(factor, part) for factor, part in alike.items())])


def cos_degrees(angle: Number) -> Number:
    if isinstance(angle, Term):
        return function("cos", angle * (math.pi / 180))
    return _cosine(angle)


@lru_cache(256)
def _cosine(angle: float) -> float:
    # Rounded, so that a right angle gives nought and mirrored angles give one number.
    return round(math.cos(math.radians(abs(math.remainder(angle, 360)))), 14) + 0.0


def sin_degrees(angle: Number) -> Number:
    return cos_degrees(angle - 90)


def compare(operator: str, left: Any, right: Any) -> Truth:
    """With the language's tolerance, which goes on whichever side takes it for less work."""
    if operator == ">" and right == 0 and (counted := _counted(left)):
        return reduce(either, counted)
    if operator not in ("==", "!="):
        slack = TOLERANCE if operator in ("<=", ">") else -TOLERANCE
        if _effort(left) < _effort(right):
            left = _moved(left, -slack)
        else:
            right = _moved(right, slack)
    truth: Truth = _record(operator, left, right)
    return truth


def _effort(value: Number) -> tuple[int, int]:
    return (value.unknowns, 2 - _is_unsigned(value)) if isinstance(value, Term) else (0, 0)


def _moved(value: Number, share: float) -> Number:
    """Raised by a share of its size. What is infinite stays so."""
    if _is_unsigned(value):
        return value * (1 + share)
    return extreme("max" if share > 0 else "min", (value * (1 + share), value * (1 - share)))


def _counted(value: Any) -> list[Truth]:
    """The conditions that a value counts, if it is such a count."""
    if type(value) is not Term:
        return []
    if value.operation == "where" and value.operands[1:] == (1, 0):
        return [value.operands[0]]
    if value.operation == "+":
        left = _counted(value.operands[0])
        right = left and _counted(value.operands[1])
        return right and left + right
    factor, rest = _factored(value)
    return _counted(rest) if rest is not value and factor > 0 else []


def is_finite(value: Number) -> Truth:
    truth: Truth = _record("finite", value)
    return truth


def first(conditions: Iterable[Truth]) -> Number:
    """The position of the first condition that holds, or their number if none does."""
    position: Number = _record("first", *conditions)
    return position


def both(left: Truth, right: Truth) -> Truth:
    if left is True:  # as most guards are
        return right
    left, right = _in_order(left, right)
    if not isinstance(left, Term):
        return right if left else False
    return left if left is right else left.graph.term("and", (left, right))


def either(left: Truth, right: Truth) -> Truth:
    left, right = _in_order(left, right)
    if not isinstance(left, Term):
        return True if left else right
    return left if left is right else left.graph.term("or", (left, right))


def every(truths: Iterable[Truth]) -> Truth:
    start: Truth = True
    return reduce(both, truths, start)


def some(truths: Iterable[Truth]) -> Truth:
    start: Truth = False
    return reduce(either, truths, start)


def negate(truth: Truth) -> Truth:
    if not isinstance(truth, Term):
        return not truth
    negated: Truth = truth.operands[0] if truth.operation == "not" else _record("not", truth)
    return negated


def where(condition: Truth, then: Any, otherwise: Any) -> Any:
    if not isinstance(condition, Term):
        return then if condition else otherwise
    if then is otherwise or then == otherwise:
        return then
    if isinstance(then, bool) or isinstance(otherwise, bool):
        return either(both(condition, then), both(negate(condition), otherwise))
    return condition.graph.term("where", (condition, then, otherwise))


def interpolate(argument: Number, rows: tuple[tuple[float, float], ...]) -> Number:
    """Straight lines between the rows, level beyond the ends."""
    if isinstance(argument, Term):
        return argument.graph.term("interpolate", (argument,), rows)
    return float(kernels.interpolate(rows, argument))
