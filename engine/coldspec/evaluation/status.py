"""Carries each broken check to the results that depend on it, case by case."""

from collections.abc import Iterator, Sequence
from functools import reduce
from typing import Any

import numpy as np

from coldspec.evaluation.program import Values
from coldspec.evaluation.steps import Check, Step
from coldspec.evaluation.terms import Truth

# From best to worst. The first two have a value.
STATUSES = ("ok", "extrapolated", "outside", "not_covered", "invalid")
OK, EXTRAPOLATED, OUTSIDE, NOT_COVERED, INVALID = range(len(STATUSES))

# The checks that affect a step, each with the cases in which it does.
Faults = dict[Check, Any]


def conditions_of(steps: Sequence[Step]) -> Iterator[Truth]:
    """What `find_faults` needs to have been computed."""
    for step in steps:
        yield step.present
        yield from (use.guard for use in step.uses)
        yield from (check.broken for check in step.checks)


def find_faults(steps: Sequence[Step], values: Values) -> dict[Step, Faults]:
    """The faults of those `steps` that have any; each step must follow those that it uses."""
    found: dict[Step, Faults] = {}
    for step in steps:
        faults: Faults = {}
        for used, guard in step.uses:
            for check, cases in found[used].items() if used in found else ():
                if guard is True or _any(cases := cases & values[guard]):
                    _add(faults, check, cases)
        for check in step.checks:
            broken = values[check.broken]
            if faults and _any(broken):
                broken = broken & ~_hopeless(faults, check)
            if _any(broken):
                _add(faults, check, broken)
        if faults:
            found[step] = faults
    return found


def _any(cases: Any) -> Any:
    return cases if isinstance(cases, bool) else np.count_nonzero(cases) > 0


def _add(faults: Faults, check: Check, cases: Any) -> None:
    earlier = faults.setdefault(check, cases)
    if earlier is not cases:
        faults[check] = earlier | cases


def _hopeless(faults: Faults, check: Check) -> Any:
    """Where the numbers are already meaningless, so that `check` would only add noise."""
    cases = np.False_
    for other, where in faults.items():
        if other.status == "invalid" or (
            other.status != "extrapolated" and check.status != "invalid"
        ):
            cases = cases | where
    return cases


def status_of(faults: Faults, extrapolate: bool) -> Any:
    """An index into `STATUSES`, for each case."""
    codes = []
    for check, cases in faults.items():
        own = STATUSES.index(check.status)
        if own == EXTRAPOLATED and not extrapolate:
            own = OUTSIDE
        codes.append(cases * np.int8(own))
    return reduce(np.maximum, codes) if codes else np.int8(OK)


def explain(check: Check, numbers: str = "") -> str:
    """A broken check in one line; `numbers` is its condition with the numbers put in."""
    place = f"clause {check.clause}: " if check.clause not in ("", "mechanics") else ""
    if check.worked is None:
        return place + check.message
    if check.key:
        place = f"'{check.key}': "
    is_gap = check.status == "not_covered"
    if check.message and (is_gap or (not numbers and check.status != "extrapolated")):
        return place + check.message
    breach = f"{check.worked.formula.text} does not hold" + (f" ({numbers})" if numbers else "")
    if check.status == "extrapolated":
        return place + breach + (f": {check.message}" if check.message else "")
    return place + (f"{check.message}; {breach}" if check.message else breach)
