"""The weakly graded rules that an answer rests on, and how much an error in each would matter."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from coldspec.cases.case import Case
from coldspec.checks.verdict import fails
from coldspec.evaluation.plan import UTILISATION
from coldspec.evaluation.plans import columns_of
from coldspec.evaluation.probe import Probe
from coldspec.evaluation.steps import Step
from coldspec.grouping import gathered
from coldspec.rulebook.fingerprint import fingerprint
from coldspec.rulebook.model import Checked, Provision, Rulebook
from coldspec.rulebook.standing import Grade
from coldspec.trace.graph import equation_of, formula_of
from coldspec.trace.outcome import Outcome
from coldspec.trace.record import ResultRecord

# In per cent: the error for which a rule's effect is given, and those tried either way.
ERROR = 10
_SIZES = (1, 2, 5, ERROR, 15, 20, 25, 30, 35, 40, 45, 50)
_ERRORS = [*(sign * size for size in _SIZES for sign in (-1, 1)), 75, 100]
_DECIMALS = 4  # of an effect, which drops what a solve leaves

_Trials = Mapping[str, NDArray[np.float64]]


class Doubt(NamedTuple):
    """A rule that is not confirmed. `formula` has those of its cases that were used.

    `effect` is the per cent change of the answer if the rule's value is 10% more or less,
    whichever does more, or if a test goes the other way. `can_change` says whether some value from
    half to double turns the verdict or leaves none; with no verdict, whether it moves the answer.
    If a number can turn the verdict, `margin` is the per cent error either way that does not.
    All three are None for a rule that cannot be tried.
    """

    provision: str
    clause: str
    evidence: str
    effect: float | None
    can_change: bool | None
    margin: int | None
    is_test: bool
    title: str
    formula: str
    equation: str


class CheckedRule(NamedTuple):
    """An engineer's record of a rule. It has `lapsed` if the rule has changed since."""

    provision: str
    record: Checked
    lapsed: bool


def answer_of(outcome: Outcome, records: Mapping[str, ResultRecord]) -> str | None:
    """The result on which effects are measured: the utilisation, or else the capacity."""
    names = (step.name for step in outcome.plan.headlines[::-1] if step.name in records)
    return next(
        (n for n in names if isinstance(records[n].value, float) and records[n].value), None
    )


def checks_of(outcome: Outcome) -> list[CheckedRule]:
    """The records of rules that the answer rests on, and all that have lapsed."""
    book, order = outcome.plan.book, outcome.reading_order
    used = {
        s.origin.name for s, at in order.items() if not at.is_aside and outcome.plain(s.present)
    }
    checks = (
        CheckedRule(name, each, not _is_checked(book, name)) for name, each in book.checked.items()
    )
    return [check for check in checks if check.lapsed or check.provision in used]


def _is_checked(book: Rulebook, name: str) -> bool:
    record = book.checked.get(name)
    return record is not None and record.fingerprint == fingerprint(book.provisions[name])


def doubts_of(
    outcome: Outcome,
    records: Mapping[str, ResultRecord],
    case: Case,
    make_probe: Callable[[], Probe] | None,
    extrapolate: bool,
) -> list[Doubt]:
    """Greatest effect first, less the rules that have been checked as they stand."""
    steps = gathered(
        (step.origin.name, step)
        for step, position in outcome.reading_order.items()
        if not position.is_aside
        and outcome.plain(step.present)
        and outcome.own_grade(step) not in (None, Grade.CONFIRMED)
        and not _is_checked(outcome.plan.book, step.origin.name)
    )
    doubts = {name: _doubt(outcome, found) for name, found in steps.items()}
    if doubts and make_probe and (answer := answer_of(outcome, records)):
        probe = make_probe()
        names = [name for name in steps if name in probe.rules and _moves(outcome, steps[name])]
        factors = [1 + error / 100 for error in _ERRORS]
        tables = probe.run(columns_of(case.values), names, factors, extrapolate) if names else {}
        for row, name in enumerate(names):
            trials = {result: table[row] for result, table in tables.items()}
            doubts[name] = _measured(doubts[name], trials, records, answer)
    return sorted(doubts.values(), key=_rank)


def _rank(doubt: Doubt) -> tuple[float, ...]:
    margin = 0 if doubt.margin is None else doubt.margin
    return -(doubt.effect or 0), doubt.can_change is False, margin, -Grade(doubt.evidence).rank


def _moves(outcome: Outcome, steps: Iterable[Step]) -> bool:
    """No factor moves a value of 0, though a mistake in its rule might."""
    return any(value is False or value for value in (outcome.value(s, 1.0) for s in steps))


def _doubt(outcome: Outcome, steps: Sequence[Step]) -> Doubt:
    graded = [(grade, step) for step in steps if (grade := outcome.own_grade(step))]
    grade, step = max(graded, key=lambda pair: pair[0].rank)
    provision, is_test = step.origin, isinstance(outcome.value(step, 1.0), bool)
    assert isinstance(provision, Provision)
    formulas = dict.fromkeys(formula_of(outcome, each) for each in reversed(steps))
    title, formula = provision.title or provision.name, "; ".join(filter(None, formulas))
    return Doubt(
        provision.name,
        provision.clause,
        grade.value,
        None,
        None,
        None,
        is_test,
        title,
        formula,
        equation_of(outcome, step),
    )


def _measured(
    doubt: Doubt, trials: _Trials, records: Mapping[str, ResultRecord], answer: str
) -> Doubt:
    now = records[answer].value
    assert isinstance(now, float)
    changes = np.abs(100 * (trials[answer] / now - 1)).round(_DECIMALS)
    near = changes[[_ERRORS.index(-ERROR), _ERRORS.index(ERROR)]]
    effect = None if np.isnan(near).all() else float(np.nanmax(near))
    if UTILISATION not in trials or UTILISATION not in records:
        return doubt._replace(effect=effect, can_change=bool((changes != 0).any()))
    turned = fails(trials[UTILISATION]) != fails(records[UTILISATION].value)
    turned |= np.isnan(list(trials.values())).any(axis=0)
    if doubt.is_test or not turned.any():
        return doubt._replace(effect=effect, can_change=bool(turned.any()))
    least = abs(_ERRORS[int(turned.argmax())])
    margin = max((size for size in _SIZES if size < least), default=0)
    return doubt._replace(effect=effect, can_change=True, margin=margin)
