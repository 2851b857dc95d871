"""The differences between two rulebooks, as text and as data."""

import textwrap
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import zip_longest
from typing import Any

from coldspec.language.printing import short
from coldspec.language.tree import Constant, walk
from coldspec.reports.page import WIDTH, Page
from coldspec.reports.rulebook import body_text, breakable, limit_text
from coldspec.rulebook.model import MECHANICS, Provision
from coldspec.workbench.diff import (
    ADDED,
    CHANGED,
    EQUIVALENT,
    LIMITS,
    REMOVED,
    Change,
    Diff,
    effective_version,
)

_BASE = "where base is "
_INDENT = 4
_COLUMN = (WIDTH - _INDENT - 3) // 2
_STYLES = {ADDED: "good", REMOVED: "bad", CHANGED: "warn", EQUIVALENT: "dim"}
_DECIDERS = {
    (EQUIVALENT, "sympy"): "proved by SymPy",
    (EQUIVALENT, "sampling"): "by sampling; SymPy found no proof",
    (EQUIVALENT, "text"): "the same once its names are put in",
    (CHANGED, "sampling"): "by sampling",
    (CHANGED, "text"): "by wording",
}


def _value_lines(provision: Provision) -> Iterator[str]:
    provision = effective_version(provision)
    if provision.solve:
        yield f"solved between {provision.solve.low.text} and {provision.solve.high.text}:"
    for case in provision.cases:
        lead = f"if {case.when.text}: " if case.when else "otherwise: " * (len(provision.cases) > 1)
        yield lead + body_text(case.body)
    formulas = list(provision.body_formulas())
    nodes = [node for formula in formulas for node in walk(formula.expression.root)]
    constants = {n.name: n.value for n in nodes if isinstance(n, Constant) and n.name != "pi"}
    if constants:
        yield "with " + ", ".join(f"{name} = {short(value)}" for name, value in constants.items())
    units = {name: unit for name, unit in provision.given.items() if unit.size != 1}
    units |= {"the value": provision.unit} if provision.unit and provision.unit.size != 1 else {}
    if units:
        yield "with " + ", ".join(f"{name} in {unit.text}" for name, unit in units.items())
    if base := provision.base_in_use:
        yield _BASE + "; ".join(_value_lines(base))


def _limit_lines(provision: Provision) -> Iterator[str]:
    if provision.applies:
        yield f"applies if {provision.applies.text}"
    yield from (f"limit: {limit_text(limit)}" for limit in provision.limits)
    yield from (f"requires: {limit_text(limit)}" for limit in provision.requires)
    if provision.strength:
        yield "requires: a positive value"


def _side(provision: Provision | None) -> dict[str, Any] | None:
    if provision is None:
        return None
    return {
        "clause": provision.clause,
        "value": list(_value_lines(provision)),
        "limits": list(_limit_lines(provision)),
    }


def diff_data(found: Diff) -> dict[str, Any]:
    return {
        "old": found.old.name,
        "new": found.new.name,
        "changes": [
            {
                "provision": change.name,
                "change": change.change,
                "clause": change.clause,
                "parts": change.parts,
                "decided_by": change.decided_by,
                "old": _side(change.old),
                "new": _side(change.new),
            }
            for change in found.changes
        ],
        "limits": [
            {
                "limit": name,
                "change": change,
                "old": old and limit_text(old),
                "new": new and limit_text(new),
            }
            for name, change, old, new in found.limits
        ],
        "defaults": [{"input": name, "old": old, "new": new} for name, old, new in found.defaults],
    }


def diff_text(found: Diff, *, colour: bool = False) -> str:
    page = Page(colour)
    if not (found.changes or found.limits or found.defaults):
        return f"{found.old.name} and {found.new.name} have the same provisions and limits."
    _beside(page, [breakable(found.old.name)], [breakable(found.new.name)], "bold")
    if found.limits:
        page.heading("Limits on the whole edition")
    for name, kind, old, new in found.limits:
        page.add(f"{name}: {kind}", 2, style=_STYLES[kind])
        _beside(page, [limit_text(old)] if old else [], [limit_text(new)] if new else [])
    if found.defaults:
        page.heading("Defaults")
    for name, before, after in found.defaults:
        page.add(f"{name}: {CHANGED}", 2, style=_STYLES[CHANGED])
        _beside(page, [before or "none"], [after or "none"])
    clauses: dict[str, list[Change]] = {}
    for change in sorted(found.changes, key=lambda change: change.clause == MECHANICS):
        clauses.setdefault(change.clause, []).append(change)
    for clause, changes in clauses.items():
        page.heading(clause)
        for change in changes:
            _change(page, change)
    counts = Counter(change.change for change in found.changes)
    page.gap()
    page.add("Provisions: " + ", ".join(f"{counts[kind]} {kind}" for kind in _STYLES) + ".")
    return str(page)


def _change(page: Page, change: Change) -> None:
    head = f"{change.name}: {change.change}"
    if change.decided_by:
        head += f" {' and '.join(change.parts)} ({_DECIDERS[change.change, change.decided_by]})"
    page.add(head, 2, style=_STYLES[change.change])
    sides = (change.old, change.new)
    if change.parts != (LIMITS,):
        old, new = (list(_value_lines(side)) if side else [] for side in sides)
        if new[-1:] == [_BASE + "; ".join(old)]:
            new.pop()  # it stands alongside
        _beside(page, old, new)
    old, new = (list(_limit_lines(side)) if side else [] for side in sides)
    if old != new:
        _beside(
            page, old or ["no limits"] * bool(change.old), new or ["no limits"] * bool(change.new)
        )


def _beside(page: Page, old: Sequence[str], new: Sequence[str], style: str = "") -> None:
    def wrapped(lines: Sequence[str]) -> list[str]:
        wrapper = textwrap.TextWrapper(_COLUMN, subsequent_indent="  ", break_on_hyphens=False)
        return [part for line in lines for part in wrapper.wrap(line)]

    for left, right in zip_longest(wrapped(old), wrapped(new), fillvalue=""):
        page.add(f"{left:<{_COLUMN}} | {right}", _INDENT, style=style)
