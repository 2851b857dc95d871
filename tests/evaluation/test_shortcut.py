"""A long table takes a shortcut, in blocks and threads. No row's answer may change for that."""

import sys

import numpy as np
import pytest
from coldspec.compute.program import reached
from coldspec.evaluation import blocks
from coldspec.evaluation.shortcut import Shortcut
from support import HAT, ROOT, edition

sys.path.append(str(ROOT / "benchmarks"))
import plain_hats

ROWS = 3000
BEAM = {"units": "us", "shape": "hat", "loading": "third_points"}


@pytest.fixture
def shorten(monkeypatch):
    """From the call on, a small table counts as long."""

    def apply():
        for name, rows in (("LONG", 1000), ("BLOCK", 512), ("SAMPLE", 200)):
            monkeypatch.setattr(blocks, name, rows)

    return apply


def with_oddities(table, seed):
    """A few rows of each column are far from the rest, and so take other branches."""
    rng = np.random.default_rng(seed)
    return {
        name: cells * np.where(rng.random(ROWS) < 0.004, rng.uniform(0.2, 4, ROWS), 1)
        for name, cells in table.items()
    }


def test_hats_agree_with_an_independent_calculation(shorten):
    shorten()
    hats = plain_hats.random_hats(ROWS)
    found = edition("aisi-1980").batch(hats | BEAM, results=["capacity"])
    assert set(found["status"]) == {"ok", "outside"}
    np.testing.assert_allclose(found["capacity [kip]"], plain_hats.capacity(**hats), rtol=1e-9)


@pytest.mark.parametrize(
    ("name", "choices", "extrapolate"),
    [
        ("aisi-1980", {}, False),
        ("aisi-1980", {"compression": "bottom", "load": 1.0, "basis": "allowable"}, True),
        ("aisi-1980", {"inelastic_reserve": "yes", "lip": 0}, False),
        ("aisi-1968", {"Fy": 50, "thickness": 0.06, "radius": 0.1}, True),
        ("aisi-1986", {"load": 0.5, "basis": "nominal"}, False),
        ("aisi-1986", {"shape": "channel", "overall_width": None, "unbraced_length": 60}, True),
        ("automotive-manual", {"member": "column", "loading": None, "length": 50}, False),
        ("automotive-manual", {"basis": "allowable"}, False),
    ],
)
def test_the_shortcut_changes_no_bit_of_any_row(shorten, name, choices, extrapolate):
    table = with_oddities(plain_hats.random_hats(ROWS, seed=7), seed=8) | BEAM | choices
    whole = edition(name).batch(table, extrapolate)
    shorten()
    short = edition(name).batch(table, extrapolate)
    assert "invalid" in whole["status"] and len(set(whole["status"])) > 1
    assert list(short) == list(whole)
    for header in whole.keys() - table.keys():
        np.testing.assert_array_equal(short[header], whole[header], header)


def test_a_long_table_of_one_beam(shorten):
    shorten()
    found = edition("aisi-1980").batch(HAT | {"id": np.arange(ROWS)}, results=["capacity"])
    assert set(found["capacity [kip]"]) == {edition("aisi-1980").check(HAT)["capacity"].value}


def test_the_shortcut_is_shorter_and_serves_most_rows():
    hats = plain_hats.random_hats(ROWS)
    plan = edition("aisi-1980")._plans.plan(dict.fromkeys(hats, ...) | BEAM, ["capacity"])
    shortcut = Shortcut(plan, hats, ROWS)
    _, usual = shortcut.run(with_oddities(hats, seed=8))
    assert 0.9 < usual.mean() < 1
    short, whole = (len(reached(c._wanted)) for c in (shortcut._calculator, plan._for_results))
    assert short < 0.8 * whole
