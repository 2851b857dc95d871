"""Lays a path of flats and bends out as elements."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from coldspec.evaluation.mechanics.elements import Bend, Corner, Element, Flat
from coldspec.evaluation.mechanics.section import Section
from coldspec.evaluation.terms import Number, cos_degrees, sin_degrees


class Leg(NamedTuple):
    """A flat of width `size`, or a bend through `size` degrees to the `left` or `right`."""

    form: str
    size: Number
    name: str = ""
    kind: str = ""
    radius: Number | None = None


class Path(NamedTuple):
    """A user's own sheet: the heading of its first flat, then flats and bends in turn."""

    heading: float
    legs: tuple[Leg, ...]


class Sheet(NamedTuple):
    """A path placed by its middle flat, as on a drawing: y upwards, angles anticlockwise."""

    legs: Sequence[Leg]
    centre: tuple[Number, Number]
    heading: Number
    thickness: Number
    radius: Number
    plate: bool = False


def lay_out(sheet: Sheet) -> list[Element]:
    """The middle flat, then each arm outwards, so that mirrored arms share their terms."""
    legs = sheet.legs
    middle = _middle(legs)
    x, y, heading = sheet.centre[0], -sheet.centre[1], -sheet.heading
    elements: list[Element] = [_flat(sheet, middle, 0, x, y, heading)]
    for arm in (1, -1):
        outwards = heading if arm == 1 else heading + 180
        half = legs[middle].size / 2
        start = (x + cos_degrees(outwards) * half, y + sin_degrees(outwards) * half)
        elements += _arm(sheet, middle, arm, start, outwards)
    return elements


def _middle(legs: Sequence[Leg]) -> int:
    flats = [position for position, leg in enumerate(legs) if leg.form == "flat"]
    return flats[len(flats) // 2]


def _arm(
    sheet: Sheet, middle: int, arm: int, start: tuple[Number, Number], heading: Number
) -> Iterator[Element]:
    x, y = start
    for position in range(middle + arm, len(sheet.legs) if arm == 1 else -1, arm):
        leg = sheet.legs[position]
        dx, dy = cos_degrees(heading), sin_degrees(heading)
        if leg.form == "flat":
            yield _flat(sheet, position, arm, x + dx * leg.size / 2, y + dy * leg.size / 2, heading)
            x, y = x + dx * leg.size, y + dy * leg.size
            continue
        sense = arm if leg.form == "right" else -arm
        radius = _radius(sheet, leg) + sheet.thickness / 2
        x, y = x - sense * dy * radius, y + sense * dx * radius
        facing = heading + sense * (leg.size / 2 - 90)
        yield Bend(leg.name, x, y, radius, facing, leg.size, sense, sheet.thickness, arm)
        heading = heading + sense * leg.size
        x, y = x + sense * sin_degrees(heading) * radius, y - sense * cos_degrees(heading) * radius


def _radius(sheet: Sheet, bend: Leg) -> Number:
    return sheet.radius if bend.radius is None else bend.radius


def _flat(sheet: Sheet, position: int, arm: int, x: Number, y: Number, heading: Number) -> Flat:
    legs = sheet.legs

    def corner(offset: int) -> Corner | None:
        at = position + offset
        # Only a closed path ends on a bend, which then meets its first flat.
        leg = legs[at] if at < len(legs) else None
        return Corner(leg.size, _radius(sheet, leg)) if leg and leg.form != "flat" else None

    leg, outwards = legs[position], arm or 1
    beyond = position + 2 * outwards
    kind = "lipped" if 0 <= beyond < len(legs) and legs[beyond].kind == "lip" else leg.kind
    inner, outer = corner(-outwards), corner(outwards)
    return Flat(
        leg.name, kind, x, y, heading, leg.size, sheet.thickness, arm, sheet.plate, inner, outer
    )


def section_from(path: Path, thickness: Number, radius: Number) -> Section:
    """A user's own section, with each flat's part and the symmetry found from its shape."""
    headings = [path.heading]
    for leg in path.legs[1::2]:
        assert isinstance(leg.size, float)
        headings.append(headings[-1] + (leg.size if leg.form == "left" else -leg.size))
    legs = [
        leg._replace(name=f"{'flat' if i % 2 == 0 else 'bend'} {i // 2 + 1}")
        for i, leg in enumerate(path.legs)
    ]
    for position in range(0, len(legs), 2):
        legs[position] = legs[position]._replace(kind="stiffened")
    legs[0] = legs[0]._replace(kind=_end_kind(legs, headings))
    legs[-1] = legs[-1]._replace(kind=_end_kind(legs[::-1], headings[::-1]))
    heading = headings[_middle(legs) // 2]
    sheet = Sheet(legs, (0.0, 0.0), heading, thickness, radius)
    return Section.of(lay_out(sheet), _symmetry(path.legs, heading), closed=False)


def _end_kind(legs: Sequence[Leg], headings: Sequence[float]) -> str:
    """An end flat is a lip if it edges a flange or curls inwards; beside a web it is a flange."""
    edges_flange = len(headings) > 3 and sin_degrees(headings[1]) == 0
    curls_in = len(headings) > 4 and legs[1].form == legs[3].form
    return "lip" if edges_flange or curls_in else "unstiffened"


def _symmetry(legs: Sequence[Leg], middle_heading: float) -> str:
    def same(one: Number | None, other: Number | None) -> bool:
        both_sizes = isinstance(one, float) and isinstance(other, float)
        return one == other or (both_sizes and math.isclose(one, other, rel_tol=1e-6))  # type: ignore[arg-type]

    pairs = list(zip(legs, reversed(legs), strict=True))
    if len(legs) % 4 != 1 or not all(
        same(a.size, b.size) and same(a.radius, b.radius) for a, b in pairs
    ):
        return "none"
    mirrored = {a.form == b.form for a, b in pairs if a.form != "flat"}
    if mirrored == {False}:
        return "point"
    if mirrored == {True} and cos_degrees(middle_heading) == 0:
        return "x"
    return "y" if mirrored == {True} and sin_degrees(middle_heading) == 0 else "none"
