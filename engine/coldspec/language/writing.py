"""A tree that has no author's text, written out in the language."""

from enum import IntEnum

from coldspec.language.arithmetic import FUNCTIONS
from coldspec.language.printing import short
from coldspec.language.tree import CASES, COMPARISONS, Call, Literal, Node, Operation


class Rank(IntEnum):
    """How tightly a node binds. One that binds more loosely than its place needs brackets."""

    OR, AND, NOT, RELATION, SUM = range(5)
    SLASH = 5  # a typeset a/b, which would take in a factor set beside it
    PRODUCT, NEGATIVE, POWER, ATOM = range(6, 10)


_RANKS = {"or": Rank.OR, "and": Rank.AND, "not": Rank.NOT, "+": Rank.SUM, "-": Rank.SUM}
_RANKS |= {"*": Rank.PRODUCT, "/": Rank.PRODUCT, "negative": Rank.NEGATIVE, "^": Rank.POWER}
_RANKS |= dict.fromkeys(COMPARISONS, Rank.RELATION)


def rank(node: Node) -> Rank:
    if isinstance(node, Literal) and isinstance(node.value, float) and node.value < 0:
        return Rank.NEGATIVE
    return _RANKS.get(node.operator, Rank.ATOM) if isinstance(node, Operation) else Rank.ATOM


def needs_brackets(parent: Operation, position: int) -> bool:
    own, operand = rank(parent), parent.operands[position]
    if parent.operator == "^":
        return rank(operand) <= own
    if position and rank(operand) == Rank.NEGATIVE:
        return parent.operator not in COMPARISONS
    is_ordered = position > 0 and parent.operator in ("-", "/", *COMPARISONS)
    return rank(operand) < own + is_ordered


def cases_of(node: Operation) -> list[tuple[Node | None, Node]]:
    """The condition and the value of each case; the last has no condition."""
    *pairs, otherwise = node.operands
    return [*zip(pairs[::2], pairs[1::2], strict=True), (None, otherwise)]


def written(node: Node) -> str:
    """
    >>> from coldspec.errors import Place
    >>> from coldspec.language.parser import parse
    >>> written(parse("((a-(b-c))/(2*d))^2", Place("example")).root)
    '((a - (b - c))/(2*d))^2'
    """
    if isinstance(node, Literal):
        if isinstance(node.value, bool):
            return str(node.value).lower()
        return f'"{node.value}"' if isinstance(node.value, str) else short(node.value, 10)
    if isinstance(node, Call):
        named = (f"{name}={written(value)}" for name, value in node.keywords.items())
        return f"{node.name}({', '.join([*map(written, node.arguments), *named])})"
    if not isinstance(node, Operation):
        return node.name
    operator = node.operator
    if operator == CASES:
        cases = (
            written(value) + (f" if {written(when)}" if when else " otherwise")
            for when, value in cases_of(node)
        )
        return f"{{{'; '.join(cases)}}}"
    if operator in FUNCTIONS:
        return f"{operator}({', '.join(map(written, node.operands))})"
    parts = [
        f"({written(operand)})" if needs_brackets(node, position) else written(operand)
        for position, operand in enumerate(node.operands)
    ]
    if len(parts) == 1:
        return ("not " if operator == "not" else "-") + parts[0]
    # A space round a long product gives the line somewhere to break.
    is_tight = operator in ("/", "^") or (operator == "*" and " " not in "".join(parts))
    return (operator if is_tight else f" {operator} ").join(parts)
