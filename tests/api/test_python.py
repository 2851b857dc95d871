import random

import coldspec
import numpy as np
import pandas
import pint
import polars
import pytest
from support import HAT, edition, random_hat


def test_batch_agrees_with_check_row_by_row():
    rng = random.Random(3)
    cases = [random_hat(rng) | {"Fy": rng.uniform(40, 95)} for _ in range(30)]
    spec = edition("aisi-1980")
    columns = spec.batch({key: [case[key] for case in cases] for key in HAT})
    assert set(columns["status"]) == {"ok", "outside"}
    for row, case in enumerate(cases):
        result = spec.check(case)
        expected = result["capacity"].value or np.nan
        assert columns["capacity [kip]"][row] == pytest.approx(expected, nan_ok=True)
        assert columns["status"][row] == result.status
        assert columns["governing"][row] == (result.governing or "")


@pytest.mark.parametrize("library", [pandas, polars])
def test_a_frame_comes_back_as_a_frame(library):
    rows = {key: [value] * 2 for key, value in HAT.items()} | {"lip": [0.5, None], "id": ["a", "b"]}
    spec = edition("aisi-1980")
    frame = spec.batch(library.DataFrame(rows), results=["capacity"])
    assert isinstance(frame, library.DataFrame)
    results = ["capacity [kip]", *["capacity [kip*in]"] * (library is pandas)]
    assert list(frame.columns) == [*rows, *results, "governing", "status", "message"]
    expected = [spec.check(HAT | {"lip": lip})["capacity"].value for lip in (0.5, 0)]
    assert list(frame["capacity [kip]"]) == pytest.approx(expected)


def test_pint_quantities_are_accepted():
    units = pint.UnitRegistry()
    spec = edition("aisi-1980")
    expected = spec.check(HAT)["capacity"].value
    one = spec.check(HAT | {"thickness": 1.2192 * units.mm})
    many = spec.batch(HAT | {"thickness": np.array([1.2192, 1.2192]) * units.mm})
    assert [one["capacity"].value, *many["capacity [kip]"]] == pytest.approx([expected] * 3)


def test_bad_input_raises_the_projects_own_error():
    with pytest.raises(coldspec.ColdspecError, match="'width'"):
        edition("aisi-1980").check(HAT | {"width": 0.1})
    with pytest.raises(coldspec.ColdspecError, match="Did you mean 'capacity'"):
        edition("aisi-1980").batch(HAT, results=["capacty"])
