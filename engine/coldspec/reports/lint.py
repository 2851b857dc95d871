"""What lint found, as text and as data."""

from collections.abc import Sequence
from typing import Any

from coldspec.language.printing import short
from coldspec.language.units import Unit, usual_unit
from coldspec.reports.page import Page
from coldspec.rulebook.model import Rulebook
from coldspec.workbench.lint.findings import Finding
from coldspec.workbench.lint.study import Lint
from coldspec.workbench.lint.survey import REACH


def _example(book: Rulebook, finding: Finding, digits: int) -> dict[str, str]:
    """The member that shows a finding, as the keys of a case."""
    case = {}
    for name, value in (finding.example or {}).items():
        value_type = (
            book.inputs[name].value_type
            if name in book.inputs
            else finding.provision.given.get(name)
        )
        if isinstance(value, float):
            unit = usual_unit(value_type.dimension, "us") if isinstance(value_type, Unit) else None
            number = short(value / (unit.size if unit else 1), digits)
            case[name] = f"{number} {unit.text if unit else ''}".strip()
        else:
            case[name] = {True: "yes", False: "no"}.get(value, value)
    return case


def lint_data(found: Lint) -> dict[str, Any]:
    def entries(findings: Sequence[Finding]) -> list[dict[str, Any]]:
        return [
            {
                "provision": finding.provision.name,
                "clause": finding.provision.clause,
                "place": str(finding.provision.place),
                "finding": finding.kind,
                "where": finding.where,
                "size": finding.size,
                "message": f"{finding.provision.name} {finding.message}",
                "reason": finding.known and finding.known.reason,
                "example": _example(found.book, finding, 10) or None,
            }
            for finding in findings
        ]

    return {
        "edition": found.book.name,
        "members": found.members,
        "findings": entries(found.findings),
        "known": entries(found.known),
        "notes": entries(found.notes),
        "not_worked": found.not_worked,
    }


def lint_text(found: Lint, *, colour: bool = False) -> str:
    page, book = Page(colour), found.book
    page.add(f"Lint of {book.name}, on {found.members:,} random members", style="bold")
    page.bullets(
        f"Notes: past the limits, out to {REACH} times each", list(map(_line, found.notes))
    )
    if found.known:
        page.heading("Known: within the limits, and acknowledged in the rule files")
    for finding, following in zip(found.known, [*found.known[1:], None], strict=False):
        page.add(_line(finding), 2, lead="- ")
        if finding.known and not (following and following.known == finding.known):
            page.add(finding.known.reason, 4, lead="Reason: ", style="dim")
    if found.not_worked:
        page.heading("No member came to these, so only their conditions were tried")
        page.add(", ".join(found.not_worked), 2)
    if found.findings:
        page.heading("Findings: within the limits")
    for finding in found.findings:
        page.add(_line(finding), 2, lead="- ", style="bad")
        page.add(str(finding.provision.place), 4, lead=f"[{finding.kind}] ")
        if case := _example(book, finding, 4):
            keys = (f"{name}={value.replace(' ', '')}" for name, value in case.items())
            page.add(" ".join(keys), 4, lead="For example: ", style="dim")
    page.gap()
    count = len(found.findings)
    tally = f"{count or 'No'} finding{'s' * (count != 1)}"
    page.add(
        f"{tally}; {len(found.known)} known; {len(found.notes)} past the limits.",
        style="bad" if count else "good",
    )
    return str(page)


def _line(finding: Finding) -> str:
    return f"{finding.provision.name} ({finding.provision.clause}) {finding.message}."
