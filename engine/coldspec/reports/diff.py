"""The differences between two rulebooks, as a report and as data."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby, zip_longest
from typing import Any

from coldspec.reports import model as m
from coldspec.reports.foot import foot_of
from coldspec.reports.formats.text import plain
from coldspec.reports.model import Paragraph, Tone
from coldspec.reports.rulebook import in_book_order
from coldspec.reports.statements import Statement, limit_text
from coldspec.rulebook.model import Provision, Rulebook
from coldspec.workbench.diff import (
    ADDED,
    CHANGED,
    EQUIVALENT,
    LIMITS,
    REMOVED,
    Change,
    Changes,
    effective_version,
)

_BASE = "where base is "
_ABSENT: dict[str, Any] = {"value": [], "limits": []}
_TONES = {ADDED: Tone.GOOD, REMOVED: Tone.BAD, CHANGED: Tone.WARN, EQUIVALENT: Tone.QUIET}
_DECIDERS = {
    (EQUIVALENT, "sympy"): "proved by SymPy",
    (EQUIVALENT, "sampling"): "by sampling; SymPy found no proof",
    (EQUIVALENT, "text"): "the same once its names are put in",
    (CHANGED, "sampling"): "by sampling",
    (CHANGED, "text"): "by wording",
}


def _lines(blocks: Iterable[m.Block]) -> list[str]:
    return [f"{b.label} {plain(b.text)}".strip() for b in blocks if isinstance(b, Paragraph)]


def _value_lines(book: Rulebook, provision: Provision) -> list[str]:
    provision = effective_version(provision)
    lines = _lines(Statement(book, provision, is_bare=True).value())
    units = {**provision.given, "the value": provision.unit}
    if own := [f"{name} in {unit.text}" for name, unit in units.items() if unit and unit.size != 1]:
        lines.append(f"with {', '.join(own)}")
    if base := provision.base_in_use:
        lines.append(_BASE + "; ".join(_value_lines(book, base)))
    return lines


def _side(book: Rulebook, provision: Provision | None) -> dict[str, Any] | None:
    if provision is None:
        return None
    return {
        "clause": provision.clause,
        "value": _value_lines(book, provision),
        "limits": _lines(Statement(book, provision, is_bare=True).conditions()),
    }


def diff_data(found: Changes) -> dict[str, Any]:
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
                "old": _side(found.old, change.old),
                "new": _side(found.new, change.new),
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


def diff_report(found: Changes) -> m.Report:
    facts = [m.Fact("Old", [found.old.name]), m.Fact("New", [found.new.name])]
    subject, foot = f"{found.old.name} and {found.new.name}", foot_of([found.old, found.new])
    return m.Report("Changes to the rules", list(_blocks(found)), facts, "Diff", subject, foot)


def _blocks(found: Changes) -> Iterator[m.Block]:
    if not (found.changes or found.limits or found.defaults):
        yield Paragraph("The two have the same provisions and limits.")
        return
    if found.limits:
        yield m.Heading("Limits on the whole edition")
    for name, kind, old, new in found.limits:
        before, after = (limit_text(limit) if limit else "" for limit in (old, new))
        yield _beside(f"{name}: {kind}", kind, [(before, after)])
    if found.defaults:
        yield m.Heading("Defaults")
    for name, before, after in found.defaults:
        yield _beside(f"{name}: {CHANGED}", CHANGED, [(before or "none", after or "none")])
    in_order = sorted(found.changes, key=lambda change: in_book_order(change.clause))
    for clause, changes in groupby(in_order, lambda change: change.clause):
        yield m.Heading(clause)
        yield from (_change(found, change) for change in changes)
    counts = Counter(change.change for change in found.changes)
    yield Paragraph(
        ", ".join(f"{counts[kind]} {kind}" for kind in _TONES) + ".", label="Provisions:"
    )


def _change(found: Changes, change: Change) -> m.Block:
    head = f"{change.name}: {change.change}"
    if change.decided_by:
        head += f" {' and '.join(change.parts)} ({_DECIDERS[change.change, change.decided_by]})"
    sides = [_side(found.old, change.old) or _ABSENT, _side(found.new, change.new) or _ABSENT]
    old, new = ((_ABSENT if change.parts == (LIMITS,) else side)["value"] for side in sides)
    if new[-1:] == [_BASE + "; ".join(old)]:
        new = new[:-1]  # it stands alongside
    before, after = (side["limits"] for side in sides)
    rows = list(zip_longest(old, new, fillvalue=""))
    if before != after:
        none = ["no limits"] if change.old and change.new else []
        rows += zip_longest(before or none, after or none, fillvalue="")
    return _beside(head, change.change, rows)


def _beside(head: str, kind: str, rows: Sequence[tuple[str, str]]) -> m.Block:
    body: list[m.Block] = [m.Table(["old", "new"], list(map(m.Row, rows)), prose=[0, 1])]
    if kind in (ADDED, REMOVED):
        body = [Paragraph(old or new) for old, new in rows]
    return m.Indented([Paragraph(head, _TONES[kind]), m.Indented(body)])
