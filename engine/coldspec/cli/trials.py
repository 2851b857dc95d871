"""What the commands that read tests share: options, warnings and the exit status."""

from collections.abc import Sequence

import click

from coldspec.cli import options, say, tabular
from coldspec.cli.options import Command
from coldspec.cli.output import BAD_INPUT, DONE, NO_CAPACITY
from coldspec.rulebook.standing import Status
from coldspec.workbench.trials.trial import Trial

_MOST_ERRORS = 5


def choosing(command: Command) -> Command:
    """The options that say which specimens are scored, and how."""
    where = click.option(
        "--where",
        multiple=True,
        metavar="CONDITION",
        help="Keep only such rows, as in 'Fy <= 80' or 'steel = CRLC'. It may be repeated.",
    )
    compare = click.option(
        "--compare", metavar="RESULT", help="The result that was tested. By default, capacity."
    )
    for option in (tabular.dialect, options.extrapolate, options.changes, compare, where):
        command = option(command)
    return command


def conclude(trials: Sequence[Trial]) -> int:
    """Warn of what may have been misread, name the bad rows, and give the exit status."""
    dataset = trials[0].dataset
    if not dataset.title:  # a shipped table has columns of its own, and no slips
        found = (warning for trial in trials for warning in trial.specimens.warnings)
        for warning in dict.fromkeys((*dataset.table.warnings, *found)):
            say("warning", f"{dataset.name}: {warning}")
    errors = {
        f"{dataset.place(int(row))}: {reason}.": None
        for trial in trials
        for row in trial.invalid
        for (status, reason), touched in trial.prediction.reasons.items()
        if status == Status.INVALID and touched[row]
    }
    for error in list(errors)[:_MOST_ERRORS]:
        say("error", error)
    if errors:
        return BAD_INPUT
    return DONE if any(trial.scored.any() for trial in trials) else NO_CAPACITY
