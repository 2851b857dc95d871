"""A planned graph of steps, ready to run on any number of cases of one kind."""

import math
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from coldspec.compute.program import Calculator, Values
from coldspec.compute.terms import Number, Truth, both, compare, extreme, first, negate, some, where
from coldspec.evaluation.coverage import Coverage, is_superseded
from coldspec.evaluation.status import Faults, conditions_of, find_faults, status_of
from coldspec.evaluation.steps import Condition, Step, in_order
from coldspec.language.vocabulary import Word
from coldspec.mechanics.section import Section
from coldspec.rulebook.model import CAPACITY, PAPER, UNITS, UTILISATION, Input, Rulebook
from coldspec.rulebook.standing import Status

if TYPE_CHECKING:
    from coldspec.evaluation.planner import Planner

__all__ = ["CAPACITY", "UTILISATION", "Plan", "Run"]
_PASSED_OVER = (
    "'{}' is given, but no check of this member allows for it. Remove it, or give what it acts with"
)


class Run(NamedTuple):
    values: Values
    faults: dict[Step, Faults]

    def status(self, step: Step, extrapolate: bool) -> Any:
        """The rank of a `Status`, for each case."""
        return status_of(self.faults.get(step, {}), extrapolate)

    def extrapolated(self, step: Step) -> Any:
        """A step's values, past its limits too, and NaN where even so it has none."""
        return np.where(
            self.status(step, True) <= Status.EXTRAPOLATED.rank, self.values[step.value], np.nan
        )


class Plan:
    """The `results` of a rulebook for cases with these `settings` (see `Planner`)."""

    def __init__(
        self,
        book: Rulebook,
        inputs: Mapping[str, Input],
        settings: Mapping[str, Any],
        results: Sequence[str],
    ) -> None:
        from coldspec.evaluation.planner import Planner  # a plan from the cache needs none

        self.book = book
        planner = Planner(book, inputs, settings)
        self.basis = planner.basis
        self.asked = {name: planner.result(name) for name in results}
        self.results = {
            name: step for name, step in self.asked.items() if step.present is not False
        }
        headlines = [self.results[name] for name in (CAPACITY, UTILISATION) if name in self.results]
        # The results that speak for the whole case.
        self.headlines = headlines or list(self.results.values())
        self.steps = in_order([*self.headlines, *self.results.values()])
        capacity = self.results.get(CAPACITY)
        self.modes = capacity.candidates if capacity else []
        self.governing = _first_least(self.modes)
        # A demand counts through the verdict, whether or not that was asked for.
        verdict = [planner.result(UTILISATION)] if capacity and UTILISATION in book.results else []
        coverage = Coverage([*self.headlines, *verdict])
        # Each given key that may not count, with the cases in which it does not.
        self.unused: dict[str, Truth] = {
            name: idle
            for name in inputs
            if name in settings and name not in (UNITS, PAPER) and inputs[name].value_type != Word()
            if (idle := negate(coverage.counts(name))) is not False
        }
        self.unchecked = _unchecked(planner, coverage) if capacity else {}
        if capacity:
            capacity.checks += [
                Condition(Status.NOT_COVERED, idle, _PASSED_OVER.format(name))
                for name, idle in self.unused.items()
                if inputs[name].must_count
                and not is_superseded(name, list(inputs.values()), list(settings))
            ]
        # What a table of results needs, beside the faults.
        self.answers: list[Any] = [self.governing, *self.unused.values()]
        self.answers += [x for step in self.results.values() for x in (step.value, step.present)]

    def __getstate__(self) -> dict[str, Any]:
        """A plan is pickled ready for a trace."""
        return vars(self) | {"_for_record": self._for_record}

    @cached_property
    def checks(self) -> dict[Condition, int]:
        """Each check, with its place in the order in which faults are told."""
        ordered = dict.fromkeys(check for step in self.steps for check in step.checks)
        return {check: position for position, check in enumerate(ordered)}

    @cached_property
    def _for_results(self) -> Calculator:
        return Calculator([*self.answers, *conditions_of(self.steps)])

    @cached_property
    def _for_record(self) -> Calculator:
        silences = [*self.unused.values(), *self.unchecked.values()]
        shown = (value for step in self.steps for value in _shown(step))
        return Calculator([*shown, *silences, self.governing, *conditions_of(self.steps)])

    def run(self, columns: Mapping[str, Any], *, record: bool = False) -> Run:
        """Evaluate columns in the engine's units; with `record`, keep what a trace shows."""
        values = (self._for_record if record else self._for_results).run(columns)
        return Run(values, find_faults(self.steps, values))


def _unchecked(planner: "Planner", coverage: Coverage) -> dict[str, Truth]:
    """The ways to fail, by their titles, each with where it can occur and nothing checks it."""
    found = {}
    for name, mode in planner.book.provisions.items():
        if mode.checked_by is not None:
            unchecked = negate(some(map(coverage.counts, mode.checked_by)))
            if unchecked is not False:
                found[mode.title] = both(unchecked, planner.holds(name))
    return found


def _first_least(modes: Sequence[Step]) -> Number:
    """The position of the least mode; a tie goes to the one that is listed first."""
    if not modes:
        return 0.0
    values = [where(mode.present, mode.value, math.inf) for mode in modes]
    least = extreme("min", values)
    return first(
        both(mode.present, compare("<=", value, least))
        for mode, value in zip(modes[:-1], values, strict=False)
    )


def _shown(step: Step) -> Iterator[Any]:
    yield step.value
    yield from step.bracket
    yield from (holds for _, holds in step.remarks)
    workings = [step.applies]
    for branch in step.branches:
        yield from (branch.reached, branch.taken)
        workings += [branch.when, branch.body]
    for check in step.checks:
        yield check.applies
        workings.append(check.worked)
    for worked in filter(None, workings):
        yield worked.value
        yield from worked.operands.values()
    if isinstance(section := step.value, Section):
        yield from (section.thickness, section.area, section.centroid, section.inertia)
        yield from (cell for row in section.rows for cell in row)
