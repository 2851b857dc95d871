"""AISI S100-16: single clauses by hand, and members by the calculation of tests/reference/."""

from itertools import product
from math import pi, sqrt

from branches import calc
from reference import s100_16 as reference
from reference import s100_16_webs as webs
from reference import s100_16_widths as widths
from reference import sections
from worked._members import (
    ALLOWABLE,
    BOX,
    BRACED,
    COLUMN,
    HAT,
    LIPPED,
    POST,
    SLOPING,
    STOCKY,
    STUD,
    ZEE,
    folded,
    joined,
)

SPEC = "s100-16"
MARGIN = 5e-4  # the reference's bends are chords
LRFD = {"basis": "lrfd"}
WEB_UP, TIPS_UP = {"axis": "y"}, {"axis": "y", "compression": "bottom"}
WIDE_TRACK = {"depth": 5.235, "width": 4.175, "thickness": 0.0743, "radius": 0.053, "Fy": 53.7}
INVERTED = {"compression": "bottom"}
STUB = COLUMN | {"length_x": 0, "length_y": 0, "length_t": 0}
RESERVE = {"inelastic_reserve": True, "depth": 2.5, "width": 2, "thickness": 0.105, "Fy": 36}
COLD = {"cold_work": True, "Fu": 65}


def clause(provision, expected, *parts, **keys):
    return calc(SPEC, provision, expected, rel=MARGIN, **joined(*parts, **keys))


def referred(result, *parts, **keys):
    expected = reference.results(joined(*parts, **keys))[result]
    return clause(result, "not_covered" if expected is None else expected, *parts, **keys)


def lengths(x, y, twist):
    return COLUMN | {"length_x": x, "length_y": y, "length_t": twist}


def winter(w, t, f, k):
    return widths.winter(sqrt(f / (k * pi**2 * 29500 / 10.92 * (t / w) ** 2)))


def outstand(expected_share, psi, tip_first):
    """A flat 2.5 in by 0.05 in at 50 ksi."""
    flat = {"w": 2.5, "t": 0.05, "f": 50, "level": False}
    return clause(
        "unstiffened_effective_width",
        2.5 * expected_share,
        flat,
        stress_ratio=psi,
        tip_first=tip_first,
    )


def custom(case, *flats, turns, heading=180):
    """The custom section that has the flats of a standard one, with the sheet of `case`."""
    bends = [f"{'left' if turn > 0 else 'right'}: {abs(turn)}" for turn in turns]
    path = [
        item
        for flat, bend in zip(flats, [*bends, ""], strict=True)
        for item in (f"flat: {flat}", bend)
    ]
    sheet = {key: case[key] for key in ("thickness", "radius", "Fy")}
    return sheet | {"shape": "custom", "elements": "; ".join([f"heading: {heading}", *path[:-1]])}


def twin(result, typed, standard, *parts):
    """A custom section must give what the reference gives for the standard shape."""
    return clause(result, reference.results(joined(standard, *parts))[result], typed, *parts)


def crippling_rows():
    """Each row of the tables at its greatest R/t and just beyond it, and each gap in them."""
    bases = ["allowable", "lrfd"]
    for shape in ("hat", "channel", "zee", "i"):
        for lip, fastened in product([0.9] if shape == "hat" else [0.9, 0], [True, False]):
            case = HAT | {"shape": shape, "lip": lip, "fastened": fastened, "depth": 6}
            rows = webs.crippling_rows(reference.Member(**case))
            for name in webs.CRIPPLING:
                if name not in rows:
                    yield clause(f"Pw_{name}", "not_covered", case, bearing=2, h=5)
                    continue
                for basis in bases:
                    sharpest = case | {"radius": 0.06 * rows[name][-1], "basis": basis}
                    m = reference.Member(**sharpest)
                    web = {"N": 2, "h": m.webs[0].w}
                    yield clause(f"crippling_{name}", webs.crippling(m, name, 2)[1], sharpest, web)
                yield clause(f"crippling_{name}", "outside", case, web, radius=1.01 * m.radius)


def unequal_distortional_stress():
    """Of UNEQUAL, whose narrower flange is on top, so that its web is more in compression."""
    flats = [("", w) for w in (0.465, 1.63, 5.63, 2, 0.465)]
    parts = sections.sheet(90, flats, [90] * 4, 0.06, 0.125)
    bottom, top = sorted(y - sections.properties(parts).centroid.imag for y in parts[4].ys)
    return reference.distortional_stress(reference.Member(**STUD), 6, 1.94, 0.62, 90, bottom / top)


