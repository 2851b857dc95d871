"""Groups the steps of a calculation by the result that they work towards."""

from typing import NamedTuple

from coldspec.checks.check import Calculation
from coldspec.reports.calculation.derivation import Derivation
from coldspec.reports.calculation.steps import StepWriter
from coldspec.reports.calculation.summary import result_amount
from coldspec.reports.model import Chapter, Inline, Symbol
from coldspec.reports.wording import is_numbered
from coldspec.rulebook.model import MECHANICS
from coldspec.trace.record import StepRecord

# So few steps are the tail of the chapter before them, and so many are worth dividing.
_SHORT, _LONG = 6, 24
ASIDE = "Other results, which the capacity does not rest on"


class _Run(NamedTuple):
    numbers: list[int]
    goal: StepRecord | None


def chapters_of(derivation: Derivation) -> list[Chapter]:
    runs = [run for run in _runs(derivation) if run.numbers]
    return [_chapter(derivation, run, index) for index, run in enumerate(runs, 1)]


def _runs(derivation: Derivation) -> list[_Run]:
    calculation = derivation.calculation
    goals = {*calculation.modes, *(calculation.headlines if calculation.modes else ())}
    numbers = {id(step): number for number, step in enumerate(derivation.shown, 1)}
    runs: list[_Run] = []
    waiting: list[int] = []
    may_grow, start = False, 0
    for index, step in enumerate(calculation.steps):
        if step.is_aside:
            break
        waiting += [numbers[id(step)]] if id(step) in numbers else []
        is_goal = step.name in goals and not step.within
        is_strength = step.name in calculation.records and (step.provision.strength or not goals)
        if is_goal and may_grow and len(waiting) < _SHORT:
            runs[-1] = _Run(runs[-1].numbers + waiting, step)
        elif is_goal or _is_pause(step, index - start, is_strength, is_first=not runs):
            runs.append(_Run(waiting, step))
        else:
            continue
        waiting, may_grow, start = [], is_strength and not is_goal, index + 1
    aside = [number for number, step in enumerate(derivation.shown, 1) if step.is_aside]
    return [*runs, _Run(waiting, None), _Run(aside, None)]


def _is_pause(step: StepRecord, length: int, is_strength: bool, *, is_first: bool) -> bool:
    """Whether a chapter of this length may end here, short of a mode, and take the step's title."""
    if step.within or step.flat or step.preamble <= length - _SHORT:
        return False
    if step.elements:
        return is_first
    return length >= _SHORT if is_strength else step.is_compared and length >= _LONG


def _chapter(derivation: Derivation, run: _Run, index: int) -> Chapter:
    steps = [derivation.shown[number - 1] for number in run.numbers]
    is_aside = steps[0].is_aside
    title = ASIDE if is_aside else (run.goal and run.goal.provision.title) or "Results"
    blocks = [StepWriter(derivation, number).step() for number in run.numbers]
    outcome = _outcome(derivation.calculation, run.goal)
    return Chapter(f"part-{index}", title, _clauses(steps), outcome, blocks)


def _clauses(steps: list[StepRecord]) -> str:
    clauses = dict.fromkeys(step.provision.clause for step in steps)
    numbered = sorted(filter(is_numbered, clauses))
    others = [clause for clause in clauses if clause not in (*numbered, MECHANICS)]
    word = "Clauses" if len(numbered) > 1 else "Clause"
    first = [f"{word} {', '.join(numbered)}"] if numbered else []
    return "; ".join(first + others) or "Geometry and statics"


def _outcome(calculation: Calculation, goal: StepRecord | None) -> list[Inline]:
    result = calculation.results.get(goal.name) if goal else None
    if not (goal and result and result.value is not None):
        return []
    return [Symbol(goal.symbol), " = ", result_amount(calculation, goal.name)]
