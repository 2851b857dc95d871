"""Words that every report uses alike."""

import re

from coldspec.checks.verdict import fails
from coldspec.language.printing import FIGURES, Plain, figures
from coldspec.rulebook.model import MECHANICS
from coldspec.rulebook.standing import Problem

GRADE_MEANINGS = {
    "confirmed": "a published source states each rule for this edition",
    "relative": "a source states some rule only for a related edition",
    "recalled": "some rule is from memory, with no source seen",
    "proposed": "some rule is a proposal that no edition contains",
}
STATUS_WORDS = {
    "ok": "",
    "extrapolated": "extrapolated",
    "outside": "outside the limits",
    "not_covered": "not covered",
    "invalid": "bad input",
}
# Controls, marks that turn the direction of what follows, and halves of characters.
_UNPRINTABLE = re.compile(
    r"[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]"
)


def printable(text: str) -> str:
    """A user's text may not move the cursor, change the colour or break a line."""
    return _UNPRINTABLE.sub(" ", text)


def input_anchor(name: str) -> str:
    return f"input-{name}"


def quantity(value: Plain | None, unit: str = "") -> str:
    """A result to four figures, with its unit."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    return f"{figures(value)} {unit}".strip() if isinstance(value, float | int) else value or ""


def ratio_text(utilisation: float) -> str:
    """With enough figures that one which fails does not read as 1.000."""
    digits = FIGURES
    while fails(utilisation) and float(figures(utilisation, digits)) <= 1:
        digits += 1
    return figures(utilisation, digits)


def clause_heading(clause: str) -> str:
    """`Clause 3.5.1`; a reference that is no bare number, such as an equation, stands as it is."""
    if clause == MECHANICS:
        return ""
    is_number = any(map(str.isdigit, clause[:2])) and " " not in clause.partition(" of ")[0]
    return f"Clause {clause}" if is_number else clause


def sentence(message: str) -> str:
    """A message with a full stop, and a capital unless it starts with a name."""
    first = message.partition(" ")[0]
    is_word = first.isalpha() and first.islower() and len(first) > 1
    return f"{message[0].upper() + message[1:] if is_word else message}".rstrip(".") + "."


def problem_text(*problems: Problem) -> str:
    """A sentence for each, after its clause."""
    return " ".join(
        sentence(f"{clause_heading(each.clause)}: {each.reason}" if each.clause else each.reason)
        for each in problems
    )
