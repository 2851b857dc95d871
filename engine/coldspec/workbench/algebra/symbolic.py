"""Proves two trees equal with SymPy. Its objects are built from the trees, never from text.

No proof is timed, so that a busy machine gives the same answer. Instead SymPy is only asked to
multiply out, and only when that is known beforehand to be a small job.
"""

import math
from collections.abc import Callable, Collection, Mapping
from fractions import Fraction
from functools import reduce
from typing import Any

import sympy

from coldspec.language.tree import CASES, Constant, Literal, Node, Operation, walk
from coldspec.language.vocabulary import ValueType
from coldspec.language.writing import cases_of, written

_MOST_NODES = 400
_MOST_TERMS = 2000
_MOST_BRANCHES = 16
_GREATEST_POWER = 64
_GREATEST_ROOT = 1000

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


class _TooLargeError(ArithmeticError):
    pass


def symbolic(node: Node, leaves: Mapping[str, ValueType | None], positive: Collection[str]) -> Any:
    """The tree in SymPy, with each decimal as the exact fraction that was typed."""

    def each(part: Node) -> Any:
        return symbolic(part, leaves, positive)

    if isinstance(node, Literal):
        if isinstance(node.value, bool):
            return sympy.true if node.value else sympy.false
        if isinstance(node.value, str):
            return sympy.Symbol(written(node).casefold())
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
    if node.operator == "^":
        _check_power(parts[0], sympy.expand(parts[1]))
    operate = _OPERATIONS[node.operator]
    result = operate(parts[0]) if len(parts) == 1 else reduce(operate, parts)
    _check_size(result)
    return result


def _check_power(base: Any, exponent: Any) -> None:
    """SymPy works a power of whole numbers as soon as it is written."""
    number = exponent.as_coeff_Add()[0]
    bits = max((max(abs(n.p), n.q).bit_length() for n in base.atoms(sympy.Rational)), default=0)
    if abs(number) > _GREATEST_POWER or number.q > _GREATEST_ROOT or bits > _MOST_TERMS:
        raise _TooLargeError


def _check_size(expression: Any) -> None:
    if max(_terms(expression)) > _MOST_TERMS:
        raise _TooLargeError


def _terms(expression: Any) -> tuple[int, int]:
    """The most terms above and below the line, were it multiplied out as one fraction."""
    if expression.is_Pow and expression.exp.is_Rational:
        power = math.ceil(abs(expression.exp))
        above, below = (math.comb(n + power - 1, power) for n in _terms(expression.base))
        return (above, below) if expression.exp > 0 else (below, above)
    if not (expression.is_Add or expression.is_Mul):
        return 1, 1
    parts = [_terms(part) for part in expression.args]
    common = math.prod(below for _, below in parts)
    if expression.is_Mul:
        return math.prod(above for above, _ in parts), common
    return sum(above * common // below for above, below in parts), common


def proves_equal(
    old: Node, new: Node, leaves: Mapping[str, ValueType | None], positive: Collection[str]
) -> bool:
    """False means only that no proof was found."""
    if any(len(list(walk(tree))) > _MOST_NODES for tree in (old, new)):
        return False
    try:
        return _equal(symbolic(old, leaves, positive), symbolic(new, leaves, positive))
    except (ArithmeticError, TypeError, ValueError, NotImplementedError):
        return False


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
        _check_size(ratio := (old.lhs - old.rhs) / (new.lhs - new.rhs))
        return bool(old.rel_op == new.rel_op and sympy.cancel(ratio).is_positive)
    if isinstance(old, sympy.And | sympy.Or | sympy.Not) and type(old) is type(new):
        sides = ((old.args, new.args), (new.args, old.args))
        return all(any(_equal(a, b) for b in others) for own, others in sides for a in own)
    return isinstance(old, sympy.Expr) and isinstance(new, sympy.Expr) and _is_nought(old - new)


def _is_nought(difference: Any) -> bool:
    choices = difference.atoms(sympy.Piecewise)
    if math.prod(len(choice.args) for choice in choices) > _MOST_BRANCHES:
        return False
    folded = sympy.piecewise_fold(difference)
    for branch in [pair.expr for pair in folded.args] if folded.is_Piecewise else [folded]:
        _check_size(branch)
        if sympy.expand(branch.as_numer_denom()[0]) != 0 and sympy.expand(branch) != 0:
            return False
    return True
