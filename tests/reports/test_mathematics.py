"""What is typeset, read back as a checker would read it, is what was computed."""

import io
import math
import random
import re
from xml.etree import ElementTree

import pytest
from coldspec.errors import Place
from coldspec.language.parser import parse
from coldspec.language.tree import CASES, Expression, Operation, operands
from coldspec.reports.model import Equation, Maths, Report, Symbol
from coldspec.reports.publishing import publish
from coldspec.reports.typeset.boxes import Box, width
from coldspec.reports.typeset.latex import latex
from coldspec.reports.typeset.lines import display, pieces
from coldspec.reports.typeset.mathml import mathml
from coldspec.reports.typeset.symbols import symbol_box
from pypdf import PdfReader
from support import calculator

VALUES = {"a": 2.5, "b": -1.25, "c": 3e-9, "d": 40.0, "e": 0.375}
SIGNS = {"\N{MINUS SIGN}": "-", "\N{MULTIPLICATION SIGN}": "*", "ln": "log"}


def random_text(rng, depth):
    if depth == 0 or rng.random() < 0.1:
        return rng.choice([*VALUES, "2", "0.125", "12"])
    one, other = random_text(rng, depth - 1), random_text(rng, depth - 1)
    forms = ["{} + {}", "{} - {}", "{} - ({})", "{}*{}", "{}/{}", "({})/({})", "({})*({})"]
    forms += [
        "-({})",
        "-d*{}",
        "-a/({})",
        "({})^2",
        "d^-e*{}",
        "min({}, {})",
        "sqrt(({})^2)",
        "log(d)^2/{}",
    ]
    return rng.choice(forms).format(one, other)


def typeset(text, *, in_numbers=False):
    expression = parse(text, Place("test"))
    nodes = list(operands(expression.root))
    names = {node: Symbol(node.name, "step-1") for node in nodes}
    values = {node: VALUES[node.name] for node in nodes} if in_numbers else None
    _, lines = display(Equation([Symbol("x"), Maths(expression, names, values)]))
    return [piece for line in lines for piece in line if isinstance(piece, Box)]


def read(element):
    parts = list(map(read, element))
    shapes = {"mfrac": "(({})/({}))", "msup": "{}^({})", "msqrt": "sqrt(" + "{}" * len(parts) + ")"}
    if element.tag in shapes:
        return shapes[element.tag].format(*parts)
    return (
        " " if element.tag == "mspace" else SIGNS.get(element.text, element.text or "".join(parts))
    )


def worked(boxes):
    text = "".join(read(ElementTree.fromstring(mathml(box, lambda _: ""))) for box in boxes)
    # Things side by side are multiplied, and a power of ten belongs to its number.
    text = re.sub(r"(?<=[\w)]) +(?=[\w(])", "*", text.removeprefix("="))
    return calculator(re.sub(r"\b[a-e]\b", lambda name: f"({VALUES[name[0]]})", text))


@pytest.mark.parametrize("in_numbers", [False, True])
def test_any_formula_reads_back_to_its_value_however_it_is_broken(in_numbers):
    rng, broken = random.Random(6), 0
    for _ in range(150):
        text = random_text(rng, rng.randint(2, 6))
        try:
            expected = calculator(re.sub(r"\b[a-e]\b", lambda n: f"({VALUES[n[0]]})", text))
        except ZeroDivisionError:
            continue
        boxes = typeset(text, in_numbers=in_numbers)
        assert math.isclose(worked(boxes), expected, rel_tol=1e-6, abs_tol=1e-9), text
        assert max(map(width, boxes)) < 27, text
        broken += len(boxes) > 1
    assert broken > 20


def tex(boxes):
    return re.sub(r"\\thinspace | ", "", "".join(map(latex, boxes)))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (
            "326*t/sqrt(f) * (1 - 71.3/(w/t*sqrt(f)))",
            r"\frac{326t}{\sqrt{f}}\left(1-\frac{71.3}{(w/t)\sqrt{f}}\right)",
        ),
        ("1.052/sqrt(k) * w/t * sqrt(f/E)", r"\frac{1.052}{\sqrt{k}}\frac{w}{t}\sqrt{\frac{f}{E}}"),
        ("1.06 - 0.06*R/t", r"1.06-0.06\frac{R}{t}"),
        ("2 * (1/3) * b*2", r"2\times\frac{1}{3}b\times2"),
        ("pi^2*E*Cw/L^2", r"\frac{\pi^{2}EC_{w}}{L^{2}}"),
    ],
)
def test_a_formula_looks_as_the_book_prints_it(text, expected):
    assert tex(typeset(text)) == f"={expected}"


def test_cases_stand_in_a_column_in_every_format():
    a, b, test = (parse(text, Place("test")).root for text in ("a/2", "b", "a < 3"))
    maths = Maths(Expression("", Operation(CASES, (test, a, b)), Place("test")), {})
    equation = Equation([Symbol("x"), maths])
    ((piece,),) = display(equation).lines
    assert r"\frac{a}{2}&\text{if}a\lt3\\b&\text{otherwise}" in tex([piece])
    rows = ElementTree.fromstring(mathml(piece, lambda _: "")).iter("mtr")
    assert [list(map(read, row)) for row in rows] == [
        ["((a)/(2))", "if\xa0a<3"],
        ["b", "otherwise"],
    ]
    (page,) = PdfReader(io.BytesIO(publish(Report("Cases", [equation]), "pdf"))).pages
    assert "otherwise" in page.extract_text()


def test_a_chain_of_comparisons_stays_a_chain():
    (piece,) = pieces([Maths(parse("6 <= L/w < 30", Place("test")), {})])
    assert tex([piece]) == r"6\leL/w\lt30"


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("Fy", "F_{y}"),
        ("CN", "C_{N}"),
        ("Mu", "M_{u}"),
        ("fcr", "f_{cr}"),
        ("kfe", "k_{fe}"),
        ("Dmin", r"D_{\text{min}}"),
        ("kC1", "kC_{1}"),
        ("EI", "EI"),
        ("lam", r"\lambda"),
        ("Ctheta", r"C_{\theta}"),
        ("Omega_c", r"\Omega_{c}"),
        ("wt_lim", r"(w/t)_{\text{lim}}"),
        ("L_over_wf", "(L/w_{f})"),
        ("P_bending", r"P_{\text{bending}}"),
        ("plate_Fy", r"F_{y,\text{plate}}"),
        ("length_x", r"\text{length}_{x}"),
        ("gap", r"\text{gap}"),
    ],
)
def test_symbols(name, expected):
    assert tex([symbol_box(name)]) == expected
