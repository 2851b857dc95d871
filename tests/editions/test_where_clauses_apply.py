"""Members that a clause could be misapplied to, each with a value that was worked apart."""

import math

import pytest
from coldspec import ColdspecError
from support import EDITIONS, edition

SPECIFICATIONS = ["aisi-1968", "aisi-1980", "aisi-1986", "s100-16"]


def member(shape, depth, width, thickness, radius, **more):
    sizes = {"depth": depth, "width": width, "thickness": thickness, "radius": radius}
    return {"units": "us", "shape": shape, "Fy": 50} | sizes | more


def custom(elements, thickness, radius, **more):
    return member("custom", None, None, thickness, radius, elements=elements, **more)


def column(length):
    return {"member": "column", "length": length}


HAT = member("hat", 3, 3, 0.06, 0.125, flange=1, compression="bottom")
SMALL_BRIMS = member("hat", 3, 3, 0.06, 0.094, flange=0.4) | column(0)
WIDE_HAT = member("hat", 3, 4, 0.06, 0.09375)
TIPS = {"axis": "y", "compression": "bottom"}
LIPS_COMPRESSED = member("channel", 3, 2, 0.048, 0.09, lip=0.6, unbraced_length=120) | TIPS
STUD = member("channel", 6, 1.625, 0.0566, 0.0849, lip=0.5)
SMALL_LIP = member("channel", 6, 1.625, 0.06, 3 / 32, lip=0.4, basis="allowable")
NEEDS_NO_LIP = member("channel", 4, 1.625, 0.105, 3 / 16, lip=0.5, basis="allowable", Fy=33)
OWN_RADII = "heading 180; flat 1.2; right 90; radius {0}; flat 5.2; right 90; radius {0}; flat 1.2"
OWN_BENDS = custom(OWN_RADII.format(0.3), 0.06, 0.06, bearing=2, unbraced_length=0)
DEEP = member("i", 8, 2.5, 0.105, 3 / 16, lip=0.8, lateral_formula="general")
TWISTS = member("i", 8, 2, 0.06, 0.1, lip=0.7, length_x=240, length_y=60, length_t=240)
TWISTS |= {"member": "column", "axial": 0.5, "moment": 120, "basis": "nominal"}
BRACED = {"unbraced_length": 0}
ALL_BEND = STUD | BRACED | {"lip": 0.1415, "basis": "allowable"}
SHORT_ZEE = member("zee", 8, 2.5, 0.105, 0.1875, lip=0.9, Fy=55, loading="midspan", span=60)

VALUES = [
    ("s100-16", HAT | {"unbraced_length": 120}, "M_bending", 4.11),
    ("aisi-1986", HAT | {"unbraced_length": 120}, "M_bending", 4.11),
    ("s100-16", WIDE_HAT | {"flange": 0.4} | column(48), "P_axial", 12.6),
    ("s100-16", WIDE_HAT | {"flange": 0.75} | column(24), "P_axial", 20.35),
    ("aisi-1986", SMALL_BRIMS, "P_axial", 17.8),
    ("s100-16", SHORT_ZEE | {"unbraced_length": 60}, "M_bending", 164.0),
    (
        "s100-16",
        member("channel", 6.25, 2, 0.0713, 0.1069, Fy=33) | TIPS | BRACED,
        "capacity",
        2.98,
    ),
    ("aisi-1980", OWN_BENDS, "Pw_interior_one_flange", 2.12),
    ("aisi-1980", OWN_BENDS | {"radius": None}, "Pw_end_one_flange", 0.572),
    ("aisi-1986", member("channel", 4, 2, 0.06, 0.094, lip=0.155) | column(24), "P_axial", 6.72),
    ("aisi-1986", LIPS_COMPRESSED, "M_bending", 2.88),
    ("aisi-1980", member("channel", 2, 1.6, 0.06, 0.06, Fy=20) | column(0), "P_axial", 6.00),
    ("aisi-1980", member("box", 3, 3, 0.08, 0.1, E=27000) | column(180), "P_axial", 10.58),
    ("aisi-1986", DEEP | {"unbraced_length": 96}, "M_bending", 276.3),
    ("aisi-1986", DEEP | {"shape": "zee", "unbraced_length": 60}, "M_bending", 138.9),
    ("s100-16", TWISTS, "M_bending", 105.0),
    ("aisi-1980", SMALL_LIP | column(60), "P_axial", 4.85),
    ("aisi-1980", NEEDS_NO_LIP | column(60), "P_axial", 9.23),
    ("aisi-1980", NEEDS_NO_LIP | BRACED, "M_bending", 18.19),
    ("aisi-1986", ALL_BEND, "M_bending", 20.93),
    ("s100-16", ALL_BEND, "M_bending", 17.27),
]


