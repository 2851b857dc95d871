"""The report of one case under several editions."""

import math
from collections.abc import Iterator, Sequence

from coldspec.checks.check import Calculation
from coldspec.checks.compare import Comparison, Difference
from coldspec.evaluation.plan import CAPACITY
from coldspec.reports.comparison import ACROSS, attributed, change_text, label_of, why_lacking
from coldspec.reports.derivation import Derivation
from coldspec.reports.document import Document, document_of, utilisation_text
from coldspec.reports.foot import foot_of
from coldspec.reports.model import (
    Amount,
    Banner,
    Bar,
    Bars,
    Block,
    Chapter,
    Fact,
    Figures,
    Heading,
    Inline,
    Notice,
    Paragraph,
    Report,
    Row,
    Symbol,
    Table,
    Text,
    Tone,
)
from coldspec.reports.sheets.check import SIGNATURES, inputs_table
from coldspec.reports.sheets.figures import gross_figures, loading_figures
from coldspec.reports.sheets.head import doubtful_clauses, facts_of, signs, tone_of
from coldspec.reports.wording import STATUS_WORDS, clause_heading, quantity

_LEGEND = "Changes are from edition A. ◄ marks the mode that governs, and * an extrapolated value."


def comparison_sheet(comparison: Comparison) -> Report:
    calculations = comparison.calculations
    first = calculations[0]
    documents = [document_of(calculation) for calculation in calculations]
    editions = [
        Fact(f"Edition {label_of(position)}", [f"{c.book.title} ({c.book.name})"])
        for position, c in enumerate(calculations)
    ]
    inputs = {line.name: line for document in documents for line in document.inputs}
    figures = [*gross_figures(first), *loading_figures(first)]
    blocks: list[Block] = [
        _verdict(documents),
        _capacities(calculations),
        *_notices(documents),
        *([Figures(figures)] if figures else []),
        Heading("Side by side"),
        Paragraph(_LEGEND, Tone.QUIET),
        *(_table(comparison, shown) for shown in _abreast(len(calculations))),
        Heading("Why they differ"),
        *(_differences(comparison, position) for position in range(1, len(calculations))),
        Heading("Inputs"),
        inputs_table(list(inputs.values())),
        SIGNATURES,
    ]
    books = [calculation.book for calculation in calculations]
    subject = ", ".join(book.name for book in books)
    facts = facts_of(documents[0], editions)
    return Report(
        documents[0].title, blocks, facts, "Comparison of editions", subject, foot_of(books)
    )


def _capacity(calculation: Calculation) -> float | None:
    result = calculation.results.get(CAPACITY)
    return result.value if result and isinstance(result.value, float) else None


def _verdict(documents: list[Document]) -> Banner:
    calculations = [document.calculation for document in documents]
    found = {value: c for c in calculations if (value := _capacity(c)) is not None}
    headline: Text = ["No capacity under any edition"]
    if found:
        low, high = quantity(min(found)), quantity(max(found))
        amount = Amount(high, found[max(found)].results[CAPACITY].unit)
        headline = ["Capacity " if low == high else f"Capacity from {low} to ", amount]
    details: list[Text] = []
    for position, calculation in enumerate(calculations):
        if calculation.verdict:
            outcome = f"{calculation.verdict}, at a utilisation of {utilisation_text(calculation)}"
        else:
            lacking = "no verdict" if _capacity(calculation) else "no capacity"
            outcome = "" if calculation.has_answer else lacking
        if words := ", ".join(filter(None, (outcome, STATUS_WORDS[calculation.status]))):
            details.append([f"{label_of(position)}, {calculation.book.name}: {words}."])
    basis = next((d.summary.basis for d in documents if d.summary.basis), "")
    details += [[f"The basis is {basis}"]] if basis else []
    tones = set(map(tone_of, calculations))
    return Banner(tones.pop() if len(tones) == 1 else Tone.WARN, headline, details)


def _capacities(calculations: Sequence[Calculation]) -> Bars:
    values = [_capacity(calculation) for calculation in calculations]
    numbers = [value for value in values if value is not None]
    bars = []
    for position, (calculation, value) in enumerate(zip(calculations, values, strict=True)):
        label: list[Inline] = [f"{label_of(position)}  {calculation.book.name}"]
        if value is None or not calculation.governing:
            bars.append(Bar(label, ["no value"], None, Tone.BAD, STATUS_WORDS[calculation.status]))
            continue
        result = calculation.results[CAPACITY]
        is_least = value == min(numbers) < max(numbers)
        remark = ", ".join(filter(None, ("least" * is_least, STATUS_WORDS[result.status])))
        label += [", by ", Symbol(calculation.governing)]
        amount = [Amount(quantity(value), result.unit)]
        bars.append(
            Bar(label, amount, value / max(numbers), Tone.PLAIN if is_least else Tone.QUIET, remark)
        )
    return Bars("Capacity, and the mode that governs it", bars)


