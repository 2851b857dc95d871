"""Questions a value that is far from any real member's, as a likely slip of units."""

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from coldspec.language.arithmetic import TOLERANCE
from coldspec.language.printing import short
from coldspec.language.quantities import Quantity
from coldspec.language.units import SYSTEMS, Unit, units_of, usual_unit
from coldspec.rulebook.model import Input

SLIP = "a likely slip of units"
MILS = (
    "is taken as it stands. The mils in a stud's name are its least thickness as delivered, which "
    "is less than its design thickness."
)


def is_in_mils(unit: str) -> bool:
    return unit.lower().rstrip(".") in ("mil", "mils")


def doubt(entry: Input, typed: Quantity) -> str | None:
    """What to ask about one value, with the units in which it would be an ordinary one."""
    if not entry.usual or typed.unit is None or typed.number <= 0:
        return None
    low, high = entry.usual
    number, unit = typed.number, typed.unit
    if low <= number * unit.size <= high:
        return None
    likely = [
        f"{short(number)} {other.text}"
        for other in units_of(unit.dimension)
        if low <= number * other.size <= high
    ]
    usual = f"{short(low / unit.size, 3)} to {short(high / unit.size, 3)} {unit.text}".strip()
    value = f"{short(number)} {unit.text}".strip()
    cure = f"Did you mean {' or '.join(likely)}?" if likely else "Check it."
    return f"'{entry.name}' is {value}, far from any real member's ({usual}): {SLIP}. {cure}"


def doubts(entry: Input, numbers: NDArray[np.float64]) -> Iterator[tuple[NDArray[np.bool_], str]]:
    """The rows to question in a column in the engine's units, each time with what to say."""
    if not entry.usual or not numbers.size or not isinstance(entry.value_type, Unit):
        return
    low, high = entry.usual
    if numbers.min() >= low and numbers.max() <= high:
        return
    units = [usual_unit(entry.value_type.dimension, system) for system in SYSTEMS]
    sides = (("under", low, (numbers < low) & (numbers > 0)), ("over", high, numbers > high))
    for side, bound, rows in sides:
        if rows.any():
            sizes = dict.fromkeys(f"{short(bound / u.size, 3)} {u.text}".strip() for u in units)
            yield rows, f"'{entry.name}' is {side} {' or '.join(sizes)}: {SLIP}"


def out_of_order(
    inputs: Mapping[str, Input], values: Mapping[str, Any]
) -> Iterator[tuple[Any, str]]:
    """Where a value or a column is under one that it is `usually_over`, and what to say."""
    for name, entry in inputs.items():
        low, high = values.get(entry.usually_over), values.get(name)
        if not (isinstance(low, float | np.ndarray) and isinstance(high, float | np.ndarray)):
            continue
        if np.any(rows := high < low * (1 - TOLERANCE)):
            other = inputs[entry.usually_over]
            yield (
                rows,
                (
                    f"'{name}' is less than '{other.name}', but a {entry.title} is not below the "
                    f"{other.title}: the two may be swapped"
                ),
            )
