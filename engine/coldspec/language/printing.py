"""An expression in its author's own order and spacing, with symbols or numbers put in."""

import math
from collections.abc import Callable, Mapping
from functools import lru_cache

import numpy as np

from coldspec.language.arithmetic import work_out
from coldspec.language.tree import Call, Constant, Expression, Name, Node, operands

Plain = float | bool | str

FIGURES = 4
# How closely a printed line, worked on a calculator, gives the step's value.
_AGREEMENT = 1e-4


def figures(value: float, digits: int = FIGURES) -> str:
    """A number to so many significant figures, trailing zeros kept.

    >>> figures(2.5), figures(29504.2), figures(0.000123456), figures(9.99996)
    ('2.500', '29500', '0.0001235', '10.00')
    """
    if value == 0 or not math.isfinite(value):
        return f"{value + 0.0:g}"
    scientific = f"{value:.{digits - 1}e}"
    exponent = int(scientific.partition("e")[2])
    if not -7 < exponent < 12:
        return scientific
    return f"{float(scientific):.{max(digits - 1 - exponent, 0)}f}"


def short(value: float, digits: int = 6) -> str:
    """A number to at most so many figures, as a person would type it."""
    text = figures(value, digits)
    return text.rstrip("0").rstrip(".") if "." in text and "e" not in text else text


def respell(expression: Expression, spell: Callable[[Constant | Name | Call], str | None]) -> str:
    """The text with each operand replaced by what `spell` gives for it, if anything."""
    text = expression.text
    for node in sorted(set(operands(expression.root)), key=lambda n: n.span, reverse=True):
        if (spelling := spell(node)) is not None:
            text = text[: node.span[0]] + spelling + text[node.span[1] :]
    return text


def substitute(expression: Expression, values: Mapping[Node, Plain]) -> str:
    """The text with numbers put in."""
    return respell(expression, spell_numbers(expression, values).get)


def spell_numbers(expression: Expression, values: Mapping[Node, Plain]) -> dict[Node, str]:
    """Each operand's value, to as few figures as still give the same answer."""
    known = {n: n.value for n in operands(expression.root) if isinstance(n, Constant)} | {**values}
    exact = work_out(expression.root, known)
    for digits in range(FIGURES, 18):
        spellings = {node: _spell(value, digits) for node, value in known.items()}
        rounded = {
            node: float(spellings[node].strip("()")) if isinstance(value, float) else value
            for node, value in known.items()
        }
        if rounded == known or _agree(work_out(expression.root, rounded), exact):
            break
    return spellings


@lru_cache(1024, typed=True)
def _spell(value: Plain, digits: int) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, str):
        return f'"{value}"'
    # A number typed with a figure or two more, such as 0.09375, is easier to know whole.
    typed = math.isclose(float(short(value)), value, rel_tol=1e-12)
    text = short(value, max(digits, 6) if typed else digits)
    return f"({text})" if value < 0 else text


def _agree(worked: Plain, exact: Plain) -> bool:
    if isinstance(exact, str | bool | np.bool_):
        return bool(worked == exact)
    return not math.isfinite(exact) or math.isclose(float(worked), exact, rel_tol=_AGREEMENT)
