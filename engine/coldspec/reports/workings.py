"""A formula or a condition as a checker reads it: in symbols, in numbers, and worked out."""

import math
import re
from collections.abc import Mapping

from coldspec.evaluation.record import Working
from coldspec.language.arithmetic import COMPARISONS, work_out
from coldspec.language.printing import FIGURES, Plain, respell, short, substitute
from coldspec.language.tree import Call, Node, Operation

_OPPOSITES = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}


def in_symbols(working: Working) -> str:
    return respell(working.expression, working.symbols.get)


def in_words(working: Working) -> str:
    """A condition in symbols, with the language's own marks spelt out."""
    text = re.sub(r"not has\((\w+)\)", r"there is no \1", in_symbols(working))
    return re.sub(r"\bhas\((\w+)\)", r"\1 is given", text).replace("==", "=").replace('"', "")


def in_numbers(working: Working) -> str:
    return substitute(working.expression, working.values)


def comparisons(working: Working) -> str:
    """Each comparison of numbers in a condition, with both its sides worked out."""
    return ", ".join(_compared(working.expression.root, working.values))


def _compared(node: Node, values: Mapping[Node, Plain]) -> list[str]:
    if not isinstance(node, Operation):
        return []
    if node.operator not in COMPARISONS:
        return [text for operand in node.operands for text in _compared(operand, values)]
    left, right = (work_out(side, values) for side in node.operands)
    if not (isinstance(left, float) and isinstance(right, float)) or math.isnan(left + right):
        return []
    holds = bool(work_out(node, values))
    if isinstance(node.operands[0], Call) and node.operands[0].name == "count":
        return [f"count is {short(left)}"]
    if holds and node.operator == "==":
        return []
    digits = FIGURES
    # Two sides that the comparison tells apart must not print alike.
    if holds == (node.operator in ("<", ">", "!=")):
        while digits < 12 and short(left, digits) == short(right, digits):
            digits += 1
    sign = node.operator if holds else _OPPOSITES[node.operator]
    return [f"{short(left, digits)} {sign.replace('==', '=')} {short(right, digits)}"]
