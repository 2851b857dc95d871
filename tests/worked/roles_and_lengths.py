"""Brims as lips, lips that are too small, the lengths that count, and the ways to fail."""

from math import pi

from branches import calc
from worked._members import (
    ALLOWABLE,
    BOX,
    BRACED,
    COLUMN,
    HAT,
    LIPPED,
    PLATE,
    POST,
    SLOPING,
    STUD,
    ZEE,
    folded,
    joined,
    referred,
)
from worked.limits import bounded, gap, status
from worked.s100_16 import COLD, RESERVE, STUB, clause
from worked.s100_16 import SPEC as S100
from worked.s100_16 import referred as by_s100

NEW, SPEC = "aisi-1980", "aisi-1986"
INVERTED, SIDEWAYS = {"compression": "bottom"}, {"axis": "y"}
SMALL_BRIMS = HAT | {"flange": 0.45}

BRIMS = [
    *(referred(name, SMALL_BRIMS, COLUMN, length=0) for name in (NEW, SPEC)),
    *(referred(name, SMALL_BRIMS, BRACED, SIDEWAYS) for name in (NEW, SPEC)),
    referred(NEW, SMALL_BRIMS, INVERTED),
    # The limit of 60 on w/t is for a flange with a lip, and this side is a web with a flange.
    referred(NEW, HAT, INVERTED, depth=6),
    by_s100("P_local_global", SMALL_BRIMS, STUB),
    by_s100("M_local_global", SMALL_BRIMS, BRACED, SIDEWAYS),
    # The lip at the tip of a brim is no flange of the web that crosses the neutral axis.
    by_s100("M_local_global", HAT, LIPPED, BRACED, SIDEWAYS, width=11),
    *bounded(SPEC, HAT | STUB, "P_axial", depth=60 * 0.06 + 2 * 0.185),
    *bounded(SPEC, HAT | STUB, "P_axial", flange=0.8 * (3 - 2 * 0.185)),
    # This brim and lip have about 11 t^4 together, where the side needs 80 t^4, or 190 from 1986.
    *(
        status("outside", name, HAT | STUB, "Ae", radius=0.03, flange=0.2, lip=0.1)
        for name in (NEW, SPEC, S100)
    ),
    # With D/w = 1, an ample lip has the k of 0.8, which is 4.82 - 4 + 0.43.
    *(
        calc(
            name,
            "lipped_buckling_coefficient",
            1.25,
            extrapolate=True,
            flange_w=1.5,
            lip_D=1.5,
            lip_w=1.4,
            lip_theta=90,
            t=0.05,
            f=50,
        )
        for name in (SPEC, S100)
    ),
    clause("lip_ratio", 0.25, lip=0.5, width=2),
    clause("lip_ratio", 0),
]

STOCKY_FLANGE = {"depth": 4, "width": 1.4, "thickness": 0.105, "radius": 0.1875, "Fy": 33}
SMALL_LIPS = [
    # This lip is under the floor of 4.8 t, but its flange needs none.
    referred(NEW, STUD, STOCKY_FLANGE, BRACED, lip=0.5),
    referred(NEW, STUD, STOCKY_FLANGE, COLUMN, lip=0.5, length=60),
    # Cold work takes this flange just past the w/t that needs no lip.
    *(
        referred(NEW, STUD, STOCKY_FLANGE, use, lip=0.5, width=1.72, cold_work=True, Fu=52)
        for use in (
            joined(BRACED, loading="midspan", span=40, load=1, basis="allowable"),
            joined(COLUMN, BRACED, length=30, length_t=0, axial=3, moment=8, basis="allowable"),
        )
    ),
    *(referred(SPEC, STUD, COLUMN, lip=lip, length=12) for lip in (0.19, 0.22, 0.3)),
    calc(NEW, "compresses_lips", False),
    calc(NEW, "plain_section", 0.06 * (5.63 + 2 * 1.815 + pi * 0.155), **STUD | LIPPED),
    # Under 21.3 ksi, the line to 12.8 ksi would rise.
    *(calc(NEW, "unstiffened_working_stress", 12, w=w, t=0.1, Fy=20) for w in (2.2, 2.6)),
]

ANGLE = {"shape": "custom", "elements": "heading: 45; flat: 2; right: 90; flat: 2"}
ANGLE |= {"thickness": 0.105, "radius": 0.125, "Fy": 50}
COLUMNS = [
    *(referred(NEW, BOX, COLUMN, ALLOWABLE, length=L, E=27000) for L in (100, 300)),
    referred(SPEC, BOX, COLUMN, length=450),
    *(gap(name, ANGLE | COLUMN, "P_axial", length=40) for name in (SPEC, S100)),
    gap(SPEC, folded(55), "M_bending", axis="y"),
    calc(NEW, "can_twist", False, **BOX),
]

