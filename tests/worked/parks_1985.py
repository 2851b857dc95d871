"""The curved elements of Parks and Yu (1985), in a curved I and in custom sections."""

from math import pi, sqrt

from branches import calc, member

PARKS, MANUAL = "aisi-1986+parks-1985", "automotive-manual+parks-1985"
E = 29500


def regression(radius_ratio, length_ratio):
    return E * (0.02926 / radius_ratio + 0.02090 / length_ratio)


def slenderness(w, t, f, k=4):
    return 1.052 / sqrt(k) * w / t * sqrt(f / E)


def winter(w, t, f, k=4):
    lam = slenderness(w, t, f, k)
    return w * (1 - 0.22 / lam) / lam if lam > 0.673 else w


def stress(expected, edition=PARKS, **given):
    return calc(edition, "curved_buckling_stress", expected, **{"Fy": 50} | given)


STUB = {"member": "column", "Fy": 50, "length": 0}
CURVED_I = STUB | {"shape": "curved_i", "thickness": 0.03, "web_depth": 3.9}
DRAWN = CURVED_I | {"arc": 2.4, "arc_radius": 1.2}
F = regression(40, 80)  # 29.29 ksi, which is elastic
FLANGES, WEB = 4 * 2.4 * 0.03, 2 * 0.03 * winter(3.9, 0.06, F)

ARC = "arc_right 2.4; radius 1.2"
CUSTOM = STUB | {"shape": "custom", "thickness": 0.03, "radius": 0.06}
CHANNEL = CUSTOM | {"elements": f"heading 90; {ARC}; flat 3.9; {ARC}"}
CORNER = pi / 2 * (0.06 + 0.015)


def with_lip(flange, lip):
    """An arc, a web of 3 in, a flange and its lip; the flats follow the Air Force method."""
    path = f"heading 90; {ARC}; flat 3; right 90; flat {flange}; right 90; flat {lip}"
    return CUSTOM | {"elements": path, "flats": "air_force"}


def buckling_load(w, k):
    """Of a flat, or its load at F if that comes first."""
    return w * 0.03 * min(F, k * E / (1.052 * w / 0.03) ** 2)


LIP_SECTION = F * 0.03 * (2.4 + 2 * CORNER) + buckling_load(3, 4)
AREAS = {"A1": 0.1, "A2": 0.2, "A3": 0.3, "Fy": 50}

