"""Reads the record of a single case out of a run."""

from collections.abc import Hashable, Mapping
from functools import partial

from coldspec.compute.terms import Truth
from coldspec.evaluation.plan import Plan, Run
from coldspec.evaluation.steps import Step
from coldspec.rulebook.model import Extreme, Input, Provision
from coldspec.rulebook.standing import Grade, weakest
from coldspec.trace.outcome import Outcome, key_of
from coldspec.trace.record import InputRecord, ResultRecord, StepRecord
from coldspec.trace.section_state import section_state_of
from coldspec.trace.transcript import transcribe


class Recorder(Outcome):
    def __init__(self, plan: Plan, run: Run, extrapolate: bool, system: str) -> None:
        super().__init__(plan, run, extrapolate, system)
        self._grades: dict[Step, Grade | None] = {}

    def steps(self) -> list[StepRecord]:
        return transcribe(self)

    def results(self) -> dict[str, ResultRecord]:
        found = self.plan.results.items()
        return {name: self._result(step) for name, step in found if self.plain(step.present)}

    def _result(self, step: Step) -> ResultRecord:
        assert isinstance(step.origin, Provision)
        status = self.status(step)
        value = self.value(step, 1.0) if status.has_value else None
        problems = dict.fromkeys(map(self.problem, self.faults.get(step, ())))
        grade, state = self._grade(step), partial(section_state_of, self, step)
        return ResultRecord(
            step.origin, value, step.unit, status, grade, tuple(problems), key_of(step), state
        )

    def governing(self) -> str | None:
        modes = self.plan.modes
        return modes[int(self.plain(self.plan.governing))].name if modes else None

    def _grade(self, step: Step) -> Grade | None:
        """The weakest grade that a step rests on. A limit that was moved is a proposal too."""
        if step not in self._grades:
            moved = any(check.limit and check.limit.amended_by for check in step.checks)
            own = self.own_grade(step) if self.plain(step.present) else None
            self._grades[step] = weakest(
                own, Grade.PROPOSED if moved else None, *map(self._grade, self.used(step))
            )
        return self._grades[step]

    def uses(self, *, deciding: bool) -> dict[Hashable, set[Hashable]]:
        """By key, what each step used; if `deciding`, less all that lose a least or a greatest."""
        found: dict[Hashable, set[Hashable]] = {}
        for step in self.reading_order:
            losers = self._losers(step) if deciding else []
            used = (key_of(each) for each in self.used(step) if each not in losers)
            found.setdefault(key_of(step), set()).update(used)
        return found

    def _losers(self, step: Step) -> list[Step]:
        taken = self.taken(step)
        if not (taken and isinstance(taken.case.body, Extreme) and self.status(step).has_value):
            return []
        winner = self.winner(step)
        return [each for each in step.candidates if each is not winner]

    def inputs(self) -> dict[str, InputRecord]:
        return {
            step.name: InputRecord(step.origin, self.plain(step.value), step.is_default)
            for step in reversed(self.reading_order)
            if isinstance(step.origin, Input) and step not in self.faults
        }

    def holding(self, truths: Mapping[str, Truth]) -> list[str]:
        return [name for name, truth in truths.items() if self.plain(truth)]

    def remarks(self, heading: str) -> list[str]:
        found = (pair for step in self.reading_order for pair in step.remarks)
        texts = (r.text for r, holds in found if r.heading == heading and self.plain(holds))
        return list(dict.fromkeys(texts))
