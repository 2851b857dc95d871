"""Finds, between two members, the one at which a quantity passes through nought."""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from coldspec.workbench.lint.survey import PAST, WITHIN, Rows, Survey

_PASSES = 5
_CLOSE_ENOUGH = 1e-11
_PAIRS = {WITHIN: 8, PAST: 3}
_HAIR = 1e-5  # of the way from one member to the other


class Bracket(NamedTuple):
    """`margin` is not positive at each of the members `starts`, and positive at the `ends`."""

    margin: Callable[[Survey], NDArray[Any]]
    starts: Rows
    ends: Rows


class Crossing(NamedTuple):
    """Rows of a survey: at the crossings that were found, and a hair to either side of them."""

    below: Rows
    at: Rows
    above: Rows


def search(
    survey: Survey, margin: Callable[[Survey], NDArray[Any]], limit_level: NDArray[np.int8]
) -> Bracket:
    """Pair members that lie on either side, first those that are within the limits."""
    values = margin(survey)
    starts: list[Rows] = []
    ends: list[Rows] = []
    for level, most in _PAIRS.items():
        below = np.flatnonzero((limit_level <= level) & (values <= 0))
        above = np.flatnonzero((limit_level <= level) & (values > 0))
        count, order = most if below.size and above.size else 0, 1 if level == WITHIN else -1
        starts.append(np.resize(below[::order], count))
        ends.append(np.resize(above[::order], count))
    return Bracket(margin, np.concatenate(starts), np.concatenate(ends))


def cross(survey: Survey, searches: Sequence[Bracket]) -> tuple[Survey, list[Crossing]]:
    """All the searches at once, by false position. A margin that leaps over nought has none."""
    if not any(found.starts.size for found in searches):
        return survey, [Crossing(found.starts, found.starts, found.starts) for found in searches]
    starts = np.concatenate([found.starts for found in searches])
    ends = np.concatenate([found.ends for found in searches])
    owners = np.repeat(np.arange(len(searches)), [found.starts.size for found in searches])

    def between(pairs: Rows, shares: NDArray[Any]) -> Survey:
        columns = {
            name: _blend(values[starts[pairs]], values[ends[pairs]], shares).ravel()
            for name, values in survey.columns.items()
        }
        return Survey(survey.plan, columns)

    def margins(trial: Survey, pairs: Rows, rows: Rows) -> NDArray[Any]:
        whose = owners[pairs]
        return np.hstack([searches[o].margin(trial)[rows[whose == o]] for o in np.unique(whose)])

    every = np.arange(starts.size)
    at_low, at_high = margins(survey, every, starts), margins(survey, every, ends)
    whole = at_high - at_low
    low, share, last_side, now = np.zeros((4, every.size))
    high, going = np.ones(every.size), every
    for _ in range(_PASSES):
        if not going.size:
            break
        share[going] = (low + (high - low) * np.nan_to_num(at_low / (at_low - at_high)))[going]
        now[going] = margins(between(going, share[going]), going, np.arange(going.size))
        going = going[abs(now[going]) > _CLOSE_ENOUGH * whole[going]]
        is_above, side = now > 0, np.where(now > 0, 1.0, -1.0)
        # Anderson and Bjorck's weight keeps the far end from standing still.
        weight = 1 - now / np.where(is_above, at_high, at_low)
        weight = np.where(side == last_side, np.where(weight > 0, weight, 0.5), 1)
        low, at_low = np.where(is_above, (low, at_low * weight), (share, now))
        high, at_high = np.where(is_above, (share, now), (high, at_high * weight))
        last_side = side
    final = between(every, share + np.array([[-_HAIR], [0], [_HAIR]]))
    below, above = (margins(final, every, every + block * every.size) for block in (0, 2))
    is_found = (below < 0) & (above > 0) & (above - below < 100 * _HAIR * whole)
    rows = [every[is_found & (owners == owner)] for owner in range(len(searches))]
    return final, [Crossing(found, found + every.size, found + 2 * every.size) for found in rows]


def _blend(start: NDArray[Any], end: NDArray[Any], shares: NDArray[Any]) -> NDArray[Any]:
    """Evenly in ratio where that can be, since the rules compare ratios and powers."""
    in_ratio = start * (end / start) ** shares
    return np.asarray(np.where(start * end > 0, in_ratio, start + (end - start) * shares))
