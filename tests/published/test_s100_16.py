"""Values from the SFIA Technical Guide and the AISI Design Manual of 2017, quoted second-hand."""

from statistics import median

import pytest
from support import edition

SPEC = "s100-16"
CRIPPLING = ["end_one_flange", "interior_one_flange", "end_two_flange", "interior_two_flange"]
# SFIA's design thickness and inside radius for each gauge, and its lip for each flange.
GAUGES = {
    30: (0.0312, 0.0781),
    33: (0.0346, 0.0764),
    43: (0.0451, 0.0712),
    54: (0.0566, 0.0849),
    68: (0.0713, 0.1069),
    97: (0.1017, 0.1525),
    118: (0.1242, 0.1863),
}
LIPS = {1.25: 0.188, 1.375: 0.375, 1.625: 0.5, 2: 0.625, 2.5: 0.625, 3: 0.625, 3.5: 1}
TENSILE = {33: 45, 50: 65}
BRACED = {"units": "us", "shape": "channel", "unbraced_length": 0}


def sfia(name, Fy):
    """The case of a stud such as 600S162-54, or of a track such as 600T125-54."""
    size, gauge = name.split("-")
    t, R = GAUGES[int(gauge)]
    depth, width = (round(int(part) * 0.08) / 8 for part in (size[:-4], size[-3:]))
    # A track fits over its stud, so its named depth is an inside one.
    sizes = {"depth": depth, "lip": LIPS[width]} if "S" in name else {"depth": depth + 2 * t + R}
    sizes |= {"width": width, "thickness": t, "radius": R}
    return BRACED | sizes | {"Fy": Fy, "basis": "allowable"}


def assert_printed(case, *, extrapolate=False, **printed):
    result = edition(SPEC).check(case, extrapolate=extrapolate)
    assert {name: result[name].value for name in printed} == pytest.approx(printed, rel=0.005)
    return result


def crippling(*loads):
    return {f"Pw_{name}": load for name, load in zip(CRIPPLING, loads, strict=False)}


def calculated(provision, case):
    return edition(SPEC).calc(provision, case)[provision].value


def test_the_stud_600s162_54():
    case = sfia("600S162-54", 50) | {"bearing": 3.5, "fastened": True}
    loads = crippling(0.909, 1.713, 0.623, 1.802)
    assert assert_printed(case, A=0.556, Ix=2.861, V_shear=2.822, **loads).evidence == "confirmed"


def test_design_manual_example_ii_1a():
    sizes = {"depth": 9, "width": 2.5, "lip": 0.773, "thickness": 0.070, "radius": 0.1875}
    case = BRACED | sizes | {"Fy": 55, "bearing": 5, "fastened": True}
    assert_printed(case, V_shear=5.76, **crippling(2.56, 4.24))


def test_design_manual_example_ii_5():
    stress = calculated("beam_distortional_stress", sfia("800S200-54", 50))
    assert stress == pytest.approx(46.5, rel=0.005)


def test_design_manual_example_iii_3():
    assert calculated("column_half_wave", sfia("362S162-54", 50)) == pytest.approx(13.3, rel=0.005)


def test_the_cold_worked_yield_strength_that_sfia_implies():
    case = sfia("600S162-54", 33) | {"Fu": 45, "cold_work": True}
    allowed = case | {"is_compact_in_bending": True}
    assert calculated("bending_Fy", allowed) == pytest.approx(37.08, rel=0.005)
    # SFIA takes it whatever distortional buckling does to this stud; A3.3.2 does not.
    assert calculated("bending_Fy", case) == 33


# Name, Fy, then Sxe (in^3), Ma (kip*in) and Va (lb). Ma has cold work wherever it is allowed.
TRACKS = """
    362T200-33 33 0.191 3.76 1024      400T125-30 33 0.177 3.49 689
    400T125-97 33 0.769 17.36 4842     550T125-97 33 1.190 26.88 6730
    400T150-54 33 0.400 7.90 2740      400T200-68 50 0.550 16.47 5205
    550T125-33 33 0.270 5.33 680       550T150-54 50 0.595 17.83 2980
    550T200-97 50 1.395 41.76 10197    600T125-43 33 0.462 9.12 1377
    600T125-54 50 0.593 17.76 2728     600T150-30 33 0.254 5.01 456
    600T150-97 50 1.447 43.33 10888    600T200-33 33 0.334 6.59 622
    800T125-43 33 0.641 12.66 1030     800T150-68 50 1.257 37.63 4086
    800T200-54 50 0.873 26.12 2039     1000T125-54 50 1.056 31.62 1627
    1000T200-97 50 3.086 92.39 9505    1200T125-68 50 1.935 57.95 2712
"""


