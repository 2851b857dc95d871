"""The weakly graded rules that a verdict rests on, and the record that one was checked."""

import subprocess
import sys

import coldspec
import pytest
from click.testing import CliRunner
from coldspec.cli import cli
from support import HAT, ROOT, edition

EXAMPLES = ROOT / "examples"
PURLIN = EXAMPLES / "purlin.yaml"
RULE = "end_crippling_yield_factor"
BOOK = "AISI 1968, p. 17 <b>"


def by_name(result):
    return {doubt.provision: doubt for doubt in result.to_verify}


def flat(text):
    return " ".join(text.split())


@pytest.fixture(scope="module")
def purlin():
    return edition("aisi-1968").check(PURLIN)


def test_rules_are_ranked_by_their_effect_on_the_verdict(purlin):
    """Crippling governs at 0.645, and is a product: the verdict turns at 35.5% less."""
    effects = [doubt["effect"] for doubt in purlin.to_dict()["to_verify"]]
    assert effects == sorted(effects, reverse=True)
    doubt = by_name(purlin)[RULE]
    assert (doubt.clause, doubt.evidence) == ("3.5", "relative")
    assert doubt.formula == "(1.33 - 0.33*Fy/33) * Fy/33"
    assert doubt.effect == pytest.approx(100 * (1 / 0.9 - 1), abs=1e-4)
    assert (doubt.can_change, doubt.margin) == (True, 35)


def test_a_rule_far_from_governing_cannot_change_it(purlin):
    doubt = by_name(purlin)["web_shear"]  # at a utilisation of 0.16
    assert (doubt.effect, doubt.can_change) == (0, False)


def test_a_test_is_tried_the_other_way(purlin):
    without = edition("aisi-1968").amend({"provisions": {"lip_is_adequate": {"value": "false"}}})
    ratio = without.check(PURLIN)["utilisation"].value / purlin["utilisation"].value
    doubt = by_name(purlin)["lip_is_adequate"]
    assert (doubt.effect, doubt.can_change) == (pytest.approx(100 * (ratio - 1), abs=1e-3), True)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("case", "name"),
    [("purlin", "aisi-1968"), ("beam-column", "aisi-1986"), ("purlin", "aisi-1980")],
)
def test_each_effect_is_what_an_amendment_of_that_rule_does(case, name):
    spec, path = edition(name), EXAMPLES / f"{case}.yaml"
    result = spec.check(path)
    grades = {}
    for step in result.to_dict()["steps"]:
        grades.setdefault(step["name"], set()).add(step["evidence"])
    # An amendment scales every case of a rule, and so the confirmed ones too.
    doubts = [d for d in result.to_verify if "confirmed" not in grades.get(d.provision, ())]
    doubts = [d for d in doubts if not d.is_test and d.effect is not None]
    assert len(doubts) > 5
    for doubt in doubts[::3]:
        changes = []
        for factor in (0.9, 1.1):
            amended = spec.amend({"provisions": {doubt.provision: {"value": f"{factor} * base"}}})
            ratio = amended.check(path)["utilisation"].value / result["utilisation"].value
            changes.append(100 * abs(ratio - 1))
        assert doubt.effect == pytest.approx(max(changes), abs=1e-3), doubt.provision


def test_a_value_of_nought_is_not_called_harmless():
    provisions = {
        "allowance": {"value": "0", "evidence": "recalled"},
        "P_bending": {"value": "base * (1 - allowance)"},
    }
    doubts = by_name(edition("aisi-1980").amend({"provisions": provisions}).check(HAT))
    assert (doubts["allowance"].effect, doubts["allowance"].can_change) == (None, None)
    assert (doubts["P_bending"].evidence, doubts["P_bending"].effect) == ("proposed", 10)


@pytest.mark.slow
def test_a_confirmed_answer_has_nothing_to_verify_and_loads_nothing_for_it():
    script = (
        f"import sys, coldspec; r = coldspec.edition('s100-16').check({str(PURLIN)!r})\n"
        "assert r.to_dict()['to_verify'] == [] and 'To verify' not in r.trace()\n"
        "assert not [m for m in sys.modules if m.endswith(('checks.verify', '.probe'))]"
    )
    subprocess.run([sys.executable, "-c", script], check=True)


