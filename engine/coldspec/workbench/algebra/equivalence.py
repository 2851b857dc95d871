"""Decides whether two trees give the same value, and says what decided."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

import numpy as np

from coldspec.language.arithmetic import LOGIC, OPERATIONS
from coldspec.language.tree import CASES, Node, Operation, walk
from coldspec.language.units import LENGTH, Unit
from coldspec.language.vocabulary import ValueType
from coldspec.language.writing import cases_of, written
from coldspec.rulebook.model import Input
from coldspec.workbench.algebra.sampling import Columns, on_columns, sample

SYMPY, SAMPLING, TEXT = "sympy", "sampling", "text"

_AGREEMENT = 1e-8


class Equivalence(NamedTuple):
    is_equal: bool
    decided_by: str


def equivalence(
    old: Node, new: Node, leaves: Mapping[str, ValueType | None], inputs: Mapping[str, Input]
) -> Equivalence:
    """One point at which they differ settles it. Without one, SymPy is asked for a proof."""
    if written(old) == written(new):
        return Equivalence(True, TEXT)
    columns = sample([old, new], leaves, inputs)
    before, after = np.broadcast_arrays(on_columns(old, columns), on_columns(new, columns))
    if not _agree(before, after):
        return Equivalence(False, SAMPLING)
    from coldspec.workbench.algebra.symbolic import proves_equal

    positive = {name for name in leaves if _is_positive(leaves[name], inputs.get(name))}
    if proves_equal(old, new, leaves, positive):
        return Equivalence(True, SYMPY)
    for own, other in ((old, new), (new, old)):
        untried = set(map(written, _untried(own, columns, np.True_)))
        if untried and not untried <= set(map(written, walk(other))):
            return Equivalence(False, TEXT)
    # Agreement where neither has a value shows nothing.
    return Equivalence(before.dtype.kind != "f" or bool(np.isfinite(before).any()), SAMPLING)


def _untried(node: Node, columns: Columns, reached: Any) -> Iterator[Node]:
    """The cases that no sample took and the conditions that none met, of which nothing is known."""
    if not isinstance(node, Operation):
        return
    if node.operator != CASES:
        if node.operator in LOGIC and not np.logical_and(reached, on_columns(node, columns)).any():
            yield node
        for operand in node.operands:
            yield from _untried(operand, columns, reached)
        return
    for when, value in cases_of(node):
        holds = np.asarray(on_columns(when, columns) if when else True, bool)
        if np.any(reached & holds):
            yield from _untried(value, columns, reached & holds)
        else:
            yield from filter(None, (when, value))
        reached = reached & ~holds


def _is_positive(value_type: ValueType | None, entry: Input | None) -> bool:
    if entry:
        return entry.above is not None and entry.above >= 0
    return isinstance(value_type, Unit) and value_type.dimension == LENGTH


def _agree(before: Any, after: Any) -> bool:
    if "U" in (before.dtype.kind, after.dtype.kind):
        return bool(np.all(OPERATIONS["=="](before, after)))
    before, after = before.astype(float), after.astype(float)
    is_finite = np.isfinite(before) & np.isfinite(after)
    # Rounding shows where a value passes through nought, so allow for the usual size of it.
    slack = _AGREEMENT * np.quantile(abs(before[is_finite]), 0.1) if is_finite.any() else 0
    is_close = np.isclose(before, after, rtol=_AGREEMENT, atol=slack)
    return bool(np.all(is_close | ~(np.isfinite(before) | np.isfinite(after))))
