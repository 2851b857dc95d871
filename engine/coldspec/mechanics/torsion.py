"""Torsional properties of a thin-walled section, from its sectorial coordinate."""

import math
from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from coldspec.compute.terms import Number, cos_degrees, extreme, sin_degrees, sqrt, total
from coldspec.mechanics.elements import Bend, Element, Flat
from coldspec.mechanics.section import Section

# Gauss's rules on -1/2 to 1/2, as (position, weight). Two points are exact on a flat; on a bend
# of 90 degrees three are within 0.1% of the bend's own share, and far closer for the section.
FLAT_RULE = ((-0.5 / math.sqrt(3), 0.5), (0.5 / math.sqrt(3), 0.5))
BEND_RULE = ((-math.sqrt(0.15), 5 / 18), (0.0, 8 / 18), (math.sqrt(0.15), 5 / 18))
# A free-edged arc may be most of the section, and most of a circle.
ARC_RULE = tuple(
    ((panel + 0.5 + position) / 6 - 0.5, weight / 6)
    for panel in range(6)
    for position, weight in BEND_RULE
)

# The powers of x and y whose product changes sign under a reflection, or under a half turn.
_ODD_POWERS = {
    "x": ((1, 1), (2, 1), (0, 3)),
    "y": ((1, 1), (1, 2), (3, 0)),
    "point": ((3, 0), (2, 1), (1, 2), (0, 3)),
}


class _Point(NamedTuple):
    area: Number
    x: Number
    y: Number
    sector: Number  # twice the area swept about the pole, from the middle of the sheet
    arc: Number  # the distance along the sheet from its middle, signed by the arm


def _rule(element: Element) -> tuple[tuple[float, float], ...]:
    if isinstance(element, Flat):
        return FLAT_RULE
    return ARC_RULE if element.free else BEND_RULE


class Torsion:
    """Offsets are from the centroid, x to the right and y downwards.

    Several sheets are taken as tied at their middles, each twisting with its own thickness.
    """

    def __init__(self, section: Section) -> None:
        self._section = section
        middles = [element for element in section.elements if element.arm == 0]
        self._pole = (
            total(middle.x for middle in middles) / len(middles),
            total(middle.y for middle in middles) / len(middles),
        )
        self._perimeter = total(element.length for element in section.elements)
        self._sector_ends: dict[int, Number] = {}
        points = list(self._walk())
        if section.closed:
            lag = self._twice_enclosed / self._perimeter
            points = [point._replace(sector=point.sector - lag * point.arc) for point in points]
        area = total(point.area for point in points)
        x, y, sector = (total(p.area * p[field] for p in points) / area for field in (1, 2, 3))
        self._centroid = (x, y)
        self._points = [_Point(p.area, p.x - x, p.y - y, p.sector - sector, p.arc) for p in points]

    def _walk(self) -> Iterator[_Point]:
        """Sample points, with x and y from the pole."""
        arc_ends: dict[int, Number] = {}
        for element in self._section.elements:
            if element.arm == 0:
                half = self._at(element, 0.5)[2]
                self._sector_ends = {1: half, -1: -half}
                arc_ends = {1: element.length / 2, -1: -element.length / 2}
                sector: Number = 0.0
                arc: Number = 0.0
            else:
                sector = self._sector_ends[element.arm] - self._at(element, -0.5)[2]
                arc = arc_ends[element.arm] + element.arm * element.length / 2
                self._sector_ends[element.arm] = sector + self._at(element, 0.5)[2]
                arc_ends[element.arm] = arc + element.arm * element.length / 2
            for position, weight in _rule(element):
                x, y, swept = self._at(element, position)
                along = (element.arm or 1) * position * element.length
                yield _Point(
                    weight * (element.length * element.thickness), x, y, sector + swept, arc + along
                )

    def _at(self, element: Element, position: float) -> tuple[Number, Number, Number]:
        """x, y and the sector swept from the element's middle, at a fraction of its length."""
        x, y = element.x - self._pole[0], element.y - self._pole[1]
        if isinstance(element, Bend):
            angle = element.facing + element.sense * position * element.turn
            cos, sin, radius = cos_degrees(angle), sin_degrees(angle), element.radius
            chord = x * (sin - sin_degrees(element.facing)) - y * (
                cos - cos_degrees(element.facing)
            )
            swept = radius * (chord + element.sense * position * element.length)
            return x + radius * cos, y + radius * sin, swept
        along = position * element.length
        return (
            x + element.dx * along,
            y + element.dy * along,
            (x * element.dy - y * element.dx) * along,
        )

    @property
    def _twice_enclosed(self) -> Number:
        return self._sector_ends[1] - self._sector_ends[-1]

    @property
    def constant(self) -> Number:
        """St Venant's J; for a closed section, by Bredt's formula."""
        if self._section.closed:
            return self._twice_enclosed**2 * self._section.thickness / self._perimeter
        return total(e.length * e.thickness**3 for e in self._section.elements) / 3

    @cached_property
    def product_of_inertia(self) -> Number:
        if self._section.symmetry in ("x", "y", "both"):
            return 0.0
        return total(p.area * p.x * p.y for p in self._points)

    @cached_property
    def shear_centre(self) -> tuple[Number, Number]:
        symmetry, points = self._section.symmetry, self._points
        if symmetry in ("both", "point"):
            return 0.0, 0.0
        xx, yy = (
            total(p.area * p.x * p.x for p in points),
            total(p.area * p.y * p.y for p in points),
        )
        with_x = total(p.area * p.x * p.sector for p in points)
        with_y = total(p.area * p.y * p.sector for p in points)
        xy = self.product_of_inertia
        determinant = xx * yy - xy * xy
        x = (xx * with_y - xy * with_x) / determinant - self._centroid[0]
        y = (xy * with_y - yy * with_x) / determinant - self._centroid[1]
        return 0.0 if symmetry == "y" else x, 0.0 if symmetry == "x" else y

    @property
    def warping_constant(self) -> Number:
        x, y = (a + b for a, b in zip(self.shear_centre, self._centroid, strict=True))
        return total(p.area * (p.sector - x * p.y + y * p.x) ** 2 for p in self._points)

    def asymmetry(self, move: str) -> Number:
        """The greatest relative size of the moments of area that a symmetry would make nought."""
        points = self._points
        area = total(p.area for p in points)
        radius = sqrt(total(p.area * (p.x * p.x + p.y * p.y) for p in points) / area)
        moments = (
            total(p.area * p.x**i * p.y**j for p in points) / (area * radius ** (i + j))
            for i, j in _ODD_POWERS[move]
        )
        return extreme("max", map(abs, moments))

    @property
    def monosymmetry(self) -> Number:
        """j for bending about the horizontal axis; positive with the shear centre on top."""
        points = self._points
        cubic = total(p.area * p.y * (p.x * p.x + p.y * p.y) for p in points)
        return cubic / (2 * total(p.area * p.y * p.y for p in points)) - self.shear_centre[1]
