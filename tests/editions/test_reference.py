"""Seeded members against the calculation of tests/reference/, result by result."""

import random
from itertools import product
from math import sqrt

import pytest
import reference
from reference import seeded
from reference.members import Member
from reference.sections import properties
from support import edition

ROWS = 6


def beam(rng, fixed, case):
    """On a span, with bearings, under a load that leaves it elastic."""
    depth = case["depth"]
    case |= {"span": depth * rng.uniform(12, 30) + 8 * case["width"], "unbraced_length": 0}
    case |= {"bearing": depth * rng.uniform(0.2, 1.3), "end_bearing": depth * rng.uniform(0.2, 1.3)}
    if fixed["shape"] not in ("hat", "box"):
        case["unbraced_length"] = case["span"] * rng.uniform(0.1, 1)
    return case | {"load": 0.6 * case["Fy"] * case["thickness"] * depth**2 / case["span"] / 4}


def demands(rng, fixed, case):
    t, depth = case["thickness"], case["depth"]
    case |= {"moment": 5 * t * depth**2, "shear": 4 * t * depth, "reaction": 200 * t**2}
    return case | {"bearing": depth * rng.uniform(0.2, 1.3), "unbraced_length": 0}


def about_y(rng, fixed, case):
    return case | {"unbraced_length": 0}


def column(rng, fixed, case):
    return case | seeded.lengths(rng, fixed["shape"], case)


def beam_column(rng, fixed, case):
    """Held against twist unless it is doubly symmetric, as the editions before 1986 need."""
    case = column(rng, fixed, case)
    if fixed["shape"] not in ("i", "box"):
        case["length_t"] = 0
    area = case["thickness"] * case["depth"]
    return case | {"axial": area * rng.uniform(0.3, 3), "moment": area * case["depth"], "Cm": 0.85}


def cold_work(rng, fixed, case):
    return case | {"Fu": case["Fy"] * rng.uniform(1.2, 1.6), "unbraced_length": 0}


def reserve(rng, fixed, case):
    return case | {"unbraced_length": 0}


CHOICES = {
    beam: {},
    demands: {},
    about_y: {"axis": "y"},
    column: {"member": "column"},
    beam_column: {"member": "column"},
    cold_work: {"cold_work": True},
    reserve: {"inelastic_reserve": True},
}


def compare(name, shape, kind, rng):
    fixed = CHOICES[kind] | {"shape": shape, "compression": rng.choice(["top", "bottom"])}
    fixed["basis"] = rng.choice(["nominal", "allowable"])
    if kind is beam:
        fixed["loading"] = rng.choice(["midspan", "third_points", "quarter_points", "uniform"])
    lipped, stocky = rng.random() < 0.7, kind in (cold_work, reserve)
    rows = [seeded.section(rng, shape, lipped, stocky) for _ in range(ROWS)]
    if shape == "hat" and kind in (about_y, column, beam_column):
        rows = [seeded.with_held_sides(rng, row) for row in rows]
    rows = [kind(rng, fixed, row) for row in rows]
    found = seeded.batch(edition(name), fixed, rows)
    for position, row in enumerate(rows):
        for result, expected in reference.results(name, fixed | row).items():
            wanted = pytest.approx(
                float("nan") if expected is None else expected, 2e-3, nan_ok=True
            )
            assert found[result][position] == wanted, (result, fixed | row)


@pytest.mark.slow
@pytest.mark.parametrize(("kind", "shape"), list(product(CHOICES, seeded.SHAPES)))
def test_against_the_reference(kind, shape):
    rng = random.Random(f"{kind.__name__} {shape}")
    for name in (rng.choice(["aisi-1968", "aisi-1980"]), "aisi-1986"):
        compare(name, shape, kind, rng)


def sides_are_held(m):
    """In a stub column of 1986, by the limits on a lip or by the inertia of a brim with its lip."""
    side = m.depth - 2 * (m.radius + m.thickness)
    x = side / m.thickness / (1.28 * sqrt(m.E / m.Fy))
    if not m.lip:
        return side / m.thickness <= 60 and m.flange <= 0.8 * side
    needed = 399 * (x - 0.33) ** 3 if x < 1 else 115 * x + 5
    return properties(m.parts[:3]).Iy >= needed * m.thickness**4


@pytest.mark.parametrize("lipped", [False, True])
def test_a_hat_column_is_outside_just_where_its_sides_are_not_held(lipped):
    rng = random.Random(lipped)
    rows = [seeded.section(rng, "hat", lipped) for _ in range(150)]
    fixed = {"shape": "hat", "member": "column", "length": 0}
    found = seeded.batch(edition("aisi-1986"), fixed, rows, results=["P_axial"])
    expected = ["ok" if sides_are_held(Member(shape="hat", **row)) else "outside" for row in rows]
    assert set(expected) == {"ok", "outside"}
    assert list(found["status"]) == expected
