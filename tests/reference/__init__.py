"""The five older editions worked in plain Python, with nothing from the engine or its rule files.

`results(edition, case)` gives what `coldspec check` should, in kip, inch and ksi. It knows no
limits, and None stands for a result that the edition does not cover.
"""

from math import inf

from reference import members
from reference.aisi_1980 import Aisi1968, Aisi1980, Guide1981
from reference.aisi_1986 import Aisi1986, AutomotiveManual
from reference.members import Member

EDITIONS = {
    "aisi-1968": Aisi1968,
    "aisi-1980": Aisi1980,
    "guide-1981": Guide1981,
    "aisi-1986": Aisi1986,
    "automotive-manual": AutomotiveManual,
}
CRIPPLING = ["end_one_flange", "interior_one_flange", "end_two_flange", "interior_two_flange"]


def results(edition, case):
    lengths = dict.fromkeys(("length_x", "length_y", "length_t"), case.get("length", 0))
    m = Member(**lengths | {key: value for key, value in case.items() if key != "length"})
    rules = EDITIONS[edition](m)
    found = gross(m) | (column(rules) if m.member == "column" else beam(rules))
    used = [value for name, value in found.items() if name.startswith("utilisation_")]
    return found | ({"utilisation": max(used)} if used else {})


def gross(m):
    found = {"A": m.gross.A, "Ix": m.gross.Ix, "Iy": m.gross.Iy}
    if m.plate_width:
        return found
    twist = m.torsion
    return found | {
        "box": {"J": twist.J},
        "channel": {"J": twist.J, "Cw": twist.Cw, "x0": twist.centre.real, "j": twist.j},
        "hat": {"J": twist.J, "Cw": twist.Cw, "y0": twist.centre.imag, "j": twist.j},
    }.get(m.shape, {"J": twist.J, "Cw": twist.Cw})


def column(rules):
    m = rules.m
    found = dict.fromkeys(("P_axial", "capacity"), rules.axial())
    found["Ae"] = rules.area(rules.column_stress())
    if isinstance(rules, AutomotiveManual):
        found["P_local"] = rules.local_load()
    if m.axial:
        found["utilisation_axial"] = m.axial / found["P_axial"]
    if m.moment:
        I, length = (m.gross.Ix, m.length_x) if m.axis == "x" else (m.gross.Iy, m.length_y)
        Pcr = m.gross.A * members.euler(m, I, length)
        found["M_bending"] = rules.moment()
        found["utilisation_axial_bending"] = rules.beam_column(m.axial, m.moment, Pcr)
    return found


def beam(rules):
    m = rules.m
    state = rules.section(rules.yield_strength())
    found = {"Ie": state.I, "Se": state.I / max(state.y, m.height - state.y)}
    found |= dict.fromkeys(("M_bending", "capacity"), rules.moment())
    if m.axis == "x" or m.shape == "box" or (m.shape == "channel" and m.lip) or m.brims_are_lips:
        found["V_shear"] = rules.shear()
    if isinstance(rules, AutomotiveManual) and m.axis == "x":
        found |= {"M_local": rules.local_moment(), "M_yield": state.M}
    if m.bearing:
        found |= {f"Pw_{case}": rules.crippling(case, m.bearing) for case in CRIPPLING}
    if m.loading:
        return found | loaded(rules, found["M_bending"], found["V_shear"])
    if m.moment:
        found["utilisation_bending"] = m.moment / found["M_bending"]
    if m.shear:
        found["utilisation_shear"] = m.shear / found["V_shear"]
    if m.moment and m.shear:
        found["utilisation_bending_shear"] = rules.with_shear(m.moment, m.shear)
    if m.reaction:
        found["utilisation_crippling"] = m.reaction / min(bearings(rules))
        if m.moment:
            found["utilisation_bending_crippling"] = with_crippling(rules, m.moment, m.reaction)
    return found


def bearings(rules):
    """The crippling loads of all the webs, under a load and at a support."""
    m = rules.m
    cases = members.bearing_cases(m, rules.h, rules.knows_two_flanges)
    pairs = zip(cases, (m.bearing, m.end_bearing), strict=True)
    return [len(m.webs) * rules.crippling(case, N) if N else inf for case, N in pairs]


def with_crippling(rules, M, P):
    bending = M / rules.moment_with_crippling()
    crippling = P / bearings(rules)[0 if rules.m.bearing else 1]
    a, b = rules.crippling_line() or (0, inf)
    return max(bending, crippling, (a * crippling + bending) / b)


def loaded(rules, M, V):
    m = rules.m
    arm, flexibility = members.statics(m)
    found = {"P_bending": M / arm, "P_shear": 2 * V}
    crippling = [2 * bearings(rules)[1]] if m.end_bearing else []
    if m.loading == "uniform":
        found["P_bending_shear"] = 1 / max(rules.with_shear(arm, 0), rules.with_shear(0, 1 / 2))
    else:
        found["P_bending_shear"] = 1 / rules.with_shear(arm, 1 / 2)
        if m.bearing:
            points = 1 if m.loading == "midspan" else 2
            crippling.append(points * bearings(rules)[0])
            together = 1 / with_crippling(rules, arm, 1 / points)
            found["P_bending_crippling"] = min(together, found["P_bending"])
    if crippling:
        found["P_crippling"] = min(crippling)
    least = {"capacity": min(found.values())}
    if m.load:
        found |= {f"utilisation_{name[2:]}": m.load / load for name, load in found.items()}

        def state(f):
            return members.bending_at(rules.beam, rules.in_service, f)

        f = members.root(lambda f: state(f).M - m.load * arm, 1e-3, 10 * m.Fy)
        found["deflection"] = m.load * flexibility / (m.E * state(f).I)
    return found | least
