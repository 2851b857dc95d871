"""AISI S100-16 worked in plain Python. It knows no limits; None is a result that is not covered."""

from cmath import rect
from dataclasses import dataclass, replace
from math import inf, pi, radians, sqrt, tan

import numpy as np

from reference import members, sections
from reference.members import Bending, axis_and_inertia, bending_at, first_yield, top_of
from reference.s100_16_webs import CRIPPLING, crippling, shear
from reference.s100_16_widths import cutter, effective_area


@dataclass(frozen=True)
class Member(members.Member):
    fastened: bool = False
    second_order: bool = False
    bearing_stiffeners: bool = False
    extreme_fibre: str = "effective"
    distortional_length: float = inf
    distortional_moment_ratio: float = -1
    rotational_stiffness: float = 0
    Fcrd_bending: float = 0
    Fcrd_axial: float = 0

    def factored(self, nominal, Omega, phi):
        return nominal * {"nominal": 1, "allowable": 1 / Omega, "lrfd": phi}[self.basis]


def top_edge(m):
    """The flat whose free edge is the extreme fibre, if it is not the lip of a flange."""
    if m.flanges or m.has_lipped_flanges:
        return None
    free = [p for p in m.bent if p.kind in ("lip", "unstiffened")]
    return next((p for p in free if p.ys[1] < min(p.ys[0], p.t)), None)


def moment_to_effective_edge(m, compression, tension):
    """By turns: the stresses that reach a limit, then the section and the edge that they leave."""
    tip = top_edge(m)
    (y, I), lost = axis_and_inertia(m.bent), 0
    for _ in range(80):
        state = Bending(y * min(compression / (y - lost), tension / (m.height - y)), y, I, [])
        cut = cutter(m, lost)
        is_cut = [part.kind != "bend" and top_of(part) < y for part in m.bent]
        pieces = [cut(p, state.stress) if c else [p] for p, c in zip(m.bent, is_cut, strict=True)]
        lost = top_of(cut(tip, state.stress)[0]) - top_of(tip)
        y, I = axis_and_inertia([piece for part in pieces for piece in part])
    return state.M


def local_moment(m, Fn, Fy, lagging=False):
    """Mnl: the lesser of Se Fn and Set Fy."""
    if m.extreme_fibre == "effective" and top_edge(m):
        return moment_to_effective_edge(m, Fn, Fy)
    section = members.with_shear_lag(m, cutter(m)) if lagging else (m, cutter(m))
    return first_yield(*section, Fn, Fy).M


def gross_moduli(m):
    """To the compressed face, and to the one that yields first."""
    y, I = axis_and_inertia(m.bent)
    return I / y, I / max(y, m.height - y)


def reserve_moment(m, elastic):
    """By F2.4.1, or 0 where its conditions are not met."""
    if not m.inelastic_reserve or m.unbraced_length:
        return 0
    l1, l2 = 1.11 * sqrt(m.E / m.Fy), 1.28 * sqrt(m.E / m.Fy)
    flange, web = next(p for p in m.bent if p.level and top_of(p) < p.t), m.webs[0]
    Cy = np.interp(flange.w / flange.t, [l1, l2], [3, 1]) if flange.kind == "stiffened" else 1
    plastic, y = members.stress_block(bending_at(m, cutter(m), m.Fy).parts, Cy * m.Fy, m.Fy)
    moment = min(plastic, 1.25 * elastic)
    shear = m.factored(moment, 1.67, 0.9) / members.statics(m)[0] / 2 if m.loading else m.shear
    most = (0.35 if m.allowable else 0.6) * m.Fy * web.w * web.t * len(m.webs)
    return moment if (y - web.t) / web.t <= l1 and shear <= most else 0


def section_moment(m, Fy):
    """Mnlo."""
    elastic = min(local_moment(m, Fy, Fy), gross_moduli(m)[1] * Fy)
    strength = max(elastic, reserve_moment(m, elastic))
    if members.lags(m):
        lagging = local_moment(m, Fy, Fy, lagging=True)
        return lagging if lagging < elastic * (1 - 1e-9) else strength
    return strength


