"""A bracketed root finder for columns. It iterates only the rows that have not converged."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import NDArray

from coldspec.compute.kernels import select

Column = NDArray[np.float64]
Residual = Callable[[Column, Sequence[Any]], Any]

_TOLERANCE = 1e-11
_MOST_PASSES = 200
# Secant passes reach a smooth root in fewer than this. A step takes some forty bisections.
_HASTY_PASSES = 12
# While more of the rows than this go on, it is quicker to carry the rest than to sift them out.
_WORTH_SIFTING = 0.6


def find_root(
    residual: Residual, operands: Sequence[Any], *, safe: str, zero: bool, exhaustive: bool = True
) -> Column:
    """Solve `residual(x, data) = 0`, where `operands` are low, high, start and the data.

    Where the residual steps over zero, the answer is the `safe` side of the step, `low` or
    `high`. Where it keeps its sign, the answer is NaN. Unless `zero`, the residual is a new
    value less the trial one, and the first pass is the one that is made by hand.

    A search that is not `exhaustive` finds the same roots, but leaves the hard ones as NaN.
    """
    size = max(np.size(operand) for operand in operands)
    low, high, start = (_spread(operand, size) for operand in operands[:3])
    data = [np.asarray(operand) for operand in operands[3:]]
    narrow = partial(_narrow, safe=safe, passes=_MOST_PASSES if exhaustive else _HASTY_PASSES)
    if zero:
        root = np.full(size, np.nan)
    else:
        # A quantity that maps its bracket into itself needs no trial at the bracket's ends.
        root = narrow(residual, data, low, high, start, high - low, ends_known=False)
    if (zero or exhaustive) and (rows := np.flatnonzero(np.isnan(root))).size:
        data, low, high, start = _rows_of(data, rows), low[rows], high[rows], start[rows]
        at_low, at_high = (_spread(residual(end, data), rows.size) for end in (low, high))
        sign = np.where(at_low * at_high <= 0, np.sign(at_low - at_high), np.nan)

        def falling(x: Column, data: Sequence[Any]) -> Any:
            return data[0] * residual(x, data[1:])

        scale = np.abs(at_low - at_high)
        root[rows] = narrow(falling, [sign, *data], low, high, start, scale, ends_known=True)
    return root


def _spread(value: Any, size: int) -> Column:
    column: Column = np.asarray(value, dtype=float)
    return column if column.shape == (size,) else np.broadcast_to(column, size)


def _rows_of(data: Sequence[Any], rows: NDArray[np.intp]) -> list[Any]:
    return [column.take(rows) if column.size > 1 else column for column in data]


def _narrow(
    residual: Residual,
    data: Sequence[Any],
    low: Column,
    high: Column,
    start: Column,
    scale: Column,
    *,
    safe: str,
    passes: int,
    ends_known: bool,
) -> Column:
    """Secant passes on a falling residual, and bisection wherever one does not halve it."""
    root = np.full(low.size, np.nan)
    rows = np.arange(low.size)
    first_low, first_high = low, high
    small = select(np.isfinite(scale), _TOLERANCE * scale, 0.0)
    x = np.minimum(np.maximum(start, low), high)
    last: list[Column] = []  # the trial before, and its residual
    for count in range(passes):
        now = _spread(residual(x, data), x.size)
        error = np.abs(now)
        going = error > small
        if count >= _HASTY_PASSES:
            closed = going & (high - low <= _TOLERANCE * np.maximum(np.abs(low), np.abs(high)))
            going &= ~closed
            if not ends_known:
                closed &= (low > first_low[rows]) & (high < first_high[rows])
            root[rows[closed]] = (low if safe == "low" else high)[closed]
        left = np.count_nonzero(going)
        if left < x.size and (left < _WORTH_SIFTING * x.size or count + 1 >= _HASTY_PASSES):
            exact = np.flatnonzero(error <= small)
            root[rows.take(exact)] = x.take(exact)
            if not left:
                break
            kept = np.flatnonzero(going)
            data, last = _rows_of(data, kept), _rows_of(last, kept)
            rows, low, high, small, x, now = _rows_of((rows, low, high, small, x, now), kept)
            going = np.ones(left, dtype=bool)
        # The trial becomes the low end if the residual is above zero, and else the high end.
        side = now * np.inf
        low, high = np.maximum(low, np.minimum(x, side)), np.minimum(high, np.maximum(x, side))
        trial = x - now * (x - last[0]) / (now - last[1]) if last else x + now
        unsound = ~((trial > low) & (trial < high))
        if count > 1:
            unsound |= np.abs(now) >= np.abs(last[1]) / 2
        if np.count_nonzero(unsound & going):
            trial = select(unsound, (low + high) / 2, trial)
        last, x = [x, now], trial if left == x.size else select(going, trial, x)
    return root
