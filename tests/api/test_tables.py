"""What the commands on tables and tests can do, Python can, with the same answer."""

import io
import json

import coldspec
import numpy as np
import pandas
import pint
import polars
import pytest
import yaml
from coldspec import ColdspecError, ColdspecNote
from members import CAPACITIES, CLEAN, changed, text_of
from support import EXAMPLE, HAT, ROOT, edition

PURLIN, SECTIONS = ROOT / "examples" / "purlin.yaml", ROOT / "examples" / "purlin-sections.csv"
INLAND = ROOT / "datasets" / "inland_beams.csv"
AS_TESTED = {"shape": "hat", "loading": "third_points"}
PROPOSED = "aisi-1980+santaputra-1983"
CUT = {"constants": {"cut": 0.9}, "provisions": {"capacity": {"value": "cut * base"}}}
READERS = [pandas.read_csv, polars.read_csv, lambda path: polars.read_csv(path).to_dict()]


@pytest.fixture(scope="module")
def answers(tmp_path_factory):
    """Each answer, with the command that should give it."""
    path = tmp_path_factory.mktemp("rules") / "cut.yaml"
    path.write_text(yaml.safe_dump({"amends": ["aisi-1980"], **CUT}))
    spec = edition("aisi-1980")
    return {
        "sweep": (
            coldspec.sweep(EXAMPLE, [spec, PROPOSED], vary={"Fy": "30ksi:90ksi:4"}, units="si"),
            (EXAMPLE, "-e", PROPOSED, "--vary=Fy=30ksi:90ksi:4", "--units=si"),
        ),
        "select": (
            spec.select(PURLIN, SECTIONS, changes={"Fy": "40 ksi"}, extrapolate=True),
            (PURLIN, SECTIONS, "--set=Fy=40 ksi", "--extrapolate"),
        ),
        "validate": (
            coldspec.validate(
                "ford", spec, extrapolate=True, where="id > 1", by="id", calibration={"beta": 3}
            ),
            ("ford", "--extrapolate", "--where=id > 1", "--by=id", "--calibration=beta=3"),
        ),
        "fit": (spec.amend(path).fit("ford", extrapolate=True), (path, "ford", "--extrapolate")),
    }


@pytest.mark.slow
@pytest.mark.parametrize("name", ["sweep", "select", "validate", "fit"])
def test_a_call_gives_what_its_command_does(answers, run, name):
    answer, arguments = answers[name]
    command = (name, "-e", "aisi-1980", *arguments)
    assert answer.to_dict() == run(*command, "--format=json").data
    assert f"{answer}\n" == run(*command).out


@pytest.mark.parametrize("name", ["sweep", "select", "validate", "fit"])
@pytest.mark.slow
def test_every_format_and_a_notebook(answers, tmp_path, name):
    answer = answers[name][0]
    openings = {"pdf": b"%PDF", "png": b"\x89PNG", "xlsx": b"PK", "parquet": b"PAR1", "json": b"{"}
    for form in answer.formats:
        answer.save(path := tmp_path / f"answer.{form}")
        assert path.read_bytes().startswith(openings.get(form, b"")), form
        assert path.stat().st_size > 200, form
    shown = answer._repr_html_()
    assert "<table" in shown
    assert ("<img" in shown or "<svg" in shown) == (name != "select")


def test_the_tables_hold_what_the_data_does(answers):
    def rows(name):
        return polars.read_csv(io.BytesIO(answers[name][0].render("csv")), infer_schema=False)

    [score] = answers["validate"][0].to_dict()["scores"]
    assert rows("validate")["id"].to_list() == [each["id"] for each in score["specimens"]]
    assert list(map(float, rows("validate")["ratio"])) == pytest.approx(
        [each["ratio"] for each in score["specimens"]]
    )
    selection = answers["select"][0]
    assert rows("select")["id"].to_list() == [section.name for section in selection.sections]
    assert selection.lightest["A"].value == pytest.approx(selection.sections[0].area.value)


def test_a_sweep_of_a_mapping_over_lists_and_quantities():
    spec, sizes = edition("aisi-1980"), [1.2, 1.5]
    expected = [spec.check(HAT | {"thickness": f"{t} mm"})["capacity"].value for t in sizes]
    for vary in (
        {"t [mm]": np.array(sizes)},
        {"t": pint.Quantity(sizes, "mm")},
        {"t": "1.2,1.5mm"},
    ):
        assert coldspec.sweep(HAT, spec, vary).columns["capacity [kip]"] == pytest.approx(expected)
    for vary, words in (({}, "one or two"), ({"Fy": []}, "no values"), ("Fy=1,2", "a mapping")):
        with pytest.raises(ColdspecError, match=words):
            coldspec.sweep(HAT, spec, vary)


def test_a_sweep_drops_a_repeated_edition_but_no_other_of_its_name():
    first = edition("aisi-1980").amend(CUT | {"id": "mine"})
    second = edition("aisi-1980").amend(CUT | {"id": "mine", "constants": {"cut": 0.8}})
    assert len(coldspec.sweep(HAT, [first, first], {"Fy": [40]}).to_dict()["sweeps"]) == 1
    with pytest.raises(ColdspecError, match="both are named"):
        coldspec.sweep(HAT, [first, second], {"Fy": [40]})


def test_a_limit_whose_message_holds_a_semicolon_is_one_limit():
    limit = {"condition": "Fy < 45", "message": "thin webs only; 'box' sections are untested"}
    stated = {"value": "base", "given": {"Fy": "ksi"}, "limits": [limit]}
    spec = edition("aisi-1980").amend({"provisions": {"P_bending": stated}})
    text = str(coldspec.sweep(HAT, spec, {"Fy": [40, 50]}))
    assert "(1)" in text and "(2)" not in text


