"""Each call about one member gives what its command gives."""

import io
import re

import coldspec
import pytest
from pypdf import PdfReader
from support import EXAMPLE, HAT, ROOT, calculator, edition

IMPACT = ROOT / "examples" / "impact-beam.yaml"
PURLIN = ROOT / "examples" / "purlin.yaml"
CALLS = {
    "check": (
        ["check", EXAMPLE, "-e", "aisi-1980"],
        lambda: edition("aisi-1980").check(EXAMPLE),
    ),
    "check, with every option": (
        [
            *("check", EXAMPLE, "-e", "aisi-1980", "--set", "radius=0.35 in", "--set", "lip="),
            *("--units", "si", "--extrapolate", "--sensitivity", "--summary"),
        ],
        lambda: (
            edition("aisi-1980")
            .check(
                EXAMPLE,
                True,
                units="si",
                changes={"radius": "0.35 in", "lip": None},
                sensitivity=True,
            )
            .summary()
        ),
    ),
    "calc": (
        ["calc", "crippling_bearing_factor", "-e", "aisi-1980", "--set=N=2in", "--set=t=1mm"],
        lambda: edition("aisi-1980").calc("crippling_bearing_factor", {"N": "2in", "t": "1mm"}),
    ),
    "compare": (
        ["compare", EXAMPLE, "-e", "aisi-1980", "-e", "guide-1981", "--set=Fy=60ksi", "--units=si"],
        lambda: coldspec.compare(
            EXAMPLE, [edition("aisi-1980"), "guide-1981"], units="si", changes={"Fy": "60 ksi"}
        ),
    ),
    "impact": (
        ["impact", IMPACT, "-e", "aisi-1968", "--set=segments=4"],
        lambda: edition("aisi-1968").impact(IMPACT, changes={"segments": 4}),
    ),
}


@pytest.mark.parametrize("name", CALLS)
def test_a_call_gives_what_its_command_prints(run, name):
    arguments, call = CALLS[name]
    answer = call()
    assert answer.to_dict() == run(*arguments, "--format=json").data
    assert answer.render().decode() == run(*arguments).out
    assert answer.render("markdown").decode() == run(*arguments, "--format=md").out


def test_a_comparison_is_typed():
    spec = edition("aisi-1980")
    cut = spec.amend({"provisions": {"P_crippling": {"value": "0.25*base", "clause": "mine"}}})
    found = coldspec.compare(HAT, [spec, cut])
    assert [result.edition for result in found.checks] == [spec.name, cut.name]
    crippling = next(each for each in found.differences if each.result == "P_crippling")
    assert (crippling.edition, crippling.against) == (cut.name, spec.name)
    assert crippling.percent == pytest.approx(-75)
    assert "mine" in [cause.clause for cause in crippling.clauses]
    assert "-75.0% Load at web crippling" in str(found)
    with pytest.raises(coldspec.ColdspecError, match="two or more editions"):
        coldspec.compare(HAT, "aisi-1980")


def test_sensitivity_by_name():
    result = edition("aisi-1980").check(HAT, sensitivity=True)
    assert result.governing == "P_bending"  # which is M/(span/6)
    assert result.sensitivity["span"].up == pytest.approx(100 * (1 / 1.01 - 1))
    assert edition("aisi-1980").check(HAT).sensitivity is None


def test_a_step_is_found_by_name_or_by_number():
    result = edition("aisi-1980").check(HAT)
    step = result.step("load_position")
    assert (step.value, step.unit, step.status) == (36 / 3, "in", "ok")
    assert calculator(step.substituted) == 12
    assert result.step(step.number) == step
    assert f"{step.number}  {step.title}" in result.trace()
    assert result.step("section_moment").value == pytest.approx(result["capacity"].value * 6)
    assert type(step.status) is type(result.status) is type(result.evidence) is str


def test_the_steps_are_those_of_the_json():
    result = edition("aisi-1986").check(PURLIN)
    valued = [(step.name, step.value, step.unit) for step in result.steps if step.value is not None]
    assert valued == [(s["name"], s["value"], s["unit"]) for s in result.to_dict()["steps"]]
    for name, value in result.items():
        if value.value is not None:
            assert result.step(name).value == pytest.approx(value.value), name


