"""What each operator and calculator function means, on numbers and columns alike."""

from collections.abc import Callable, Mapping
from functools import reduce
from typing import Any

import numpy as np

from coldspec.language.tree import Constant, Literal, Node, Operation

# Numbers this close are equal, so that R/t = 6 meets R/t <= 6 in whatever units it was typed.
TOLERANCE = 1e-9

FUNCTIONS = ("sqrt", "min", "max", "abs", "log", "exp", "sin", "cos")
COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
LOGIC = ("and", "or", "not")


def _equal(left: Any, right: Any) -> Any:
    if isinstance(left, str) or isinstance(right, str):
        return str(left).casefold() == str(right).casefold()
    return np.isclose(left, right, rtol=TOLERANCE, atol=0)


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
    operate = OPERATIONS[node.operator]
    worked = [_worked(operand, values) for operand in node.operands]
    return operate(worked[0]) if len(worked) == 1 else reduce(operate, worked)
