import numpy as np
import pytest
from coldspec.compute.roots import find_root


def solve(residual, low, high, data, safe="low", zero=True):
    with np.errstate(all="ignore"):
        return find_root(residual, [low, high, (low + high) / 2, data], safe=safe, zero=zero)


def test_each_row_gets_its_own_root():
    cubes = np.array([0.001, 1, 27, 999])
    assert solve(lambda x, data: x**3 - data[0], 0, 10, cubes) == pytest.approx(np.cbrt(cubes))


def test_a_fixed_point():
    root = solve(lambda x, _: np.cos(x) - x, 0, 1, np.zeros(1), zero=False)
    assert root == pytest.approx(0.7390851332)


@pytest.mark.parametrize("zero", [True, False])
def test_a_step_gives_its_safe_side_and_no_root_gives_nan(zero):
    def step(x, data):
        return np.where(x < data[0], 1.0, -1.0)

    edges = np.array([3.3, 11])
    low, high = (solve(step, 0, 10, edges, safe, zero) for safe in ("low", "high"))
    assert low[0] < 3.3 <= high[0]
    assert [low[0], high[0]] == pytest.approx([3.3, 3.3])
    assert np.isnan([low[1], high[1]]).all()
