import pickle

import coldspec
import pytest
from support import EXAMPLE, HAT, edition

YIELD_CAP = """\
format: 1
id: my-yield-cap
version: 0.1.0
title: Stop the yield factor at its peak
amends: [aisi-1980, guide-1981]
constants: {peak: 91.5}
provisions:
  crippling_yield_factor:
    cases:
      - when: Fy <= peak
        value: base
      - value: 1.69
"""
STRONG = HAT | {"Fy": 132}


def step(result, name):
    return next(step for step in result.to_dict()["steps"] if step["name"] == name)


def amended(write, provisions, name="mine.yaml"):
    return write(f"amends: aisi-1980\nprovisions:\n  {provisions}\n", name)


def test_an_amendment_is_named_at_its_step_and_leaves_the_edition_alone(write):
    plain = coldspec.edition("aisi-1980")
    capped = coldspec.edition(f"aisi-1980+{write(YIELD_CAP)}").check(STRONG, extrapolate=True)
    changed = step(capped, "crippling_yield_factor")
    assert (changed["value"], changed["rule_set"]) == (1.69, "my-yield-cap")
    assert (changed["clause"], changed["evidence"]) == ("my-yield-cap", "proposed")
    assert step(capped, "crippling_radius_factor")["rule_set"] != "my-yield-cap"
    assert capped.evidence == "proposed"
    assert "in place of clause 3.5.1 by my-yield-cap" in capped.trace()
    for spec in (plain, coldspec.edition("aisi-1980")):
        untouched = step(spec.check(STRONG, extrapolate=True), "crippling_yield_factor")
        assert untouched["value"] == pytest.approx((1.22 - 0.22 * 4) * 4)


def test_a_relative_path_runs_from_anywhere(run, write, monkeypatch):
    monkeypatch.chdir(write(YIELD_CAP).parent)
    done = run("check", EXAMPLE, "-e", "aisi-1980+./mine.yaml")
    assert done.status == 0
    assert "Amendment: Stop the yield factor at its peak (my-yield-cap)" in done.out


def test_amendments_stack_from_left_to_right_and_reach_downstream(write):
    scale = amended(write, "P_crippling: {value: 0.5 * base}", "scale.yaml")
    shift = amended(write, "P_crippling: {value: base - 1}", "shift.yaml")
    plain = edition("aisi-1980").check(HAT)
    crippling, bending = plain["P_crippling"].value, plain["P_bending"].value
    one = coldspec.edition(f"aisi-1980+{scale}+{shift}").check(HAT)
    other = coldspec.edition(f"aisi-1980+{shift}+{scale}").check(HAT)
    assert one["P_crippling"].value == pytest.approx(crippling / 2 - 1)
    assert other["P_crippling"].value == pytest.approx((crippling - 1) / 2)
    assert one["capacity"].value == pytest.approx(1.42 / (1.07 / (crippling / 2 - 1) + 1 / bending))


def test_limits_are_kept_unless_restated(write):
    rounded = HAT | {"radius": 0.35}
    kept = amended(write, "crippling_radius_factor: {value: 0.7}", "kept.yaml")
    moved = amended(write, "crippling_radius_factor: {limits: [R/t <= 8]}", "moved.yaml")
    assert coldspec.edition(f"aisi-1980+{kept}").check(rounded).status == "outside"
    assert coldspec.edition(f"aisi-1980+{moved}").check(rounded).status == "ok"


def test_a_limit_of_the_edition_can_be_moved_which_is_a_proposal(write):
    path = write("amends: aisi-1980\nlimits:\n  yield_strength: Fy <= 140\n")
    result = coldspec.edition(f"aisi-1980+{path}").check(STRONG)
    assert (result.status, result.evidence) == ("ok", "proposed")


def test_a_provision_works_in_its_own_units(write):
    path = amended(write, "crippling_yield_factor: {given: {Fy: MPa}, value: Fy/1000}")
    result = coldspec.edition(f"aisi-1980+{path}").check(HAT)
    assert step(result, "crippling_yield_factor")["value"] == pytest.approx(0.3447379)


def test_an_edition_pickles_with_its_amendments_inside_it(write):
    path = write(YIELD_CAP)
    data = pickle.dumps(coldspec.edition(f"aisi-1980+{path}"))
    path.unlink()
    result = pickle.loads(data).check(STRONG, extrapolate=True)
    assert step(result, "crippling_yield_factor")["value"] == 1.69


@pytest.mark.parametrize(
    ("provision", "words"),
    [
        ("cripling_yield_factor: {value: 1}", "Did you mean 'crippling_yield_factor'?"),
        ("cripling_yield_factor: {value: 0.9*base}", "Did you mean 'crippling_yield_factor'?"),
        ("cripling_yield_factor: {limits: []}", "Did you mean 'crippling_yield_factor'?"),
        ("crippling_yield_factor: {value: Fyy/33}", "'Fyy' is unknown. Did you mean 'Fy'?"),
        ("crippling_yield_factor: {vaule: 1}", "Did you mean 'value'?"),
        ("crippling_yield_factor: {value: span/33}", "the unit of 'span' is not declared"),
        ("crippling_yield_factor: {value: Fy + t}", "the units do not match"),
        ("crippling_yield_factor: {value: Fy}", "should be a pure number"),
        ("crippling_yield_factor: {given: {Fy: in}, value: 1}", "'Fy' is a stress"),
        ("crippling_yield_factor: {value: P_crippling/P_bending}", "form a cycle"),
        ("crippling_yield_factor: {value: crippling_radius_factor(Q=1)}", "no argument 'Q'"),
        ("crippling_yield_factor: {value: 'crippling_radius_factor(t, t, t)'}", "too many"),
        ("crippling_yield_factor: {value: crippling_radius_factor(R=Fy)}", "should be a length"),
        ("crippling_yield_factor: {value: __import__('os')}", "not a provision or function"),
        ("crippling_yield_factor: {value: 1, value: 2}", "'value' is given twice"),
        ("crippling_yield_factor: {value: 1, evidence: certain}", "Use one of: confirmed"),
        ("P_shear: {applies: shape == 'hatt'}", "Did you mean 'hat'?"),
    ],
)
def test_a_faulty_amendment_is_refused_with_its_line_and_a_cure(run, write, provision, words):
    path = amended(write, provision)
    done = run("check", EXAMPLE, "-e", f"aisi-1980+{path}")
    assert done.status == 2
    assert f"{path}, line 3" in done.err
    assert words in done.err


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("asii-1980", "Did you mean 'aisi-1980"),
        ("santaputra-1983", "is an amendment"),
        ("guide-1981+santaputra-1983", "amends aisi-1980, not guide-1981"),
        ("aisi-1980+santaputra-1983+santaputra-1983-yield", "applied twice"),
        ("aisi-1980+./absent.yaml", "cannot read this file"),
    ],
)
def test_a_faulty_edition_name(name, words):
    with pytest.raises(coldspec.ColdspecError, match=words):
        coldspec.edition(name)
