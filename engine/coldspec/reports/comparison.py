"""A comparison of editions, as text and as data."""

from collections.abc import Iterable
from typing import Any

from coldspec.checks.check import Calculation
from coldspec.checks.compare import Comparison, Difference, percent_change
from coldspec.reports.data import calculation_data
from coldspec.reports.document import document_of
from coldspec.reports.page import Page
from coldspec.reports.wording import STATUS_WORDS, problem_text, quantity

# Editions side by side in one table; more go on below it.
ACROSS = 3
# Provisions that the text names under one clause; the data lists them all.
_NAMED = 2


def comparison_data(comparison: Comparison) -> dict[str, Any]:
    first, *others = comparison.calculations
    return {
        "checks": [calculation_data(calculation) for calculation in comparison.calculations],
        "differences": [
            {
                "edition": other.book.name,
                "against": first.book.name,
                "result": difference.result,
                "percent": difference.percent,
                "clauses": [cause._asdict() for cause in difference.causes],
                "through": list(difference.through),
            }
            for other, differences in zip(others, comparison.differences, strict=True)
            for difference in differences
        ],
    }


def comparison_text(comparison: Comparison, *, colour: bool = False) -> str:
    page = Page(colour)
    calculations = comparison.calculations
    labels = {id(c): label_of(position) for position, c in enumerate(calculations)}
    documents = [document_of(calculation) for calculation in calculations]
    page.add(documents[0].title, style="bold")
    for document in documents:
        calculation = document.calculation
        page.heading(f"{labels[id(calculation)]}  {calculation.book.name}")
        summary = document.summary
        for line in (*summary.conclusions, *summary.problems):
            page.add(line, 3)
    for start in range(0, len(calculations), ACROSS):
        page.gap()
        _table(page, comparison, start, labels)
    first = calculations[0]
    for other, differences in zip(calculations[1:], comparison.differences, strict=True):
        page.heading(f"Why {other.book.name} differs from {first.book.name}")
        for difference in differences:
            _difference(page, difference, first, other)
        if not differences:
            page.add("It does not, for this case.", 2)
    page.bullets("Not checked", attributed(c.not_checked for c in calculations))
    page.bullets("Notes", attributed(c.notes for c in calculations))
    page.gap()
    if basis := next((d.summary.basis for d in documents if d.summary.basis), ""):
        page.add(basis, lead="Basis is ")
    return str(page)


def _table(page: Page, comparison: Comparison, start: int, labels: dict[int, str]) -> None:
    first, shown = comparison.calculations[0], comparison.calculations[start : start + ACROSS]
    rows = [["", *(cell for c in shown for cell in (labels[id(c)], ""))]]
    for name in comparison.results:
        unit = next(c.results[name].unit for c in comparison.calculations if name in c.results)
        row = [f"{name} [{unit}]" if unit else name]
        for calculation in shown:
            row += _cells(first, calculation, name)
        rows.append(row)
    rows.append(
        ["evidence", *(cell for c in shown for cell in ((c.has_answer and c.evidence) or "-", ""))]
    )
    styles = ["bold" if row[0].startswith("capacity") else "" for row in rows]
    page.table(rows, right=range(1, 2 * len(shown) + 1, 2), styles=styles)
    if any("*" in cell for row in rows for cell in row[2::2]):
        page.add("* extrapolated", 2)


def _cells(first: Calculation, calculation: Calculation, name: str) -> tuple[str, str]:
    result = calculation.results.get(name)
    if result is None or result.value is None:
        return result.status.replace("_", " ") if result else "-", ""
    change = change_text(first, calculation, name)
    return quantity(result.value), "* " * (result.status == "extrapolated") + change


def label_of(position: int) -> str:
    return chr(ord("A") + position % 26)


def attributed(lists: Iterable[Iterable[str]]) -> list[str]:
    """Each remark once, after the labels of the editions whose lists hold it."""
    remarks: dict[str, list[str]] = {}
    for position, texts in enumerate(lists):
        for text in texts:
            remarks.setdefault(text, []).append(label_of(position))
    return [f"{', '.join(who)}: {text}" for text, who in remarks.items()]


def change_text(first: Calculation, other: Calculation, name: str) -> str:
    percent = None if other is first else percent_change(first, other, name)
    return "" if percent is None else f"{round(percent, 1) + 0.0:+.1f}%"


def why_lacking(name: str, first: Calculation, other: Calculation) -> tuple[str, str]:
    """The one of two editions that has no value for a result, and why."""
    lacking = first if name not in first.results or first.results[name].value is None else other
    result = lacking.results.get(name)
    why = (
        f"{STATUS_WORDS[result.status]}. {problem_text(*lacking.records[name].problems)}"
        if result
        else "no such result."
    )
    return lacking.book.name, why


def _difference(page: Page, difference: Difference, first: Calculation, other: Calculation) -> None:
    name = difference.result
    if difference.percent is None:
        edition, why = why_lacking(name, first, other)
        page.add(f"{name} under {edition}: {why}", 2)
        return
    through = f", through {' and '.join(difference.through)}" if difference.through else ""
    page.add(f"{name} {difference.percent:+.2f}%{through}", 2, style="bold")
    for cause in difference.causes:
        more = f", and {len(cause.titles) - _NAMED} more" if len(cause.titles) > _NAMED else ""
        titles = "; ".join(cause.titles[:_NAMED]) + more
        page.add(titles, 4, lead=f"{cause.edition}, {cause.clause}: ")
