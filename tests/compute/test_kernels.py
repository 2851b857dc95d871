import numpy as np
import pytest
from coldspec.compute import terms
from coldspec.compute.kernels import first, interpolate, select
from coldspec.compute.program import Calculator
from coldspec.language.arithmetic import OPERATIONS

RNG = np.random.default_rng(5)
ODD = RNG.choice([np.nan, np.inf, -np.inf, -0.0, 1.5, -2.5, 1e-310], (2, 1000))


@pytest.mark.parametrize("share", [0, 0.5, 1])
@pytest.mark.parametrize("sides", [ODD, (ODD[0], np.inf), (1.0, 0.0), (ODD[0, :1], ODD[1])])
def test_select_is_where(share, sides):
    condition = np.random.default_rng(6).random(1000) < share
    assert select(condition, *sides).tobytes() == np.where(condition, *sides).tobytes()


def test_first():
    early, late = np.array([True, False, False]), np.array([True, True, False])
    assert first(early, False, late).tolist() == [0, 2, 3]
    assert first() == 0


@pytest.mark.parametrize("count", [2, 10, 40])
def test_interpolation_is_numpys(count):
    rng = np.random.default_rng(count)
    knots, values = np.cumsum(rng.uniform(0.1, 2, count)), rng.normal(size=count)
    points = np.concatenate([rng.uniform(-1, knots[-1] + 1, 500), knots, [np.nan, np.inf, -np.inf]])
    found = interpolate(list(zip(knots, values, strict=True)), points)
    np.testing.assert_allclose(found, np.interp(points, knots, values), atol=1e-12)


@pytest.mark.parametrize("operator", ["<", "<=", ">", ">="])
@pytest.mark.parametrize("size", [-6.0, 0.0, 6.0])
def test_a_comparison_has_the_languages_tolerance_on_either_side(operator, size):
    near = np.append(size * (1 + np.array([-3e-9, -3e-10, 0, 3e-10, 3e-9])), [-np.inf, np.inf])
    graph = terms.Graph()
    x, y = graph.column("x"), graph.column("y", unsigned=size >= 0)
    forms = [terms.compare(operator, *sides) for sides in ((x, size), (x, y), (size, x), (y, x))]
    found = Calculator(forms).run({"x": near, "y": np.full(near.size, size)})
    finite = np.clip(near, -1e9, 1e9)
    expected = [OPERATIONS[operator](finite, size)] * 2 + [OPERATIONS[operator](size, finite)] * 2
    assert [found[form].tolist() for form in forms] == [row.tolist() for row in expected]
