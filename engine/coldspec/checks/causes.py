"""The few causes of a result's change, in the words and the units of a report."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from coldspec.checks.check import Calculation
from coldspec.checks.shares import Parting, Shares, beneath
from coldspec.grouping import gathered
from coldspec.language.printing import Plain, figures
from coldspec.language.tree import Operation
from coldspec.language.units import LENGTH, usual_unit
from coldspec.rulebook.model import MECHANICS
from coldspec.trace.graph import Vertex, equation_of, formula_of

# The causes that are left out come to no more than this much of the change.
_TRIVIAL = 0.009


class Width(NamedTuple):
    """The effective width of an element under each edition."""

    element: str
    old: float
    new: float
    unit: str


class Cause(NamedTuple):
    """A step whose value is `old` in one edition and `new` in the other; None if it has none.

    `percent` is its share of the result's change, in per cent of the old result. `provision`,
    `clause` and `formula` are the new edition's, and those named `old_` stand in their place in
    the old. Where the cause is an effective section, `widths` has the elements that differ.
    """

    provision: str
    clause: str
    old: Plain | None
    new: Plain | None
    percent: float
    unit: str
    title: str
    formula: str
    substituted: str
    equation: str
    old_provision: str
    old_clause: str
    old_title: str
    old_formula: str
    old_substituted: str
    old_equation: str
    widths: tuple[Width, ...]


def causes_of(shares: Shares, percent: float, old: Calculation, new: Calculation) -> list[Cause]:
    """Greatest first, for a result that changes by `percent`."""
    # The same rule may be a cause for each flat, or at each of several stresses.
    ranked = sorted(shares, key=lambda parting: -abs(shares[parting]))
    groups = gathered((tuple(v and v.name for v in parting), parting) for parting in ranked)
    totals = {group[0]: sum(shares[each] for each in group) for group in groups.values()}
    kept, dropped = sorted(totals, key=lambda parting: -abs(totals[parting])), 0.0
    while kept and (dropped := dropped + abs(totals[kept[-1]])) <= _TRIVIAL:
        kept.pop()
    return [_cause(parting, percent * totals[parting], old, new) for parting in kept]


def _cause(parting: Parting, percent: float, old: Calculation, new: Calculation) -> Cause:
    before, after = parting
    either = after or before
    assert either
    unit = usual_unit(either.step.unit.dimension, new.system)
    values = [None if v is None or v.widths else v.value for v in parting]
    old_value, new_value = (x / unit.size if isinstance(x, float) else x for x in values)
    widths = tuple(_widths(parting, new.system))
    flats = {width.element for width in widths}
    first, second = before or either, after or either
    return Cause(
        second.name,
        _clause(second, flats),
        old_value,
        new_value,
        percent,
        unit.text,
        _title(second),
        *_working(after, new),
        first.name,
        _clause(first, flats),
        _title(first),
        *_working(before, old),
        widths,
    )


def _working(vertex: Vertex | None, calculation: Calculation) -> tuple[str, str, str]:
    """The formula; its numbers, if they give the value in the report's unit; its equation."""
    if vertex is None:
        return "", "", ""
    outcome, numbers = calculation.outcome, ""
    is_finite = all(math.isfinite(x) for x in vertex.numbers.values() if isinstance(x, float))
    unit = vertex.step.unit
    is_ours = math.isclose(usual_unit(unit.dimension, calculation.system).size, unit.size)
    is_arithmetic = isinstance(vertex.root, Operation) and isinstance(vertex.value, float)
    if vertex.worked and vertex.numbers and is_arithmetic and is_finite and is_ours:
        numbers = outcome.working(vertex.worked).in_numbers()
    formula = formula_of(outcome, vertex.step, has_arguments=not numbers)
    return formula, numbers, equation_of(outcome, vertex.step)


def _title(vertex: Vertex) -> str:
    title, flat = vertex.step.origin.title or vertex.name, vertex.step.flat
    title = title[0].upper() + title[1:]
    return f"{title}, {flat}" if flat and not title.endswith(f"the {flat}") else title


def _section(vertex: Vertex | None) -> Vertex | None:
    """The section of which a step of geometry is a property."""
    if vertex is None or vertex.clause:
        return None
    return next((each for each in beneath(vertex) if each.widths), None)


def _widths(parting: Parting, system: str) -> Iterator[Width]:
    before, after = map(_section, parting)
    unit = usual_unit(LENGTH, system)
    for name in after.widths if before and after else ():
        assert before and after
        old, new = before.widths.get(name, 0.0) / unit.size, after.widths[name] / unit.size
        if figures(old) != figures(new):
            yield Width(name, old, new, unit.text)


def _clause(vertex: Vertex, flats: set[str]) -> str:
    """Its own; for a section, those of the rules that gave these flats their widths."""
    if vertex.clause or not (section := _section(vertex)):
        return vertex.clause or MECHANICS
    rules = (
        (each.step.flat, each.clause)
        for each in beneath(section)
        if each.step.flat in flats and each.clause and each.step.unit.dimension == LENGTH
    )
    return ", ".join(sorted({clauses[0] for clauses in gathered(rules).values()})) or MECHANICS