@pytest.mark.parametrize(("name", "case", "result", "expected"), VALUES)
def test_value(name, case, result, expected):
    assert edition(name).check(case)[result].value == pytest.approx(expected, rel=0.003)


@pytest.mark.parametrize("name", ["aisi-1968", "aisi-1980"])
def test_the_sides_of_a_hat_with_small_brims_are_free_edges(name):
    side, brim, bend = 3 - 2 * 0.154, 0.4 - 0.154, math.pi / 2 * 0.124
    area, stress = 0.06 * (3 * side + 2 * brim + 4 * bend), (19.8 - 0.28 * side / 0.06) / 0.6
    assert edition(name).check(SMALL_BRIMS)["P_axial"].value == pytest.approx(area * stress)


def test_a_longer_length_in_twist_takes_case_b_of_1986():
    found = edition("aisi-1986").check(TWISTS)
    # The elastic r0 A sqrt(sey st) is 105.6, which the inelastic curve lowers a little.
    assert 0.95 * 105.6 < found["M_bending"].value < 105.6
    assert found.verdict == "fails"


@pytest.mark.parametrize("name", ["aisi-1968", "aisi-1980"])
def test_before_1986_the_longer_length_counts(name):
    both = edition(name).check(TWISTS | {"length_y": None, "unbraced_length": 240, "length": 60})
    assert edition(name).check(TWISTS)["M_bending"].value == pytest.approx(both["M_bending"].value)


def test_a_beam_with_axial_load_takes_its_lengths():
    case = HAT | {"length": 100, "axial": 0.2, "moment": 5, "basis": "nominal"}
    found = edition("aisi-1986").check(case)
    assert found["M_bending"].value == pytest.approx(5.35, rel=0.002)
    assert found["utilisation"].value == pytest.approx(1.00, abs=0.005)


LOPSIDED = "heading 0; flat 0.85; left 90; flat 2.63; right 90; flat 2.63; right 90; flat 2.63; "
LOPSIDED = custom(LOPSIDED + "left 90; flat 0.815", 0.06, 0.125, compression="bottom")
ANGLE = custom("heading 180; flat 2; left 90; flat 2", 0.105, 0.125)
EQUAL_ANGLE = custom("heading 315; flat 40; left 90; flat 40", 4, 6, units="si", Fy=250)
WHOLE_SPAN = {"loading": "uniform", "span": 120, "unbraced_length": 120, "end_moment_ratio": 1}
IN_PLANE = HAT | {"compression": "top", "length_x": 100}

