import contextlib
import math
import random

import numpy as np
import polars
import pytest
from coldspec.cases.columns import read_column
from coldspec.cases.values import Context, is_blank, read_value
from coldspec.errors import ColdspecError, Place
from coldspec.language.parser import parse
from coldspec.language.quantities import STATED_COMMA, parse_quantity
from coldspec.language.units import parse_unit
from coldspec.rulebook.documents import read_fields
from coldspec.rulebook.model import Input

MPA = 1 / 6.894757293168


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("1/8 in", 0.125),
        ('2 1/2"', 2.5),
        ("2-1/2 in.", 2.5),
        ("2½\N{DOUBLE PRIME}", 2.5),
        ("2.5''", 2.5),
        ("3'-0\"", 36),
        ("3' 4 1/2\"", 40.5),
        ("3 ft 6 in", 42),
        ("48 mil", 0.048),
        ("4.8e-2 in", 0.048),
        (".048in", 0.048),
        ("1,2192 mm", 0.048),
        ("0,254 mm", 0.01),
        ("1.219,2 mm", 48),
        ("1,219.2 mm", 48),
        ("1\N{NARROW NO-BREAK SPACE}219,2\N{NO-BREAK SPACE}mm", 48),
        ("\uff12\uff0e\uff15 \uff49\uff4e", 2.5),
        ("\N{MINUS SIGN}2 in", -2),
        ("50,000 psi", 50),
        ("29,500,000 psi", 29500),
        ("50 KSI", 50),
        ("345 N/mm²", 345 * MPA),
        ("345 N·mm⁻²", 345 * MPA),
        ("2 ft-kips", 24),
    ],
)
def test_a_quantity_as_it_is_typed(text, value):
    number, unit = parse_quantity(text)
    assert number * unit.size == pytest.approx(value)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("1,200 mm", "could be 1200 or 1.200"),
        ("1,625 in", "could be 1625 or 1.625"),
        ("3'-1", "not a unit"),
        ("3'1", "not a unit"),
        ("3 ft 1", "not a unit"),
        ("2 in %", "not a unit"),
        ("1'200 mm", "not a unit"),
        ("18 ga", "gauge"),
        ("16-Mar", "is a date"),
        ("3/16/2024", "is a date"),
        ("2-3/2 in", "not a number"),
        ("2 3 in", "not a number"),
        ("1.2.3 in", "not a number"),
        ("12,34.5 in", "not a number"),
        ("1/0 in", "not a number"),
        ("1e999 in", "not a number"),
        ("10² mm", "not a number"),
    ],
)
def test_what_could_be_misread_is_refused(text, words):
    with pytest.raises(ColdspecError, match=words):
        parse_quantity(text)


def test_a_weight_stands_for_its_mass():
    mass = Input("mass", "", parse_unit("lbm"))
    pounds, kilograms = (read_value(mass, text, Context())[0] for text in ("1 lb", "0.45359237 kg"))
    assert pounds == pytest.approx(kilograms)


NUMERALS = [*"0123456789..,,", "000", "125", "e", "E-", "-", "+", " ", "/", "½", "inf", "nan", "_"]
UNITS = [
    "",
    "",
    "",
    " in",
    "mm",
    '"',
    "'",
    " ft",
    " ksi",
    " in.",
    "in^1",
    " in2/in",
    "%",
    "\t",
    "e",
]
CODE = [*"()()+-*/^<>=,.'\"[]{}:;@!&|~` \n\0", "min(", "sqrt(", " and ", " not ", "x", "1", "9e9"]
YAML = [
    *"[]{}:,-?#'\"|>%@` \t\n\n\0",
    ": ",
    "- ",
    "a",
    "&a ",
    "*a",
    "!!",
    "<<",
    "---",
    "\\u",
    "d83d",
]


def texts(pieces, count, longest):
    rng = random.Random(len(pieces))
    for _ in range(count):
        parts = rng.choices(pieces, k=rng.randint(0, longest))
        if rng.random() < 0.2:
            parts.insert(
                rng.randint(0, len(parts)), chr(rng.choice([0xD800, rng.randrange(0x3000)]))
            )
        yield "".join(parts) * (400 if rng.random() < 0.01 else 1)


@pytest.mark.parametrize(
    ("read", "pieces"),
    [
        (lambda text: math.isfinite(parse_quantity(text).number), NUMERALS + UNITS),
        (lambda text: math.isfinite(parse_quantity(text, ",").number), NUMERALS + UNITS),
        (lambda text: parse(text, Place("here")), CODE + NUMERALS),
        (lambda text: read_fields(f"a: {text}", "here"), YAML),
    ],
)
def test_any_text_gives_a_value_or_the_projects_own_error(read, pieces):
    values = 0
    for text in texts(pieces, 4000, 7):
        with contextlib.suppress(ColdspecError):
            assert read(text)
            values += 1
    assert 100 < values < 3900


@pytest.mark.parametrize(
    "context",
    [
        Context(),
        Context("mm", None, ","),
        Context("", "us", "."),
        Context("in", None, STATED_COMMA),
        Context("ksi"),
    ],
)
def test_a_column_reads_as_its_cells_do_one_by_one(context):
    rng = random.Random(5)
    entry = Input("lip", "", parse_unit("in"), at_least=0.0, same_as_absent=0.0)
    cells = [
        "".join(rng.choices(NUMERALS, k=rng.randint(0, 4))) + rng.choice(UNITS) for _ in range(1500)
    ]
    expected, faults = np.full(len(cells), np.nan), {}
    for row, cell in enumerate(cells):
        try:
            expected[row] = None if is_blank(cell) else read_value(entry, cell, context)[0]
        except ColdspecError as error:
            faults[row] = error.message.rstrip(".")
    for column in (polars.Series(cells), np.array(cells, dtype=object)):
        found = read_column(entry, column, context)
        assert {row: fault.message for fault in found.faults for row in fault.rows} == faults
        np.testing.assert_allclose(found.numbers, expected, rtol=1e-15)
    assert np.isfinite(expected).sum() > 100