@pytest.mark.parametrize("form", ["txt", "md", "html"])
@pytest.mark.parametrize("summary", [False, True])
def test_every_report_has_the_list(purlin, tmp_path, form, summary):
    purlin.save(tmp_path / f"report.{form}", summary=summary)
    text = (tmp_path / f"report.{form}").read_text(encoding="utf-8")
    assert "To verify" in text
    assert "11.1%" in text
    assert "Cannot change the verdict" in text


@pytest.mark.slow
def test_a_second_command_takes_the_same_list_from_the_cache(purlin, tmp_path):
    run = ["check", str(PURLIN), "-e", "aisi-1968", "--summary"]
    first, second = (
        CliRunner(env={"COLDSPEC_CACHE": str(tmp_path / "cache")}).invoke(cli, run).stdout
        for _ in range(2)
    )
    assert "11.1%" in first
    assert first == second


@pytest.fixture(scope="module")
def checked(tmp_path_factory):
    path = tmp_path_factory.mktemp("records") / "checks.yaml"
    done = CliRunner().invoke(cli, ["new", str(path), RULE, "-e", "aisi-1968", "--checked", BOOK])
    assert done.exit_code == 0, done.output
    return edition("aisi-1968").amend(path)


def test_a_checked_rule_leaves_the_list_and_the_report_says_against_what(purlin, checked):
    result = checked.check(PURLIN)
    assert set(by_name(result)) == set(by_name(purlin)) - {RULE}
    assert dict(result) == dict(purlin)
    assert f"{RULE}: checked against {BOOK}" in flat(repr(result))
    (record,) = result.to_dict()["checked"]
    assert (record["provision"], record["against"], record["lapsed"]) == (RULE, BOOK, False)


@pytest.mark.parametrize(
    ("value", "lapses"),
    [
        ("(1.33 - 0.34*Fy/33) * Fy/33", True),
        pytest.param("0.9 * base", True, marks=pytest.mark.slow),
        pytest.param("( 1.330-0.33 * Fy/33 )*Fy/33", False, marks=pytest.mark.slow),
    ],
)
def test_a_record_lapses_if_the_formula_changes(checked, value, lapses):
    result = checked.amend({"provisions": {RULE: {"value": value}}}).check(PURLIN)
    assert (RULE in by_name(result)) is lapses
    assert result.to_dict()["checked"][0]["lapsed"] is lapses
    assert ("Lapsed" in repr(result)) is lapses


@pytest.mark.parametrize(
    ("name", "entry", "message"),
    [
        ("web_sheer", {"against": "p. 1", "fingerprint": "0"}, "Did you mean 'web_shear'"),
        ("web_shear", {"against": " ", "fingerprint": "0"}, "Give the book"),
        ("web_shear", {"against": "p. 1"}, "fingerprint"),
    ],
)
def test_a_bad_record_is_refused(name, entry, message):
    with pytest.raises(coldspec.ColdspecError, match=message):
        edition("aisi-1968").amend({"checked": {name: entry}})


@pytest.mark.slow
def test_a_page_stops_asking_for_rules_that_were_all_checked(tmp_path):
    spec, case = edition("aisi-1986"), EXAMPLES / "beam-column.yaml"
    path = spec.draft(tmp_path / "checks", *by_name(spec.check(case)), checked=BOOK)
    result = spec.amend(path).check(case)
    assert result.to_verify == []
    for each, asks in ((spec.check(case), True), (result, False)):
        each.save(tmp_path / "page.html")
        assert ("Check these in the book" in (tmp_path / "page.html").read_text("utf-8")) is asks
    assert "<b>" not in (tmp_path / "page.html").read_text("utf-8").partition("p. 17")[2][:5]


def test_a_fingerprint_that_a_user_has_kept_still_holds():
    record = {"web_shear": {"against": "1968 Specification, 3.4", "fingerprint": "f25f199597"}}
    assert "web_shear" not in by_name(edition("aisi-1968").amend({"checked": record}).check(PURLIN))
