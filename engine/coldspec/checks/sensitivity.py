"""How the capacity answers to a small change of each input, found by working the case again."""

from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np

from coldspec.checks.check import Calculation
from coldspec.evaluation.plan import CAPACITY
from coldspec.evaluation.plans import Plans, columns_of, settings_of
from coldspec.language.tree import Constant, operands
from coldspec.language.units import Unit
from coldspec.rulebook.standing import Status

_FACTORS = np.array([1.0, 1.01, 0.99])


class Sensitivity(NamedTuple):
    """The per cent change of the capacity for 1% more of an input, and for 1% less."""

    name: str
    up: float | None
    down: float | None
    remark: str


def sensitivities(plans: Plans, calculation: Calculation) -> list[Sensitivity]:
    """Greatest first; none if there is no capacity, or it is 0. An input of 0 has no 1%."""
    if CAPACITY not in calculation.results or not calculation.results[CAPACITY].value:
        return []
    given, found = calculation.case.values, []
    for entry, value, is_default in calculation.inputs:
        # A default that follows another input moves with that one.
        reads = operands(entry.default.expression.root) if is_default and entry.default else ()
        is_free = all(isinstance(node, Constant) for node in reads)
        is_size = isinstance(entry.value_type, Unit)
        if is_size and isinstance(value, float | int) and value and is_free:
            values = given | {entry.name: float(value)}
            found.append(_sensitivity(plans, calculation, values, entry.name))
    return sorted(found, key=lambda row: -max(abs(row.up or 0), abs(row.down or 0)))


def _sensitivity(
    plans: Plans, calculation: Calculation, values: Mapping[str, Any], name: str
) -> Sensitivity:
    plan = plans.plan(settings_of(values), [CAPACITY])
    columns = columns_of(values, _FACTORS.size)
    run = plan.run(columns | {name: columns[name] * _FACTORS})
    step = plan.results[CAPACITY]
    capacity, mode, ranks = (
        np.broadcast_to(found, _FACTORS.size)
        for found in (run.values[step.value], run.values[plan.governing], run.status(step, True))
    )
    # The case's own, since giving an input that had its default may choose another rule.
    before = calculation.records[CAPACITY].value
    changes: list[float | None] = []
    remarks = []
    for row, side in ((1, "more"), (2, "less")):
        status = list(Status)[ranks[row]]
        is_past = status == Status.EXTRAPOLATED and calculation.status != Status.EXTRAPOLATED
        has_value = status.has_value and (calculation.extrapolate or not is_past)
        changes.append(100 * float(capacity[row] / before - 1) if has_value else None)
        if status == Status.INVALID:
            remarks.append(f"1% {side} is no valid member")
        elif is_past or not has_value:
            remarks.append(f"1% {side} is outside the limits")
        elif mode[row] != mode[0]:
            remarks.append(f"with 1% {side}, {plan.modes[int(mode[row])].name} governs")
    return Sensitivity(name, changes[0], changes[1], "; ".join(remarks))
