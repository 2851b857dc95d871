"""An equation number belongs to one formula in one book."""

import coldspec
import pytest
from coldspec.errors import ColdspecError
from coldspec.rulebook.assembly import load

RULES = """
clause: "7.1"
evidence: confirmed
inputs: {x: {title: a number}}
results: [curve]
provisions:
  slope: {title: Slope, equation: 3.10, value: 2*x}
  curve:
    title: Curve
    equation: 7.1-2
    cases:
      - {when: x < 1, equation: Eq. 7.1-1, value: slope + 1}
      - value: slope + 2
"""
OWN = {"slope": ["3.10"], "curve": ["7.1-1", "7.1-2"]}
NONE = {"slope": [""], "curve": ["", ""]}


@pytest.fixture
def first(write):
    write(RULES, "rules.yaml")
    return write("id: first\nbases: {nominal: plain}\nrules: [./rules.yaml]", "first.yaml")


def numbers(name):
    return {n: [case.equation for case in p.cases] for n, p in load(str(name)).provisions.items()}


@pytest.mark.parametrize(("x", "number"), [(0, "7.1-1"), (2, "7.1-2")])
def test_a_step_has_the_number_of_the_case_that_it_took(first, x, number):
    found = coldspec.edition(first).calc("curve", {"x": x})
    assert found.step("curve").equation == number
    assert [step["equation"] for step in found.to_dict()["steps"]] == ["3.10", number]


@pytest.mark.parametrize("suffix", ["txt", "md", "html"])
def test_a_report_prints_it_beside_the_clause(first, tmp_path, suffix):
    coldspec.edition(first).calc("curve", {"x": 0}).save(path := tmp_path / f"report.{suffix}")
    assert "Clause 7.1, Eq. 7.1-1" in path.read_text(encoding="utf-8")


def test_show_gives_every_number(first):
    edition = coldspec.edition(first)
    assert "Clause 7.1, Eq. 3.10" in str(edition.show("slope"))
    assert "Eq. 7.1-1" in str(edition.show("curve"))
    assert [c["equation"] for c in edition.show("curve").to_dict()["cases"]] == OWN["curve"]


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ("{value: 3*x}", ""),
        ("{value: 0.9*base}", ""),
        ("{value: 3*x, equation: A-1}", "A-1"),
        ("{limits: [x < 9]}", "3.10"),
    ],
)
def test_an_amendment_keeps_it_only_with_the_formula(first, write, change, expected):
    mine = write(f"amends: [first]\nprovisions: {{slope: {change}}}", "mine.yaml")
    assert numbers(f"{first}+{mine}") == OWN | {"slope": [expected]}


@pytest.mark.parametrize(
    ("manifest", "expected"),
    [
        ("rules: [{file: ./rules.yaml, clause: B2}]", NONE),
        ("rules: [./rules.yaml, ./cites.yaml]", NONE | {"curve": ["", "B2-4"]}),
        ("extends: ./first.yaml\ninherited_evidence: relative", NONE),
        ("extends: ./first.yaml", OWN),
        ("extends: ./first.yaml\nprovisions: {slope: {clause: B2}}", OWN | {"slope": [""]}),
        ("extends: ./first.yaml\nprovisions: {slope: {equation: B-1}}", OWN | {"slope": ["B-1"]}),
    ],
)
def test_another_book_does_not_inherit_it(first, write, manifest, expected):
    cites = 'overrides: true\nclause: B2\nprovisions: {slope: {}, curve: {equation: ["", B2-4]}}'
    write(cites, "cites.yaml")
    assert numbers(write(f"bases: {{nominal: plain}}\n{manifest}", "second.yaml")) == expected


def test_a_list_needs_one_number_for_each_case(first, write):
    mine = write("amends: [first]\nprovisions:\n  curve: {equation: [A-1]}", "mine.yaml")
    with pytest.raises(ColdspecError, match=r"mine.yaml.*3.*lists 1 for the 2 cases of 'curve'"):
        load(f"{first}+{mine}")


@pytest.mark.parametrize(
    ("name", "given", "number"),
    [  # as the Specification prints them
        ("column_stress", {"Fy": 50, "elastic_buckling_stress": 50}, "E2-2"),
        ("column_stress", {"Fy": 50, "elastic_buckling_stress": 10}, "E2-3"),
        ("lateral_buckling_stress", {"Fy": 50, "elastic_lateral_stress": 150}, "F2.1-3"),
        ("lateral_buckling_stress", {"Fy": 50, "elastic_lateral_stress": 50}, "F2.1-4"),
        ("lateral_buckling_stress", {"Fy": 50, "elastic_lateral_stress": 20}, "F2.1-5"),
        ("panel_buckling_coefficient", {"stiffener_spacing": 3, "h": 6, "t": 0.1}, "G2.3-3"),
        ("panel_buckling_coefficient", {"stiffener_spacing": 9, "h": 6, "t": 0.1}, "G2.3-4"),
    ],
)
def test_s100_16_numbers_the_branch(name, given, number):
    given = given | ({"radius_ratio": 2, "lip_ratio": 0.3} if name == "column_stress" else {})
    found = coldspec.edition("s100-16").calc(name, given | {"units": "us"})
    assert found.step(name).equation == number


@pytest.mark.parametrize("edition", ["aisi-1968", "aisi-1980", "aisi-1986", "guide-1981"])
def test_older_editions_have_no_number_of_a_later_book(edition):
    assert not any(case.equation for p in load(edition).versions() for case in p.cases)
