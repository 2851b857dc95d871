"""Members that the reference does not describe: sloping webs, die-formed parts and the like."""

from math import radians, sin, sqrt

import reference
from branches import calc, member
from reference import members, sections
from worked._members import BOX, COLUMN, HAT, LIPPED, MARGIN, NOMINAL, POST, folded, joined

NEW, SPEC = "aisi-1980", "aisi-1986"


def result(edition, name, *parts, **keys):
    return reference.results(edition, joined(*parts, **keys))[name]


def sloping_hat(edition):
    """Its webs slope too much for the reserve, and it is fully effective, so M = Fy I/c."""
    flats = [("stiffened", w) for w in (1, 2.5, 2, 2.5, 1)]
    parts = sections.sheet(0, flats, [55, -55, -55, 55], t=0.1, R=0.1)
    gross = sections.properties(parts)
    c = max(abs(y - gross.centroid.imag) for part in parts for y in part.ys) + 0.05
    case = folded(55) | {"inelastic_reserve": True, "bearing": 2}
    expected = {"M_bending": 40 * gross.Ix / c}
    if edition == SPEC:
        upright = members.single_web("interior_one_flange", Fy=40, t=0.1, R=0.1, N=2, h=2.5)[1]
        expected["Pw_interior_one_flange"] = upright * (0.7 + 0.3 * (55 / 90) ** 2)
        expected["V_shear"] = 2 * 0.577 * 40 * 2.5 * 0.1 * sin(radians(55))
    return member(edition, case, rel=MARGIN, **expected)


def die_formed(bending, shear, **keys):
    """A box with these yield strengths in bending and in shear."""
    same = {"axis": keys.get("axis", "x")}
    return member(
        NEW,
        BOX | keys,
        rel=MARGIN,
        M_bending=result(NEW, "M_bending", BOX, same, Fy=bending),
        V_shear=result(NEW, "V_shear", BOX, same, Fy=shear),
    )


def with_stronger_web():
    """The section is the one that yields at 46 ksi; the web's own stresses are for 60 ksi."""
    state, H = reference.Aisi1980(members.Member(**BOX)).section(46), 4.88 / 0.06
    M = (1.21 - 0.00034 * H * sqrt(60)) * 60 * state.I / (state.y - 0.06)
    V = 2 * 4.88 * 0.06 * 26660 * 5.34 / H**2
    return 1 / sqrt((96 / 4 / M) ** 2 + (1 / 2 / V) ** 2)


def crippling(case, N, t=0.06):
    return 1.85 * members.single_web(case, Fy=46, t=t, R=0.125, N=N, h=4.88)[0]


# The axial load alone buckles this member, so the utilisation is a lower bound: the plain sum.
OVERLOADED = joined(POST, LIPPED, COLUMN, NOMINAL, length=150, axis="y", moment=1)
AXIAL, BENDING = (result(NEW, name, OVERLOADED, axial=1) for name in ("P_axial", "M_bending"))

BY_OVERALL_WIDTH = {key: value for key, value in HAT.items() if key != "flange"}
END = crippling("end_one_flange", N=3)

WORKED = [
    sloping_hat(NEW),
    sloping_hat(SPEC),
    die_formed(46, 60, web_Fy=60),
    member(
        NEW,
        BOX | {"web_Fy": 60, "loading": "midspan", "span": 96},
        rel=MARGIN,
        P_bending_shear=with_stronger_web(),
    ),
    die_formed(40, 46, flange_Fy=40),
    die_formed(50, 50, flange_Fy=50, web_Fy=60, axis="y"),
    member(
        NEW,
        BOX | {"web_thickness": 0.05, "bearing": 2},
        Pw_interior_one_flange=crippling("interior_one_flange", N=2, t=0.05),
    ),
    member(NEW, BOX | NOMINAL | {"reaction": 1, "end_bearing": 3}, utilisation=1 / (2 * END)),
    member(NEW, BOX | {"loading": "midspan", "span": 96, "end_bearing": 3}, P_crippling=4 * END),
    # Past the Euler load the moment's amplifier stays at 1000.
    member(NEW, OVERLOADED | {"axial": 30}, rel=MARGIN, utilisation=30 / AXIAL + 1000 / BENDING),
    member(
        NEW,
        BY_OVERALL_WIDTH | {"overall_width": 3.5 + 2 * (1.4 - 0.06)},
        rel=MARGIN,
        A=result(NEW, "A", HAT),
    ),
    calc(
        NEW,
        "lipped_effective_width",
        0.05 * (326 / sqrt(40) * (1 - 71.3 / (80 * sqrt(40))) - 0.10 * (80 - 60)),
        w=4,
        t=0.05,
        f=40,
    ),
    calc(NEW, "crippling_slope_factor", 1, web_angle=90),
    calc(NEW, "web_angle", 90),
    calc(SPEC, "unbraced", 0, **POST | COLUMN, length=40, length_t=0),
]
