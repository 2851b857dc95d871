"""The limits of the five older editions from both sides, their gaps, and impossible members."""

from branches import calc, member
from reference.members import Member
from worked._members import (
    ALLOWABLE,
    BOX,
    BRACED,
    COLUMN,
    HAT,
    LIPPED,
    NOMINAL,
    PLATE,
    POST,
    STOCKY,
    STUD,
    ZEE,
    folded,
    joined,
)

OLD, NEW, GUIDE = "aisi-1968", "aisi-1980", "guide-1981"
SPEC, MANUAL = "aisi-1986", "automotive-manual"

T, CORNER = 0.06, 0.185  # the thickness of these members, and their R + t
END, INSIDE = "Pw_end_one_flange", "Pw_interior_one_flange"
END_TWO, INSIDE_TWO = "Pw_end_two_flange", "Pw_interior_two_flange"

TUBE = joined(BOX, bearing=2)
CHANNEL = joined(STUD, LIPPED, BRACED, bearing=2)
PAIR = joined(POST, LIPPED, BRACED, bearing=2)
PLAIN = joined(STUD, BRACED)
PLATED = HAT | PLATE
LOADED = joined(BOX, loading="two_points", span=96, load_offset=30, bearing=2)
HARDENED = joined(BOX, STOCKY, cold_work=True, Fu=52)
UNEQUAL = {"shape": "custom", "thickness": T, "radius": 0.125, "Fy": 50} | {
    "elements": "heading: 180; flat: 1; right: 90; flat: 4; right: 90; flat: 1.5"
}


def bounded(edition, case, results, *, below=False, **limit):
    """The results stand with a key at its limit, and are outside just above it, or `below` it."""
    [(key, value)] = limit.items()
    for factor, status in ((1, "ok"), (0.999 if below else 1.001, "outside")):
        expected = dict.fromkeys(results.split(), status)
        yield member(edition, case | {key: value * factor}, **expected)


def status(expected, edition, case, results, *, extrapolate=False, **keys):
    found = dict.fromkeys(results.split(), expected)
    return member(edition, case | keys, extrapolate=extrapolate, **found)


def gap(*arguments, **keys):
    return status("not_covered", *arguments, **keys)


def refused(case, result="capacity", **keys):
    return status("invalid", NEW, case, result, **keys)


GROSS = Member(**BOX).gross
GYRATION = (GROSS.Iy / GROSS.A) ** 0.5

LIMITS = [
    *(bounded(name, TUBE, "M_bending V_shear", Fy=80) for name in (OLD, NEW, GUIDE, SPEC, MANUAL)),
    *(bounded(name, TUBE, "M_bending V_shear", depth=152 * T) for name in (OLD, GUIDE)),
    bounded(NEW, TUBE, "M_bending V_shear", depth=202 * T),
    bounded(SPEC, TUBE, "M_bending V_shear", depth=200 * T + 2 * CORNER),
    *(bounded(name, TUBE, "M_bending", width=500 * T + 2 * CORNER) for name in (NEW, SPEC)),
    *(bounded(name, PLAIN, "M_bending", width=60 * T + CORNER) for name in (NEW, SPEC)),
    *(
        bounded(name, CHANNEL | {"lip": 0.9}, "M_bending", width=60 * T + 2 * CORNER)
        for name in (NEW, SPEC)
    ),
    bounded(SPEC, CHANNEL, "M_bending", lip=0.8 * (2 - 2 * CORNER)),
    bounded(SPEC, CHANNEL, "M_bending", lip_angle=40, below=True),
    bounded(SPEC, CHANNEL | {"width": 3, "lip": 1}, "M_bending", lip_angle=140),
    bounded(NEW, CHANNEL | {"unbraced_length": 60}, "M_bending", Cb=2.3),
    bounded(NEW, BOX | COLUMN, "P_axial", length=199.99 * GYRATION),
    bounded(SPEC, BOX | COLUMN, "P_axial", length=299.99 * GYRATION),
    bounded(OLD, TUBE, f"{END} {INSIDE}", radius=4 * T),
    bounded(OLD, PAIR, f"{END} {INSIDE}", radius=4 * T),
    bounded(GUIDE, TUBE, INSIDE, radius=4 * T),
    *(
        bounded(NEW, case, f"{END} {INSIDE} {END_TWO} {INSIDE_TWO}", **limit)
        for case in (TUBE, PAIR | {"lip": 0.8})
        for limit in ({"radius": 6 * T}, {"bearing": 210 * T})
    ),
    bounded(NEW, TUBE | {"depth": 2}, f"{END} {INSIDE} {END_TWO}", bearing=3.5 * (2 - 2 * T)),
    *(bounded(name, TUBE, END, Fy=66.5) for name in (OLD, NEW, SPEC)),
    bounded(NEW, BOX | {"loading": "midspan"}, "M_bending", span=6 * (2 - T), below=True),
    bounded(NEW, HARDENED, "M_bending", Fu=1.2 * 36, below=True),
    bounded(NEW, HARDENED, "M_bending", radius=7 * 0.12),
    bounded(NEW, HARDENED, "M_bending", radius=0.25 * 0.12, below=True),
    bounded(GUIDE, TUBE, "M_bending V_shear", Fpr=0.7 * 46, below=True),
]

