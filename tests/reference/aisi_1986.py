"""The Specification of 1986 and the Automotive Manual: effective widths throughout."""

from math import inf, pi, radians, sin, sqrt

from reference import members
from reference.members import axis_and_inertia, bending_at, first_yield, top_of


class Aisi1986:
    knows_two_flanges = True
    k_free = 0.43

    def __init__(self, m):
        self.m, self.t, self.safety = m, m.thickness, 1.67 if m.allowable else 1
        self.beam = m
        self.h = max((web.w for web in m.webs), default=0)

    def slenderness(self, flat, f, k):
        return 1.052 / sqrt(k) * flat.w / flat.t * sqrt(f / self.m.E)

    def winter(self, flat, f, k):
        w, lam = flat.w, self.slenderness(flat, f, k)
        return w if lam <= 0.673 else min(w * (1 - 0.22 / lam) / lam, w)

    def edge_stiffener(self, f):
        """The flange's k and the lip's C2, or no k where the flange needs no lip."""
        m, t = self.m, self.t
        w, d = (next(p.w for p in m.parts if p.kind == kind) for kind in ("lipped", "lip"))
        x = w / t / (1.28 * sqrt(m.E / f))
        if x <= 1 / 3:
            return None, 1
        Ia, n = (399 * (x - 0.33) ** 3, 1 / 2) if x < 1 else (115 * x + 5, 1 / 3)
        ratio = d**3 * t * sin(radians(m.lip_angle)) ** 2 / 12 / (Ia * t**4)
        D = min(m.lip_depth / w, 0.8)  # a deeper lip is outside the clause
        if D <= 0.25:
            return min(3.57 * ratio**n + 0.43, 4), min(ratio, 1)
        return min((4.82 - 5 * D) * ratio**n + 0.43, 5.25 - 5 * D), min(ratio, 1)

    def uniform(self, flat, f):
        if flat.kind == "stiffened":
            return self.winter(flat, f, 4)
        if flat.kind == "lipped":
            k, _ = self.edge_stiffener(f)
            return self.winter(flat, f, k) if k else flat.w
        C2 = self.edge_stiffener(f)[1] if flat.kind == "lip" else 1
        return C2 * self.winter(flat, f, self.k_free)

    def cut(self, flat, stress, winter=None):
        f = stress(top_of(flat))
        if flat.kind in ("lip", "unstiffened"):
            b = self.winter(flat, f, self.k_free)
            if flat.kind == "lip" and self.m.has_lipped_flanges:
                near = members.flange_beside(self.m, flat)
                b *= self.edge_stiffener(stress(near))[1] if stress(near) > 0 else 1
            return [flat.between(0, b)]
        if flat.level:
            b = winter(flat, f, 4) if winter and flat.kind == "stiffened" else self.uniform(flat, f)
            return [flat.between(0, b)]
        web = flat if flat.ys[0] < flat.ys[1] else flat.reversed()
        psi = stress(web.ys[1]) / f
        be = self.winter(web, f, 4 + 2 * (1 - psi) ** 3 + 2 * (1 - psi))
        b1 = be / (3 - psi)
        b2 = be / 2 if psi <= -0.236 else be - b1
        compressed = web.w / (1 - min(psi, 0))
        if b1 + b2 >= compressed:
            return [web]
        return [web.between(0, b1), web.between(compressed - b2, web.w)]

    def second_procedure(self, flat, f, k):
        w, lam, m = flat.w, self.slenderness(flat, f, k), self.m
        if lam <= 0.673:
            return w
        if lam < 0.256 + 0.328 * w / flat.t * sqrt(m.Fy / m.E):
            return w * min((1.358 - 0.461 / lam) / lam, 1)
        return w * min((0.41 + 0.59 * sqrt(m.Fy / f) - 0.22 / lam) / lam, 1)

    def in_service(self, flat, stress):
        second = self.m.deflection_procedure == "II"
        return self.cut(flat, stress, self.second_procedure if second else None)

    def area(self, f):
        return sum(p.t * (p.w if p.kind == "bend" else self.uniform(p, f)) for p in self.m.parts)

    def section(self, Fy):
        return first_yield(self.m, self.cut, Fy, Fy)

    def yield_strength(self, axial=False):
        m = self.m
        if not m.cold_work:
            return m.Fy
        area = self.area(m.Fy) if axial else sum(p.w * p.t for p in self.section(m.Fy).parts)
        return members.formed_yield(m, axial) if area > m.gross.A - 1e-9 else m.Fy

    def critical_moment(self, My):
        m, (L, Lt) = self.m, self.m.unbraced
        if not L or m.shape == "box" or (m.shape in ("i", "zee") and m.axis == "y"):
            return My
        if m.shape not in ("i", "zee") or m.lateral_formula == "general":
            return self.by_torsion(My)
        if Lt <= L:
            return self.by_flanges(My, L)
        # Case (a) knows one length. It is safe for the longer, and no bound for the shorter.
        return min(max(self.by_torsion(My), self.by_flanges(My, Lt)), self.by_flanges(My, L))

    def by_flanges(self, My, L):
        """Case (a)."""
        m = self.m
        Me = pi**2 * m.E * members.gradient(m) * m.depth * m.gross.Iy / 2 / L**2
        Me /= 2 if m.shape == "zee" else 1
        if Me >= 2.78 * My:
            return My
        return Me if Me <= 0.56 * My else 10 / 9 * My * (1 - 10 * My / (36 * Me))

    def by_torsion(self, My):
        """Case (b)."""
        m, g, (L, Lt) = self.m, self.m.gross, self.m.unbraced
        r0, st = members.polar_radius(m), members.twisting(m, Lt)
        sideways = members.euler(m, g.Iy if m.axis == "x" else g.Ix, L)
        if (m.shape, m.axis) not in (("channel", "y"), ("hat", "x")):
            Me = members.gradient(m) * r0 * g.A * sqrt(sideways * st)
            Me /= 2 if m.shape == "zee" else 1
        else:
            Cs, j = 1 if m.compression == "top" else -1, m.torsion.j
            CTF = 1 if m.end_moment_ratio is None or m.axial else 0.6 - 0.4 * m.end_moment_ratio
            Me = Cs * g.A * sideways * (j + Cs * sqrt(j**2 + r0**2 * st / sideways)) / CTF
        return My * (1 - My / (4 * Me)) if Me > 0.5 * My else Me

    def lateral_moment(self, Fy):
        y, I = axis_and_inertia(self.m.bent)
        f = self.critical_moment(Fy * I / y) / (I / y)
        lagging = members.with_shear_lag(self.m, self.cut)
        return bending_at(*lagging, f).M if f < Fy * (1 - 1e-12) else inf

    def reserve(self):
        """The moment by the inelastic reserve, or 0 where its conditions are not met."""
        m = self.m
        if not m.inelastic_reserve or m.unbraced_length or not (m.webs and m.flanges):
            return 0
        l1, l2 = 1.11 * sqrt(m.E / m.Fy), 1.28 * sqrt(m.E / m.Fy)
        flange, Cy = m.flanges[0], 1
        if flange.kind == "stiffened":
            Cy = min(max(3 - 2 * (flange.w / flange.t - l1) / (l2 - l1), 1), 3)
        Mu, y = members.stress_block(bending_at(m, self.cut, m.Fy).parts, Cy * m.Fy, m.Fy)
        moment = min(Mu, 1.25 * self.section(m.Fy).M)
        working = members.shear_on_a_web(m, moment) / (1 if m.shear and m.allowable else 1.67)
        allowed = (y - self.t) / self.t <= l1 and working <= 0.35 * m.Fy * self.h * self.t
        return moment if allowed else 0

    def moment(self, braced=False):
        m, Fy = self.m, self.yield_strength()
        if not braced and min(m.unbraced) and (m.shape, m.axis) == ("zee", "y"):
            return None
        lateral = inf if braced else self.lateral_moment(Fy)
        lag = (
            first_yield(*members.with_shear_lag(m, self.cut), Fy, Fy).M if members.lags(m) else inf
        )
        strength = max(self.section(Fy).M, self.reserve())
        return min(strength, lateral, lag) / self.safety

    def moment_with_crippling(self):
        return self.moment(braced=True)

    def shear(self):
        m, h, t = self.m, self.h, self.t
        kv = members.shear_coefficient(m, h)
        limit, cap, inelastic, elastic = (1.415, 0.577, 0.64, 0.905)
        if m.allowable:
            limit, cap, inelastic, elastic = (1.38, 0.4, 0.38, 0.53)
        if h / t > limit * sqrt(m.E * kv / m.Fy):
            return len(m.webs) * elastic * m.E * kv * t**3 / h
        return len(m.webs) * min(inelastic * t**2 * sqrt(kv * m.Fy * m.E), cap * m.Fy * h * t)

    def with_shear(self, M, V):
        bending, shear = M / self.moment(braced=True), V / self.shear()
        return members.bending_with_shear(self.m, self.h, bending, shear)

    def crippling(self, case, N):
        pair = members.crippling_pair(self.m, case, N, self.h, self.m.has_lipped_flanges)
        return pair[0 if self.m.allowable else 1]

    def crippling_line(self):
        m = self.m
        if m.shape == "i" and self.h / self.t <= 2.33 * sqrt(m.E / m.Fy):
            flange = m.flanges[0]
            if self.uniform(flange, m.Fy) == flange.w:
                return None
        return members.crippling_line(m)

    def column_stress(self):
        Fy, Fe = self.yield_strength(axial=True), min(members.column_stresses(self.m))
        return Fy * (1 - Fy / (4 * Fe)) if Fe > Fy / 2 else Fe

    def column_safety(self, Fn):
        m, Fy = self.m, self.yield_strength(axial=True)
        flexural, twisting = members.column_stresses(m)
        if not m.allowable:
            return 1
        whole = self.area(Fn) > m.gross.A - 1e-9
        if flexural <= twisting and whole and self.t >= 0.09 and flexural > Fy / 2:
            q = sqrt(Fy / (2 * flexural))
            return 5 / 3 + 3 * q / 8 - q**3 / 8
        return 1.92

    def axial(self, Fn=None):
        m, Fn = self.m, Fn or self.column_stress()
        Pn = self.area(Fn) * Fn
        if m.shape in ("channel", "zee") or m.brims_are_lips:
            ratio = m.parts[2 if m.lip_depth else 0].w / self.t
            cap = min(Pn, m.gross.A * pi**2 * m.E / (25.7 * ratio**2))
            Pn = cap + (Pn - cap) * self.lip_gain()
        return Pn / self.column_safety(Fn)

    def lip_gain(self):
        """From 0 with no lip to 1 with one that doubles k, and so the stress of the cap."""
        m = self.m
        if not m.lip_depth:
            return 0
        _, C2 = self.edge_stiffener(2 * pi**2 * m.E / (25.7 * (m.parts[2].w / self.t) ** 2))
        return min(3.57 * sqrt(C2) / 0.43, 1)

    def beam_column(self, P, M, Pcr):
        Pa = self.axial()
        if P / Pa <= 0.15:
            return P / Pa + M / self.moment()
        safety = self.column_safety(self.column_stress())
        amplified = self.m.Cm * M / (1 - safety * P / Pcr)
        stub = self.axial(self.yield_strength(axial=True))
        braced = P / stub + M / self.moment(braced=True)
        return max(P / Pa + amplified / self.moment(), braced, 0.15 + M / self.moment())


class AutomotiveManual(Aisi1986):
    def local_stress(self, flats):
        m = self.m
        lipped = (self.edge_stiffener(m.Fy)[0] if m.lip_depth else None) or 4
        k = {"stiffened": 4, "lipped": lipped, "lip": self.k_free, "unstiffened": self.k_free}
        fe = min(k[p.kind] * pi**2 * m.E / (12 * (1 - 0.3**2) * (p.w / p.t) ** 2) for p in flats)
        Fpr = m.Fpr or 0.7 * m.Fy
        return m.Fy - Fpr * (m.Fy - Fpr) / fe if fe > Fpr else fe

    def local_moment(self):
        y, I = axis_and_inertia(self.m.bent)
        return I / y * self.local_stress(self.m.flanges)

    def local_load(self):
        return self.m.gross.A * self.local_stress([p for p in self.m.parts if p.kind != "bend"])
