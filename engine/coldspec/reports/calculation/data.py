"""A calculation as the data of `--format json`."""

from typing import Any

from coldspec.checks.check import Calculation
from coldspec.reports.calculation.chain import chain_of
from coldspec.reports.calculation.summary import LABELS, assumed
from coldspec.reports.data import FORMAT, rule_set_data
from coldspec.reports.foot import rules_digest
from coldspec.reports.verify import verify_data
from coldspec.reports.workings import is_workable
from coldspec.rulebook.model import MECHANICS
from coldspec.trace.record import LimitTest, StepRecord


def calculation_data(calculation: Calculation, only: str = "") -> dict[str, Any]:
    """With `only`, the steps are those beneath that result."""
    steps, values = calculation.own_steps, calculation.case.values
    beneath = chain_of(calculation, only) if only else {step.key for step in steps}
    return {
        "format": FORMAT,
        "edition": calculation.book.name,
        "basis": calculation.basis,
        "status": calculation.status,
        "governing": calculation.governing,
        "verdict": calculation.verdict,
        "evidence": calculation.evidence,
        "rule_sets": [rule_set_data(entry) for entry in calculation.book.rule_sets],
        "rules_digest": rules_digest(calculation.book),
        "labels": {key: values[key] for key in ("title", *LABELS) if key in values},
        "assumptions": assumed(calculation),
        "not_checked": calculation.not_checked,
        "unused": calculation.unused,
        **verify_data(calculation),
        "notes": calculation.notes,
        "results": {name: value._asdict() for name, value in calculation.results.items()},
        "limits": [_limit(limit, step) for step in steps for limit in step.limits],
        "steps": [
            step_data(step) for step in steps if step.value is not None and step.key in beneath
        ],
    }


def _limit(limit: LimitTest, step: StepRecord) -> dict[str, Any]:
    return {
        "clause": limit.clause,
        "condition": limit.working.expression.text,
        "substituted": limit.working.in_numbers(),
        "holds": limit.holds,
        "step": step.name,
    }


def step_data(step: StepRecord) -> dict[str, Any]:
    provision, working = step.provision, step.working
    is_arithmetic = isinstance(step.value, float) and not (step.rows or step.iteration)
    is_arithmetic = is_arithmetic and working is not None and is_workable(working)
    data: dict[str, Any] = {
        "name": step.name,
        "title": provision.title,
        "clause": provision.clause,
        "equation": step.equation or None,
        "rule_set": provision.rule_set or MECHANICS,
        "evidence": step.evidence,
        "formula": working.expression.text if working else None,
        "substituted": working.in_numbers() if working and is_arithmetic else None,
        "value": step.value,
        "unit": "in^2" if step.elements else step.unit.text,
        "status": step.status,
    }
    details = {
        "element": step.flat,
        "case": step.case,
        "inherited_from": provision.inherited_from,
        "rows": [list(row) for row in step.rows],
        "iteration": step.iteration and step.iteration._asdict(),
        "elements": step.elements and [row._asdict() for row in step.elements.rows],
    }
    return data | {key: value for key, value in details.items() if value}
