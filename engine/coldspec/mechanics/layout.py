"""Lays a path of flats and bends out as elements."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from coldspec.compute.terms import Number, cos_degrees, sin_degrees
from coldspec.mechanics.elements import Bend, Corner, Element, Flat

# The kind of a bend that ends its sheet.
CURVED = "curved"
OPPOSITE = {"left": "right", "right": "left", "flat": "flat"}


class Leg(NamedTuple):
    """A flat of width `size`, or a bend through `size` degrees to the `left` or `right`."""

    form: str
    size: Number
    name: str = ""
    kind: str = ""
    radius: Number | None = None


class Centreline(NamedTuple):
    """A user's own sheet: the heading of its first flat, then flats and bends in turn.

    At either end there may be an `arc_left` or `arc_right`, whose `size` is its length.
    """

    heading: float
    legs: tuple[Leg, ...]


class PlacedStrip(NamedTuple):
    """A path placed by its middle flat, as on a drawing: y upwards, angles anticlockwise."""

    legs: Sequence[Leg]
    centre: tuple[Number, Number]
    heading: Number
    thickness: Number
    radius: Number
    plate: bool = False


def lay_out(sheet: PlacedStrip) -> list[Element]:
    """The middle flat, then each arm outwards, so that mirrored arms share their terms."""
    legs = sheet.legs
    middle = middle_of(legs)
    x, y, heading = sheet.centre[0], -sheet.centre[1], -sheet.heading
    elements: list[Element] = [_flat(sheet, middle, 0, x, y, heading)]
    for arm in (1, -1):
        outwards = heading if arm == 1 else heading + 180
        half = legs[middle].size / 2
        start = (x + cos_degrees(outwards) * half, y + sin_degrees(outwards) * half)
        elements += _arm(sheet, middle, arm, start, outwards)
    return elements


def middle_of(legs: Sequence[Leg]) -> int:
    flats = [position for position, leg in enumerate(legs) if leg.form == "flat"]
    return flats[len(flats) // 2]


def headings_of(sheet: PlacedStrip) -> list[Number]:
    """The heading half way along each leg."""
    headings: list[Number] = [sheet.heading] * len(sheet.legs)
    middle = middle_of(sheet.legs)
    for arm in (1, -1):
        heading = sheet.heading
        for position in range(middle + arm, len(sheet.legs) if arm == 1 else -1, arm):
            leg = sheet.legs[position]
            turn = arm * {"flat": 0, "left": 1, "right": -1}[leg.form] * leg.size
            headings[position], heading = heading + turn / 2, heading + turn
    return headings


def _arm(
    sheet: PlacedStrip, middle: int, arm: int, start: tuple[Number, Number], heading: Number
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
        free = leg.kind == CURVED
        yield Bend(leg.name, x, y, radius, facing, leg.size, sense, sheet.thickness, arm, free)
        heading = heading + sense * leg.size
        x, y = x + sense * sin_degrees(heading) * radius, y - sense * cos_degrees(heading) * radius


def _radius(sheet: PlacedStrip, bend: Leg) -> Number:
    return sheet.radius if bend.radius is None else bend.radius


def _flat(
    sheet: PlacedStrip, position: int, arm: int, x: Number, y: Number, heading: Number
) -> Flat:
    legs, outwards = sheet.legs, arm or 1

    def corner(offset: int) -> Corner | None:
        at = position + offset
        # Only a closed path ends on a bend, which then meets its first flat.
        leg = legs[at] if at < len(legs) else None
        if leg is None or leg.form == "flat" or leg.kind == CURVED:
            return None
        sense = outwards if leg.form == "right" else -outwards
        return Corner(leg.size, _radius(sheet, leg), sense)

    leg = legs[position]
    beyond = position + 2 * outwards
    role = "lipped" if 0 <= beyond < len(legs) and legs[beyond].kind == "lip" else leg.kind
    inner, outer = corner(-outwards), corner(outwards)
    return Flat(
        leg.name, role, x, y, heading, leg.size, sheet.thickness, arm, sheet.plate, inner, outer
    )
