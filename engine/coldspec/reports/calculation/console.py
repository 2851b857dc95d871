"""A calculation for a console, where the last lines stay in view and so repeat the verdict."""

from collections.abc import Iterator, Sequence

from coldspec.checks.check import Calculation
from coldspec.reports import model as m
from coldspec.reports.calculation import summary
from coldspec.reports.calculation.checks import check_blocks
from coldspec.reports.calculation.view import View
from coldspec.reports.calculation.working import Working
from coldspec.reports.model import Tone
from coldspec.reports.verify import verify_blocks
from coldspec.reports.wording import STATUS_WORDS

_LONGEST_VALUE = 24  # a longer one, such as a path, has a line of its own


def console_report(calculation: Calculation, extras: Sequence[m.Block], view: View) -> m.Report:
    working = Working(calculation, view)
    blocks = [*_head(calculation)]
    if not view.only:
        blocks += check_blocks(working.derivation, has_bars=False)
    results = list(_results(calculation, view))
    # Without modes there are no checks, and the results are what the reader came for.
    if are_first := bool(view.only or not calculation.modes or not view.has_steps):
        blocks += results
    extras = [*extras, *verify_blocks(calculation, is_short=view.is_short)]
    blocks += extras
    if view.has_steps:
        blocks.append(m.Heading("Inputs"))
        blocks += _inputs(calculation) if view.lists_inputs else summary.brief_inputs(calculation)
        blocks += [*working.chain(), *working.rest()]
        blocks += [] if are_first or view.brief else results
        blocks += [] if view.only else summary.conclusions(calculation)
    blocks = [
        m.Heading(block.text.upper())
        if isinstance(block, m.Heading) and block not in extras
        else block
        for block in blocks
    ]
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
    return [m.Table((), rows), m.Indented(long)]


def _head(calculation: Calculation) -> Iterator[m.Block]:
    yield m.Heading("Summary")
    yield from summary.conclusions(calculation)
    if problems := summary.problems_of(calculation):
        yield m.Indented([m.Paragraph(text, Tone.WARN, "-") for text in problems])
    if basis := summary.basis_text(calculation):
        yield m.Paragraph(basis, label="Basis is")
    if evidence := summary.evidence_text(calculation):
        yield m.Paragraph(evidence, label="Evidence is")
    yield m.Notice(Tone.PLAIN, "Not checked", calculation.not_checked)
    yield summary.assumptions_of(calculation)
    yield m.Notice(Tone.PLAIN, "Notes", summary.notes_of(calculation))


def _results(calculation: Calculation, view: View) -> Iterator[m.Block]:
    yield m.Heading("Results")
    if view.only:
        yield m.Table((), [_row(calculation, view.only, governs=False)], right=[1])
        return
    for names, governing in (
        (summary.other_results(calculation), None),
        (calculation.modes, calculation.governing),
        (summary.utilisations(calculation), summary.greatest_utilisation(calculation)),
    ):
        if names:
            rows = [_row(calculation, name, governs=name == governing) for name in names]
            yield m.Table((), rows, right=[1])


def _row(calculation: Calculation, name: str, *, governs: bool) -> m.Row:
    record, (number, unit) = calculation.records[name], summary.result_amount(calculation, name)
    status = STATUS_WORDS[record.status]
    remark = [record.provision.title, status and f" ({status})", "  <- governs" if governs else ""]
    cells = [name, number or "-", number and unit, remark]
    return m.Row(cells, Tone.STRONG if governs else Tone.PLAIN)
