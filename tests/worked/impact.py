"""The rules of an impact. Numbers stand in for what the time integration would find."""

from math import pi, sqrt

from branches import calc
from reference import results
from worked._impact_hat import A3, B4, D, T

ZANONI = "aisi-1968+zanoni-1971"
PLAIN = "aisi-1968"
HAT = {key: value for key, value in A3.case.items() if key != "units"}
BEAM = HAT | {"loading": "midspan", "span": 72, "load": 1}

AREA, CENTROID, INERTIA = A3.section()
STRESS = A3.top_stress(20)
_, AXIS, BUCKLED = A3.section(STRESS)
SAGGING = HAT | {"top_moment": 20, "bottom_moment": 0}
HOGGING = HAT | {"top_moment": 0, "bottom_moment": 20}
FOUND = ("period", "shortest_period", "top_moment", "bottom_moment")
PEAKS = ("peak_deflection", "peak_deflection_linear", "peak_moment_linear")
PEAKS += ("static_deflection", "static_deflection_linear")

PLATED = {"shape": "hat", "depth": 2, "width": 2, "flange": 1, "radius": 0, "thickness": 0.1}
PLATED |= {"plate_width": 3.8, "plate_thickness": 0.1, "Fy": 50}
# Flats 1.8, 2 x 1.8, 2 x 0.9 and 3.8 in long, and four bends of 0.05 in radius.
_BEND, _DROP = 0.05 * pi, 0.1 - 0.1 / pi
_PARTS = [(1.8, 0.05), (_BEND, _DROP), (3.6, 1), (_BEND, 2 - _DROP), (1.8, 1.95), (3.8, 2.05)]
_Y = sum(n * y for n, y in _PARTS) / sum(n for n, _ in _PARTS)
_I = 0.1 * (sum(n * (y - _Y) ** 2 for n, y in _PARTS) + 1.8**3 / 6)
CHANNEL = {"shape": "channel", "depth": 4, "width": 2, "radius": 0.1, "thickness": 0.1}

WORKED = [
    calc(ZANONI, "stiffened_effective_width", 5, w=5, t=0.06, f=6, E=27000),
    calc(ZANONI, "stiffened_effective_width", B4.effective_width(20), w=5.4425, t=T, f=20, E=27000),
    calc(
        ZANONI,
        "stiffened_effective_width",
        A3.effective_width(1.67 * 18),
        w=7.6925,
        t=T,
        f=18,
        Fy=30,
        basis="allowable",
    ),
    calc(ZANONI, "flange_buckling_stress", 1.6556 * 27000 / 100**2, w=5, t=0.05, E=27000),
    calc(
        ZANONI,
        "flat_width",
        1.9 * 0.05 * sqrt(1475) * (1 - 0.415 * 0.01 * sqrt(1475)),
        kind="stiffened",
        w=5,
        t=0.05,
        f1=20,
    ),
    calc(PLAIN, "static_moment", 18, **BEAM),
    calc(PLAIN, "static_moment", "invalid", **BEAM | {"load": 0}),
    calc(PLAIN, "static_moment", "invalid", **BEAM, member="column"),
    calc(PLAIN, "moving_mass", AREA * 72 * 490 / 1728 + 10, **BEAM, added_mass="10 lb"),
    calc(PLAIN, "full_stiffness", 29500 * INERTIA, **HAT),
    calc(
        PLAIN,
        "impact_strength",
        results(PLAIN, CHANNEL | {"Fy": 50, "unbraced_length": 0})["M_bending"],
        **CHANNEL | {"Fy": 50, "unbraced_length": 100},
        rel=1e-3,
    ),
    calc(PLAIN, "segment_length", 9, span=72),
    calc(PLAIN, "time_step", 0.0002, shortest_period=0.002),
    calc(PLAIN, "run_time", 0.03, pulse="step", period=0.02, shortest_period=0.002),
    calc(PLAIN, "run_time", 0.08, pulse="step", duration=0.05, period=0.02, shortest_period=0.002),
    *(calc(PLAIN, name, "not_covered") for name in FOUND),
    *(calc(PLAIN, name, "not_covered", **BEAM | SAGGING) for name in PEAKS),
    calc(ZANONI, "peak_top_stress", STRESS, **SAGGING),
    calc(ZANONI, "peak_bottom_stress", 20 * (D - AXIS - T / 2) / BUCKLED, **SAGGING),
    calc(ZANONI, "peak_top_stress", 20 * (CENTROID - T / 2) / INERTIA, **HOGGING),
    calc(ZANONI, "peak_moment", 20, **HOGGING),
    calc(ZANONI, "peak_yield_ratio", 20 * (D - AXIS) / BUCKLED / 31.2, **SAGGING),
    calc(ZANONI, "peak_moment", "outside", **HAT, top_moment=40, bottom_moment=0),
    calc(
        PLAIN,
        "peak_top_stress_linear",
        20 * (CENTROID - T / 2) / INERTIA,
        **HAT,
        peak_moment_linear=20,
    ),
    calc(
        PLAIN,
        "peak_bottom_stress_linear",
        20 * (D - CENTROID - T / 2) / INERTIA,
        **HAT,
        peak_moment_linear=20,
    ),
    calc(PLAIN, "amplification", 1.5, peak_deflection=0.3, static_deflection=0.2),
    calc(
        PLAIN, "amplification_linear", 2, peak_deflection_linear=0.4, static_deflection_linear=0.2
    ),
    calc(
        PLAIN, "yield_ratio", 5 * (2.05 - _Y) / _I / 20, **PLATED, plate_Fy=20, moment=5, rel=1e-4
    ),
    calc(PLAIN, "face_inset", 0, **CHANNEL, axis="y", compression="bottom"),
]
