"""What a page says first: the verdict, the bars, and whatever limits one's trust in them."""

from collections.abc import Iterator, Sequence

from coldspec.checks.check import Calculation
from coldspec.checks.verdict import fails
from coldspec.evaluation.plan import CAPACITY, UTILISATION
from coldspec.reports import model as m
from coldspec.reports.calculation import summary
from coldspec.reports.calculation.checks import behind
from coldspec.reports.calculation.derivation import Derivation, is_troubled
from coldspec.reports.calculation.summary import number_of, result_amount, result_title
from coldspec.reports.model import Tone
from coldspec.reports.verify import checked_rules
from coldspec.reports.wording import STATUS_WORDS, clause_heading, listed, problem_text
from coldspec.rulebook.standing import Grade, Status

DOUBTFUL = {
    Grade.RECALLED: "From memory, with no source seen. Check these in the book: ",
    Grade.PROPOSED: "No edition contains these: ",
}
# The scale of the bars reaches at most this far past the bar that matters; longer ones are cut.
_REACH = 6
_STATED = 3  # results under the headline, where there is no capacity to speak for them all


def basis_facts(calculation: Calculation) -> list[m.Fact]:
    return [m.Fact("Basis", [calculation.basis.capitalize()])] if calculation.basis else []


def signs(message: str) -> str:
    return message.replace(" <= ", " ≤ ").replace(" >= ", " ≥ ")


def result_link(derivation: Derivation, name: str) -> m.Link:
    return m.Link(result_title(derivation.calculation, name), derivation.anchor_of(name))


def banner_of(calculation: Calculation) -> m.Banner:
    def stated(name: str) -> list[m.Inline]:
        return [f"{result_title(calculation, name)}: ", result_amount(calculation, name)]

    results, governing = calculation.results, calculation.governing
    mark = ", extrapolated" if calculation.status == Status.EXTRAPOLATED else ""
    headline: m.Text
    details: list[m.Text] = []
    if calculation.verdict:
        ratio = summary.utilisation_text(calculation)
        headline = f"{calculation.verdict.capitalize()}{mark}: utilisation {ratio}"
        line: list[m.Inline] = []
        if greatest := summary.greatest_utilisation(calculation):
            line.append(f"{result_title(calculation, greatest)} is the greatest. ")
        if governing:
            title = result_title(calculation, governing)
            line += ["The capacity is ", result_amount(calculation, CAPACITY)]
            line.append(f", the {title[0].lower()}{title[1:]}.")
        details.append(line)
    elif not calculation.has_answer:
        lacking = "verdict" if governing else "capacity" if CAPACITY in results else "value"
        headline = f"No {lacking}: {STATUS_WORDS[calculation.status]}"
    elif governing:
        headline = ["Capacity ", result_amount(calculation, CAPACITY), mark]
        title = result_title(calculation, governing)
        why = "" if UTILISATION in results else " No demand is given, so there is no verdict."
        details.append(
            [f"Governed by the {title[0].lower()}{title[1:]}, ", m.Symbol(governing), f".{why}"]
        )
    else:
        first, *others = calculation.headlines
        headline = [*stated(first), mark]
        details += [[*stated(name), "."] for name in others[:_STATED]]
    if basis := summary.basis_text(calculation):
        details.append(f"The basis is {basis}")
    return m.Banner(summary.tone_of(calculation), headline, details)


