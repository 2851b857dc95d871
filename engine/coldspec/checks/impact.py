"""A beam under a pulse of load.

The rules describe the beam and its section, the mechanics integrate its motion, and the peaks go
back to the rules, which work out the stresses and say whether they are within the limits.
"""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from coldspec.cases.case import Case, CaseSource
from coldspec.checks import impact_names as names
from coldspec.checks.check import Calculation
from coldspec.checks.impact_case import read_impact
from coldspec.checks.pulses import Pulse, shaped_pulse
from coldspec.checks.section_curves import FACES, SectionCurves
from coldspec.errors import ColdspecError
from coldspec.evaluation.plan import Plan
from coldspec.evaluation.plans import Plans, settings_of
from coldspec.language.amounts import amount_of
from coldspec.language.parser import parse
from coldspec.language.units import FORCE, LENGTH, MOMENT, STRESS, TIME, Dimension
from coldspec.mechanics.dynamics import Motion, motion
from coldspec.mechanics.lumped_beam import Array, LumpedBeam
from coldspec.progress import Progress, unwatched
from coldspec.rulebook.model import Body, Formula, NotCovered, Rulebook
from coldspec.rulebook.standing import Status

MOST_STEPS = 1_000_000


class Impact(NamedTuple):
    """`history` has each quantity at every instant, in the engine's units, if there is an answer.

    Deflections are at midspan, and the rest at the station where the moment is greatest.
    """

    calculation: Calculation
    history: Mapping[str, tuple[Array, Dimension]] = {}


def impact(
    plans: Plans,
    source: CaseSource,
    changes: Mapping[str, Any],
    *,
    extrapolate: bool,
    units: str | None,
    columns: Mapping[str, str] | None = None,
    progress: Progress = unwatched,
) -> Impact:
    names.refuse_missing(plans.book)
    case, table = read_impact(plans.book, source, changes, units, columns or {})
    study = _Study(plans.book, case, extrapolate)
    try:
        with np.errstate(all="ignore"):  # `supply` refuses whatever has overflowed
            return _analyse(plans, study, table, progress)
    except np.linalg.LinAlgError:
        raise study.absurd("the motion") from None


def _analyse(plans: Plans, study: "_Study", table: Pulse | None, progress: Progress) -> Impact:
    case = study.case
    asked = list(names.BeamFacts._fields)
    if case.values.get("loading") == "uniform":
        asked.remove(names.POSITION)
    description = study.calculation(asked)
    if description.status == Status.NOT_COVERED:
        study.give_up(description.problems[0].message)
        return Impact(study.results())
    facts, inputs = names.BeamFacts(**study.numbers(description)), _inputs_of(description)
    beam, load, full = _beam(facts, inputs, case), facts.peak_load, facts.full_stiffness
    periods = beam.periods(full)
    study.supply(period=periods[-1], shortest_period=periods[0])
    pulse = _pulse(study, table, load, periods[-1])

    uniform = partial(np.full_like, fill_value=full)
    linear = motion(beam, uniform, pulse.times, pulse.loads, partial(progress, "Linear run"))
    peak_linear = abs(linear.moments).max()
    study.supply(
        peak_moment_linear=peak_linear,
        peak_deflection_linear=abs(linear.deflections).max(),
        static_deflection_linear=beam.static_deflection(load, uniform),
    )

    expected = max(peak_linear, *beam.static_moments(load))
    curves = SectionCurves(plans, case.values, expected)
    stiffness = curves.stiffness(inputs["E"], full)
    effective = motion(
        beam, stiffness, pulse.times, pulse.loads, partial(progress, "Effective run")
    )
    sense = math.copysign(1, table.peak) if table else 1  # the other face may be the softer
    study.supply(
        peak_deflection=abs(effective.deflections).max(),
        static_deflection=sense * beam.static_deflection(sense * load, stiffness),
    )
    for face, curve in curves.faces.items():
        peak = curve.reached((curves.signs[face] * effective.moments).max(initial=0))
        study.supply(**{names.MOMENTS[face]: peak})
        if peak > curve.strength:
            case.notes.append(
                f"The moment exceeds the section's strength with its {face} compressed: "
                f"fully braced, that is {amount_of(curve.strength, MOMENT, case.system)}."
            )

    calculation = study.results()
    if not calculation.has_answer:
        return Impact(calculation)
    history = {"time": (pulse.times, TIME), "load": (pulse.loads, FORCE)}
    history |= _response(effective, curves.stresses)
    history |= _response(linear, partial(_linear_stresses, calculation, curves), "_linear")
    return Impact(calculation, history)