def rows(table, columns):
    cells = table.split()
    return [
        (cells[i], *map(float, cells[i + 1 : i + columns])) for i in range(0, len(cells), columns)
    ]


@pytest.mark.parametrize(("name", "Fy", "Se", "M", "V"), rows(TRACKS, 5))
def test_sfia_tracks(name, Fy, Se, M, V):
    case = sfia(name, Fy) | {"Fu": TENSILE[Fy], "cold_work": True}
    assert_printed(case, Se=Se, M_bending=M, V_shear=V / 1000)


# Name, Fy, then Cw (in^6), Lu (in) and Mad (kip*in).
STUDS = """
    600S137-33 33 0.500 33.5 7.76      600S162-33 33 0.861 41.1 9.09
    600S162-54 50 1.337 33.0 23.02     600S200-54 50 2.493 41.6 26.31
    600S250-68 50 5.145 50.4 37.61     600S300-54 50 6.452 59.1 28.67
    600S350-68 50 15.968 74.4 48.26    800S137-43 33 1.214 32.2 14.99
    800S162-54 50 2.539 32.1 31.31     800S200-54 50 4.663 40.7 36.01
    1000S162-54 50 4.198 31.3 38.68    1000S300-68 50 24.551 57.8 68.23
    1200S200-68 50 14.176 38.7 73.93
"""


@pytest.mark.parametrize(("name", "Fy", "Cw", "Lu", "_"), rows(STUDS, 5))
def test_lateral_buckling_sets_in_at_the_length_that_sfia_prints(name, Fy, Cw, Lu, _):
    # SFIA's Cw has square corners, so it is given.
    case = sfia(name, Fy) | {"Cw": f"{Cw} in^6", "unbraced_length": Lu}
    assert calculated("elastic_lateral_stress", case) == pytest.approx(2.78 * Fy, rel=0.005)


def test_distortional_moments_lie_a_little_above_those_of_punched_studs():
    ratios = [
        edition(SPEC).check(sfia(name, Fy))["M_distortional"].value / M
        for name, Fy, _, _, M in rows(STUDS, 5)
    ]
    assert min(ratios) > 1
    assert median(ratios) == pytest.approx(1.04, rel=0.005)


# Name, Fy and bearing (in), then the four allowable loads on one web (lb).
SINGLE_WEBS = """
    350S162-30 33 1 135 259 103 306        350S162-33 33 3.5 260 445 175 484
    350S162-54 50 4 1016 1825 794 2059     362S162-43 33 6 526 898 360 943
    362S162-97 50 3.5 2659 5036 2501 6313  400S162-33 33 4 269 460 170 483
"""
BACK_TO_BACK = """
    1400S200-97 50 1 3977 6377 2406 5203     1400S200-118 50 4 8186 11499 4523 9781
    1600S200-97 50 3.5 5592 7795 2653 5738   1600S200-118 50 6 9309 12483 4592 9932
"""


@pytest.mark.parametrize("row", rows(SINGLE_WEBS, 7))
def test_sfia_crippling_of_fastened_studs(row):
    name, Fy, bearing, *pounds = row
    case = sfia(name, Fy) | {"bearing": bearing, "fastened": True}
    result = assert_printed(case, extrapolate=True, **crippling(*(lb / 1000 for lb in pounds)))
    # SFIA prints the last load for studs under the 4.5 in that Table G5-2 asks for.
    assert [result[f"Pw_{name}"].status for name in CRIPPLING] == ["ok"] * 3 + ["extrapolated"]


@pytest.mark.parametrize("row", rows(BACK_TO_BACK, 7))
def test_sfia_crippling_of_studs_back_to_back(row):
    name, Fy, bearing, *pounds = row
    case = sfia(name, Fy) | {"shape": "i", "bearing": bearing}
    assert_printed(case, **crippling(*(lb / 1000 for lb in pounds)))
