"""`calc` on arrays, against the book's formulas and against `calc` on each element."""

import coldspec
import numpy as np
import pandas
import pint
import polars
import pytest
from support import HAT, edition

FACTOR = "crippling_radius_factor"


def test_arrays_broadcast_and_keep_their_limits():
    R, t = np.array([[0.1], [0.2], [0.4]]), np.array([0.05, 0.1])
    found = edition("aisi-1980").calc(FACTOR, {"R [in]": R, "t [mm]": t * 25.4})[FACTOR]
    expected = np.minimum(1.06 - 0.06 * R / t, 1)
    assert found.status.tolist() == [["ok", "ok"], ["ok", "ok"], ["outside", "ok"]]
    assert "R/t = 8 exceeds 6" in found.message[2, 0]
    assert found.value == pytest.approx(np.where(R / t > 6, np.nan, expected), nan_ok=True)
    beyond = edition("aisi-1980").calc(FACTOR, {"units": "us", "R": R, "t": t}, extrapolate=True)
    assert beyond[FACTOR].value == pytest.approx(expected)
    assert beyond[FACTOR].status[2, 0] == "extrapolated"


@pytest.mark.parametrize(
    "radii",
    [
        {"R": ["0.1 in", "5.08 mm"]},
        {"R [in]": (0.1, 0.2)},
        {"R [in]": pandas.Series([0.1, 0.2], index=[7, 3])},
        {"R [in]": polars.Series([0.1, 0.2])},
        {"R": np.array([2.54, 5.08]) * pint.UnitRegistry().mm},
    ],
)
def test_any_kind_of_array(radii):
    found = edition("aisi-1980").calc(FACTOR, radii | {"t": "0.05 in"})
    assert found[FACTOR].value == pytest.approx([0.94, 0.82])


@pytest.mark.parametrize("units", ["us", "si"])
def test_each_element_is_what_calc_gives_alone(units):
    spec = edition("aisi-1980")
    varied = {"Fy": [40, 55, 70], "loading": ["midspan", "uniform", "third_points"]}
    for name in ("P_bending", "P_crippling"):
        found = spec.calc(name, HAT | varied, units=units)[name]
        for row in (0, 2):
            one = spec.calc(name, HAT | {k: v[row] for k, v in varied.items()}, units=units)[name]
            assert (found.value[row], found.unit) == (pytest.approx(one.value), one.unit)
    assert found.status[1] == "not_covered"  # a spread load has no bearing to cripple under
    assert "applies only if" in found.message[1]


def test_a_name_beneath_may_be_an_array():
    given = {"M_bending [kip*in]": [12, 24], "loading": "midspan", "span": "48 in"}
    assert edition("aisi-1980").calc("P_bending", given)["P_bending"].value == pytest.approx([1, 2])


def test_a_bad_element_spoils_only_itself():
    for radii in ([0.1, None], [0.1, "wide"], np.ma.array([0.1, 0.2], mask=[False, True])):
        found = edition("aisi-1980").calc(FACTOR, {"R [in]": radii, "t": "0.05 in"})[FACTOR]
        assert found.status.tolist() == ["ok", "invalid"]
        assert found.value == pytest.approx([0.94, np.nan], nan_ok=True)


@pytest.mark.parametrize(
    ("given", "fault"),
    [
        ({"R [in]": [1, 2], "t [in]": [1, 2, 3]}, "do not broadcast"),
        ({"R [in]": [], "t": "1 in"}, "is empty"),
        ({"R [in]": [1, 2]}, "is missing"),
        ({"R [ksi]": [1, 2], "t": "1 in"}, "length"),
        ({"R": [1, 2], "t": "1 in"}, "unit"),
    ],
)
def test_what_spoils_every_element_is_an_error(given, fault):
    with pytest.raises(coldspec.ColdspecError, match=fault):
        edition("aisi-1980").calc(FACTOR, given)


def test_it_is_an_answer_like_any_other(tmp_path):
    found = edition("aisi-1980").calc(FACTOR, {"R [in]": [0.1, 0.4], "t": "0.05 in"})
    data = found.to_dict()["results"][FACTOR]
    assert (data["value"], data["status"]) == ([pytest.approx(0.94), None], ["ok", "outside"])
    assert "0.9400" in str(found)
    found.save(tmp_path / "a.csv")
    lines = (tmp_path / "a.csv").read_text().splitlines()
    assert lines[:2] == [f"R [in],{FACTOR},status,message", "0.1,0.94,ok,"]
