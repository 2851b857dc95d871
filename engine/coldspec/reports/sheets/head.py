"""What a report says first: the verdict, the bars, and whatever limits one's trust in them."""

from collections.abc import Iterator, Sequence

from coldspec.checks.check import Calculation
from coldspec.evaluation.plan import CAPACITY, UTILISATION
from coldspec.reports.derivation import Derivation, step_anchor
from coldspec.reports.document import Document, ResultLine, utilisation_text
from coldspec.reports.model import (
    Amount,
    Banner,
    Bar,
    Bars,
    Fact,
    Inline,
    Link,
    Notice,
    Symbol,
    Text,
    Tone,
)
from coldspec.reports.wording import STATUS_WORDS, clause_heading, problem_text, quantity

_DOUBTFUL = {
    "recalled": ("Recalled rules", "From memory, with no source seen. Check these in the book: "),
    "proposed": ("Proposed rules", "No edition contains these: "),
}
# The scale of the bars reaches at most this far past the bar that matters; longer ones are cut.
_REACH = 6
_STATED = 3  # results under the headline, where there is no capacity to speak for them all


def facts_of(document: Document, editions: Sequence[Fact] = ()) -> list[Fact]:
    """Who, for what, and by which rules. `editions` stand in place of the document's own."""
    lines: dict[str, list[str]] = {}
    for label, text in document.head:
        lines.setdefault(label, []).append(text)
    edition, amendments = lines.pop("Edition"), lines.pop("Amendment", [])
    basis = document.calculation.basis.capitalize()
    facts = [Fact(label, texts) for label, texts in lines.items()]
    facts += [*(editions or [Fact("Edition", edition)]), Fact("Basis", [basis] * bool(basis))]
    facts.append(Fact("Amendments", [] if editions else amendments))
    return [fact for fact in facts if fact.lines]


def signs(message: str) -> str:
    return message.replace(" <= ", " ≤ ").replace(" >= ", " ≥ ")


def tone_of(calculation: Calculation) -> Tone:
    if not calculation.has_answer or calculation.verdict == "fails":
        return Tone.BAD
    if calculation.status == "extrapolated":
        return Tone.WARN
    return Tone.GOOD if calculation.verdict else Tone.PLAIN


def verdict_of(document: Document) -> Banner:
    calculation, summary = document.calculation, document.summary
    results = calculation.results
    mark = ", extrapolated" * (calculation.status == "extrapolated")
    details: list[Text] = []
    governing = next((mode for mode in summary.modes if mode.governs), None)
    capacity = _amount(calculation, CAPACITY)
    if calculation.verdict:
        ratio = utilisation_text(calculation)
        headline: Text = [f"{calculation.verdict.capitalize()}{mark}: utilisation {ratio}"]
        worst = [f"{line.title} is the greatest. " for line in summary.utilisations if line.governs]
        strength: Text = ["The capacity is ", capacity, "."] if governing else []
        details.append([*worst, *strength])
    elif not calculation.has_answer:
        lacking = "verdict" if governing else "capacity" if CAPACITY in results else "value"
        headline = [f"No {lacking}: {STATUS_WORDS[calculation.status]}"]
    elif governing:
        headline = ["Capacity ", capacity, mark]
        title = governing.title[:1].lower() + governing.title[1:]
        why = "" if UTILISATION in results else " No demand is given, so there is no verdict."
        details.append([f"Governed by the {title}, ", Symbol(governing.name), f".{why}"])
    else:
        first, *others = calculation.headlines
        headline = [*_stated(calculation, first), mark]
        details += [[*_stated(calculation, name), "."] for name in others[:_STATED]]
    if summary.basis:
        details.append([f"The basis is {summary.basis}"])
    return Banner(tone_of(calculation), headline, details)


def _stated(calculation: Calculation, name: str) -> Text:
    return [f"{calculation.records[name].provision.title or name}: ", _amount(calculation, name)]


def _amount(calculation: Calculation, name: str) -> Amount:
    result = calculation.results.get(name)
    return Amount(quantity(result.value), result.unit) if result else Amount("")


