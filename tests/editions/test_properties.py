"""What must hold of every member, over seeded ones."""

import random

import numpy as np
import pytest
from reference import seeded
from support import edition

SPECIFICATIONS = ["aisi-1968", "aisi-1980", "aisi-1986"]
ROUNDING = 1 + 1e-9


def sections(shape, count, **options):
    rng = random.Random(shape)
    return [seeded.section(rng, shape, **options) for _ in range(count)]


def struts(shape, count):
    rng, rows = random.Random(count), sections(shape, count)
    return [seeded.with_held_sides(rng, row) for row in rows] if shape == "hat" else rows


@pytest.mark.parametrize("name", ["aisi-1980", "aisi-1986"])
@pytest.mark.parametrize("shape", seeded.SHAPES)
def test_no_effective_property_exceeds_the_gross_one(name, shape):
    rows = struts(shape, 300)
    fixed = {"shape": shape, "member": "column", "length": 0, "basis": "nominal", "moment": 1}
    found = seeded.batch(edition(name), fixed, rows, results=["A", "Ix", "Ae", "Ie", "Se"])
    assert np.all(found["Ae"] <= found["A"] * ROUNDING)
    assert np.all(found["Ie"] <= found["Ix"] * ROUNDING)
    assert np.all(found["Se"] <= found["Ix"] / (found["depth"] / 2) * ROUNDING)
    assert np.any(found["Ie"] < 0.97 * found["Ix"])


def column_curves(name, shape, basis, cases):
    """A row for each section, from a stub to about KL/r = 200."""
    rows = [case | {"length": n * min(case["width"], 7)} for case in cases for n in range(80)]
    fixed = {"shape": shape, "member": "column", "basis": basis}
    found = seeded.batch(edition(name), fixed, rows, results=["P_axial"])
    return found["P_axial"].reshape(len(cases), -1)


@pytest.mark.parametrize("name", ["aisi-1968", "aisi-1986"])
@pytest.mark.parametrize("shape", seeded.SHAPES)
def test_a_longer_column_is_never_stronger(name, shape):
    cases = struts(shape, 60)
    thin = [case for case in cases if case["thickness"] < 0.09]
    for curves in (
        column_curves(name, shape, "nominal", cases),
        column_curves(name, shape, "allowable", thin),
    ):
        assert np.isfinite(curves[:, :20]).all()
        assert not np.any(curves[:, 1:] > curves[:, :-1] * ROUNDING)


def test_but_a_thick_one_may_be_as_it_becomes_fully_effective():
    tube = {"depth": 3.8, "width": 3.8, "thickness": 0.1, "radius": 0.1, "Fy": 50}
    [curve] = column_curves("aisi-1986", "box", "allowable", [tube])
    # The safety factor falls from 1.92 to no less than 5/3.
    assert 1 < np.nanmax(curve[1:] / curve[:-1]) < 1.92 / (5 / 3)


@pytest.mark.slow
@pytest.mark.parametrize("name", [*SPECIFICATIONS, "automotive-manual"])
@pytest.mark.parametrize("lip", [0, 0.3, 0.7])
def test_a_custom_section_typed_as_a_channel_is_the_channel(name, lip):
    rng = random.Random(f"{name} {lip}")
    depth, width, corner = rng.uniform(4, 8), rng.uniform(1.6, 2.5), 0.125 + 0.06
    edge = [lip - corner, width - 2 * corner] if lip else [width - corner]
    flats = "; right: 90; ".join(f"flat: {w}" for w in (*edge, depth - 2 * corner, *edge[::-1]))
    typed = {"shape": "custom", "elements": f"heading: {-90 if lip else 180}; {flats}"}
    drawn = {"shape": "channel", "depth": depth, "width": width, "lip": lip}
    case = {"units": "us", "thickness": 0.06, "radius": 0.125, "Fy": rng.uniform(33, 55)}
    case |= {"member": "column", "length": 50, "basis": "nominal", "moment": 5, "bearing": 2}
    one, other = (
        edition(name).check(case | shape).to_dict()["results"] for shape in (typed, drawn)
    )
    assert one.keys() == other.keys()
    assert None not in (one["P_axial"]["value"], one["M_bending"]["value"])
    for result in one:
        assert one[result]["value"] == pytest.approx(other[result]["value"]), result


def loaded_hats(name, **fixed):
    fixed |= {"shape": "hat", "loading": "third_points", "span": 150, "bearing": 2}
    return seeded.batch(edition(name), fixed, sections("hat", 200, lipped=False))


def test_the_nominal_strengths_of_1968_are_the_guides():
    old, guide = loaded_hats("aisi-1968"), loaded_hats("guide-1981")
    for result in ("P_bending", "P_shear", "P_crippling", "P_bending_crippling"):
        assert old[result] == pytest.approx(guide[result])
    # The Guide keeps the caps at yield in this interaction, and the Specification does not.
    assert np.all(guide["P_bending_shear"] <= old["P_bending_shear"] * ROUNDING)


@pytest.mark.parametrize("name", SPECIFICATIONS)
def test_nominal_strengths_are_the_allowable_ones_times_their_safety_factors(name):
    nominal, allowable = loaded_hats(name), loaded_hats(name, basis="allowable")
    factors = {
        "Pw_interior_one_flange": (1.85, 1.85),
        "Pw_end_one_flange": (1.85, 1.85),
        "V_shear": (1.44, 1.71),
        "M_bending": (1.23 if name == "aisi-1968" else 1.67, 1.67),
    }
    for result, (least, most) in factors.items():
        ratios = nominal[result] / allowable[result]
        assert (ratios.min(), ratios.max()) == pytest.approx((least, most), rel=0.02), result
