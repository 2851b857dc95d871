"""SymPy's part in `diff`, which is bounded by size and never by time."""

import ast

import pytest
from coldspec.errors import Place
from coldspec.language.parser import parse
from coldspec.language.tree import CASES, Operation
from coldspec.workbench.algebra.equivalence import equivalence
from coldspec.workbench.algebra.symbolic import proves_equal
from support import ROOT

LEAVES = dict.fromkeys("abcdtx")


def tree(text):
    """Cases are written as `condition; value; otherwise`."""
    parts = tuple(parse(part, Place("test")).root for part in text.split(";"))
    return Operation(CASES, parts) if len(parts) > 1 else parts[0]


def is_proved(old, new):
    return proves_equal(tree(old), tree(new), LEAVES, positive="abt")


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("(x + 1)^2", "x^2 + 2*x + 1"),
        ("1/(1 + a/b)", "b/(a + b)"),
        ("1/(a + 1) - 1/(a + 2)", "1/(a^2 + 3*a + 2)"),
        ("0.1*x + 0.2*x", "0.3*x"),
        ("sqrt(a*b)/t", "sqrt(a/t)*sqrt(b/t)"),
        ("(a/t)^0.8", "a^0.8/t^0.8"),
        ("max(2*(a + x)*t, 1)", "max(1, 2*a*t + 2*x*t)"),
        ("a/t <= 60", "60*t >= a"),
        ("a <= 210*t and x > 1", "1 < x and a/t <= 210"),
        ("a/t <= 60; 1 + a/t; 2", "a <= 60*t; (t + a)/t; 2"),
    ],
)
def test_what_is_proved(old, new):
    assert is_proved(old, new)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("sqrt(x^2)", "x"),
        ("a/x <= 60", "a <= 60*x"),
        ("a/t < 60", "a <= 60*t"),
        ("a > 1 and b > 1", "a > 1 or b > 1"),
        ("a > 1 and b > 1", "a > 1 and b > 1 and t > 1"),
        ("a > 1; x; 2", "a > 1; x; 3"),
        ("a > 1; x; 2", "a > 2; x; 2"),
    ],
)
def test_what_is_false_is_not_proved(old, new):
    assert not is_proved(old, new)


@pytest.mark.parametrize(
    "large",
    [
        "(a + b + c + d + t + x + 1)^40",
        "(a + b + c + d)^(x + 1000)",
        "((((9^64)^64)^64)^64)^64",
        "(12*a)^0.3333333333333333",
        " + ".join(f"1/(a + b + c + x^{n})" for n in range(1, 12)),
    ],
)
def test_a_large_job_is_not_begun(large):
    assert not is_proved(f"({large})*(x + 1)", f"({large})*x + ({large})")


def test_sampling_decides_where_there_is_no_proof():
    assert equivalence(tree("(x + 1)^2"), tree("x^2 + 2*x + 1"), LEAVES, {}) == (True, "sympy")
    assert equivalence(tree("sin(x)^2"), tree("1 - cos(x)^2"), LEAVES, {}) == (True, "sampling")


def test_only_the_display_of_progress_reads_a_clock():
    readers = set()
    for path in (*(ROOT / "engine").rglob("*.py"), *(ROOT / "tests").rglob("*.py")):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            names = [alias.name for alias in node.names] if isinstance(node, ast.Import) else []
            if {"time", "timeit"} & {*names, getattr(node, "module", None)}:
                readers.add(path.name)
    assert readers <= {"progress.py"}
