"""What a program does to whole columns, for each operation that a term can record."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from coldspec.language.arithmetic import LOGIC, OPERATIONS
from coldspec.language.tree import COMPARISONS

# On fewer rows than this, the number of calls counts for more than the work in them.
_FEW_ROWS = 512
_FEW_KNOTS = 24


def select(condition: Any, then: Any, otherwise: Any) -> Any:
    """`np.where`, which branches row by row and so is slow. This picks by the numbers' bits."""
    condition, then, otherwise = map(np.asarray, (condition, then, otherwise))
    is_usual = condition.dtype == bool and then.dtype == otherwise.dtype == float
    if condition.size < _FEW_ROWS or not is_usual:
        return np.where(condition, then, otherwise)
    if then.shape == condition.shape and np.count_nonzero(condition) == condition.size:
        return then.copy()
    bits = (then.view(np.int64) ^ otherwise.view(np.int64)) * condition
    bits ^= otherwise.view(np.int64)
    return bits.view(float)


def first(*conditions: Any) -> Any:
    """The position of the first condition that holds, or their number if none does."""
    position = np.zeros(np.broadcast_shapes(*map(np.shape, conditions)), dtype=np.int16)
    for condition in reversed(conditions):
        position += 1
        position *= np.logical_not(condition)
    return position


def interpolate(rows: Sequence[tuple[float, float]], argument: Any) -> Any:
    """`np.interp` on these rows; in a short table, counting knots beats searching them."""
    knots, values = np.array(rows).T
    if len(rows) > _FEW_KNOTS:
        return np.interp(argument, knots, values)
    slopes = np.append(np.diff(values) / np.diff(knots), 0)
    argument = np.clip(argument, knots[0], knots[-1])
    passed = np.less_equal.outer(knots[1:], argument).view(np.uint8)
    row = passed.sum(axis=0, dtype=np.uint8).astype(np.intp)
    return slopes.take(row) * argument + (values - slopes * knots).take(row)


# The comparisons here are exact: `terms.compare` adds the tolerance.
KERNELS: dict[str, Callable[..., Any]] = OPERATIONS | {
    "<": np.less,
    "<=": np.less_equal,
    ">": np.greater,
    ">=": np.greater_equal,
    "finite": np.isfinite,
    "where": select,
    "first": first,
}
CONDITIONS = frozenset((*COMPARISONS, *LOGIC, "finite"))
