"""Loads near a support, axial load on a beam, and the steels and members at S100-16's edges."""

from math import pi, sqrt

import reference as older
from branches import member
from reference import members
from reference import s100_16 as reference
from worked._members import ALLOWABLE, BOX, BRACED, HAT, LIPPED, NOMINAL, STUD, joined, referred
from worked.s100_16 import COLUMN, LRFD, MARGIN, SPEC, STUB, clause
from worked.s100_16 import referred as by_s100

OLD, NEW, GUIDE = "aisi-1968", "aisi-1980", "guide-1981"
CHANNEL = joined(STUD, LIPPED, BRACED)


def near(offset, **bearings):
    return {"loading": "two_points", "span": 90, "load_offset": offset} | bearings


NEAR_A_SUPPORT = [
    *(
        referred(name, CHANNEL, NOMINAL, near(offset, **bearings))
        for name in (OLD, NEW, "aisi-1986")
        for offset, bearings in [
            (6, {"bearing": 2}),
            (9, {"bearing": 1, "end_bearing": 8}),
            (6, {"end_bearing": 2}),
        ]
    ),
    member(GUIDE, HAT | near(4, bearing=2), P_crippling="not_covered"),
    by_s100("P_bending_crippling", CHANNEL, LRFD, near(9, bearing=1, end_bearing=8)),
    by_s100("P_bending_crippling", CHANNEL, LRFD, near(9, bearing=1, end_bearing=8), fastened=True),
    by_s100("P_crippling", CHANNEL, near(6, end_bearing=2)),
]

AT_AN_END = {"moment": 22, "reaction": 0.6, "end_bearing": 2}
BOWED = COLUMN | {"length_x": 240, "length_y": 0, "length_t": 0, "axial": 1}
FORCES = {"moment": 15, "shear": 1, "reaction": 1.3, "bearing": 3.5}
INTERACTIONS = [
    referred(NEW, CHANNEL, ALLOWABLE, AT_AN_END),
    by_s100("utilisation_bending_crippling", CHANNEL, ALLOWABLE, AT_AN_END),
    by_s100("utilisation_bending_crippling", STUD, LIPPED, ALLOWABLE, BOWED, FORCES),
    by_s100("utilisation_bending_shear", STUD, LIPPED, ALLOWABLE, BOWED, FORCES),
    *(
        referred(name, CHANNEL, loading="midspan", span=60, stiffener_spacing=spacing)
        for name in (NEW, "aisi-1986")
        for spacing in (16, 18)
    ),
]

# A box of no length has no amplification, so the moment that is left is a straight line in P.
STUB_BOX = joined(BOX, NOMINAL, length=0, axial=8)
SQUASH = older.results("aisi-1986", STUB_BOX | COLUMN)["P_axial"]
LEFT = (1 - 8 / SQUASH) * older.results("aisi-1986", BOX)["M_bending"]
WITH_AXIAL = [
    member("aisi-1986", STUB_BOX, rel=1e-3, capacity=LEFT),
    member(
        "aisi-1986", STUB_BOX | {"loading": "uniform", "span": 80}, rel=1e-3, capacity=LEFT / 10
    ),
    member("aisi-1986", STUB_BOX | {"axial": 1.01 * SQUASH}, capacity=0),
    clause("capacity", "outside", member="column", P_axial=0),
]

RESERVE = HAT | NOMINAL | {"inelastic_reserve": True, "thickness": 0.1, "Fy": 40, "width": 3}
SHORT = {"loading": "uniform", "span": 10}
# The shear of the loads bars the reserve, however small the shear that is given.
RESERVES = [
    member(
        NEW,
        RESERVE | SHORT | {"shear": 0.1},
        rel=1e-3,
        M_bending=older.results(NEW, RESERVE | SHORT)["M_bending"],
    )
]


def past_the_table(result, *parts, **keys):
    """Half of the nominal strength in ASD, and 0.8 of it in LRFD."""
    case = joined(*parts, **keys)
    nominal = reference.results(case)[result]
    for basis, share in ((ALLOWABLE, 0.5), (LRFD, 0.8)):
        yield member(SPEC, case | basis, rel=MARGIN, extrapolate=True, **{result: share * nominal})


STIFFENED = {"bearing_stiffeners": True}
PAST = [
    past_the_table("M_bending", CHANNEL, depth=13),
    past_the_table("M_bending", CHANNEL, width=4.2),
    past_the_table("M_bending", STUD, BRACED, width=4),
    past_the_table("M_bending", BOX, width=31),
    past_the_table("V_shear", CHANNEL, STIFFENED, depth=17),
    past_the_table("V_shear", CHANNEL, STIFFENED, depth=19, stiffener_spacing=10),
    past_the_table("P_axial", STUD, LIPPED, STUB, Fy=85),
    past_the_table("Pw_interior_one_flange", CHANNEL, bearing=2, Fy=85),
]

TUBE = BOX | COLUMN | {"depth": 3, "width": 3, "length_x": 40, "length_y": 40, "length_t": 72}
GYRATION = sqrt(members.Member(**TUBE).gross.Ix / members.Member(**TUBE).gross.A)
STUB_LENGTH = pi * GYRATION * sqrt(12 * 0.91 / (4 * pi**2)) * 2.63 / 0.06
LONGER = 40 / (0.65 + 0.35 * 40 / (1.1 * STUB_LENGTH))
BRITTLE = {"Fy": 70, "Fu": 72, "elongation": 5}
DUCTILITY = [
    clause("M_bending", reference.results(HAT | {"Fy": 63})["M_bending"], HAT, BRITTLE),
    *(
        clause(
            "P_axial",
            reference.results(TUBE | {"Fy": 63, other: 0, own: LONGER})["P_axial"],
            TUBE,
            BRITTLE,
            {other: 0},
        )
        for own, other in (("length_x", "length_y"), ("length_y", "length_x"))
    ),
    clause("M_bending", "ok", HAT, Fu=54),
    clause("M_bending", "outside", HAT, Fu=53.9),
    clause("V_shear", "outside", HAT, Fu=53.9, elongation=10),
    clause("M_bending", "not_covered", HAT, BRITTLE, elongation=2.9),
    clause("M_bending", "not_covered", HAT, BRITTLE, cold_work=True),
]

WORKED = [
    *NEAR_A_SUPPORT,
    *INTERACTIONS,
    *WITH_AXIAL,
    *RESERVES,
    *(entry for pair in PAST for entry in pair),
    clause("basis_factor", 0.9, LRFD, Omega=1.67, phi=0.9),
    *DUCTILITY,
]
