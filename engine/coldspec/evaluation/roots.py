"""A bracketed root finder for columns. It iterates only the rows that have not converged."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

Column = NDArray[np.float64]
Residual = Callable[[Column, Sequence[Any]], Any]

_TOLERANCE = 1e-11
_MOST_PASSES = 200


def find_root(residual: Residual, operands: Sequence[Any], *, safe: str, zero: bool) -> Column:
    """Solve `residual(x, data) = 0`, where `operands` are low, high, start and the data.

    Where the residual steps over zero, the answer is the `safe` side of the step, `low` or
    `high`. Where it keeps its sign, the answer is NaN. Unless `zero`, the residual is a new
    value less the trial one, and the first pass is the one that is made by hand.
    """
    size = max(np.size(operand) for operand in operands)
    low, high, start = (np.broadcast_to(operand, size).astype(float) for operand in operands[:3])
    data = list(operands[3:])
    root = np.full(size, np.nan)
    if not zero:
        # A quantity that maps its bracket into itself needs no trial at the bracket's ends.
        root = _narrow(residual, data, low, high, start, high - low, safe, ends_known=False)
    rows = np.flatnonzero(np.isnan(root))
    if rows.size:
        data, low, high, start = _rows_of(data, rows), low[rows], high[rows], start[rows]
        at_low, at_high = (np.broadcast_to(residual(end, data), rows.size) for end in (low, high))
        sign = np.where(at_low * at_high <= 0, np.sign(at_low - at_high), np.nan)

        def falling(x: Column, data: Sequence[Any]) -> Any:
            return data[0] * residual(x, data[1:])

        scale = np.abs(at_low - at_high)
        root[rows] = _narrow(falling, [sign, *data], low, high, start, scale, safe, ends_known=True)
    return root


def _rows_of(data: Sequence[Any], rows: NDArray[np.intp]) -> list[Any]:
    return [column[rows] if np.size(column) > 1 else column for column in data]


def _narrow(
    residual: Residual,
    data: Sequence[Any],
    low: Column,
    high: Column,
    start: Column,
    scale: Column,
    safe: str,
    *,
    ends_known: bool,
) -> Column:
    """Secant passes on a falling residual, and bisection wherever one does not halve it."""
    root = np.full(low.size, np.nan)
    rows = np.arange(low.size)
    first_low, first_high = low, high
    small = _TOLERANCE * np.where(np.isfinite(scale), scale, 0)
    x = np.clip(start, low, high)
    last_x = last = x
    for count in range(_MOST_PASSES):
        now = np.broadcast_to(residual(x, data), x.size)
        above = now > 0
        low, high = np.where(above, x, low), np.where(above, high, x)
        exact = np.abs(now) <= small
        closed = high - low <= _TOLERANCE * np.maximum(np.abs(low), np.abs(high))
        finished = exact | closed | np.isnan(now)
        if finished.any():
            root[rows[exact]] = x[exact]
            if (stepped := closed & ~exact & ~np.isnan(now)).any():
                if not ends_known:
                    stepped &= (low > first_low[rows]) & (high < first_high[rows])
                root[rows[stepped]] = (low if safe == "low" else high)[stepped]
            going = np.flatnonzero(~finished)
            if not going.size:
                break
            rows, data = rows[going], _rows_of(data, going)
            low, high, small = low[going], high[going], small[going]
            x, now, last_x, last = x[going], now[going], last_x[going], last[going]
        trial = x + now if count == 0 else x - now * (x - last_x) / (now - last)
        sound = (trial > low) & (trial < high)
        if count > 1:
            sound &= np.abs(now) < np.abs(last) / 2
        last_x, last, x = x, now, np.where(sound, trial, (low + high) / 2)
    return root
