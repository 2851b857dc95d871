"""The report of one case under several editions."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any, TypeVar

from coldspec.checks.check import Calculation
from coldspec.checks.compare import SideBySide, percent_change
from coldspec.evaluation.plan import CAPACITY, UTILISATION
from coldspec.grouping import gathered
from coldspec.reports import model as m
from coldspec.reports.calculation import summary
from coldspec.reports.calculation.data import calculation_data
from coldspec.reports.calculation.derivation import Derivation
from coldspec.reports.calculation.head import DOUBTFUL, basis_facts, doubtful_clauses, signs
from coldspec.reports.causes import cause_blocks, differences_data
from coldspec.reports.foot import foot_of
from coldspec.reports.model import Tone
from coldspec.reports.verify import verify_lines
from coldspec.reports.wording import STATUS_WORDS, listed, value_text
from coldspec.rulebook.standing import Status

_Item = TypeVar("_Item")

_LEGEND = "Changes are from edition A. ◄ marks the mode that governs, and * an extrapolated value."


def comparison_data(found: SideBySide) -> dict[str, Any]:
    return {
        "checks": list(map(calculation_data, found.calculations)),
        "differences": differences_data(found.contrasts),
        "amendment_effects": differences_data(found.amendments),
    }


def comparison_console(found: SideBySide, *, brief: bool) -> m.Report:
    calculations = found.calculations
    blocks: list[m.Block] = []
    for label, calculation in _labelled(calculations):
        problems = [m.Paragraph(text, Tone.WARN) for text in summary.problems_of(calculation)]
        blocks.append(m.Heading(f"{label}  {calculation.book.name}"))
        blocks.append(m.Indented([*summary.conclusions(calculation), *problems]))
    blocks.append(_table(found, on_page=False, brief=brief))
    records = (r for c in calculations for name, r in c.records.items() if name in found.results)
    if any(record.status == Status.EXTRAPOLATED for record in records):
        blocks.append(m.Indented([m.Paragraph("* extrapolated")]))
    blocks += [*cause_blocks(found, brief=brief), _to_verify(calculations, brief=brief)]
    blocks += [
        m.Notice(Tone.PLAIN, "Not checked", _attributed(c.not_checked for c in calculations)),
        m.Notice(Tone.PLAIN, "Notes", _attributed(c.notes for c in calculations)),
    ]
    blocks += [m.Paragraph(basis, label="Basis is") for basis in _bases(calculations)]
    facts = [*summary.label_facts(calculations[0]), _unused(calculations)]
    return m.Report(summary.title_of(calculations[0]), blocks, facts)


def comparison_page(found: SideBySide, *, brief: bool) -> m.Report:
    from coldspec.reports.calculation.figures import gross_figures, loading_figures
    from coldspec.reports.calculation.page import SIGNATURES, input_blocks

    calculations = found.calculations
    first, books = calculations[0], [calculation.book for calculation in calculations]
    editions = [
        m.Fact(f"Edition {label}", [f"{each.book.title} ({each.book.name})"])
        for label, each in _labelled(calculations)
    ]
    inputs = {record.input.name: record for each in calculations for record in each.inputs}
    blocks: list[m.Block] = [
        _banner(calculations),
        _capacities(calculations),
        *_notices(calculations),
        _to_verify(calculations, brief=brief),
        m.Figures([*gross_figures(first), *loading_figures(first)]),
        m.Heading("Side by side"),
        m.Paragraph(_LEGEND, Tone.QUIET),
        _table(found, on_page=True, brief=brief),
        *cause_blocks(found, brief=brief),
        *input_blocks((x for x in inputs.values() if not (brief and x.is_default)), first.system),
        SIGNATURES,
    ]
    facts = [*summary.label_facts(first), *editions, *basis_facts(first), _unused(calculations)]
    kind, subject = "Comparison of editions", ", ".join(book.name for book in books)
    return m.Report(summary.title_of(first), blocks, facts, kind, subject, foot_of(books))


def _labelled(items: Iterable[_Item]) -> list[tuple[str, _Item]]:
    """Each edition, or what each has, after its letter."""
    return [(chr(ord("A") + position % 26), item) for position, item in enumerate(items)]


def _attributed(lists: Iterable[Iterable[str]]) -> list[str]:
    """Each remark once, after the labels of the editions whose lists hold it."""
    remarks = gathered((text, label) for label, texts in _labelled(lists) for text in texts)
    return [f"{', '.join(who)}: {text}" for text, who in remarks.items()]


def _unused(calculations: Sequence[Calculation]) -> m.Fact:
    editions = gathered((", ".join(each.unused), each.book.name) for each in calculations)
    lines = [f"{keys} (under {', '.join(names)})" for keys, names in editions.items() if keys]
    return m.Fact(summary.UNUSED, lines)


def _bases(calculations: Sequence[Calculation]) -> list[str]:
    """The meaning of the basis, from the first edition that has it."""
    return list(filter(None, map(summary.basis_text, calculations)))[:1]


def _by_capacity(calculations: Sequence[Calculation]) -> dict[float, Calculation]:
    return {x: c for c in calculations if (x := summary.number_of(c, CAPACITY)) is not None}


def _banner(calculations: Sequence[Calculation]) -> m.Banner:
    found = _by_capacity(calculations)
    headline: m.Text = "No capacity under any edition"
    if found:
        low, high = (summary.result_amount(found[end(found)], CAPACITY) for end in (min, max))
        headline = ["Capacity " if low == high else f"Capacity from {low.number} to ", high]
    details = []
    for label, each in _labelled(calculations):
        outcome = ""
        if each.verdict:
            outcome = f"{each.verdict}, at a utilisation of {summary.utilisation_text(each)}"
        elif not each.has_answer:
            outcome = "no verdict" if each.governing else "no capacity"
        if words := listed(outcome, STATUS_WORDS[each.status]):
            details.append(f"{label}, {each.book.name}: {words}.")
    details += [f"The basis is {basis}" for basis in _bases(calculations)]
    tones = set(map(summary.tone_of, calculations))
    return m.Banner(tones.pop() if len(tones) == 1 else Tone.WARN, headline, details)


def _capacities(calculations: Sequence[Calculation]) -> m.Bars:
    numbers = list(_by_capacity(calculations))
    bars = []
    for label, each in _labelled(calculations):
        name, value = f"{label}  {each.book.name}", summary.number_of(each, CAPACITY)
        if value is None or not each.governing:
            bars.append(m.Bar(name, "no value", None, Tone.BAD, STATUS_WORDS[each.status]))
            continue
        tone, remark = Tone.QUIET, STATUS_WORDS[each.records[CAPACITY].status]
        if value == min(numbers) < max(numbers):
            tone, remark = Tone.PLAIN, listed("least", remark)
        mode: m.Text = [f"{name}, by ", m.Symbol(each.governing)]
        amount = summary.result_amount(each, CAPACITY)
        bars.append(m.Bar(mode, [amount], value / (max(numbers) or 1), tone, remark))
    return m.Bars("Capacity, and the mode that governs it", bars)


def _notices(calculations: Sequence[Calculation]) -> Iterator[m.Notice]:
    def notice(tone: Tone, title: str, lists: Iterable[Iterable[str]]) -> m.Notice:
        return m.Notice(tone, title, list(map(signs, _attributed(lists))))

    yield notice(Tone.BAD, "Limits and gaps", map(summary.problems_of, calculations))
    yield notice(Tone.WARN, "Not checked", (each.not_checked for each in calculations))
    derivations = list(map(Derivation, calculations))
    for grade in DOUBTFUL:
        found = (sorted(doubtful_clauses(derivation, grade)) for derivation in derivations)
        lists = ([f"{'; '.join(clauses)}."] if clauses else [] for clauses in found)
        yield notice(Tone.WARN, f"{grade.capitalize()} rules", lists)
    yield notice(Tone.QUIET, "Notes", (each.notes for each in calculations))


def _to_verify(calculations: Sequence[Calculation], *, brief: bool) -> m.Notice:
    lines = _attributed(verify_lines(each, most=1 if brief else 3) for each in calculations)
    return m.Notice(Tone.WARN, "To verify first", lines)


def _table(found: SideBySide, *, on_page: bool, brief: bool) -> m.Table:
    """A page calls a result by its title, and a console by the name that one types."""
    calculations = found.calculations

    def cells(calculation: Calculation, name: str) -> list[m.Text]:
        record = calculation.records.get(name)
        if record is None or record.value is None:
            return [record.status.replace("_", " ") if record else "-", ""]
        marks: list[m.Inline] = ["*"] if record.status == Status.EXTRAPOLATED else []
        percent = percent_change(calculations[0], calculation, name)
        if percent is not None and calculation is not calculations[0]:
            marks.append(m.Amount(f"{round(percent, 1) + 0.0:+.1f}%"))
        if on_page and name == calculation.governing:
            marks.append("◄")
        return [[m.Amount(value_text(calculation.results[name].value))], m.joined(" ", marks)]

    rows = []
    checks = {CAPACITY, *(name for each in calculations for name in each.modes)}
    for name in found.results:
        if brief and name not in checks and not name.startswith(UTILISATION):
            continue
        holder = next(each for each in calculations if name in each.results)
        stub: list[m.Inline] = [summary.result_title(holder, name) if on_page else name]
        if unit := holder.results[name].unit:
            stub += [" [", m.Amount("", unit), "]"]
        values = (cell for each in calculations for cell in cells(each, name))
        rows.append(m.Row([stub, *values], Tone.STRONG if name == CAPACITY else Tone.PLAIN))
    grades = (cell for c in calculations for cell in ((c.has_answer and c.evidence) or "-", ""))
    rows.append(m.Row(["Evidence" if on_page else "evidence", *grades]))
    head = ["", *(cell for label, _ in _labelled(calculations) for cell in (label, ""))]
    return m.Table(head, rows, right=range(1, len(head), 2), prose=[0], stub=1)
