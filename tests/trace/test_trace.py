import math
import random
import re

import pytest
from coldspec.reports.calculation.derivation import Derivation, workings_of
from coldspec.rulebook.library import shipped_names
from support import EXAMPLE, HAT, ROOT, calculator, edition, random_hat

TO_SI = dict.fromkeys(
    ("depth", "width", "overall_width", "lip", "radius", "thickness", "span", "bearing"), 25.4
) | {"Fy": 6.894757293168361}
MEMBERS = ["hat-beam", "purlin", "stud-column", "beam-column", "box-rail", "custom-section"]


def assert_arithmetic_holds(result):
    data = result.to_dict()
    for step in data["steps"]:
        if step["substituted"] is not None:
            worked = calculator(step["substituted"])
            assert math.isclose(worked, step["value"], rel_tol=1e-3, abs_tol=1e-9), step
    for limit in data["limits"]:
        assert calculator(limit["substituted"]) == limit["holds"], limit


@pytest.mark.slow
@pytest.mark.parametrize(
    "name", ["aisi-1980", "guide-1981", "aisi-1980+santaputra-1983", "aisi-1986"]
)
def test_every_substituted_line_gives_its_value(name):
    rng = random.Random(name)
    for _ in range(25):
        result = edition(name).check(random_hat(rng), extrapolate=True)
        assert result["capacity"].value > 0
        assert_arithmetic_holds(result)


@pytest.mark.slow
@pytest.mark.parametrize("name", shipped_names("edition"))
def test_every_member_prints_within_the_page_and_adds_up(name):
    for member in MEMBERS:
        result = edition(name).check(ROOT / "examples" / f"{member}.yaml", units="si")
        text = result.trace()
        assert max(map(len, text.splitlines())) <= 100
        assert not re.search(r"\b(nan|inf|None)\b|\x1b", text)
        assert_arithmetic_holds(result)


def test_the_greatest_over_no_flats_is_not_put_into_a_line():
    result = edition("s100-16").check(ROOT / "examples/curved-channel.yaml", extrapolate=True)
    assert not re.search(r"\binf\b", result.trace())
    assert_arithmetic_holds(result)


def test_si_gives_the_same_answer_as_us():
    rng = random.Random(2)
    for _ in range(10):
        us = random_hat(rng)
        si = us | {key: us[key] * factor for key, factor in TO_SI.items()} | {"units": "si"}
        one, other = (edition("aisi-1980").check(case, extrapolate=True) for case in (us, si))
        assert (other["capacity"].unit, other.governing) == ("kN", one.governing)
        assert other["capacity"].value == pytest.approx(4.4482216 * one["capacity"].value)
        assert other["Ie"].value == pytest.approx(25.4**4 * one["Ie"].value)


def test_the_trace_shows_a_step_as_a_hand_calculation():
    text = edition("aisi-1980").check(EXAMPLE).trace()
    step = (ROOT / "README.md").read_text("utf-8").split("```text\n")[1].split("```")[0]
    working = step[step.index("not:") : step.index("): met")]
    assert " ".join(working.split()) in " ".join(text.split())
    assert "= 1.716 in" in step  # 326*0.048/7.0711 * (1 - 71.3/317.31)
    assert re.search(r"element +no\. +length +effective L +y +L\*y +L\*y\^2", text)
    assert text.count("by iteration") == 1
    manual = (ROOT / "docs/reports.md").read_text("utf-8").split("```text\n")[1].split("```")[0]
    assert manual in text
    assert re.search(r"axis +x +axis of bending \(default\)", text)


@pytest.mark.parametrize("name", ["aisi-1968", "aisi-1986", "s100-16"])
def test_a_symbol_is_traced_to_a_step_that_has_its_value(name):
    calculation = edition(name).check(ROOT / "examples" / "beam-column.yaml")._calculation
    derivation, traced = Derivation(calculation), 0
    for step in derivation.shown:
        for working in workings_of(step):
            for node, value in working.values.items():
                number = derivation.source(working, node)
                source = number and derivation.shown[number - 1]
                if source and not source.elements and source.unit.size == 1:
                    assert value == pytest.approx(source.value), (step.name, node.name)
                    traced += 1
    assert traced > 50


def test_a_value_that_is_only_passed_on_has_no_step_of_its_own():
    text = edition("aisi-1980").check(EXAMPLE).trace()
    assert re.search(r"V_shear = V = \w+ \* Vw = 2 \* 3.329 = 6.658 kip", text)
    assert not re.search(r"\w+_of\(|count\(|has\(", text)


def test_the_summary_is_the_head_and_the_results_alone():
    result = edition("aisi-1980").check(EXAMPLE)
    summary = result.trace(summary=True)
    head, _, results = summary.partition("\nRESULTS")
    assert results in result.trace()
    assert result.trace().startswith(head[: head.index("CHECKS")])
    assert "from steps" not in summary
    for words in ("governed by P_bending", "Not checked", "no safety factor"):
        assert words in summary


def test_a_title_cannot_colour_the_terminal_or_overrun_the_page():
    text = edition("aisi-1980").check(HAT | {"title": "\x1b[31m" + "x" * 300}).trace()
    assert "\x1b" not in text
    assert max(map(len, text.splitlines())) <= 100


def test_a_size_that_overflows_has_no_capacity_and_every_format_says_why():
    result = edition("aisi-1980").check(HAT | {"depth": 1e200})
    assert (result["M_bending"].status, result["capacity"].value) == ("outside", None)
    for form in ("text", "json", "markdown", "html"):
        assert b"outside" in result.render(form)
