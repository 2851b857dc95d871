"""A calculation for a console, where the last lines stay in view and so the summary comes last."""

from collections.abc import Iterator, Sequence

from coldspec.checks.check import Calculation
from coldspec.reports import model as m
from coldspec.reports.calculation import summary
from coldspec.reports.calculation.chapters import chapters_of
from coldspec.reports.calculation.derivation import Derivation
from coldspec.reports.model import Tone
from coldspec.reports.verify import verify_blocks
from coldspec.reports.wording import STATUS_WORDS

_LONGEST_VALUE = 24  # a longer one, such as a path, has a line of its own


def console_report(
    calculation: Calculation, extras: Sequence[m.Block], *, with_steps: bool
) -> m.Report:
    steps = [*_inputs(calculation), *chapters_of(Derivation(calculation))] if with_steps else []
    blocks = [*steps, *_summary(calculation), *extras]
    blocks += verify_blocks(calculation, is_short=not with_steps)
    return m.Report(summary.title_of(calculation), blocks, summary.facts_of(calculation))


def _inputs(calculation: Calculation) -> list[m.Block]:
    rows, long = [], []
    for record in calculation.inputs:
        entry = record.input
        value, *others = map(str, summary.input_values(record, calculation.system))
        if len(value) > _LONGEST_VALUE:
            long.append(m.Paragraph(value, label=f"{entry.name}:"))
        else:
            name = f"{entry.name} ({entry.symbol})" if entry.symbol else entry.name
            title = f"{entry.title} (default)" if record.is_default else entry.title
            rows.append(m.Row([name, value, [f"= {other}" for other in others], title]))
    return [m.Heading("INPUTS"), m.Table((), rows), m.Indented(long)]


def _summary(calculation: Calculation) -> Iterator[m.Block]:
    yield m.Heading("SUMMARY")
    for names, governing in (
        (summary.other_results(calculation), None),
        (calculation.modes, calculation.governing),
        (summary.utilisations(calculation), summary.greatest_utilisation(calculation)),
    ):
        if names:
            rows = [_row(calculation, name, governs=name == governing) for name in names]
            yield m.Table((), rows, right=[1])
    yield from summary.conclusions(calculation)
    yield m.Indented(
        [m.Paragraph(text, Tone.WARN, "-") for text in summary.problems_of(calculation)]
    )
    yield m.Notice(Tone.PLAIN, "Not checked", calculation.not_checked)
    yield m.Notice(Tone.PLAIN, "Notes", calculation.notes)
    if basis := summary.basis_text(calculation):
        yield m.Paragraph(basis, label="Basis is")
    if evidence := summary.evidence_text(calculation):
        yield m.Paragraph(evidence, label="Evidence is")


def _row(calculation: Calculation, name: str, *, governs: bool) -> m.Row:
    record, (number, unit) = calculation.records[name], summary.result_amount(calculation, name)
    status = STATUS_WORDS[record.status]
    remark = [record.provision.title, status and f" ({status})", "  <- governs" if governs else ""]
    cells = [name, number or "-", number and unit, remark]
    return m.Row(cells, Tone.STRONG if governs else Tone.PLAIN)
