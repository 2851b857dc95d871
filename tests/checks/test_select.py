import csv

import pytest
import yaml
from support import ROOT, edition

CASE, TABLE = ROOT / "examples" / "purlin.yaml", ROOT / "examples" / "purlin-sections.csv"
BOX_CASE = """\
shape: box
width: 50 mm
radius: 3 mm
thickness: 2 mm
Fy: 300 MPa
basis: nominal
moment: 2 kN*m
"""


@pytest.fixture
def select(quick):
    return lambda *arguments, case=CASE, table=TABLE: quick(
        "select", case, table, "-e", "aisi-1980", *arguments
    )


def checked_one_by_one():
    case = yaml.safe_load(CASE.read_text())
    for key in ("shape", "depth", "width", "lip", "lip_angle", "thickness"):
        del case[key]
    with TABLE.open() as file:
        return {
            row.pop("id"): edition("aisi-1980").check(case | row) for row in csv.DictReader(file)
        }


def test_the_sections_are_those_that_pass_a_check_of_their_own_lightest_first(select):
    results = checked_one_by_one()
    done = select("--format", "json")
    assert done.status == 0
    for key, verdict in (("sections", "passes"), ("too_weak", "fails"), ("not_judged", None)):
        names = [name for name, result in results.items() if result.verdict == verdict]
        names.sort(key=lambda name: results[name]["A"].value)
        assert [section["id"] for section in done.data[key]] == names != []
    for section in done.data["sections"]:
        result = results[section["id"]]
        assert section["utilisation"] == pytest.approx(result["utilisation"].value)
        assert result[f"utilisation_{section['check']}"].value == pytest.approx(
            section["utilisation"]
        )
    assert done.data["not_checked"] == results[done.data["sections"][0]["id"]].not_checked


def test_the_text_and_the_table_say_the_same(select, tmp_path):
    names = [section["id"] for section in select("--format=json").data["sections"]]
    text = select().out
    assert f"{len(names)} of 11 sections carry" in text
    assert "From the case: radius, Fy," in text
    assert "Z12-048: outside: " in text
    assert sorted(names, key=text.index) == names
    assert max(map(len, select("--all").out.splitlines())) <= 100
    select("-o", tmp_path / "chosen.csv")
    with (tmp_path / "chosen.csv").open() as file:
        assert [row["id"] for row in csv.DictReader(file)] == names


@pytest.mark.parametrize(
    ("setting", "status", "words"),
    [
        ("load=50 kip", 1, "None of 11 sections carries"),
        ("Fy=100 ksi", 3, "Not judged"),
        ("load=", 2, "no demand to carry"),
        ("basis=", 2, "a demand needs it stated"),
    ],
)
def test_the_exit_status_says_why_there_is_no_section(select, setting, status, words):
    done = select("--set", setting)
    assert done.status == status
    assert words in done.out + done.err


def test_an_empty_cell_takes_the_cases_value_and_the_units_are_the_cases(select, write):
    table = write("name;depth [in];Fy [ksi]\nsame;4;\nstrong;4;60\nsmall;1,5;\n", "boxes.csv")
    data = select("--format=json", case=write(BOX_CASE), table=table).data
    strong, same = data["sections"]
    expected = edition("aisi-1980").check(yaml.safe_load(BOX_CASE) | {"depth": "4 in"})["capacity"]
    assert same["capacity"] == {"value": pytest.approx(expected.value), "unit": "kN*m"}
    assert (strong["id"], data["too_weak"][0]["id"]) == ("strong", "small")


def test_a_unit_in_the_cases_key_holds_for_its_outline():
    outline = "flat: 30; left: 90 deg; flat: 100; left: 90 deg; flat: 30"
    case = {"shape": "custom", "elements [mm]": outline}
    case |= {"units": "us", "radius": 0.1, "Fy": 50, "unbraced_length": 0}
    case |= {"basis": "nominal", "moment": 1}
    found = edition("aisi-1980").select(case, {"thickness": [0.06]})
    expected = edition("aisi-1980").check(case | {"thickness": 0.06})["A"].value
    assert [found.sections[0].area.value, found.lightest["A"].value] == pytest.approx(
        [expected] * 2
    )
