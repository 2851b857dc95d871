"""Members that need a clause applied in just the right place, with values worked by hand."""

import pytest
import reference
from support import edition

SPEC = "s100-16"
US, ASD = {"units": "us"}, {"basis": "allowable"}
STUD = US | ASD | {"shape": "channel", "depth": 6, "width": 1.625, "lip": 0.5, "Fy": 50}
STUD |= {"thickness": 0.0566, "radius": 0.0849}
BRACED = {"unbraced_length": 0}
CHANNEL = US | BRACED | {"shape": "channel", "depth": 8, "width": 2.5, "lip": 0.8, "Fy": 50}
CHANNEL |= {"thickness": 0.06, "radius": 0.1, "loading": "midspan"}
HAT = US | ASD | {"shape": "hat", "depth": 4, "width": 3, "flange": 1, "Fy": 33}
HAT |= {"thickness": 0.06, "radius": 0.06, "bearing": 2}
NEAR = HAT | {"loading": "two_points", "span": 60, "load_offset": 6}
WALL = STUD | BRACED | {"loading": "uniform", "span": 120}
WALL |= {"length_x": 120, "length_y": 0, "length_t": 0}
H2, H3 = "utilisation_bending_shear", "utilisation_bending_crippling"


def value(name, case, result, **options):
    return edition(name).check(case, **options)[result].value


def about(expected):
    return pytest.approx(expected, rel=0.003)


def remarks(name, case, heading="notes", **options):
    return " ".join(edition(name).check(case, **options).to_dict()[heading])


@pytest.mark.parametrize(("basis", "load"), [("allowable", 3.070), ("nominal", 6.91)])
def test_interior_crippling_of_an_i_in_1968(basis, load):
    pair = CHANNEL | {"shape": "i", "width": 2, "lip": 0.75, "thickness": 0.075, "radius": 3 / 32}
    pair |= {"Fy": 33, "bearing": 3.5, "span": 96, "basis": basis}
    assert value("aisi-1968", pair, "Pw_interior_one_flange") == about(load)


def second_capacity(name, case):
    return reference.results(name, {k: v for k, v in case.items() if k != "units"})["capacity"]


@pytest.mark.parametrize("name", ["aisi-1980", "aisi-1986"])
def test_close_stiffeners_earn_the_linear_rule(name):
    case = CHANNEL | ASD | {"span": 40, "stiffener_spacing": 8}
    load = 5.34 if name == "aisi-1980" else second_capacity(name, case)
    assert value(name, case, "capacity") == about(load)


@pytest.mark.parametrize("name", ["aisi-1980", "aisi-1986", "automotive-manual"])
def test_distant_stiffeners_do_not(name):
    plain = CHANNEL | {"span": 60}
    far = plain | {"stiffener_spacing": 1000}
    load = second_capacity(name, plain)
    assert value(name, far, "capacity") == about(load)
    assert "too far apart" in remarks(name, far)


@pytest.mark.parametrize(
    ("name", "load"),
    [
        ("aisi-1968", 2.73),  # the end formula
        ("aisi-1980", 4 * 0.06**2 * (132 - 0.31 * 3.88 / 0.06) * (1 + 0.01 * 2 / 0.06)),
    ],
)
def test_a_load_near_a_support(name, load):
    for extrapolate in (False, True):
        assert value(name, NEAR, "P_crippling", extrapolate=extrapolate) == about(load)
    reaction = NEAR | {"reaction": 1}
    assert value(name, reaction, "utilisation_crippling") == about(2 / load)


@pytest.mark.parametrize("name", ["guide-1981", SPEC])
def test_a_load_near_a_support_has_no_value_where_its_formula_is_lacking(name):
    found = edition(name).check(NEAR | {"basis": "nominal"}, extrapolate=True)
    assert found.status == "not_covered"


def test_the_capacity_of_a_wall_stud_allows_for_its_axial_load():
    found = edition(SPEC).check(WALL | {"axial": 4})
    assert found["capacity"].value == about((1 - 4 / 8.578) * 24.23 * (1 - 1.6 * 4 / 57.8) / 15)
    assert found.governing == "P_bending_axial"


@pytest.mark.parametrize("name", ["aisi-1968", "aisi-1980", "aisi-1986", SPEC])
def test_an_axial_load_that_uses_up_the_member_leaves_no_capacity_and_fails(name):
    found = edition(name).check(WALL | {"axial": 12})
    assert (found["capacity"].value, found.verdict) == (0, "fails")


def test_the_guide_gives_no_capacity_under_an_axial_load():
    found = edition("guide-1981").check(WALL | {"basis": "nominal", "lip": 0.6, "axial": 1})
    assert [found[name].status for name in ("capacity", "utilisation")] == ["not_covered"] * 2


def test_past_table_b4_1_the_safety_factor_is_two():
    deep = STUD | BRACED | {"depth": 8, "thickness": 0.0346, "radius": 0.0764, "Fy": 33}
    found = edition(SPEC).check(deep, extrapolate=True)
    assert (found["M_bending"].value, found["V_shear"].value) == about((10.53, 0.379))
    assert "B4.2" in remarks(SPEC, deep, extrapolate=True)


def test_the_factors_of_b4_2_are_never_kinder_than_the_clauses_own():
    strong = HAT | {"Fy": 85}
    nominal, design = (
        value(SPEC, strong | {"basis": basis}, "Pw_end_one_flange", extrapolate=True)
        for basis in ("nominal", "lrfd")
    )
    assert design / nominal == pytest.approx(0.75)


