"""Numbers with units, as people type them: `0.048 in`, `2 1/2"`, `3'-0"`, `1,2192 mm`."""

import math
import re
import unicodedata
from typing import NamedTuple

from coldspec.errors import AmbiguousNumberError, ColdspecError
from coldspec.language.units import LENGTH, NUMBER, STRESS, Dimension, Unit, parse_unit


class Quantity(NamedTuple):
    number: float
    unit: Unit | None


_PLAIN = str.maketrans(
    dict.fromkeys("\N{MINUS SIGN}\N{EN DASH}\N{HYPHEN}\N{NON-BREAKING HYPHEN}", "-")
    | dict.fromkeys("\N{PRIME}\N{RIGHT SINGLE QUOTATION MARK}", "'")
    | dict.fromkeys("\N{DOUBLE PRIME}\N{RIGHT DOUBLE QUOTATION MARK}", '"')
    | dict.fromkeys("\N{ZERO WIDTH SPACE}\N{ZERO WIDTH NO-BREAK SPACE}\u200e\u200f", "")
    | {"\N{FRACTION SLASH}": "/"}
    # Full-width forms and ready-made fractions. NFKC on the whole text would make 2½ into 21/2.
    | {chr(code): unicodedata.normalize("NFKC", chr(code)) for code in range(0xFF01, 0xFF5F)}
    | {
        sign: " " + unicodedata.normalize("NFKC", sign).replace("\N{FRACTION SLASH}", "/")
        for sign in "¼½¾⅓⅔⅛⅜⅝⅞"
    }
)
_FRACTION = r"(?:\d+[ -] ?)?\d+/\d+"
_DECIMAL = r"(?:[1-9]\d{0,2}(?: \d{3})+(?![\d/])[\d.,]*|[\d.,]*\d\.?)(?:[eE][-+]?\d+)?"
_QUANTITY = re.compile(rf"([-+]?)({_FRACTION}|{_DECIMAL}) ?(.*)", re.ASCII)
_FEET_AND_INCHES = re.compile(
    rf"""(\d+) ?(?:'|ft\.?) ?-? ?({_FRACTION}|[\d.]+) ?(?:"|in\.?)""", re.ASCII | re.IGNORECASE
)
_GROUPED = {mark: re.compile(rf"[1-9]\d{{0,2}}(\{mark}\d{{3}})+") for mark in ",."}
_DATE = re.compile(
    r"\d{4}-\d\d-\d\d(?:[ T][\d:.]+)?|\d\d?([./])\d\d?\1\d{4}"
    r"|\d\d?[-.] ?(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)",
    re.IGNORECASE,
)
_SECOND_VALUE = re.compile(r"[a-z\"]* ?(?:[/,;&(-]|or|and|to) ?\.?\d", re.IGNORECASE)
_ARITHMETIC = re.compile(r"[*x+\N{MULTIPLICATION SIGN}] ?\.?\d")
_MOST_CHARACTERS = 80

# As a decimal mark: a comma, and the user's word that a point groups thousands.
STATED_COMMA = ".,"
_AMBIGUOUS = "Write the one that you mean"


