"""One piece of steel has one strength, however it is typed and whichever way up it is drawn."""

import cmath
import math
import random

import pytest
from reference import seeded
from support import EDITIONS, STATES, edition, sampled

# The side that each axis and face puts in compression, as a direction on the drawing.
SIDES = dict(zip(STATES, (1j, -1j, -1, 1), strict=True))
RESULTS = ["A", "J", "Cw", "Se", "Ie", "Ae", "M_bending", "V_shear", "P_axial", "utilisation"]
CRIPPLING = ["Pw_interior_one_flange", "Pw_end_one_flange"]


def walk(case):
    """A named shape as the heading of its first flat, its flats, and its turns to the left."""
    corner, angle = case["radius"] + case["thickness"], case.get("lip_angle", 90)
    web, top = case["depth"] - 2 * corner, case["width"] - 2 * corner
    edge = [case.get("flange", case["width"]) - corner]
    heading, middle, turns = {
        "hat": (0, [web, top, web], [90, -90, -90, 90]),
        "channel": (180, [web], [90, 90]),
        "zee": (180, [web], [90, -90]),
    }[case["shape"]]
    if "lip" in case:
        setback = corner * math.tan(math.radians(angle / 2))
        edge = [case["lip"] - setback, edge[0] - setback]
        heading, turns = heading - angle, [angle, *turns, math.copysign(angle, turns[-1])]
    return heading, [*edge, *middle, *edge[::-1]], turns


def retyped(case, quarters, mirrored, backwards):
    heading, flats, turns = walk(case)
    side = SIDES[case["axis"], case["compression"]]
    if backwards:
        heading, flats, turns = heading + sum(turns) + 180, flats[::-1], [-a for a in turns[::-1]]
    if mirrored:
        heading, turns, side = -heading, [-a for a in turns], side.conjugate()
    heading, side = heading + 90 * quarters, side * 1j**quarters
    items = [f"heading {heading!r}", f"flat {flats[0]!r}"]
    for turn, flat in zip(turns, flats[1:], strict=True):
        items += [f"{'left' if turn > 0 else 'right'} {abs(turn)!r}", f"flat {flat!r}"]
    axis, face = next(state for state in STATES if cmath.isclose(SIDES[state], side))
    sizes = ("depth", "width", "flange", "lip", "lip_angle")
    typed = {key: value for key, value in case.items() if key not in sizes}
    typed |= {"shape": "custom", "elements": "; ".join(items), "axis": axis, "compression": face}
    if quarters % 2 and "length_x" in case:
        typed |= {"length_x": case["length_y"], "length_y": case["length_x"]}
    return typed


def assert_alike(name, one, other, results):
    found, again = (edition(name).check(case) for case in (one, other))
    for result in results:
        assert (result in again) == (result in found), result
        if result in found:
            assert again[result].status == found[result].status, (result, other)
            assert (again[result].value or 0) == pytest.approx(found[result].value or 0), result
    assert set(again.not_checked) == set(found.not_checked)


def member(rng, shape, lipped, state):
    case = seeded.section(rng, shape, lipped, stocky=rng.random() < 0.5)
    lengths = {key: rng.uniform(20, 60) for key in ("length_x", "length_y", "length_t")}
    facts = {"units": "us", "shape": shape, "axis": state[0], "compression": state[1]}
    return case | facts | lengths | {"basis": "nominal", "axial": 0.3, "moment": 1, "bearing": 1.5}


@pytest.mark.parametrize(
    ("name", "shape", "lipped", "state"),
    sampled(EDITIONS, ["hat", "channel", "zee"], [False, True], STATES, quick=18),
)
def test_named_custom_mirrored_and_turned(name, shape, lipped, state):
    rng = random.Random(f"{name} {shape} {lipped} {state}")
    case = member(rng, shape, lipped, state)
    if name == "guide-1981":  # which has no columns
        case = {k: v for k, v in case.items() if k != "axial" and not k.startswith("length")}
        case["unbraced_length"] = 0
    # The tables of crippling in S100-16 go by the shape's name.
    results = RESULTS if name == "s100-16" else RESULTS + CRIPPLING
    typed = retyped(case, rng.randrange(4), rng.random() < 0.5, rng.random() < 0.5)
    assert_alike(name, case, typed, results)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "shape", "lipped", "state"),
    sampled(EDITIONS, seeded.SHAPES, [False, True], STATES, quick=12),
)
def test_a_beam_and_a_column_agree_on_the_same_facts(name, shape, lipped, state):
    case = member(random.Random(f"{name} {shape} {lipped} {state}"), shape, lipped, state)
    assert_alike(name, case, case | {"member": "column"}, RESULTS + CRIPPLING)


@pytest.mark.slow
@pytest.mark.parametrize("name", EDITIONS)
@pytest.mark.parametrize("face", ["top", "bottom"])
def test_a_box_on_its_side(name, face):
    case = member(random.Random(name), "box", False, ("x", face))
    turned = {"axis": "y", "depth": case["width"], "width": case["depth"]}
    turned |= {"length_x": case["length_y"], "length_y": case["length_x"]}
    assert_alike(name, case, case | turned, RESULTS + CRIPPLING)


@pytest.mark.parametrize("name", ["aisi-1980", "aisi-1986"])
@pytest.mark.parametrize("lipped", [False, True])
def test_a_stub_is_as_strong_at_any_slant(name, lipped):
    case = {"units": "us", "shape": "hat", "member": "column", "length": 0, "Fy": 45}
    case |= {"depth": 2.5, "width": 3, "flange": 1.2, "thickness": 0.06, "radius": 0.1}
    case |= {"axis": "x", "compression": "top"} | ({"lip": 0.6} if lipped else {})
    typed = retyped(case, 0, False, False)
    typed["elements"] = "heading 37;" + typed["elements"].partition(";")[2]
    expected = edition(name).check(case)["P_axial"].value
    assert expected > 0
    assert edition(name).check(typed)["P_axial"].value == pytest.approx(expected)


@pytest.mark.parametrize(
    ("name", "shape", "lipped"),
    sampled(
        ["aisi-1980", "aisi-1986", "s100-16"], ["hat", "channel", "zee"], [False, True], quick=3
    ),
)
def test_cold_work_goes_by_the_bends_and_not_by_the_name(name, shape, lipped):
    case = {"units": "us", "shape": shape, "axis": "x", "compression": "top", "cold_work": True}
    case |= {"depth": 3, "width": 1.5, "thickness": 0.135, "radius": 0.2, "Fy": 33, "Fu": 48}
    case |= {"unbraced_length": 0} | ({"flange": 1.4} if shape == "hat" else {})
    case |= {"lip": 0.65, "lip_angle": 50} if lipped else {}
    assert edition(name).check(case)["Se"].status == "ok"
    assert_alike(name, case, retyped(case, 1, True, False), ["M_bending"])
