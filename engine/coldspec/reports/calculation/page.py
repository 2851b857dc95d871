"""A calculation for a page, which opens with its verdict and has drawings."""

from collections.abc import Iterable, Iterator, Sequence

from coldspec.checks.check import Calculation
from coldspec.reports import model as m
from coldspec.reports.calculation import head, summary
from coldspec.reports.calculation.checks import check_blocks
from coldspec.reports.calculation.derivation import Derivation
from coldspec.reports.calculation.figures import loading_figures, section_figures
from coldspec.reports.calculation.view import View
from coldspec.reports.calculation.working import Working
from coldspec.reports.foot import foot_of
from coldspec.reports.verify import verify_blocks
from coldspec.reports.wording import STATUS_WORDS, input_anchor, listed
from coldspec.reports.workings import words
from coldspec.trace.record import InputRecord

SIGNATURES = m.Signatures(("Prepared by", "Date", "Checked by", "Date"))
_GUIDE = (
    "Each step gives its formula, the numbers put in and the result. "
    "The margin has the clause, how well the rule is known, and the step that gave each symbol. "
    "A step with no clause is geometry or statics."
)


def page_report(calculation: Calculation, extras: Sequence[m.Block], view: View) -> m.Report:
    """`extras`, such as a plot, follow the checks."""
    working = Working(calculation, view)
    derivation, book = working.derivation, calculation.book
    blocks: list[m.Block] = [head.banner_of(calculation), *head.bars_of(derivation)]
    blocks += [*head.notices_of(derivation), SIGNATURES]
    if not view.only:
        blocks += check_blocks(derivation, has_bars=True)
    results = list(_results(derivation))
    # Without modes there are no checks, and the results are what the reader came for.
    if are_first := bool(view.only or not calculation.modes):
        blocks += results
    blocks += [*extras, *verify_blocks(calculation, is_short=view.is_short)]
    blocks.append(m.Heading("Member and inputs"))
    blocks.append(m.Figures([*section_figures(derivation), *loading_figures(calculation)]))
    if view.lists_inputs:
        blocks.append(_input_table(calculation.inputs, calculation.system))
    else:
        blocks += summary.brief_inputs(calculation)
    chain = list(working.chain())
    if chain and not view.brief:
        chain.insert(1, m.Paragraph(_GUIDE, m.Tone.QUIET))
    blocks += [*chain, *working.rest()]
    blocks += [] if are_first or (view.brief and view.has_steps) else results
    title, facts = summary.title_of(calculation), summary.facts_of(calculation)
    facts += head.basis_facts(calculation)
    foot, paper = foot_of([book]), summary.paper_of(calculation)
    return m.Report(title, blocks, facts, "Calculation", book.name, foot, paper)


def input_blocks(inputs: Iterable[InputRecord], system: str) -> list[m.Block]:
    return [m.Heading("Inputs"), _input_table(inputs, system)]


def _input_table(inputs: Iterable[InputRecord], system: str) -> m.Table:
    def row(record: InputRecord) -> m.Row:
        entry, values = record.input, summary.input_values(record, system)
        value = m.joined(" = ", (words(x) if isinstance(x, str) else x for x in values))
        value += [" (default)"] if record.is_default else []
        title = entry.title[:1].upper() + entry.title[1:]
        cells: list[m.Text] = [title, [m.Symbol(entry.symbol or entry.name)], value]
        return m.Row(cells, anchor=input_anchor(entry.name))

    return m.Table(["Input", "Symbol", "Value"], list(map(row, inputs)), prose=[0, 1, 2])


def _results(derivation: Derivation) -> Iterator[m.Block]:
    calculation = derivation.calculation

    def row(name: str) -> m.Row:
        record, (number, unit) = calculation.records[name], summary.result_amount(calculation, name)
        cells: list[m.Text] = [[head.result_link(derivation, name)], [m.Symbol(name)]]
        cells += [[m.Amount(number)], [m.Amount("", unit)]] if number else ["\N{EM DASH}", ""]
        return m.Row([*cells, listed(STATUS_WORDS[record.status], number and record.evidence)])

    only, names = derivation.view.only, summary.other_results(calculation)
    names += calculation.modes if summary.utilisations(calculation) else []  # which have no bars
    if rows := list(map(row, [only] if only else names)):
        yield m.Heading("Properties and strengths" if calculation.modes and not only else "Results")
        yield m.Table(["Result", "Symbol", "Value", "Unit", "Evidence"], rows, right=[2], prose=[0])