def test_a_step_that_is_worked_twice_is_not_guessed_at():
    result = edition("aisi-1986").check(PURLIN)
    with pytest.raises(coldspec.ColdspecError, match=r"more than once.*step \d+, top flange"):
        result.step("effective_width")
    with pytest.raises(coldspec.ColdspecError, match="not worked for 'roof'"):
        result.step("effective_width", "roof")
    width = edition("aisi-1980").check(HAT).step("stiffened_effective_width", "top flange")
    w_over_t, root = (2.5 - 2 * (0.125 + 0.048)) / 0.048, 50**0.5
    assert width.value == pytest.approx(326 * 0.048 / root * (1 - 71.3 / (w_over_t * root)))


@pytest.mark.parametrize(
    ("name", "cure"),
    [
        ("section_momnet", "Did you mean 'section_moment'"),
        ("M_per_P", "Did you mean 'moment_arm'"),
        ("P_axial", "does not come to that provision"),
        ("span", "It is an input"),
        (0, "has steps 1 to"),
    ],
)
def test_an_unknown_step_has_a_cure(name, cure):
    with pytest.raises(coldspec.ColdspecError, match=cure):
        edition("aisi-1980").check(HAT).step(name)


def test_an_impact_has_its_history(tmp_path):
    result = edition("aisi-1968").impact(IMPACT, changes={"segments": 4})
    assert abs(result.history["deflection [in]"]).max() == pytest.approx(
        result["peak_deflection"].value
    )
    assert result.plot().axes[-1].get_xlabel() == "time [s]"
    result.save(tmp_path / "a.csv")
    assert (tmp_path / "a.csv").read_text().startswith(",".join(result.history))
    yielded = edition("aisi-1968").impact(IMPACT, changes={"segments": 4, "load": "2 kip"})
    assert yielded.history == {}
    with pytest.raises(coldspec.ColdspecError, match="no history"):
        yielded.save(tmp_path / "b.png")


@pytest.mark.slow
@pytest.mark.parametrize("form", ["text", "markdown", "html", "pdf"])
def test_the_head_of_every_report_names_what_was_not_used(form):
    idle = {"Fu": "95 ksi"}
    result = edition("aisi-1980").check(HAT | idle)
    found = coldspec.compare(HAT | idle, [edition("aisi-1980"), edition("aisi-1986")])
    impact = edition("aisi-1968").impact(IMPACT, changes=idle | {"segments": 4})
    for data in (result.to_dict(), impact.to_dict(), *found.to_dict()["checks"]):
        assert data["unused"] == result.unused == ["Fu"]
    for answer in (result, result.summary(), found, impact.summary()):
        data = answer.render(form)
        text = (
            PdfReader(io.BytesIO(data)).pages[0].extract_text() if form == "pdf" else data.decode()
        )
        head = re.sub(r"<style>.*</style>|<[^>]*>|[\W_]", "", text, flags=re.DOTALL)[:450]
        assert "givenbutnotusedfu" in head.lower()
    assert "not used" not in edition("aisi-1980").check(HAT).trace(summary=True)


def test_a_capacity_of_nought_is_a_value():
    case = {"units": "us", "basis": "allowable", "shape": "channel", "depth": 6, "width": 1.625}
    case |= {"lip": 0.5, "Fy": 50, "thickness": 0.0566, "radius": 0.0849, "unbraced_length": 0}
    case |= {"loading": "uniform", "span": 120, "length_x": 120, "length_y": 0, "length_t": 0}
    case |= {"axial": 12}  # more than the member carries with no load across it
    spec = edition("aisi-1986")
    result = spec.check(case, sensitivity=True)
    assert (result["capacity"].value, result.sensitivity) == (0, {})
    assert "The capacity is 0" in result.render("markdown").decode()
    assert "Capacity 0" in coldspec.compare(case, [spec, spec]).render("markdown").decode()
    stronger = spec.amend({"provisions": {"P_bending_axial": {"value": "P_bending"}}})
    assert "The capacity goes from 0 to " in str(coldspec.compare(case, [spec, stronger]))
