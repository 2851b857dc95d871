"""The force and moment on a section of elastic-plastic steel whose plane sections stay plane."""

from collections.abc import Iterator

from coldspec.compute.terms import Number, clip, extreme, sin_degrees, total
from coldspec.mechanics.elements import Bend, Flat
from coldspec.mechanics.section import Section

# A bend is cut into this many chords. The stress has a kink, which Gauss's rules do not suit.
_CHORDS = 6


class StressBlock:
    """`top_stress` is the top face's strain times E; no fibre carries more than `yield_stress`.

    Compression is positive, and the moment is about the neutral axis at depth `axis`.
    """

    def __init__(
        self, section: Section, axis: Number, top_stress: Number, yield_stress: Number
    ) -> None:
        self._axis = axis
        self._core = axis * yield_stress / top_stress  # half the depth that is still elastic
        parts = [
            part
            for element in section.elements
            for part in (self._flat(element) if isinstance(element, Flat) else self._bend(element))
        ]
        self.force = yield_stress * total(force for force, _ in parts)
        self.moment = yield_stress * total(moment for _, moment in parts)

    def _fibre(self, area: Number, y: Number, thickness: Number) -> tuple[Number, Number]:
        """A line of sheet, until the core is thinner than it: then the axis may split the sheet."""
        lever = self._axis - y
        reach = extreme("max", [self._core, thickness / 2])
        share = clip(lever / reach, -1.0, 1.0)
        own_moment = area * (reach - self._core) * (1 - share**2) / 2
        return area * share, area * share * lever + own_moment

    def _bend(self, bend: Bend) -> Iterator[tuple[Number, Number]]:
        for chord in range(_CHORDS):
            angle = bend.facing + bend.turn * ((chord + 0.5) / _CHORDS - 0.5)
            y = bend.y + bend.radius * sin_degrees(angle)
            yield self._fibre(bend.length * bend.thickness / _CHORDS, y, bend.thickness)

    def _flat(self, flat: Flat) -> Iterator[tuple[Number, Number]]:
        if flat.is_level:
            yield self._fibre((flat.length - flat.gap) * flat.thickness, flat.y, flat.thickness)
            return
        slope = abs(flat.dy)
        for sign, line in ((1, flat.line()), (-1, flat.lost_line())):
            if line.length != 0:
                upper = self._integrals(self._axis - line.y + slope * line.length / 2)
                lower = self._integrals(self._axis - line.y - slope * line.length / 2)
                width = sign * flat.thickness / slope
                yield width * (upper[0] - lower[0]), width * (upper[1] - lower[1])

    def _integrals(self, lever: Number) -> tuple[Number, Number]:
        """Of the share of yield, and of that times the lever, from the axis to `lever`."""
        elastic = clip(lever, -self._core, self._core)
        force = elastic**2 / (2 * self._core) + abs(lever) - abs(elastic)
        moment = elastic**3 / (3 * self._core) + (lever * abs(lever) - elastic * abs(elastic)) / 2
        return force, moment
