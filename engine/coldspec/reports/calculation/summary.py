"""What a page and a console both say of a calculation, besides its steps."""

from pathlib import PurePath

from coldspec.cases.case import foreign_note
from coldspec.checks.check import Calculation, unused_note
from coldspec.checks.verdict import Verdict
from coldspec.evaluation.plan import CAPACITY, UTILISATION
from coldspec.grouping import reached
from coldspec.language.amounts import Amount, amount_of
from coldspec.language.printing import short
from coldspec.language.units import LENGTH, Unit
from coldspec.mechanics.layout import Centreline
from coldspec.reports.model import (
    Block,
    Fact,
    Indented,
    Inline,
    Notice,
    Paragraph,
    Row,
    Symbol,
    Table,
    Text,
    Tone,
    joined,
)
from coldspec.reports.wording import (
    GRADE_MEANINGS,
    STATUS_WORDS,
    problem_text,
    ratio_text,
    value_text,
)
from coldspec.rulebook.model import ASSUMPTIONS, PAPER
from coldspec.rulebook.standing import Status
from coldspec.trace.record import InputRecord

UNUSED = "Given, but not used"
LABELS = ("project", "engineer", "checker", "date")
_ABREAST = 3
_CRIPPLING = "Pw_"  # how rules/members names the strength of a web in each case of loading


def title_of(calculation: Calculation) -> str:
    case = calculation.case
    return case.values.get("title") or (
        PurePath(case.source.source).name if case.source else "Calculation"
    )


def label_facts(calculation: Calculation) -> list[Fact]:
    """For what, and by whom."""
    values = calculation.case.values
    return [Fact(key.capitalize(), [values[key]]) for key in LABELS if key in values]


def assumptions_of(calculation: Calculation) -> Notice:
    return Notice(Tone.PLAIN, "Assumptions", assumed(calculation))


def assumed(calculation: Calculation) -> list[str]:
    lines = calculation.case.values.get(ASSUMPTIONS, "").splitlines()
    return [line.strip() for line in lines if line.strip()]


def paper_of(calculation: Calculation) -> str:
    usual = "letter" if calculation.system == "us" else "a4"
    return str(calculation.case.values.get(PAPER, usual))


def notes_of(calculation: Calculation) -> list[str]:
    """But for those on keys that were not used, which the head lists."""
    said = {unused_note(calculation.idle), *map(foreign_note, calculation.case.foreign)}
    return [note for note in calculation.notes if note not in said]


def facts_of(calculation: Calculation) -> list[Fact]:
    book = calculation.book
    unused = [", ".join(calculation.idle)] if calculation.idle else []
    unused += (
        f"'{key}' belongs to another edition or amendment" for key in calculation.case.foreign
    )
    return [
        *label_facts(calculation),
        Fact("Edition", [f"{book.title} ({book.lineage[0]})"]),
        Fact("Amendment", [f"{entry.title} ({entry.id})" for entry in book.amendments]),
        Fact(UNUSED, ["; ".join(unused)] if unused else []),
    ]


def input_values(record: InputRecord, system: str) -> list[Amount | str]:
    """An input in the report's units, then in the clauses' if those are others."""
    value_type, value = record.input.value_type, record.value
    if isinstance(value, Centreline):
        return [_path_text(value, system)]
    if isinstance(value_type, Unit) and isinstance(value, float | int):
        amounts = (amount_of(value, value_type.dimension, each, short) for each in (system, "us"))
        return list(dict.fromkeys(amounts))
    return [value_text(value) if isinstance(value, bool) else str(value)]


