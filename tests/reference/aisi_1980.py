"""The Specifications of 1968 and 1980, and the Guide of 1981: limits on stress."""

from dataclasses import replace
from math import inf, pi, radians, sin, sqrt

from reference import members
from reference.members import bending_at, first_yield, top_of


def unstiffened_stress(ratio, Fy):
    """Allowable."""
    stocky = 63.3 / sqrt(Fy)
    if ratio <= stocky:
        return 0.6 * Fy
    if ratio > 25:
        return min(19.8 - 0.28 * ratio, 0.6 * Fy)
    if Fy < 33:
        return min(0.6 * Fy - (ratio - stocky) * (0.6 * Fy - 12.8) / (25 - stocky), 0.6 * Fy)
    if ratio <= 144 / sqrt(Fy):
        return Fy * (0.767 - 0.00264 * ratio * sqrt(Fy))
    return 8000 / ratio**2


def lip_is_adequate(m):
    ratio = next(part.w for part in m.parts if part.kind == "lipped") / m.thickness
    X = max(ratio**2 - 4000 / m.Fy, 0)
    if m.lip_angle == 90:
        return m.lip_depth >= max(2.8 * X ** (1 / 6), 4.8) * m.thickness
    inertia = m.lip_depth**3 * m.thickness * sin(radians(m.lip_angle)) ** 2 / 12
    return inertia >= max(1.83 * sqrt(X), 9.2) * m.thickness**4


def without_small_lips(m):
    """The parts in bending. A flat whose compressed lip is too small is a free edge, as formed."""
    parts = list(m.bent)
    for here, lip in enumerate(m.bent):
        if lip.kind != "lip":
            continue
        there = (
            here + 2 if here + 2 < len(parts) and m.bent[here + 2].kind == "lipped" else here - 2
        )
        flange = m.bent[there]
        if flange.ys[1] < m.height / 2 if flange.level else flange.ys[1] < flange.ys[0]:
            parts[there] = replace(flange, kind="unstiffened")
            if flange.w / flange.t > 63.3 / sqrt(m.Fy):
                parts[here] = None
    return [part for part in parts if part]


