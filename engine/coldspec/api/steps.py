"""The steps of a trace, for a program to read."""

from typing import NamedTuple

from coldspec.checks.check import Calculation
from coldspec.errors import ColdspecError, suggestion
from coldspec.language.printing import Plain
from coldspec.reports.calculation.data import step_data
from coldspec.reports.calculation.derivation import Derivation
from coldspec.reports.calculation.view import View
from coldspec.reports.wording import listed, value_text
from coldspec.trace.record import StepRecord


class TraceStep(NamedTuple):
    """A provision as it was worked, in its clause's own `unit`.

    `number` is the one that the trace prints; a step that only renames another shares its number.
    `element` is the flat that it was worked for, and `case` the title of the case that applied.
    `equation` is the book's own number for the formula, where one is known.
    """

    name: str
    number: int
    title: str
    value: Plain | None
    unit: str
    status: str
    clause: str
    evidence: str | None
    formula: str | None
    substituted: str | None
    element: str
    case: str
    equation: str | None = None


def steps_of(calculation: Calculation, view: View) -> list[TraceStep]:
    derivation = Derivation(calculation, view)
    numbered = set(map(id, derivation.ordered))
    return [_trace_step(derivation, step) for step in calculation.steps if id(step) in numbered]


def find_step(
    calculation: Calculation, view: View, name: str | int, element: str | None
) -> TraceStep:
    derivation = Derivation(calculation, view)
    if not isinstance(name, str):
        if name not in range(1, len(derivation.shown) + 1):
            raise ColdspecError(f"the trace has steps 1 to {len(derivation.shown)}, not {name}.")
        return _trace_step(derivation, derivation.shown[int(name) - 1])
    named = [step for step in derivation.ordered if step.name == name]
    if not named:
        raise ColdspecError(f"the trace has no step '{name}'. {_cure(calculation, name)}")
    found = [step for step in named if element in (None, step.flat)]
    # Before others of its name come a result's own step, then those that the verdict rests on.
    result = calculation.records.get(name)
    found = [step for step in found if result and step.key == result.key] or found
    found = [step for step in found if not step.is_aside] or found
    if len({(step.value, step.status) for step in found}) == 1:
        return _trace_step(derivation, found[0])
    steps = (_trace_step(derivation, step) for step in found or named)
    choices = "; ".join(listed(f"step {s.number}", s.element, value_text(s.value)) for s in steps)
    fault = "is worked more than once" if found else f"is not worked for '{element}'"
    raise ColdspecError(f"'{name}' {fault}. Give its element or its number: {choices}.")


def _cure(calculation: Calculation, name: str) -> str:
    if name in calculation.book.inputs:
        return "It is an input."
    if name in calculation.book.provisions:
        return "This case does not come to that provision; `calc` works one by itself."
    symbols = {step.symbol: step.name for step in calculation.steps}
    if name in symbols:
        return f"Did you mean '{symbols[name]}'?"
    return suggestion(name, (step.name for step in calculation.steps), "`steps` lists them.")


def _trace_step(derivation: Derivation, step: StepRecord) -> TraceStep:
    number, step = derivation.number_of(step), derivation.calculation.own_step(step)
    data = step_data(step)
    return TraceStep(
        step.name,
        number,
        step.provision.title,
        step.value,
        data["unit"],
        step.status.value,
        step.provision.clause,
        step.evidence.value if step.evidence else None,
        data["formula"],
        data["substituted"],
        step.flat,
        step.case,
        data["equation"],
    )