def brief_inputs(calculation: Calculation) -> list[Block]:
    """The inputs that were given, several abreast, then the defaults in a sentence."""
    given: list[Text] = []
    defaults: list[Inline] = []
    for record in calculation.inputs:
        names = [Symbol(name) for name in (record.input.name, record.input.symbol) if name]
        text = joined(" = ", [*names, *input_values(record, calculation.system)])
        if record.is_default:
            defaults += ["; ", *text]
        else:
            given.append(text)
    height = -(-len(given) // _ABREAST)
    given += [""] * (height * _ABREAST - len(given))
    table = Table((), [Row(given[row::height]) for row in range(height)], prose=range(_ABREAST))
    return [
        table,
        *([Indented([Paragraph(defaults[1:], label="By default:")])] if defaults else []),
    ]


def _path_text(path: Centreline, system: str) -> str:
    parts = [f"heading {short(path.heading)}"]
    for leg in path.legs:
        assert isinstance(leg.size, float)
        is_turn = leg.form in ("left", "right")
        size = short(leg.size) if is_turn else amount_of(leg.size, LENGTH, system, short)
        parts.append(f"{leg.form} {size}")
        if isinstance(leg.radius, float):
            parts.append(f"radius {amount_of(leg.radius, LENGTH, system, short)}")
    return "; ".join(parts)


def result_title(calculation: Calculation, name: str) -> str:
    return calculation.records[name].provision.title or name


def result_amount(calculation: Calculation, name: str) -> Amount:
    result = calculation.results[name]
    return Amount(value_text(result.value), result.unit)


def number_of(calculation: Calculation, name: str) -> float | None:
    """A result in the report's units, if it is a number."""
    result = calculation.results.get(name)
    return result.value if result and isinstance(result.value, float) else None


def utilisations(calculation: Calculation) -> list[str]:
    return [name for name in calculation.records if name.startswith(f"{UTILISATION}_")]


def greatest_utilisation(calculation: Calculation) -> str | None:
    worst = number_of(calculation, UTILISATION)
    names = utilisations(calculation)
    return next((name for name in names if worst and number_of(calculation, name) == worst), None)


def other_results(calculation: Calculation) -> list[str]:
    """Those that the case asks for, and that are neither a mode nor a ratio."""
    main = {CAPACITY, UTILISATION, *calculation.modes, *utilisations(calculation)}
    hidden = main | _unasked(calculation)
    return [name for name in calculation.records if name not in hidden]


def _unasked(calculation: Calculation) -> set[str]:
    """Results that only another edition has, and the cases of crippling that are not loaded."""
    records, uses = calculation.records, calculation.uses
    counted = reached((records[name].key for name in calculation.headlines), uses)
    aside = {name for name, record in records.items() if record.key not in counted}
    gaps = {step.key for step in calculation.steps if step.provision.is_placeholder}
    unasked = {
        name
        for name in aside
        if records[name].status == Status.NOT_COVERED and gaps & reached([records[name].key], uses)
    }
    cases = {name for name in records if name.startswith(_CRIPPLING)}
    if calculation.modes and cases - aside:
        unasked |= cases & aside
    return unasked


def utilisation_text(calculation: Calculation) -> str:
    return ratio_text(number_of(calculation, UTILISATION) or 0)


def tone_of(calculation: Calculation) -> Tone:
    if not calculation.has_answer or calculation.verdict == Verdict.FAILS:
        return Tone.BAD
    if calculation.status == Status.EXTRAPOLATED:
        return Tone.WARN
    return Tone.GOOD if calculation.verdict else Tone.PLAIN


def conclusions(calculation: Calculation) -> list[Paragraph]:
    """A sentence on the capacity and one on the verdict, for each that was asked for."""

    def mark(status: Status) -> str:
        return " (extrapolated)" if status == Status.EXTRAPOLATED else ""

    lines = []
    if capacity := calculation.records.get(CAPACITY):
        if capacity.value is None:
            lines.append(f"No capacity: {STATUS_WORDS[capacity.status]}.")
        else:
            amount = f"{result_amount(calculation, CAPACITY)}{mark(capacity.status)}"
            lines.append(f"Capacity: {amount}, governed by {calculation.governing}.")
    if calculation.verdict:
        ratio, greatest = utilisation_text(calculation), greatest_utilisation(calculation)
        verdict = calculation.verdict + mark(calculation.status)
        where = f" ({greatest})" if greatest else ""
        lines.append(f"Verdict: {verdict}, at a utilisation of {ratio}{where}.")
    elif UTILISATION in calculation.records:
        lines.append(f"No verdict: {STATUS_WORDS[calculation.status]}.")
    return [Paragraph(line, tone_of(calculation) or Tone.GOOD) for line in lines]


def problems_of(calculation: Calculation) -> list[str]:
    problems = calculation.problems
    lines = list(map(problem_text, problems))
    is_only_limits = all(problem.status == Status.EXTRAPOLATED for problem in problems)
    if calculation.status == Status.OUTSIDE and is_only_limits:
        lines.append("--extrapolate gives a number beyond these limits, and marks it.")
    return lines


def basis_text(calculation: Calculation) -> str:
    meaning = calculation.book.bases.get(calculation.basis)
    return f"{calculation.basis}: {meaning}." if meaning else ""


def evidence_text(calculation: Calculation) -> str:
    grade = calculation.evidence if calculation.has_answer else None
    return f"{grade}: {GRADE_MEANINGS[grade]}." if grade else ""
