"""The part that each flat plays, found from how the sheet is folded and never from its name."""

from collections.abc import Sequence
from itertools import pairwise

from coldspec.compute.terms import (
    Number,
    Truth,
    both,
    compare,
    either,
    every,
    extreme,
    negate,
    sin_degrees,
    total,
)
from coldspec.mechanics.elements import Bend, Element, Flat
from coldspec.mechanics.layout import CURVED, Leg, PlacedStrip, headings_of
from coldspec.mechanics.section import Section

# Sizes that should agree may differ by so many thicknesses, since typed widths are rounded.
_ROUNDING = 2
_LONE_FLANGE = "lone flange"


def with_roles(strip: PlacedStrip, others: Sequence[PlacedStrip], closed: bool) -> PlacedStrip:
    """The strip with a `kind` for each flat. A flat beside a lip is marked as it is laid out."""
    legs, headings = with_lone_flanges(strip.legs), headings_of(strip)
    parts = sum(leg.form == "flat" or leg.kind == CURVED for leg in legs)
    plates = [other.heading for other in others if other.plate]
    is_ring = closed and not others

    def kind(position: int, leg: Leg) -> str:
        if leg.form != "flat":
            return leg.kind
        if is_ring or 0 < position < len(legs) - 1:
            return "stiffened"
        # A path cannot show that its edge is joined to another sheet, so the outline says so.
        if others and (leg.kind == "stiffened" or len(legs) == 1):
            return leg.kind or "stiffened"
        is_folded = parts > 3 and legs[1 if position == 0 else -2].form != "flat"
        on_plate = any(sin_degrees(headings[position] - plate) == 0 for plate in plates)
        is_flange = on_plate or leg.kind == _LONE_FLANGE
        return "lip" if is_folded and not is_flange else "unstiffened"

    return strip._replace(legs=[leg._replace(kind=kind(i, leg)) for i, leg in enumerate(legs)])


def with_lone_flanges(legs: Sequence[Leg]) -> list[Leg]:
    """Marks the one role that the widths decide, while they are still known."""
    marked = list(legs)
    for end, onwards in ((0, legs), (-1, legs[::-1])):
        if legs[end].form == "flat" and legs[end].kind != "stiffened" and _is_lone_flange(onwards):
            marked[end] = legs[end]._replace(kind=_LONE_FLANGE)
    return marked


def _is_lone_flange(legs: Sequence[Leg]) -> bool:
    """Whether the first of four flats is the plain flange of a channel or Z that has one lip.

    A lipped angle is folded alike, so the widths decide. Those that vary are taken as lips.
    """
    widths = [leg.size for leg in legs if leg.form == "flat"]
    known = [width for width in widths if isinstance(width, float)]
    if not len(known) == len(widths) == 4:
        return False
    end, _, other_flange, other_end = known
    return end > max(other_flange / 2, other_end)


def least_fold(section: Section) -> Number:
    """The least angle between flats that hold each other. A lip's is for the edition to judge."""
    turns: list[Number] = [180.0]
    for sheet in _folded_sheets(section):
        for flat in (e for e in sheet if isinstance(e, Flat) and e.role != "lip"):
            corners = [flat.inner] if flat.role == "lipped" else [flat.inner, flat.outer]
            turns += [corner.turn for corner in corners if corner]
        turns += [0.0 for pair in pairwise(sheet) if all(isinstance(e, Flat) for e in pair)]
    return extreme("min", turns)


def has_inner_stiffener(section: Section) -> Truth:
    """Whether some inner flat is neither a flange nor a whole web, however it is turned."""
    found: Truth = False
    for sheet in _folded_sheets(section):
        senses = {e.sense * e.arm for e in sheet if isinstance(e, Bend)}
        if not (section.closed and len(senses) == 1):  # each side of a convex tube is held
            inner = [e for e in sheet if isinstance(e, Flat) and not e.has_free_edge]
            ends = [e for e in sheet if isinstance(e, Flat) and e.has_free_edge]
            even, odd = inner[::2], inner[1::2]
            is_plain = either(_zigzags(even, odd, ends), _zigzags(odd, even, ends))
            found = either(found, negate(is_plain))
    return found


def webs_are_abreast(section: Section) -> Truth:
    """Whether the webs of a bent section all cross the same depth, and so share its shear."""
    webs = [flat for flat in section.flats.values() if flat.kind == "web"]
    truths = [
        both(
            _agree(one.y, other.y, one),
            _agree(abs(one.dy) * _midline(one), abs(other.dy) * _midline(other), one),
        )
        for one, other in pairwise(webs)
    ]
    return every(truths)


def has_folded_web(section: Section) -> bool:
    """Whether two webs of a bent section meet with no flange between them."""
    for sheet in _folded_sheets(section):
        flats = [element for element in sheet if isinstance(element, Flat)]
        if any(one.kind == other.kind == "web" for one, other in pairwise(flats)):
            return True
    return False


def _folded_sheets(section: Section) -> list[list[Element]]:
    return [sheet for sheet in section.sheets if any(isinstance(e, Bend) for e in sheet)]


def _zigzags(flanges: Sequence[Flat], webs: Sequence[Flat], ends: Sequence[Flat]) -> Truth:
    """Whether the flanges are parallel, and each web returns to the face that the last one left."""
    level = flanges[0].heading if flanges else 0.0
    if any(sin_degrees(flange.heading - level) != 0 for flange in flanges):
        return False
    if len(webs) < 2:
        return True

    def rise(flat: Flat) -> Number:
        return (flat.arm or 1) * sin_degrees(flat.heading - level) * _midline(flat)

    returns = every(_agree(rise(one), -rise(other), one) for one, other in pairwise(webs))
    # An end that reaches past both faces is a flange, and the rest is a web with a groove in it.
    depth = abs(rise(webs[0])) + _ROUNDING * webs[0].thickness
    return both(returns, every(compare("<=", abs(rise(end)), depth) for end in ends))


def _midline(flat: Flat) -> Number:
    """Its width between the corners of the centreline."""
    corners = (corner for corner in (flat.inner, flat.outer) if corner)
    return flat.length + total(corner.setback(flat.thickness / 2) for corner in corners)


def _agree(one: Number, other: Number, flat: Flat) -> Truth:
    return one == other or compare("<=", abs(one - other), _ROUNDING * flat.thickness)