@pytest.mark.parametrize("read", READERS, ids=["pandas", "polars", "mapping"])
def test_a_frame_serves_where_a_file_does(read):
    spec, proposed = edition("aisi-1980"), edition(PROPOSED)
    case = yaml.safe_load(PURLIN.read_text())
    ours, theirs = (spec.select(case, table).sections for table in (read(SECTIONS), SECTIONS))
    assert [(c.name, c.utilisation) for c in ours] == [(c.name, c.utilisation) for c in theirs]
    found = coldspec.validate(read(INLAND), proposed, changes=AS_TESTED, by="steel").to_dict()
    assert found["scores"] == coldspec.validate("inland", proposed, by="steel").to_dict()["scores"]


def test_an_amendment_in_memory_is_fitted_and_saved(tmp_path):
    base = edition(PROPOSED)
    ratios = coldspec.validate("inland", base).columns["ratio"]
    found = base.amend(CUT).with_constants(cut=0.5).fit("inland")
    # Least squares in the logarithm makes a plain factor the geometric mean of the ratios.
    cut = np.exp(np.log(ratios).mean())
    assert found.constants == pytest.approx({"cut": cut}, rel=1e-6)
    assert found.to_dict()["start"] == {"cut": 0.5}
    found.save(tmp_path / "fitted.yaml")
    saved = base.amend(tmp_path / "fitted.yaml")
    fitted, reloaded = coldspec.validate("inland", [found.edition, saved]).scores
    assert fitted == reloaded
    assert fitted.mean == pytest.approx(ratios.mean() / cut, rel=1e-4)


def test_a_json_amendment_indented_with_tabs_is_written_back(write, tmp_path):
    path = write(json.dumps({"amends": ["aisi-1980"], **CUT}, indent="\t"), "cut.json")
    found = edition("aisi-1980").fit("ford", amendment=path)
    found.save_amendment(tmp_path / "out.json")
    saved = json.loads((tmp_path / "out.json").read_text())
    assert saved["constants"] == pytest.approx(found.constants, rel=1e-4)


def test_a_fit_says_what_it_cannot_fit():
    spec = edition("aisi-1980")
    other = {"constants": {"k": 1}, "provisions": {"P_bending": {"value": "k * base"}}}
    both = spec.amend(CUT).amend(other)
    assert list(both.fit("ford", "cut").constants) == ["cut"]
    for amended, names, words in (
        (spec, (), "nothing to fit"),
        (both, "cat", "Did you mean 'cut'"),
        (both, ["cut", "k"], "not constants of one amendment"),
    ):
        with pytest.raises(ColdspecError, match=words):
            amended.fit("ford", names)


def test_a_batch_from_file_to_file_is_the_commands(run, write, tmp_path):
    path = write(text_of(rows=changed(2, "Fy [ksi]", "x")), "members.csv")
    stages, demand = [], {"load": "5 kip", "basis": "nominal"}
    summary = edition("aisi-1980").batch(
        path, changes=demand, output=tmp_path / "out.csv", progress=lambda *at: stages.append(at)
    )
    done = run("batch", path, "-e", "aisi-1980", "--set=load=5 kip", "--set=basis=nominal")
    assert (tmp_path / "out.csv").read_text("utf-8") == done.out
    assert (summary.statuses, summary.overloaded) == ({"ok": 2, "invalid": 1}, 2)
    assert f"error: {summary.errors[0]}" in done.err
    assert (stages[0], stages[-1]) == (("Checking", 0), ("Checking", 1))
    with pytest.raises(ColdspecError, match="would be overwritten"):
        edition("aisi-1980").batch(path, output=path)


def test_a_batch_from_a_file_to_a_frame_and_from_a_frame_to_a_file(write, tmp_path):
    spec, path = edition("aisi-1980"), write(CLEAN.replace("span [", "L ["), "members.csv")
    with pytest.warns(ColdspecNote, match=r"'L \[in\]' as span"):
        assert spec.batch(path)["capacity [kip]"].to_list() == CAPACITIES
    table = HAT | {"thickness": pint.Quantity([1.2, 1.5], "mm")}
    spec.batch(table, output=tmp_path / "out.parquet")
    saved = polars.read_parquet(tmp_path / "out.parquet")["capacity [kip]"].to_list()
    assert saved == pytest.approx(spec.batch(table)["capacity [kip]"])


def test_one_row_is_checked_as_trace_checks_it(run, write, tmp_path):
    path = write(CLEAN, "members.csv")
    run("batch", path, "-e", "aisi-1980", "--trace=1E3", "-o", tmp_path / "row.json")
    found = edition("aisi-1980").check_row(path, "1E3")
    assert found.to_dict() == json.loads((tmp_path / "row.json").read_text("utf-8"))
    assert found["capacity"].value == pytest.approx(CAPACITIES.expected[1])


def test_changes_and_a_decimal_mark_hold_for_a_frame():
    spec, table = edition("aisi-1980"), HAT | {"depth": ["2,500", "3,000"]}
    found = spec.batch(table, changes={"Fy": "40 ksi"}, decimal_mark=",")["capacity [kip]"]
    cases = (HAT | {"depth": depth, "Fy": 40} for depth in (2.5, 3))
    assert found == pytest.approx([spec.check(case)["capacity"].value for case in cases])
    with pytest.raises(ColdspecError, match="not a decimal mark"):
        spec.batch(table, decimal_mark=";")
