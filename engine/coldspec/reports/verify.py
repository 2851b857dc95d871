"""What is left to verify in the book, and what an engineer has recorded as checked."""

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, Any

from coldspec.checks.check import Calculation
from coldspec.grouping import gathered
from coldspec.reports import model as m
from coldspec.reports.model import Tone
from coldspec.reports.wording import citation, listed

# A check whose rules are all confirmed does not load it.
if TYPE_CHECKING:
    from coldspec.checks.verify import CheckedRule, Doubt

_FEW = 5  # rows of a short report


def _checks(calculation: Calculation) -> "list[CheckedRule]":
    if not calculation.book.checked:
        return []
    from coldspec.checks.verify import checks_of

    return checks_of(calculation.outcome)


def checked_rules(calculation: Calculation) -> set[str]:
    return {check.provision for check in _checks(calculation) if not check.lapsed}


def verify_data(calculation: Calculation) -> dict[str, Any]:
    return {
        "to_verify": [doubt._asdict() for doubt in calculation.to_verify],
        "checked": [
            {"provision": check.provision, **check.record._asdict(), "lapsed": check.lapsed}
            for check in _checks(calculation)
        ],
    }


def verify_blocks(calculation: Calculation, *, is_short: bool) -> Iterator[m.Block]:
    doubts, checks = calculation.to_verify, _checks(calculation)
    if doubts or checks:
        yield m.Heading("To verify")
    lapsed = _lapsed(checks)
    yield m.Notice(Tone.BAD, "Lapsed", lapsed)
    if doubts:
        yield from _doubt_blocks(calculation, is_short)
    elif checks and calculation.has_answer:
        yield m.Indented(
            [m.Paragraph("Each rule that was used is confirmed, or has been checked.")]
        )
    alike = gathered(
        (check.record._replace(fingerprint=""), check) for check in checks if not check.lapsed
    )
    yield m.Notice(Tone.GOOD, "Checked", list(map(_record_text, alike.values())))


def verify_lines(calculation: Calculation, most: int) -> list[str]:
    """The few that matter most, for a report of several calculations."""
    checks = _checks(calculation)
    lines = _lapsed(checks)
    clauses = gathered(
        ((doubt.clause, doubt.evidence), doubt)
        for doubt in calculation.to_verify
        if doubt.effect or doubt.can_change is not False
    )
    named = [
        f"{first.provision} ({clause}, {grade})"
        for (clause, grade), (first, *_) in list(clauses.items())[:most]
    ]
    lines += [f"{'; '.join(named)}."] if named else []
    return lines + [_record_text([check]) for check in checks if not check.lapsed]


def _lapsed(checks: "Sequence[CheckedRule]") -> list[str]:
    why = "The rule has changed since, so that record has lapsed."
    return [f"{_record_text([check])} {why}" for check in checks if check.lapsed]


def _record_text(checks: "Sequence[CheckedRule]") -> str:
    record = checks[0].record
    who = listed(record.by and f"by {record.by}", record.date)
    names = ", ".join(check.provision for check in checks)
    return f"{names}: checked against {listed(record.against, who)} ({record.rule_set})."


def _doubt_blocks(calculation: Calculation, is_short: bool) -> Iterator[m.Block]:
    from coldspec.checks.verify import ERROR, answer_of

    doubts, has_verdict = calculation.to_verify, bool(calculation.verdict)
    answer = answer_of(calculation.outcome, calculation.records)
    shown = [doubt for doubt in doubts if doubt.effect or doubt.can_change is not False]
    shown = shown[:_FEW] if is_short else shown
    is_tried = any(doubt.can_change is not None for doubt in shown)
    text = f"The answer rests on {_rules(doubts)} that no source confirms for this edition."
    if is_tried:
        text += f" Effect is the change in the {answer} if one alone is {ERROR}% out"
        text += ", or a test is reversed" if any(doubt.is_test for doubt in shown) else ""
        text += "; margin, the error that the verdict withstands." if has_verdict else "."
    yield m.Indented([m.Paragraph(text)])
    head = ["Rule and formula", "Clause", "Evidence", "Effect", "Margin"][
        : 3 + is_tried * (1 + has_verdict)
    ]
    rows = [m.Row(_cells(doubt, is_short)[: len(head)]) for doubt in shown]
    if rows:
        yield m.Table(head, rows, right=range(3, len(head)), prose=[0, 1])
    rest = gathered((d.can_change is False, d) for d in doubts if d not in shown)
    lines: list[m.Text] = []
    if more := rest.get(False):
        lines.append(f"{len(more)} more may matter, in {_clauses(more)}; the full report has them.")
    if idle := rest.get(True):
        what = f"{_rules(idle)} in {_clauses(idle)}" if is_short else _by_clause(idle)
        subject = "verdict" if has_verdict else answer
        lines.append(f"Cannot change the {subject}, each alone from half to double: {what}.")
    if not is_short:
        name, edition = doubts[0].provision, calculation.book.name
        command = f'coldspec new checks {name} -e {edition} --checked "BOOK, PAGE"'
        lines.append(["To record a check: ", m.Code(command)])
    yield m.Indented([m.Paragraph(line, Tone.QUIET) for line in lines])


def _rules(doubts: "Sequence[Doubt]") -> str:
    return f"{len(doubts)} rule{'s' if len(doubts) > 1 else ''}"


def _clauses(doubts: "Sequence[Doubt]") -> str:
    return ", ".join(sorted({doubt.clause for doubt in doubts}))


def _by_clause(doubts: "Sequence[Doubt]") -> str:
    clauses = gathered((doubt.clause, doubt.provision) for doubt in doubts)
    return "; ".join(f"{', '.join(names)} ({clause})" for clause, names in sorted(clauses.items()))


def _cells(doubt: "Doubt", is_short: bool) -> list[m.Text]:
    effect = "not tried" if doubt.can_change is None else "no answer"
    if doubt.effect is not None:
        effect = f"{doubt.effect:.1f}%"
    margin = {None: "", False: "cannot turn it", True: "turns it"}[doubt.can_change]
    if doubt.margin is not None:
        margin = f"{doubt.margin}%" if doubt.margin else "under 1%"
    rule = [m.Code(f"{doubt.provision} = {doubt.formula}" if doubt.formula else doubt.provision)]
    clause = citation(doubt.clause, doubt.equation).removeprefix("Clause ")
    titled: m.Text = rule if is_short else [f"{doubt.title}: ", *rule]
    return [titled, clause, doubt.evidence, effect, margin]
