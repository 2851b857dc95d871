"""Rows that differ only in an outline's sizes, or in a name that no rule spells, share a plan."""

import random

import coldspec
import numpy as np
import pytest
from support import HAT, edition, sampled

STEEL = {"units": "us", "shape": "custom", "thickness": 0.06, "radius": 0.1, "Fy": 45}

# A bar is a square bend to the left.
OUTLINES = {
    "channel": "flat {c} | flat {b} | flat {a} | flat {b} | flat {c}",
    "zed": "flat {c}; left 50; flat {b} | flat {a}; right 90; flat {b}; right 50; flat {c}",
    "uneven": "flat {b} | flat {a} | flat 1.5",
    "one lip": "flat {b} | flat {a} | flat 2.4 | flat {c}",
    "radii": "flat {b} | radius {c}; flat {a} | radius {c}; flat {b}",
    "arcs": "arc_left {b}; radius {a} | flat 2 | arc_left {b}; radius {a}",
    "crossing": "flat {a} | flat {b} | flat 8 | flat {b} | flat {a}",
}
USES = {"beam": {"unbraced_length": 40}, "stub": {"member": "column", "length": 0}}


def outlines(form, count):
    draw = random.Random(form).uniform
    sizes = ({"a": draw(3, 6), "b": draw(1, 2), "c": draw(0.2, 0.6)} for _ in range(count))
    return [OUTLINES[form].format(**each).replace("|", "; left 90;") for each in sizes]


def plans_made(spec, table):
    before = spec._plans._planned.cache_info().misses
    found = spec.batch(table, results=["capacity"])
    return spec._plans._planned.cache_info().misses - before, found


@pytest.mark.parametrize(
    ("name", "form", "use"),
    sampled(["aisi-1980", "aisi-1986+parks-1985", "s100-16"], OUTLINES, USES, quick=3),
)
def test_a_row_gives_what_its_own_check_does(name, form, use):
    spec, paths, case = edition(name), outlines(form, 5), STEEL | USES[use]
    found = spec.batch(case | {"elements": paths}, results=["capacity"])
    [values] = [column for header, column in found.items() if header.startswith("capacity")]
    for path, value, status in zip(paths, values, found["status"], strict=True):
        try:
            own = spec.check(case | {"elements": path})["capacity"]
        except coldspec.ColdspecError:
            assert status == "invalid"
            continue
        assert status == own.status
        assert value == pytest.approx(own.value or np.nan, rel=1e-8, nan_ok=True)


def test_sizes_need_no_plan_of_their_own():
    table = STEEL | {"elements": [*outlines("channel", 40), *outlines("uneven", 40)]}
    count, found = plans_made(coldspec.edition("aisi-1980"), table)
    assert count == 2
    assert len(set(found["capacity [kip*in]"])) == 80


def test_names_count_only_where_a_rule_spells_or_compares_them():
    texts = {
        "mill": {"title": "mill", "type": "text"},
        "roller": {"title": "roller", "type": "text"},
    }
    shares = [{"when": 'mill == "Acme"', "value": "0.5*base"}]
    shares += [{"when": "mill == roller", "value": "0.8*base"}, {"value": "base"}]
    spec = edition("aisi-1980").amend(
        {"inputs": texts, "provisions": {"P_bending": {"cases": shares}}}
    )
    mills = ["ACME", "one", "Two", *map(str, range(30))]
    rollers = ["x", "one", "two", *["x"] * 30]
    count, found = plans_made(spec, HAT | {"mill": mills, "roller": rollers})
    plain = edition("aisi-1980").check(HAT)["P_bending"].value
    assert count == 3
    assert found["capacity [kip]"] / plain == pytest.approx([0.5, 0.8, 0.8, *[1] * 30])


def test_a_name_counts_though_only_a_replaced_rule_reads_it():
    halved = [{"when": 'has(mill) and mill == "Acme"', "value": "0.5*base"}, {"value": "base"}]
    mill = {"mill": {"title": "mill", "type": "text"}}
    spec = edition("aisi-1980").amend(
        {"inputs": mill, "provisions": {"P_bending": {"cases": halved}}}
    )
    spec = spec.amend({"provisions": {"P_bending": {"value": "0.9*base"}}})
    expected = 0.45 * edition("aisi-1980").check(HAT)["P_bending"].value
    case = HAT | {"mill": "Acme"}
    assert spec.check(case)["P_bending"].value == pytest.approx(expected)
    assert spec.batch(case)["P_bending [kip]"] == pytest.approx([expected])
