"""What each operator and calculator function means, on numbers and columns alike."""

from collections.abc import Callable, Mapping
from functools import reduce
from typing import Any

import numpy as np

from coldspec.language.tree import CASES, Call, Constant, Literal, Name, Node, Operation

# Numbers this close are equal, so that R/t = 6 meets R/t <= 6 in whatever units it was typed.
TOLERANCE = 1e-9

FUNCTIONS = ("sqrt", "min", "max", "abs", "log", "exp", "sin", "cos")
LOGIC = ("and", "or", "not")


def _equal(left: Any, right: Any) -> Any:
    if _is_word(left) or _is_word(right):
        return _without_case(left) == _without_case(right)
    return np.isclose(left, right, rtol=TOLERANCE, atol=0)


def _is_word(value: Any) -> bool:
    return isinstance(value, str) or (isinstance(value, np.ndarray) and value.dtype.kind in "UO")


def _without_case(words: Any) -> Any:
    if isinstance(words, np.ndarray) and words.ndim:
        return np.array([str(word).casefold() for word in words.tolist()], dtype=str)
    return str(words).casefold()


def _unequal(left: Any, right: Any) -> Any:
    return np.logical_not(_equal(left, right))


OPERATIONS: dict[str, Callable[..., Any]] = {
    "+": np.add,
    "-": np.subtract,
    "*": np.multiply,
    "/": np.divide,
    "^": np.power,
    "negative": np.negative,
    "<": lambda left, right: left < right - TOLERANCE * abs(right),
    "<=": lambda left, right: left <= right + TOLERANCE * abs(right),
    ">": lambda left, right: left > right + TOLERANCE * abs(right),
    ">=": lambda left, right: left >= right - TOLERANCE * abs(right),
    "==": _equal,
    "!=": _unequal,
    "and": np.logical_and,
    "or": np.logical_or,
    "not": np.logical_not,
    "sqrt": np.sqrt,
    "min": np.minimum,
    "max": np.maximum,
    "abs": np.absolute,
    "log": np.log,
    "exp": np.exp,
    "sin": np.sin,
    "cos": np.cos,
}


def work_out(node: Node, values: Mapping[Node, Any]) -> Any:
    """Work a tree as a calculator would, given a value for each of its operands."""
    with np.errstate(all="ignore"):
        return _worked(node, values)


def _worked(node: Node, values: Mapping[Node, Any]) -> Any:
    if node in values:
        return values[node]
    if not isinstance(node, Operation):
        return node.value if isinstance(node, Literal | Constant) else np.nan
    worked = [_worked(operand, values) for operand in node.operands]
    if node.operator == CASES:
        *pairs, value = worked
        while pairs:
            *pairs, when, then = pairs
            value = np.where(when, then, value)
        return value
    operate = OPERATIONS[node.operator]
    return operate(worked[0]) if len(worked) == 1 else reduce(operate, worked)


def settle(node: Node, value_of: Callable[[Name | Call], Any]) -> Any:
    """A tree's value, or None if that depends on an operand whose `value_of` is None."""
    if not isinstance(node, Operation):
        return value_of(node) if isinstance(node, Name | Call) else node.value
    values = {operand: settle(operand, value_of) for operand in node.operands}
    decisive = {"and": False, "or": True}.get(node.operator)
    if decisive is not None and decisive in values.values():
        return decisive
    return None if None in values.values() else np.asarray(work_out(node, values)).item()
