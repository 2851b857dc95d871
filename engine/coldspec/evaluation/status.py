"""Carries each broken check to the results that depend on it, case by case."""

from collections.abc import Iterator, Sequence
from functools import reduce
from typing import Any

import numpy as np

from coldspec.compute.program import Values
from coldspec.compute.terms import Truth
from coldspec.evaluation.steps import Condition, Step
from coldspec.rulebook.standing import Status

# The checks that affect a step, each with the cases in which it does.
Faults = dict[Condition, Any]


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
                broken = broken & ~_already_failed(faults, check)
            if _any(broken):
                _add(faults, check, broken)
        if faults:
            found[step] = faults
    return found


def _any(cases: Any) -> Any:
    return cases if isinstance(cases, bool) else np.count_nonzero(cases) > 0


def _add(faults: Faults, check: Condition, cases: Any) -> None:
    earlier = faults.setdefault(check, cases)
    if earlier is not cases:
        faults[check] = earlier | cases


def _already_failed(faults: Faults, check: Condition) -> Any:
    """Where the numbers are already meaningless, so that `check` would only add noise."""
    cases = np.False_
    for other, where in faults.items():
        if other.status == Status.INVALID or (
            other.status != Status.EXTRAPOLATED and check.status != Status.INVALID
        ):
            cases = cases | where
    return cases


def status_of(faults: Faults, extrapolate: bool) -> Any:
    """The rank of a `Status`, for each case."""
    codes = []
    for check, cases in faults.items():
        is_refused = check.status == Status.EXTRAPOLATED and not extrapolate
        codes.append(cases * np.int8((Status.OUTSIDE if is_refused else check.status).rank))
    return reduce(np.maximum, codes) if codes else np.int8(Status.OK.rank)
