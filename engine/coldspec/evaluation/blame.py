"""Finds the one size that makes several others impossible, as a mistyped radius does."""

from collections.abc import Iterator, Mapping
from functools import reduce
from typing import Any

import numpy as np

from coldspec.compute.program import Calculator, reached
from coldspec.evaluation.status import Faults
from coldspec.grouping import gathered
from coldspec.rulebook.standing import Problem, Status

_TRIALS = {"great": 0.01, "small": 100.0}


def culprits(faults: Faults, columns: Mapping[str, Any]) -> Iterator[tuple[Any, Problem]]:
    """Where several keys are refused and a change of one size mends them all, that size."""
    checks = [c for c in faults if c.status == Status.INVALID and c.key and c.worked]
    by_key = gathered((check.key, check) for check in checks)
    if len(by_key) < 2:
        return
    refused = {key: _any(faults[check] for check in own) for key, own in by_key.items()}
    is_open = sum(cases.astype(int) for cases in refused.values()) > 1
    tests = [check.broken for check in checks]
    calculator = Calculator(tests)
    for name in (term.detail for term in reached(tests) if term.operation == "column"):
        for word, factor in _TRIALS.items():
            values = calculator.run({**columns, name: factor * columns[name]})
            if np.any(mended := is_open & ~_any(values[c.broken] & faults[c] for c in checks)):
                is_open = is_open & ~mended
                reason = f"'{name}' is too {word} for the other sizes. Check it and its unit"
                yield mended, Problem(Status.INVALID, reason, name, is_root=True)


def _any(masks: Any) -> Any:
    return reduce(np.logical_or, masks, np.False_)
