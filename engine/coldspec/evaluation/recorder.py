"""Reads the record of a single case out of a run."""

import math
from collections.abc import Hashable, Iterator
from functools import cached_property
from typing import Any

import numpy as np

from coldspec.evaluation.mechanics.section import Section
from coldspec.evaluation.plan import Plan, Run
from coldspec.evaluation.record import (
    ElementRow,
    ElementTable,
    InputRecord,
    Iteration,
    LimitTest,
    Problem,
    ResultRecord,
    StepRecord,
    Support,
    Test,
    Working,
)
from coldspec.evaluation.status import EXTRAPOLATED, STATUSES, explain, status_of
from coldspec.evaluation.steps import Branch, Check, Step, Worked
from coldspec.evaluation.terms import Term
from coldspec.language.arithmetic import COMPARISONS, LOGIC, TOLERANCE
from coldspec.language.parser import parse
from coldspec.language.printing import Plain, substitute
from coldspec.language.tree import Name, Node, operands
from coldspec.rulebook.model import MECHANICS, Extreme, Formula, Input, Provision, Table, weakest

# Geometry leaves crumbs, such as 3e-17 in for the depth of the top face.
_CRUMB = 1e-13
_TRUTHS = (*COMPARISONS, *LOGIC)


def _is_truth(value: object) -> bool:
    return isinstance(value, bool) or (type(value) is Term and value.operation in _TRUTHS)


