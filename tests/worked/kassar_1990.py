"""Strengths at a strain rate (Kassar and Yu, 1990), and the steels of Pan and Yu (1998)."""

from math import log10, pi

from branches import calc, member

KASSAR, MANUAL = "aisi-1986+kassar-1990", "automotive-manual+kassar-1990"
MILD = 1 + (0.01 / 40.4) ** 0.2  # mild steel's gain at 0.01 per second

# Tables 2.1 and 2.2 at 0.01 per second, then the values that the report computes with at 0.001.
MEASURED = {
    ("coupon_Fy_tension", 0.01): (27.86, 56.83),
    ("coupon_Fy_compression", 0.01): (24.77, 55.91),
    ("coupon_Fpr", 0.01): (19.55, 42.46),
    ("coupon_Fu", 0.01): (44.44, 68.98),
    ("smoothed_Fy_tension", 0.001): (26.18, 55.88),
    ("smoothed_Fy_compression", 0.001): (23.17, 54.61),
    ("smoothed_Fpr", 0.001): (17.73, 42.23),
    ("smoothed_proportional_strain", 0.001): (0.078 / 100, 0.154 / 100),
    ("smoothed_yield_strain", 0.001): (0.247 / 100, 0.228 / 100),
}
WORKED = [
    calc(KASSAR, name, value, steel=steel, strain_rate=rate)
    for (name, rate), values in MEASURED.items()
    for steel, value in zip(("25AK", "50SK"), values, strict=True)
]


def at(name, expected, edition=KASSAR, **given):
    return calc(edition, name, expected, **{"strain_rate": 0.01} | given)


def plate(expected, **given):
    return at("plate_yield", expected, **{"steel": "50SK", "plate_Fy": 30} | given)


def corner_gain(Fu, Fy):
    """Of a bend with R/t = 1."""
    return 3.69 * Fu / Fy - 0.819 * (Fu / Fy) ** 2 - 1.79


# A stocky tube is fully effective, and every bend has R/t = 1.
TUBE = {"shape": "box", "depth": 2, "width": 2, "thickness": 0.08, "radius": 0.08}
BEND = pi / 2 * 0.12
AREA = 0.08 * 4 * (1.68 + BEND)
COLD = TUBE | {"cold_work": True, "strain_rate": 0.01}
SHARE = BEND / (1.68 + BEND)
FLANGE_SHARE = 2 * BEND / (1.68 + 2 * BEND)
PLATED = {"plate_width": 5, "plate_thickness": 0.05, "steel": "50SK"}
OWN = {"cowper_symonds_D": 100, "cowper_symonds_p": 4}

