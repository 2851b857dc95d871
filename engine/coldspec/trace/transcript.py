"""Writes down the steps of a single case, in reading order."""

import math
from collections.abc import Hashable

from coldspec.compute.terms import Term
from coldspec.evaluation.steps import Branch, PlannedFormula, Step
from coldspec.language.arithmetic import TOLERANCE
from coldspec.language.parser import parse
from coldspec.language.tree import Node, operands
from coldspec.mechanics.section import Section
from coldspec.rulebook.model import Extreme, Input, Interpolation, Provision
from coldspec.rulebook.standing import Status
from coldspec.trace.outcome import Outcome, key_of
from coldspec.trace.record import (
    ElementRow,
    ElementTable,
    FormulaValues,
    Iteration,
    LimitTest,
    StepRecord,
    Test,
)


def transcribe(outcome: Outcome) -> list[StepRecord]:
    return _Transcript(outcome).steps()


class _Transcript:
    def __init__(self, outcome: Outcome) -> None:
        self._outcome = outcome
        self._seen: set[Hashable] = set()  # the keys of steps, and checks

    def steps(self) -> list[StepRecord]:
        outcome = self._outcome
        compared = {
            key_of(outcome.shown_for(candidate))
            for step in outcome.reading_order
            for candidate in step.candidates
            if len(step.candidates) > 1
        }
        records: list[StepRecord] = []
        written = []  # how many records there were, on coming to each step
        for step, (is_aside, solves, start) in outcome.reading_order.items():
            written.append(len(records))
            if isinstance(step.origin, Input) or outcome.is_glue(step) or not self._is_new(step):
                continue
            record = self._record(step, step.origin)._replace(
                is_aside=is_aside,
                key=key_of(step),
                within=tuple(map(key_of, solves)),
                is_compared=key_of(step) in compared,
                preamble=len(records) - written[start],
            )
            if record.value is not None or record.applies or record.limits or record.problems:
                records.append(record)
        return records

    def _is_new(self, step: Step) -> bool:
        key, faults = key_of(step), self._outcome.faults.get(step, ())
        is_new = key not in self._seen
        self._seen.add(key)
        return is_new or any(check in faults and check not in self._seen for check in step.checks)

    def _test(self, worked: PlannedFormula) -> Test:
        return Test(self._outcome.working(worked), self._outcome.plain(worked.value) is True)

    def _record(self, step: Step, provision: Provision) -> StepRecord:
        status = self._outcome.status(step)
        record = StepRecord(
            step.name,
            provision,
            step.flat,
            self._outcome.own_grade(step),
            status,
            None,
            step.unit,
        )
        if step.applies and type(step.present) is Term and status.has_value:
            record = record._replace(applies=self._test(step.applies))
        if not self._outcome.plain(step.present):
            return record
        record = self._with_checks(record, step)
        taken = self._outcome.taken(step)
        if not status.has_value or taken is None:
            return record
        tests = tuple(
            self._test(branch.when)
            for branch in step.branches
            if branch.when
            and self._outcome.plain(branch.reached)
            and (type(branch.when.value) is Term or (branch is taken and not taken.case.title))
        )
        record = record._replace(
            value=self._outcome.value(step, step.unit.size), case=taken.case.title, tests=tests
        )
        return self._with_body(record, step, taken)

    def _with_checks(self, record: StepRecord, step: Step) -> StepRecord:
        limits, problems = [], []
        for check in step.checks:
            is_broken = check in self._outcome.faults.get(step, ())
            if (
                check in self._seen
                or not self._outcome.plain(check.applies)
                or is_broken != self._outcome.plain(check.broken)
            ):
                continue
            self._seen.add(check)
            if check.status == Status.EXTRAPOLATED and check.limit and check.worked:
                working = self._outcome.working(check.worked)
                limits.append(
                    LimitTest(check.clause, working, not is_broken, check.limit.amended_by)
                )
            elif is_broken:
                problems.append(self._outcome.problem(check))
        return record._replace(limits=tuple(limits), problems=tuple(problems))

    def _with_body(self, record: StepRecord, step: Step, taken: Branch) -> StepRecord:
        body = taken.case.body
        if isinstance(step.value, Section):
            return record._replace(elements=self._elements(step.value))
        if isinstance(body, Extreme):
            return self._with_extreme(record, step, body)
        assert taken.body
        record = record._replace(working=self._outcome.working(taken.body))
        if isinstance(body, Interpolation):
            return record._replace(rows=body.rows)
        if step.bracket and record.provision.solve:
            low, high = (self._outcome.plain(end) / step.unit.size for end in step.bracket)
            aim = (
                0.0
                if record.provision.solve.zero
                else self._outcome.plain(step.value) / step.unit.size
            )
            return record._replace(
                iteration=Iteration(low, high, self._outcome.plain(taken.body.value), aim)
            )
        return record

    def _with_extreme(self, record: StepRecord, step: Step, body: Extreme) -> StepRecord:
        present = {c.name: c for c in step.candidates if self._outcome.plain(c.present)}
        text = ", ".join(present)
        expression = parse(
            f"{body.function}({text})" if len(present) > 1 else text, record.provision.place
        )
        nodes: dict[Node, Step] = {node: present[node.name] for node in operands(expression.root)}
        values = {
            node: self._outcome.value(candidate, step.unit.size)
            for node, candidate in nodes.items()
        }
        symbols = {node: self._outcome.symbol(candidate) for node, candidate in nodes.items()}
        sources = {node: key_of(self._outcome.shown_for(c)) for node, c in nodes.items()}
        value = self._outcome.plain(step.value)
        first = next(
            n
            for n, c in nodes.items()
            if math.isclose(self._outcome.plain(c.value), value, rel_tol=TOLERANCE)
        )
        return record._replace(
            working=FormulaValues(expression, values, symbols, sources),
            governed_by=symbols[first] if len(nodes) > 1 else "",
        )

    def _elements(self, section: Section) -> ElementTable:
        rows = tuple(ElementRow(*map(self._outcome.plain, row)) for row in section.rows)
        return ElementTable(
            rows, *map(self._outcome.plain, (section.thickness, section.centroid, section.inertia))
        )