class Recorder:
    def __init__(self, plan: Plan, run: Run, extrapolate: bool) -> None:
        self._plan = plan
        self._values = run.values
        self._faults = run.faults
        self._extrapolate = extrapolate
        self._grades: dict[Step, str | None] = {}
        self._supports: dict[Step, Support] = {}

    def _plain(self, value: Any) -> Any:
        if type(value) is Term:
            value = np.asarray(self._values[value]).item()
        return 0.0 if isinstance(value, float) and abs(value) < _CRUMB else value

    def _used(self, step: Step) -> Iterator[Step]:
        return (used for used, guard in step.uses if self._plain(guard))

    def _code(self, step: Step) -> int:
        return int(np.max(status_of(self._faults.get(step, {}), self._extrapolate)))

    def _taken(self, step: Step) -> Branch | None:
        return next((branch for branch in step.branches if self._plain(branch.taken)), None)

    @cached_property
    def _reading_order(self) -> dict[Step, bool]:
        """The steps that this case used, each with whether it is aside from the headlines."""
        order: dict[Step, bool] = {}
        seen: set[Step] = set()

        def visit(step: Step, aside: bool) -> None:
            if step in seen:
                return
            seen.add(step)
            # A solve stands before the steps that read its converged value.
            for position, (used, guard) in enumerate(step.uses):
                if step.bracket and position >= step.uses_to_bracket:
                    order.setdefault(step, aside)
                if self._plain(guard):
                    visit(used, aside)
            order.setdefault(step, aside)

        for step in self._plan.headlines:
            visit(step, False)
        for step in self._plan.results.values():
            visit(step, True)
        return order

    def results(self) -> dict[str, ResultRecord]:
        found = self._plan.results.items()
        return {name: self._result(step) for name, step in found if self._plain(step.present)}

    def _result(self, step: Step) -> ResultRecord:
        assert isinstance(step.origin, Provision)
        code = self._code(step)
        value = self._value(step, 1.0) if code <= EXTRAPOLATED else None
        problems = dict.fromkeys(map(self._problem, self._faults.get(step, ())))
        return ResultRecord(
            step.origin, value, step.unit, STATUSES[code], self._grade(step), tuple(problems)
        )

    def _value(self, step: Step, unit_size: float) -> Plain:
        value: Plain = self._plain(
            step.value.area if isinstance(step.value, Section) else step.value
        )
        return value if isinstance(value, bool | str) else value / unit_size

    def _problem(self, check: Check) -> Problem:
        numbers = ""
        if check.worked and type(check.worked.value) is Term:
            numbers = substitute(*self._working(check.worked)[:2])
        return Problem(check.status, explain(check, numbers), check.key)

    def governing(self) -> str | None:
        modes = self._plan.modes
        return modes[int(self._plain(self._plan.governing))].name if modes else None

    def _own_grade(self, step: Step) -> str | None:
        if not isinstance(step.origin, Provision):
            return None
        taken = self._taken(step)
        return weakest(step.origin.evidence, taken and taken.case.evidence)

    def _grade(self, step: Step) -> str | None:
        """The weakest grade that a step rests on. A limit that was moved is a proposal too."""
        if step not in self._grades:
            moved = any(check.limit and check.limit.amended_by for check in step.checks)
            own = self._own_grade(step) if self._plain(step.present) else None
            self._grades[step] = weakest(
                own, "proposed" if moved else None, *map(self._grade, self._used(step))
            )
        return self._grades[step]

    def support(self, step: Step) -> Support:
        assert isinstance(step.origin, Provision)
        if step not in self._supports:
            taken, value = self._taken(step), self._value(step, 1.0)
            parts = [s for s in self._used(step) if isinstance(s.origin, Provision)]
            if taken and isinstance(taken.case.body, Extreme):
                parts = [s for s in parts if s in step.candidates and self._value(s, 1.0) == value]
            formula = taken.body.formula.text if taken and taken.body else ""
            supports = [self.support(part) for part in parts if self._plain(part.present)]
            self._supports[step] = Support(step.name, step.origin, formula, value, supports)
        return self._supports[step]

    def inputs(self) -> dict[str, InputRecord]:
        return {
            step.name: InputRecord(step.origin, self._plain(step.value), step.is_default)
            for step in reversed(self._reading_order)
            if isinstance(step.origin, Input) and step not in self._faults
        }

    def remarks(self, heading: str) -> list[str]:
        found = (pair for step in self._reading_order for pair in step.remarks)
        return list(
            dict.fromkeys(
                r.text for r, holds in found if r.heading == heading and self._plain(holds)
            )
        )

    def steps(self) -> list[StepRecord]:
        records: list[StepRecord] = []
        seen: set[Hashable] = set()
        for step, aside in self._reading_order.items():
            if (
                isinstance(step.origin, Provision)
                and not self._is_glue(step)
                and self._is_new(step, seen)
            ):
                record = self._record(step, step.origin, seen)
                if record.value is not None or record.applies or record.limits or record.problems:
                    records.append(record._replace(is_aside=aside))
        return records

    def _is_new(self, step: Step, seen: set[Hashable]) -> bool:
        """A provision met again with the same numbers is shown once."""
        value = step.value
        key = value.sums if isinstance(value, Section) else (step.origin, step.present, value)
        is_new = key not in seen
        seen.add(key)
        return is_new or any(
            check in self._faults.get(step, ()) and check not in seen for check in step.checks
        )

    def _is_glue(self, step: Step) -> bool:
        """Whether a step only passes a value on, and so has nothing to show."""
        provision = step.origin
        if not isinstance(provision, Provision) or step.present is False:
            return True
        if provision.clause != MECHANICS or step in self._plan.results.values():
            return False
        if any(
            check.status == "extrapolated" or check in self._faults.get(step, ())
            for check in step.checks
        ):
            return False
        if not self._plain(step.present) or (step.flat and _is_truth(step.value)):
            return True
        if step.present is not True or any(type(branch.taken) is Term for branch in step.branches):
            return False
        return isinstance(step.value, bool | str) or self._passed_on(step) is not None

    def _passed_on(self, step: Step) -> Step | str | None:
        """The step, or else the supplied name, whose value a step merely repeats."""
        taken = self._taken(step)
        if taken and isinstance(taken.case.body, Extreme) and len(step.candidates) == 1:
            return step.candidates[0]
        if not (taken and taken.body and isinstance(taken.case.body, Formula)) or step.bracket:
            return None
        root = taken.body.formula.expression.root
        return taken.body.sources.get(root) or (root.name if isinstance(root, Name) else None)

    def _symbol(self, step: Step) -> str:
        source = self._passed_on(step) if self._is_glue(step) else None
        if isinstance(source, Step) and isinstance(source.origin, Provision):
            return self._symbol(source)
        return step.origin.symbol or step.origin.name

    def _working(self, worked: Worked) -> Working:
        values = {node: self._plain(value) for node, value in worked.operands.items()}
        provisions = self._plan.book.provisions
        symbols: dict[Node, str] = {}
        for node in operands(worked.formula.expression.root):
            if (
                node.name != "base"
                and node in worked.sources
                and isinstance(worked.sources[node].origin, Provision)
            ):
                symbols[node] = self._symbol(worked.sources[node])
            elif node.name in provisions and provisions[node.name].symbol:
                symbols[node] = provisions[node.name].symbol
        shown: dict[Node, Plain] = {
            node: values[node]
            for node in operands(worked.formula.expression.root)
            if isinstance(values.get(node), float | int | str)
        }
        return Working(worked.formula.expression, shown, symbols)

    def _test(self, worked: Worked) -> Test:
        return Test(self._working(worked), self._plain(worked.value) is True)

    def _record(self, step: Step, provision: Provision, seen: set[Hashable]) -> StepRecord:
        code = self._code(step)
        record = StepRecord(
            step.name, provision, step.flat, self._own_grade(step), STATUSES[code], None, step.unit
        )
        if step.applies and type(step.present) is Term and code <= EXTRAPOLATED:
            record = record._replace(applies=self._test(step.applies))
        if not self._plain(step.present):
            return record
        record = self._with_checks(record, step, seen)
        taken = self._taken(step)
        if code > EXTRAPOLATED or taken is None:
            return record
        tests = tuple(
            self._test(branch.when)
            for branch in step.branches
            if branch.when
            and self._plain(branch.reached)
            and (type(branch.when.value) is Term or (branch is taken and not taken.case.title))
        )
        record = record._replace(
            value=self._value(step, step.unit.size), case=taken.case.title, tests=tests
        )
        return self._with_body(record, step, taken)

    def _with_checks(self, record: StepRecord, step: Step, seen: set[Hashable]) -> StepRecord:
        limits, problems = [], []
        for check in step.checks:
            is_broken = check in self._faults.get(step, ())
            if (
                check in seen
                or not self._plain(check.applies)
                or is_broken != self._plain(check.broken)
            ):
                continue
            seen.add(check)
            if check.status == "extrapolated" and check.limit and check.worked:
                working = self._working(check.worked)
                limits.append(
                    LimitTest(check.clause, working, not is_broken, check.limit.amended_by)
                )
            elif is_broken:
                problems.append(self._problem(check).message)
        return record._replace(limits=tuple(limits), problems=tuple(problems))

    def _with_body(self, record: StepRecord, step: Step, taken: Branch) -> StepRecord:
        body = taken.case.body
        if isinstance(step.value, Section):
            return record._replace(elements=self._elements(step.value))
        if isinstance(body, Extreme):
            return self._with_extreme(record, step, body)
        assert taken.body
        record = record._replace(working=self._working(taken.body))
        if isinstance(body, Table):
            return record._replace(rows=body.rows)
        if step.bracket and record.provision.solve:
            low, high = (self._plain(end) / step.unit.size for end in step.bracket)
            aim = 0.0 if record.provision.solve.zero else self._plain(step.value) / step.unit.size
            return record._replace(
                iteration=Iteration(low, high, self._plain(taken.body.value), aim)
            )
        return record

    def _with_extreme(self, record: StepRecord, step: Step, body: Extreme) -> StepRecord:
        present = {c.name: c for c in step.candidates if self._plain(c.present)}
        text = ", ".join(present)
        expression = parse(
            f"{body.function}({text})" if len(present) > 1 else text, record.provision.place
        )
        nodes: dict[Node, Step] = {node: present[node.name] for node in operands(expression.root)}
        values = {node: self._value(candidate, step.unit.size) for node, candidate in nodes.items()}
        symbols = {node: self._symbol(candidate) for node, candidate in nodes.items()}
        value = self._plain(step.value)
        first = next(
            n
            for n, c in nodes.items()
            if math.isclose(self._plain(c.value), value, rel_tol=TOLERANCE)
        )
        return record._replace(
            working=Working(expression, values, symbols),
            governed_by=symbols[first] if len(nodes) > 1 else "",
        )

    def _elements(self, section: Section) -> ElementTable:
        rows = tuple(ElementRow(*map(self._plain, row)) for row in section.rows)
        return ElementTable(
            rows, *map(self._plain, (section.thickness, section.centroid, section.inertia))
        )