LOADED = joined(STUD, LIPPED, loading="midspan", span=96)
TWISTING = {"unbraced_length": 60, "length_t": 240}
LENGTHS = [
    *(referred(name, POST, LIPPED, TWISTING) for name in (NEW, SPEC)),
    referred(SPEC, ZEE, SLOPING, TWISTING, length_t=90),
    referred(SPEC, ZEE, SLOPING, unbraced_length=70, lateral_formula="general"),
    referred(SPEC, POST, LIPPED, unbraced_length=90, lateral_formula="general"),
    referred(SPEC, HAT, INVERTED, length_y=100),
    referred(SPEC, ZEE, SLOPING, loading="midspan", span=50, unbraced_length=50),
    by_s100("M_local_global", ZEE, SLOPING, loading="midspan", span=50, unbraced_length=50),
    # With the shear centre on the compressed side, a section is stable about its weaker axis.
    referred(NEW, STUD, LIPPED, SIDEWAYS, unbraced_length=120),
    gap(NEW, STUD | LIPPED | SIDEWAYS | INVERTED, "M_bending", unbraced_length=120),
    gap(NEW, STUD | LIPPED, "M_bending", unbraced_length=40, length_y=41),
    gap(NEW, STUD | LIPPED | COLUMN, "P_axial", unbraced_length=41, length=40),
    status("outside", NEW, LOADED, "M_bending", unbraced_length=96, end_moment_ratio=-0.5),
    status("outside", NEW, LOADED, "M_bending", unbraced_length=48, end_moment_ratio=0.5),
    referred(NEW, LOADED, unbraced_length=48, end_moment_ratio=0),
    calc(NEW, "unbraced", 0, **HAT),
    *(calc(NEW, "gradient_coefficient", min(Cb, 1), Cb=Cb, axial=1) for Cb in (0.8, 3)),
    *(
        calc(NEW, "can_buckle_laterally", expected, **joined(*parts))
        for expected, *parts in [
            (True, BOX),
            (False, BOX, SIDEWAYS),
            (False, HAT),
            (True, HAT, INVERTED),
            (True, HAT, SIDEWAYS),
        ]
    ),
]

# Neither cold work nor the inelastic reserve enters H2 or H3.
INTERACTIONS = [
    by_s100(f"utilisation_bending_{mode}", STUD, LIPPED, BRACED, gain, demand, moment=10)
    for mode, demand in (("shear", {"shear": 2}), ("crippling", {"reaction": 1, "bearing": 2}))
    for gain in (joined(RESERVE, COLD, inelastic_reserve=False), RESERVE)
]

# Without a section, the radius is the one that is given.
RADII = [calc(NEW, name, 0.2, radius=0.2) for name in ("crippling_radius", "corner_radius")]

BEAM, STRUT = joined(STUD, LIPPED, BRACED), joined(STUD, LIPPED, COLUMN, length=40)
UNIFORM = LOADED | {"loading": "uniform"}
# Each mode, with a member in which it can occur and one in which it cannot.
MODES = {
    "may_fail_in_bending": (BEAM, STRUT),
    "may_buckle_laterally": (BOX, BOX | SIDEWAYS),
    "may_distort_in_bending": (HAT | INVERTED, HAT),
    "may_fail_in_shear": (BEAM, STRUT),
    "may_cripple": (BEAM, LOADED),
    "may_cripple_under_loads": (LOADED, UNIFORM),
    "may_cripple_at_supports": (UNIFORM, BEAM),
    "may_deflect": (BEAM, STRUT),
    "may_fail_in_compression": (STRUT, BEAM),
    "may_twist_with_plate": (joined(HAT, PLATE, COLUMN, length=40), joined(HAT, PLATE, STUB)),
    "may_distort_in_compression": (HAT | STUB, STUD | STUB),
    "may_part_from_plate": (HAT | PLATE, HAT),
    "may_part_in_two": (POST, HAT | PLATE),
}

WORKED = [
    *BRIMS,
    *SMALL_LIPS,
    *COLUMNS,
    *LENGTHS,
    *INTERACTIONS,
    *RADII,
    *(
        calc(SPEC, mode, expected, **case)
        for mode, cases in MODES.items()
        for expected, case in zip((True, False), cases, strict=True)
    ),
]
