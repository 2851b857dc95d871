"""A selection of sections, as text and as data."""

from collections.abc import Sequence
from typing import Any

from coldspec.checks.selection import Candidate, Selection
from coldspec.language.printing import figures
from coldspec.reports.data import rule_set_data
from coldspec.reports.page import Page

_MOST_UNJUDGED = 10


def selection_text(selection: Selection, *, everything: bool, colour: bool) -> str:
    page = Page(colour)
    passing, failing = selection.having("passes"), selection.having("fails")
    lightest, edition = selection.lightest, selection.stream.intake.plans.book.name
    basis = f", {lightest.basis} strengths" if lightest else ""
    carry = "carries" if len(passing) < 2 else "carry"
    count = f"{len(passing) or 'None'} of {len(selection.candidates)} sections {carry} the demands"
    page.add(f"{count} ({edition}{basis})", style="bold")
    page.add(", ".join(selection.shared) or "nothing", lead="From the case: ")
    _table(page, "Lightest first", passing, selection)
    if everything:
        _table(page, "Too weak", failing, selection)
    elif failing and not passing:
        _table(page, "Nearest", [min(failing, key=lambda c: c.utilisation or 0)], selection)
    unjudged = [
        f"{c.name}: {c.status.replace('_', ' ')}: {c.message}." for c in selection.having(None)
    ]
    if not everything and (more := len(unjudged[_MOST_UNJUDGED:])):
        unjudged[_MOST_UNJUDGED:] = [f"and {more} more, which --all lists."]
    page.bullets("Not judged", unjudged, "warn")
    page.bullets("Beware", [f"{c.name}: {c.message}." for c in passing if c.message], "warn")
    if lightest:
        page.bullets(f"Not checked, for {passing[0].name}", lightest.not_checked, "warn")
        page.gap()
        page.add(f"The weakest evidence that {passing[0].name} rests on: {lightest.evidence}.")
    return str(page)


def _table(page: Page, heading: str, rows: Sequence[Candidate], selection: Selection) -> None:
    def cells(candidate: Candidate) -> list[str]:
        area, capacity = candidate.area, candidate.capacity
        check = (candidate.check or "").replace("_", " with ")
        return [
            candidate.name[:40],
            "" if area is None else f"{figures(area)} {selection.area_unit}",
            "" if capacity is None else f"{figures(capacity)} {candidate.capacity_unit}",
            _utilisation(candidate),
            check + (" (extrapolated)" if candidate.status == "extrapolated" else ""),
        ]

    if rows:
        page.heading(heading)
        head = ["Section", "Area", "Capacity", "Utilisation", "In"]
        page.table([head, *map(cells, rows)], right=(1, 2, 3), styles=["dim"])


def _utilisation(candidate: Candidate) -> str:
    """A failing section never shows 1.000."""
    return f"{max(candidate.utilisation or 0, 1.001 * (candidate.verdict == 'fails')):.3f}"


def selection_data(selection: Selection) -> dict[str, Any]:
    def data(candidate: Candidate) -> dict[str, Any]:
        return {
            "id": candidate.name,
            "line": candidate.line,
            "A": {"value": candidate.area, "unit": selection.area_unit},
            "capacity": {"value": candidate.capacity, "unit": candidate.capacity_unit},
            "utilisation": candidate.utilisation,
            "check": candidate.check,
            "status": candidate.status,
            "message": candidate.message,
        }

    book, lightest = selection.stream.intake.plans.book, selection.lightest
    return {
        "edition": book.name,
        "basis": lightest and lightest.basis,
        "evidence": lightest and lightest.evidence,
        "rule_sets": list(map(rule_set_data, book.rule_sets)),
        "not_checked": lightest.not_checked if lightest else [],
        "from_case": selection.shared,
        "sections": list(map(data, selection.having("passes"))),
        "too_weak": list(map(data, selection.having("fails"))),
        "not_judged": list(map(data, selection.having(None))),
    }
