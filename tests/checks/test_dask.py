"""`map_partitions(spec.batch)` on two worker processes, against the answer of one process."""

import random

import coldspec
import pandas
import pytest
from dask import dataframe
from distributed import Client, LocalCluster
from support import HAT, edition, random_hat

CUT = "amends: [aisi-1980]\nprovisions:\n  P_crippling: {value: 0.5 * base}\n"
UNLOADED = {"loading": None, "span": None, "bearing": None}
IN_SI = {"units": "si", "Fy": 345, "thickness": 1.2, "radius": 3, "span": 900, "bearing": 50}
IN_SI |= {"depth": 64, "width": 64, "overall_width": 130, "lip": 13}


@pytest.fixture(scope="module")
def cluster():
    quiet = {"dashboard_address": None, "scheduler_kwargs": {"dashboard": False}}
    with (
        LocalCluster(n_workers=2, threads_per_worker=1, host="127.0.0.1", **quiet) as local,
        Client(local) as client,
    ):
        yield client


def members():
    """Four rows of each kind: loaded beams, beams without loads, columns and bad rows."""
    rng = random.Random(11)
    rows = [random_hat(rng) | {"member": "beam"} for _ in range(16)]
    kinds = [{}, UNLOADED, UNLOADED | {"member": "column", "length": 40.0}, {"shape": "tee"}]
    return pandas.DataFrame([row | kinds[i // 4] for i, row in enumerate(rows)])


@pytest.mark.slow
@pytest.mark.filterwarnings("error")
def test_partitions_of_different_kinds_under_an_amendment(cluster, write):
    path = write(CUT)
    spec = coldspec.edition(f"aisi-1980+{path}")
    path.unlink()  # the workers have only the pickle
    table = members()
    found = dataframe.from_pandas(table, npartitions=4).map_partitions(spec.batch).compute()
    expected = spec.batch(table)
    pandas.testing.assert_frame_equal(found, expected, check_dtype=False, check_exact=True)
    assert list(found["status"]) == ["ok"] * 12 + ["invalid"] * 4
    assert found["capacity [kip*in]"].count() == found["P_axial [kip]"].count() == 4
    uncut = edition("aisi-1980").batch(table)["P_crippling [kip]"]
    assert uncut.count() > 0
    pandas.testing.assert_series_equal(found["P_crippling [kip]"], uncut / 2)


@pytest.mark.slow
def test_options_an_empty_partition_and_a_stated_meta(cluster):
    spec, table = edition("aisi-1980"), members()
    parts = dataframe.from_pandas(table, npartitions=4).query("member == 'beam'")
    expected = spec.batch(table.query("member == 'beam'"), results=["capacity"], units="si")
    for meta in ({}, {"meta": expected.head(0)}):
        found = parts.map_partitions(spec.batch, results=["capacity"], units="si", **meta)
        assert found.dtypes.tail(5).equals(expected.dtypes.tail(5))
        pandas.testing.assert_frame_equal(found.compute(), expected, check_dtype=False)


@pytest.mark.slow
def test_the_rows_of_a_partition_do_not_choose_its_units(cluster):
    spec, table = edition("aisi-1980"), pandas.DataFrame([HAT, HAT, HAT | IN_SI, HAT | IN_SI])
    found = dataframe.from_pandas(table, npartitions=2).map_partitions(spec.batch).compute()
    expected = [spec.check(case, units="us")["capacity"].value for case in (HAT, HAT | IN_SI)]
    assert list(found["capacity [kip]"][::2]) == pytest.approx(expected)


@pytest.mark.filterwarnings("error::coldspec.ColdspecWarning")
def test_the_rows_that_dask_makes_up_are_not_questioned():
    table = pandas.DataFrame([HAT, HAT | {"E": 200}]).drop(columns="units")
    table = table.convert_dtypes(dtype_backend="pyarrow")
    parts = dataframe.from_pandas(table, npartitions=1)
    checked = parts.map_partitions(edition("aisi-1980").batch, changes={"units": "us"})
    messages = checked.compute(scheduler="sync")["message"]
    assert ["slip of units" in message for message in messages] == [False, True]
