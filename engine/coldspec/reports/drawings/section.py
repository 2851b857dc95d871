"""A section to scale, with its sizes, its ineffective parts and the stress on it."""

import cmath
import math
from collections.abc import Sequence
from typing import NamedTuple

from coldspec.language.amounts import amount_of
from coldspec.language.printing import short
from coldspec.language.units import LENGTH, STRESS
from coldspec.mechanics.elements import Element, Flat
from coldspec.reports.drawings.canvas import DIM, INK, LOST, PRESSED, PULLED, STEEL, Canvas, Point
from coldspec.reports.model import Figure, Text
from coldspec.reports.typeset.symbols import quantity_text
from coldspec.trace.record import SectionState

_ROOM = 280 + 230j  # the most that the section itself takes
_THINNEST = 1.5  # so that a very thin sheet still shows
_DIAGRAM = 44  # the width of the greatest stress
_DEGREES_A_CHORD = 7.5


class Stress(NamedTuple):
    """Depths and the stress at each, compression positive, and the depth of the neutral axis."""

    profile: Sequence[tuple[float, float]]
    axis: float | None


def uniform_stress(state: SectionState, load: float) -> Stress:
    stress = load / state.area
    return Stress([(0, stress), (state.height, stress)], None)


def bending_stress(state: SectionState, moment: float) -> Stress:
    """The state's stress block if it has one, or else the elastic stress under the moment."""
    axis, height = state.centroid, state.height
    top, limit = moment * axis / state.inertia, math.inf
    if state.plastic:
        axis, top, limit = state.plastic.axis, state.plastic.top_stress, state.plastic.yield_stress
    core = axis * limit / top if top else math.inf
    depths = [0, *(y for y in (axis - core, axis, axis + core) if 0 < y < height), height]
    return Stress([(y, max(-limit, min(top * (1 - y / axis), limit))) for y in depths], axis)


def lost_parts(state: SectionState) -> list[Flat]:
    flats = (element for element in state.elements if isinstance(element, Flat))
    return [flat for flat in flats if _real(flat.gap) > 1e-4 * _real(flat.length)]


def section_figure(
    state: SectionState, stress: Stress | None, system: str, caption: Text
) -> Figure:
    drawing = _Drawing(state, system)
    drawing.steel()
    drawing.sizes()
    if stress and any(value for _, value in stress.profile):
        drawing.stress(stress)
    return drawing.canvas.figure("The section, to scale", caption)


def _real(value: object) -> float:
    assert isinstance(value, float | int)
    return value


def _towards(degrees: object) -> Point:
    return cmath.rect(1, math.radians(_real(degrees)))


def _centre(element: Element) -> Point:
    return complex(_real(element.x), _real(element.y))


def _strip(flat: Flat, start: float, end: float, thickness: float) -> list[Point]:
    corners = (complex(start, -thickness / 2), complex(end, -thickness / 2))
    around = (*corners, *(corner.conjugate() for corner in reversed(corners)))
    return [_centre(flat) + _towards(flat.heading) * corner for corner in around]


def outline(element: Element, least: float = 0) -> list[Point]:
    """The edge of an element's steel, in inches."""
    thickness = max(_real(element.thickness), least)
    if isinstance(element, Flat):
        return _strip(element, -_real(element.length) / 2, _real(element.length) / 2, thickness)
    turn, radius = _real(element.turn), _real(element.radius)
    start, chords = _real(element.facing) - turn / 2, math.ceil(turn / _DEGREES_A_CHORD)
    # With the points at which it is level or upright, so that overall sizes are exact.
    crowns = range(math.ceil(start / 90) * 90, math.ceil(start + turn), 90)
    angles = sorted({*crowns, *(start + turn * i / chords for i in range(chords + 1))})
    rays = list(map(_towards, angles))
    outer = [ray * (radius + thickness / 2) for ray in rays]
    inner = [ray * max(radius - thickness / 2, 0) for ray in reversed(rays)]
    return [_centre(element) + point for point in (*outer, *inner)]


def _outside(flat: Flat) -> tuple[Point, Point]:
    """The ends of a flat's outside size: where its outer face would meet those of the next."""
    inner, outer = (
        _real(flat.length) / 2 + (_real(corner.setback(flat.thickness)) if corner else 0)
        for corner in (flat.inner, flat.outer)
    )
    along = _towards(flat.heading)
    return _centre(flat) - along * inner, _centre(flat) + along * outer


