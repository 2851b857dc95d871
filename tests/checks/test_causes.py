"""Why two editions differ: each cause, and its share."""

import itertools
import json
import math

import coldspec
import numpy as np
import pytest
from click.testing import CliRunner
from coldspec.cli import cli
from reference import seeded
from support import EDITIONS, HAT, ROOT, calculator, edition

PURLIN = ROOT / "examples" / "purlin.yaml"
STUD = ROOT / "examples" / "stud-column.yaml"


def scaled(base, name="mine", **factors):
    provisions = {key: {"value": f"{factor} * base"} for key, factor in factors.items()}
    return edition(base).amend({"id": name, "provisions": provisions})


def difference(found, result):
    return next(each for each in found if each.result == result)


@pytest.fixture(scope="module")
def purlin():
    return coldspec.compare(PURLIN, [edition("aisi-1968"), edition("s100-16")])


def test_the_purlins_moment_falls_because_distortional_buckling_is_new(purlin):
    (cause,) = difference(purlin.differences, "M_bending").causes
    assert (cause.old_provision, cause.old_clause) == ("lateral_moment", "3.3")
    assert (cause.provision, cause.clause, cause.unit) == ("distortional_moment", "F4", "kip*in")
    assert (cause.old, cause.new) == pytest.approx((66.3, 59.1), abs=0.05)
    assert calculator(cause.substituted) == pytest.approx(cause.new, rel=1e-3)
    assert calculator(cause.old_substituted) == pytest.approx(cause.old, rel=1e-3)


def test_a_step_that_both_formulas_use_has_its_own_share(purlin):
    """Elastic shear goes as 1/h, and h loses the two bends' radii."""
    shear = difference(purlin.differences, "V_shear")
    own, depth = shear.causes
    assert (own.provision, depth.provision) == ("web_shear", "h")
    assert (depth.old, depth.new) == pytest.approx((8 - 0.15, 8 - 0.15 - 0.375))
    assert depth.percent == pytest.approx((100 + shear.percent) * (1 - 7.475 / 7.85))


@pytest.mark.slow
def test_what_governs_is_first_and_a_brief_report_explains_no_more(purlin):
    assert purlin.differences[0].result == "P_crippling"
    run = ["compare", str(PURLIN), "-e", "aisi-1968", "-e", "s100-16", "--brief"]
    brief, full = CliRunner().invoke(cli, run).stdout, repr(purlin)
    assert full.index("new, G5") < full.index("new, F4")
    assert "new, G5" in brief
    assert "new, F4" not in brief
    assert "P_bending -10.9%" in brief


@pytest.mark.parametrize(
    ("radius", "bearing"),
    [
        (0.9, 0.7),
        *(pytest.param(*pair, marks=pytest.mark.slow) for pair in [(0.7, 0.9), (1.25, 0.81)]),
    ],
)
def test_an_amendment_of_two_factors_has_those_two_causes(radius, bearing):
    mine = scaled("aisi-1980", crippling_radius_factor=radius, crippling_bearing_factor=bearing)
    data = coldspec.compare(HAT, [edition("aisi-1980"), mine]).to_dict()
    found = next(each for each in data["differences"] if each["result"] == "P_crippling")
    # Each factor's gain, with and without the other.
    shares = {
        "crippling_radius_factor": 100 * (radius - 1) * (1 + bearing) / 2,
        "crippling_bearing_factor": 100 * (bearing - 1) * (1 + radius) / 2,
    }
    causes = json.loads(json.dumps(found["causes"]))
    assert [c["provision"] for c in causes] == sorted(shares, key=lambda n: -abs(shares[n]))
    assert {c["provision"]: c["percent"] for c in causes} == pytest.approx(shares)
    cause = next(c for c in causes if c["provision"] == "crippling_radius_factor")
    old = 1.06 - 0.06 * HAT["radius"] / HAT["thickness"]
    assert (cause["old"], cause["new"]) == pytest.approx((old, radius * old))
    assert (cause["old_clause"], cause["clause"]) == ("3.5.1", "mine")


def test_two_factors_are_found_inside_an_effective_section():
    factors = {"stiffened_effective_width": 0.6, "lip_effective_width": 0.9}
    found = coldspec.compare(STUD, [edition("aisi-1986"), scaled("aisi-1986", **factors)])
    causes = difference(found.differences, "P_axial").causes
    assert [cause.provision for cause in causes] == list(factors)
    assert [cause.new / cause.old for cause in causes] == pytest.approx([0.6, 0.9])