LIPPED_STUD, PURLIN = STUD | LIPPED, ZEE | SLOPING
TYPED_STUD = custom(STUD, 0.465, 1.63, 5.63, 1.63, 0.465, turns=[90] * 4, heading=90)
TYPED_TRACK = custom(STUD, 1.815, 5.63, 1.815, turns=[90, 90])
TYPED_HAT = custom(HAT, 1.215, 2.63, 3.13, 2.63, 1.215, turns=[90, -90, -90, 90], heading=0)
TYPED_ANGLE = custom(STUD, 0.465, 1.63, 2, turns=[90, 90], heading=90)
UNEQUAL = custom(STUD, 0.465, 1.63, 5.63, 2, 0.465, turns=[90] * 4, heading=90)
ROUNDED = TYPED_TRACK | {"elements": TYPED_TRACK["elements"].replace("90;", "90; radius: 0.61;", 1)}
WEB = {"h": 5, "t": 0.05, "Fy": 50, "R": 0.1}
FLANGE = {"t": 0.03, "f": 50, "lip_theta": 90, "lip_w": 0.9, "lip_D": 1}
BEARING = {"shape": "channel", "lip": 0.6, "N": 2} | WEB
ELASTIC_SHEAR = 5.34 * pi**2 * 29500 * 0.05**3 / 10.92

RANGE = [
    clause("M_bending", "outside", LIPPED_STUD, BRACED, Fy=80),
    clause("M_bending", "outside", LIPPED_STUD, BRACED, radius=0.61, lip=1, width=3),
    clause("M_bending", "outside", LIPPED_STUD, BRACED, lip=1.41),
    clause("M_bending", "outside", HAT, lip=0.99),
    clause("M_bending", "outside", ROUNDED, BRACED),
    clause("P_axial", "outside", BOX, STUB, thickness=1.01, depth=20, width=20),
    clause("P_axial", "outside", BOX, STUB, width=31),
    clause("P_axial", "outside", STUD, STUB, width=3.8),
    clause("web_shear", ELASTIC_SHEAR / 9.99, WEB, h=9.99),
    clause("web_shear", "outside", WEB, h=10),
    clause("web_shear", ELASTIC_SHEAR / 13, WEB, h=13, bearing_stiffeners=True),
    clause("web_shear", "outside", WEB, h=13.1, bearing_stiffeners=True),
    clause(
        "web_shear",
        ELASTIC_SHEAR / 15 * (4 + 5.34 * 4) / 5.34,
        WEB,
        h=15,
        bearing_stiffeners=True,
        stiffener_spacing=7.5,
    ),
    clause("web_shear", "outside", WEB, h=15.1, bearing_stiffeners=True, stiffener_spacing=7.5),
    clause("web_shear", "outside", WEB, stiffener_spacing=15.1),
    clause("web_shear", "outside", WEB, h=9, stiffener_spacing=19),
]

WIDTHS = [
    outstand(winter(2.5, 0.05, 50, 0.57 - 0.105 + 0.0175), 0.5, True),
    outstand(winter(2.5, 0.05, 50, 0.578 / 0.84), 0.5, False),
    outstand(winter(2.5 / 1.5, 0.05, 50, 0.57 + 0.105 + 0.0175), -0.5, True),
    outstand(1, -3, True),
    outstand(0.8 * winter(2.5, 0.05, 50, 1.7 + 1 + 0.684) + 0.2, -0.2, False),
    outstand(1, -1.2, False),
    # With Is >= Ia the flange may reach 90, and its k is 4.82 - 5 D/w + 0.43.
    clause(
        "lipped_effective_width",
        2.7 * winter(2.7, 0.03, 50, 5.25 - 5 / 2.7),
        FLANGE,
        w=2.7,
        flange_w=2.7,
    ),
    clause("lipped_effective_width", "outside", FLANGE, w=2.72, flange_w=2.72),
    clause("lipped_effective_width", "outside", FLANGE, w=1.82, flange_w=1.82, lip_w=0.3),
    clause("lipped_effective_width", "outside", FLANGE, w=1.2, flange_w=1.2),
    clause("lipped_effective_width", "outside", FLANGE, w=1.5, flange_w=1.5, lip_theta=39),
    referred("M_bending", LIPPED_STUD, BRACED, width=3, depth=11),
    referred("M_local_global", LIPPED_STUD, BRACED, width=3.5),
    referred("M_bending", STUD, BRACED, depth=11, width=1.25),
    referred("M_bending", LIPPED_STUD, STOCKY, BRACED, width=1.75),
    referred("M_bending", HAT, LIPPED, INVERTED, Fcrd_bending=300, depth=9),
    referred("M_bending", HAT, width=25, depth=1.2),
    referred("M_bending", HAT, plate_width=6.18, plate_thickness=0.06),
    referred("M_bending", BOX, WEB_UP, width=11),
    referred("M_local_global", LIPPED_STUD, TIPS_UP, BRACED, width=3.5),
    referred("M_local_global", PURLIN, WEB_UP, BRACED),
    referred("M_bending", STUD, TIPS_UP, BRACED),
    referred("M_bending", STUD, TIPS_UP, BRACED, extreme_fibre="gross"),
    referred("M_bending", STUD, TIPS_UP, unbraced_length=120, extreme_fibre="effective"),
    referred("M_bending", STUD, TIPS_UP, BRACED, WIDE_TRACK, extreme_fibre="effective"),
    referred("M_bending", POST, WEB_UP, BRACED, extreme_fibre="effective"),
    referred("M_bending", HAT, LIPPED, loading="midspan", span=20),
    referred("M_bending", HAT, loading="midspan", span=45, width=5),
]

