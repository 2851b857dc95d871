"""Faults planted in amendments. Each run of lint takes seconds, so one file holds many."""

import json

import pytest
from click.testing import CliRunner
from coldspec.cli import cli
from coldspec.rulebook.assembly import load
from support import edition

PLANTED = """
amends: [aisi-1980]
inputs:
  painted: {title: painted, type: flag, default: false}
provisions:
  crippling_bearing_factor:
    cases:
      - {when: N/t <= 60, value: 1 + 0.007*N/t}
      - {when: N/t <= 40, value: 1}
      - {when: N/t > 60.2, value: 0.75 + 0.011*N/t}
  end_crippling_bearing_factor:
    cases: [{when: N/t < 50, value: base}, {when: N/t > 50, value: base}]
  end_two_flange_depth_factor:
    given: {Fy: MPa}
    cases: [{when: 345 < Fy < 346, value: 1.015*base}, {value: base}]
  end_crippling_depth_factor:
    cases: [{when: h/t < 100, value: base}, {value: 1.009*base}]
  crippling_radius_factor: {value: 1.06 - 0.2*R/t}
  crippling_yield_factor: {value: (1.22 - 0.3*Fy/33) * Fy/33}
  i_interior_two_flange_factor: {value: base * (0.05/t)^3}
  i_end_depth_factor:
    cases: [{when: painted, value: 0}, {value: base}]
  web_is_stocky: {value: h/t <= 200*sqrt(shear_buckling_coefficient/Fy)}
  tie_load:
    standalone: true
    unit: kip
    given: {angle: deg}
    value: 0.1*(60 - angle)
  shear_lag_factor:
    cases: [{when: span_ratio < 20, value: base}, {value: 1.05*base}]
known:
  - {provision: shear_lag_factor, finding: step, up_to: 6, reason: On purpose.}
"""


@pytest.fixture(scope="module")
def planted(tmp_path_factory):
    path = tmp_path_factory.mktemp("lint") / "planted.yaml"
    path.write_text(PLANTED)
    done = CliRunner().invoke(cli, ["lint", f"aisi-1980+{path}", "--format=json"])
    assert done.exit_code == 1
    return json.loads(done.stdout)


def found(listing, provision, kind):
    return [f for f in listing if (f["provision"], f["finding"]) == (provision, kind)]


@pytest.mark.parametrize(
    ("provision", "kind", "where", "size"),
    [
        ("crippling_bearing_factor", "gap", "between N/t = 60 and N/t = 60.2", None),
        ("end_crippling_bearing_factor", "gap", "at exactly N/t = 50", None),
        ("crippling_bearing_factor", "unreached", "case 2 (N/t <= 40)", None),
        ("end_two_flange_depth_factor", "step", "Fy = 345 MPa", 1.5),
        ("end_two_flange_depth_factor", "step", "Fy = 346 MPa", 100 / 1.015 - 100),
        ("crippling_radius_factor", "not_positive", "R/t = 5.3", None),
        ("tie_load", "not_positive", "angle = 60 deg", None),
        # The parabola peaks at 33*1.22/0.6 = 67.1, and is 1 - (12.9/67.1)^2 of that at 80.
        ("crippling_yield_factor", "falls", "Fy = 67.1 ksi", -100 * (12.9 / 67.1) ** 2),
    ],
)
def test_a_planted_fault_is_found_with_its_place_and_size(planted, provision, kind, where, size):
    [finding] = [f for f in found(planted["findings"], provision, kind) if f["where"] == where]
    assert finding["size"] == (size and pytest.approx(size, abs=0.02))
    assert "planted.yaml, line" in finding["place"]


def test_a_fall_with_thickness_is_laid_to_the_factor_and_its_example_shows_it(planted, write):
    [finding] = found(planted["findings"], "i_interior_two_flange_factor", "falls")
    assert finding["where"].startswith("thickness")
    spec, case = edition(f"aisi-1980+{write(PLANTED)}"), finding["example"]
    thicker = case | {"thickness": f"{1.001 * float(case['thickness'].split()[0])} in"}
    loads = [spec.check(one)["Pw_interior_two_flange"].value for one in (case, thicker)]
    assert loads[1] < loads[0]


def test_an_amendments_own_inputs_are_tried(planted):
    [finding] = found(planted["findings"], "i_end_depth_factor", "not_positive")
    assert finding["example"]["painted"] == "yes"


def test_nothing_else_is_blamed(planted):
    blamed = {finding["provision"] for finding in planted["findings"]}
    assert "end_crippling_depth_factor" not in blamed  # a step of 0.9%
    assert {name for name in blamed if name not in PLANTED} == {"web_shear_buckling_stress"}


def test_an_acknowledgement_holds_only_up_to_its_size(planted):
    [known] = found(planted["known"], "shear_lag_factor", "step")
    assert known["reason"] == "On purpose."
    # The edition owns to 2.5% here. Moving the branch point makes it 26660/200/110 - 1.
    [finding] = found(planted["findings"], "web_shear_buckling_stress", "step")
    assert finding["size"] == pytest.approx(21.2, abs=0.1)


def test_rewording_a_provision_leaves_what_was_known_with_its_base(write):
    text = "amends: [aisi-1980]\nprovisions: {web_shear_buckling_stress: {value: 0.9*base}}"
    provision = load(f"aisi-1980+{write(text)}").provisions["web_shear_buckling_stress"]
    assert not provision.known
    assert [known.finding for known in provision.base.known] == ["step"]


def test_an_acknowledgement_names_a_provision(run, write):
    text = "amends: [aisi-1980]\nknown: [{provision: web_sheer, finding: step, reason: x}]"
    done = run("lint", f"aisi-1980+{write(text)}")
    assert done.status == 2
    assert "line 2" in done.err and "Did you mean 'web_shear'?" in done.err
