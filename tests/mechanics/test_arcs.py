"""Free-edged arcs in a custom section: their geometry, and how they are typed."""

import math
import random

import numpy as np
import pytest
from coldspec.errors import ColdspecError
from shapely import LineString
from support import edition

T = 0.04
PROPERTIES = ("A", "Ix", "Iy", "J", "Cw")


def case(elements):
    stub = {"units": "us", "member": "column", "length": 0, "Fy": 50}
    return stub | {"shape": "custom", "thickness": T, "radius": 0.1, "elements": elements}


def check(elements):
    return edition("aisi-1986+parks-1985").check(case(elements), extrapolate=True)


def typed(heading, legs):
    """`legs` hold a length or an angle, a sense (0 for a flat), and for an arc its radius."""
    items = [f"heading {heading}"]
    for size, sense, radius in legs:
        side = "left" if sense > 0 else "right"
        arc = f"arc_{side} {size}; radius {radius}"
        items.append(arc if radius else f"{side} {size}" if sense else f"flat {size}")
    return "; ".join(items)


def by_short_steps(heading, legs):
    """A, Ix, Iy, J and Cw, the depth and the path, from a walk along the middle of the sheet."""
    lengths, turns = [], []
    for size, sense, radius in legs:
        turn = size / (radius + T / 2) if radius else math.radians(size)
        length = turn * (0.1 + T / 2) if sense and not radius else size
        lengths += [length / 400] * 400
        turns += [sense * turn / 400] * 400
    ds, turn = np.array(lengths), np.array(turns)
    angle = np.cumsum(turn) - turn / 2
    angle += math.radians(heading) - angle[np.flatnonzero(turn == 0)[0]]
    dx, dy = ds * np.cos(angle), ds * np.sin(angle)
    x, y = (np.cumsum(d) - d / 2 for d in (dx, dy))
    x, y = (v - np.average(v, weights=ds) for v in (x, y))
    swept = x * dy - y * dx
    # The warping about the shear centre is what is left when every plane is taken out.
    root = np.sqrt(ds * T)
    planes = np.column_stack([root, root * x, root * y])
    warping = np.linalg.lstsq(planes, root * (np.cumsum(swept) - swept / 2))[1][0]
    half = (abs(dy) + T * abs(np.cos(angle))) / 2
    sums = [T * ds.sum(), T * ds @ y**2, T * ds @ x**2, T**3 * ds.sum() / 3, warping]
    return sums, (y + half).max() - (y - half).min(), LineString(np.column_stack([x, y]))


def random_legs(rng):
    def end():
        radius = round(rng.uniform(0.5, 2), 2)
        arc = (round(radius * rng.uniform(0.4, 4.5), 2), rng.choice([-1, 1]), radius)
        return rng.choice([[arc], [(90, rng.choice([-1, 1]), 0), arc]])

    middle = [(round(rng.uniform(1, 4), 2), 0, 0)]
    for _ in range(rng.randrange(3)):
        middle += [(90, -1, 0), (round(rng.uniform(1, 3), 2), 0, 0)]
    return rng.choice([end()[::-1] + middle + end(), middle + end(), end()[::-1] + middle])


@pytest.mark.parametrize("seed", range(13))
def test_properties_match_a_walk_along_the_sheet(seed):
    rng = random.Random(seed)
    heading, legs = rng.choice([0, 90, 180, -90]), random_legs(rng)
    sums, depth, path = by_short_steps(heading, legs)
    elements = typed(heading, legs)
    if not path.is_simple:
        with pytest.raises(ColdspecError, match="run through each other"):
            check(elements)
        return
    found = check(elements)
    assert [found[name].value for name in PROPERTIES] == pytest.approx(sums, rel=2e-4), elements
    drawn = edition("aisi-1986").calc("drawn_depth", case(elements))
    assert drawn["drawn_depth"].value == pytest.approx(depth, rel=2e-4), elements


def test_half_a_circle_has_the_textbook_shear_centre_and_warping_constant():
    r = 2
    quarter = f"arc_right {math.pi * r / 2}; radius {r - T / 2}"
    found = check(f"heading 90; {quarter}; flat 1e-7; {quarter}")
    assert found["x0"].value == pytest.approx(-(4 - 2) * r / math.pi, rel=1e-5)
    assert found["Cw"].value == pytest.approx(T * r**5 * (math.pi**3 / 12 - 8 / math.pi), rel=1e-5)


@pytest.mark.parametrize(
    "flats",
    [[1.0], [3.0, 1.0], [3.0, 1.8, 0.5], [1.5, 3.0, 1.8, 0.5]],
    ids=["flange", "web and flange", "lipped flange", "two flanges"],
)
def test_the_strength_is_the_same_from_either_edge(flats):
    legs = [(2.4, -1, 1.5), (flats[0], 0, 0)]
    for width in flats[1:]:
        legs += [(90, -1, 0), (width, 0, 0)]
    heading = 180 if len(flats) == 4 else 90
    backwards = [(size, -sense, radius) for size, sense, radius in reversed(legs)]
    one = check(typed(heading, legs))
    other = check(typed(heading - 90 * (len(flats) - 1) + 180, backwards))
    assert one["Ae"].value < one["A"].value
    for name in ("capacity", *PROPERTIES):
        assert other[name].value == pytest.approx(one[name].value, rel=1e-9)


@pytest.mark.parametrize(
    ("elements", "words"),
    [
        ("flat 1; arc_left 2", "needs a radius"),
        ("flat 1; arc_left 2; radius 0", "needs a radius"),
        ("flat 1; arc_left 90; radius 1", "not its angle"),
        ("flat 1; arc_left 2; radius 1; flat 1", "An arc may come first or last"),
        ("arc_left 2; radius 1; arc_left 2; radius 1", "out of place"),
        ("arc_left 2; radius 1; left 90; arc_left 2; radius 1", "out of place"),
        ("arc_left 2; radius 1", "Add the missing flat"),
        ("arc_left 2; radius 1; flat 1; left 90", "Add the missing flat"),
    ],
)
def test_a_misplaced_arc_is_explained(elements, words):
    with pytest.raises(ColdspecError, match=words):
        check(elements)
