"""Words that every report uses alike."""

import re

from coldspec.checks.verdict import fails
from coldspec.language.printing import FIGURES, Plain, figures
from coldspec.rulebook.model import MECHANICS
from coldspec.rulebook.standing import OWN_LIMIT, Grade, Problem, Status

GRADE_MEANINGS = {
    Grade.CONFIRMED: "a published source states each rule for this edition",
    Grade.RELATIVE: "a source states some rule only for a related edition",
    Grade.RECALLED: "some rule is from memory, with no source seen",
    Grade.PROPOSED: "some rule is a proposal that no edition contains",
}
STATUS_WORDS = {
    Status.OK: "",
    Status.EXTRAPOLATED: "extrapolated",
    Status.OUTSIDE: "outside the limits",
    Status.NOT_COVERED: "not covered",
    Status.INVALID: "bad input",
}
# Controls, marks that turn the direction of what follows, and halves of characters.
_UNPRINTABLE = re.compile(
    r"[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]"
)


def printable(text: str) -> str:
    """A user's text may not move the cursor, change the colour or break a line."""
    return _UNPRINTABLE.sub(" ", text)


def printable_lines(text: str) -> str:
    return "\n".join(map(printable, text.split("\n")))


def escaped_for_json(text: str) -> str:
    """JSON that reads the same, and is as safe to print."""
    return _UNPRINTABLE.sub(lambda m: m[0] if m[0] == "\n" else f"\\u{ord(m[0]):04x}", text)


def input_anchor(name: str) -> str:
    return f"input-{name}"


def value_text(value: Plain | None) -> str:
    """A number to four figures, a truth as yes or no, or a word."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    return figures(value) if isinstance(value, float | int) else value or ""


def listed(*words: str | None) -> str:
    """Those that there are, with commas between."""
    return ", ".join(filter(None, words))


def ratio_text(utilisation: float) -> str:
    """With enough figures that one which fails does not read as 1.000."""
    digits = FIGURES
    while fails(utilisation) and float(figures(utilisation, digits)) <= 1:
        digits += 1
    return figures(utilisation, digits)


def is_numbered(clause: str) -> bool:
    """Whether it is a bare number, and not a reference such as an equation."""
    return any(map(str.isdigit, clause[:2])) and " " not in clause.partition(" of ")[0]


def clause_heading(clause: str) -> str:
    """`Clause 3.5.1`; any other reference stands as it is."""
    if clause == MECHANICS:
        return ""
    return f"Clause {clause}" if is_numbered(clause) else clause


def equation_label(equation: str) -> str:
    """`Eq. F2.1-4`, or `Eqs. 1.1-1, 1.1-2`."""
    is_several = any(joint in equation for joint in (", ", " and ", " to "))
    return equation and f"{'Eqs.' if is_several else 'Eq.'} {equation}"


def citation(clause: str, equation: str) -> str:
    """`Clause F2.1, Eq. F2.1-4`. A reference that ends in the equation does not repeat it."""
    is_told = clause.endswith((f"Eq. {equation}", f"Eqs {equation}"))
    return listed(clause_heading(clause), "" if is_told else equation_label(equation))


def sentence(message: str) -> str:
    """A message with a full stop, and a capital unless it starts with a name."""
    first = message.partition(" ")[0]
    is_word = first.isalpha() and first.islower() and len(first) > 1
    return f"{message[0].upper() + message[1:] if is_word else message}".rstrip(".") + "."


def problem_text(*problems: Problem) -> str:
    """A sentence for each, after its clause."""
    return " ".join(
        sentence(
            each.message
            if each.clause in ("", OWN_LIMIT)
            else f"{clause_heading(each.clause)}: {each.text}"
        )
        for each in problems
    )
