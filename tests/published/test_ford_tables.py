"""The Ford tables of Santaputra and Yu (1983) for the steel as formed, and for a weaker plate."""

import pytest
import reference
from reference import seeded
from support import edition, rows_of

RULES = {
    "6a": "guide-1981+santaputra-1983-radius",
    "6b": "aisi-1980+santaputra-1983-radius",
    "8b": "aisi-1980+santaputra-1983-radius+santaputra-1983-yield",
}
FIXED = {"shape": "hat", "loading": "third_points", "shear_lag": False}
AS_RECEIVED = (
    "Fy thickness width overall_width depth radius plate_width plate_thickness bearing span"
)
AS_FORMED = {
    "flange_Fy": "formed_flange_Fy",
    "web_Fy": "formed_web_Fy",
    "web_thickness": "formed_web_thickness",
}


def numbers(row):
    return {
        header.split(" [")[0]: float(cell) for header, cell in row.items() if "[" in header and cell
    }


def beams(formed, weaker_plate):
    """By specimen. Two of the 13 lack the properties as formed."""
    columns = {key: key for key in AS_RECEIVED.split()}
    columns |= (AS_FORMED if formed else {}) | ({"plate_Fy": "plate_Fy"} if weaker_plate else {})
    rows = {row["id"]: numbers(row) for row in rows_of("ford_beams")}
    return {
        specimen: {key: row[column] for key, column in columns.items()}
        for specimen, row in rows.items()
        if row.keys() >= set(columns.values())
    }


def loads(rules, cases):
    return seeded.batch(edition(RULES[rules]), FIXED, list(cases.values()), extrapolate=True)


def printed(table, cases):
    rows = {row["id"]: numbers(row) for row in rows_of("ford_printed") if row["table"] == table}
    return [rows[specimen] for specimen in cases]


@pytest.mark.parametrize("rules", RULES)
def test_as_formed(rules):
    cases = beams(formed=True, weaker_plate=False)
    found = loads(rules, cases)
    assert len(cases) == 11
    for position, row in enumerate(printed(f"{rules}-3", cases)):
        for mode, load in row.items():
            assert found[mode][position] == pytest.approx(load, abs=0.003 * load + 0.0005), mode


def test_a_weaker_plate_follows_strain_compatibility():
    cases = beams(formed=False, weaker_plate=True)
    for case, load in zip(cases.values(), loads("6b", cases)["P_bending"], strict=True):
        case["flange"] = (case.pop("overall_width") - case["width"]) / 2 + case["thickness"]
        expected = reference.results("aisi-1980", FIXED | case)["P_bending"]
        assert load == pytest.approx(expected, rel=1e-4)


@pytest.mark.parametrize(
    ("table", "count", "span"),
    [("6a-2", 7, (10, 24)), ("6b-2", 7, (10, 24)), ("6a-4", 11, (-3, 19)), ("6b-4", 11, (-3, 19))],
)
def test_the_printed_loads_for_a_weaker_plate_differ_as_the_docs_say(table, count, span):
    """In per cent below ours, where the plate changes them. The report's method is not known."""
    rules, formed = table[:2], table.endswith("4")
    cases = beams(formed, weaker_plate=True)
    weak, strong = (
        [row["P_bending"] for row in printed(name, cases)]
        for name in (table, f"{rules}-{3 if formed else 1}")
    )
    ours = loads(rules, cases)["P_bending"]
    below = [100 * (1 - a / c) for a, b, c in zip(weak, strong, ours, strict=True) if a != b]
    assert (len(below), (round(min(below)), round(max(below)))) == (count, span)
