"""A calculation for a page, which opens with its verdict and has drawings."""

from collections.abc import Iterable, Iterator, Sequence

from coldspec.checks.check import Calculation
from coldspec.reports import model as m
from coldspec.reports.calculation import head, summary
from coldspec.reports.calculation.chapters import chapters_of
from coldspec.reports.calculation.derivation import Derivation
from coldspec.reports.calculation.figures import loading_figures, section_figures
from coldspec.reports.foot import foot_of
from coldspec.reports.verify import verify_blocks
from coldspec.reports.wording import STATUS_WORDS, input_anchor, listed
from coldspec.reports.workings import words
from coldspec.trace.record import InputRecord

SIGNATURES = m.Signatures(("Prepared by", "Date", "Checked by", "Date"))
_GUIDE = (
    "Each step gives its formula, the numbers put in and the result, in its clause's own units. "
    "The margin has the clause, how well the rule is known, and the step that gave each symbol. "
    "A step with no clause is geometry or statics."
)


def page_report(
    calculation: Calculation, extras: Sequence[m.Block], *, with_steps: bool
) -> m.Report:
    """`extras`, such as a plot, follow the results."""
    derivation, book = Derivation(calculation, is_printed=with_steps), calculation.book
    blocks: list[m.Block] = [head.banner_of(calculation), *head.bars_of(derivation)]
    blocks += head.notices_of(derivation)
    blocks.append(m.Figures([*section_figures(derivation), *loading_figures(calculation)]))
    inputs = input_blocks(calculation.inputs, calculation.system)
    results = [*_results(derivation), *extras, *verify_blocks(calculation, is_short=not with_steps)]
    # Without modes the head has no bars, and the results are what the reader came for.
    blocks += [*inputs, *results] if calculation.modes else [*results, *inputs]
    if with_steps:
        blocks += [m.Heading("Calculation"), m.Paragraph(_GUIDE, m.Tone.QUIET)]
        blocks += chapters_of(derivation)
    title, facts = summary.title_of(calculation), summary.facts_of(calculation)
    facts += head.basis_facts(calculation)
    return m.Report(title, [*blocks, SIGNATURES], facts, "Calculation", book.name, foot_of([book]))


def input_blocks(inputs: Iterable[InputRecord], system: str) -> list[m.Block]:
    def row(record: InputRecord) -> m.Row:
        entry, values = record.input, summary.input_values(record, system)
        value = m.joined(" = ", (words(x) if isinstance(x, str) else x for x in values))
        value += [" (default)"] if record.is_default else []
        title = entry.title[:1].upper() + entry.title[1:]
        cells: list[m.Text] = [title, [m.Symbol(entry.symbol or entry.name)], value]
        return m.Row(cells, anchor=input_anchor(entry.name))

    table = m.Table(["Input", "Symbol", "Value"], list(map(row, inputs)), prose=[0, 1, 2])
    return [m.Heading("Inputs"), table]


def _results(derivation: Derivation) -> Iterator[m.Block]:
    calculation = derivation.calculation

    def row(name: str) -> m.Row:
        record, (number, unit) = calculation.records[name], summary.result_amount(calculation, name)
        cells: list[m.Text] = [[head.result_link(derivation, name)], [m.Symbol(name)]]
        cells += [[m.Amount(number)], [m.Amount("", unit)]] if number else ["\N{EM DASH}", ""]
        return m.Row([*cells, listed(STATUS_WORDS[record.status], number and record.evidence)])

    if rows := list(map(row, summary.other_results(calculation))):
        yield m.Heading("Properties and strengths" if calculation.modes else "Results")
        yield m.Table(["Result", "Symbol", "Value", "Unit", "Evidence"], rows, right=[2], prose=[0])
