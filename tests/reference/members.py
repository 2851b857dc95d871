"""What the editions share: a member, its section in bending, statics and elastic buckling."""

from dataclasses import dataclass, replace
from functools import cached_property
from math import inf, pi, sqrt

import numpy as np
from scipy.optimize import brentq

from reference import sections


@dataclass(frozen=True)
class Member:
    """The keys of a case, in kip, inch and ksi."""

    shape: str
    depth: float
    width: float
    thickness: float
    radius: float
    Fy: float
    member: str = "beam"
    basis: str = "nominal"
    flange: float = 0
    lip: float = 0
    lip_angle: float = 90
    plate_width: float = 0
    plate_thickness: float = 0
    plate_Fy: float = 0
    E: float = 29500
    G: float = 11300
    Fu: float = 0
    Fpr: float = 0
    axis: str = "x"
    compression: str = "top"
    unbraced_length: float | None = None
    Cb: float = 1
    end_moment_ratio: float | None = None
    loading: str = ""
    span: float = 0
    load_offset: float = 0
    bearing: float = 0
    end_bearing: float = 0
    stiffener_spacing: float = 0
    length_x: float = 0
    length_y: float = 0
    length_t: float = 0
    lateral_formula: str = "simplified"
    Cm: float = 1
    shear_lag: bool = True
    inelastic_reserve: bool = False
    cold_work: bool = False
    deflection_procedure: str = "I"
    load: float = 0
    moment: float = 0
    shear: float = 0
    axial: float = 0
    reaction: float = 0

    @property
    def brims_are_lips(self):
        return self.shape == "hat" and not self.lip and not self.plate_width

    @property
    def lip_depth(self):
        return self.flange if self.brims_are_lips else self.lip

    @property
    def has_lipped_flanges(self):
        """Whether the flats with a lip lie level in bending. Otherwise they are webs."""
        return any(part.kind == "lipped" and part.level for part in self.bent)

    @cached_property
    def parts(self):
        return sections.section(self)

    @cached_property
    def gross(self):
        return sections.properties(self.parts)

    @cached_property
    def torsion(self):
        return sections.torsion(self)

    @cached_property
    def bent(self):
        """The parts with the compressed face on top, and y as the depth below that face."""
        turn = (-1 if self.axis == "x" else 1j) * (1 if self.compression == "top" else -1)
        parts = [part.moved(lambda z: z * turn) for part in self.parts]
        top = min(y for part in parts for y in faces(part))
        return [part.moved(lambda z: z - 1j * top) for part in parts]

    def with_bent(self, parts):
        """The same member, with these parts in place of its gross section in bending."""
        other = replace(self)
        vars(other).update(bent=parts, height=self.height)
        return other

    @cached_property
    def height(self):
        return max(y for part in self.bent for y in faces(part))

    @property
    def allowable(self):
        return self.basis == "allowable"

    @property
    def unbraced(self):
        """The lengths between restraints against bending sideways and against twist."""
        if self.unbraced_length is not None:
            return self.unbraced_length, max(self.unbraced_length, self.length_t)
        sideways = self.length_y if self.axis == "x" else self.length_x
        if self.member == "beam":
            return sideways, self.length_t or sideways
        if self.shape == "box" or self.plate_width or not self.length_t:
            return 0, 0
        return sideways, self.length_t

    @property
    def flanges(self):
        """The flats in the compressed face."""
        return [part for part in self.bent if part.level and top_of(part) < self.thickness / 2]

    @property
    def webs(self):
        """The flats that carry the shear."""
        upright = [p for p in self.bent if abs((p.points[0] - p.points[-1]).real) < 1e-9]
        return [part for part in upright if part.kind in ("stiffened", "lipped")]


def faces(part):
    """The depths of the corners of a part's chords."""
    points = np.array(part.points)
    steps = np.diff(points)
    half = part.t / 2 * steps.real / abs(steps)
    return np.concatenate(
        [ends.imag + s * half for ends in (points[1:], points[:-1]) for s in (1, -1)]
    )


