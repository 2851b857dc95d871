"""A user's own section, from its centreline."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence

from coldspec.compute.terms import Number
from coldspec.mechanics.forming import Formed, formed
from coldspec.mechanics.layout import CURVED, OPPOSITE, Centreline, Leg, PlacedStrip, middle_of

ARCS = {"arc_left": "left", "arc_right": "right"}


def needs_radius(path: Centreline) -> bool:
    """Whether some bend has no radius of its own."""
    return any(leg.form != "flat" and leg.radius is None for leg in path.legs)


def section_from(path: Centreline, thickness: Number, radius: Number) -> Formed:
    legs = list(_named(path.legs, thickness))
    headings = _headings(path)
    if legs[0].form == "flat" and legs[-1].kind == CURVED:
        # A middle flat looks for its lip or its free edge ahead of it, so walk from the arc.
        legs = [leg._replace(form=OPPOSITE[leg.form]) for leg in reversed(legs)]
        headings = [heading + 180 for heading in reversed(headings)]
    heading = headings[sum(leg.form == "flat" for leg in legs[: middle_of(legs)])]
    return formed([PlacedStrip(legs, (0.0, 0.0), heading, thickness, radius)])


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
            yield leg._replace(name=name)


def _headings(path: Centreline) -> list[float]:
    """That of each flat."""
    flats = [position for position, leg in enumerate(path.legs) if leg.form == "flat"]
    headings = [path.heading]
    for bend in (path.legs[position - 1] for position in flats[1:]):
        assert isinstance(bend.size, float)
        headings.append(headings[-1] + (bend.size if bend.form == "left" else -bend.size))
    return headings
