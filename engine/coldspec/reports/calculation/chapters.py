"""Groups the steps of a calculation by the result that they work towards."""

import math
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from coldspec.grouping import reached
from coldspec.reports.calculation import summary
from coldspec.reports.calculation.derivation import Derivation
from coldspec.reports.model import Block, Chapter, Inline, Symbol
from coldspec.reports.wording import is_numbered
from coldspec.rulebook.model import MECHANICS
from coldspec.trace.record import StepRecord

# So few steps are the tail of the chapter before them, and so many are worth dividing.
_SHORT, _LONG = 6, 24
ASIDE = "Other results, which the capacity does not rest on"

Writer = Callable[[int], Sequence[Block]]


class _Run(NamedTuple):
    numbers: list[int]
    goal: StepRecord | None


def chapters_of(
    derivation: Derivation, steps: Sequence[StepRecord], write: Writer
) -> list[Chapter]:
    """`steps` are in the derivation's order; `write` gives the blocks of one, by its number."""
    return [_chapter(derivation, run, write) for run in _runs(derivation, steps) if run.numbers]


def aside_chapter(derivation: Derivation, numbers: list[int], write: Writer) -> Iterator[Chapter]:
    if numbers:
        yield _chapter(derivation, _Run(numbers, None), write)._replace(title=ASIDE)


def _runs(derivation: Derivation, steps: Sequence[StepRecord]) -> list[_Run]:
    calculation = derivation.calculation
    checks = {*calculation.modes, *summary.utilisations(calculation), *calculation.headlines}
    runs: list[_Run] = []
    waiting: list[int] = []
    for step in steps:
        number = derivation.number_of(step)
        if derivation.shown[number - 1] is step:
            waiting.append(number)
        if step.within or step.flat:
            continue
        is_goal = step.name in calculation.records and (
            step.name in checks or step.provision.strength
        )
        if is_goal and runs and len(waiting) < _SHORT and _follows(derivation, step, runs[-1]):
            runs[-1] = _grown(runs[-1], waiting, step)
        elif waiting and (is_goal or _is_pause(step, waiting)):
            runs.append(
                _Run(waiting, step if number in waiting else derivation.shown[waiting[-1] - 1])
            )
        else:
            continue
        waiting = []
    return [*runs, _Run(waiting, derivation.shown[waiting[-1] - 1] if waiting else None)]


def _is_pause(step: StepRecord, waiting: list[int]) -> bool:
    """Whether a chapter may end here, short of a result, and take the step's title."""
    return waiting[0] == 1 if step.elements else step.is_compared and len(waiting) >= _LONG


def _follows(derivation: Derivation, step: StepRecord, run: _Run) -> bool:
    return bool(run.goal and run.goal.key in reached([step.key], derivation.calculation.uses))


def _grown(run: _Run, tail: list[int], step: StepRecord) -> _Run:
    """A strength gives its name to the chapter that found its value."""
    sizes = [s.value * s.unit.size for s in (run.goal, step) if s and isinstance(s.value, float)]
    is_same = step.provision.strength and len(sizes) == 2 and math.isclose(*sizes)
    return _Run(run.numbers + tail, step if is_same else run.goal)


def _chapter(derivation: Derivation, run: _Run, write: Writer) -> Chapter:
    steps = [derivation.shown[number - 1] for number in run.numbers]
    title = (run.goal and run.goal.provision.title) or "Results"
    blocks = [block for number in run.numbers for block in write(number)]
    outcome = _outcome(derivation, run.goal)
    return Chapter(f"part-{run.numbers[0]}", title, _clauses(steps), outcome, blocks)


def _clauses(steps: list[StepRecord]) -> str:
    clauses = dict.fromkeys(step.provision.clause for step in steps)
    numbered = sorted(filter(is_numbered, clauses))
    others = [clause for clause in clauses if clause not in (*numbered, MECHANICS)]
    word = "Clauses" if len(numbered) > 1 else "Clause"
    first = [f"{word} {', '.join(numbered)}"] if numbered else []
    return "; ".join(first + others) or "Geometry and statics"


def _outcome(derivation: Derivation, goal: StepRecord | None) -> list[Inline]:
    calculation = derivation.calculation
    result = calculation.results.get(goal.name) if goal else None
    if not (goal and result and result.value is not None):
        return []
    return [Symbol(goal.symbol), " = ", summary.result_amount(calculation, goal.name)]
