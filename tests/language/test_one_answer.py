"""Whatever works a tree gives one answer: the planner, `diff`, `--where` and a table's headings."""

import random

import numpy as np
import pytest
from coldspec import ColdspecError
from coldspec.checks.headings import possible_headings
from coldspec.errors import Place
from coldspec.language.arithmetic import settle
from coldspec.language.parser import parse
from coldspec.language.tree import comparisons, operands
from coldspec.language.writing import written
from coldspec.rulebook.assembly import assemble
from coldspec.rulebook.library import amendment_from
from coldspec.workbench.algebra.sampling import on_columns
from support import HAT, edition

HERE = Place("test")
VALUES = {"a": 0.3, "b": 2.0, "mill": "Ab", "rolled": True}
INPUTS = {
    "a": {"default": 0.3},
    "b": {"default": 2},
    "mill": {"type": "text", "default": "Ab"},
    "rolled": {"type": "flag", "default": True},
}
# Each with its truth at those values.
TESTS = {
    'mill == "aB"': True,
    'mill != "AB"': False,
    '"cd" == mill': False,
    "rolled": True,
    "a <= 0.1 + 0.2": True,
    "0.1 + 0.2 > a": False,
    "a == 0.1*3": True,
    "1 < b^2 < 4": False,
    "min(a, b, 1) != sqrt(0.09)": False,
}


def condition(rng, depth):
    if not depth:
        return rng.choice(list(TESTS.items()))
    (left, is_left), (right, is_right) = (condition(rng, rng.randrange(depth)) for _ in range(2))
    return rng.choice(
        [
            (f"({left}) and ({right})", is_left and is_right),
            (f"({left}) or ({right})", is_left or is_right),
            (f"not ({left})", not is_left),
        ]
    )


CONDITIONS = dict(condition(random.Random(seed), seed % 4) for seed in range(80)) | TESTS
PROBES = {f"probe_{index}": text for index, text in enumerate(CONDITIONS)}
AMENDMENT = {
    "inputs": INPUTS,
    "results": list(PROBES),
    "provisions": {name: {"applies": text, "value": 1} for name, text in PROBES.items()},
}


def test_the_planner():
    found = edition("aisi-1980").amend(AMENDMENT).check(HAT | VALUES)
    assert {text: name in found for name, text in PROBES.items()} == CONDITIONS


@pytest.mark.parametrize("rows", [(), (3,)])
def test_by_hand_on_numbers_and_on_columns(rows):
    columns = {name: np.full(rows, value) if rows else value for name, value in VALUES.items()}
    for text, truth in CONDITIONS.items():
        root = parse(text, HERE).root
        assert np.all(on_columns(root, columns) == truth), text


def test_what_is_settled_holds_whatever_the_rest_may_be():
    for text, truth in CONDITIONS.items():
        root = parse(text, HERE).root
        assert settle(root, lambda leaf: VALUES[leaf.name]) is truth
        assert settle(root, lambda leaf: {"mill": "Ab"}.get(leaf.name)) in (truth, None)
    assert settle(parse('a > 1 or mill == "AB"', HERE).root, lambda n: {"mill": "Ab"}.get(n.name))


def test_the_headings_of_a_table():
    book = assemble("aisi-1980").amended(amendment_from(AMENDMENT, "aisi-1980"), "").linked()
    possible = {name for name, _ in possible_headings(book, {"a", "b"}, PROBES)}
    for name, text in PROBES.items():
        if {leaf.name for leaf in operands(parse(text, HERE).root)} <= {"mill", "rolled"}:
            assert (name in possible) == CONDITIONS[text], text
        elif CONDITIONS[text]:
            assert name in possible, text


def test_where_finds_a_word_in_any_case(run):
    def count(where):
        done = run("validate", "inland", "-eaisi-1980", "--where", where, "--format=json")
        return done.data["scores"][0]["left_out"] + done.data["scores"][0]["n"]

    assert count('steel == "crlc" and Fy > 0') == count("steel = CRLC") == 6


def test_diff_sees_no_change_in_a_words_case(run, write):
    text = """
    amends: [aisi-1980]
    inputs: {mill: {type: text, default: x}}
    provisions: {P_shear: {cases: [{when: mill == "%s", value: base}, {value: 0.5*base}]}}
    """
    old, new = (
        f"aisi-1980+{write(text % word, f'{n}.yaml')}" for n, word in enumerate(["ab", "AB"])
    )
    assert [c["change"] for c in run("diff", old, new, "--format=json").data["changes"]] == [
        "equivalent"
    ]


def test_a_choice_may_be_compared_in_any_case():
    def amended(when):
        cases = [{"when": when, "value": "0.5*base"}, {"value": "base"}]
        return edition("aisi-1980").amend({"provisions": {"P_shear": {"cases": cases}}})

    whole = edition("aisi-1980").check(HAT)["P_shear"].value
    for when in ('shape == "Hat"', '"BOX" != shape'):
        assert amended(when).check(HAT)["P_shear"].value == pytest.approx(whole / 2)
    with pytest.raises(ColdspecError, match="Did you mean 'hat'"):
        amended('shape == "Hut"')
    # The mechanics take a word as it is spelt.
    with pytest.raises(ColdspecError, match="Did you mean 'x'"):
        amended('area_of(in_bending(section, "X", "top")) > 0')


def test_the_comparisons_of_a_tree_are_in_the_authors_order():
    root = parse("not (1 < a <= 2 or b == 3) and f(c > 4)", HERE).root
    assert list(map(written, comparisons(root))) == ["1 < a", "a <= 2", "b == 3"]
