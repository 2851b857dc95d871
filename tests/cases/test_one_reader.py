"""A cell means the same in a file, in a frame and in a data set: what it means in a case."""

import csv
import io
import warnings

import numpy as np
import pandas
import polars
import pytest
from coldspec.errors import ColdspecError, ColdspecWarning
from support import HAT, edition

EDITION = "aisi-1980"
LIPS = ["0.5", "1/2", "12.7 mm", '0.45"', "", "n/a", "-", "none", "0", "-0.5", "0.5 ksi"]
LIPS += ["NaN", "#REF!", "2-Jan", "1e999"]
FRAMES = {"mapping": dict, "pandas": pandas.DataFrame, "polars": polars.DataFrame}


def columns_with(cases):
    return {key: [(HAT | case)[key] for case in cases] for key in HAT}


def alone(case):
    """The moment, or else the words that refuse the case."""
    try:
        return edition(EDITION).check(HAT | case, units="us")["M_bending"].value
    except ColdspecError as error:
        return error.message.partition("\n")[0].rstrip(".")


def assert_as_alone(cases, values, messages):
    for case, value, message in zip(cases, values, messages, strict=True):
        if isinstance(expected := alone(case), str):
            assert expected in message, case
            assert np.isnan(value), case
        else:
            assert value == pytest.approx(expected, rel=1e-9), case


@pytest.fixture
def saved(tmp_path):
    def save(columns, suffix=".csv"):
        frame, path = polars.DataFrame(columns), tmp_path / f"table{suffix}"
        frame.write_csv(path) if suffix == ".csv" else frame.write_parquet(path)
        return path

    return save


@pytest.mark.parametrize("suffix", [".csv", ".parquet"])
def test_a_file(run, saved, suffix):
    cases = [{"lip": lip} for lip in LIPS]
    done = run("batch", saved(columns_with(cases), suffix), "-e", EDITION, "--results=M_bending")
    rows = list(csv.DictReader(io.StringIO(done.out)))
    values = [float(row["M_bending [kip*in]"] or "nan") for row in rows]
    assert_as_alone(cases, values, [row["message"] for row in rows])
    assert "'n/a' under 'lip' is read as an empty cell" in done.err


@pytest.mark.parametrize("make", FRAMES.values(), ids=FRAMES)
def test_a_frame(make):
    cases = [{"lip": lip} for lip in LIPS]
    with pytest.warns(ColdspecWarning) as caught:
        found = edition(EDITION).batch(make(columns_with(cases)), results=["M_bending"])
    assert_as_alone(cases, found["M_bending [kip*in]"], found["message"])
    assert any("'n/a' under 'lip'" in str(warning.message) for warning in caught)


def test_a_data_set_and_its_ragged_row(run, saved):
    cases = [{"lip": lip} for lip in LIPS]
    path = saved(columns_with(cases) | {"tested": [10] * len(cases)})
    path.write_text(path.read_text() + "us" + ",1" * 20 + "\n")
    done = run("validate", path, "-e", EDITION, "--compare=M_bending", "--format=json")
    [score] = done.data["scores"]
    predicted = {each["id"]: each["predicted"] for each in score["specimens"]}
    values = [predicted.get(f"line {row + 2}", np.nan) for row in range(len(cases))]
    assert_as_alone(cases, values, [" ".join(score["left_out_by"])] * len(cases))
    assert "'n/a' under 'lip' is read as an empty cell" in done.err
    assert any(reason.startswith("the row has 21 cells") for reason in score["left_out_by"])


@pytest.mark.parametrize("make", FRAMES.values(), ids=FRAMES)
def test_numbers_that_are_no_text(make):
    cases = [{"lip": lip} for lip in (0.5, 0.0, np.nan, -0.5, np.inf, -np.inf)]
    found = edition(EDITION).batch(make(columns_with(cases)), results=["M_bending"])
    assert_as_alone(cases, found["M_bending [kip*in]"], found["message"])


def test_narrow_numbers_are_those_that_were_typed(run, saved):
    """R/t is 6, on its limit. Widened bit for bit, these are 6.0000004 apart."""
    columns = columns_with([{"thickness": 0.03, "radius": 0.18}] * 2)
    narrow = {key: np.float32(columns[key]) for key in ("thickness", "radius")}
    frame = pandas.DataFrame(columns | narrow)
    tables = [make(columns | narrow) for make in FRAMES.values()]
    tables += [frame.astype(dict.fromkeys(narrow, kind)) for kind in ("Float32", "float[pyarrow]")]
    tables += [columns | {key: list(cells) for key, cells in narrow.items()}]
    for table in tables:
        assert list(edition(EDITION).batch(table, results=["capacity"])["status"]) == ["ok"] * 2
    assert edition(EDITION).check(HAT | {k: v[0] for k, v in narrow.items()}).status == "ok"
    assert run("batch", saved(columns | narrow, ".parquet"), "-e", EDITION).out.count(",ok,") == 2


def test_results_are_in_the_system_of_most_values(run, saved):
    in_si = {"units": "si", "Fy": 345, "thickness": 1.2, "radius": 3.0, "span": 900, "bearing": 50}
    in_si |= {"depth": 64.0, "width": 64.0, "overall_width": 130.0, "lip": 13.0}
    columns = columns_with([{}, in_si, in_si])
    assert "capacity [kN]" in edition(EDITION).batch(columns)
    assert "capacity [kN]" in run("batch", saved(columns), "-e", EDITION).out


@pytest.mark.parametrize("library", [pandas, polars])
def test_a_subclass_is_a_frame_and_a_series_is_not(library):
    class Catalogue(library.DataFrame):
        pass

    with warnings.catch_warnings(action="error", category=ColdspecWarning):
        found = edition(EDITION).batch(Catalogue(columns_with([{}])), results=["M_bending"])
    assert_as_alone([{}], found["M_bending [kip*in]"], found["message"])
    with pytest.raises(ColdspecError, match="a Series is not a table"):
        edition(EDITION).batch(library.Series([1.0]))