def gradient(m):
    if m.end_moment_ratio is None:
        return m.Cb
    MA, MB, MC = abs(np.interp([0.25, 0.5, 0.75], [0, 1], [1, -m.end_moment_ratio]))
    return 12.5 / (2.5 + 3 * MA + 4 * MB + 3 * MC)


def critical_moment(m):
    g, Cb = m.gross, gradient(m)
    sideways, length = (g.Iy, m.length_y) if m.axis == "x" else (g.Ix, m.length_x)
    length = length if m.unbraced_length is None else m.unbraced_length
    twist = m.length_t if m.member == "column" else m.length_t or length
    if not length or not twist:
        return inf
    if m.shape == "box":
        return Cb * pi / length * sqrt(m.E * m.G * m.torsion.J * sideways)
    if m.shape == "i" and m.axis == "y" and g.Iy < g.Ix:
        return inf
    if (m.shape, m.axis) == ("zee", "y"):
        return None
    half = 0.5 if m.shape == "zee" else 1
    r0, se, st = (
        members.polar_radius(m),
        members.euler(m, sideways, length),
        members.twisting(m, twist),
    )
    if (m.shape, m.axis) not in (("channel", "y"), ("hat", "x")):
        general = half * Cb * r0 * g.A * sqrt(se * st)
        if m.shape not in ("i", "zee") or m.axis == "y" or m.lateral_formula == "general":
            return general
        # The simplified formula knows one length. It is safe for the longer of the two.
        by_flanges = half * Cb * pi**2 * m.E * m.depth * g.Iy / 2
        return min(by_flanges / length**2, max(general, by_flanges / twist**2))
    Cs, j = 1 if m.compression == "top" else -1, m.torsion.j
    CTF = 1 if m.end_moment_ratio is None else 0.6 - 0.4 * m.end_moment_ratio
    return Cs * g.A * se * (j + Cs * sqrt(j**2 + r0**2 * st / se)) / CTF


def lateral_moment(m, Fy):
    if (Me := critical_moment(m)) is None:
        return None
    Fe = Me / gross_moduli(m)[0]
    if Fe >= 2.78 * Fy:
        return inf
    Fn = Fe if Fe <= 0.56 * Fy else 10 / 9 * Fy * (1 - 10 * Fy / (36 * Fe))
    return local_moment(m, Fn, Fy, lagging=True)


def distortional_stress(m, ho, b, d, angle, psi=None):
    """Of a column, or with `psi` of a beam. The flange's properties are summed, not tabulated."""
    t, E, tip = m.thickness, m.E, b + rect(d, radians(angle))
    flange = sections.properties([sections.Part("", ends, t) for ends in [(0j, b), (b, tip)]])
    # Table 2.3.1.3-1 leaves out a sloping lip's product of inertia about its own centre.
    own = t * d * (tip - b).real * tip.imag / 12
    Ix, Iy, Ixy = flange.Ix + b * t**3 / 12, flange.Iy, flange.Ixy - own
    xo, hx, yo = b - flange.centroid.real, -flange.centroid.real, -flange.centroid.imag
    warping = Ix * (xo - hx) ** 2 - Ixy**2 / Iy * (xo - hx) ** 2
    if psi is None:
        L = (6 * pi**4 * ho * 0.91 / t**3 * warping) ** 0.25
    else:
        L = (4 * pi**4 * ho * 0.91 / t**3 * warping + pi**4 * ho**4 / 720) ** 0.25
    L = min(L, m.distortional_length)
    a, z = (pi / L) ** 2, (L / ho) ** 2
    kfe = a**2 * E * warping + a * m.G * flange.A * t**2 / 3
    q = (xo - hx) * Ixy / Iy
    kfg = a * (flange.A * (q**2 - 2 * yo * q + hx**2 + yo**2) + Ix + Iy)
    if psi is None:
        kwe, kwg, beta = E * t**3 / (6 * ho * 0.91), a * t * ho**3 / 60, 1
    else:
        kwe = E * t**3 / (12 * 0.91) * (3 / ho + a * 19 * ho / 60 + a**2 * ho**3 / 240)
        top = (45360 * psi + 62160) * z + 448 * pi**2 + (53 + 3 * psi) * pi**4 / z
        kwg = ho * t * pi**2 / 13440 * top / (pi**4 + 28 * pi**2 * z + 420 * z**2)
        ratio = L / m.distortional_length * (1 + m.distortional_moment_ratio)
        beta = min(1 + 0.4 * ratio**0.7, 1.3)
    return beta * (kfe + kwe + m.rotational_stiffness) / (kfg + kwg)


