"""Roles, symmetry and crossings come from the path, for an outline as for any other section."""

import pytest
from coldspec import ColdspecError
from support import HAT, edition

SHEET = {"units": "us", "thickness": 0.06, "radius": 0.1, "Fy": 50}
STUB, BEAM = {"member": "column", "length": 0}, {"unbraced_length": 0}


def drawn(path, heading, name="aisi-1986", **outline):
    """An edition with the shape `mine`, whose path is given as flats and signed turns in turn."""
    items = [
        {"left" if size > 0 else "right": abs(size)} if position % 2 else {"flat": size}
        for position, size in enumerate(path)
    ]
    strip = {"centre": [0, 0], "heading": heading, "thickness": "t", "radius": "R", "path": items}
    mine = {"given": {"depth": "in", "width": "in"}, "outline": {"strips": [strip]} | outline}
    cases = [{"when": 'shape == "mine"', "value": "my_section"}, {"value": "base"}]
    provisions = {"my_section": mine, "formed_section": {"cases": cases}}
    return edition(name).amend(
        {"inputs": {"shape": {"choices": ["mine"]}}, "provisions": provisions}
    )


def check(spec, **case):
    return spec.check(SHEET | {"shape": "mine"} | case)


@pytest.mark.parametrize("name", ["aisi-1980", "aisi-1986", "s100-16"])
def test_an_outline_that_states_no_roles_and_no_symmetry_is_the_named_shape(name):
    spec = drawn([0.44, -90, 1.68, -90, 5.68, -90, 1.68, -90, 0.44], 90, name)
    named = {"shape": "channel", "depth": 6, "width": 2, "lip": 0.6}
    for member in ({"member": "column", "length": 60}, {"unbraced_length": 60}):
        expected = edition(name).check(SHEET | named | member)["capacity"].value
        assert expected > 0
        assert check(spec, **member)["capacity"].value == pytest.approx(expected)


def test_a_false_symmetry_is_an_error():
    with pytest.raises(ColdspecError, match="says 'symmetry: x'"):
        check(drawn([1.8, 90, 1.8], 45, symmetry="x"), **STUB)


def test_a_true_one_gives_an_angle_no_warping():
    found = check(drawn([1.8, 90, 1.8], 45, symmetry="y"), **STUB)
    assert found["Cw"].value < 1e-4
    # The shear centre is at the corner, a quarter of a leg's diagonal below the centroid.
    assert found["y0"].value == pytest.approx(-1.93 * 2**0.5 / 4, rel=0.04)


def test_a_symmetry_that_depends_on_the_sizes_is_tested_case_by_case():
    spec = drawn(["depth", -90, 4, -90, "width"], 90, symmetry="x")
    assert check(spec, depth=1.5, width=1.5, member="column", length=40).status == "ok"
    with pytest.raises(ColdspecError, match="no such symmetry"):
        check(spec, depth=1.5, width=1.51, member="column", length=40)


SIGMA = [1.7, -90, 1.2, -45, 0.6, 45, 3.5, 45, 0.6, -45, 1.2, -90, 1.7]
SQUARE_SIGMA = [1.7, -90, 1.2, -90, 0.3, 90, 3.5, 90, 0.3, -90, 1.2, -90, 1.7]


@pytest.mark.parametrize("path", [SIGMA, SQUARE_SIGMA, [0.5, -90, *SIGMA, -90, 0.5]])
def test_a_sigma_has_no_rule_and_so_not_five_webs(path):
    beam, stub = (check(drawn(path, 90), **member) for member in (BEAM, STUB))
    assert beam["A"].status == "ok"
    assert {beam["V_shear"].status, beam.status, stub.status} == {"not_covered"}


def test_a_lipped_flange_that_slopes_is_not_taken_for_a_web():
    found = check(drawn([0.2, -90, 2.5, -85, 5, -85, 2.5, -90, 0.2], 90), **BEAM)
    assert "square to the plane of bending" in found["M_bending"].message


def test_a_closed_outline_is_a_tube():
    spec = drawn([2.68, -90, 1.68, -90, 2.68, -90, 1.68, -90], 0, closed=True)
    member = {"member": "column", "length": 50}
    box = edition("aisi-1986").check(SHEET | member | {"shape": "box", "depth": 2, "width": 3})
    assert check(spec, **member)["capacity"].value == pytest.approx(box["capacity"].value)


def typed(*flats):
    return {"shape": "custom", "elements": "; left 90; ".join(f"flat {w}" for w in flats)}


LONG_LIPS = {"depth": 6, "width": 1.5, "lip": 2.5, "lip_angle": 150}
CURL = "arc_left 5.6; radius 1; flat 0.3; left 90; flat 3"


@pytest.mark.parametrize(
    ("case", "names"),
    [
        (SHEET | typed(1, 1.5, 1.4, 1.5, 1), "'flat 1' and 'flat 5'"),
        (SHEET | typed(*[2] * 8), "'flat 1' and 'flat 5'"),
        (SHEET | typed(3, 1, 1, 3), "'flat 1' and 'flat 4'"),
        (SHEET | LONG_LIPS | {"shape": "channel"}, "lip' and 'web'"),
        (SHEET | LONG_LIPS | {"shape": "zee"}, "lip' and 'web'"),
        (HAT | {"lip": 2.2, "lip_angle": 150}, "'lip' and 'web'"),
        (SHEET | {"shape": "custom", "elements": CURL}, "'arc 1' and 'flat 2'"),
    ],
)
def test_a_section_that_runs_through_itself_is_bad_input(case, names):
    with pytest.raises(ColdspecError, match=f"{names} run through each other"):
        edition("aisi-1980").check(case | BEAM)


def test_lips_that_all_but_meet_do_not_cross():
    assert (
        edition("aisi-1980").check(SHEET | typed(0.69, 1.5, 1.4, 1.5, 0.69) | STUB).status == "ok"
    )


def test_a_crossing_spoils_only_its_own_row():
    table = SHEET | BEAM | LONG_LIPS | {"shape": "channel", "lip": [0.7, 2.5]}
    assert list(edition("aisi-1980").batch(table)["status"])[1:] == ["invalid"]
    assert edition("aisi-1980").batch(table)["status"][0] != "invalid"


@pytest.mark.parametrize("name", ["aisi-1980", "aisi-1986", "s100-16"])
def test_a_channel_with_one_lip_has_a_plain_flange_on_a_web(name):
    """So the lip, in tension, leaves the compressed flange as that of a plain channel."""
    plain, one_lip = (
        edition(name).check(SHEET | typed(*flats) | BEAM | {"compression": "bottom"})
        for flats in ((1.5, 6, 1.5), (1.5, 6, 1.5, 0.001))
    )
    assert one_lip["M_bending"].value == pytest.approx(plain["M_bending"].value, rel=0.03)
