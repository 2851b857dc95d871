"""The trace as plain text."""

from collections.abc import Sequence

from coldspec.reports.chapters import chapters_of
from coldspec.reports.derivation import Derivation
from coldspec.reports.document import Document, InputLine, ResultLine, Summary
from coldspec.reports.page import WIDTH, Page
from coldspec.reports.sheet import (
    Arithmetic,
    Equation,
    Formula,
    Inline,
    Line,
    Quantity,
    Step,
    Symbol,
    Table,
    Text,
)
from coldspec.reports.wording import STATUS_WORDS, quantity
from coldspec.reports.workings import formula_text

_BODY = 6  # the indent of a step's working


def trace_text(document: Document, *, summary: bool = False, colour: bool = False) -> str:
    page = Page(colour)
    page.add(document.title, style="bold")
    for label, text in document.head:
        page.add(text, lead=f"{label}: ")
    if not summary:
        _inputs(page, document.inputs)
        for chapter in chapters_of(Derivation(document.calculation)):
            page.heading(chapter.title.upper())
            page.add(chapter.clauses, style="dim")
            for step in chapter.blocks:
                assert isinstance(step, Step)
                _step(page, step)
    _summary(page, document.summary, document.calculation.verdict)
    return str(page)


def plain(text: Text) -> str:
    return "".join(map(_plain, text))


def _plain(part: Inline) -> str:
    if isinstance(part, Formula):
        return formula_text(part)
    if isinstance(part, Quantity):
        return f"{part.number} {part.unit}".strip()
    if isinstance(part, Arithmetic):
        return part.text.replace("==", "=")
    return part if isinstance(part, str) else part.name if isinstance(part, Symbol) else part.text


def _inputs(page: Page, inputs: Sequence[InputLine]) -> None:
    page.heading("INPUTS")
    long = [line for line in inputs if len(line.value) > 24]
    page.table(
        [
            (
                f"{line.name} ({line.symbol})" if line.symbol else line.name,
                line.value,
                line.in_clause_units and f"= {line.in_clause_units}",
                line.title + (" (default)" if line.is_default else ""),
            )
            for line in inputs
            if line not in long
        ]
    )
    for line in long:
        page.add(line.value, 2, lead=f"{line.name}: ")


def _step(page: Page, step: Step) -> None:
    page.gap()
    page.add(step.title + _citation(step), lead=f"{step.number:>{_BODY - 2}}  ", style="bold")
    _body(page, step, _BODY)
    if step.sources:
        sources = ", ".join(f"{symbol.name} ({number})" for symbol, number in step.sources)
        page.add(sources, _BODY, lead="from steps: ", style="dim")
    if step.replaced:
        page.add(f"{step.replaced.title.lower()}{_citation(step.replaced)}:", _BODY, style="dim")
        _body(page, step.replaced, _BODY + 2)


def _citation(step: Step) -> str:
    parts = ", ".join(filter(None, (step.clause, step.grade, step.marks)))
    return f"  [{parts}]" if parts else ""


def _body(page: Page, step: Step, indent: int) -> None:
    for part in step.body:
        if isinstance(part, Line):
            lead = part.lead and f"{part.lead} "
            page.add(plain(part.text), indent, lead=lead, style="bad" * (part.tone == "bad"))
        elif isinstance(part, Table):
            rows = [part.head, *(row.cells for row in part.rows)]
            page.table([[plain(cell) for cell in row] for row in rows], indent, part.right)
        else:
            _equation(page, part, indent)


def _equation(page: Page, equation: Equation, indent: int) -> None:
    left, *lines = (" = ".join(map(_plain, group)) for group in equation.groups())
    lines[-1] += plain(equation.remark)
    if len(line := " = ".join((left, *lines))) <= WIDTH * 4 // 5 or len(lines) == 1:
        page.add(line, indent)
        return
    if len(left) > WIDTH // 4:
        page.add(left, indent)
        left = " "
    for position, line in enumerate(lines):
        page.add(line, indent, lead=f"{' ' * len(left) if position else left} = ")


def _summary(page: Page, summary: Summary, verdict: str | None) -> None:
    page.heading("SUMMARY")
    for lines in (summary.others, summary.modes, summary.utilisations):
        _results(page, lines)
        page.gap()
    for conclusion in summary.conclusions:
        is_bad = verdict == "fails" or conclusion.startswith("No ")
        page.add(conclusion, style="bad" if is_bad else "warn" if summary.problems else "good")
    for problem in summary.problems:
        page.add(problem, 2, lead="- ", style="warn")
    page.bullets("Not checked", summary.not_checked)
    page.bullets("Notes", summary.notes)
    page.gap()
    for label, text in (("Basis", summary.basis), ("Evidence", summary.evidence)):
        if text:
            page.add(text, lead=f"{label} is ")


def _results(page: Page, lines: Sequence[ResultLine]) -> None:
    def remark(line: ResultLine) -> str:
        status = f" ({STATUS_WORDS[line.status]})" if line.status != "ok" else ""
        return line.title + status + ("  <- governs" if line.governs else "")

    rows = [
        (
            line.name,
            quantity(line.value) or "-",
            "" if line.value is None else line.unit,
            remark(line),
        )
        for line in lines
    ]
    page.table(rows, right=[1], styles=["bold" if line.governs else "" for line in lines])