def top_of(flat):
    """The depth at which a flat's greatest compression is taken."""
    return min(flat.ys) - (flat.t / 2 if flat.level else 0)


def flange_beside(m, lip):
    """The depth of the upper face of the level flange that this lip edges."""
    flanges = [top_of(part) for part in m.bent if part.kind == "lipped"]
    return min(flanges, key=lambda y: abs(y - lip.ys[0]))


def axis_and_inertia(parts):
    A, first, second = sum(part.sums for part in parts)
    return first / A, second - first**2 / A


def root(f, low, high):
    return brentq(f, low, high, xtol=1e-11)


@dataclass(frozen=True)
class Bending:
    """An effective section with the stress f on its top face, and its neutral axis at depth y."""

    f: float
    y: float
    I: float
    parts: list

    @property
    def M(self):
        return self.f * self.I / self.y

    def stress(self, depth):
        return self.f * (1 - depth / self.y)


def carried(m, parts, f):
    """Elastic, but for a weaker plate beneath, which carries at most its own yield strength."""
    if not m.plate_Fy:
        return Bending(f, *axis_and_inertia(parts), parts)
    M, y = stress_block(parts, f, inf, m.plate_Fy)
    return Bending(f, y, M * y / f, parts)


def bending_at(m, cut, f):
    """`cut(flat, stress)` gives what is left of a flat, where `stress` is a function of depth."""
    state = carried(m, m.bent, f)
    for _ in range(200):
        before, parts = state, []
        for part in m.bent:
            is_cut = part.kind != "bend" and top_of(part) < before.y
            parts += cut(part, before.stress) if is_cut else [part]
        state = carried(m, parts, f)
        if abs(state.y - before.y) < 1e-10:
            break
    return state


def first_yield(m, cut, compression, tension):
    """The section as one of its faces reaches its limiting stress."""
    state = bending_at(m, cut, compression)
    if -state.stress(m.height) <= tension:
        return state
    f = root(lambda f: bending_at(m, cut, f).stress(m.height) + tension, 1e-3, compression)
    return bending_at(m, cut, f)


def stress_block(parts, top_stress, Fy, plate_Fy=0):
    """The moment and the depth of the axis, with a strain of top_stress/E on the top face."""
    z, dA = sections.fibres(parts, 400)
    plate = [part.ys[0] for part in parts if part.in_plate]
    cap = np.where(z.imag > min(plate, default=inf) - 1e-9, plate_Fy or Fy, Fy)

    def forces(y):
        return dA * np.clip(top_stress * (1 - z.imag / y), -cap, cap)

    y = root(lambda y: forces(y).sum(), 1e-6, z.imag.max())
    return -forces(y) @ z.imag, y


def usable_width(m, flat):
    """Of a flange on a short span under point loads."""
    if not m.shear_lag or m.loading in ("", "uniform") or not flat.level or flat.in_plate:
        return flat.w
    ratios = [6, 8, 10, 12, 14, 16, 18, 20, 25, 30]
    shares = [0.55, 0.67, 0.73, 0.78, 0.82, 0.86, 0.89, 0.91, 0.96, 1]
    across = m.width if m.axis == "x" else m.depth
    outstand = (m.flange if m.shape == "hat" else m.width) - m.thickness + m.lip
    wf = across / 2 - m.thickness if flat.kind == "stiffened" else outstand
    return flat.w * np.interp(m.span / wf, ratios, shares)


def lags(m):
    return any(usable_width(m, part) < part.w for part in m.bent)


def shear_lag_moment(m, F):
    """Before 1986: first yield with the flanges narrowed, and nothing lost to local buckling."""
    if not lags(m):
        return inf
    state = carried(m, [p.between(0, usable_width(m, p)) if p.level else p for p in m.bent], F)
    return F * state.I / max(state.y, m.height - state.y)