WORKED += [
    at("sheet_Fy", 27.86, steel="25AK"),
    at("sheet_Fy", 24.77, steel="25AK", member="column"),
    at("sheet_Fy", 27.86 + (31.72 - 27.86) * log10(5), steel="25AK", strain_rate=0.05),
    at("bending_Fy", 27.86, steel="25AK", axial=1),
    at("axial_Fy", 24.77, steel="25AK", axial=1),
    at("sheet_Fy", 60.73, steel="50SK", strain_rate=1),
    at("sheet_Fy", 50 * 56.83 / 54.97, steel="50SK", Fy=50),
    at("sheet_Fy", "outside", steel="50SK", strain_rate=1.1),
    at("sheet_Fy", "outside", steel="50SK", strain_rate=9e-5),
    at("sheet_Fy", 60.73, steel="50SK", strain_rate=10, extrapolate=True),
    at("sheet_Fy", 33 * MILD, steel="mild", Fy=33),
    at("sheet_Fy", 2 * 33, steel="mild", Fy=33, strain_rate=40.4),
    at("sheet_Fy", 1.1 * 50, steel="50SK", Fy=50, **OWN),
    at("sheet_Fy", "invalid", Fy=33),
    at("sheet_Fy", "invalid", Fy=33, steel="35XF"),
    calc(KASSAR, "sheet_Fy", 24.60, steel="25AK"),
    at("sheet_Fy", 33, Fy=33, strain_rate=0),
    at("Fy_dynamic", 30 * MILD, steel="mild", Fy=33, flange_Fy=30),
    plate(30 * 56.83 / 54.97),
    plate(30 * 1.1, plate_steel="50SK", **OWN),
    plate(30 * 27.86 / 24.60, plate_steel="25AK", **OWN),
    plate(30 * MILD, plate_steel="mild"),
    plate(30, plate_steel="35XF"),
    plate(27.86, plate_steel="25AK", plate_Fy=None),
    plate(56.83, plate_Fy=None, flange_Fy=60, web_Fy=65),
    plate("invalid", plate_steel="35XF", plate_Fy=None),
    at("has_weaker_plate", True, plate_steel="25AK", **PLATED),
    at("has_weaker_plate", False, plate_Fy=60, Fy=50, **PLATED),
    at("sheet_Fpr", 19.55, steel="25AK", Fy=27.86),
    at("sheet_Fpr", 40 * 42.46 / 41.98, steel="50SK", Fy=55, Fpr=40),
    at("sheet_Fpr", 25, steel="mild", Fy=40, Fpr=25),
    at("curved_Fpr", 19.55, KASSAR + "+parks-1985", steel="25AK", Fy=27.86, modulus="tangent"),
    *(
        member(
            MANUAL,
            TUBE | {"member": "column", "length": 0, "steel": "25AK", "strain_rate": 0.01} | bent,
            P_axial=AREA * 24.77,
            P_local=AREA * (24.77 - 19.55 * 5.22 / (4 * pi**2 * 29500 / (10.92 * 21**2))),
        )
        for bent in ({}, {"moment": 1, "basis": "nominal"})
    ),
    member(
        KASSAR,
        COLD | {"member": "column", "length": 0, "steel": "25AK"},
        capacity=AREA * 24.77 * (1 + SHARE * (corner_gain(44.44, 24.77) - 1)),
    ),
    member(
        KASSAR,
        COLD | {"member": "column", "length": 0, "steel": "mild", "Fy": 30, "Fu": 52},
        capacity=AREA * 30 * MILD * (1 + SHARE * (corner_gain(52, 30 * MILD) - 1)),
    ),
    calc(
        KASSAR,
        "bending_Fy",
        27.86 * (1 + FLANGE_SHARE * (corner_gain(45 * 44.44 / 42.76, 27.86) - 1)),
        **COLD | {"steel": "25AK", "Fu": 45},
    ),
    calc(
        KASSAR,
        "bending_Fy",
        30 * MILD * (1 + FLANGE_SHARE * (corner_gain(52, 30 * MILD) - 1)),
        **COLD | {"steel": "mild", "Fy": 30, "Fu": 52},
    ),
    # Eqs 2.33 to 2.38.
    calc(KASSAR, "dynamic_moment_gain", 1 + 10 / 11, steel="mild", curvature_rate=40.4, H=2),
    calc(KASSAR, "dynamic_moment_gain", "outside", steel="mild", curvature_rate=1, H=0),
    calc(KASSAR, "hardening_gain", 1 + 295 * 0.02 / 40, strain=0.02, slope_ratio=100, Fy=40),
    calc(KASSAR, "hardening_gain", "outside", strain=0.02, slope_ratio=0.01, Fy=40),
    at("dynamic_hardening_gain", 1.1 * 1.1475, strain=0.02, slope_ratio=100, Fy=40, **OWN),
    calc(KASSAR, "crushing_force_ratio", 2, V1="16 m/s", V2="1000 mm/s", n=4),
    calc(KASSAR, "crushing_force_ratio", "outside", V1="16 m/s", V2="1 m/s", n=-4),
    at("power_law_gain", 10**0.1, reference_rate=1e-4, n=20),
    at("power_law_gain", "outside", reference_rate=1e-4, n=-20),
    calc(KASSAR, "crushing_gain", 1 + 0.1 * 3, V="9 m/s", alpha=0.1, beta=0.5),
    calc(KASSAR, "crushing_gain", "outside", V="-9 m/s", alpha=0.1, beta=2),
]
