"""A selection of sections, as a report and as data."""

from collections.abc import Sequence
from typing import Any

from coldspec.checks.selection import Candidate, Measure, Ranking
from coldspec.checks.verdict import Verdict
from coldspec.grouping import gathered
from coldspec.language.printing import figures
from coldspec.reports import model as m
from coldspec.reports.data import rule_set_data
from coldspec.reports.foot import foot_of
from coldspec.reports.wording import ratio_text
from coldspec.rulebook.standing import Status

_MOST_UNJUDGED = 10


def selection_report(ranking: Ranking, *, everything: bool) -> m.Report:
    passing, failing = ranking.having(Verdict.PASSES), ranking.having(Verdict.FAILS)
    lightest, book = ranking.lightest, ranking.reader.plans.book
    blocks = _table("Lightest first", passing)
    if everything:
        blocks += _table("Too weak", failing)
    elif failing and not passing:
        blocks += _table("Nearest", [min(failing, key=lambda c: c.utilisation or 0)])
    unjudged = [
        f"{c.name}: {c.status.replace('_', ' ')}: {c.message}." for c in ranking.having(None)
    ]
    if not everything and (more := len(unjudged[_MOST_UNJUDGED:])):
        unjudged[_MOST_UNJUDGED:] = [f"and {more} more, which --all lists."]
    told = gathered((c.message, c.name) for c in passing if c.message)
    warnings = [f"{', '.join(names)}: {text}." for text, names in told.items()]
    blocks += [
        m.Notice(m.Tone.WARN, "Not judged", unjudged),
        m.Notice(m.Tone.WARN, "Beware", warnings),
    ]
    if lightest:
        name = passing[0].name
        blocks += [
            m.Notice(m.Tone.WARN, f"Not checked, for {name}", lightest.not_checked),
            m.Paragraph(f"The weakest evidence that {name} rests on: {lightest.evidence}."),
        ]
    basis = f", {lightest.basis} strengths" if lightest else ""
    carry = "carries" if len(passing) < 2 else "carry"
    count = f"{len(passing) or 'None'} of {len(ranking.candidates)} sections {carry} the demands"
    facts = {
        "From the case": ", ".join(ranking.shared) or "nothing",
        "Sizes from the case": ", ".join(f"{key} = {size}" for key, size in ranking.sizes.items()),
        "Columns not read": ", ".join(column.text for column in ranking.reader.unread),
    }
    told_of = [m.Fact(label, [text]) for label, text in facts.items() if text]
    title = f"{count} ({book.name}{basis})"
    return m.Report(title, blocks, told_of, "Selection", book.name, foot_of([book]))


def _table(heading: str, candidates: Sequence[Candidate]) -> list[m.Block]:
    head = ["Section", "Area", "Capacity", "Utilisation", "In"]
    rows = list(map(_row, candidates))
    return [m.Heading(heading), m.Table(head, rows, right=(1, 2, 3))] if rows else []


def _row(candidate: Candidate) -> m.Row:
    check = (candidate.check or "").replace("_", " with ")
    if candidate.status == Status.EXTRAPOLATED:
        check += " (extrapolated)"
    ratio = ratio_text(candidate.utilisation or 0)
    sizes = _amount(candidate.area), _amount(candidate.capacity)
    return m.Row([candidate.name[:40], *sizes, ratio, check])


def _amount(measure: Measure) -> m.Text:
    return "" if measure.value is None else [m.Amount(figures(measure.value), measure.unit)]


def selection_data(ranking: Ranking) -> dict[str, Any]:
    def data(candidate: Candidate) -> dict[str, Any]:
        return {
            "id": candidate.name,
            "line": candidate.line,
            "A": candidate.area._asdict(),
            "capacity": candidate.capacity._asdict(),
            "utilisation": candidate.utilisation,
            "check": candidate.check,
            "status": candidate.status,
            "message": candidate.message,
        }

    book, lightest = ranking.reader.plans.book, ranking.lightest
    return {
        "edition": book.name,
        "basis": lightest and lightest.basis,
        "evidence": lightest and lightest.evidence,
        "rule_sets": list(map(rule_set_data, book.rule_sets)),
        "not_checked": lightest.not_checked if lightest else [],
        "from_case": ranking.shared,
        "sizes_from_case": ranking.sizes,
        "columns_not_read": [column.text for column in ranking.reader.unread],
        "sections": list(map(data, ranking.having(Verdict.PASSES))),
        "too_weak": list(map(data, ranking.having(Verdict.FAILS))),
        "not_judged": list(map(data, ranking.having(None))),
    }
