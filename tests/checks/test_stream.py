"""What makes a long table quick changes none of its answers."""

import random
import tracemalloc

import numpy as np
import polars
import pytest
from coldspec.cases import table as case_table
from coldspec.evaluation import blocks
from coldspec.tables import opening
from coldspec.tables.cells import rounded
from support import HAT, edition, random_hat

HEADER = "shape,loading,depth,width,R,t,Fy,L,\n"
EARLY = 'box,midspan,4 in,"2,125 in",0.1 in,0.08 in,50 ksi,48 in,\n'
LATE = {
    "nothing": EARLY,
    "a decimal mark": EARLY.replace('"2,125 in",0.1 in,0.08 in', '"2,5 in","0,1 in","0,08 in"'),
    "a system": "box,midspan,100 mm,50 mm,3 mm,2 mm,300 MPa,1200 mm,\n",
    "a result": "box,,4 in,2 in,0.1 in,0.08 in,50 ksi,,\n",
    "a column": EARLY.replace(",\n", ",stray\n"),
}


@pytest.mark.filterwarnings("ignore::coldspec.ColdspecWarning", "ignore::coldspec.ColdspecNote")
@pytest.mark.parametrize("change", LATE)
def test_a_table_is_read_again_only_if_its_later_rows_need_it(write, monkeypatch, change):
    early = EARLY if change == "a decimal mark" else EARLY.replace('"2,125 in"', "2 in")
    late = early if change == "nothing" else LATE[change]
    path, spec = write(HEADER + early * 2 + late * 3, "members.csv"), edition("aisi-1980")
    whole, parts, stages = path.with_stem("whole"), path.with_stem("parts"), set()
    summary = spec.batch(path, results=["capacity"], output=whole)
    monkeypatch.setattr(opening, "CHUNK_ROWS", 2)
    assert summary == spec.batch(
        path, results=["capacity"], output=parts, progress=lambda stage, _: stages.add(stage)
    )
    assert parts.read_text() == whole.read_text()
    assert ("Reading" in stages) == (change != "nothing")


@pytest.mark.slow
def test_a_shortcut_serves_later_chunks_and_changes_no_answer(tmp_path, monkeypatch):
    """The last chunk has one row, and the one before it has rows of another nature."""
    rng, spec, made = random.Random(3), edition("aisi-1980"), []
    rows = [random_hat(rng) | {"loading": "midspan", "lip": 0.8} for _ in range(401)]
    rows[300:400] = [row | {"thickness": 0.01} for row in rows[300:400]]
    polars.DataFrame(rows).write_csv(path := tmp_path / "hats.csv")
    expected = spec.batch(path)
    monkeypatch.setattr(opening, "CHUNK_ROWS", 100)
    monkeypatch.setattr(blocks, "LONG", 100)
    real = blocks.Shortcut
    monkeypatch.setattr(blocks, "Shortcut", lambda *given: made.append(1) or real(*given))
    assert spec.batch(path).equals(expected)
    assert len(made) == 1


def test_results_are_rounded_as_python_prints_ten_figures():
    rng = np.random.default_rng(5)
    values = rng.uniform(-10, 10, 5000) * 10.0 ** rng.integers(-9, 10, 5000)
    values = [*values, 0.0, 1.0, 1000.0, 0.001, 9.9999999999, 1.23456789012e12, np.inf]
    found = rounded(polars.DataFrame({"x": [*values, None]}))["x"].to_list()
    assert found == [*(float(f"{value:.9e}") for value in values), None]


def test_a_column_is_read_once_for_each_system_however_many_are_misspelt(monkeypatch):
    calls, real = [], case_table.read_column
    monkeypatch.setattr(case_table, "read_column", lambda *given: calls.append(1) or real(*given))
    units = ["us", "US", *(f"B{row}" for row in range(200))]
    found = edition("aisi-1980").batch(HAT | {"units": units}, results=["A"])
    assert list(found["status"]) == ["ok"] * 2 + ["invalid"] * 200
    assert len(calls) <= 2 * len(HAT)


@pytest.mark.slow
@pytest.mark.parametrize("key", ["lip", "loading"])
def test_distinct_bad_cells_take_memory_in_step_with_the_rows(tmp_path, key):
    spec, peaks = edition("aisi-1980"), []
    for size in (10, 1000, 4000):
        table = HAT | {key: [f"{row} x" for row in range(size)]}
        tracemalloc.start()
        summary = spec.batch(table, output=tmp_path / "out.csv")
        peaks.append(tracemalloc.get_traced_memory()[1])
        tracemalloc.stop()
        assert summary.statuses == {"invalid": size}
    assert peaks[2] < 5 * peaks[1]
