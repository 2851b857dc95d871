"""The trace as plain text."""

from collections.abc import Sequence

from coldspec.evaluation.record import ElementTable, StepRecord, Test
from coldspec.language.printing import figures, short
from coldspec.reports.document import (
    STATUS_WORDS,
    Document,
    InputLine,
    ResultLine,
    Summary,
    provenance,
    quantity,
    sentence,
    step_value,
)
from coldspec.reports.page import WIDTH, Page
from coldspec.reports.workings import comparisons, in_numbers, in_symbols, in_words

_BODY = 4  # the indent of a step's working


def trace_text(document: Document, *, summary: bool = False, colour: bool = False) -> str:
    page = Page(colour)
    page.add(document.title, style="bold")
    for label, text in document.head:
        page.add(text, lead=f"{label}: ")
    if not summary:
        _inputs(page, document.inputs)
        is_aside = False
        for chapter in document.chapters:
            if chapter.is_aside and not is_aside:
                is_aside = True
                page.heading("OTHER RESULTS, which the capacity does not rest on")
            page.heading(chapter.heading)
            for step in chapter.steps:
                _step(page, step, document.calculation.system)
    _summary(page, document.summary, document.calculation.verdict)
    return str(page)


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


def _step(page: Page, step: StepRecord, system: str) -> None:
    title = (step.provision.title or step.name) + (f", {step.flat}" if step.flat else "")
    marks = ", ".join(
        filter(None, (provenance(step), "extrapolated" * (step.status == "extrapolated")))
    )
    page.add(title + (f" [{marks}]" if marks else ""), 2, style="bold")
    if step.applies:
        word = "applies, as " if step.applies.holds else "does not apply; it needs "
        page.add(_condition(step.applies), _BODY, lead=word)
    for test in step.tests:
        page.add(_condition(test), _BODY, lead="since " if test.holds else "not: ")
    if step.case:
        page.add(step.case, _BODY, lead="case: ")
    if step.elements:
        _elements(page, step.elements)
    elif step.value is not None:
        _working(page, step, step_value(step, system))
    for limit in step.limits:
        clause = (
            f" ({limit.clause})" if limit.clause not in (step.provision.clause, "mechanics") else ""
        )
        moved = f", as amended by {limit.amended_by}" if limit.amended_by else ""
        verdict = "met" if limit.holds else "BROKEN"
        text = f"{_condition(Test(limit.working, limit.holds))}: {verdict}{moved}"
        page.add(text, _BODY, lead=f"limit{clause}: ", style="" if limit.holds else "bad")
    for problem in step.problems:
        page.add(sentence(problem), _BODY, lead="no value: ", style="bad")


def _condition(test: Test) -> str:
    sides = comparisons(test.working)
    return in_words(test.working) + (f"  ({sides})" if sides else "")


def _working(page: Page, step: StepRecord, value: str) -> None:
    assert step.working
    formula, numbers = in_symbols(step.working), in_numbers(step.working)
    if step.iteration:
        low, high, gives, aim = step.iteration
        page.add(
            f"{step.symbol} = {value}, by iteration between {short(low, 4)} and {short(high, 4)}",
            _BODY,
        )
        outcome = "0" if aim == 0 and abs(gives) < 1e-6 else figures(gives)
        agrees = abs(gives - aim) <= 1e-6 * max(abs(aim), 1)
        state = "converged" if agrees else "no exact root, so the safe side of a step"
        page.add(f"{state}: with it, the steps below give {formula} = {outcome}", _BODY)
    elif step.rows:
        rows = "; ".join(f"{short(x)}: {short(y)}" for x, y in step.rows)
        page.add(rows, _BODY, lead="table: ")
        page.add(f"{step.symbol} = {value}, interpolated at {formula} = {numbers}", _BODY)
    elif isinstance(step.value, bool | str):
        sides = comparisons(step.working)
        reason = (
            ""
            if formula in ("true", "false")
            else f": {in_words(step.working)}" + (f"  ({sides})" if sides else "")
        )
        page.add(f"{value}{reason}", _BODY)
    else:
        governs = f", so {step.governed_by} governs" if step.governed_by else ""
        is_bare = not any(sign in numbers[1:] for sign in "+-*/^(")
        is_constant = is_bare and formula == numbers
        parts = [formula] * (not is_constant and formula != step.symbol)
        parts += [numbers] * (not is_bare and numbers != formula)
        _equation(page, step.symbol, [*parts, value + governs])


def _equation(page: Page, symbol: str, parts: Sequence[str]) -> None:
    if len(line := " = ".join((symbol, *parts))) <= WIDTH * 4 // 5:
        page.add(line, _BODY)
        return
    for position, part in enumerate(parts):
        page.add(part, _BODY, lead=f"{' ' * len(symbol) if position else symbol} = ")


def _elements(page: Page, table: ElementTable) -> None:
    page.add("lengths in inches, y down from the top or compressed face", _BODY, style="dim")
    sums = [sum(row[column] for row in table.rows) for column in (2, 3, 5, 6, 7)]  # type: ignore[misc]
    gross, length, first, second, own = map(figures, sums)
    rows = [
        ("element", "no.", "length", "effective L", "y", "Ly", "Ly^2", "own I/t"),
        *((row.name, str(row.number), *map(figures, row[2:])) for row in table.rows),
        ("sum", "", gross, length, "", first, second, own),
    ]
    page.table(rows, _BODY, right=range(1, 8))
    t, centroid = short(table.thickness), figures(table.centroid)
    page.add(f"area = {length}*{t} = {figures(sums[1] * table.thickness)} in^2", _BODY)
    page.add(f"centroid = {first}/{length} = {centroid} in", _BODY)
    inertia = f"({second} + {own} - {length}*{centroid}^2)*{t}"
    page.add(f"inertia = {inertia} = {figures(table.inertia)} in^4", _BODY)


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
