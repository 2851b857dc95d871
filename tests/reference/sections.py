"""Sections by the linear method. A point is a complex number, and a bend is many short chords."""

from cmath import rect
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from math import ceil, radians, tan

import numpy as np

CHORDS = 64  # in a right-angled bend


@dataclass(frozen=True)
class Part:
    """A bend or a flat. A lip, a lipped flange or a free flange starts at its edge by the web."""

    kind: str  # bend, stiffened, lipped, lip or unstiffened
    points: tuple
    t: float
    in_plate: bool = False

    @cached_property
    def w(self):
        return sum(abs(b - a) for a, b in pairwise(self.points))

    @property
    def ys(self):
        return self.points[0].imag, self.points[-1].imag

    @property
    def level(self):
        return self.kind != "bend" and abs(self.ys[0] - self.ys[1]) < 1e-9

    @cached_property
    def sums(self):
        """Of dA, y dA and y^2 dA."""
        z, dA = fibres([self])
        return np.array([dA.sum(), dA @ z.imag, dA @ z.imag**2])

    def moved(self, move):
        return replace(self, points=tuple(map(move, self.points)))

    def reversed(self):
        return replace(self, points=self.points[::-1])

    def between(self, start, end):
        """The piece of a flat between two distances from its start."""
        a, b = self.points
        return replace(self, points=tuple(a + (b - a) * s / self.w for s in (start, end)))


def fibres(parts, slices=1):
    """Places and areas that integrate a cubic exactly: two Gauss points on each slice of a flat."""
    places, areas = [], []
    for part in parts:
        n = 1 if part.kind == "bend" else slices
        shares = ((np.arange(n)[:, None] + 0.5 + np.array([-1, 1]) / 12**0.5) / n).ravel()
        points = np.array(part.points)
        steps = np.diff(points)
        places.append((points[:-1, None] + steps[:, None] * shares).ravel())
        areas.append(np.repeat(abs(steps) * part.t / (2 * n), 2 * n))
    return np.concatenate(places), np.concatenate(areas)


def sheet(heading, flats, turns, t, R):
    """The parts met on a walk along (kind, width) flats, with turns to the left between them."""
    here, parts = 0j, []
    for (kind, w), turn in zip(flats, [*turns, 0], strict=False):
        end = here + rect(w, radians(heading))
        parts.append(Part(kind, (here, end), t))
        here = end
        if turn:
            centre = here + rect(R + t / 2, radians(heading + np.sign(turn) * 90))
            angles = np.linspace(0, radians(turn), ceil(CHORDS * abs(turn) / 90) + 1)
            arc = tuple(centre + (here - centre) * rect(1, angle) for angle in angles)
            parts.append(Part("bend", arc, t))
            here, heading = arc[-1], heading + turn
    return parts


def walked(m):
    """One sheet of the member, from edge to edge (round and round, for a box)."""
    t, R, corner = m.thickness, m.radius, m.radius + m.thickness
    web, top = ("stiffened", m.depth - 2 * corner), ("stiffened", m.width - 2 * corner)
    if m.shape == "box":
        return sheet(0, [top, web, top, web], [-90] * 4, t, R)
    reach = (m.flange if m.shape == "hat" else m.width) - corner
    setback = corner * tan(radians(m.lip_angle) / 2)
    edge = [("unstiffened", reach)]
    if m.lip:
        edge = [("lip", m.lip - setback), ("lipped", reach - setback)]
    heading, middle, turns = {
        "hat": (0, [web, top, web], [90, -90, -90, 90]),
        "zee": (180, [web], [90, -90]),
    }.get(m.shape, (180, [web], [90, 90]))
    if m.brims_are_lips:
        edge, middle = [("lip", reach), ("lipped", web[1])], [top]
    if m.lip:
        turns = [m.lip_angle, *turns, m.lip_angle * np.sign(turns[-1])]
        heading -= m.lip_angle
    return sheet(heading, [*edge, *middle, *edge[::-1]], turns, t, R)


def section(m):
    """The parts of a member, as its case draws it."""
    parts = walked(m)
    if m.shape != "box":
        first = 3 if m.lip_depth else 1
        parts = [part.reversed() for part in parts[:first]] + parts[first:]
    if m.shape == "i":
        back = min(z.real for part in parts for z in part.points) - m.thickness / 2
        parts += [part.moved(lambda z: 2 * back - z.conjugate()) for part in parts]
    if m.plate_width:
        below = min(part.ys[0] for part in parts) - (m.thickness + m.plate_thickness) / 2
        middle = complex(properties(parts).centroid.real, below)
        half = (m.width + m.flange) / 2 - m.thickness  # fastened at the middle of each brim
        flats = [("stiffened", -half, half)]
        flats += [("unstiffened", side * half, side * m.plate_width / 2) for side in (-1, 1)]
        for kind, start, end in flats:
            parts.append(Part(kind, (middle + start, middle + end), m.plate_thickness, True))
    return parts


@dataclass(frozen=True)
class Properties:
    A: float
    centroid: complex
    Ix: float
    Iy: float
    Ixy: float


def properties(parts):
    z, dA = fibres(parts)
    centroid = dA @ z / dA.sum()
    x, y = (z - centroid).real, (z - centroid).imag
    return Properties(dA.sum(), centroid, dA @ y**2, dA @ x**2, dA @ (x * y))


@dataclass(frozen=True)
class Torsion:
    J: float
    Cw: float
    centre: complex  # the shear centre, from the centroid
    j: float  # positive where the axis of symmetry points away from the shear centre


def torsion(m):
    parts, gross, t = walked(m), properties(section(m)), m.thickness
    z = np.array([point for part in parts for point in part.points]) - gross.centroid
    swept = np.concatenate([[0], np.cumsum((z[:-1].conj() * z[1:]).imag)])
    along = np.concatenate([[0], np.cumsum(abs(np.diff(z)))])
    J = gross.A * t**2 / 3
    if m.shape == "box":  # Bredt's formula; the shear flow undoes the swept area
        J = swept[-1] ** 2 * t / along[-1]
        swept -= swept[-1] * along / along[-1]

    def integral(f):
        """Simpson's rule on each chord, of a function of x, y and the sectorial coordinate."""
        ends = f(z.real, z.imag, swept)
        middles = f(*((v[1:] + v[:-1]) / 2 for v in (z.real, z.imag, swept)))
        return t * np.diff(along) @ (ends[1:] + 4 * middles + ends[:-1]) / 6

    if m.shape == "i":  # each channel turns about the centre, and does not warp at mid-web
        mean = integral(lambda x, y, w: w) / (gross.A / 2)
        return Torsion(J, 2 * integral(lambda x, y, w: (w - mean) ** 2), 0j, 0)
    products = integral(lambda x, y, w: w * x), integral(lambda x, y, w: w * y)
    a, b = np.linalg.solve([[gross.Iy, gross.Ixy], [gross.Ixy, gross.Ix]], products)
    mean = integral(lambda x, y, w: w) / gross.A
    Cw = integral(lambda x, y, w: (w - mean - a * x - b * y) ** 2)
    centre, j = complex(b, -a), 0
    if m.shape == "channel":
        j = integral(lambda x, y, w: x**3 + x * y**2) / (2 * gross.Iy) - centre.real
    if m.shape == "hat":
        j = centre.imag - integral(lambda x, y, w: y**3 + y * x**2) / (2 * gross.Ix)
    return Torsion(J, Cw, centre, j)
