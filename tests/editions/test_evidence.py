"""Clauses and grades, as the sources of each rule warrant them."""

import pytest
from support import EXAMPLE, HAT, edition

MANUAL = "automotive-manual"


def steps(name, case):
    return {step["name"]: step for step in edition(name).check(case).to_dict()["steps"]}


@pytest.mark.parametrize(
    ("name", "provision", "clause", "grade"),
    [
        ("aisi-1968", "crippling_yield_factor", "3.5", "relative"),
        ("aisi-1968", "crippling_interaction_limit", "Addendum 2", "confirmed"),
        ("aisi-1980", "crippling_yield_factor", "3.5.1", "confirmed"),
        ("aisi-1980", "crippling_end_two_flange", "3.5.1", "relative"),
        ("guide-1981", "crippling_yield_factor", "3.4.7", "confirmed"),
        ("aisi-1986", "crippling_yield_factor", "C3.4", "relative"),
        ("aisi-1986", "effective_width", "B2.1", "confirmed"),
        ("aisi-1986", "web_first_part", "B2.3", "confirmed"),
        ("aisi-1986", "web_buckling_coefficient", "B2.3", "relative"),
        ("aisi-1986", "h", "B1.2", "relative"),
        ("aisi-1986", "web_shear", "C3.2", "relative"),
        (MANUAL, "stiffened_effective_width", "3.1.2.1(a)", "confirmed"),
        (MANUAL, "web_first_part", "B2.3", "relative"),
    ],
)
def test_clause_and_grade(name, provision, clause, grade):
    step = steps(name, HAT)[provision]
    assert (step["clause"], step["evidence"]) == (clause, grade)


ALLOWABLE = {"basis": "allowable"}
WIDE = HAT | {"width": 8, "overall_width": 11}
PLAIN = {"units": "us", "shape": "channel", "depth": 4, "width": 2, "thickness": 0.06}
PLAIN |= {"radius": 0.1, "unbraced_length": 0, "Fy": 50, "basis": "nominal"}


@pytest.mark.parametrize(
    ("name", "case", "provision", "grade"),
    [
        ("aisi-1968", WIDE, "stiffened_effective_width", "confirmed"),
        ("aisi-1968", WIDE | ALLOWABLE, "working_effective_width", "confirmed"),
        ("aisi-1980", WIDE | ALLOWABLE, "working_effective_width", "relative"),
        ("aisi-1980", PLAIN | ALLOWABLE, "unstiffened_working_stress", "relative"),
        ("aisi-1980", PLAIN | ALLOWABLE, "web_shear_buckling_stress", "recalled"),
        ("aisi-1986", PLAIN, "unstiffened_effective_width", "confirmed"),
        (MANUAL, PLAIN, "unstiffened_effective_width", "confirmed"),
        ("aisi-1986", PLAIN | ALLOWABLE, "web_shear", "relative"),
        ("aisi-1986", PLAIN | ALLOWABLE | {"depth": 8}, "web_shear", "recalled"),
        (
            "aisi-1986",
            PLAIN | {"axis": "y", "compression": "bottom"},
            "gradient_stress",
            "relative",
        ),
    ],
)
def test_the_grade_is_that_of_the_branch_taken(name, case, provision, grade):
    assert steps(name, case)[provision]["evidence"] == grade


@pytest.mark.slow
def test_what_the_manual_inherits_is_marked_and_no_better_than_relative():
    column = HAT | {"member": "column", "length": 40, "basis": "nominal", "load": 1}
    ours, theirs = steps(MANUAL, column), steps("aisi-1986", column)
    inherited = [
        name
        for name, step in theirs.items()
        if step["evidence"] and name in ours and ours[name]["clause"] == step["clause"]
    ]
    assert {"column_stress", "web_shear", "basic_stress"} <= set(inherited)
    for name in inherited:
        grade = theirs[name]["evidence"].replace("confirmed", "relative")
        assert ours[name]["evidence"] == grade, name
    trace = " ".join(edition(MANUAL).check(EXAMPLE).trace().split())
    assert "relative, inherited from aisi-1986" in trace
    assert "inherited" not in edition("aisi-1986").check(EXAMPLE).trace()


def test_the_manual_has_no_allowable_basis(run):
    done = run("check", EXAMPLE, "-e", MANUAL, "--set", "basis=allowable")
    assert done.status == 3
    assert "no allowable basis" in done.out


def test_the_summary_says_when_lips_or_lateral_buckling_are_left_out():
    small = HAT | {"compression": "bottom", "lip": 0.2}
    assert "as a free edge" in " ".join(edition("aisi-1980").check(small).to_dict()["notes"])
    tube = {"units": "us", "shape": "box", "depth": 6, "width": 3, "thickness": 0.1, "radius": 0.1}
    tube |= {
        "Fy": 46,
        "member": "column",
        "length": 96,
        "basis": "nominal",
        "axial": 9,
        "moment": 9,
    }
    found = edition("aisi-1986").check(tube).to_dict()
    assert found["status"] == "ok"
    assert any(text.startswith("Lateral buckling") for text in found["not_checked"])