RESERVES = [
    referred("M_bending", HAT, RESERVE),
    referred("M_bending", HAT, RESERVE, depth=9),
    referred("M_bending", HAT, RESERVE, LRFD, shear=8),
    referred("M_bending", HAT, RESERVE, LRFD, shear=10),
    referred("M_bending", HAT, RESERVE, ALLOWABLE, shear=8),
    referred("M_bending", HAT, RESERVE, ALLOWABLE, loading="uniform", span=18),
    clause("reserve_is_allowed", False, folded(55), inelastic_reserve=True),
]

LATERAL = [
    clause("quarter_point_coefficient", 12.5 / 11, Mmax=1, MA=0.75, MB=1, MC=-0.75),
    referred("M_local_global", LIPPED_STUD, unbraced_length=150, end_moment_ratio=0.5),
    referred("M_bending", POST, unbraced_length=60, Cb=1.3),
    referred("M_bending", POST, unbraced_length=60, lateral_formula="general"),
    referred("M_bending", POST, unbraced_length=60, length_t=120),
    referred("M_bending", ZEE, unbraced_length=90),
    referred("M_bending", ZEE, unbraced_length=90, lateral_formula="general"),
    referred("M_bending", ZEE, WEB_UP, unbraced_length=90, depth=2),
    referred("M_bending", HAT, unbraced_length=150, end_moment_ratio=-0.5),
    referred("M_bending", BOX, unbraced_length=400, width=1.5),
    clause("lateral_buckling_stress", 50, Fy=50, elastic_lateral_stress=140),
    clause("gradient_coefficient", "outside", Cb=5.1),
    clause("gradient_coefficient", "invalid", Cb=1.2, end_moment_ratio=0),
    clause("gradient_coefficient", "invalid", end_moment_ratio=1.2),
]

RESTRAINED = {"distortional_length": 12, "rotational_stiffness": 0.1}
DISTORTION = [
    referred("M_bending", PURLIN, BRACED),
    clause(
        "M_braced", reference.results(PURLIN | BRACED)["M_bending"], PURLIN, unbraced_length=200
    ),
    clause("M_distortional", "outside", PURLIN, BRACED, depth=16),
    clause("P_distortional", "outside", PURLIN, STUB, width=7.5),
    referred("M_bending", PURLIN, BRACED, RESTRAINED, distortional_moment_ratio=-0.6),
    referred("M_distortional", PURLIN, BRACED, distortional_length=80, distortional_moment_ratio=1),
    referred("M_distortional", LIPPED_STUD, STOCKY, BRACED, width=1.5),
    referred("M_distortional", HAT, WEB_UP),
    referred("M_bending", HAT, LIPPED, INVERTED),
    referred("M_bending", LIPPED_STUD, TIPS_UP, BRACED),
    referred("M_bending", LIPPED_STUD, TIPS_UP, BRACED, Fcrd_bending=30),
    referred("M_bending", LIPPED_STUD, WEB_UP, BRACED),
    referred("P_distortional", PURLIN, STUB, RESTRAINED),
    referred("P_axial", PURLIN, STUB),
    referred("P_distortional", HAT, STUB),
    referred("P_axial", HAT, LIPPED, STUB),
    referred("P_local_global", HAT, LIPPED, STUB),
    referred("P_distortional", HAT, LIPPED, STUB, Fcrd_axial=200),
    clause("M_bending", "invalid", PURLIN, BRACED, distortional_moment_ratio=0),
    clause("M_bending", "invalid", PURLIN, BRACED, RESTRAINED, distortional_moment_ratio=2),
]

