"""S100-16 against the independent calculation of tests/reference/, on seeded members."""

import random
from itertools import product

import pytest
from coldspec.rulebook.assembly import load
from reference import s100_16 as reference
from reference import seeded
from support import edition

SPEC = "s100-16"
BASES = ["nominal", "allowable", "lrfd"]
FORMS = [*product(["hat", "channel", "zee", "i"], ["lipped", "plain"]), ("box", "plain")]
# The faces that can be in compression, less those that mirror another.
FACES = [("x", "top"), ("y", "top")]
OTHER_FACE = {"hat": [("x", "bottom")], "channel": [("y", "bottom")]}


def random_section(rng, shape, edges):
    """Within the limits of B4.1, from fully effective to very slender."""
    t = rng.uniform(0.03, 0.12)
    width = t * rng.uniform(22, 58)
    case = {"shape": shape, "thickness": t, "radius": t * rng.uniform(0.5, 3), "width": width}
    case |= {"depth": t * rng.uniform(35, 195), "Fy": rng.uniform(30, 75)}
    if shape in ("hat", "box"):
        case["width"] = t * rng.uniform(25, 190)
    if shape == "hat":
        case["flange"] = width
    if edges == "lipped":
        case["lip"] = min(width * rng.uniform(0.21, 0.45), case["depth"] / 2.5)
        case["lip_angle"] = rng.choice([90, rng.uniform(45, 100)]) if shape == "zee" else 90
    return case


def random_beam(rng, shape, edges, axis, compression):
    case = random_section(rng, shape, edges) | {"axis": axis, "compression": compression}
    if (shape, axis) == ("hat", "y"):
        case = seeded.with_held_sides(rng, case)
    case |= {"unbraced_length": case["width"] * rng.uniform(5, 80), "Cb": rng.uniform(1, 2)}
    return case | {"bearing": rng.uniform(0.75, 0.8 * case["depth"] + 0.1)}


def random_loaded_beam(rng, shape, edges, loading):
    case = random_beam(rng, shape, edges, "x", "top")
    span = max(case["depth"], case["width"]) * rng.uniform(9, 25)
    case |= {"loading": loading, "span": span, "end_bearing": case["bearing"]}
    if shape == "box":
        del case["bearing"], case["end_bearing"]
    case["fastened"] = (edges == "lipped" or shape == "hat") and loading == "midspan"
    return case | {"load": reference.results(case)["capacity"] * rng.uniform(0.3, 0.9)}


def random_column(rng, shape, edges, axis):
    case = random_section(rng, shape, edges) | {"member": "column", "axis": axis}
    if shape == "hat":
        case = seeded.with_held_sides(rng, case)
    case |= {f"length_{mode}": case["width"] * rng.uniform(5, 70) for mode in "xyt"}
    return case | {"axial": rng.uniform(0.5, 4), "moment": rng.uniform(1, 9), "Cm": 0.95}


def assert_agrees(case):
    # Some rows of the crippling tables stop at R/t = 1; tests/worked/ tries each limit.
    result = edition(SPEC).check({"units": "us"} | case, extrapolate=True)
    for name, expected in reference.results(case).items():
        found = result[name]
        if expected is None:
            assert found.status == "not_covered", (name, case)
        else:
            assert found.value == pytest.approx(expected, rel=5e-4), (name, found, case)
            assert found.evidence == "confirmed", (name, case)
            assert found.status == "ok" or "G5" in found.message, (name, found, case)


def assert_seeded_members_agree(make, shape, edges, variants):
    """Two members of each variant. The bases take turns, since each needs a plan of its own."""
    rng = random.Random(shape + edges)
    for turn, variant in enumerate(variants, FORMS.index((shape, edges))):
        for _ in range(2):
            assert_agrees(make(rng, shape, edges, *variant) | {"basis": BASES[turn % 3]})


@pytest.mark.slow
@pytest.mark.parametrize(("shape", "edges"), FORMS)
def test_beams_with_each_face_in_compression(shape, edges):
    assert_seeded_members_agree(random_beam, shape, edges, FACES + OTHER_FACE.get(shape, []))


@pytest.mark.slow
@pytest.mark.parametrize(("shape", "edges"), FORMS)
def test_loaded_beams(shape, edges):
    loading = "midspan" if edges == "lipped" else "third_points" if shape == "hat" else "uniform"
    assert_seeded_members_agree(random_loaded_beam, shape, edges, [[loading]])


@pytest.mark.slow
@pytest.mark.parametrize(("shape", "edges"), FORMS)
def test_columns_with_bending(shape, edges):
    assert_seeded_members_agree(random_column, shape, edges, ["x" if edges == "lipped" else "y"])


def test_every_rule_cites_this_specification():
    for provision in load(SPEC).provisions.values():
        if provision.evidence:
            grades = {provision.evidence, *(case.evidence for case in provision.cases)} - {None}
            assert (provision.source, grades) == ("AISI S100-16", {"confirmed"}), provision.name


def test_an_older_edition_has_no_lrfd_basis():
    case = {"units": "us", "basis": "lrfd"} | random_section(random.Random(1), "hat", "plain")
    assert edition(SPEC).check(case).status == "ok"
    assert edition("aisi-1986").check(case).status == "not_covered"


@pytest.mark.parametrize(("extreme_fibre", "notes"), [("gross", 1), ("effective", 0)])
def test_a_note_says_where_the_gross_edge_costs_strength(extreme_fibre, notes):
    track = {"units": "us", "shape": "channel", "depth": 6, "width": 2, "unbraced_length": 0}
    track |= {"thickness": 0.05, "radius": 0.1, "Fy": 50, "axis": "y", "compression": "bottom"}
    trace = edition(SPEC).check(track | {"extreme_fibre": extreme_fibre}).trace(summary=True)
    assert trace.count("Clause 1.2.2") == notes


def test_an_axis_that_sticks_on_the_web_rule_s_step_takes_the_weaker_side():
    hat = {"units": "us", "shape": "hat", "depth": 5, "width": 16.5, "flange": 1.6}
    hat |= {"thickness": 0.05, "radius": 0.1, "Fy": 50, "compression": "bottom"}

    def worked(name, **given):
        return edition(SPEC).calc(name, hat | given)[name].value

    axis = worked("neutral_axis")
    sides = [worked("section_moment", neutral_axis=axis + nudge) for nudge in (-1e-6, 1e-6)]
    assert max(sides) > 1.01 * min(sides)
    assert worked("section_moment") == pytest.approx(min(sides), rel=1e-5)
