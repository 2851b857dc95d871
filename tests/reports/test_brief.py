"""The order of a report, its brief form, and what it holds for the file."""

import datetime
import hashlib
import math
import re
from functools import cache

import pytest
from coldspec import ColdspecError
from coldspec.reports.model import Figures
from support import EDITIONS, EXAMPLE, HAT, ROOT, calculator, edition

STUD = ROOT / "examples" / "wall-stud.yaml"
NUMBER = r"-?\d+(?:\.\d+)?"


@cache
def stud(**how):
    return edition("s100-16").check(STUD, **how)


@cache
def full_stud():
    return stud().trace()


def steps_in(text):
    """The text of each numbered step of the chain and the rest, on one line."""
    working = text[re.search(r"^THE (CHAIN|STEPS)", text, re.M).start() :]
    working = re.sub(r"^  Step .*?\n\n", "", working, flags=re.M | re.S)
    found = re.findall(r"^(?=[ \d]{4}  \S) *(\d+)  (.*(?:\n {6}.*)*)", working, re.M)
    return {int(number): " ".join(body.split()) for number, body in found}


def pages_of(result):
    pytest.importorskip("typst")
    return len(re.findall(rb"/Type\s*/Page\b", result.render("pdf")))


def test_a_checker_gets_the_ratio_from_the_brief_alone():
    """Each formula is worked from the inputs, the tables and the answers to those above it."""
    text = stud(brief=True).trace()
    assert len(text.splitlines()) <= 220
    inputs = text[text.index("\nINPUTS") : text.index("\nTHE CHAIN")]
    known = {"pi": math.pi}
    for names, value in re.findall(rf"((?:\w+ =\s+)+)({NUMBER})", inputs):
        known |= dict.fromkeys(re.findall(r"\w+", names), float(value))
    # By step: the names of a value, and the value.
    found = {
        int(number): ([symbol], float(value))
        for number, symbol, value in re.findall(rf"^ +(\d+)  .*  (\w+) +({NUMBER}) in", text, re.M)
    }
    steps, worked = steps_in(text), 0
    for number in sorted({*found, *steps}):
        if body := steps.get(number):
            cited = {name: int(n) for name, n in re.findall(r"(\w+) \((\d+)\)", body)}
            here = known | {name: found[n][1] for name, n in cited.items() if n in found}
            if "Effective section" in body:  # its table gives the area
                found[number] = [], calculator(re.search(r"area = (\S+)", body)[1])
                continue
            equation = re.split(r", s(?:ince|o) |; from \w+ \(\d+\)$", body[body.index(" = ") :])[0]
            *sides, printed = [body[: body.index(" = ")].split()[-1], *equation.split(" = ")[1:]]
            value = float(printed.split()[0])
            if winner := re.search(r"so (\w+) governs", body):
                assert calculator(sides[-1]) == pytest.approx(here[winner[1]], rel=1e-3)
                sides, mine = sides[:-2], here[winner[1]]
            elif table := re.fullmatch(r"area of the section in step (\d+)", sides[-1]):
                sides, mine = sides[:-1], found[int(table[1])][1]
            elif re.fullmatch(r"\w+", sides[-1]):
                mine = here[sides[-1]] if sides[1:] and sides[-1] in here else value
            else:
                *sides, formula, numbers = sides
                assert calculator(numbers) == pytest.approx(value, rel=1e-3), body
                put = re.sub(
                    r"[A-Za-z]\w*\b(?!\()", lambda name, at=here: f"({at.get(name[0])})", formula
                )
                assert "None" not in put, body
                mine, worked = calculator(put), worked + 1
            assert mine == pytest.approx(value, rel=2e-3), body
            found[number] = sides, mine
        known |= dict.fromkeys(*found[number])
    assert worked > 20
    # H1.2, with B1 = 1/(1 - 1.6*2/40.16) and the strengths that the chain came to.
    by_hand = 2 / known["P_axial"] + 0.4 * 144 / 8 / (1 - 3.2 / 40.16) / known["M_bending"]
    assert known["U"] == pytest.approx(by_hand, rel=1e-3)
    assert f"utilisation of {by_hand:.3f}"[:-1] in text


@pytest.mark.slow
@pytest.mark.parametrize("paper", ["letter", "a4"])
def test_the_brief_stud_takes_four_pages(paper):
    keys = {"paper_size": paper, "project": "Depot", "engineer": "A", "checker": "B", "date": "May"}
    assert 2 <= pages_of(edition("s100-16").check(STUD, brief=True, changes=keys)) <= 4


