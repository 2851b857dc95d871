"""A formula or a condition as a checker reads it: in symbols, in numbers, and worked out."""

import math
import re

from coldspec.language.arithmetic import work_out
from coldspec.language.dimensions import shown_unit, unit_of
from coldspec.language.printing import FIGURES, respell, short, substitute
from coldspec.language.tree import Call, Expression, Literal, Node, Operation, comparisons
from coldspec.language.vocabulary import SECTION_FUNCTIONS
from coldspec.reports.model import Arithmetic, Inline, Link, Maths
from coldspec.trace.record import FormulaValues

_OPPOSITES = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
_EXTREMES = {"lowest": "least", "highest": "greatest"}
# Where a section function's own name does not say it.
_PROPERTIES = {
    "inertia_of": "moment of inertia",
    "product_of": "product of inertia",
    "torsion_of": "torsion constant",
    "warping_of": "warping constant",
    "shear_centre_x_of": "x of the shear centre",
    "shear_centre_y_of": "y of the shear centre",
    "block_force": "force of the stress block",
    "block_moment": "moment of the stress block",
}


def is_workable(working: FormulaValues) -> bool:
    """The greatest or least over no flats at all is infinite, which no calculator takes."""
    return all(math.isfinite(v) for v in working.values.values() if isinstance(v, float))


def formula_text(formula: Maths) -> str:
    """In plain text, with the author's own spacing."""
    expression = formula.expression
    if formula.values is not None:
        return substitute(expression, formula.values)

    def spell(node: Node) -> str | None:
        name = formula.names.get(node)
        if isinstance(name, Link):
            return f"[{name.text}]" if needs_brackets(node, expression) else name.text
        return name and name.name

    text = _plain_words(respell(expression, spell))
    return re.sub(r"\bnot (\w+ (is given|applies))", lambda found: denied(found[1]), text)


def denied(presence: str) -> str:
    """The opposite of `lip is given`, or of `Ms applies`."""
    return presence.replace(" is given", " is not given").replace(" applies", " does not apply")


def needs_brackets(node: Node, expression: Expression) -> bool:
    """Whether an operand in words could run into its neighbours."""
    return isinstance(node, Call) and node.name != "has" and node is not expression.root


def words(name: str) -> str:
    return name.replace("_", " ")


def _plain_words(text: str) -> str:
    return (
        text.replace('!= "', "is not ").replace('== "', "is ").replace("==", "=").replace('"', "")
    )


def phrase(call: Call, expression: Expression, section: str = "") -> str | None:
    """What a section function gives, in words; None if that is a section."""
    signature = SECTION_FUNCTIONS.get(call.name)
    if signature is None or signature.result == "section":
        return None
    if not signature.per_flat:
        noun = _PROPERTIES.get(call.name) or words(call.name.removesuffix("_of"))
        return f"{noun} of {_section_words(call.arguments[0], section)}"
    test, *value = (words(_plain_words(text)) for text in arguments_of(call, expression)[1:])
    # The test is about each flat, so "kind is web and is lagging" reads as "web and lagging".
    test = re.sub(r"(^|(?<=and )|(?<=or )|(?<=not )|(?<=\())(kind )?is ", "", test)
    flats = {"web": "webs", "true": "flats"}.get(test, f"flats: {test}")
    if not value:
        return f"number of {flats}"
    return f"{_EXTREMES.get(call.name, words(call.name))} {value[0]} of the {flats}"


def _section_words(node: Node, section: str) -> str:
    if isinstance(node, Call) and node.name in SECTION_FUNCTIONS:
        subject, *settings = node.arguments
        axis = settings[0] if node.name == "in_bending" else None
        about = f", about {axis.value}" if isinstance(axis, Literal) else ""
        return _section_words(subject, section) + about
    return section or f"the {words(getattr(node, 'name', 'section'))}"


def arguments_of(call: Call, expression: Expression) -> list[str]:
    """The text of each argument."""
    inside = expression.text[slice(*call.span)].partition("(")[2][:-1]
    arguments, depth = [""], 0
    for letter in inside:
        depth += (letter == "(") - (letter == ")")
        if letter == "," and not depth:
            arguments.append("")
        else:
            arguments[-1] += letter
    return [argument.strip() for argument in arguments if argument.strip()]


def worked_comparisons(working: FormulaValues) -> list[Inline]:
    """Each comparison of numbers in a condition, with both its sides worked out."""
    found = comparisons(working.expression.root)
    return [text for node in found for text in _compared(node, working)]


def _compared(node: Operation, working: FormulaValues) -> list[Inline]:
    values = working.values
    left, right = (work_out(side, values) for side in node.operands)
    if not (isinstance(left, float) and isinstance(right, float)) or math.isnan(left + right):
        return []
    holds = bool(work_out(node, values))
    if isinstance(node.operands[0], Call) and node.operands[0].name == "count":
        return [f"the number is {short(left)}"]
    if holds and node.operator == "==":
        return []
    digits, labels = FIGURES, []
    if working.system:
        subject = next((side for side in node.operands if not isinstance(side, Literal)), node)
        own = unit_of(subject, working.units().get)
        if own and (unit := shown_unit(own, working.system)):
            left, right = left * own.size / unit.size, right * own.size / unit.size
            labels = [f"in {unit.text}"]
    # Two sides that the comparison tells apart must not print alike.
    if holds == (node.operator in ("<", ">", "!=")):
        while digits < 12 and short(left, digits) == short(right, digits):
            digits += 1
    sign = node.operator if holds else _OPPOSITES[node.operator]
    return [Arithmetic(f"{short(left, digits)} {sign} {short(right, digits)}"), *labels]
