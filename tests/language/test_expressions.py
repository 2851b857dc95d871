import math
import random

import pytest
from coldspec.errors import ColdspecError, Place
from coldspec.language.arithmetic import work_out
from coldspec.language.parser import parse
from coldspec.language.printing import substitute
from coldspec.language.tree import Name, operands
from support import calculator

HERE = Place("rule.yaml", 7)


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("2^3^2", 512),
        ("-2^2", -4),
        ("2^-1", 0.5),
        ("8/4/2", 1),
        ("8 - 4 - 2", 2),
        ("min(3, 1, 2) + max(1, 5)", 6),
        ("log(exp(2)) * cos(pi) + abs(-1) + sin(0)", -1),
        ("1 < 2 < 3 and not 2 > 3", True),
        ("1 < 3 < 2 or 1 == 2", False),
        ("0.1 + 0.2 <= 0.3", True),
    ],
)
def test_value(text, value):
    assert work_out(parse(text, HERE).root, {}) == pytest.approx(value)


@pytest.mark.parametrize(
    "text",
    [
        "",
        "2**3",
        "a.b",
        "a[0]",
        "lambda: 1",
        "a if b else c",
        "a % b",
        "1_000",
        "0x10",
        "1j",
        "2 x",
        "sqrt(1, 2)",
        "min(1)",
        "f(*a)",
        "(1",
        "1e999",
    ],
)
def test_what_is_not_in_the_language_is_refused_with_its_place(text):
    with pytest.raises(ColdspecError, match=r"rule\.yaml, line 7: cannot read"):
        parse(text, HERE)


def random_expression(rng, depth):
    if depth == 0:
        return rng.choice(["a", "b", "c", "2.5"])
    left, right = (random_expression(rng, rng.randrange(depth)) for _ in range(2))
    forms = [
        "{} + {}",
        "{} - {}",
        "({})*({})",
        "{}/({})",
        "({})^2 - {}",
        "-a^2*{} - {}",
        "min({}, {})",
    ]
    return rng.choice(forms).format(left, right)


def test_substituted_lines_give_the_value_with_negative_numbers_and_nested_brackets():
    rng = random.Random(1)
    worked = 0
    for _ in range(400):
        expression = parse(random_expression(rng, 5), HERE)
        numbers = {name: rng.uniform(-9, 9) for name in "abc"}
        values = {n: numbers[n.name] for n in operands(expression.root) if isinstance(n, Name)}
        try:
            exact = eval(expression.text.replace("^", "**"), numbers)
        except ZeroDivisionError:
            continue
        line = substitute(expression, values)
        assert math.isclose(calculator(line), exact, rel_tol=1e-3, abs_tol=1e-9), line
        worked += "(-" in line
    assert worked > 200