def flange_of(m):
    """ho, b, d and the lip's angle. A plain hat is a channel whose lips turn outwards."""
    t = m.thickness
    if m.shape == "hat":
        return m.width, m.depth - t, m.flange - t / 2, 90
    inset = t / 2 * tan(radians(m.lip_angle) / 2)
    return m.depth, m.width - t / 2 - inset, m.lip - inset, m.lip_angle


def distortional_moment(m, Fy):
    """Infinite where no edge stiffener is in compression."""
    face = m.shape, m.axis, m.compression
    stiffened = m.lip or face[:2] == ("hat", "y")
    if m.plate_width or not stiffened or face in (("hat", "x", "top"), ("channel", "y", "top")):
        return inf
    has_formula = not m.lip if m.shape == "hat" else m.axis == "x"
    if not m.Fcrd_bending and not has_formula:
        return None
    Sf, Sfy = gross_moduli(m)
    u = sqrt(Sf * (m.Fcrd_bending or distortional_stress(m, *flange_of(m), -1)) / (Sfy * Fy))
    return Sfy * Fy * (1 if 1 / u <= 0.673 else min((1 - 0.22 * u) * u, 1))


def distortional_load(m, Fy):
    if m.plate_width or not (m.lip or m.shape == "hat"):
        return inf
    if m.shape == "hat" and m.lip and not m.Fcrd_axial:
        return None
    ratio = (m.Fcrd_axial or distortional_stress(m, *flange_of(m))) / Fy
    return m.gross.A * Fy * (1 if ratio**-0.5 <= 0.561 else (1 - 0.25 * ratio**0.6) * ratio**0.6)


def with_distortion(m, name, local, distortional, *factors):
    """A result, and its two parts where there are two."""
    found = {name: distortional and m.factored(min(local, distortional), *factors)}
    if distortional != inf:
        found[f"{name[0]}_local_global"] = m.factored(local, *factors)
        found[f"{name[0]}_distortional"] = distortional and m.factored(distortional, *factors)
    return found


def amplifier(m):
    I, length = (m.gross.Ix, m.length_x) if m.axis == "x" else (m.gross.Iy, m.length_y)
    left = 1 - (1.6 if m.allowable else 1) * m.axial / (m.gross.A * members.euler(m, I, length))
    return max(m.Cm / max(left, 0.001), 1) if m.axial and not m.second_order else 1


def at_bearing(m, under_load):
    """The nominal and the factored load on one web, under a load or at a support."""
    run = 2.5 if m.fastened and m.shape in ("channel", "zee") else 1.5
    inside, end = members.bearing_cases(m, m.webs[0].w, run=run)
    return crippling(m, inside, m.bearing) if under_load else crippling(m, end, m.end_bearing)


def column(m):
    Fy, A = m.Fy, m.gross.A
    if m.cold_work and min(effective_area(m, Fy) * Fy, distortional_load(m, Fy)) > A * Fy - 1e-9:
        Fy = members.formed_yield(m, axial=True)
    lam = sqrt(Fy / min(members.column_stresses(m)))
    Fn = 0.658 ** (lam**2) * Fy if lam <= 1.5 else 0.877 * Fy / lam**2
    Ae = effective_area(m, Fn)
    found = {"Ae": Ae} | with_distortion(m, "P_axial", Ae * Fn, distortional_load(m, Fy), 1.8, 0.85)
    if m.moment:
        bent = beam(m)
        found |= {name: bent[name] for name in bent if name.startswith("utilisation_")}
        found["M_bending"] = M = bent["M_bending"]
        P = found["P_axial"]
        found["utilisation_axial_bending"] = P and M and m.axial / P + amplifier(m) * m.moment / M
    return found


