"""The one runner of a table of cases: the rows of one kind share a plan."""

from collections.abc import Sequence

from coldspec.cases.case import commonest
from coldspec.cases.table import CaseTable
from coldspec.checks.answers import Answers, PlannedRows
from coldspec.evaluation.blocks import Shortcuts, runs_of
from coldspec.evaluation.plans import Plans
from coldspec.rulebook.standing import Problem, Status


def batch(
    plans: Plans,
    cases: CaseTable,
    results: Sequence[str],
    *,
    extrapolate: bool,
    system: str | None = None,
    shortcuts: Shortcuts | None = None,
) -> Answers:
    """`system` is that of the numbers in the messages; by default, that of most of the values."""
    numbers, system = cases.numbers, system or commonest(cases.systems) or "us"
    answers = Answers(cases.size, numbers, system, extrapolate)
    for fault in cases.faults:
        answers.refuse(fault.rows, Problem(Status.INVALID, fault.message))
    for rows, settings in cases.kinds(plans):
        plan = plans.plan(settings, results)
        answers.kinds.append(PlannedRows(plan, rows))
        for block, run in runs_of(plan, numbers, rows, shortcuts):
            answers.add(plan, block, run)
    for doubt, rows in cases.doubts.items():
        answers.tell(rows, Problem(Status.OK, doubt))
    return answers


def result_names(plans: Plans, results: Sequence[str] | None) -> list[str]:
    """Those that are asked for, by default all of the edition's."""
    names = [results] if isinstance(results, str) else results
    names = list(dict.fromkeys(plans.book.results if names is None else names))
    plans.check_names(names)
    return names
