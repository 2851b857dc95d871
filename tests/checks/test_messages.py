"""One fault gives one message, and a limit comes with its numbers, alone or in a table."""

import coldspec
import numpy as np
import pytest
from support import HAT, edition

STUD = {"units": "us", "shape": "channel", "depth": 6, "width": 1.625, "lip": 0.5, "Fy": 50}
STUD |= {"radius": 0.0849, "thickness": 0.0566, "unbraced_length": 0}


def messages(name, case):
    """What a check says, and what the second row of a table does."""
    spec, sound = edition(name), HAT if case["shape"] == "hat" else STUD
    table = {key: [sound.get(key), case.get(key)] for key in sound | case}
    told = spec.batch(table)["message"][1]
    try:
        return spec.check(case)["capacity"].message, told
    except coldspec.ColdspecError as error:
        return error.message.rstrip("."), told


@pytest.mark.filterwarnings("ignore::coldspec.ColdspecWarning")
@pytest.mark.parametrize(
    ("name", "case", "start"),
    [
        ("aisi-1980", HAT | {"radius": 2}, "'radius' is too great"),
        ("aisi-1980", HAT | {"radius": 0.6, "thickness": 0.048}, "'lip': it is shorter"),
        ("aisi-1980", HAT | {"depth": 0.3}, "'depth'"),
        ("s100-16", STUD | {"radius": 2}, "'radius' is too great"),
        ("s100-16", STUD | {"thickness": 0.9}, "'thickness' is too great"),
        ("s100-16", STUD | {"thickness": None}, "'thickness' is missing"),
    ],
)
def test_one_fault_names_one_key(name, case, start):
    for message in messages(name, case):
        assert message.startswith(start)
        assert not any(f"'{key}'" in message for key in case if f"'{key}'" not in start)


def test_two_faults_that_no_one_size_mends_are_both_told():
    for message in messages("aisi-1980", HAT | {"lip": 0.04, "overall_width": 2.4}):
        assert "'lip'" in message and "'overall_width'" in message


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"radius": 0.35}, "clause 3.5.1: R/t = 7.29 exceeds 6"),
        ({"radius": 0.28801}, "R/t = 6.0002 exceeds 6"),
        ({"Fy": 110}, "Fy = 110 ksi exceeds 80 ksi"),
        ({"lip": 0.1}, "lip = 0.1 in is under lip_setback = 0.173 in"),
        ({"bearing": 9}, "N/h = 3.74 exceeds 3.5"),
    ],
)
def test_a_limit_comes_with_its_numbers(changes, words):
    for message in messages("aisi-1980", HAT | changes):
        assert words in message


def test_the_numbers_are_in_the_units_of_the_report():
    found = edition("aisi-1980").check(HAT | {"Fy": "590 MPa"}, units="si")
    assert "Fy = 590 MPa exceeds 551.6 MPa" in found["capacity"].message


def test_a_limit_that_a_table_passes_in_is_given_as_a_number():
    case = STUD | {"radius": 0.3, "bearing": 2, "shear": 0.1}
    found = edition("s100-16").batch(case, results=["Pw_end_one_flange"])
    assert "R/t = 5.3 exceeds 5" in found["message"][0]


def test_each_row_of_a_long_table_has_its_own_numbers():
    ratios = np.where(np.arange(70_000) % 500 == 0, np.arange(70_000) / 1e5 + 6.1, 3).round(2)
    found = edition("aisi-1980").batch(HAT | {"radius": 0.048 * ratios}, results=["capacity"])
    expected = [f"clause 3.5.1: R/t = {x:g} exceeds 6" if x > 6 else "" for x in ratios]
    assert list(found["message"]) == expected


@pytest.mark.parametrize("name", ["aisi-1977", "s100-12"])
def test_another_year_is_not_taken_for_a_slip(name):
    with pytest.raises(coldspec.ColdspecError, match="Use one of aisi-1968"):
        coldspec.edition(name)
