"""Finds where a sheet would run through itself."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from coldspec.compute.terms import Number, Term, Truth, compare, cos_degrees, every, sin_degrees
from coldspec.mechanics.elements import Bend, Element, Flat

_CHORDS_OF_AN_ARC = 8


class _Bar(NamedTuple):
    """A straight piece of the sheet, by its centre."""

    x: Number
    y: Number
    heading: Number
    length: Number


def crossings(
    sheet: Sequence[Element], *, closed: bool, with_bends: bool
) -> Iterator[tuple[Element, Element, Truth]]:
    """Pairs of elements, in the order of the path, each with where their steel overlaps."""
    tested = [i for i, element in enumerate(sheet) if with_bends or isinstance(element, Flat)]
    for first in tested:
        for last in tested:
            gap = min(last - first, len(sheet) + first - last) if closed else last - first
            # Elements that meet, directly or through one bend, touch by right.
            if gap > 2 and _curls_back(sheet[first : last + 1]):
                for one in _bars(sheet[first]):
                    for other in _bars(sheet[last]):
                        yield sheet[first], sheet[last], _overlap(one, other, sheet[0].thickness)


def _curls_back(stretch: Sequence[Element]) -> bool:
    """A path whose headings all lie within half a turn cannot meet itself."""
    headings = [0.0]
    for bend in (element for element in stretch if isinstance(element, Bend)):
        if isinstance(bend.turn, Term):
            return True
        headings.append(headings[-1] + bend.arm * bend.sense * bend.turn)
    return max(headings) - min(headings) > 180


def _bars(element: Element) -> Iterator[_Bar]:
    if isinstance(element, Flat):
        yield _Bar(element.x, element.y, element.heading, element.length)
        return
    chords = _CHORDS_OF_AN_ARC if element.free else 1
    half = element.turn / (2 * chords)
    offset = element.radius * cos_degrees(half)
    for chord in range(chords):
        facing = element.facing + (2 * chord + 1 - chords) * half
        x, y = element.x + offset * cos_degrees(facing), element.y + offset * sin_degrees(facing)
        yield _Bar(x, y, facing + 90, 2 * element.radius * sin_degrees(half))


def _overlap(one: _Bar, other: _Bar, thickness: Number) -> Truth:
    """Two rectangles overlap unless the direction of one of their sides parts them."""
    dx, dy = other.x - one.x, other.y - one.y
    between = other.heading - one.heading
    cos, sin = abs(cos_degrees(between)), abs(sin_degrees(between))
    truths = []
    for own, far in ((one, other), (other, one)):
        ux, uy = cos_degrees(own.heading), sin_degrees(own.heading)
        along = own.length + far.length * cos + thickness * sin
        across = thickness + far.length * sin + thickness * cos
        truths.append(compare("<", 2 * abs(dx * ux + dy * uy), along))
        truths.append(compare("<", 2 * abs(dy * ux - dx * uy), across))
    return every(truths)