def test_past_table_b4_1_h3_takes_the_safety_factor_of_two():
    case = HAT | {"Fy": 85, "moment": 13, "reaction": 1.9}
    nominal = edition(SPEC).check(case | {"basis": "nominal"}, extrapolate=True)
    ratios = 0.91 * 1.9 / (2 * nominal["Pw_interior_one_flange"].value)
    ratios += 13 / nominal["M_bending"].value
    assert value(SPEC, case, H3, extrapolate=True) == about(ratios / (1.33 / 2))


def test_a_limit_of_another_clause_leaves_the_factors_alone():
    short = STUD | BRACED | {"bearing": 0.5}
    nominal, allowable = (
        value(SPEC, short | {"basis": basis}, "Pw_interior_one_flange", extrapolate=True)
        for basis in ("nominal", "allowable")
    )
    assert nominal / allowable == pytest.approx(1.65)


def test_cold_work_stays_out_of_h2_and_h3():
    case = STUD | BRACED | {"depth": 3.625, "thickness": 0.1017, "radius": 0.1525, "Fy": 33}
    case |= {"Fu": 45, "cold_work": True, "fastened": True, "bearing": 3.5}
    found = edition(SPEC).check(case | {"moment": 16, "shear": 2.1, "reaction": 1.4})
    assert (found[H2].value, found[H3].value) == about((1.154, 1.079))
    assert found["M_bending"].value > 16


def test_the_inelastic_reserve_stays_out_of_h2_and_h3():
    case = HAT | {"depth": 3, "flange": 1.25, "thickness": 0.135, "radius": 0.1875, "Fy": 50}
    case |= {"inelastic_reserve": True, "bearing": 3.5}
    found = edition(SPEC).check(case | {"moment": 38, "shear": 6, "reaction": 6})
    assert (found[H2].value, found[H3].value) == about((1.19, 1.08))
    assert found["M_bending"].value > 38


def test_the_amplifier_reaches_h3():
    case = STUD | {"member": "column", "length_x": 240, "length_y": 0, "length_t": 0}
    case |= {"fastened": True, "axial": 1, "moment": 15, "reaction": 1.3, "bearing": 3.5}
    assert value(SPEC, case, H3) == about(0.999)
    assert value(SPEC, case | {"second_order": True}, H3) == about(0.949)


def test_a_reaction_on_an_end_bearing_acts_with_the_moment():
    case = STUD | BRACED | {"moment": 22, "reaction": 0.6, "end_bearing": 2}
    assert value(SPEC, case, "utilisation") == about(1.14)
    assert "at the end bearing" in remarks(SPEC, case | {"bearing": 3}, "not_checked")


SHEET = US | ASD | {"shape": "hat", "depth": 1.5, "width": 2, "flange": 0.75}
SHEET |= {"thickness": 0.03, "radius": 0.0625}
FULL_HARD = SHEET | {"Fy": "550 MPa", "Fu": "550 MPa"}


def test_a_steel_that_is_not_ductile():
    found = edition(SPEC).check(FULL_HARD)["M_bending"]
    assert (found.status, "A3.1.1" in found.message) == ("outside", True)
    assert value(SPEC, SHEET | {"Fy": 80, "elongation": 5}, "M_bending") == about(3.03)
    for name in ("aisi-1968", "aisi-1980", "aisi-1986"):
        assert "little ductility" in remarks(name, FULL_HARD)


def test_a_box_of_low_ductility_has_a_smaller_radius_of_gyration():
    box = US | {"shape": "box", "depth": 3, "width": 3, "thickness": 0.036, "radius": 0.0625}
    box |= {"member": "column", "length": 72}
    assert value(SPEC, box | {"Fy": 63}, "P_axial") == about(10.70)
    assert value(SPEC, box | {"Fy": 70, "elongation": 5}, "P_axial") == about(9.56)


def test_grade_80_is_told_where_to_go():
    message = edition(SPEC).check(SHEET | {"Fy": 80})["M_bending"].message
    assert all(way in message for way in ("Direct Strength Method", "B4.2", "A3.1.2"))


def test_the_metric_figures_of_g5_are_within_its_limits():
    case = STUD | BRACED | {"fastened": True, "bearing": "19 mm", "depth": "110 mm"}
    for changes, status in [
        ({}, "ok"),
        ({"bearing": "18.9 mm"}, "outside"),
        ({"depth": "109 mm"}, "outside"),
    ]:
        assert edition(SPEC).check(case | changes)["Pw_interior_two_flange"].status == status


@pytest.mark.parametrize(
    ("name", "Fy", "result"),
    [
        *((name, 70, "Pw_end_one_flange") for name in ("aisi-1968", "aisi-1980", "aisi-1986")),
        *((name, 81, "M_bending") for name in ("aisi-1968", "aisi-1980", "aisi-1986")),
    ],
)
def test_a_limit_that_no_edition_sets_says_so(name, Fy, result):
    found = edition(name).check(HAT | {"Fy": Fy})
    assert found[result].message.startswith("coldspec's own limit: Fy = ")
    assert "limit (coldspec's own)" in found.trace()
    assert "lause coldspec" not in found.trace()


def test_show_says_so_too(run):
    shown = run("show", "aisi-1980", "end_crippling_yield_factor").out
    assert "Fy <= 66.5 (coldspec's own)" in " ".join(shown.split())


def test_the_guide_asks_for_a_proportional_limit():
    hat = HAT | {"basis": "nominal"}
    assert "proportional limit" in remarks("guide-1981", hat, "not_checked")
    assert edition("guide-1981").check(hat | {"Fpr": 20}).status == "outside"