def test_a_report_is_ordered_for_its_reader():
    text = full_stud()
    marks = [
        "Verdict: passes",
        "\nCHECKS",
        "\nTHE CHAIN THAT GOVERNS",
        "\nTHE REST",
        "\nSHEAR STRENGTH",
    ]
    places = [text.index(mark) for mark in marks]
    assert places == sorted(places)
    assert "\nTHE REST" not in stud(brief=True).trace()
    assert stud().trace(brief=True) == stud(brief=True).trace() == repr(stud(brief=True))


def test_a_check_shows_what_it_is_a_check_of():
    checks = stud().trace(summary=True).partition("\nCHECKS")[2]
    assert re.search(r"Bending +7.200 kip\*in +24.\d\d kip\*in +0.29\d\d +F4", checks)  # 0.4*144/8
    assert re.search(r"Shear +0.2000 kip +2.8\d\d kip", checks)
    assert re.search(
        r"Compression with bending +2.000 kip .* H1.2.* governs\n +7.200 kip\*in", checks
    )
    hat = edition("aisi-1980").check(EXAMPLE).trace(summary=True)
    assert re.search(r"bending strength +2.734 kip +\(16.40 kip\*in\)", hat)  # 2.734 * 36/6


def test_an_interaction_sets_each_demand_beside_its_own_strength():
    text = edition("aisi-1980").check(ROOT / "examples" / "beam-column.yaml").trace(summary=True)
    rows = text[text.index("Compression with bending") : text.index("The last equations")]
    pairs = re.findall(rf"({NUMBER}) (kip\S*) +{NUMBER} (kip\S*)", rows)
    assert set(pairs) == {("6.000", "kip", "kip"), ("25.00", "kip*in", "kip*in")}


def test_a_brief_has_the_strengths_that_a_ratio_is_passed():
    forces = {"loading": None, "span": None, "basis": "allowable", "moment": 9, "shear": 2.5}
    result = edition("aisi-1980").check(HAT | forces, brief=True)
    text = result.trace()
    assert "(utilisation_bending_shear)" in text
    assert re.search(r"Bending with shear +9.000 kip\*in +combined .*\n +2.500 kip\n", text)
    for name in ("moment_with_shear", "web_shear_with_bending"):
        assert result.step(name).number in steps_in(text)


def test_the_full_report_has_every_step_and_sets_a_formula_out_once():
    result = stud()
    steps = steps_in(full_stud())
    assert list(steps) == list(range(1, max(step.number for step in result.steps) + 1))
    assert len(result.steps) >= len(result.to_dict()["steps"]) > 250
    first, *repeats = (s for s in result.steps if s.name == "plate_slenderness")
    assert "sqrt(f/Fcr)" in steps[first.number]
    assert len(repeats) > 8
    for step in repeats:
        assert "sqrt(f/Fcr)" not in steps[step.number]
        numbers, cited = re.search(r"(sqrt\S+) = .*as step (\d+)", steps[step.number]).groups()
        assert (calculator(numbers), int(cited)) == (pytest.approx(step.value, 1e-3), first.number)


def test_only_traces_one_result(run):
    done = run("check", EXAMPLE, "-e", "aisi-1980", "--only", "V_shear")
    steps = steps_in(done.out)
    assert "V_shear = V" in steps[len(steps)]
    assert "Effective width" not in done.out
    data = edition("aisi-1980").check(EXAMPLE, only="V_shear").to_dict()
    names = {step["name"] for step in data["steps"]}
    assert "web_shear" in names
    assert "section_moment" not in names
    assert data["results"] == edition("aisi-1980").check(EXAMPLE).to_dict()["results"]


@pytest.mark.parametrize(
    ("name", "cure"), [("V_sheer", "Did you mean 'V_shear'"), ("P_axial", "does not apply")]
)
def test_only_names_a_result_of_the_case(name, cure):
    with pytest.raises(ColdspecError, match=cure):
        edition("aisi-1980").check(EXAMPLE, only=name)