class Aisi1980:
    knows_tubes = True
    knows_two_flanges = True

    def __init__(self, m):
        self.m, self.t, self.share = m, m.thickness, 0.6 if m.allowable else 1
        self.small_lips = bool(m.lip_depth) and not lip_is_adequate(m)
        self.beam = m.with_bent(without_small_lips(m)) if self.small_lips else m
        self.free = {"lip", "unstiffened"} | ({"lipped"} if self.small_lips else set())
        self.h = max((web.w + 2 * m.radius for web in self.m.webs), default=0)

    def width(self, flat, f, ultimate):
        L, A, B = {
            (False, False): (171, 253, 55.3),
            (False, True): (184, 253, 50.3),
            (True, False): (221, 326, 71.3),
            (True, True): (237, 326, 64.9),
        }[ultimate, self.knows_tubes and self.m.shape == "box"]
        ratio = flat.w / flat.t
        if ratio <= L / sqrt(f):
            return flat.w
        return min(flat.t * A / sqrt(f) * (1 - B / (ratio * sqrt(f))), flat.w)

    def cut(self, flat, stress, ultimate=False):
        if not flat.level or flat.kind not in ("stiffened", "lipped"):
            return [flat]
        b = self.width(flat, stress(top_of(flat)), ultimate or not self.m.allowable)
        return [flat.between(0, b)]

    def in_service(self, flat, stress):
        return self.cut(flat, stress, ultimate=True)

    def free_stress(self, flat, Fy):
        return unstiffened_stress(flat.w / flat.t, Fy) * self.share / 0.6

    def column_stress(self, Fy=None):
        """The stress at which a column's widths are taken."""
        Fy = Fy or self.yield_strength(axial=True)
        free = [p for p in self.m.parts if p.kind in self.free]
        return min((self.free_stress(flat, Fy) for flat in free), default=self.share * Fy)

    def area(self, f):
        held = [p for p in self.m.parts if p.kind not in {"bend", *self.free}]
        lost = sum((p.w - self.width(p, f, not self.m.allowable)) * p.t for p in held)
        return self.m.gross.A - lost

    def form_factor(self, Fy):
        f = self.column_stress(Fy)
        return f / (self.share * Fy) * self.area(f) / self.m.gross.A

    def is_compact(self):
        """Whether the gross section reaches the basic stress in bending."""
        y, I = members.axis_and_inertia(self.m.bent)
        gross = self.share * self.m.Fy * I / max(y, self.m.height - y)
        return gross * (1 - 1e-9) < self.section(self.m.Fy).M

    def yield_strength(self, axial=False):
        m = self.m
        if not m.cold_work:
            return m.Fy
        compact = self.form_factor(m.Fy) > 1 - 1e-9 if axial else self.is_compact()
        return members.formed_yield(m, axial) if compact else m.Fy

    def section(self, Fy, limit=inf):
        """The effective section as a face, or a flat with a free edge, reaches its stress."""
        m, F = self.beam, self.share * Fy
        state = first_yield(m, self.cut, min(F, limit), F)
        for flat in (p for p in m.bent if p.kind in ("lip", "unstiffened")):

            def excess(f, flat=flat):
                return bending_at(m, self.cut, f).stress(top_of(flat)) - self.free_stress(flat, Fy)

            if excess(state.f) > 1e-9:
                state = bending_at(m, self.cut, members.root(excess, 1e-3, state.f))
        return state

    def lateral_stress(self, Fy):
        m, length = self.m, max(self.m.unbraced)
        if not min(m.unbraced) or m.axis == "y" or m.shape in ("hat", "box"):
            return inf
        Sxc, Iyc = m.gross.Ix / (m.depth / 2), m.gross.Iy / 2
        X = length**2 * Sxc / (m.depth * Iyc)
        Y = pi**2 * m.E * members.gradient(m)
        short, long, middle, elastic = (0.18, 0.9, 2.7, 0.3)
        if m.shape != "zee":
            short, long, middle, elastic = (0.36, 1.8, 5.4, 0.6)
        if short * Y / Fy >= X:
            return self.share * Fy
        Fb = 2 * Fy / 3 - Fy**2 * X / (middle * Y) if long * Y / Fy > X else elastic * Y / X
        return Fb * self.share / 0.6

    def web_stress(self, Fy, capped):
        free = any(flat.kind in ("unstiffened", "lip") for flat in self.beam.flanges)
        a, b = (1.26, 0.00051) if free else (1.21, 0.00034)
        factor = a - b * self.h / self.t * sqrt(Fy)
        return self.share * Fy * (min(factor, 1) if capped else factor)

    def web_moment(self, capped=True):
        Fy = self.yield_strength()
        state = self.section(Fy)
        if not self.m.webs:
            return inf
        return self.web_stress(Fy, capped) * state.I / (state.y - self.t)

    def reserve(self):
        """The moment by the inelastic reserve, or 0 where its conditions are not met."""
        m, root_Fy = self.m, sqrt(self.m.Fy)
        if not m.inelastic_reserve or [flat.kind for flat in m.flanges] != ["stiffened"]:
            return 0
        Cy = min(max(3 - (m.flanges[0].w / self.t * root_Fy - 190) / 15.5, 1), 3)
        ultimate = type(self)(replace(m, basis="nominal"))
        parts = bending_at(m, ultimate.cut, m.Fy).parts
        Mu, y = members.stress_block(parts, Cy * m.Fy, m.Fy)
        if (y - self.t) / self.t > 190 / root_Fy or self.h / self.t > 640 / root_Fy:
            return 0
        moment = self.share * min(Mu, 1.25 * ultimate.section(m.Fy).M)
        most = (0.35 if m.allowable else 0.5) * m.Fy * self.h * self.t
        return moment if members.shear_on_a_web(m, moment) <= most else 0

    def lacks_lateral_rule(self):
        """Whether it can buckle sideways, and is not an I, channel or Z bent about x."""
        m, g = self.m, self.m.gross
        if not min(m.unbraced) or (m.axis == "x" and m.shape in ("i", "channel", "zee")):
            return False
        if (g.Ix > g.Iy) == (m.axis == "x"):
            return True
        if m.shape in ("i", "box") or m.plate_width:
            return False
        # About its weaker axis it is stable only with the shear centre on the compressed side.
        return (m.shape, m.axis, m.compression) not in (
            ("hat", "x", "top"),
            ("channel", "y", "top"),
        )

    def moment(self, braced=False):
        if not braced and self.lacks_lateral_rule():
            return None
        Fy = self.yield_strength()
        state = self.section(Fy, inf if braced else self.lateral_stress(Fy))
        lag = members.shear_lag_moment(self.m, self.share * Fy)
        return min(max(min(state.M, self.web_moment()), self.reserve()), lag)

    def moment_with_crippling(self):
        return self.moment()

    def shear_stress(self, capped):
        m, H = self.m, self.h / self.t
        kv = members.shear_coefficient(m, self.h)
        cap, inelastic, elastic = (0.40, 65.7, 15600) if m.allowable else (0.577, 110, 26660)
        if 237 * sqrt(kv / m.Fy) < H:
            return elastic * kv / H**2
        return min(inelastic * sqrt(kv * m.Fy) / H, cap * m.Fy if capped else inf)

    def shear(self, capped=True):
        return len(self.m.webs) * self.h * self.t * self.shear_stress(capped)

    def with_shear(self, M, V):
        bending, shear = M / self.web_moment(capped=False), V / self.shear(capped=False)
        return members.bending_with_shear(self.m, self.h, bending, shear)

    def crippling(self, case, N):
        stiffened = self.m.has_lipped_flanges and not self.small_lips
        allowable, _ = members.crippling_pair(self.m, case, N, self.h, stiffened)
        return allowable * (1 if self.m.allowable else 2 if self.m.shape == "i" else 1.85)

    def crippling_line(self):
        m = self.m
        if m.shape == "i" and self.h / self.t <= 2.33 * sqrt(m.E / m.Fy) and self.is_compact():
            return None
        return members.crippling_line(m)

    def flexural_stress(self, Fe):
        m, Fy = self.m, self.yield_strength(axial=True)
        Q = self.form_factor(Fy)
        if not m.allowable:
            return Q * Fy * (1 - Q * Fy / (4 * Fe)) if Fe > Q * Fy / 2 else Fe
        s, Cc = pi * sqrt(m.E / Fe), sqrt(2 * pi**2 * m.E / Fy)
        if Q > 1 - 1e-9 and self.t >= 0.09 and s < Cc:
            q = s / Cc
            return Fy * (1 - q**2 / 2) / (5 / 3 + 3 * q / 8 - q**3 / 8)
        s *= sqrt(29500 / m.E)  # the constants are for that modulus
        inelastic = Fe > Q * Fy / 2
        return 0.522 * Q * Fy - (Q * Fy * s / 1494) ** 2 if inelastic else 151900 / s**2

    def squash_stress(self):
        Fy = self.yield_strength(axial=True)
        return self.form_factor(Fy) * Fy

    def axial(self):
        m = self.m
        flexural, Fe = members.column_stresses(m)
        F = self.squash_stress()
        twisting = 0.522 * F - F**2 / (7.67 * Fe) if Fe > F / 2 else 0.522 * Fe
        if not m.allowable:
            twisting = F - F**2 / (4 * Fe) if Fe > F / 2 else Fe
        if Fe == inf or (m.shape in ("i", "zee") and Fe > flexural):
            twisting = inf
        return m.gross.A * min(self.flexural_stress(flexural), twisting)

    def beam_column(self, P, M, Pcr):
        m, Pa = self.m, self.axial()
        if P / Pa < 0.15:
            return P / Pa + M / self.moment()
        stub = m.gross.A * self.squash_stress()
        if m.allowable:
            stub, Pcr = 0.522 * stub, 12 / 23 * Pcr
        amplified = max(m.Cm, 0.4) * M / (1 - P / Pcr)
        braced = P / stub + M / self.moment(braced=True)
        return max(P / Pa + amplified / self.moment(), braced, 0.15 + M / self.moment())


