"""Forms a section from strips. Named shapes, outlines and custom sections all come this way."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from coldspec.compute.terms import Truth, compare, either
from coldspec.mechanics.crossing import crossings
from coldspec.mechanics.layout import PlacedStrip, lay_out
from coldspec.mechanics.roles import with_roles
from coldspec.mechanics.section import Section
from coldspec.mechanics.symmetry import MOVES, proven_moves, symmetry_from
from coldspec.mechanics.torsion import Torsion

# Beyond this share of the section's own moments, it is not rounding that spoils a symmetry.
_ASYMMETRY = 1e-4


class Flaw(NamedTuple):
    """Something that makes a section impossible, and the cases in which it does."""

    found: Truth
    message: str


class Formed(NamedTuple):
    section: Section
    flaws: list[Flaw]


def formed(
    strips: Sequence[PlacedStrip], *, closed: bool = False, declared: str = "none"
) -> Formed:
    """A `declared` symmetry that the paths do not prove is tested on each case's numbers."""
    elements = []
    for position, strip in enumerate(strips):
        others = [*strips[:position], *strips[position + 1 :]]
        elements += lay_out(with_roles(strip, others, closed))
    proven = MOVES[symmetry_from(proven_moves(strips, closed))]
    section = Section.of(elements, symmetry_from(proven | MOVES[declared]), closed)
    flaws = list(_crossings(section, strips))
    for move in sorted(MOVES[declared] - proven):
        message = (
            f"the outline says 'symmetry: {declared}', but the section that it draws has no such "
            "symmetry. Check its heading, which is that of its middle flat, or remove the line"
        )
        flaws.append(Flaw(compare(">", Torsion(section).asymmetry(move), _ASYMMETRY), message))
    return Formed(section, flaws)


def _crossings(section: Section, strips: Sequence[PlacedStrip]) -> Iterator[Flaw]:
    found: dict[tuple[str, str], Truth] = {}
    for strip, sheet in zip(strips, section.sheets, strict=True):
        # Bends of the sheet's one radius are too tight for a flat to pass through them alone.
        with_bends = any(leg.radius is not None for leg in strip.legs)
        closed = section.closed and len(strips) == 1
        for one, other, overlap in crossings(sheet, closed=closed, with_bends=with_bends):
            names = (one.name, other.name)
            found[names] = either(found.get(names, False), overlap)
    for (first, second), overlap in found.items():
        message = f"'{first}' and '{second}' run through each other. Check the sizes and the bends"
        yield Flaw(overlap, message)