def test_results_that_were_not_asked_for_leave_the_summary_and_not_the_json():
    result = edition("aisi-1980").check(EXAMPLE)
    for name in ("M_local", "Pw_end_two_flange"):
        assert name in result.to_dict()["results"]
        assert name not in result.trace(summary=True)
    assert "first local buckling" not in result.trace()
    assert "M_local" in edition("automotive-manual").check(EXAMPLE).trace(summary=True)
    unloaded = HAT | {"loading": None, "span": None}
    assert "Pw_end_two_flange" in edition("aisi-1980").check(unloaded).trace(summary=True)


@pytest.mark.parametrize("form", ["text", "markdown"])
def test_an_unused_key_is_said_once(form):
    result = edition("aisi-1980").check(HAT | {"Fpr": 30, "fastened": True})
    assert result.unused == ["fastened", "Fpr"]
    text = result.render(form).decode()
    assert (text.count("Fpr"), text.count("fastened")) == (1, 1)


def test_a_brief_keeps_a_broken_limit_that_is_not_in_its_chain():
    text = edition("aisi-1980").check(HAT | {"radius": 0.35}, True, brief=True).trace()
    assert any("BROKEN" in step for step in steps_in(text).values())


def test_the_keys_for_the_file():
    keys = {"checker": "R. Roe", "date": datetime.date(2024, 5, 1), "paper_size": "A4"}
    result = edition("aisi-1980").check(HAT | keys | {"assumptions": ["No holes.", "Dry."]})
    data, page = result.to_dict(), result.render("html").decode()
    assert data["labels"] == {"checker": "R. Roe", "date": "2024-05-01"}
    assert (data["assumptions"], data["unused"]) == (["No holes.", "Dry."], [])
    for words in ("R. Roe", "2024-05-01", "No holes.", "Dry."):
        assert words in result.trace(summary=True)
        assert words in page
    assert "size: a4" in page
    assert page.index("Checked by") < page.index("<h2>")
    assert "size: letter" in edition("aisi-1980").check(HAT).render("html").decode()
    with pytest.raises(ColdspecError, match="in quotes"):
        edition("aisi-1980").check(HAT | {"assumptions": [{"Sheathing": "none"}]})


def test_one_digest_stands_for_the_rule_files():
    result = edition("aisi-1980").check(EXAMPLE)
    data, page = result.to_dict(), result.render("markdown").decode()
    lines = "".join(f"{entry['sha256']}\n" for entry in data["rule_sets"])
    assert data["rules_digest"] == hashlib.sha256(lines.encode()).hexdigest()
    assert data["rules_digest"][:16] in page
    assert data["rule_sets"][0]["sha256"][:12] not in page


def sketch_of(result):
    (figures,) = (b for b in result.summary()._report().blocks if isinstance(b, Figures))
    return " ".join(figures.figures[-1].svg.split())


def test_the_sketch_shows_every_load():
    assert all(words in sketch_of(stud()) for words in ("axial = 2 kip", "P = 0.4 kip"))
    beam = HAT | {"basis": "allowable", "axial": 0.5, "length": 36}
    assert "axial = 0.5 kip" in sketch_of(edition("aisi-1980").check(beam | {"load": 1}))
    forces = {"loading": None, "span": None, "moment": 5, "shear": 0.3, "reaction": 0.6}
    sketch = sketch_of(edition("aisi-1980").check(beam | forces))
    for words in ("axial = 0.5 kip", "M = 5 kip", "V = 0.3 kip", "reaction = 0.6 kip"):
        assert words in sketch


@pytest.mark.slow
@pytest.mark.parametrize("name", EDITIONS)
def test_every_view_of_every_example_has_no_dead_link(name):
    spec, answers = edition(name), []
    for path in sorted((ROOT / "examples").glob("*.yaml")):
        for extrapolate in (False, True):
            try:
                full = spec.check(path, extrapolate)
            except ColdspecError:  # it is for another edition
                continue
            brief = spec.check(path, extrapolate, brief=True)
            assert len(brief.trace()) < len(full.trace())
            answers += [brief, brief.summary()]
            answers.append(spec.check(path, extrapolate, only="capacity", brief=extrapolate))
    answers.append(spec.impact(ROOT / "examples" / "impact-beam.yaml", brief=True))
    for answer in answers:
        page = answer.render("html").decode()
        anchors = re.findall(r' id="([^"]+)"', page)
        assert len(anchors) == len(set(anchors))
        assert set(re.findall(r'href="#([^"]+)"', page)) <= set(anchors)
        assert max(map(len, answer.trace().splitlines())) <= 100
