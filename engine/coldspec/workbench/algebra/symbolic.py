"""Proves two trees equal with SymPy. Its objects are built from the trees, never from text."""

import sys
import time
from collections.abc import Callable, Collection, Mapping
from fractions import Fraction
from functools import reduce
from typing import Any

import sympy

from coldspec.language.tree import Constant, Literal, Node, Operation
from coldspec.language.vocabulary import ValueType
from coldspec.language.writing import CASES, cases_of, written

_GREATEST_POWER = 64

_OPERATIONS: dict[str, Callable[..., Any]] = {
    "+": sympy.Add,
    "-": lambda left, right: left - right,
    "*": sympy.Mul,
    "/": lambda left, right: left / right,
    "^": sympy.Pow,
    "negative": lambda value: -value,
    "sqrt": sympy.sqrt,
    "min": sympy.Min,
    "max": sympy.Max,
    "abs": sympy.Abs,
    "log": sympy.log,
    "exp": sympy.exp,
    "sin": sympy.sin,
    "cos": sympy.cos,
    "<": sympy.Lt,
    "<=": sympy.Le,
    ">": sympy.Gt,
    ">=": sympy.Ge,
    "==": sympy.Eq,
    "!=": sympy.Ne,
    "and": sympy.And,
    "or": sympy.Or,
    "not": sympy.Not,
}


class _OutOfTime(BaseException):
    """Not an Exception, so that nothing inside SymPy catches it."""


def symbolic(node: Node, leaves: Mapping[str, ValueType | None], positive: Collection[str]) -> Any:
    """The tree in SymPy, with each decimal as the exact fraction that was typed."""

    def each(part: Node) -> Any:
        return symbolic(part, leaves, positive)

    if isinstance(node, Literal):
        if isinstance(node.value, bool):
            return sympy.true if node.value else sympy.false
        if isinstance(node.value, str):
            return sympy.Symbol(written(node))
        return sympy.Rational(*Fraction(repr(node.value)).as_integer_ratio())
    if isinstance(node, Constant):
        return sympy.pi
    if not isinstance(node, Operation):
        name = written(node)
        if leaves.get(name) == "bool":
            return sympy.Symbol(name)
        return sympy.Symbol(name, real=True, **({"positive": True} if name in positive else {}))
    if node.operator == CASES:
        return sympy.Piecewise(*((each(v), each(c) if c else True) for c, v in cases_of(node)))
    parts = [each(operand) for operand in node.operands]
    if node.operator == "^" and parts[1].is_number and abs(parts[1]) > _GREATEST_POWER:
        raise OverflowError  # one such power in whole numbers could outlast any time limit
    operate = _OPERATIONS[node.operator]
    return operate(parts[0]) if len(parts) == 1 else reduce(operate, parts)


def proves_equal(
    trees: tuple[Node, Node],
    leaves: Mapping[str, ValueType | None],
    positive: Collection[str],
    seconds: float,
) -> bool:
    """False means only that no proof was found in time."""
    deadline, earlier = time.monotonic() + seconds, sys.getprofile()

    # A signal would serve only the main thread, and not on Windows.
    def watch(frame: Any, *_: Any) -> None:
        is_sympy = frame.f_globals.get("__name__", "").startswith("sympy.")
        if is_sympy and time.monotonic() > deadline:
            raise _OutOfTime

    sys.setprofile(watch)
    try:
        return _equal(*(symbolic(tree, leaves, positive) for tree in trees))
    except (_OutOfTime, ArithmeticError, TypeError, ValueError, NotImplementedError):
        return False
    finally:
        sys.setprofile(earlier)


def _equal(old: Any, new: Any) -> bool:
    if old == new:
        return True
    if isinstance(old, sympy.Piecewise) and isinstance(new, sympy.Piecewise):
        pairs = zip(old.args, new.args, strict=False)
        if len(old.args) == len(new.args) and all(
            _equal(a.cond, b.cond) and _equal(a.expr, b.expr) for a, b in pairs
        ):
            return True
    if isinstance(old, sympy.Rel) and isinstance(new, sympy.Rel):
        old, new = (r.reversed if r.rel_op in (">", ">=") else r for r in (old, new))
        ratio = sympy.simplify((old.lhs - old.rhs) / (new.lhs - new.rhs))
        return bool(old.rel_op == new.rel_op and ratio.is_positive)
    if not (isinstance(old, sympy.Expr) and isinstance(new, sympy.Expr)):
        return bool(sympy.simplify_logic(sympy.Equivalent(old, new)) == sympy.true)
    difference = sympy.piecewise_fold(old - new)
    return bool(sympy.expand(difference) == 0 or sympy.simplify(difference) == 0)