class _Drawing:
    def __init__(self, state: SectionState, system: str) -> None:
        self.canvas = Canvas()
        self._state = state
        self._system = system
        self._points = [point for element in state.elements for point in outline(element)]
        self._left = min(point.real for point in self._points)
        self._width = max(point.real for point in self._points) - self._left
        self._scale = min(_ROOM.real / self._width, _ROOM.imag / state.height)

    def _size(self, inches: float) -> str:
        return amount_of(inches, LENGTH, self._system, lambda size: short(size, 4)).number

    def _area(self, points: Sequence[Point], fill: str, edge: str) -> None:
        self.canvas.area(*(point * self._scale for point in points), fill=fill, edge=edge)

    def steel(self) -> None:
        least = _THINNEST / self._scale
        for element in self._state.elements:
            self._area(outline(element, least), STEEL, STEEL)
        for flat in lost_parts(self._state):
            start, thickness = _real(flat.gap_start), max(_real(flat.thickness), 2.5 * least)
            self._area(_strip(flat, start, start + _real(flat.gap), thickness), "#ffd9bd", LOST)

    def _dimension(self, one: Point, other: Point, out: Point, reach: float) -> None:
        size = abs(((one - other) / out).imag)
        self.canvas.dimension(one * self._scale, other * self._scale, out, self._size(size), reach)

    def sizes(self) -> None:
        """Overall sizes, those of the flanges that differ from them, and the lips'."""
        height, canvas = self._state.height, self.canvas
        depths = [point.imag for point in self._points]
        top, bottom = (
            min((p for p in self._points if abs(p.imag - y) < 1e-9 * height), key=lambda p: p.real)
            for y in (min(depths), max(depths))
        )
        clear = (min(top.real, bottom.real) - self._left) * self._scale
        self._dimension(top, bottom, -1, clear + 18)
        shown = [self._width]
        for y, out in ((0.0, -1j), (height, 1j)):
            if ends := self._flange_at(y):
                size = abs(ends[0] - ends[1])
                if not any(math.isclose(size, other, rel_tol=1e-3) for other in shown):
                    shown.append(size)
                    self._dimension(*ends, out, 14)
        # The width goes on whichever side its extension lines are the shorter.
        below, above = self._widest(1j), self._widest(-1j)
        is_below = sum(height - p.imag for p in below) < sum(p.imag for p in above) + height / 10
        ends, out = (below, 1j) if is_below else (above, -1j)
        farthest = max((point / out).real for point in ends) * self._scale
        self._dimension(*ends, out, canvas.extent(out) - farthest + 12)
        self._lips()

    def _widest(self, out: Point) -> tuple[Point, Point]:
        """Of the leftmost points and of the rightmost, the one farthest along `out`."""
        left, right = (
            max(self._points, key=lambda p: (round(side * p.real, 9), (p / out).real))
            for side in (-1, 1)
        )
        return left, right

    def _flange_at(self, y: float) -> tuple[Point, Point] | None:
        """The outside ends of the rightmost flat that lies in the top or the bottom face."""
        flats = [
            flat
            for flat in self._state.elements
            if isinstance(flat, Flat) and flat.is_level and not flat.in_plate
            if abs(_real(flat.y) - y) < _real(flat.thickness) and flat.kind != "lip"
        ]
        if not flats:
            return None
        one, other = _outside(max(flats, key=lambda flat: _real(flat.x)))
        return complex(one.real, y), complex(other.real, y)

    def _lips(self) -> None:
        lips = [e for e in self._state.elements if isinstance(e, Flat) and e.kind == "lip"]
        # Of lips of one size, that farthest to the right is dimensioned.
        sized = {
            self._size(abs(one - other)): (lip, one, other)
            for lip in sorted(lips, key=lambda lip: (round(_real(lip.x), 9), -_real(lip.y)))
            for one, other in [_outside(lip)]
        }
        for size, (lip, one, other) in sized.items():
            side = 1 if _real(lip.x) > self._left + self._width / 2 else -1
            if lip.dx == 0:
                edge = side * _real(lip.thickness) / 2
                self._dimension(one + edge, other + edge, side, 12)
            else:
                at = (one + other) / 2 * self._scale + 12 * side
                turn = short(_real(lip.inner.turn), 4) + "°" if lip.inner else ""
                self.canvas.text(at, f"{size} at {turn}", "start" if side > 0 else "end")

    def stress(self, stress: Stress) -> None:
        canvas, scale = self.canvas, self._scale
        values = [value for _, value in stress.profile]
        spread = _DIAGRAM / max(map(abs, values))
        x = canvas.extent(1) + 28 - min(*values, 0) * spread
        points = [complex(x + value * spread, y * scale) for y, value in stress.profile]
        for colour, sign in ((PRESSED, 1), (PULLED, -1)):
            part = [point for point in points if sign * (point.real - x) > -1e-6]
            if len(part) > 1:
                ends = complex(x, part[-1].imag), complex(x, part[0].imag)
                canvas.area(*part, *ends, fill=colour, edge=colour, opacity=0.18)
        labels = [(points[0], -10j, values[0], PRESSED)]
        labels += [(points[-1], 11j, values[-1], PULLED)] if values[-1] < 0 else []
        for point, offset, value, colour in labels:
            text = quantity_text(amount_of(abs(value), STRESS, self._system))
            canvas.text((point + complex(x, point.imag)) / 2 + offset, text, colour=colour)
        if stress.axis is not None:
            y, end = stress.axis * scale, x + _DIAGRAM + 8
            start = complex(self._left * scale - 8, y)
            canvas.line(start, complex(end, y), colour=INK, dash="9 3 2 3")
            canvas.text(complex(end, y + 10), "N.A.", "end", DIM)
            canvas.dimension(
                complex(end - 8, 0), complex(end - 8, y), 1, self._size(stress.axis), 8
            )