class Aisi1968(Aisi1980):
    knows_two_flanges = False

    def web_stress(self, Fy, capped):
        buckling = (520000 if self.m.allowable else 640000) / (self.h / self.t) ** 2
        return min(buckling, self.share * Fy if capped else inf)

    def reserve(self):
        return 0

    def shear_stress(self, capped):
        Fy, H = self.m.Fy, self.h / self.t
        limit, cap, inelastic, elastic = (648, 0.577, 219, 142000)
        if self.m.allowable:
            limit, cap, inelastic, elastic = (547, 0.40, 152, 83200)
        if limit / sqrt(Fy) < H:
            return elastic / H**2
        return min(inelastic * sqrt(Fy) / H, cap * Fy if capped else inf)

    def crippling(self, case, N):
        if "two_flange" in case:
            return None
        m, t = self.m, self.t
        H, n, k, bend = self.h / t, min(N, self.h) / t, m.Fy / 33, max(m.radius / t, 1)
        if m.shape == "i":
            a, b = (4.44, 0.558) if case.startswith("end") else (6.66, 1.446)
            return t**2 * m.Fy * (a + b * sqrt(n)) * (1 if m.allowable else 2.25)
        if case.startswith("end"):
            P = (98 + 4.20 * n - 0.022 * n * H - 0.011 * H) * (1.33 - 0.33 * k)
            P *= 1.15 - 0.15 * bend
        else:
            P = (305 + 2.30 * n - 0.009 * n * H - 0.50 * H) * (1.22 - 0.22 * k)
            P *= 1.06 - 0.06 * bend
        return t**2 * k * P * (1 if m.allowable else 1.85)

    def crippling_line(self):
        return 1, 1.3


class Guide1981(Aisi1968):
    knows_tubes = False

    def with_shear(self, M, V):
        return sqrt((M / self.web_moment()) ** 2 + (V / self.shear()) ** 2)

    def crippling(self, case, N):
        known = case == "interior_one_flange" and self.m.shape != "i"
        return super().crippling(case, N) if known else None
