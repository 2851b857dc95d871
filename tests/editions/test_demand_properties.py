"""What must hold of demands and of strengths, whatever the clause, over seeded members."""

import random

import numpy as np
import pytest
from reference import members, seeded
from support import edition

# The demands run from nothing to far past any real one.
pytestmark = pytest.mark.filterwarnings("ignore:.*a likely slip of units")

EDITIONS = ["aisi-1968", "aisi-1980", "guide-1981", "aisi-1986", "automotive-manual", "s100-16"]
WITH_COLUMNS = [name for name in EDITIONS if name != "guide-1981"]
BASES = {"guide-1981": ["nominal"], "automotive-manual": ["nominal"]}
BASES |= {"s100-16": ["allowable", "lrfd"]}
BEARINGS = ["bearing", "end_bearing"]
FORCES = ["moment", "shear", "reaction", "axial"]
ROUNDING = 1 + 1e-9


def drawn(name, turn, count, is_pushed=True):
    """Members of one kind. Each edition meets other shapes, since each kind needs its own plan."""
    rng = random.Random(f"{name} {turn}")
    shapes = ["hat", "channel", "zee", "i", *([] if name == "s100-16" else ["box"])]
    shape = shapes[(EDITIONS.index(name) + 2 * turn) % len(shapes)]
    fixed = {"shape": shape, "basis": rng.choice(BASES.get(name, ["nominal", "allowable"]))}
    rows = []
    for _ in range(count):
        row = seeded.section(rng, shape, lipped=shape != "hat")
        if is_pushed and shape == "hat":
            row = seeded.with_held_sides(rng, row)
        if is_pushed:
            row |= seeded.lengths(rng, shape, row) | {"length_t": 0}
        row["unbraced_length"] = 0
        row |= {key: max(row["depth"] * rng.uniform(0.3, 0.7), 0.8) for key in BEARINGS}
        rows.append(row | {"Cm": rng.uniform(0.4, 1)})
    return rng, fixed, rows


def with_column(rows, key, values):
    return [row | {key: value} for row, value in zip(rows, values, strict=True)]


def with_axial(name, rng, fixed, rows, most):
    strengths = seeded.batch(edition(name), fixed | {"axial": 0}, rows, results=["P_axial"])
    loads = [np.nan_to_num(P) * rng.uniform(0, most) for P in strengths["P_axial"]]
    return with_column(rows, "axial", loads)


@pytest.mark.parametrize(
    ("name", "is_pushed"), [*((n, False) for n in EDITIONS), *((n, True) for n in WITH_COLUMNS)]
)
@pytest.mark.parametrize("loading", ["uniform", "third_points"])
def test_a_load_equal_to_the_capacity_uses_it_all(name, is_pushed, loading):
    rng, fixed, rows = drawn(name, is_pushed + (loading == "uniform"), 120, is_pushed)
    if is_pushed:
        rows = with_axial(name, rng, fixed, rows, 0.95)
    for row in rows:
        row["span"] = max(row["depth"], row["width"]) * rng.uniform(4, 30)
        if name == "guide-1981":  # it has no rule for a support
            del row["end_bearing"]
        if name == "guide-1981" and fixed["shape"] == "i":
            del row["bearing"]
    fixed["loading"] = loading
    found = seeded.batch(edition(name), fixed, rows, results=["capacity"])
    known = np.isfinite(found["capacity"])
    assert known.sum() > 15
    assert is_pushed == ("P_bending_axial" in set(found["governing"]))
    rows = with_column(rows, "load", np.nan_to_num(found["capacity"]))
    used = seeded.batch(edition(name), fixed, rows, results=["utilisation"])["utilisation"]
    assert used[known] == pytest.approx(1, rel=1e-9)


@pytest.mark.parametrize("name", WITH_COLUMNS)
def test_a_moment_equal_to_the_capacity_uses_it_all_under_axial_load(name):
    rng, fixed, rows = drawn(name, 3, 60)
    rows = with_axial(name, rng, fixed, rows, 0.95)
    capacity = seeded.batch(edition(name), fixed, rows, results=["capacity"])["capacity"]
    rows = with_column(rows, "moment", np.nan_to_num(capacity))
    used = seeded.batch(edition(name), fixed, rows, results=["utilisation"])["utilisation"]
    assert np.isfinite(capacity).sum() > 15
    assert used[np.isfinite(capacity)] == pytest.approx(1, rel=1e-9)


@pytest.mark.parametrize("name", WITH_COLUMNS)
@pytest.mark.parametrize("member", ["beam", "column"])
def test_a_greater_demand_never_helps_and_each_can_fail_the_member(name, member):
    rng, fixed, rows = drawn(name, member == "beam", 25)
    fixed["member"] = member
    for row in rows:
        area = row["thickness"] * row["depth"]
        sizes = area * row["depth"], area, 20 * row["thickness"] ** 2, area
        row |= {key: size * rng.uniform(0.1, 3) for key, size in zip(FORCES, sizes, strict=True)}
    factors = [0, *np.geomspace(0.05, 5000, 150)]
    for force in FORCES:
        grown = [row | {force: row[force] * factor} for row in rows for factor in factors]
        found = seeded.batch(edition(name), fixed, grown, results=["utilisation", "capacity"])
        used, left = (found[key].reshape(len(rows), -1) for key in ("utilisation", "capacity"))
        known = np.isfinite(used[:, 0])
        assert known.sum() > 5
        assert np.all(used[known, 1:] * ROUNDING >= used[known, :-1]), force
        assert np.all(left[known, 1:] <= left[known, :-1] * ROUNDING), force
        assert np.all(used[known, -1] > 1), force


