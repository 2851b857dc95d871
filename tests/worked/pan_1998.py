"""The yield moment of Pan and Yu (1998), worked segment by segment with SciPy's root finder."""

from math import pi, sqrt

import numpy as np
from branches import calc
from scipy.optimize import brentq

PAN = "aisi-1986+pan-1998"
E = 29500

# Strain and stress at the proportional limit, then at yield, at a rate of 0.001 per second.
MILD = (0.00078, 17.73, 0.00247, 23.17)
STRONG = (0.00154, 42.23, 0.00228, 54.61)
MILD_IN_TENSION = (0.00078, 17.73 + 26.18 - 23.17, 0.00247, 26.18)
STRONG_IN_TENSION = (0.00154, 42.23 + 55.88 - 54.61, 0.00228, 55.88)

SIZES = {
    "shape": "hat",
    "depth": 2.0,
    "width": 5.6,
    "flange": 0.8,
    "radius": 0.15,
    "thickness": 0.075,
    "plate_width": 7.0,
    "plate_thickness": 0.08,
}
S = SIZES | {"steel": "50SK", "plate_steel": "25AK", "strain_rate": 0.001}
W = S | {"steel": "25AK", "plate_steel": "50SK"}
K = S | {"compression": "bottom"}
OWN = SIZES | {"Fy": 50, "plate_Fy": 20}


def sharp(Fy):
    return (Fy / E, Fy, Fy / E, Fy)


def stress(steel, strain):
    return np.sign(strain) * np.interp(abs(strain), [0, steel[0], steel[2]], [0, *steel[1::2]])


def winter(w, t, f):
    lam = 0.526 * w / t * sqrt(f / E)
    return w if lam <= 0.673 else w * (1 - 0.22 / lam) / lam


def yield_moment(hat, plate, m, *, crown_compressed=True, plate_buckles=True, elastic=False):
    _, D, B, brim, R, t, plate_width, tp = SIZES.values()
    a, r = R + t, R + t / 2

    def state(y):
        curvature = min(hat[2] / y, (hat if elastic else plate)[2] / (D + tp - y))
        crown, cover = B - 2 * a, plate_width
        if crown_compressed:
            crown = winter(crown, t, hat[3])
        elif plate_buckles:
            cover = brim + winter(cover - brim, tp, stress(plate, curvature * (D + tp - y)))
        areas, depths = np.array(
            [
                (crown * t, t / 2),
                (pi * r * t, a - 2 * r / pi),
                (2 * (y - a) * t, (y + a) / 2),
                (2 * (D - a - y) * t, (y + D - a) / 2),
                (pi * r * t, D - a + 2 * r / pi),
                (2 * (brim - a) * t, D - t / 2),
                (m * cover * tp, D + tp / 2),
            ]
        ).T
        levers = y - depths
        if elastic:
            inertia = areas @ levers**2 + t * ((y - a) ** 3 + (D - a - y) ** 3) / 6
            return areas @ levers, hat[3] * inertia / max(y, D + tp - y)
        forces = areas * stress(hat, curvature * levers)
        return forces.sum(), forces @ levers

    return state(brentq(lambda y: state(y)[0], a, D - a, xtol=1e-13))[1]


def typed(hat, plate):
    names = ("proportional_strain", "Fpr", "yield_strain", "Fy")
    keys = [*names, *(f"plate_{name}" for name in names)]
    return SIZES | dict(zip(keys, (*hat, *plate), strict=True))


def mean_ratio(strong, weak):
    return sum(strong[i + 1] / strong[i] * weak[i] / weak[i + 1] for i in (0, 2)) / 2


N = mean_ratio(STRONG, MILD)
PLATE_UP = {"crown_compressed": False}
# With no rate given, a named steel is the static one.
STATIC = {"steel": "50SK", "plate_steel": "25AK"}
PLAIN = {name: SIZES[name] for name in list(SIZES)[:6]} | {"width": 2}


def plain_hat_modulus():
    """Of a fully effective hat with no plate, by the linear method."""
    _, D, B, brim, R, t = PLAIN.values()
    a, r = R + t, R + t / 2
    lengths, depths = np.array(
        [
            (B - 2 * a, t / 2),
            (pi * r, a - 2 * r / pi),
            (2 * (D - 2 * a), D / 2),
            (pi * r, D - a + 2 * r / pi),
            (2 * (brim - a), D - t / 2),
        ]
    ).T
    y = lengths @ depths / lengths.sum()
    own = (D - 2 * a) ** 3 / 6 + 4 * (pi / 4 - 2 / pi) * r**3
    return t * (lengths @ (depths - y) ** 2 + own) / max(y, D - y)


def bending(case, expected):
    return calc(PAN, "M_bending", expected, **case)


WORKED = [
    bending(S, yield_moment(STRONG, MILD, 1 / 1.72)),
    bending(W, yield_moment(MILD, STRONG, 1.72)),
    bending(K, yield_moment(STRONG, MILD, 1 / 1.72, **PLATE_UP)),
    bending(
        K | {"plate_buckling": "no", "modular_ratio": 1.9},
        yield_moment(STRONG, MILD, 1 / 1.9, plate_buckles=False, **PLATE_UP),
    ),
    bending(
        K | {"method": "elastic", "stresses": "tensile"},
        yield_moment(STRONG_IN_TENSION, MILD_IN_TENSION, 1 / 1.72, elastic=True, **PLATE_UP),
    ),
    bending(typed(STRONG, MILD), yield_moment(STRONG, MILD, 1 / N)),
    bending(typed(MILD, STRONG), yield_moment(MILD, STRONG, N)),
    bending(OWN, yield_moment(sharp(50), sharp(20), 1)),
    bending(PLAIN | {"steel": "25AK"}, 21.63 * plain_hat_modulus()),
    calc(PAN, "bilinear_stress", -23.17, strain=-0.003, steel="25AK", strain_rate=0.001),
    calc(PAN, "named_static_Fy", 53.3, **STATIC),
    calc(PAN, "named_static_Fy", "invalid", steel="DP600"),
    calc(PAN, "named_static_plate_Fy", 21.63, **STATIC),
    calc(PAN, "named_static_plate_Fy", 40, Fy=40),
    calc(PAN, "has_weaker_plate", True, **SIZES, **STATIC),
    calc(PAN, "has_weaker_plate", False, **SIZES, Fy=50),
    bending(OWN | {"method": "elastic"}, "outside"),
    bending(K | {"depth": 0.8, "flange": 0.5}, "outside"),
    bending(OWN | {"plate_Fy": 90}, "outside"),
    bending(W | {"inelastic_reserve": True}, yield_moment(MILD, STRONG, 1.72)),
    bending(S | {"depth": 9}, "outside"),
    bending(K | {"plate_width": 6.5}, "outside"),
    bending(S | {"strain_rate": 0.1}, "outside"),
    bending(S | {"lip": 0.4}, "not_covered"),
    bending(SIZES | {"plate_steel": "25AK"}, "invalid"),
    bending(S | {"plate_steel": "DP600"}, "invalid"),
    bending(typed((0.002, 60, 0.003, 50), MILD), "invalid"),
    bending(typed(STRONG, (0.001, 30, 0.003, 25)), "invalid"),
    bending(typed((0.0015, 42, 0.0016, 55), MILD), "invalid"),
    bending(typed(STRONG, (0.0008, 18, 0.0007, 23)), "invalid"),
]
