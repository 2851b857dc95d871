"""The unit of a formula in which every bare number is pure, so that it holds in any units."""

import math
from collections.abc import Callable

from coldspec.language.arithmetic import work_out
from coldspec.language.tree import Call, Constant, Literal, Name, Node, Operation
from coldspec.language.units import NUMBER, PURE, Unit, usual_unit

_MOST_POWER = 12
_ALIKE = ("+", "-", "negative", "abs", "min", "max")


def unit_of(node: Node, operand_unit: Callable[[Name | Call], Unit | None]) -> Unit | None:
    """None where a constant hides a unit, as in `Fy/33 - 1`, or an operand's unit is unknown.

    An angle counts as a pure number, since every system has the same degree.
    """
    if isinstance(node, Literal | Constant):
        return PURE
    if not isinstance(node, Operation):
        unit = operand_unit(node)
        return unit and unit._replace(dimension=unit.dimension._replace(angle=0))
    operator = node.operator
    parts = [p for p in node.operands if operator not in _ALIKE or not _is_nought(p)]
    units = [unit for part in parts if (unit := unit_of(part, operand_unit))]
    if not units or len(units) < len(parts):
        return None
    if operator in _ALIKE:
        return units[0] if all(is_same(units[0], unit) for unit in units) else None
    if operator in ("*", "/"):
        return _times(units[0], units[1], 1 if operator == "*" else -1)
    if operator == "sqrt":
        return _times(PURE, units[0], 0.5)
    if operator == "^" and abs(power := float(work_out(node.operands[1], {}))) < _MOST_POWER:
        return _times(PURE, units[0], power)
    return PURE if all(is_same(unit, PURE) for unit in units) else None


def is_same(one: Unit, other: Unit) -> bool:
    return one.dimension[:3] == other.dimension[:3] and math.isclose(one.size, other.size)


def shown_unit(unit: Unit | None, system: str) -> Unit | None:
    """The one in which a system shows it; None for a number, or for the root of a stress."""
    if unit is None or unit.dimension == NUMBER or any(power % 1 for power in unit.dimension):
        return None
    return usual_unit(unit.dimension, system)


def _is_nought(node: Node) -> bool:
    return isinstance(node, Literal) and node.value == 0


def _times(left: Unit, right: Unit, power: float) -> Unit:
    return Unit("", left.size * right.size**power, left.dimension.times(right.dimension, power))
