"""A broken check as engineers say it: "R/t = 7.29 exceeds 6"."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from coldspec.compute.program import Values
from coldspec.compute.terms import Term
from coldspec.evaluation.operand_units import operand_units
from coldspec.evaluation.steps import Condition, PlannedFormula
from coldspec.language.amounts import Amount
from coldspec.language.arithmetic import work_out
from coldspec.language.dimensions import shown_unit, unit_of
from coldspec.language.printing import short
from coldspec.language.tree import INEQUALITIES, Call, Name, Node, Operation, operands
from coldspec.language.writing import written
from coldspec.rulebook.model import MECHANICS, Rulebook
from coldspec.rulebook.standing import Problem, Status

# What is so of the left side, and of the right, when each comparison fails.
_VERBS = {
    "<=": ("exceeds", "is under"),
    "<": ("is not under", "is not above"),
    ">=": ("is under", "exceeds"),
    ">": ("is not above", "is not under"),
}


class _Bound(NamedTuple):
    """One comparison of a condition. It is the reason wherever all of `within` fail."""

    subject: Node
    verb: str
    limit: Node
    within: tuple[Node, ...]


def problem_of(check: Condition) -> Problem:
    """In words that hold for every case which breaks it."""
    clause = "" if check.clause == MECHANICS else check.clause
    if not (worked := check.worked):
        return Problem(check.status, check.message, check.key, clause, is_root=check.is_missing)
    reason = check.message
    if not reason or check.status == Status.EXTRAPOLATED:
        root = worked.formula.expression.root
        joint = ", and " if getattr(root, "operator", "") == "or" else ", or "
        breach = joint.join(_in_general(bound, worked) for bound in _bounds(root))
        reason = _with_message(check, breach or f"{worked.formula.text} does not hold")
    if check.key:
        clause, reason = "", f"'{check.key}': {reason}"
    return Problem(check.status, reason, check.key, clause)


def problems_of(
    check: Condition, book: Rulebook, values: Values, system: str
) -> tuple[list[Problem], NDArray[np.intp]]:
    """With the numbers of some cases that break it: the distinct problems, and each case's own."""
    general, worked = problem_of(check), check.worked
    is_told = not (check.message and check.status == Status.NOT_COVERED)
    if not (worked and is_told and (bounds := list(_bounds(worked.formula.expression.root)))):
        return [general], np.zeros(1, np.intp)
    known = {node: values[value] for node, value in worked.operands.items()}
    units = operand_units(book, worked)
    wordings, sides = [], []
    for bound in bounds:
        own = units.get(bound.subject) or unit_of(bound.subject, units.get)
        shown = shown_unit(own, system)
        scale = own.size / shown.size if own and shown else 1.0
        wordings.append(_wording(bound, shown.text if shown else "", worked))
        sides += _rounded(*(scale * side for side in _sides(bound, known)))
    table = np.column_stack(np.broadcast_arrays(*map(np.atleast_1d, sides)))
    distinct, which = _distinct(table)
    problems, key = [], f"'{check.key}': " if check.key else ""
    for row in distinct.reshape(len(distinct), -1, 2).tolist():
        parts = zip(wordings, row, strict=True)
        breach = ", and ".join(words % tuple(pair) for words, pair in parts if pair[0] < np.inf)
        problems.append(general._replace(in_numbers=breach and key + _with_message(check, breach)))
    return problems, which


def _with_message(check: Condition, breach: str) -> str:
    if not check.message:
        return breach
    is_limit = check.status == Status.EXTRAPOLATED
    return f"{breach}: {check.message}" if is_limit else f"{check.message}; {breach}"


def _bounds(node: Node, within: tuple[Node, ...] = ()) -> Iterator[_Bound]:
    if not isinstance(node, Operation):
        return
    if node.operator in ("and", "or"):
        for operand in node.operands:
            yield from _bounds(operand, (*within, node))
    elif node.operator in INEQUALITIES:
        is_turned = not any(isinstance(n, Name | Call) for n in operands(node.operands[0]))
        subject, limit = node.operands[::-1] if is_turned else node.operands
        yield _Bound(subject, _VERBS[node.operator][is_turned], limit, (*within, node))


def _sides(bound: _Bound, known: Mapping[Node, Any]) -> list[Any]:
    """Infinite where the comparison is no part of the reason, or was not worked."""
    subject, limit = (work_out(side, known) for side in (bound.subject, bound.limit))
    is_reason = np.isfinite(subject) & np.isfinite(limit)
    for node in bound.within:
        is_reason = is_reason & np.logical_not(work_out(node, known))
    return [np.where(is_reason, side, np.inf) for side in (subject, limit)]


def _rounded(subject: Any, limit: Any) -> list[Any]:
    """To three figures, four from 10 up, and more where the two would then look alike."""
    pair = np.array(np.broadcast_arrays(subject, limit), float)
    with np.errstate(all="ignore"):
        places = np.where(abs(pair) < 10, 2, 3) - np.floor(np.log10(abs(pair)))
        found = pair
        for more in (6, 4, 2, 0):
            scale = 10.0 ** np.nan_to_num(places + more, posinf=0, neginf=0)
            rough = np.round(pair * scale) / scale
            found = np.where((rough[0] != rough[1]) | (more == 6), rough, found)
    return list(found)


def _distinct(table: NDArray[np.float64]) -> tuple[NDArray[np.float64], NDArray[np.intp]]:
    """Column by column, since NumPy's own search for distinct rows is many times slower."""
    which = np.zeros(len(table), np.intp)
    first = which[:1]
    for column in (column for column in table.T if column.min() != column.max()):
        found, codes = np.unique(column, return_inverse=True)
        _, first, which = np.unique(which * found.size + codes, True, True)
    return table[first], which


def _in_general(bound: _Bound, worked: PlannedFormula) -> str:
    fixed = {node: value for node, value in worked.operands.items() if type(value) is not Term}
    unit = worked.formula.given.get(getattr(bound.subject, "name", ""))
    limit = work_out(bound.limit, fixed)
    own = Amount(short(limit, 4), unit.text if unit else "")
    text = written(bound.limit) if np.isnan(limit) else own
    return f"{written(bound.subject)} {bound.verb} {text}"


def _wording(bound: _Bound, unit: str, worked: PlannedFormula) -> str:
    """With a place for the number of each side."""
    varies = any(type(worked.operands.get(node)) is Term for node in operands(bound.limit))
    name = f"{written(bound.limit)} = " if varies else ""
    words = f"{written(bound.subject)} = ", f" {bound.verb} {name}"
    return "".join(f"{text.replace('%', '%%')}{Amount('%.10g', unit)}" for text in words)