def beam(m):
    Fy = m.Fy
    if m.cold_work:
        whole = min(local_moment(m, Fy, Fy), distortional_moment(m, Fy))
        if whole > gross_moduli(m)[1] * Fy * (1 - 1e-9):
            Fy = members.formed_yield(m, axial=False)
    Mnlo, Mnd, V = section_moment(m, Fy), distortional_moment(m, Fy), shear(m)
    if (lateral := lateral_moment(m, Fy)) is None:
        return {"M_bending": None}
    local = min(Mnlo, lateral)
    found = with_distortion(m, "M_bending", local, Mnd, 1.67, 0.9) | {"V_shear": V}
    if m.bearing:
        found |= {f"Pw_{case}": crippling(m, case, m.bearing)[1] for case in CRIPPLING}

    # H2 and H3 take first yield of the virgin steel, and a moment of the second order.
    Mnlo, Mnd = (
        section_moment(replace(m, inelastic_reserve=False), m.Fy),
        distortional_moment(m, m.Fy),
    )
    B1 = amplifier(m)

    def with_shear(moment, force):
        moment *= B1
        if not m.stiffener_spacing:
            return sqrt((moment / m.factored(Mnlo, 1.67, 0.9)) ** 2 + (force / V) ** 2)
        bending = moment / m.factored(min(Mnlo, Mnd), 1.67, 0.9)
        return max(bending, force / V, (0.6 * bending + force / V) / 1.3)

    def with_crippling(moment, force):
        moment *= B1
        Pn, Pa = (len(m.webs) * load for load in at_bearing(m, under_load=bool(m.bearing)))
        a, b = (0.88, 1.46) if m.shape == "i" else (0.91, 1.33)
        together = (a * force / Pn + moment / Mnlo) / m.factored(b, 1.7, 0.9)
        return max(together, force / Pa, moment / m.factored(Mnlo, 1.67, 0.9))

    if m.moment and m.shear:
        found["utilisation_bending_shear"] = with_shear(m.moment, m.shear)
    if m.moment and m.reaction:
        found["utilisation_bending_crippling"] = with_crippling(m.moment, m.reaction)
    if m.loading:
        found |= loaded(m, found["M_bending"], V, with_shear, with_crippling)
    return found


def loaded(m, M, V, with_shear, with_crippling):
    (arm, flexibility), webs = members.statics(m), len(m.webs)
    found = {"P_bending": M / arm, "P_shear": 2 * V}
    crushing = [2 * webs * at_bearing(m, under_load=False)[1]] if m.end_bearing else []
    if m.loading == "uniform":
        along = np.linspace(0, 1, 41)  # from midspan to a support
        found["P_bending_shear"] = 1 / max(with_shear(arm * (1 - u**2), u / 2) for u in along)
    else:
        found["P_bending_shear"] = 1 / with_shear(arm, 1 / 2)
        if m.bearing:
            loads = 1 if m.loading == "midspan" else 2
            crushing.append(loads * webs * at_bearing(m, under_load=True)[1])
            found["P_bending_crippling"] = min(1 / with_crippling(arm, 1 / loads), M / arm)
    if crushing:
        found["P_crippling"] = min(crushing)
    found["capacity"] = min(found.values())
    if m.load:
        f = members.root(lambda f: bending_at(m, cutter(m), f).M - m.load * arm, 1e-3, 10 * m.Fy)
        found["deflection"] = m.load * flexibility / (m.E * bending_at(m, cutter(m), f).I)
        found["utilisation"] = m.load / found["capacity"]
    return found


def results(case):
    m = Member(**case)
    return column(m) if m.member == "column" else beam(m)
