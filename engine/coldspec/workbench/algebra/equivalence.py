"""Decides whether two trees give the same value, and says what decided."""

import time
from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np

from coldspec.language.tree import Node
from coldspec.language.units import LENGTH, Unit
from coldspec.language.vocabulary import ValueType
from coldspec.language.writing import written
from coldspec.rulebook.model import Input
from coldspec.workbench.algebra.sampling import evaluate, sample

SYMPY, SAMPLING, TEXT = "sympy", "sampling", "text"

_AGREEMENT = 1e-8
_SECONDS_EACH, _SECONDS_IN_ALL = 2.0, 5.0


class Verdict(NamedTuple):
    is_equal: bool
    decided_by: str


class Judge:
    """Shares one allowance of time for SymPy among all that it is asked."""

    def __init__(self, inputs: Mapping[str, Input], seconds: float = _SECONDS_IN_ALL) -> None:
        self._inputs = inputs
        self._seconds = seconds

    def verdict(self, old: Node, new: Node, leaves: Mapping[str, ValueType | None]) -> Verdict:
        """One point at which they differ settles it. Without one, SymPy is asked for a proof."""
        if written(old) == written(new):
            return Verdict(True, TEXT)
        columns = sample([old, new], leaves, self._inputs)
        before, after = np.broadcast_arrays(evaluate(old, columns), evaluate(new, columns))
        if not _agree(before, after):
            return Verdict(False, SAMPLING)
        if self._seconds > 0:
            from coldspec.workbench.algebra.symbolic import proves_equal

            start = time.monotonic()
            positive = {
                name for name, value_type in leaves.items() if self._is_positive(name, value_type)
            }
            is_proved = proves_equal(
                (old, new), leaves, positive, min(self._seconds, _SECONDS_EACH)
            )
            self._seconds -= time.monotonic() - start
            if is_proved:
                return Verdict(True, SYMPY)
        # Agreement where neither has a value shows nothing.
        return Verdict(before.dtype.kind != "f" or bool(np.isfinite(before).any()), SAMPLING)

    def _is_positive(self, name: str, value_type: ValueType | None) -> bool:
        if entry := self._inputs.get(name):
            return entry.above is not None and entry.above >= 0
        return isinstance(value_type, Unit) and value_type.dimension == LENGTH


def _agree(before: Any, after: Any) -> bool:
    if "U" in (before.dtype.kind, after.dtype.kind):
        return bool(np.all(before.astype(str) == after.astype(str)))
    before, after = before.astype(float), after.astype(float)
    is_finite = np.isfinite(before) & np.isfinite(after)
    # Rounding shows where a value passes through nought, so allow for the usual size of it.
    slack = _AGREEMENT * np.quantile(abs(before[is_finite]), 0.1) if is_finite.any() else 0
    is_close = np.isclose(before, after, rtol=_AGREEMENT, atol=slack)
    return bool(np.all(is_close | ~(np.isfinite(before) | np.isfinite(after))))
