"""The trace as plain text."""

from coldspec.reports.chapters import chapters_of
from coldspec.reports.derivation import Derivation
from coldspec.reports.document import Document, InputLine, ResultLine, Summary
from coldspec.reports.formats.text import plain_text
from coldspec.reports.model import (
    Block,
    Fact,
    Heading,
    Indented,
    Notice,
    Paragraph,
    Report,
    Row,
    Table,
    Tone,
)
from coldspec.reports.wording import STATUS_WORDS, quantity


def trace_text(document: Document, *, summary: bool = False, colour: bool = False) -> str:
    blocks: list[Block] = []
    if not summary:
        blocks += [*_inputs(document.inputs), *chapters_of(Derivation(document.calculation))]
    blocks += _summary(document.summary, document.calculation.verdict)
    facts = [Fact(label, [text]) for label, text in document.head]
    return plain_text(Report(document.title, blocks, facts), colour=colour)


def _inputs(inputs: list[InputLine]) -> list[Block]:
    long = [line for line in inputs if len(line.value) > 24]
    rows = [
        Row(
            (
                f"{line.name} ({line.symbol})" if line.symbol else line.name,
                line.value,
                line.in_clause_units and f"= {line.in_clause_units}",
                line.title + (" (default)" if line.is_default else ""),
            )
        )
        for line in inputs
        if line not in long
    ]
    paths = [Paragraph(line.value, label=f"{line.name}:") for line in long]
    return [Heading("INPUTS"), Table((), rows), Indented(paths)]


def _summary(summary: Summary, verdict: str | None) -> list[Block]:
    blocks: list[Block] = [Heading("SUMMARY")]
    blocks += map(_results, filter(None, (summary.others, summary.modes, summary.utilisations)))
    for conclusion in summary.conclusions:
        is_bad = verdict == "fails" or conclusion.startswith("No ")
        blocks.append(
            Paragraph(
                conclusion, Tone.BAD if is_bad else Tone.WARN if summary.problems else Tone.GOOD
            )
        )
    blocks.append(Indented([Paragraph(problem, Tone.WARN, "-") for problem in summary.problems]))
    blocks.append(Notice(Tone.PLAIN, "Not checked", summary.not_checked))
    blocks.append(Notice(Tone.PLAIN, "Notes", summary.notes))
    for label, text in (("Basis", summary.basis), ("Evidence", summary.evidence)):
        if text:
            blocks.append(Paragraph(text, label=f"{label} is"))
    return blocks


def _results(lines: list[ResultLine]) -> Table:
    def row(line: ResultLine) -> Row:
        status = f" ({STATUS_WORDS[line.status]})" if line.status != "ok" else ""
        remark = line.title + status + ("  <- governs" if line.governs else "")
        unit = "" if line.value is None else line.unit
        cells = (line.name, quantity(line.value) or "-", unit, remark)
        return Row(cells, Tone.STRONG if line.governs else Tone.PLAIN)

    return Table((), list(map(row, lines)), right=[1])