def bars_of(document: Document, derivation: Derivation) -> Iterator[Bars]:
    summary, tone = document.summary, tone_of(document.calculation)
    if summary.utilisations:
        room = min(max([1.0, *_numbers(summary.utilisations)]), _REACH) * 1.1
        bars = [_bar(line, room, tone, derivation) for line in summary.utilisations]
        bars = [
            bar._replace(tone=Tone.BAD) if round(sum(_numbers([line])), 9) > 1 else bar
            for bar, line in zip(bars, summary.utilisations, strict=True)
        ]
        yield Bars("Demand over strength; the line is at 1", bars, 1 / room)
    if len(summary.modes) > bool(summary.utilisations):
        room = max(_numbers(summary.modes), default=1)
        tone = Tone.WARN if document.calculation.status == "extrapolated" else Tone.PLAIN
        bars = [_bar(line, room, tone, derivation) for line in summary.modes]
        yield Bars("Strength" + " in each mode; the least governs" * (len(bars) > 1), bars)


def _numbers(lines: Sequence[ResultLine]) -> list[float]:
    return [line.value for line in lines if isinstance(line.value, float)]


def _bar(line: ResultLine, room: float, tone: Tone, derivation: Derivation) -> Bar:
    label = [Link(line.title or line.name, derivation.anchor_of(line.name))]
    if not isinstance(line.value, float):
        return Bar(label, ["no value"], None, Tone.BAD, STATUS_WORDS[line.status])
    remark = ", ".join(filter(None, ("governs" * line.governs, STATUS_WORDS[line.status])))
    amount = [Amount(quantity(line.value), line.unit)]
    return Bar(
        label, amount, min(line.value / room, 1), tone if line.governs else Tone.QUIET, remark
    )


def notices_of(document: Document, derivation: Derivation) -> Iterator[Notice]:
    calculation, summary = document.calculation, document.summary
    if summary.problems:
        title = STATUS_WORDS[calculation.status].capitalize()
        tone = Tone.WARN if calculation.has_answer else Tone.BAD
        yield Notice(
            tone, title, [*([signs(text)] for text in summary.problems), *_breaches(derivation)]
        )
    others = [line for line in summary.others if line.status == "extrapolated"]
    why = {line.name: problem_text(*calculation.records[line.name].problems) for line in others}
    if others and calculation.status != "extrapolated":
        items = [[f"{line.title or line.name}. {signs(why[line.name])}"] for line in others]
        yield Notice(Tone.WARN, "Extrapolated", items)
    if summary.not_checked:
        yield Notice(Tone.WARN, "Not checked", [[text] for text in summary.not_checked])
    doubts = {grade: doubtful_clauses(derivation, grade) for grade in _DOUBTFUL}
    for grade, (title, words) in _DOUBTFUL.items():
        if clauses := doubts[grade]:
            links: list[Inline] = []
            for clause, numbers in clauses.items():
                links += ["; ", clause, *([" (", *_steps(numbers), ")"] * derivation.is_printed)]
            yield Notice(Tone.WARN, title, [[words, *links[1:], "."]])
    if summary.notes:
        yield Notice(Tone.QUIET, "Notes", [[text] for text in summary.notes])
    if summary.evidence and not doubts.get(calculation.evidence or ""):
        yield Notice(Tone.QUIET, "Evidence", [[summary.evidence[0].upper() + summary.evidence[1:]]])


def _breaches(derivation: Derivation) -> list[Text]:
    numbers = [
        number
        for number, step in enumerate(derivation.shown, 1)
        if not step.is_aside and (step.problems or not all(test.holds for test in step.limits))
    ]
    return [["See ", *_steps(numbers), "."]] if numbers and derivation.is_printed else []


def doubtful_clauses(derivation: Derivation, grade: str) -> dict[str, list[int]]:
    """The steps of this grade that the headlines rest on, by clause. A moved limit is proposed."""
    clauses: dict[str, list[int]] = {}
    for number, step in enumerate(derivation.shown, 1):
        found = []
        if step.evidence == grade:
            heading = clause_heading(step.provision.clause) or step.provision.rule_set
            is_foreign = step.provision.amended and heading != step.provision.rule_set
            found.append(f"{heading} of {step.provision.rule_set}" if is_foreign else heading)
        if grade == "proposed":
            found += [f"a limit moved by {t.amended_by}" for t in step.limits if t.amended_by]
        for clause in dict.fromkeys(found) if not step.is_aside else ():
            clauses.setdefault(clause, []).append(number)
    return clauses


def _steps(numbers: Sequence[int]) -> Text:
    links: list[Inline] = [part for n in numbers for part in (", ", Link(str(n), step_anchor(n)))]
    return [f"step{'s' * (len(numbers) > 1)} ", *links[1:]]
