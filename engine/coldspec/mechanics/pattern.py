"""A centreline without its lengths and radii, so that one plan serves every size of it."""

from collections.abc import Callable
from typing import NamedTuple

from coldspec.compute.terms import Number
from coldspec.mechanics.layout import OPPOSITE, Centreline, Leg
from coldspec.mechanics.roles import with_lone_flanges
from coldspec.mechanics.symmetry import same_size


class Pattern(NamedTuple):
    """In `path`, each length and radius is replaced by its position in a list of sizes."""

    path: Centreline

    def sized(self, size_at: Callable[[int], Number]) -> Centreline:
        def size(position: Number) -> Number:
            assert isinstance(position, float)
            return size_at(int(position))

        return self.path._replace(legs=tuple(_resized(leg, size) for leg in self.path.legs))


def size_name(key: str, position: int) -> str:
    """Of the column that holds one size of the centrelines under a key."""
    return f"{key}[{position}]"


def pattern_of(path: Centreline) -> tuple[Pattern, list[Number]]:
    """With its list of sizes. Two halves that match share theirs, which proves their symmetry."""
    sizes: list[Number] = []

    def position(size: Number) -> Number:
        sizes.append(size)
        return float(len(sizes) - 1)

    legs = with_lone_flanges(path.legs)
    is_even = all(map(_match, legs, reversed(legs)))
    blanks: list[Leg] = []
    for index, leg in enumerate(legs):
        if is_even and (twin := len(legs) - 1 - index) < index:
            blanks.append(leg._replace(size=blanks[twin].size, radius=blanks[twin].radius))
        else:
            blanks.append(_resized(leg, position))
    return Pattern(path._replace(legs=tuple(blanks))), sizes


def _is_bend(leg: Leg) -> bool:
    return leg.form != "flat" and leg.form in OPPOSITE


def _match(one: Leg, other: Leg) -> bool:
    are_alike = _is_bend(one) == _is_bend(other)
    return are_alike and same_size(one.size, other.size) and same_size(one.radius, other.radius)


def _resized(leg: Leg, new: Callable[[Number], Number]) -> Leg:
    """A bend keeps its angle, since the planner settles what is level and what is a web."""
    size = leg.size if _is_bend(leg) else new(leg.size)
    return leg._replace(size=size, radius=None if leg.radius is None else new(leg.radius))
