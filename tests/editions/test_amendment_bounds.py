"""Members that lie at the edge of an amendment's source, each with its right answer."""

import pytest
from fibres import plastic_moment
from reference import results
from support import edition

SANTAPUTRA = "aisi-1980+santaputra-1983"
KASSAR, PAN, PARKS = (f"aisi-1986+{name}" for name in ("kassar-1990", "pan-1998", "parks-1985"))


def check(name, case, **options):
    return edition(name).check({"units": "us"} | case, **options)


def hat(depth, width, flange, thickness, radius, **more):
    sizes = {"depth": depth, "width": width, "flange": flange, "thickness": thickness}
    return {"shape": "hat", "radius": radius} | sizes | more


def has_note(result, words, heading="notes"):
    return any(words in note for note in result.to_dict()[heading])


SHEET = {"thickness": 0.06, "radius": 0.1, "bearing": 2}
CHANNEL = SHEET | {"shape": "channel", "depth": 6, "width": 2, "lip": 0.7, "unbraced_length": 0}
BOX = SHEET | {"shape": "box", "depth": 3, "width": 3}
HAT = hat(3, 3, 1.2, **SHEET)
GROSS = {"A", "Ix", "Iy", "J", "Cw", "x0", "y0", "j"}
WEB = {"V_shear", "Pw_interior_one_flange"}
BEAM = WEB | {"M_bending", "Se", "Ie", "capacity"}
DEMANDS = {"basis": "nominal", "axial": 1, "moment": 1, "length": 36}


@pytest.mark.parametrize("Fy", [81, 180])
@pytest.mark.parametrize(
    ("case", "lifted"),
    [
        (HAT, BEAM),
        (HAT | {"lip": 0.5}, BEAM),
        (HAT | {"compression": "bottom"}, WEB),
        (HAT | DEMANDS, WEB),
        (BOX | {"member": "column", "length": 36}, set()),
        (BOX, WEB),
        (CHANNEL, WEB),
        (CHANNEL | {"shape": "i"}, set()),
    ],
)
def test_santaputra_lifts_the_limit_on_fy_only_for_the_reports_checks(case, lifted, Fy):
    found = check(SANTAPUTRA, case | {"Fy": Fy}).to_dict()["results"]
    assert {name for name in found.keys() - GROSS if found[name]["status"] == "ok"} == lifted


def test_santaputra_leaves_two_flange_crippling_as_the_edition_has_it():
    for change in ({"radius": 0.54, "Fy": 50}, {"Fy": 120}):
        assert check(SANTAPUTRA, HAT | change)["Pw_interior_one_flange"].status == "ok"
        ours, theirs = (
            check(name, HAT | change, extrapolate=True)["Pw_interior_two_flange"]
            for name in (SANTAPUTRA, "aisi-1980")
        )
        assert (ours.status, ours.value) == ("extrapolated", pytest.approx(theirs.value))


def test_crippling_is_for_flat_flanges():
    assert has_note(check(SANTAPUTRA, HAT | {"Fy": 50}), "beaded")


@pytest.mark.parametrize(("basis", "share"), [("nominal", 1), ("allowable", 0.6)])
def test_the_reserve_model_may_not_pass_the_fully_plastic_moment(basis, share):
    case = hat(1.5, 1.5, 0.75, 0.075, 0.25, Fy=50, basis=basis)
    assert plastic_moment(case) == pytest.approx(10.02, rel=0.002)
    refused = check(SANTAPUTRA, case)["M_bending"]
    assert (refused.status, "fully plastic" in refused.message) == ("outside", True)
    # With equal flanges the axis is at mid-depth, and Cy is 3.
    model = 50 * 0.075 * 1.425**2 * (1 + 1 / 2 - 1 / 54)
    assert check(SANTAPUTRA, case, extrapolate=True)["M_bending"].value == pytest.approx(
        share * model
    )


STOCKY = hat(2, 1.6, 1.5, 0.075, 0.1, Fy=40)


def test_the_reserve_model_needs_low_shear():
    elastic = results("aisi-1980", STOCKY)["M_bending"]
    demands = {"basis": "nominal", "moment": 14}
    found = check(SANTAPUTRA, STOCKY | demands | {"shear": 6.4})  # 0.5 Fy h t is 5.55 for both webs
    assert found["utilisation"].value == pytest.approx(14 / elastic, rel=1e-3)
    assert found["utilisation"].value == pytest.approx(1.12, abs=0.005)
    sharp = STOCKY | {"radius": 0.01}
    elastic = results("aisi-1980", sharp)["M_bending"]
    assert check(SANTAPUTRA, sharp | demands | {"shear": 5.5})["M_bending"].value > 1.2 * elastic
    assert has_note(check(SANTAPUTRA, sharp), "limit on shear", "not_checked")
    # A small shear that is stated does not hide the loading's own.
    for stated in ({}, {"shear": 0.1, "basis": "nominal"}):
        short = check(SANTAPUTRA, sharp | {"loading": "uniform", "span": 10} | stated)
        assert short["M_bending"].value == pytest.approx(elastic, rel=1e-3)


