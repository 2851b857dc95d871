"""The symmetry that a section has for every size, proved from its paths.

Equal terms are one object, so two sizes that are written alike are seen to be equal.
"""

import math
from collections.abc import Sequence

from coldspec.compute.terms import Number, cos_degrees, sin_degrees
from coldspec.mechanics.layout import OPPOSITE, Leg, PlacedStrip, headings_of, middle_of

# Each word, with the reflections and the half turn that leave such a section as it was.
MOVES = {
    "both": {"x", "y", "point"},
    "x": {"x"},
    "y": {"y"},
    "point": {"point"},
    "none": set[str](),
}


def proven_moves(strips: Sequence[PlacedStrip], closed: bool) -> set[str]:
    if len(strips) == 1:
        return _of_ring(strips[0]) if closed else _of_path(strips[0])
    return {axis for axis in "xy" if all(_has_image(strip, axis, strips) for strip in strips)}


def symmetry_from(moves: set[str]) -> str:
    """Any two of the moves imply the third."""
    return "both" if len(moves) > 1 else next(iter(moves), "none")


def _of_path(strip: PlacedStrip) -> set[str]:
    legs = strip.legs
    if _same_path(legs, _mirrored(legs)[::-1]):
        return {"point"}
    if not _same_path(legs, legs[::-1]):
        return set()
    return _axis_across(headings_of(strip)[len(legs) // 2])


def _of_ring(strip: PlacedStrip) -> set[str]:
    legs, middle = strip.legs, middle_of(strip.legs)
    moves = {"point"} if _same_path(legs[: len(legs) // 2], legs[len(legs) // 2 :]) else set()
    around = [*legs[middle:], *legs[: middle + 1]]
    return moves | (_axis_across(strip.heading) if _same_path(around, around[::-1]) else set())


def _axis_across(heading: Number) -> set[str]:
    return {"x"} if cos_degrees(heading) == 0 else {"y"} if sin_degrees(heading) == 0 else set()


def _has_image(strip: PlacedStrip, axis: str, strips: Sequence[PlacedStrip]) -> bool:
    """Whether its reflection in an axis through the origin is one of the strips."""
    x, y = strip.centre
    centre, heading = ((x, -y), -strip.heading) if axis == "x" else ((-x, y), 180 - strip.heading)
    is_centred = strip.legs[len(strip.legs) // 2].form == "flat"
    if is_centred and centre == strip.centre and axis in _of_path(strip):
        return True
    return any(
        (other.centre, other.thickness, other.radius) == (centre, strip.thickness, strip.radius)
        and cos_degrees(other.heading - heading) == 1
        and _same_path(other.legs, _mirrored(strip.legs))
        for other in strips
    )


def _mirrored(legs: Sequence[Leg]) -> list[Leg]:
    return [leg._replace(form=OPPOSITE[leg.form]) for leg in legs]


def _same_path(one: Sequence[Leg], other: Sequence[Leg]) -> bool:
    return len(one) == len(other) and all(
        a.form == b.form and same_size(a.size, b.size) and same_size(a.radius, b.radius)
        for a, b in zip(one, other, strict=True)
    )


def same_size(one: Number | None, other: Number | None) -> bool:
    if isinstance(one, float) and isinstance(other, float):
        return math.isclose(one, other, rel_tol=1e-6)
    return one == other