def bars_of(derivation: Derivation) -> Iterator[m.Bars]:
    calculation = derivation.calculation
    ratios, modes = summary.utilisations(calculation), calculation.modes
    governing = (calculation.governing, summary.greatest_utilisation(calculation))

    def bar(name: str, room: float, tone: Tone) -> m.Bar:
        label: list[m.Inline] = [result_link(derivation, name)]
        value = number_of(calculation, name)
        status = STATUS_WORDS[calculation.records[name].status]
        if name in modes and (strength := behind(derivation, name)):
            label += [" ", *strength]
        if value is None:
            return m.Bar(label, "no value", None, Tone.BAD, status)
        remark = listed("governs", status) if name in governing else status
        if name in ratios and fails(value):
            tone = Tone.BAD
        elif name not in governing:
            tone = Tone.QUIET
        return m.Bar(label, [result_amount(calculation, name)], min(value / room, 1), tone, remark)

    def longest(names: Sequence[str]) -> float:
        return max(number_of(calculation, name) or 0 for name in names)

    if ratios:
        room = min(max(1, longest(ratios)), _REACH) * 1.1
        bars = [bar(name, room, summary.tone_of(calculation)) for name in ratios]
        yield m.Bars("Demand over strength; the line is at 1", bars, 1 / room)
    elif modes:
        tone = Tone.WARN if calculation.status == Status.EXTRAPOLATED else Tone.PLAIN
        title = "Strength in each mode; the least governs" if len(modes) > 1 else "Strength"
        yield m.Bars(title, [bar(name, longest(modes) or 1, tone) for name in modes])


def notices_of(derivation: Derivation) -> Iterator[m.Notice]:
    calculation = derivation.calculation
    if problems := summary.problems_of(calculation):
        title = STATUS_WORDS[calculation.status].capitalize()
        tone = Tone.WARN if calculation.has_answer else Tone.BAD
        yield m.Notice(tone, title, [*map(signs, problems), *_breaches(derivation)])
    if calculation.status != Status.EXTRAPOLATED:
        items = [
            f"{result_title(calculation, name)}. {signs(problem_text(*record.problems))}"
            for name in summary.other_results(calculation)
            if (record := calculation.records[name]).status == Status.EXTRAPOLATED
        ]
        yield m.Notice(Tone.WARN, "Extrapolated", items)
    yield m.Notice(Tone.WARN, "Not checked", calculation.not_checked)
    evidence = summary.evidence_text(calculation)
    for grade, words in DOUBTFUL.items():
        links: list[m.Inline] = []
        for clause, numbers in doubtful_clauses(derivation, grade).items():
            links.append(f"; {clause}" if links else clause)
            links += [" (", *_steps(derivation, numbers), ")"] if derivation.printed else []
        if links:
            yield m.Notice(Tone.WARN, f"{grade.capitalize()} rules", [[words, *links, "."]])
            evidence = "" if grade == calculation.evidence else evidence  # that has said it
    yield summary.assumptions_of(calculation)
    yield m.Notice(Tone.QUIET, "Notes", summary.notes_of(calculation))
    if evidence:
        yield m.Notice(Tone.QUIET, "Evidence", [evidence[0].upper() + evidence[1:]])


def _breaches(derivation: Derivation) -> list[m.Text]:
    numbers = [
        number
        for number, step in enumerate(derivation.shown, 1)
        if not step.is_aside and is_troubled(step) and number in derivation.printed
    ]
    return [["See ", *_steps(derivation, numbers), "."]] if numbers else []


def doubtful_clauses(derivation: Derivation, grade: Grade) -> dict[str, list[int]]:
    """The steps of this grade that the headlines rest on, by clause. A moved limit is proposed."""
    clauses: dict[str, list[int]] = {}
    checked = checked_rules(derivation.calculation)
    for number, step in enumerate(derivation.shown, 1):
        found = []
        if step.evidence == grade and step.provision.name not in checked:
            heading = clause_heading(step.provision.clause) or step.provision.rule_set
            is_foreign = step.provision.amended and heading != step.provision.rule_set
            found.append(f"{heading} of {step.provision.rule_set}" if is_foreign else heading)
        if grade == Grade.PROPOSED:
            found += [f"a limit moved by {t.amended_by}" for t in step.limits if t.amended_by]
        for clause in dict.fromkeys(found) if not step.is_aside else ():
            clauses.setdefault(clause, []).append(number)
    return clauses


def _steps(derivation: Derivation, numbers: Sequence[int]) -> list[m.Inline]:
    links = m.joined(", ", map(derivation.link, numbers))
    return ["steps " if len(numbers) > 1 else "step ", *links]
