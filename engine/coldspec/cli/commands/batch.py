from __future__ import annotations

import sys
from pathlib import Path
from typing import TYPE_CHECKING

import click

from coldspec.checks.check import check
from coldspec.cli import options, say, tabular
from coldspec.cli.output import BAD_INPUT, DONE, FOUND_WANTING, exit_status
from coldspec.evaluation.plan import UTILISATION
from coldspec.evaluation.plans import Plans
from coldspec.rulebook.assembly import load
from coldspec.rulebook.standing import Status

if TYPE_CHECKING:
    from coldspec.checks.stream import Stream


@click.command("batch")
@click.argument("path", metavar="TABLE", type=click.Path(path_type=Path))
@options.edition
@options.changes
@options.units
@options.extrapolate
@click.option(
    "--results",
    metavar="NAME,...",
    help="Work only these results, and the utilisation of any demand. By default, all.",
)
@click.option("--trace", metavar="ID", help="Print the trace of the row with this id instead.")
@tabular.dialect
@options.output
def command(
    path: Path,
    edition: str,
    changes: dict[str, str],
    units: str | None,
    extrapolate: bool,
    results: str | None,
    trace: str | None,
    output: Path | None,
    **dialect: str | None,
) -> int:
    """Check every row of a TABLE, and write it with its results.

    TABLE is CSV, TSV, xlsx or Parquet, and so is the file of -o, by its extension. Without -o the
    rows are printed as CSV. A TABLE of - is read from standard input.
    """
    from coldspec.api.checks import Result
    from coldspec.checks.stream import Stream, case_of
    from coldspec.cli.output import deliver
    from coldspec.tables.intake import Intake
    from coldspec.tables.opening import Dialect, open_table
    from coldspec.tables.writing import check_destination, spare_source

    plans = Plans(load(edition))
    spare_source(output, path)
    with open_table(path, plans.book.inputs, Dialect(**dialect)) as table:
        intake = Intake(plans, table, changes)
        if trace is not None:
            try:
                case = case_of(intake, trace)
            finally:
                tabular.tell_reading(intake)
            calculation = check(plans, case, changes, extrapolate=extrapolate, units=units)
            deliver(Result(calculation), None, output)
            return exit_status(Result(calculation))
        check_destination(output)
        stream = Stream(
            intake, extrapolate=extrapolate, units=units, results=_names(results, plans)
        )
        _write(stream, output)
    tabular.tell_rows(stream)
    statuses = stream.tally.statuses
    if statuses.keys() - {Status.OK}:
        counts = ", ".join(f"{count:,} {status}" for status, count in statuses.items())
        say("rows", f"{counts}. The column 'message' says why.")
    if statuses[Status.INVALID]:
        return BAD_INPUT
    return FOUND_WANTING if stream.tally.overloaded else DONE


def _names(results: str | None, plans: Plans) -> list[str] | None:
    """The results to work. The utilisation is always one, since the exit status rests on it."""
    names = (results or "").replace(",", " ").split()
    if names and UTILISATION in plans.book.results:
        names.append(UTILISATION)
    return list(dict.fromkeys(names)) or None


def _write(stream: Stream, output: Path | None) -> None:
    from coldspec.tables.writing import check_destination, write_csv, write_table

    # A bar would run into rows that are printed beside it.
    has_bar = output is not None or not sys.stdout.isatty()
    with tabular.progress_bar("Reading ", wanted=has_bar) as progress:
        stream.survey(progress)
    tabular.tell_reading(stream.intake)
    check_destination(output, stream.rows)
    with tabular.progress_bar("Checking", wanted=has_bar) as progress:
        if output is None:
            write_csv(stream.frames(progress), sys.stdout.buffer)
        else:
            write_table(
                stream.frames(progress), output, stream.intake.measured, stream.table.decimal_mark
            )
