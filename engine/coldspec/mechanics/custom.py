"""A user's own section, with each flat's part and the symmetry found from its shape."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence

from coldspec.compute.terms import Number, cos_degrees, sin_degrees
from coldspec.mechanics.layout import CURVED, Centreline, Leg, PlacedStrip, lay_out, middle_of
from coldspec.mechanics.section import Section

ARCS = {"arc_left": "left", "arc_right": "right"}
_OPPOSITE = {"left": "right", "right": "left", "flat": "flat"}


def needs_radius(path: Centreline) -> bool:
    """Whether some bend has no radius of its own."""
    return any(leg.form != "flat" and leg.radius is None for leg in path.legs)


def section_from(path: Centreline, thickness: Number, radius: Number) -> Section:
    legs = list(_named(path.legs, thickness))
    headings = _headings(path)
    if legs[0].form == "flat" and legs[-1].kind == CURVED:
        # A middle flat looks for its lip or its free edge ahead of it, so walk from the arc.
        legs = [leg._replace(form=_OPPOSITE[leg.form]) for leg in reversed(legs)]
        headings = [heading + 180 for heading in reversed(headings)]
    if legs[0].form == "flat":
        legs[0] = legs[0]._replace(kind=_end_kind(legs, headings))
    if legs[-1].form == "flat":
        legs[-1] = legs[-1]._replace(kind=_end_kind(legs[::-1], headings[::-1]))
    heading = headings[sum(leg.form == "flat" for leg in legs[: middle_of(legs)])]
    sheet = PlacedStrip(legs, (0.0, 0.0), heading, thickness, radius)
    return Section.of(lay_out(sheet), _symmetry(path.legs, heading), closed=False)


def _named(legs: Sequence[Leg], thickness: Number) -> Iterator[Leg]:
    """Each leg numbered among its like. An arc becomes a bend, of the length that was given."""
    counts: Counter[str] = Counter()
    for leg in legs:
        noun = "arc" if leg.form in ARCS else "flat" if leg.form == "flat" else "bend"
        counts[noun] += 1
        name = f"{noun} {counts[noun]}"
        if noun == "arc":
            assert leg.radius is not None
            turn = leg.size / (leg.radius + thickness / 2) * (180 / math.pi)
            yield Leg(ARCS[leg.form], turn, name, CURVED, leg.radius)
        else:
            yield leg._replace(name=name, kind="stiffened" if noun == "flat" else "")


def _headings(path: Centreline) -> list[float]:
    """That of each flat."""
    flats = [position for position, leg in enumerate(path.legs) if leg.form == "flat"]
    headings = [path.heading]
    for bend in (path.legs[position - 1] for position in flats[1:]):
        assert isinstance(bend.size, float)
        headings.append(headings[-1] + (bend.size if bend.form == "left" else -bend.size))
    return headings


def _end_kind(legs: Sequence[Leg], headings: Sequence[float]) -> str:
    """An end flat is a lip if it edges a flange or curls inwards; beside a web it is a flange."""
    parts = len(headings) + (legs[-1].kind == CURVED)
    edges_flange = parts > 3 and sin_degrees(headings[1]) == 0
    curls_in = parts > 4 and legs[1].form == legs[3].form
    return "lip" if edges_flange or curls_in else "unstiffened"


def _symmetry(legs: Sequence[Leg], middle_heading: float) -> str:
    pairs = list(zip(legs, reversed(legs), strict=True))
    if legs[len(legs) // 2].form != "flat" or not all(_alike(*pair) for pair in pairs):
        return "none"
    mirrored = {a.form == b.form for a, b in pairs if a.form != "flat"}
    if mirrored == {False}:
        return "point"
    if mirrored == {True} and cos_degrees(middle_heading) == 0:
        return "x"
    return "y" if mirrored == {True} and sin_degrees(middle_heading) == 0 else "none"


def _alike(one: Leg, other: Leg) -> bool:
    """Whether two legs differ at most in the way that they turn."""

    def same(a: Number | None, b: Number | None) -> bool:
        if isinstance(a, float) and isinstance(b, float):
            return math.isclose(a, b, rel_tol=1e-6)
        return a == b

    forms = {leg.form.removesuffix("left").removesuffix("right") for leg in (one, other)}
    return len(forms) == 1 and same(one.size, other.size) and same(one.radius, other.radius)
