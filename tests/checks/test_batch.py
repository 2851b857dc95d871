"""What a table's result columns are, and what its messages say."""

import numpy as np
import pandas
import pytest
from coldspec.errors import ColdspecWarning
from coldspec.rulebook.library import shipped_names
from support import HAT, edition

SECTION = {key: value for key, value in HAT.items() if key not in ("loading", "span", "bearing")}
DEMANDS = {"basis": "nominal", "load": 1, "moment": 1, "shear": 1, "reaction": 1, "axial": 1}
KINDS = [SECTION, HAT, HAT | DEMANDS, SECTION | {"member": "column", "length": 40}]


@pytest.mark.parametrize("name", shipped_names("edition"))
def test_the_headers_foretell_every_column_that_the_rows_give(name):
    for case in KINDS:
        foretold = edition(name).batch(pandas.DataFrame(columns=list(case)))
        assert set(edition(name).batch(case)) - set(foretold.columns) == set()


def test_the_headers_rule_out_what_no_row_could_give():
    columns = list(edition("aisi-1980").batch(pandas.DataFrame([SECTION])).columns)
    assert [header for header in columns if header.startswith(("P", "capacity", "defl"))] == [
        "capacity [kip*in]"
    ]


def test_the_units_of_the_headers_hold_without_rows():
    table = pandas.DataFrame(columns=["shape", "thickness [mm]", "Fy [MPa]", "span [ft]"])
    assert "capacity [kN*m]" in edition("aisi-1980").batch(table).columns


def test_a_slip_is_questioned_in_its_own_row_and_noted_once():
    table = HAT | {"E": np.array([29500, 200, 200]), "radius": np.array([0.125, 0.125, -1])}
    with pytest.warns(ColdspecWarning) as caught:
        found = edition("aisi-1980").batch(table, results=["capacity"])
    assert list(found["status"]) == ["ok", "ok", "invalid"]
    [note] = [str(warning.message) for warning in caught]
    assert note.startswith("'E' is under")
    assert [note in message for message in found["message"]] == [False, True, True]


def test_cells_that_are_equal_but_read_differently():
    found = edition("aisi-1980").batch(HAT | {"bearing": [1, True, "1", [1]]}, results=["A"])
    assert list(found["status"]) == ["ok", "invalid", "ok", "invalid"]


@pytest.mark.parametrize("lips", [[0.4, 0.0, 0.5], [0.4, np.nan, 0.5]])
def test_an_absent_value_amid_given_ones(lips):
    spec = edition("aisi-1980")
    found = spec.batch(HAT | {"lip": np.array(lips), "lip_angle": np.array([60, 90, 100])})
    cases = [{"lip": 0.4, "lip_angle": 60}, {"lip": 0}, {"lip": 0.5, "lip_angle": 100}]
    assert list(found["A [in^2]"]) == pytest.approx([spec.check(HAT | c)["A"].value for c in cases])


def test_a_gap_may_be_any_case_of_a_condition(write):
    path = write(
        "amends: [aisi-1980]\nprovisions:\n  is_plain:\n    standalone: true\n    cases:\n"
        '      - {when: shape == "hat", value: true}\n      - not_covered: no rule\n'
    )
    found = edition(f"aisi-1980+{path}").calc("is_plain", {"shape": "box"})
    assert found.status == "not_covered"