def with_shear_lag(m, cut):
    """From 1986: the member and the `cut` that leave no flange wider than either loss allows."""

    def lesser(flat, stress):
        if not flat.level:
            return cut(flat, stress)
        return [flat.between(0, min(usable_width(m, flat), cut(flat, stress)[0].w))]

    stretched = [p.level and top_of(p) > m.height / 2 for p in m.bent]
    pairs = zip(m.bent, stretched, strict=True)
    return m.with_bent([p.between(0, usable_width(m, p)) if low else p for p, low in pairs]), lesser


def formed_yield(m, axial):
    """The average yield strength of a column's section, or of a beam's weaker flange."""
    r, ratio = m.Fu / m.Fy, m.radius / m.thickness
    corner = (3.69 * r - 0.819 * r**2 - 1.79) * m.Fy / ratio ** (0.192 * r - 0.068)
    square = pi / 2 * (m.radius + m.thickness / 2)
    by_lip = square * m.lip_angle / 90
    hardened = by_lip if m.lip_angle >= 60 else 0
    if axial:
        bends, lips = (sum(p.kind == kind for p in m.parts) for kind in ("bend", "lip"))
        C = ((bends - lips) * square + lips * hardened) * m.thickness / m.gross.A
    else:
        gaining = {"stiffened": 2 * square, "lipped": square + hardened, "unstiffened": square}
        whole = gaining | {"lipped": square + by_lip}
        kinds = [("unstiffened" if p.kind == "lip" else p.kind, p.w) for p in m.bent if p.level]
        C = min(gaining[kind] / (whole[kind] + w) for kind, w in kinds)
    return min(C * corner + (1 - C) * m.Fy, m.Fu)


def gradient(m):
    if m.axial:
        return 1
    ratio = m.end_moment_ratio
    return m.Cb if ratio is None else min(1.75 + 1.05 * ratio + 0.3 * ratio**2, 2.3)


def shear_coefficient(m, h):
    if not m.stiffener_spacing:
        return 5.34
    aspect = m.stiffener_spacing / h
    return 4 + 5.34 / aspect**2 if aspect <= 1 else 5.34 + 4 / aspect**2


def bending_with_shear(m, h, bending, shear):
    """In 1980 and 1986: a line for a web whose stiffeners are close, and otherwise a circle."""
    if 0 < m.stiffener_spacing / h <= min(3, (260 * m.thickness / h) ** 2):
        return max(bending, shear, (0.6 * bending + shear) / 1.3)
    return sqrt(bending**2 + shear**2)


def bearing_cases(m, h, two_flanges=True, run=1.5):
    """The cases of crippling under a load and at a support. Inside, `run` depths lie beyond."""
    a = 2 * statics(m)[0] if m.loading not in ("", "uniform") else inf
    if a - (m.bearing + m.end_bearing) / 2 >= 1.5 * h:
        return "interior_one_flange", "end_one_flange"
    if not two_flanges:
        return "end_one_flange", "end_one_flange"
    is_inside = a + (m.end_bearing - m.bearing) / 2 > run * h
    return "interior_two_flange" if is_inside else "end_two_flange", "end_two_flange"


def euler(m, I, length):
    return pi**2 * m.E * I / (m.gross.A * length**2) if length else inf


def polar_radius(m):
    return sqrt((m.gross.Ix + m.gross.Iy) / m.gross.A + abs(m.torsion.centre) ** 2)


def twisting(m, length):
    if not length or m.shape == "box" or m.plate_width:
        return inf
    stiffness = m.G * m.torsion.J + pi**2 * m.E * m.torsion.Cw / length**2
    return stiffness / (m.gross.A * polar_radius(m) ** 2)


