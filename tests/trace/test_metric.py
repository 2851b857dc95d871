"""An SI report is worked in SI, but for the formulas whose constants are tied to US units."""

import math

import pytest
from coldspec.language.tree import Operation
from coldspec.reports.workings import is_workable
from support import EDITIONS, HAT, ROOT, calculator, edition, sampled

MEMBERS = ["hat-beam", "purlin", "stud-column", "beam-column", "box-rail", "custom-section"]


@pytest.mark.parametrize(("name", "member"), sampled(EDITIONS, MEMBERS, quick=4))
def test_each_line_gives_its_value_and_that_is_the_same_quantity(name, member):
    path = ROOT / "examples" / f"{member}.yaml"
    calculation = edition(name).check(path, units="si", extrapolate=True)._calculation
    pairs = zip(calculation.steps, calculation.own_steps, strict=True)
    for step, own in (pair for pair in pairs if isinstance(pair[0].value, float)):
        assert step.value * step.unit.size == pytest.approx(own.value * own.unit.size)
        working = step.working
        if working and not (step.rows or step.iteration) and is_workable(working):
            worked = calculator(working.in_numbers())
            assert math.isclose(worked, step.value, rel_tol=1e-3, abs_tol=1e-9), step.name
            is_us = step.unit.text in ("in", "ksi", "kip", "kip*in")
            is_worked = isinstance(working.expression.root, Operation) and working.units()
            has_sizes = is_worked and any(any(u.dimension[:2]) for u in working.units().values())
            assert step.is_tied or not (is_us and has_sizes), step.name


def test_a_rail_is_worked_in_millimetres():
    text = edition("automotive-manual").check(ROOT / "examples/box-rail.yaml").trace()
    assert "70 - 2*(4 + 1.5) = 59.00 mm" in text
    assert "Lengths in mm" in text and "= 458.8 mm^2" in text  # (2*59 + 2*79 + 2*pi*4.75)*1.5
    assert "Fy <= 80  (345 <= 551.6, in MPa)" in text


def test_s100_16_holds_in_any_units():
    purlin = edition("s100-16").check(ROOT / "examples/purlin.yaml", units="si")
    assert "constants need" not in purlin.trace()


def test_a_formula_that_is_tied_to_ksi_says_so_and_json_keeps_its_units():
    us, si = (edition("aisi-1980").check(HAT, units=units) for units in ("us", "si"))
    assert "221/sqrt(50) = 31.25\n      worked in ksi, as its constants need" in si.trace()
    assert "constants need" not in us.trace()
    assert si.to_dict()["steps"] == us.to_dict()["steps"]
    assert si.step("web_flat")[3:5] == (pytest.approx(2.154), "in")
