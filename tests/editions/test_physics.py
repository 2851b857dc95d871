"""What holds of any steel member under any edition. These tests know no clause."""

import random

import numpy as np
import pytest
from reference import seeded
from reference.members import Member
from reference.sections import fibres, section
from support import EDITIONS, STATES, edition, sampled

ROUNDING = 1 + 1e-6
STRENGTHS = ["M_bending", "P_axial", "V_shear"]
LENGTHS = ("length_x", "length_y", "length_t")


def over_every_kind(quick):
    kinds = sampled(EDITIONS, seeded.SHAPES, [False, True], STATES, quick=quick)
    return pytest.mark.parametrize(("name", "shape", "lipped", "state"), kinds)


def members(shape, lipped, state, count):
    """What the rows share, and the rows. A hat's brims may be as small as a lip."""
    rng = random.Random(f"{shape} {lipped} {state}")
    rows = [seeded.section(rng, shape, lipped, stocky=i % 2) for i in range(count)]
    for row in rows:
        row |= {key: rng.uniform(10, 90) for key in LENGTHS} | {"axial": 0.1, "moment": 0.5}
        if shape == "hat" and not lipped:
            row["flange"] = rng.uniform(row["radius"] + row["thickness"], row["flange"])
    return {"shape": shape, "axis": state[0], "compression": state[1], "basis": "nominal"}, rows


def found_for(name, fixed, rows, results=(*STRENGTHS, "utilisation")):
    return seeded.batch(edition(name), fixed, rows, results=results)


def plastic_modulus(shape, row, axis):
    sizes = {key: value for key, value in row.items() if key not in (*LENGTHS, "axial", "moment")}
    places, areas = fibres(section(Member(shape=shape, **sizes)), slices=100)
    depths = places.imag if axis == "x" else places.real
    order = np.argsort(depths)
    middle = depths[order][np.searchsorted(np.cumsum(areas[order]), areas.sum() / 2)]
    return areas @ abs(depths - middle)


def never_above(values, bounds):
    return not np.any(np.asarray(values) > np.asarray(bounds) * ROUNDING)


@over_every_kind(quick=12)
def test_nothing_passes_its_physical_bound(name, shape, lipped, state):
    fixed, rows = members(shape, lipped, state, 30)
    stubs = [row | dict.fromkeys(LENGTHS, 0.0) for row in rows]
    found = found_for(name, fixed, stubs, [*STRENGTHS, "A", "Ix", "Iy", "Ae", "Ie"])
    assert np.isfinite(found["A"]).all()
    assert never_above(found["Ae"], found["A"])
    assert never_above(found["Ie"], found["I" + state[0]])
    assert never_above(found["P_axial"], found["A"] * found["Fy"])
    plastic = [row["Fy"] * plastic_modulus(shape, row, state[0]) for row in rows]
    assert never_above(found["M_bending"], plastic)
    assert never_above(found["V_shear"], found["A"] * found["Fy"] * 0.6)
    beams = [{k: v for k, v in row.items() if k not in (*LENGTHS, "axial")} for row in rows]
    reserve = fixed | {"unbraced_length": 0, "inelastic_reserve": True}
    assert never_above(found_for(name, reserve, beams, ["M_bending"])["M_bending"], plastic)


@over_every_kind(quick=12)
def test_a_longer_length_or_a_greater_demand_never_helps(name, shape, lipped, state):
    fixed, rows = members(shape, lipped, state, 12)
    factors = 1.15 ** np.arange(14)
    for keys in (*((key,) for key in (*LENGTHS, "axial", "moment")), LENGTHS):
        grown = [row | {k: row[k] * f / 2 for k in keys} for row in rows for f in factors]
        found = found_for(name, fixed, grown)
        for result in (*STRENGTHS, "utilisation"):
            curves = found[result].reshape(len(rows), -1)
            if result == "utilisation":  # which says only "fails" once it has passed 1
                curves = 1 / np.minimum(curves, 1)
            assert never_above(curves[:, 1:], curves[:, :-1]), (keys, result)


def crosses_an_acknowledged_step(name, one, other):
    """Whether a provision that its file says has a step takes one between two cases."""
    spec = edition(name)
    traces = [spec.check(case)._calculation.steps for case in (one, other)]
    values = [
        [
            float(step.value)
            for step in trace
            if step.value is not None and any(k.finding == "step" for k in step.provision.known)
        ]
        for trace in traces
    ]
    return values[0] != pytest.approx(values[1], rel=0.02)


@over_every_kind(quick=8)
def test_a_thousandth_on_a_size_moves_no_strength_by_a_tenth(name, shape, lipped, state):
    fixed, rows = members(shape, lipped, state, 2)
    factors = 1.001 ** np.arange(500)
    sizes = [key for key in ("thickness", "depth", "width", "flange", "lip") if key in rows[0]]
    grown = [row | {key: row[key] * f} for row in rows for key in sizes for f in factors]
    found = found_for(name, fixed, grown)
    for result in STRENGTHS:
        ratios = found[result][1:] / found[result][:-1]
        for at in np.flatnonzero((ratios > 1.1) | (ratios < 1 / 1.1)):
            if (at + 1) % factors.size:
                cases = ({"units": "us"} | fixed | row for row in grown[at : at + 2])
                assert crosses_an_acknowledged_step(name, *cases), (result, grown[at])


OPTIONAL = {"E": 29000, "G": 11000, "Cb": 0.9, "Cm": 1, "web_thickness": 0.05}
OPTIONAL |= {"bearing": 1.5, "end_bearing": 1.5, "span": 80, "load_offset": 20}


@over_every_kind(quick=8)
def test_each_key_moves_the_calculation_or_is_listed_as_unused(name, shape, lipped, state):
    fixed, rows = members(shape, lipped, state, 2)
    case = {"units": "us"} | fixed | rows[1] | OPTIONAL
    spec = edition(name)

    def numbers(result):
        return [result[key].value for key in ("capacity", "utilisation")]

    found = spec.check(case)
    unused = found.unused
    assert not {*LENGTHS, "axial", "moment"} & {*unused}
    if found.status == "ok":
        assert {"span", "load_offset", "end_bearing", "web_thickness"} <= {*unused}
        for key in OPTIONAL:
            moved = spec.check(case | {key: case[key] * 1.02})
            if key in unused:
                assert numbers(moved) == numbers(found), key
            else:
                steps = [[step.value for step in r._calculation.steps] for r in (moved, found)]
                assert steps[0] != steps[1], key
