"""The workbench from Python, and the commands that rest on it."""

import gc
import re

import coldspec
import pytest
from click.testing import CliRunner
from coldspec.cli import cli
from support import ROOT, edition

AMENDED = "aisi-1980+santaputra-1983"
FACTOR, LOAD = "crippling_radius_factor", "crippling_interior_one_flange"
CALLS = {
    ("diff", "aisi-1980", AMENDED): lambda: coldspec.diff("aisi-1980", edition(AMENDED)),
    ("editions",): coldspec.editions,
    ("show", "guide-1981"): lambda: edition("guide-1981").show(),
    ("show", AMENDED, FACTOR): lambda: edition(AMENDED).show(FACTOR),
    ("show", AMENDED, "3.5.2"): lambda: edition(AMENDED).show("3.5.2"),
    ("show", AMENDED, LOAD, "--expand", "--set=shape=hat"): lambda: edition(AMENDED).expand(
        LOAD, {"shape": "hat"}
    ),
}


def assert_every_page_says(answer, word, folder):
    from pypdf import PdfReader

    for suffix in ("txt", "md", "html", "pdf"):
        answer.save(path := folder / f"answer.{suffix}")
        if suffix == "pdf":
            text = " ".join(page.extract_text() for page in PdfReader(path).pages[:6])
        else:
            text = path.read_text("utf-8")
        assert word in text, suffix
    assert word in answer._repr_html_()


@pytest.mark.slow
@pytest.mark.parametrize("command", CALLS, ids=" ".join)
def test_a_call_gives_what_its_command_does(run, command):
    answer = CALLS[command]()
    assert answer.to_dict() == run(*command, "--format=json").data
    assert f"{answer}\n" == run(*command).out
    assert max(map(len, str(answer).splitlines())) <= 100


@pytest.mark.parametrize(
    ("command", "word"),
    [(0, "Provisions"), (1, "Amendments"), (3, "radius"), (4, "interaction"), (5, "Thickness")],
)
def test_every_format(tmp_path, command, word):
    assert_every_page_says(list(CALLS.values())[command](), word, tmp_path)


@pytest.mark.slow
def test_lint(run, write, tmp_path):
    cases = "[{when: N/t < 50, value: base}, {when: N/t > 55, value: base}]"
    factor = f"crippling_basis_factor: {{given: {{N: in, t: in}}, cases: {cases}}}"
    path = write(f"amends: guide-1981\nprovisions: {{{factor}}}")
    found = edition("guide-1981").amend(path).lint()
    assert [f["where"] for f in found.findings] == ["between N/t = 50 and N/t = 55"]
    assert found.to_dict() == run("lint", f"guide-1981+{path}", "--format=json").data
    assert gc.isenabled()
    assert_every_page_says(found, "Lint", tmp_path)


def test_a_diff_of_constants_that_differ_far_along():
    keys = {"constants": {"k": 0.9}, "provisions": {FACTOR: {"value": "k * base"}}}
    mine = edition("aisi-1980").amend(keys)
    found = coldspec.diff(mine, mine.with_constants(k=0.9000004))
    assert found.changes == {FACTOR: "changed"}
    assert "with k = 0.9000004" in str(found)


def test_a_diff_shows_the_constant_of_a_limit():
    keys = {"constants": {"most": 7}, "provisions": {FACTOR: {"limits": ["R/t <= most"]}}}
    (change,) = coldspec.diff("aisi-1980", edition("aisi-1980").amend(keys)).to_dict()["changes"]
    assert change["new"]["limits"] == ["limit: R/t <= most", "with most = 7"]


def test_a_draft_is_the_commands(run, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    path = edition("aisi-1980").draft("mine", FACTOR, "yield_strength")
    text = path.read_text("utf-8")
    path.unlink()
    run("new", "mine", "-e", "aisi-1980", FACTOR, "yield_strength")
    assert text == (tmp_path / "mine.yaml").read_text("utf-8")


def test_a_closed_form_as_latex(run, tmp_path):
    run("show", "aisi-1980", FACTOR, "--expand", "-o", tmp_path / "factor.tex")
    latex = edition("aisi-1980").expand(FACTOR).to_dict()["latex"]
    assert (tmp_path / "factor.tex").read_text("utf-8") == f"{latex}\n"
    assert run("show", "aisi-1980", FACTOR, "-o", tmp_path / "other.tex").status == 2


def test_a_clause_takes_in_those_beneath_it_and_no_others():
    def clauses(name, clause):
        return {p["clause"] for p in edition(name).show(clause).to_dict()["provisions"]}

    assert clauses("aisi-1980", "3.5") == {"3.5.1", "3.5.2"}
    assert clauses("s100-16", "g5") == {"G5"}
    assert "Eq. 45" in clauses(AMENDED, "3.5.1")
    assert "h/t <= 200" in str(edition("aisi-1980").show("2.3.4"))
    for name in ("3.5.", "", "Z9"):
        with pytest.raises(coldspec.ColdspecError, match="no provision or clause"):
            edition("aisi-1980").show(name)


def test_the_list_is_in_the_books_order():
    provisions = {
        f"p{index}": {"clause": clause, "value": 1, "standalone": True}
        for index, clause in enumerate(["9.10", "9.9"])
    }
    text = str(edition("aisi-1980").amend({"provisions": provisions}).show())
    clauses = re.findall(r"^(\d[\d.]*|mechanics)$", text, re.MULTILINE)
    numbers = [tuple(map(int, clause.split("."))) for clause in clauses[:-1]]
    assert (numbers, numbers[-1], clauses[-1]) == (sorted(numbers), (9, 10), "mechanics")


def test_show_points_at_the_formula_and_not_at_a_citation_of_it():
    spec = edition("s100-16")
    text = str(spec.show("effective_width"))
    file, line = re.search(r"file: (\S+), line (\d+)", text).groups()
    assert "plate_slenderness <= 0.673" in (ROOT / file).read_text().splitlines()[int(line) - 1]
    assert "cited at: rules/s100-16/" in text


def test_show_says_who_calls_a_provision_and_who_restates_it():
    provisions = {
        "share": {"given": {"n": 1}, "value": "bonus / n"},
        "bonus": {"value": 1},
        "P_shear": {"value": "base * share(2, bonus=2)"},
    }
    spec = edition("aisi-1980").amend({"provisions": provisions})
    assert "arguments: n\n  used by: P_shear\n" in str(spec.show("share"))
    assert "used by: share\n  restated by: P_shear\n" in str(spec.show("bonus"))


def test_a_mistyped_command(run):
    done = run("chek")
    assert (done.status, "Did you mean 'check'?" in done.err) == (2, True)


@pytest.mark.parametrize("fault", [KeyError("k"), EOFError(), OSError(5, "I/O"), BaseException()])
def test_a_fault_of_its_own_is_no_verdict(monkeypatch, fault):
    def fail():
        raise fault

    monkeypatch.setattr("coldspec.cli.commands.editions.editions", fail)
    done = CliRunner().invoke(cli, ["editions"])
    assert done.exit_code == 4
    assert "Traceback" in done.stderr and "fault of coldspec's own" in done.stderr
