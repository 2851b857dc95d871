"""What a report says of a calculation besides its steps: its head, inputs and summary."""

from pathlib import PurePath
from typing import NamedTuple

from coldspec.checks.check import Calculation
from coldspec.evaluation.plan import CAPACITY, UTILISATION
from coldspec.language.printing import FIGURES, Plain, figures, short
from coldspec.language.units import LENGTH, Unit, usual_unit
from coldspec.mechanics.layout import Centreline
from coldspec.reports.wording import GRADE_MEANINGS, STATUS_WORDS, problem_text, quantity
from coldspec.trace.record import InputRecord


class InputLine(NamedTuple):
    """`value` is in the report's units, and `in_clause_units` in US ones if they differ."""

    name: str
    symbol: str
    title: str
    value: str
    in_clause_units: str
    is_default: bool
    is_number: bool


class ResultLine(NamedTuple):
    name: str
    title: str
    value: Plain | None
    unit: str
    status: str
    evidence: str | None
    message: str
    governs: bool = False


class Summary(NamedTuple):
    """`conclusions` are sentences on the capacity and the verdict; `problems` say what broke."""

    modes: list[ResultLine]
    utilisations: list[ResultLine]
    others: list[ResultLine]
    conclusions: list[str]
    problems: list[str]
    not_checked: list[str]
    notes: list[str]
    basis: str
    evidence: str


class Document(NamedTuple):
    calculation: Calculation
    title: str
    head: list[tuple[str, str]]
    summary: Summary

    @property
    def inputs(self) -> list[InputLine]:
        return [_input_line(record, self.calculation.system) for record in self.calculation.inputs]


def document_of(calculation: Calculation) -> Document:
    book, labels = calculation.book, calculation.case.values
    head = [(key.capitalize(), labels[key]) for key in ("project", "engineer") if key in labels]
    head.append(("Edition", f"{book.title} ({book.lineage[0]})"))
    head += [("Amendment", f"{entry.title} ({entry.id})") for entry in book.amendments]
    source = calculation.case.source
    title = labels.get("title") or (PurePath(source.source).name if source else "Calculation")
    return Document(calculation, title, head, _summary(calculation))


def _input_line(record: InputRecord, system: str) -> InputLine:
    entry, value = record.input, record.value

    def spelt(system: str) -> str:
        if isinstance(value, Centreline):
            return _path_text(value, system)
        if isinstance(entry.value_type, Unit) and isinstance(value, float | int):
            return _typed(value, usual_unit(entry.value_type.dimension, system))
        return quantity(value) if isinstance(value, bool) else str(value)

    shown, own = spelt(system), spelt("us")
    beside = own if own != shown and not isinstance(value, Centreline) else ""
    is_number = isinstance(entry.value_type, Unit)
    return InputLine(
        entry.name, entry.symbol, entry.title, shown, beside, record.is_default, is_number
    )


def _typed(value: float, unit: Unit) -> str:
    return f"{short(value / unit.size)} {unit.text}".strip()


def _path_text(path: Centreline, system: str) -> str:
    length = usual_unit(LENGTH, system)
    parts = [f"heading {short(path.heading)}"]
    for leg in path.legs:
        assert isinstance(leg.size, float)
        size = short(leg.size) if leg.form in ("left", "right") else _typed(leg.size, length)
        parts.append(f"{leg.form} {size}")
        if isinstance(leg.radius, float):
            parts.append(f"radius {_typed(leg.radius, length)}")
    return "; ".join(parts)


def _summary(calculation: Calculation) -> Summary:
    lines = {
        name: ResultLine(
            name,
            calculation.records[name].provision.title,
            result.value,
            result.unit,
            result.status,
            result.evidence,
            result.message,
            name == calculation.governing,
        )
        for name, result in calculation.results.items()
    }
    capacity, worst = lines.pop(CAPACITY, None), lines.pop(UTILISATION, None)
    modes = [lines.pop(name) for name in calculation.modes]
    utilisations = [lines.pop(name) for name in list(lines) if name.startswith(f"{UTILISATION}_")]
    greatest = next((u for u in utilisations if worst and u.value and u.value == worst.value), None)
    utilisations = [line._replace(governs=line is greatest) for line in utilisations]
    conclusions = [_on_capacity(capacity, calculation)] if capacity else []
    conclusions += [_on_verdict(worst, greatest, calculation)] if worst else []
    meaning = calculation.book.bases.get(calculation.basis)
    grade = calculation.evidence if calculation.has_answer else None
    return Summary(
        modes,
        utilisations,
        list(lines.values()),
        conclusions,
        _problems(calculation),
        calculation.not_checked,
        calculation.notes,
        f"{calculation.basis}: {meaning}." if meaning else "",
        f"{grade}: {GRADE_MEANINGS[grade]}." if grade else "",
    )


def _on_capacity(capacity: ResultLine, calculation: Calculation) -> str:
    if capacity.value is None:
        return f"No capacity: {STATUS_WORDS[capacity.status]}."
    mark = " (extrapolated)" if capacity.status == "extrapolated" else ""
    value = quantity(capacity.value, capacity.unit)
    return f"Capacity: {value}{mark}, governed by {calculation.governing}."


def _on_verdict(worst: ResultLine, greatest: ResultLine | None, calculation: Calculation) -> str:
    if calculation.verdict is None or not isinstance(worst.value, float):
        return f"No verdict: {STATUS_WORDS[calculation.status]}."
    mark = " (extrapolated)" if calculation.status == "extrapolated" else ""
    where = f" ({greatest.name})" if greatest else ""
    ratio = utilisation_text(calculation)
    return f"Verdict: {calculation.verdict}{mark}, at a utilisation of {ratio}{where}."


def utilisation_text(calculation: Calculation) -> str:
    """With enough figures that one which fails does not read as 1.000."""
    value, digits = calculation.records[UTILISATION].value, FIGURES
    assert isinstance(value, float)
    while calculation.verdict == "fails" and float(figures(value, digits)) <= 1:
        digits += 1
    return figures(value, digits)


def _problems(calculation: Calculation) -> list[str]:
    problems = calculation.problems
    lines = list(map(problem_text, problems))
    if calculation.status == "outside" and all(p.status == "extrapolated" for p in problems):
        lines.append("--extrapolate gives a number beyond these limits, and marks it.")
    return lines