def test_a_trivial_cause_is_left_out():
    mine = scaled("aisi-1980", crippling_radius_factor=0.7, crippling_bearing_factor=0.999)
    found = coldspec.compare(HAT, [edition("aisi-1980"), mine])
    (cause,) = difference(found.differences, "P_crippling").causes
    assert cause.provision == "crippling_radius_factor"


@pytest.mark.parametrize("between", [["aisi-1980"], pytest.param([], marks=pytest.mark.slow)])
def test_an_amendment_is_set_against_its_own_base(between):
    mine = scaled("aisi-1980", crippling_radius_factor=0.9)
    found = coldspec.compare(HAT, [*map(edition, ["aisi-1968", *between]), mine])
    assert {each.against for each in found.differences} == {"aisi-1968"}
    effect = difference(found.amendment_effects, "P_crippling")
    assert (effect.against, effect.percent) == ("aisi-1980", pytest.approx(-10))
    assert "Why aisi-1980+mine differs from aisi-1980" in repr(found)


@pytest.mark.slow
def test_a_new_check_that_governs_is_the_cause():
    provisions = {
        "P_new": {"title": "A new mode", "unit": "kip", "value": "1"},
        "capacity": {"value": "min(base, P_new)"},
        "utilisation_new": {"value": "1.5"},
    }
    results = ["P_new", "utilisation_new"]
    mine = edition("aisi-1968").amend({"provisions": provisions, "results": results})
    found = coldspec.compare(PURLIN, [edition("aisi-1968"), mine], brief=True)
    (cause,) = difference(found.differences, "capacity").causes
    assert (cause.new, cause.formula) == (1, "min(base, P_new)")
    assert "min(base, P_new)" in repr(found)
    assert "1.5" in found.checks[1].trace()


def test_values_are_in_the_reports_units():
    found = coldspec.compare(PURLIN, [edition("aisi-1968"), edition("s100-16")], units="si")
    depth = difference(found.differences, "V_shear").causes[1]
    assert (depth.old, depth.unit) == (pytest.approx(7.85 * 25.4), "mm")


@pytest.mark.slow
@pytest.mark.parametrize("name", ["custom-section", "beam-column", "rail-at-speed"])
def test_each_kind_of_example_is_explained(name):
    editions = [edition("aisi-1980"), edition("s100-16")]
    found = coldspec.compare(ROOT / "examples" / f"{name}.yaml", editions, True)
    first = found.differences[0]
    assert sum(cause.percent for cause in first.causes) == pytest.approx(first.percent, rel=0.01)
    assert first.causes[0].title in " ".join(repr(found).split())


def member(rng, shape, kind):
    sizes = seeded.section(rng, shape)
    case = {"units": "us", "shape": shape, "basis": "allowable"} | sizes
    if kind == "column":
        return case | {"member": "column", "axial": 1} | seeded.lengths(rng, shape, sizes)
    span = case["depth"] * rng.uniform(12, 30)
    bearings = {"bearing": rng.uniform(1, 3), "end_bearing": rng.uniform(1, 3)}
    loading = {"loading": "third_points", "span": span, "load": 1, "unbraced_length": span / 3}
    return case | bearings | loading


@pytest.mark.slow
@pytest.mark.parametrize("kind", ["beam", "column"])
@pytest.mark.parametrize("shape", seeded.SHAPES)
def test_shares_add_up_across_editions(shape, kind):
    rng, count = np.random.default_rng(14), 0
    pairs = list(itertools.permutations(EDITIONS, 2))
    for index in rng.choice(len(pairs), 8, replace=False):
        found = coldspec.compare(member(rng, shape, kind), map(edition, pairs[index]), True)
        json.dumps(found.to_dict(), allow_nan=False)
        assert repr(found)
        for each in (each for each in found.differences if each.percent is not None):
            old, new = (check[each.result].value for check in found.checks)
            shares = [cause.percent for cause in each.causes]
            assert math.fsum(shares) == pytest.approx(100 * (new / old - 1), rel=0.01)
            assert shares == sorted(shares, key=abs, reverse=True)
            assert all(c.old != c.new or c.widths for c in each.causes)
            count += 1
    assert count >= 3