WORKED = [
    stress(F, R_over_t=40, b_over_t=80),
    stress(50 - 35 * 15 / regression(26, 30), R_over_t=26, b_over_t=30),
    stress(50 - 40 * 10 / regression(26, 30), R_over_t=26, b_over_t=30, modulus="tangent", Fpr=40),
    stress(50, R_over_t=26, b_over_t=30, modulus="elastic"),
    stress("invalid", R_over_t=26, b_over_t=30, modulus="tangent"),
    stress("invalid", MANUAL, R_over_t=26, b_over_t=30, modulus="tangent", Fpr=51),
    stress("outside", R_over_t=110, b_over_t=30),
    stress("outside", R_over_t=26, b_over_t=25),
    stress("invalid", R_over_t=40, arc_radius=1.2, b_over_t=80, thickness=0.03),
    stress("invalid", R_over_t=40, arc=2.4, b_over_t=80, thickness=0.03),
    # With no curvature, Eq. 3.5 is a flat plate with k = 0.5; with no edges, an eighth of Eq. 3.4.
    stress(
        0.5 * pi**2 * E / (12 * 0.91 * 40**2),
        equation="redshaw",
        R_over_t=1e9,
        b_over_t=40,
        rel=1e-3,
    ),
    stress(0.3 * E / 50 / 8, equation="redshaw", R_over_t=50, b_over_t=1e9),
    member(PARKS, DRAWN, A=FLANGES + 0.234, f_curved=F, P_curve=F * FLANGES, P_web=F * WEB),
    member(MANUAL, DRAWN | {"length": None}, capacity=F * (FLANGES + WEB), Ix="not_covered"),
    member(PARKS, DRAWN | {"failure": "flat"}, capacity=F * (FLANGES + WEB)),
    member(PARKS, DRAWN | {"failure": "curved", "area": 0.5}, capacity=F * 0.5),
    member(PARKS, DRAWN | {"area": 0.2}, A="invalid"),
    member(PARKS, DRAWN | {"length": 40}, capacity="not_covered"),
    member(PARKS, DRAWN | {"member": "beam", "bearing": 1}, capacity="not_covered"),
    calc(PARKS, "R", 0, shape="curved_i"),
    calc(PARKS, "unbraced", 0, shape="curved_i"),
    calc(PARKS, "is_closed", False, shape="curved_i"),
    calc(PARKS, "is_singly_symmetric", False, shape="curved_i", is_closed=False),
    calc(PARKS, "is_unsupported", "not_covered", **CHANNEL),
    # A thick, fully effective stub would otherwise earn the safety factor 5/3.
    member(
        PARKS,
        CURVED_I | {"thickness": 0.1, "R_over_t": 40, "b_over_t": 80, "basis": "allowable"},
        capacity=F * (0.78 + 3.2) / 1.92,
    ),
    member(
        PARKS,
        DRAWN | {"flats": "air_force"},
        capacity=F * FLANGES + 0.234 * 4 * pi**2 * E / (12 * 0.91 * 65**2),
        rel=1e-3,
    ),
    member(PARKS, CHANNEL, A=0.03 * 8.7, capacity=F * 0.03 * (4.8 + winter(3.9, 0.03, F))),
    member(PARKS, CHANNEL | {"failure": "curved", "radius": None}, capacity=F * 0.03 * 8.7),
    # The flatter of two arcs sets the stress.
    member(
        PARKS,
        CUSTOM | {"elements": f"{ARC}; flat 0.5; arc_left 2.1; radius 1.8"},
        capacity=regression(60, 70) * 0.03 * 5,
    ),
    member(
        PARKS,
        CUSTOM | {"elements": f"heading 90; flat 0.3; right 90; {ARC}"},
        capacity=F * 0.03 * (2.4 + CORNER + winter(0.3, 0.03, F, 0.43)),
    ),
    # A flange too narrow to need its lip, then one whose lip is adequate, with D/w over 0.25.
    member(PARKS, with_lip(0.3, 0.2), capacity=LIP_SECTION + F * 0.03 * 0.5),
    member(
        PARKS,
        with_lip(1.7, 0.7),
        capacity=LIP_SECTION + buckling_load(1.7, 5.25 - 5 * 0.79 / 1.7) + buckling_load(0.7, 0.43),
    ),
    member(PARKS, DRAWN | {"flats": "air_force", "web_depth": 31}, capacity="outside"),
    member(
        PARKS,
        CUSTOM | {"elements": f"heading 90; flat 1.9; right 90; {ARC}", "flats": "air_force"},
        capacity="outside",
    ),
    calc(PARKS, "drawn_depth", 3.9 + 2 * (1.2 + 0.03), **CHANNEL),
    member(PARKS, CHANNEL | {"length": 40}, capacity="not_covered"),
    member(PARKS, CHANNEL | {"member": "beam", "unbraced_length": 0}, capacity="not_covered"),
    member("aisi-1986", CHANNEL, A=0.03 * 8.7, capacity="not_covered"),
    member(
        PARKS,
        CUSTOM | {"elements": f"{ARC}; flat 2; arc_right 1; radius 3"},
        capacity="not_covered",
    ),
    member(
        PARKS,
        CUSTOM
        | {
            "elements": f"{ARC}; flat 2; left 90; flat 0.2; right 90; flat 2; right 90; "
            f"flat 2; {ARC}"
        },
        capacity="not_covered",
    ),
    member(
        PARKS,
        CUSTOM | {"elements": f"{ARC}; flat 2; arc_right 0.6; radius 0.4", "equation": "redshaw"},
        capacity="outside",
    ),
    # Eqs 3.6, 3.7 and 3.8, and the cap at yield.
    calc(PARKS, "air_force_stress", 30, fcr1=40, fcr2=45, fcr3=30, **AREAS),
    calc(
        PARKS, "air_force_stress", (20 * 0.2 + 30 * 0.7) / 0.9, fcr1=20, fcr2=45, fcr3=30, **AREAS
    ),
    calc(PARKS, "air_force_stress", (4 + 10 + 9) / 0.9, fcr1=20, fcr2=25, fcr3=30, **AREAS),
    calc(PARKS, "air_force_stress", 50, fcr1=60, fcr2=70, fcr3=80, **AREAS),
]

# Sections with no curved element are as the edition has them: a stocky tube, braced or long.
TUBE = {"shape": "box", "depth": 2, "width": 2, "thickness": 0.08, "radius": 0.08, "Fy": 50}
TUBE_AREA = 0.08 * (4 * 1.68 + 2 * pi * 0.12)
TUBE_INERTIA = 0.08 * (
    2 * 1.68 * 0.96**2
    + 2 * 1.68**3 / 12
    + 2 * pi * 0.12 * 0.84**2
    + 8 * 0.84 * 0.12**2
    + pi * 0.12**3
)
EULER = pi**2 * E * TUBE_INERTIA / (TUBE_AREA * 100**2)
WORKED += [
    calc(PARKS, "unbraced", 30, **TUBE, unbraced_length=30),
    member(PARKS, TUBE, A=TUBE_AREA, M_bending=50 * TUBE_INERTIA),
    member(
        PARKS,
        TUBE | {"member": "column", "length": 100, "basis": "allowable"},
        capacity=EULER * TUBE_AREA / 1.92,
    ),
]