def parse_quantity(
    text: str,
    decimal_mark: str | None = None,
    implied: Unit | None = None,
    wanted: Dimension | None = None,
) -> Quantity:
    """Read a number and its unit, if it has one.

    `1,200` is settled by the `decimal_mark` that the rest of a file uses, or else by its unit,
    which for a bare number is the `implied` one. The unit also tells a fraction, `3/16 in`, from
    two values, `33/50 ksi`. `wanted` is the kind of unit to suggest.

    >>> parse_quantity("2-1/2 in.").number, parse_quantity("50,000 psi").number
    (2.5, 50000.0)
    """
    plain = " ".join(text.translate(_PLAIN).replace("''", '"').split())
    if _DATE.fullmatch(plain):
        raise ColdspecError(
            f"'{plain[:40]}' is a date, which is what a spreadsheet makes of a fraction such as "
            "3/16. Write it as a decimal, or with its unit."
        )
    try:
        if len(plain) > _MOST_CHARACTERS:
            raise ValueError
        if both := _FEET_AND_INCHES.fullmatch(plain):
            return Quantity(12 * int(both[1]) + _number(both[2], None, "."), parse_unit("in"))
        match = _QUANTITY.fullmatch(plain)
        if not match or (match[3][:1].isdigit() and not match[3].startswith("1/")):
            raise ValueError
        if _ARITHMETIC.match(match[3]):
            raise ColdspecError(f"'{plain[:40]}' is arithmetic. Work it out, and give the result.")
        if _SECOND_VALUE.match(match[3]):
            raise _two_values(plain)
        unit = parse_unit(match[3], wanted) if match[3] else None
        if (pair := re.fullmatch(r"(\d+)/(\d+)", match[2])) and not _is_fraction(
            int(pair[1]), int(pair[2]), unit or implied
        ):
            raise _two_values(plain)
        number = _number(match[2], unit or implied, decimal_mark)
        if not math.isfinite(number):
            raise ValueError
    except ColdspecError:
        raise
    except (ValueError, ZeroDivisionError):
        message = f"'{plain[:40]}' is not a number. Write one such as 0.048 or 3/16, then its unit."
        raise ColdspecError(message) from None
    return Quantity(-number if match[1] == "-" else number, unit)


def _two_values(text: str) -> ColdspecError:
    return ColdspecError(
        f"'{text[:40]}' holds two values. Give one, as a plain number; in a table, give each a row."
    )


def _is_fraction(above: int, below: int, unit: Unit | None) -> bool:
    """Whether anyone would write this fraction of this unit: 15/16 of an inch, but not of a mm."""
    if unit is None or unit.dimension == NUMBER or above == 1 or not below:
        return True
    is_lowest = math.gcd(above, below) == 1
    if unit.dimension == LENGTH and unit.size == 1:
        is_on_a_rule = below.bit_count() == 1 or below in (100, 1000)
        return (is_on_a_rule and (above < below or is_lowest)) or (
            is_lowest and above < below <= 10
        )
    is_sold_by = unit.dimension == STRESS or (unit.dimension == LENGTH and unit.size < 1)
    return not is_sold_by and is_lowest and above < below and below in (3, 4, 8)


def _number(text: str, unit: Unit | None, decimal_mark: str | None) -> float:
    if "/" in text:
        *whole, above, below = re.findall(r"\d+", text)
        if whole and int(above) >= int(below):
            raise ValueError
        return sum(map(int, whole)) + int(above) / int(below)
    text = text.replace(" ", "")
    if "," in text and "." in text:
        decimal_mark = max(",.", key=text.rfind)
    elif "," in text and not _GROUPED[","].fullmatch(text):
        decimal_mark = ","
    elif "," in text and decimal_mark is None:
        # 50,000 psi and 1,400 lb have one likely reading; 1,200 mm and 1,625 in have two.
        is_thousands = unit and unit.system == "us" and unit.dimension != LENGTH
        if text.count(",") == 1 and not is_thousands:
            raise AmbiguousNumberError(
                f"'{text}' could be {text.replace(',', '')} or {text.replace(',', '.')}. "
                f"{_AMBIGUOUS}."
            )
    elif "." in text and decimal_mark == "," and _GROUPED["."].fullmatch(text):
        raise AmbiguousNumberError(
            f"'{text}' stands among decimal commas, so it could be {text.replace('.', '')} or "
            f"{text.replace('.', ',')}. {_AMBIGUOUS}."
        )
    elif decimal_mark == STATED_COMMA and ("." not in text or _GROUPED["."].fullmatch(text)):
        decimal_mark = ","
    elif "." in text:
        decimal_mark = "."
    if text.count(",") > 1 and "." not in text:
        decimal_mark = "."
    decimal_mark = decimal_mark or "."
    grouping = "." if decimal_mark == "," else ","
    whole_part, _, rest = text.partition(decimal_mark)
    if grouping in whole_part and not _GROUPED[grouping].fullmatch(whole_part):
        raise ValueError
    digits = whole_part.replace(grouping, "")
    return float(f"{digits}.{rest}" if rest else digits)