ABOUT_Y = joined(STUD, LIPPED, unbraced_length=60, axis="y")
OUTSIDE = [
    status("outside", OLD, folded(80), INSIDE, bearing=2),
    status("ok", NEW, folded(45), INSIDE, bearing=2),
    status("outside", NEW, folded(44), INSIDE, bearing=2),
    status("outside", SPEC, ABOUT_Y, "M_bending", end_moment_ratio=1.1),
    status("outside", NEW, LOADED | NOMINAL, "deflection", load=6),
    # Past their roots the factors are negative, and two of them would make a plausible load.
    status("outside", OLD, TUBE, f"{END} {INSIDE}", Fy=190, radius=1.2, extrapolate=True),
    status(
        "outside", NEW, TUBE, f"{END} {INSIDE} {INSIDE_TWO}", Fy=190, radius=1.2, extrapolate=True
    ),
    status("outside", NEW, LOADED, "M_bending P_bending_shear", depth=40, extrapolate=True),
]

PUSHED = joined(COLUMN, NOMINAL, length=60, axial=5, moment=10)
GAPS = [
    gap(OLD, TUBE, f"{END_TWO} {INSIDE_TWO} M_local"),
    gap(GUIDE, BOX | PUSHED, "P_axial Ae P_local utilisation_axial_bending"),
    gap(GUIDE, HARDENED, "M_bending"),
    gap(GUIDE, HARDENED | PUSHED, "P_axial"),
    gap(GUIDE, CHANNEL, "M_bending", unbraced_length=60),
    gap(GUIDE, PLAIN, "M_bending Se Ie"),
    gap(GUIDE, CHANNEL, "M_bending", lip=1.2),
    gap(GUIDE, PLAIN | NOMINAL, "utilisation_bending_shear", axis="y", moment=1, shear=1),
    calc(OLD, "strain_factor", "not_covered"),
    calc(OLD, "web_first_part", "not_covered"),
    *(gap(name, BOX, "M_bending", unbraced_length=60) for name in (NEW, SPEC)),
    gap(NEW, STUD | LIPPED | PUSHED, "utilisation_axial_bending"),
    gap(NEW, PLAIN, "V_shear", axis="y"),
    gap(NEW, PAIR, f"V_shear {INSIDE}", axis="y"),
    gap(NEW, PLATED, "J Cw"),
    gap(NEW, PLATED, "M_bending", plate_Fy=30, axis="y"),
    gap(NEW, PLATED | COLUMN, "P_axial", plate_Fy=30, length=0),
    gap(NEW, PLATED | STOCKY, "M_bending", cold_work=True, Fu=52),
    gap(NEW, HAT | STOCKY, "M_bending", cold_work=True, Fu=52, axis="y"),
    gap(SPEC, UNEQUAL | COLUMN, "P_axial", length=40),
    gap(SPEC, UNEQUAL | COLUMN, "P_axial", length=0, length_t=40),
    gap(SPEC, folded(30), "M_bending"),
    # About y, the face of an I is the tips of its flanges.
    gap(MANUAL, POST | BRACED, "M_local", axis="y"),
]

NO_BRIM = {key: value for key, value in HAT.items() if key != "flange"}
REFUSALS = [
    refused(BOX, depth=0.3),
    refused(BOX, width=0.3),
    refused(BOX, lip=0.5),
    refused(BOX, plate_width=6, plate_thickness=T),
    refused(BOX, elements=UNEQUAL["elements"]),
    refused(STUD),  # with no unbraced length
    refused(CHANNEL, width=0.3),
    refused(CHANNEL, lip=0.1),
    refused(CHANNEL, lip=3),
    refused(PAIR, lip=3),
    refused(ZEE | BRACED, lip=8.1),
    refused(HAT, lip=3.1),
    refused(HAT, flange=0.1),
    refused(HAT, overall_width=7),
    refused(NO_BRIM, overall_width=3.6),
    refused(PLATED, plate_width=3),
    refused(LOADED, load_offset=48),
    refused(LOADED, load_offset=0.9),
    refused(LOADED, load_offset=47.5),
    refused(LOADED, end_bearing=100),
    refused(CHANNEL, unbraced_length=60, end_moment_ratio=1.1),
    refused(CHANNEL, unbraced_length=60, end_moment_ratio=0.5, Cb=2),
    refused(HARDENED, flange_Fy=40),
    refused(HARDENED, inelastic_reserve=True),
    refused(BOX, "utilisation", moment=10),
    refused(BOX | ALLOWABLE, "utilisation", load=1),
    refused(BOX | ALLOWABLE, "utilisation", reaction=1),
    refused(LOADED | ALLOWABLE, "utilisation", load=1, moment=10),
]

WORKED = [*(entry for pair in LIMITS for entry in pair), *OUTSIDE, *GAPS, *REFUSALS]