def test_shear_lag_cuts_both_flanges_of_the_reserve_model():
    """Subroutine MU2, where the span is 12.41 and 6.32 times the flanges' projections."""
    bc, bt, d = (
        1.525 * (0.78 + 0.02 * (9 / 0.725 - 12)),
        2.925 * (0.55 + 0.06 * (9 / 1.425 - 6)),
        1.925,
    )
    yc = (bt - bc + 2 * d) / 4
    yp, yt = yc / 3, d - yc
    webs = sum(2 * (y - yp) * (yp + (y - yp) / 2) for y in (yc, yt)) + 4 / 3 * yp**2
    found = check(SANTAPUTRA, STOCKY | {"loading": "midspan", "span": 9})["M_bending"].value
    assert found == pytest.approx(40 * 0.075 * (bc * yc + webs + bt * yt))
    assert found == pytest.approx(13.5, abs=0.05)


def test_the_reserve_model_never_falls_below_first_yield():
    case = hat(2, 3.2, 2.2, 0.072, 0.15, lip=1.1, Fy=39)
    found = check(SANTAPUTRA, case)
    assert found["M_bending"].value == pytest.approx(18.91, abs=0.005)
    assert not has_note(found, "overstates")


@pytest.mark.parametrize("more", [{}, {"axial": 0}, {"axial": 0.5}, {"member": "column"}])
def test_at_a_strain_rate_bending_takes_the_gain_in_tension(more):
    box = {"shape": "box", "depth": 3, "width": 2, "thickness": 0.08, "radius": 0.1}
    given = {"steel": "25AK", "Fy": 25, "strain_rate": 1, "length": 0, "basis": "nominal"}
    found = check(KASSAR, box | given | {"moment": 30} | more)
    static = results("aisi-1986", box | {"Fy": 25 * 35.13 / 24.60})
    assert found["M_bending"].value == pytest.approx(static["M_bending"], rel=1e-3)
    assert found["M_bending"].value == pytest.approx(22.48, abs=0.005)
    if more:
        assert found["P_axial"].value == pytest.approx(static["A"] * 25 * 38.14 / 21.66, rel=1e-3)


def test_at_a_strain_rate_a_plate_of_the_hats_steel_is_no_weaker_in_a_beam_column():
    case = hat(2, 2, 0.8, 0.08, 0.1, plate_width=3.44, plate_thickness=0.08, Fy=25)
    case |= {"steel": "25AK", "strain_rate": 1, "length": 0, "axial": 1, "basis": "nominal"}
    stated, left_out = (check(KASSAR, case | plate) for plate in ({"plate_Fy": 25}, {}))
    assert stated["P_axial"].value == pytest.approx(left_out["P_axial"].value)


def test_a_hybrid_may_not_pass_the_fully_plastic_moment_of_its_effective_section():
    sizes = hat(1, 6, 0.5, 0.074, 0.156, plate_thickness=0.078, compression="bottom")
    case = sizes | {"plate_width": 6.85, "steel": "50SK", "plate_steel": "25AK"}
    slenderness = 0.526 * 6.35 / 0.078 * (21.63 / 29500) ** 0.5
    kept = 0.5 + 6.35 * (1 - 0.22 / slenderness) / slenderness
    bound = plastic_moment(
        sizes | {"plate_width": 6.85, "Fy": 53.3, "plate_Fy": 21.63 * kept / 6.85}
    )
    found = edition(PAN).calc("hybrid_plastic_moment", {"units": "us"} | case)
    assert found["hybrid_plastic_moment"].value == pytest.approx(bound, rel=0.002)
    refused = check(PAN, case)["M_bending"]
    assert (refused.status, "fully plastic" in refused.message) == ("outside", True)
    assert check(PAN, case, extrapolate=True)["M_bending"].value > 1.05 * bound


@pytest.mark.parametrize("more", [{}, {"Fy": 30}])
def test_a_hybrid_has_no_inelastic_reserve(more):
    case = hat(2, 2.5, 0.8, 0.074, 0.156, plate_width=3.95, plate_thickness=0.078)
    case |= {"steel": "25AK", "plate_steel": "50SK", "inelastic_reserve": True}
    found = check(PAN, case | more)
    assert found["M_bending"].value == pytest.approx(12.17, abs=0.005)
    assert has_note(found, "reserve is not used")


CURVED_I = {"shape": "curved_i", "member": "column", "thickness": 0.04, "web_depth": 3.7}
CURVED_I |= {"arc": 2.4, "arc_radius": 1.2, "Fy": 50}


@pytest.mark.parametrize(
    ("area", "is_doubted"), [(6.8, True), (0.77, True), (0.7, False), (0.6, True)]
)
def test_an_area_far_from_the_0_68_of_its_sizes_is_questioned(area, is_doubted):
    assert has_note(check(PARKS, CURVED_I | {"area": area}), "Check area") == is_doubted


def test_the_screws_of_a_curved_i_are_not_checked():
    assert has_note(check(PARKS, CURVED_I), "screws", "not_checked")


@pytest.mark.parametrize(("flange", "width", "is_above"), [(0.6, 3, True), (3, 6, False)])
def test_a_buckling_moment_above_first_yield_is_pointed_out(flange, width, is_above):
    found = check("automotive-manual", hat(3, width, flange, 0.075, 0.1, Fy=40))
    assert (found["M_local"].value > found["M_yield"].value) == is_above
    assert has_note(found, "above M_yield") == is_above