def _notices(documents: list[Document]) -> Iterator[Notice]:
    derivations = [Derivation(document.calculation) for document in documents]

    def clauses(grade: str) -> list[list[str]]:
        found = (doubtful_clauses(derivation, grade) for derivation in derivations)
        return [["; ".join(sorted(clauses)) + "."] if clauses else [] for clauses in found]

    for tone, title, lists in (
        (Tone.BAD, "Limits and gaps", [d.summary.problems for d in documents]),
        (Tone.WARN, "Not checked", [d.summary.not_checked for d in documents]),
        (Tone.WARN, "Recalled rules", clauses("recalled")),
        (Tone.WARN, "Proposed rules", clauses("proposed")),
        (Tone.QUIET, "Notes", [d.summary.notes for d in documents]),
    ):
        if remarks := attributed(lists):
            yield Notice(tone, title, [[signs(text)] for text in remarks])


def _abreast(count: int) -> list[range]:
    """The editions of each table, shared out evenly."""
    size = math.ceil(count / math.ceil(count / ACROSS))
    return [range(count)[start : start + size] for start in range(0, count, size)]


def _table(comparison: Comparison, positions: range) -> Table:
    calculations = comparison.calculations
    shown = [(position, calculations[position]) for position in positions]
    head: list[Text] = [["Result"], ["Unit"]]
    for position, _ in shown:
        head += [[label_of(position)], []]
    rows = []
    for name in comparison.results:
        holder = next(c for c in calculations if name in c.results)
        title = holder.records[name].provision.title or name
        cells: list[Text] = [[title], [Amount("", holder.results[name].unit)]]
        for _, calculation in shown:
            cells += _cells(calculations[0], calculation, name)
        rows.append(Row(cells, Tone.STRONG if name == CAPACITY else Tone.PLAIN))
    grades = [cell for _, c in shown for cell in ([(c.has_answer and c.evidence) or ""], [])]
    rows.append(Row([["Evidence"], [], *grades]))
    return Table(head, rows, right=range(2, len(head), 2), prose=[0])


def _cells(first: Calculation, calculation: Calculation, name: str) -> tuple[Text, Text]:
    result = calculation.results.get(name)
    if result is None or result.value is None:
        return [result.status.replace("_", " ") if result else "\N{EM DASH}"], []
    marks = (
        change_text(first, calculation, name).replace("-", "\N{MINUS SIGN}"),
        "*" * (result.status == "extrapolated"),
        "◄" * (name == calculation.governing),
    )
    return [Amount(quantity(result.value))], [" ".join(filter(None, marks))]


def _differences(comparison: Comparison, position: int) -> Chapter:
    first, other = comparison.calculations[0], comparison.calculations[position]
    rows = [
        row
        for difference in comparison.differences[position - 1]
        for row in _difference(difference, first, other, label_of(position))
    ]
    head = [["Result"], ["Change"], ["Clause"], ["What the other edition does not share"]]
    table = Table(head, rows, right=[1], prose=[3])
    blocks: list[Block] = [table if rows else Paragraph(["They do not, for this case."])]
    title = f"{label_of(position)} against A"
    return Chapter(
        f"part-{position}", title, f"{other.book.name} against {first.book.name}", (), blocks
    )


def _difference(
    difference: Difference, first: Calculation, other: Calculation, label: str
) -> Iterator[Row]:
    name = difference.result
    reasons: list[tuple[Text, Text]] = []
    if difference.percent is None:
        edition, why = why_lacking(name, first, other)
        reasons.append(([], [f"Under {edition}: {why}"]))
    if difference.through:
        symbols = [part for result in difference.through for part in (" and ", Symbol(result))]
        reasons.append(([], ["Through ", *symbols[1:]]))
    for edition, clause, titles in difference.causes:
        who = "A" if edition == first.book.name else label
        reasons.append(([f"{who}: {clause_heading(clause)}"], ["; ".join(titles)]))
    change = change_text(first, other, name).replace("-", "\N{MINUS SIGN}")
    for position, reason in enumerate(reasons or [([], [])]):
        yield Row([*(([], []) if position else ([Symbol(name)], [change])), *reason])