CUSTOM = [
    twin("M_distortional", TYPED_STUD, LIPPED_STUD, BRACED),
    clause("beam_distortional_stress", unequal_distortional_stress(), UNEQUAL),
    twin("M_local_global", TYPED_STUD, LIPPED_STUD, BRACED),
    twin("P_axial", TYPED_STUD, LIPPED_STUD, STUB),
    twin("M_bending", TYPED_STUD, LIPPED_STUD, WEB_UP, BRACED),
    twin("M_bending", TYPED_TRACK, STUD, BRACED),
    twin("M_bending", TYPED_HAT, HAT, BRACED),
    clause("M_bending", "not_covered", TYPED_STUD, TIPS_UP, BRACED),
    twin("M_bending", TYPED_HAT, HAT, WEB_UP, BRACED),
    clause("M_bending", "not_covered", UNEQUAL, unbraced_length=60),
    clause("P_axial", "not_covered", UNEQUAL, STUB),
    twin("P_axial", TYPED_HAT, HAT, STUB),
    clause("distorts_in_bending", True, TYPED_STUD, TIPS_UP),
    clause("distorts_in_bending", True, TYPED_HAT, WEB_UP),
    clause("bo", 0.06, TYPED_ANGLE, axis="y", compression="bottom", is_compression_flange=False),
    clause("Pw_end_one_flange", "not_covered", TYPED_STUD, bearing=2),
]

COLUMNS = [
    referred("P_axial", LIPPED_STUD, lengths(96, 48, 48), LRFD),
    referred("P_axial", BOX, lengths(300, 300, 300), ALLOWABLE),
    referred("P_axial", STUD, STUB),
]

BEAM_COLUMN = POST | lengths(150, 50, 50) | {"moment": 20, "axial": 8}
POINT_LOAD = {"loading": "midspan", "span": 60, "bearing": 2} | BRACED
FORCES = {"moment": 25, "shear": 3, "reaction": 1, "bearing": 2} | BRACED
INTERACTIONS = [
    referred("utilisation_axial_bending", BEAM_COLUMN, ALLOWABLE),
    referred("utilisation_axial_bending", BEAM_COLUMN, LRFD, Cm=0.6),
    referred("utilisation_axial_bending", BEAM_COLUMN, LRFD, second_order=True),
    referred("utilisation_axial_bending", BEAM_COLUMN, LRFD, length_x=0),
    referred("utilisation_axial_bending", BEAM_COLUMN, LRFD, axial=120),
    referred("P_bending_crippling", LIPPED_STUD, POINT_LOAD, ALLOWABLE),
    referred("P_bending_crippling", POST, LIPPED, POINT_LOAD, LRFD, span=40),
    referred(
        "P_bending_shear",
        LIPPED_STUD,
        POINT_LOAD,
        LRFD,
        stiffener_spacing=9,
        span=20,
        shear_lag=False,
    ),
    referred("utilisation_bending_shear", LIPPED_STUD, FORCES, LRFD),
    referred("utilisation_bending_crippling", LIPPED_STUD, FORCES, LRFD),
    referred("P_crippling", LIPPED_STUD, POINT_LOAD, span=19),
    referred("P_crippling", LIPPED_STUD, POINT_LOAD, span=18.8),
]

WEBS = [
    clause("web_shear", 0.6 * 50 * 2 * 0.05 * 0.95, WEB, LRFD, h=2),
    clause("web_shear", 0.60016 * 0.05**2 * sqrt(29500 * 5.34 * 50) / 1.6, WEB, ALLOWABLE, h=3.5),
    *crippling_rows(),
    clause("crippling_end_one_flange", "outside", BEARING, N=0.74),
    clause("crippling_end_one_flange", "outside", BEARING, N=10.1),
    clause("crippling_end_one_flange", "outside", BEARING, N=10.6, h=6),
    clause("crippling_end_one_flange", "outside", BEARING, N=10.1, h=6, shape="hat"),
    clause("crippling_end_one_flange", "outside", BEARING, N=5.1, shape="i"),
    clause("crippling_end_one_flange", "outside", BEARING, h=10.1, bearing_stiffeners=True),
    clause("crippling_interior_two_flange", "outside", BEARING, fastened=True, depth=4.3),
    referred("Pw_interior_one_flange", BOX, bearing=2),
    referred("Pw_interior_one_flange", LIPPED_STUD, WEB_UP, BRACED, bearing=2),
]

COMPACT = LIPPED_STUD | STOCKY | COLD | {"width": 1.5}
COLD_WORK = [
    referred("M_bending", COMPACT, BRACED),
    referred("M_bending", COMPACT, BRACED, Fcrd_bending=60),
    referred("P_axial", COMPACT, STUB),
    referred("P_axial", COMPACT, STUB, Fcrd_axial=90),
]

WORKED = [
    *RANGE,
    *WIDTHS,
    *RESERVES,
    *LATERAL,
    *DISTORTION,
    *CUSTOM,
    *COLUMNS,
    *INTERACTIONS,
    *WEBS,
    *COLD_WORK,
]
