"""The 252 yield moments of Tables 3.1 to 3.14 of Pan and Yu (1998)."""

from functools import cache

import numpy as np
import pytest
from support import edition, rows_of

PAN = "aisi-1986+pan-1998"
BEAMS = {row["id"]: row for row in rows_of("hybrid_beams")}
ROWS = [BEAMS[row["id"]] | row for row in rows_of("hybrid_printed")]
TABLES = list(dict.fromkeys(row["table"] for row in ROWS))
INPUTS = [*next(iter(BEAMS.values())), "method", "stresses"]


def column(name):
    return np.array([row[name] for row in ROWS])


PRINTED = column("computed [kip*in]").astype(float)
WIDE_K = (column("case") == "K") & (column("slenderness") == "large")


@cache
def moments(**common):
    table = {key: column(key) for key in INPUTS} | {"shape": "hat"} | common
    return edition(PAN).batch(table, results=["M_bending"])["M_bending [kip*in]"]


@pytest.mark.parametrize("table", TABLES)
def test_printed_moments(table):
    tolerances = np.where(column("method") == "elastic", 0.003, 0.0075)
    tolerances[(column("table") == "3.6") & np.isin(column("id"), ["3C1AZ", "3C1BZ"])] = 0.015
    rows = (column("table") == table) & ~WIDE_K
    assert rows.sum() in (12, 18)
    assert (abs(moments() / PRINTED - 1) <= tolerances)[rows].all()


def test_the_wide_K_beams_are_printed_for_another_modular_ratio():
    assert (len(ROWS), WIDE_K.sum()) == (252, 24)
    assert (moments() / PRINTED)[WIDE_K] == pytest.approx(1.056, abs=0.009)
    assert moments(modular_ratio=1.9)[WIDE_K] == pytest.approx(PRINTED[WIDE_K], rel=0.01)


@pytest.mark.parametrize("table", sorted(set(column("table")[column("case") != "K"])))
def test_printed_statistics(table):
    rows = column("table") == table
    ratios = column("tested [kip*in]")[rows].astype(float) / moments()[rows]
    printed = [float(column(name)[rows][0]) for name in ("table_mean", "table_sd")]
    assert [ratios.mean(), ratios.std(ddof=1)] == pytest.approx(printed, abs=0.005)


def test_the_note_on_a_weaker_plate_in_compression_is_true_of_the_tests():
    rows = column("case") == "K"
    ratios = column("tested [kip*in]")[rows].astype(float) / moments()[rows]
    assert ratios.max() < 1
    assert ratios.mean() == pytest.approx(0.9, abs=0.02)


def test_the_other_checks_know_a_named_plate_as_they_do_a_typed_one():
    beam = {"units": "us", "shape": "hat", "depth": 1.5, "width": 3.6, "flange": 0.8}
    beam |= {"radius": 0.15, "thickness": 0.074, "plate_width": 5, "plate_thickness": 0.078}
    beam |= {"loading": "midspan", "span": 20, "bearing": 2}
    for name in ("Se", "shear_lag_moment", "V_shear"):
        named = edition(PAN).calc(name, beam | {"steel": "50SK", "plate_steel": "25AK"})
        typed = edition("aisi-1986").calc(name, beam | {"Fy": 53.3, "plate_Fy": 21.63})
        assert named[name].value == pytest.approx(typed[name].value), name


@pytest.mark.parametrize(
    "name", ["aisi-1986+kassar-1990+pan-1998", "automotive-manual+pan-1998+kassar-1990"]
)
def test_the_strain_rate_counts_once_under_both_amendments(name):
    beam = BEAMS["3B2AS"] | {"shape": "hat"}
    (found,) = edition(name).batch(beam, results=["M_bending"])["M_bending [kip*in]"]
    assert found == pytest.approx(moments()[column("id") == "3B2AS"][0])
