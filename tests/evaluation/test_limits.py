import re

import pytest
from support import EXAMPLE, HAT, edition

ROUNDED = f"--set=radius={7.3 * 0.048} in"


def test_a_broken_limit_takes_only_what_depends_on_it(run):
    done = run("check", EXAMPLE, "-e", "aisi-1980", ROUNDED, "--format", "json")
    results = done.data["results"]
    assert (done.status, done.data["status"], done.data["governing"]) == (3, "outside", None)
    assert results["P_bending"]["status"] == "ok"
    for name in ("P_crippling", "P_bending_crippling", "capacity"):
        assert (results[name]["value"], results[name]["status"]) == (None, "outside")
    broken = next(limit for limit in done.data["limits"] if not limit["holds"])
    assert (broken["clause"], broken["condition"]) == ("3.5.1", "R/t <= 6")
    assert broken["substituted"] == "0.3504/0.048 <= 6"
    assert (
        "Clause 3.5.1: R/t = 7.3 exceeds 6" in run("check", EXAMPLE, "-e", "aisi-1980", ROUNDED).out
    )


def test_extrapolation_marks_what_depends_on_it(run):
    done = run("check", EXAMPLE, "-e", "aisi-1980", ROUNDED, "--extrapolate", "--format", "json")
    results = done.data["results"]
    k = 50 / 33
    factors = (1.22 - 0.22 * k) * k * (1.06 - 0.06 * 7.3) * (1 + 0.007 * 2 / 0.048)
    load = 4 * 1.85 * 0.048**2 * (291 - 0.40 * 2.404 / 0.048) * factors
    assert done.status == 0
    assert results["P_crippling"]["value"] == pytest.approx(load)
    assert [results[n]["status"] for n in ("P_bending", "capacity")] == ["ok", "extrapolated"]
    text = run("check", EXAMPLE, "-e", "aisi-1980", ROUNDED, "--extrapolate", "--summary").out
    assert "kip (extrapolated), governed by" in text


@pytest.mark.parametrize("name", ["aisi-1980", "guide-1981"])
@pytest.mark.parametrize("radius", [0.125, 0.9])  # with the second, two factors are negative
def test_a_negative_strength_is_outside_even_when_extrapolating(name, radius):
    wide = {"Fy": 189, "radius": radius, "overall_width": 7, "lip": 1}
    result = edition(name).check(HAT | wide, extrapolate=True)
    assert (result["capacity"].value, result.status) == (None, "outside")


@pytest.mark.parametrize(
    ("name", "changes", "condition"),
    [
        ("aisi-1980", {"Fy": 81}, "Fy <= 80"),
        ("aisi-1980", {"depth": 9.8, "span": 120}, "h/t <= 200"),
        ("aisi-1980", {"width": 25, "overall_width": 28, "span": 400}, "w/t <= 500"),
        ("aisi-1980", {"bearing": 10.1, "depth": 3}, "N/t <= 210"),
        ("aisi-1980", {"bearing": 8.5}, "N/h <= 3.5"),
        ("guide-1981", {"Fy": 81}, "Fy <= 80"),
        ("guide-1981", {"depth": 7.4, "span": 120}, "h/t <= 150"),
        ("guide-1981", {"radius": 0.2}, "R/t <= 4"),
    ],
)
def test_each_limit(name, changes, condition):
    result = edition(name).check(HAT | changes)
    assert result.status == "outside"
    subject, limit = condition.split(" <= ")
    assert re.search(rf"{subject} = [\d.]+ (ksi )?exceeds {limit}", result["capacity"].message)
    assert edition(name).check(HAT | changes, extrapolate=True).status == "extrapolated"


def test_a_value_on_its_limit_is_within_it_in_any_units():
    case = HAT | {"thickness": "1.1 mm", "radius": "6.6 mm"}
    assert edition("aisi-1980").check(case).status == "ok"


def test_a_gap_beneath_a_solve_is_reported_as_the_gap():
    result = edition("automotive-manual").check(HAT | {"basis": "allowable"})
    assert {result[name].status for name in ("Se", "capacity")} == {"not_covered"}
    assert result["Se"].message == "automotive-manual has no allowable basis, only nominal"


def test_calls_that_double_at_every_level_are_refused(run, write):
    lines = ["amends: [aisi-1980]", "provisions:", "  P_shear: {value: base * z0(x=1)}"]
    for level in range(30):
        calls = f"z{level + 1}(x=2*x) + z{level + 1}(x=2*x + 1)" if level < 29 else "x"
        lines.append(f"  z{level}: {{given: {{x: 1}}, value: {calls}}}")
    done = run("check", EXAMPLE, "-e", f"aisi-1980+{write(chr(10).join(lines))}")
    assert done.status == 2
    assert "steps for one case" in done.err