class _Study:
    """A case, and its rules with the values that only this analysis can give, as they are found."""

    def __init__(self, book: Rulebook, case: Case, extrapolate: bool) -> None:
        self.case = case
        self._book = book
        self._extrapolate = extrapolate

    def _restate(self, name: str, body: Body, title: str = "") -> None:
        provision = self._book.provisions[name]
        cases = tuple(case._replace(body=body, title=title) for case in provision.cases)
        provisions = {**self._book.provisions, name: replace(provision, cases=cases)}
        self._book = replace(self._book, provisions=provisions)

    def supply(self, **values: float) -> None:
        for name, value in values.items():
            if not math.isfinite(value):
                raise self.absurd(name)
            number = Formula(parse(f"{value:.8g}", self._book.provisions[name].place), {})
            self._restate(name, number, names.FOUND[name])

    def give_up(self, reason: str) -> None:
        for name in names.FOUND:
            self._restate(name, NotCovered(reason))

    def calculation(self, asked: Sequence[str]) -> Calculation:
        plan = Plan(self._book, self._book.inputs, settings_of(self.case.values), asked)
        calculation = Calculation(plan, self.case, extrapolate=self._extrapolate, units=None)
        calculation.refuse_bad_input()
        return calculation

    def results(self) -> Calculation:
        calculation = self.calculation(names.RESULTS)
        calculation.basis = ""  # stresses and deflections are actual ones
        calculation.headlines = list(names.HEADLINES)
        return calculation

    def numbers(self, calculation: Calculation) -> dict[str, Any]:
        """Its results, in the engine's units."""
        for name, record in calculation.records.items():
            if not isinstance(record.value, float):
                raise self.absurd(name)
        return {name: record.value for name, record in calculation.records.items()}

    def absurd(self, name: str) -> ColdspecError:
        cure = "Check the sizes of the inputs, and their units."
        return ColdspecError(f"{name} does not come out finite. {cure}", self.case.source)


def _inputs_of(calculation: Calculation) -> dict[str, float]:
    """The numbers that it read, whether given or by default, in the engine's units."""
    return {r.input.name: r.value for r in calculation.inputs if isinstance(r.value, float)}


def _beam(facts: names.BeamFacts, inputs: Mapping[str, float], case: Case) -> LumpedBeam:
    segments, span, position = inputs["segments"], inputs["span"], facts.load_position
    problem = ""
    if not segments.is_integer():
        problem = "it counts the segments. Give a whole number."
    elif position is not None and 2 * position == span and segments % 2:
        problem = "a load at midspan needs a mass there. Give an even number."
    elif position is not None and 2 * position < span and segments < 3:
        problem = "each of two loads needs a mass under it. Give 3 or more."
    if problem:
        raise ColdspecError(f"'segments': {problem}", case.places.get("segments"))
    return LumpedBeam.of(span, int(segments), position, facts.beam_mass, inputs["added_mass"])


def _pulse(study: _Study, table: Pulse | None, peak: float, period: float) -> Pulse:
    """The load at every instant of the run."""
    timing = names.Timing(**study.numbers(study.calculation(names.Timing._fields)))
    step, end, duration = timing.time_step, timing.run_time, timing.pulse_duration
    steps = end / step if step else math.inf
    if steps <= MOST_STEPS:
        shape = study.case.values["pulse"]
        pulse = table or shaped_pulse(shape, peak, duration, math.ceil(duration / step))
        if (steps := pulse.step_count(step, end)) <= MOST_STEPS:
            return pulse.sampled(step, end)
    raise ColdspecError(
        f"a run of {end:.3g} s in steps of {step:.3g} s would take {steps:.3g} steps, and the "
        f"most is {MOST_STEPS:,}. Shorten 'duration' or 'free_periods', or use fewer 'segments'. "
        f"A pulse of many periods (here {period:.3g} s) acts as a static load.",
        study.case.places.get("duration") or study.case.source,
    )


def _response(
    run: Motion, stresses: Callable[[str, Array], Array], suffix: str = ""
) -> dict[str, tuple[Array, Dimension]]:
    moments = run.moments[:, abs(run.moments).max(axis=0).argmax()]
    found = {"deflection": (run.deflections, LENGTH), "moment": (moments, MOMENT)}
    found |= {f"{face}_stress": (stresses(face, moments), STRESS) for face in FACES}
    return {name + suffix: series for name, series in found.items()}


def _linear_stresses(found: Calculation, curves: SectionCurves, face: str, moments: Array) -> Array:
    stress = np.float64(found.records[names.LINEAR_STRESSES[face]].value)
    moment = np.float64(found.records[names.LINEAR_MOMENT].value)
    return moments * (-curves.signs[face] * stress / moment)
