"""What lint found, as a report and as data."""

from collections.abc import Iterator
from functools import partial
from itertools import groupby
from typing import Any

from coldspec.language.amounts import amount_of
from coldspec.language.printing import short
from coldspec.language.units import NUMBER, Unit
from coldspec.reports.foot import foot_of
from coldspec.reports.model import Banner, Block, Heading, Indented, Notice, Paragraph, Report, Tone
from coldspec.reports.statements import formula_place
from coldspec.rulebook.model import Rulebook
from coldspec.workbench.lint.findings import Finding
from coldspec.workbench.lint.study import Findings
from coldspec.workbench.lint.survey import REACH


def _example(book: Rulebook, finding: Finding, digits: int) -> dict[str, str]:
    """The member that shows a finding, as the keys of a case."""
    case = {}
    for name, value in (finding.example or {}).items():
        entry = book.inputs.get(name)
        value_type = entry.value_type if entry else finding.provision.given.get(name)
        if isinstance(value, float):
            dimension = value_type.dimension if isinstance(value_type, Unit) else NUMBER
            case[name] = str(amount_of(value, dimension, "us", partial(short, digits=digits)))
        else:
            case[name] = {True: "yes", False: "no"}.get(value, value)
    return case


def lint_data(found: Findings) -> dict[str, Any]:
    def entry(finding: Finding) -> dict[str, Any]:
        return {
            "provision": finding.provision.name,
            "clause": finding.provision.clause,
            "place": str(formula_place(finding.provision)),
            "finding": finding.kind,
            "where": finding.where,
            "size": finding.size,
            "message": f"{finding.provision.name} {finding.message}",
            "reason": finding.known and finding.known.reason,
            "example": _example(found.book, finding, 10) or None,
        }

    return {
        "edition": found.book.name,
        "members": found.members,
        "findings": list(map(entry, found.findings)),
        "known": list(map(entry, found.known)),
        "notes": list(map(entry, found.notes)),
        "not_worked": found.not_worked,
    }


def lint_report(found: Findings) -> Report:
    name = found.book.name
    title = f"Lint of {name}, on {found.members:,} random members"
    return Report(title, list(_blocks(found)), subject=name, foot=foot_of([found.book]))


def _blocks(found: Findings) -> Iterator[Block]:
    notes = list(map(_line, found.notes))
    yield Notice(Tone.PLAIN, f"Notes: past the limits, out to {REACH} times each", notes)
    if found.known:
        yield Heading("Known: within the limits, and acknowledged in the rule files")
    for reason, findings in groupby(found.known, lambda f: f.known.reason if f.known else ""):
        lines = (Paragraph(_line(finding), label="-") for finding in findings)
        yield Indented([*lines, Indented([Paragraph(reason, Tone.QUIET, "Reason:")])])
    if found.not_worked:
        yield Heading("No member came to these, so only their conditions were tried")
        yield Indented([Paragraph(", ".join(found.not_worked))])
    if found.findings:
        yield Heading("Findings: within the limits")
    for finding in found.findings:
        details = [Paragraph(str(formula_place(finding.provision)), label=f"[{finding.kind}]")]
        if case := _example(found.book, finding, 4):
            keys = (f"{name}={value.replace(' ', '')}" for name, value in case.items())
            details.append(Paragraph(" ".join(keys), Tone.QUIET, "For example:"))
        yield Indented([Paragraph(_line(finding), Tone.BAD, "-"), Indented(details)])
    count = len(found.findings)
    tally = "1 finding" if count == 1 else f"{count or 'No'} findings"
    summary = f"{tally}; {len(found.known)} known; {len(found.notes)} past the limits."
    yield Banner(Tone.BAD if count else Tone.GOOD, summary, ())


def _line(finding: Finding) -> str:
    return f"{finding.provision.name} ({finding.provision.clause}) {finding.message}."
