"""Writes down the steps of a single case, in reading order."""

from collections.abc import Hashable

from coldspec.compute.terms import Term
from coldspec.evaluation.steps import Branch, PlannedFormula, Step
from coldspec.language.parser import parse
from coldspec.language.tree import Node, operands
from coldspec.mechanics.section import Section
from coldspec.rulebook.model import Extreme, Input, Interpolation, Provision
from coldspec.rulebook.standing import Status
from coldspec.trace.factors import with_factors_named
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
    compared = {
        key_of(outcome.shown_for(candidate))
        for step in outcome.reading_order
        for candidate in step.candidates
        if len(step.candidates) > 1
    }
    records: list[StepRecord] = []
    seen: set[Hashable] = set()  # the keys of steps, and checks
    for step, (is_aside, solves, _) in outcome.reading_order.items():
        if isinstance(step.origin, Input) or outcome.is_glue(step):
            continue
        key, faults = key_of(step), outcome.faults.get(step, ())
        if key in seen and seen.issuperset(check for check in step.checks if check in faults):
            continue
        seen.add(key)
        record = _record(outcome, step, step.origin, seen)._replace(
            is_aside=is_aside,
            key=key,
            within=tuple(map(key_of, solves)),
            is_compared=key in compared,
        )
        if record.value is not None or record.applies or record.limits or record.problems:
            records.append(record)
    return list(with_factors_named(records))


def _test(outcome: Outcome, worked: PlannedFormula) -> Test:
    return Test(outcome.working(worked), outcome.plain(worked.value) is True)


def _record(outcome: Outcome, step: Step, provision: Provision, seen: set[Hashable]) -> StepRecord:
    status, grade = outcome.status(step), outcome.own_grade(step)
    record = StepRecord(step.name, provision, step.flat, grade, status, None, step.unit)
    if step.applies and type(step.present) is Term and status.has_value:
        record = record._replace(applies=_test(outcome, step.applies))
    if not outcome.plain(step.present):
        return record
    record, taken = _with_checks(outcome, record, step, seen), outcome.taken(step)
    if not status.has_value or taken is None:
        return record
    tests = tuple(
        _test(outcome, branch.when)
        for branch in step.branches
        if branch.when
        and outcome.plain(branch.reached)
        and (type(branch.when.value) is Term or (branch is taken and not taken.case.title))
    )
    value = outcome.value(step, step.unit.size)
    case = taken.case
    record = record._replace(value=value, case=case.title, equation=case.equation, tests=tests)
    return _with_body(outcome, record, step, taken)


def _with_checks(
    outcome: Outcome, record: StepRecord, step: Step, seen: set[Hashable]
) -> StepRecord:
    limits, problems = [], []
    for check in step.checks:
        is_broken = check in outcome.faults.get(step, ())
        is_due = outcome.plain(check.applies) and is_broken == outcome.plain(check.broken)
        if check in seen or not is_due:
            continue
        seen.add(check)
        if check.status == Status.EXTRAPOLATED and check.limit and check.worked:
            working = outcome.working(check.worked)
            limits.append(LimitTest(check.clause, working, not is_broken, check.limit.amended_by))
        elif is_broken:
            problems.append(outcome.problem(check))
    return record._replace(limits=tuple(limits), problems=tuple(problems))


def _with_body(outcome: Outcome, record: StepRecord, step: Step, taken: Branch) -> StepRecord:
    body, plain = taken.case.body, outcome.plain
    if isinstance(section := step.value, Section):
        rows = tuple(ElementRow(*map(plain, row)) for row in section.rows)
        sizes = map(plain, (section.thickness, section.centroid, section.inertia))
        return record._replace(elements=ElementTable(rows, *sizes))
    if isinstance(body, Extreme):
        return _with_extreme(outcome, record, step, body)
    assert taken.body
    record = record._replace(working=outcome.working(taken.body))
    if isinstance(body, Interpolation):
        return record._replace(rows=body.rows)
    if step.bracket and (solve := record.provision.solve):
        low, high = (plain(end) / step.unit.size for end in step.bracket)
        aim = 0.0 if solve.zero else plain(step.value) / step.unit.size
        return record._replace(iteration=Iteration(low, high, plain(taken.body.value), aim))
    return record


def _with_extreme(outcome: Outcome, record: StepRecord, step: Step, body: Extreme) -> StepRecord:
    # The version that this one replaces is named NAME.base, and a formula calls it `base`.
    present = {c.name.rpartition(".")[2]: c for c in step.candidates if outcome.plain(c.present)}
    names = ", ".join(present)
    text = f"{body.function}({names})" if len(present) > 1 else names
    expression = parse(text, record.provision.place)
    nodes: dict[Node, Step] = {node: present[node.name] for node in operands(expression.root)}
    values = {node: outcome.value(candidate, step.unit.size) for node, candidate in nodes.items()}
    symbols = {node: outcome.symbol(candidate) for node, candidate in nodes.items()}
    sources = {node: key_of(outcome.shown_for(candidate)) for node, candidate in nodes.items()}
    winner = outcome.winner(step)
    first = next((node for node, each in nodes.items() if each is winner), None)
    return record._replace(
        working=FormulaValues(
            expression, values, symbols, sources, lambda: dict.fromkeys(nodes, step.unit)
        ),
        governed_by=symbols[first] if first and len(nodes) > 1 else "",
    )
