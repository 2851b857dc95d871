"""Which columns are inputs, and what is said of those that might have been."""

import coldspec
import numpy as np
import pytest
from coldspec.errors import ColdspecWarning
from members import CAPACITIES, CLEAN, HEADER, ROWS, capacities, capacity_of, changed, text_of
from support import HAT, ROOT, edition


def with_column(header, value="3"):
    return text_of([*HEADER, header], [[*row, value] for row in ROWS])


@pytest.mark.parametrize(
    ("header", "words"),
    [
        ("end_baering [in]", "Did you mean 'end_bearing'?"),
        ("lip_angel", "Did you mean 'lip_angle'?"),
        ("laod [kip]", "Did you mean 'load'?"),
        ("plate_thicknes_mm", "Did you mean 'plate_thickness'?"),
        ("load (service) [kip]", "Did you mean 'load'?"),
        ("Fpr [ksi]", "another edition"),
        ("D [in]", "'D [in]' is not read"),
        ("formed_web_thickness [in]", "is not read"),
        ("T [mm]", "'t' is the thickness"),
        ("r [in]", "'R' is the inside radius"),
        ("n", "'N' is the length of bearing"),
        ("e [in]", "'E' is the modulus"),
        ("e", "'E' is the modulus"),
        ("N [kN]", "'N' stands for bearing, which is not in kN"),
        ("", "column 14 has no header"),
    ],
)
def test_a_column_that_is_not_read_but_might_be_an_input_gets_a_warning(batch, header, words):
    done, rows = batch(with_column(header))
    assert done.err.startswith("warning: ")
    assert words in done.err
    assert capacities(rows) == CAPACITIES


@pytest.mark.parametrize(
    "header",
    ["weight", "tested [kip]", "load_case", "A [in^2]", "cost_per_m", "note"],
)
def test_an_ordinary_column_passes_through_in_silence(batch, header):
    done, rows = batch(with_column(header))
    assert done.err == ""
    assert list(rows[0].values())[len(HEADER)] == "3"


@pytest.mark.parametrize("header", ["t [mm]", "Thickness (mm)", "thickness [in]", "thickness_mm"])
def test_two_columns_for_one_input_are_refused(batch, header):
    done, _ = batch(with_column(header))
    assert (done.status, done.out) == (2, "")
    assert "line 1: two columns" in done.err
    assert f"'{header}'" in done.err


def test_short_names_and_other_cases_are_read_aloud(batch):
    done, rows = batch(CLEAN.replace("thickness [", "T [").replace("span [", "L ["))
    assert capacities(rows) == CAPACITIES
    assert "'L [in]' as span" in done.err
    assert "'T [in]' is read as 't', the thickness" in done.err


def test_a_slip_of_units_is_questioned_in_its_row_and_once_aloud(batch):
    done, rows = batch(text_of(rows=changed(1, "Fy [ksi]", "33 MPa")))
    assert [row["message"] for row in rows] == [
        "",
        "'Fy' is under 15 ksi or 103 MPa: a likely slip of units",
        "Given, but not used here: bearing",  # by a uniform load
    ]
    assert capacities(rows)[1] == pytest.approx(capacity_of(ROWS[1], **{"Fy [ksi]": "33 MPa"}))
    assert "line 3: 'Fy' is under" in done.err
    assert "line 2 and 2 more: 'E' is under" in batch(CLEAN, "--set=E=200ksi")[0].err


@pytest.mark.parametrize("name", ["inland_beams", "ford_beams"])
def test_the_shipped_tests_draw_no_warning_but_of_their_own_columns(batch, name):
    done, rows = batch(ROOT / "datasets" / f"{name}.csv", "--set=shape=hat", results="A")
    assert [line for line in done.err.splitlines() if "the columns 'formed_" not in line] == []
    assert rows


def test_python_warns_of_headers_and_values():
    spec = edition("aisi-1980")
    table = HAT | {"E": np.array([29500, 200]), "lip_angel": 45, "e": [0.1, 0.2], "Fpr": 30}
    with pytest.warns(ColdspecWarning) as caught:
        found = spec.batch(table, results=["capacity"])
    said = " ".join(str(warning.message) for warning in caught)
    assert all(words in said for words in ("'E' is under", "'lip_angle'?", "'e' is not read"))
    assert "'Fpr' is not read. It belongs to another edition" in said
    assert {warning.filename for warning in caught} == {__file__}
    assert ["slip of units" in message for message in found["message"]] == [False, True]
    assert found["capacity [kip]"][0] == pytest.approx(spec.check(HAT)["capacity"].value)
    with pytest.raises(coldspec.ColdspecError, match="'thickness' and 't'"):
        spec.batch(HAT | {"t": 0.05})