BOX = {"units": "us", "shape": "box", "depth": 4, "width": 3, "thickness": 0.08, "radius": 0.1}
BOX |= {"Fy": 40, "basis": "nominal", "length": 0, "bearing": 2}


@pytest.mark.slow
@pytest.mark.parametrize("name", EDITIONS)
@pytest.mark.parametrize("member", ["beam", "column"])
def test_a_demand_that_stands_alone_counts_or_is_not_covered(name, member):
    alone = [{force: 5000} for force in FORCES] + [{"load": 5000, "loading": "uniform", "span": 60}]
    for demand in alone:
        found = edition(name).check(BOX | {"member": member} | demand)
        assert found.verdict == "fails" or found.status == "not_covered", demand


def stocky(name, shape):
    """From solid enough to yield throughout, to slender."""
    rng = random.Random(f"{name} {shape}")
    rows = [seeded.section(rng, shape, shape != "hat", stocky=True) for _ in range(40)]
    for row in rows:
        row["depth"] = max(row["depth"] * rng.uniform(0.4, 1), 2.1 * row.get("lip", 0))
    return rng, rows


def plastic_moment(shape, row):
    return members.stress_block(members.Member(shape=shape, **row).bent, 1e9, row["Fy"])[0]


@pytest.mark.slow
@pytest.mark.parametrize("name", ["aisi-1968", "aisi-1980", "aisi-1986", "s100-16"])
@pytest.mark.parametrize("shape", ["hat", "channel", "box"])
def test_no_strength_passes_its_physical_bound(name, shape):
    rng, rows = stocky(name, shape)
    Fy, t, depth = (np.array([row[key] for row in rows]) for key in ("Fy", "thickness", "depth"))
    plastic = np.array([plastic_moment(shape, row) for row in rows])
    fixed = {"shape": shape, "basis": "nominal", "unbraced_length": 0}
    stiffened = {} if name == "aisi-1968" else {"stiffener_spacing": 0.5}
    found = seeded.batch(edition(name), fixed | stiffened | {"inelastic_reserve": True}, rows)
    assert np.isfinite(found["M_bending"]).sum() > 20
    assert not np.any(found["M_bending"] > plastic)
    webs = 1 if shape == "channel" else 2
    assert np.all(found["V_shear"] <= webs * Fy / 3**0.5 * depth * t)

    # Cold work may raise the yield strength as far as Fu, and no further.
    Fu = Fy * [rng.uniform(1.2, 1.8) for _ in rows]
    hardened = fixed | {"cold_work": True, "length": 0, "axial": 0}
    found = seeded.batch(edition(name), hardened, with_column(rows, "Fu", Fu))
    assert shape == "hat" or np.any(found["P_axial"] > found["A"] * Fy)  # a brim buckles first
    assert not np.any(found["P_axial"] > found["A"] * Fu * ROUNDING)
    assert not np.any(found["M_bending"] > plastic * Fu / Fy)


@pytest.mark.parametrize(
    ("shape", "result", "Omega"),
    [
        *((shape, "M_bending", 1.67) for shape in ("channel", "hat", "box")),
        *((shape, "P_axial", 1.80) for shape in ("zee", "hat", "box")),
        ("channel", "V_shear", 1.60),
        ("hat", "Pw_interior_one_flange", 1.80),
    ],
)
def test_a_strength_takes_the_factor_of_b4_2_just_where_it_breaks_b4_1(shape, result, Omega):
    rng, rows = random.Random(shape + result), []
    for _ in range(300):
        row = seeded.section(rng, shape, lipped=shape != "hat")
        row["width"] *= rng.uniform(1, 7 if shape == "box" else 2.2)
        row |= {"depth": row["depth"] * rng.uniform(1, 1.8), "Fy": rng.uniform(30, 90)}
        rows.append(row | {"bearing": 1, "length": 20 if result == "P_axial" else 0})
    fixed = {"shape": shape, "unbraced_length": 0}
    fixed["member"] = "column" if result == "P_axial" else "beam"
    nominal, allowable = (
        seeded.batch(edition("s100-16"), fixed | basis, rows, results=[result], extrapolate=True)
        for basis in ({"basis": "nominal"}, {"basis": "allowable"})
    )
    is_past = np.array(["B4.1" in message for message in nominal["message"]])
    known = np.isfinite(nominal[result])
    assert min((is_past & known).sum(), (~is_past & known).sum()) > 10
    factors = nominal[result] / allowable[result]
    assert factors[known] == pytest.approx(np.where(is_past, 2, Omega)[known])