NO_VALUE = [
    *((name, LOPSIDED | {"unbraced_length": 120}, "lateral buckling") for name in SPECIFICATIONS),
    *((name, ANGLE | {"unbraced_length": 120}, "lateral buckling") for name in SPECIFICATIONS),
    *((name, STUD | WHOLE_SPAN, "no end moments") for name in SPECIFICATIONS),
    *((name, SMALL_BRIMS | {"lip": 0.16}, "too small to stiffen") for name in SPECIFICATIONS),
    *((name, IN_PLANE, "'length_x' is given") for name in EDITIONS),
    *((name, STUD | BRACED | {"length": 100}, "longer than unbraced") for name in SPECIFICATIONS),
    ("aisi-1986", STUD | column(0) | {"unbraced_length": 60}, "unbraced_length is longer"),
    ("aisi-1968", HAT | {"unbraced_length": 120}, "known only for an I"),
    ("aisi-1980", LIPS_COMPRESSED, "known only for an I"),
    ("s100-16", WIDE_HAT | {"flange": 0.4, "thickness": 0.036} | column(48), "exceeds 60"),
    ("aisi-1986", EQUAL_ANGLE | column(1000), "an angle must"),
    ("s100-16", EQUAL_ANGLE | column(1000), "an angle may"),
    ("aisi-1986", member("box", 1, 1, 0.06, 0.06) | column(120), "exceeds 300"),
]


@pytest.mark.parametrize(("name", "case", "reason"), NO_VALUE)
def test_no_value_and_a_true_reason(name, case, reason):
    capacity = edition(name).check(case)["capacity"]
    assert capacity.value is None
    assert reason in capacity.message


def test_an_equal_angle_is_symmetric():
    # By hand, KL/r = 107.5 and Fe = 173.7 MPa, on the parabola that 1980 shares with 1986.
    found = edition("aisi-1980").check(EQUAL_ANGLE | column(1000))
    assert found["P_axial"].value == pytest.approx(59.3, rel=0.002)


def test_bends_of_their_own_radius_meet_the_limit_of_crippling():
    found = edition("aisi-1980").check(OWN_BENDS | {"elements": OWN_RADII.format(0.6)})
    assert "R/t = 10 exceeds 6" in found["Pw_interior_one_flange"].message


def test_a_slenderness_over_200_gets_a_note_in_1986():
    found = edition("aisi-1986").check(member("box", 1, 1, 0.06, 0.06) | column(90))
    assert found.status == "ok"
    assert any("over 200" in note for note in found.to_dict()["notes"])


def test_shear_lag_and_local_buckling_act_on_one_section_from_1986():
    case = member("box", 4, 8, 0.06, 0.1, loading="midspan", span=40)
    old, new = (edition(name).check(case)["M_bending"].value for name in ("aisi-1980", "aisi-1986"))
    # One section gives 51.8 with the widths of 1980, which differ from those of 1986 by 0.3%.
    assert (old, new) == pytest.approx((53.7, 51.8), rel=0.005)


PLATED = HAT | {"plate_width": 4.9, "plate_thickness": 0.06}
UNCHECKED = [
    (HAT, "Lateral buckling"),
    (HAT | {"compression": "top"}, "Lateral buckling"),
    (HAT, "Distortional buckling"),
    (HAT, "Deflection"),
    (HAT, "Shear"),
    (HAT, "Web crippling"),
    (PLATED, "fasteners or welds of the plate"),
    (PLATED | column(40), "fasteners or welds of the plate"),
    (STUD | BRACED | {"shape": "i"}, "fasteners or welds between"),
    (STUD | column(0) | {"shape": "i"}, "fasteners or welds between"),
]


@pytest.mark.parametrize("name", EDITIONS)
def test_what_is_not_checked_is_listed(name):
    for case, mode in UNCHECKED:
        assert any(mode in line for line in edition(name).check(case).not_checked), mode


def test_what_is_checked_or_cannot_occur_is_not():
    beam = {"loading": "midspan", "span": 60, "bearing": 2, "end_bearing": 2, "unbraced_length": 30}
    assert [line[:10] for line in edition("s100-16").check(STUD | beam).not_checked] == [
        "Deflection"
    ]
    wide_box = member("box", 2, 4, 0.06, 0.1)
    assert "Lateral" not in " ".join(edition("aisi-1986").check(wide_box).not_checked)


def test_a_lip_shorter_than_its_bend_is_still_bad_input():
    with pytest.raises(ColdspecError, match="shorter than its own bend"):
        edition("aisi-1986").check(ALL_BEND | {"lip": 0.14})
