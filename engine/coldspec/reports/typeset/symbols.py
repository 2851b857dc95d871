"""The plain names of the rule files, as a book prints them. docs/reports.md lists the customs."""

import re
import unicodedata
from functools import lru_cache

from coldspec.language.amounts import Amount
from coldspec.reports.typeset.boxes import SLASH, THIN, Box, Scripts, Token, brackets, row

_SMALL = """alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi pi rho sigma tau phi
    chi psi omega"""
# Mu and Nu are a moment and a force, so the capitals that look Latin are left out.
_CAPITAL = "gamma delta theta lambda sigma phi psi omega"
_SHORT = {"lam": "lambda", "eps": "epsilon", "sig": "sigma"}


def _greek(name: str, case: str) -> str:
    return unicodedata.lookup(f"GREEK {case} LETTER {name.replace('lambda', 'lamda')}")


GREEK = {name: _greek(name, "SMALL") for name in _SMALL.split()}
GREEK |= {n.title(): _greek(n, "CAPITAL") for n in _CAPITAL.split()}
_SPELLINGS = GREEK | {short: GREEK[name] for short, name in _SHORT.items()}
_STARTS_GREEK = re.compile(
    rf"({'|'.join(sorted(_SPELLINGS, key=len, reverse=True))})([a-zA-Z]?\d*)"
)
_IDENTIFIER = re.compile(r"[A-Za-z][A-Za-z0-9]*(_[A-Za-z0-9]+)*")
_RATIO = re.compile(r"(\w+?)_(?:over|per)_(\w+)")
_SPOKEN = re.compile(r"[a-z]{5,}|(?=.{0,2}[aeiou])[a-z]{4}|[aeiou][a-z]{2}|[a-w][aeiou][a-z]")
_LITTLE_WORDS = ("is", "in", "on", "at", "no", "of", "to", "by", "as", "or", "if", "i")
_TO_SUPERSCRIPT = str.maketrans("0123456789-.", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻˙")


@lru_cache(maxsize=1024)
def symbol_box(name: str) -> Box:
    if len(name) == 1 and name.isalpha():
        return Token(name, "letter")
    if not _IDENTIFIER.fullmatch(name):
        return Token(name, "word")
    if (ratio := _RATIO.fullmatch(name)) and not any(map(_is_word, ratio.groups())):
        return brackets(row(symbol_box(ratio[1]), SLASH, symbol_box(ratio[2])))
    head, *tail = name.split("_")
    if head == "wt" and tail:
        return _with_subscript(symbol_box("w_over_t"), tail)
    if not _is_word(head):
        return _lettered(head, tail)
    if len(tail) == 1 and tail[0] in ("x", "y", "z", "t", "min", "max"):
        return _with_subscript(Token(head, "word"), tail)
    if len(tail) == 1 and not _is_word(tail[0]):
        return _lettered(tail[0], [head])
    return Token(name.removeprefix("is_").replace("_", " "), "word")


def _is_word(part: str) -> bool:
    """Whether it reads as a word, such as `gap`, and not as a letter and more, such as `fcr`."""
    if _STARTS_GREEK.fullmatch(part) or re.fullmatch(r".(min|max|lim|eff)", part):
        return False
    return part in _LITTLE_WORDS or _SPOKEN.fullmatch(part) is not None


def _lettered(head: str, tail: list[str]) -> Box:
    if greek := _STARTS_GREEK.fullmatch(head):
        return _with_subscript(Token(_SPELLINGS[greek[1]], "letter"), [greek[2], *tail])
    letter, rest = Token(head[0], "letter"), head[1:]
    if re.fullmatch(r"[a-z][A-Z]\d+|[^Ca-z][A-Z]", head):  # kC1 and EI, but not CN
        return row(letter, _lettered(rest, tail))
    return _with_subscript(letter, [rest, *tail])


def _with_subscript(base: Box, parts: list[str]) -> Box:
    first, *others = parts
    words = " ".join(_SPELLINGS.get(part, part) for part in others)
    texts = [text for text in (_SPELLINGS.get(first, first), words) if text]
    tokens = list(map(_subscript, texts))
    if len(tokens) == 2:
        tokens[1:1] = [Token(",", "mark"), THIN]
    return Scripts(base, row(*tokens)) if tokens else base


def _subscript(text: str) -> Box:
    """A few letters are in italics, as in the books, and a word is upright."""
    if len(text) > 3 or text in ("min", "max", "lim", "eff", "int") or _is_word(text):
        return Token(text, "word")
    parts = re.findall(r"\d+|.", text)
    return row(*(Token(part, "number" if part.isdigit() else "letter") for part in parts))


def quantity_text(amount: Amount) -> str:
    """With a true minus sign, and a space that does not break.

    >>> quantity_text(Amount("", "kip*in^2")), quantity_text(Amount("50", "deg"))
    ('kip·in²', '50°')
    """
    number = re.sub(r"^-(?=\d)", "\N{MINUS SIGN}", amount.number)
    if amount.unit == "deg":
        return f"{number}°"
    unit = re.sub(r"\^(-?[\d.]+)", lambda power: power[1].translate(_TO_SUPERSCRIPT), amount.unit)
    return "\N{NO-BREAK SPACE}".join(filter(None, (number, unit.replace("*", "·"))))