def column_stresses(m):
    """The elastic stresses of flexural buckling, and of torsional or torsional-flexural."""
    g = m.gross
    about_x, about_y = euler(m, g.Ix, m.length_x), euler(m, g.Iy, m.length_y)
    flexural, twist = min(about_x, about_y), twisting(m, m.length_t)
    if m.shape == "zee":
        least = (g.Ix + g.Iy) / 2 - sqrt((g.Ix - g.Iy) ** 2 / 4 + g.Ixy**2)
        flexural = min(flexural, euler(m, least, min(m.length_x, m.length_y)))
    coupled = {"channel": about_x, "hat": about_y}.get(m.shape, inf)
    if max(coupled, twist) < inf:
        beta, total = 1 - abs(m.torsion.centre / polar_radius(m)) ** 2, coupled + twist
        twist = (total - sqrt(total**2 - 4 * beta * coupled * twist)) / (2 * beta)
    return flexural, twist


def statics(m):
    """For a unit total load: the greatest moment, and the deflection at midspan times EI."""
    L = m.span
    if m.loading == "uniform":
        return L / 8, 5 * L**3 / 384
    offsets = {"midspan": L / 2, "third_points": L / 3, "quarter_points": L / 4}
    a = offsets.get(m.loading, m.load_offset)
    return a / 2, a * (3 * L**2 - 4 * a**2) / 48


def shear_on_a_web(m, moment):
    """As given, or under the load that causes this moment."""
    return (moment / statics(m)[0] / 2 if m.loading else m.shear) / len(m.webs)


def single_web(case, Fy, t, R, N, h):
    """The allowable and nominal crippling loads of one web, in 1980 and 1986."""
    k, H, n = Fy / 33, h / t, N / t
    if case.startswith("end"):
        factor = k * (1.33 - 0.33 * k) * min(max(1.15 - 0.15 * R / t, 0.5), 1)
    else:
        factor = k * (1.22 - 0.22 * k) * min(1.06 - 0.06 * R / t, 1)
    allowable, nominal, bearing = {
        "end_one_flange": (179 - 0.33 * H, 331 - 0.61 * H, 1 + 0.01 * n),
        "end_unstiffened": (117 - 0.15 * H, 217 - 0.28 * H, 1 + 0.01 * n),
        "interior_one_flange": (291 - 0.40 * H, 538 - 0.74 * H, 1 + 0.007 * n),
        "end_two_flange": (132 - 0.31 * H, 244 - 0.57 * H, 1 + 0.01 * n),
        "interior_two_flange": (417 - 1.22 * H, 771 - 2.26 * H, 1 + 0.0013 * n),
    }[case]
    if n > 60:
        longer = {"end_unstiffened": 0.71 + 0.015 * n, "interior_one_flange": 0.75 + 0.011 * n}
        bearing = longer.get(case, bearing)
    return t**2 * factor * bearing * allowable, t**2 * factor * bearing * nominal


def i_web(case, Fy, t, N, h):
    """The same for one sheet of an I-section."""
    k, H, m, root_n = Fy / 33, h / t, t / 0.075, sqrt(N / t)
    factor = {
        "end_one_flange": 1 + H / 750 if H <= 150 else 1.2,
        "interior_one_flange": max(1.49 - 0.53 * k, 0.6) * (0.88 + 0.12 * m),
        "end_two_flange": (0.98 - H / 865) / k * (0.64 + 0.31 * m),
        "interior_two_flange": (1 if H <= 66.5 else 1.10 - H / 665) / k * (0.82 + 0.15 * m),
    }[case]
    if case.startswith("end"):
        pair = 5.0 + 0.63 * root_n, 10 + 1.25 * root_n
    else:
        pair = 7.5 + 1.63 * root_n, 15 + 3.25 * root_n
    return tuple(t**2 * Fy * factor * term for term in pair)


def crippling_pair(m, case, N, h, stiffened):
    if m.shape == "i":
        return i_web(case, m.Fy, m.thickness, N, h)
    if case == "end_one_flange" and m.shape != "box" and not stiffened:
        case = "end_unstiffened"
    return single_web(case, m.Fy, m.thickness, m.radius, N, h)


def crippling_line(m):
    """(a, b) of a P/Pw + M/M0 <= b, in 1980 and 1986."""
    if m.shape == "i":
        return (1.1, 1.5) if m.allowable else (0.82, 1.32)
    return (1.2, 1.5) if m.allowable else (1.07, 1.42)
