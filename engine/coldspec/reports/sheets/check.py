"""The report of one calculation."""

from collections.abc import Iterator, Sequence

from coldspec.checks.check import Calculation
from coldspec.reports.chapters import chapters_of
from coldspec.reports.derivation import Derivation, input_anchor
from coldspec.reports.document import Document, InputLine, ResultLine, document_of
from coldspec.reports.foot import foot_of
from coldspec.reports.model import (
    Amount,
    Block,
    Figures,
    Heading,
    Link,
    Paragraph,
    Plot,
    Report,
    Row,
    Signatures,
    Symbol,
    Table,
    Text,
    Tone,
)
from coldspec.reports.sheets.figures import loading_figures, section_figures
from coldspec.reports.sheets.head import bars_of, facts_of, notices_of, verdict_of
from coldspec.reports.wording import STATUS_WORDS, quantity
from coldspec.reports.workings import words

SIGNATURES = Signatures(("Prepared by", "Date", "Checked by", "Date"))
_GUIDE = (
    "Each step gives its formula, the numbers put in and the result, in its clause's own units. "
    "The margin has the clause, how well the rule is known, and the step that gave each symbol. "
    "A step with no clause is geometry or statics."
)


def check_sheet(
    calculation: Calculation, *, summary: bool = False, plots: Sequence[Plot] = ()
) -> Report:
    """With `summary`, the steps are left out."""
    document, derivation = document_of(calculation), Derivation(calculation, is_printed=not summary)
    figures = [*section_figures(derivation), *loading_figures(calculation)]
    blocks: list[Block] = [
        verdict_of(document),
        *bars_of(document, derivation),
        *notices_of(document, derivation),
        *([Figures(figures)] if figures else []),
    ]
    inputs: list[Block] = [Heading("Inputs"), inputs_table(document.inputs)]
    results = [*_results(document, derivation), *plots]
    # Without modes the head has no bars, and the results are what the reader came for.
    blocks += [*inputs, *results] if calculation.modes else [*results, *inputs]
    if not summary:
        blocks += [Heading("Calculation"), Paragraph(_GUIDE, Tone.QUIET), *chapters_of(derivation)]
    book = calculation.book
    facts = facts_of(document)
    return Report(
        document.title, [*blocks, SIGNATURES], facts, "Calculation", book.name, foot_of([book])
    )


def inputs_table(inputs: Sequence[InputLine]) -> Table:
    def value(line: InputLine) -> Text:
        beside: Text = [" = ", _typed(line.in_clause_units)] if line.in_clause_units else []
        return [_typed(line.value) if line.is_number else words(line.value), *beside]

    rows = [
        Row(
            [
                [line.title[:1].upper() + line.title[1:]],
                [Symbol(line.symbol or line.name)],
                [*value(line), " (default)" * line.is_default],
            ],
            anchor=input_anchor(line.name),
        )
        for line in inputs
    ]
    return Table([["Input"], ["Symbol"], ["Value"]], rows, prose=[0, 1, 2])


def _typed(text: str) -> Amount:
    number, _, unit = text.partition(" ")
    return Amount(number, unit)


def _results(document: Document, derivation: Derivation) -> Iterator[Block]:
    def row(line: ResultLine) -> Row:
        has_value = line.value is not None
        grade = line.evidence if has_value else None
        remark = ", ".join(filter(None, (STATUS_WORDS[line.status], grade)))
        return Row(
            [
                [Link(line.title or line.name, derivation.anchor_of(line.name))],
                [Symbol(line.name)],
                [Amount(quantity(line.value))] if has_value else ["\N{EM DASH}"],
                [Amount("", line.unit)] if has_value else [],
                [remark],
            ]
        )

    if lines := document.summary.others:
        head = [["Result"], ["Symbol"], ["Value"], ["Unit"], ["Evidence"]]
        yield Heading("Properties and strengths" if document.summary.modes else "Results")
        yield Table(head, list(map(row, lines)), right=[2], prose=[0])
