"""A row says which of its keys did not count, as a check of that row alone does."""

import csv
import io
import random

import coldspec
import numpy as np
import polars
import pytest
from support import HAT, edition, random_hat

# A key that counts in some rows of one kind, and not in others.
BY_STRENGTH = {
    "inputs": {"share": {"title": "share"}},
    "provisions": {
        "P_bending": {
            "given": {"Fy": "ksi", "share": "1"},
            "cases": [{"when": "Fy > 55", "value": "share * base"}, {"value": "base"}],
        }
    },
}


def note(keys):
    return f"Given, but not used here: {', '.join(keys)}" if keys else ""


@pytest.mark.slow
def test_each_row_names_what_its_own_check_does():
    spec, rng = edition("aisi-1980").amend(BY_STRENGTH), random.Random(2)
    cases = [random_hat(rng) | {"share": 0.9, "Fu": rng.choice([95.0, None])} for _ in range(24)]
    found = spec.batch(polars.DataFrame(cases), results=["capacity"])
    expected = [spec.check(case)._calculation.unused for case in cases]
    for key in ("share", "Fu"):
        assert {key in keys for keys in expected} == {True, False}
    for message, status, keys in zip(found["message"], found["status"], expected, strict=True):
        assert message == note(keys) if status == "ok" else "not used" not in message


def test_a_long_table_takes_its_shortcut_to_the_same_notes():
    Fy = np.where(np.arange(70_000) % 1000 == 0, 50.0, 60.0)
    spec = edition("aisi-1980").amend(BY_STRENGTH)
    found = spec.batch(HAT | {"Fy": Fy, "share": 0.9}, results=["capacity"])
    assert list(found["message"]) == list(np.where(Fy < 55, note(["share"]), ""))


def test_nothing_is_said_without_an_answer_or_of_another_result():
    spec, table = edition("aisi-1980"), HAT | {"Fu": 95, "Fy": [50, 90]}
    assert ["not used" in text for text in spec.batch(table)["message"]] == [True, False]
    assert list(spec.batch(table, results=["A"])["message"]) == ["", ""]


def test_a_file_a_sweep_and_a_selection_say_it_too(run, write):
    case, said = HAT | {"Fu": 95}, note(["Fu"])
    table = write(f"{','.join(case)}\n{','.join(map(str, case.values()))}\n", "one.csv")
    [row] = csv.DictReader(io.StringIO(run("batch", table, "-e", "aisi-1980").out))
    assert (row["status"], row["message"]) == ("ok", said)
    swept = coldspec.sweep(case, edition("aisi-1980"), {"Fy": [50, 90]})
    assert [said in text for text in swept.columns["message"]] == [True, False]
    assert f"- {said}." in str(swept)
    loaded = case | {"load": 1, "basis": "nominal"}
    chosen = edition("aisi-1980").select(loaded, {"id": ["a", "b"], "depth": [2.5, 3]})
    assert [section.message for section in chosen.sections] == [said] * 2
    assert f"a, b: {said}." in str(chosen)
