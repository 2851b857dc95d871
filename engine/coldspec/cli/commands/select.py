from pathlib import Path

import click

from coldspec.cli import options, tabular
from coldspec.cli.output import (
    BAD_INPUT,
    DONE,
    FOUND_WANTING,
    NO_CAPACITY,
    chosen_format,
    emit,
    wants_colour,
)
from coldspec.evaluation.plans import Plans
from coldspec.rulebook.assembly import load
from coldspec.rulebook.standing import Status


@click.command("select")
@click.argument("case", type=click.Path(path_type=Path))
@click.argument("path", metavar="TABLE", type=click.Path(path_type=Path))
@options.edition
@options.changes
@options.units
@options.extrapolate
@click.option("--all", "everything", is_flag=True, help="List the other sections too.")
@tabular.dialect
@options.formats()
@options.output
def command(
    case: Path,
    path: Path,
    edition: str,
    changes: dict[str, str],
    units: str | None,
    extrapolate: bool,
    everything: bool,
    form: str | None,
    output: Path | None,
    **dialect: str | None,
) -> int:
    """List the sections of a TABLE that carry the demands of a CASE, lightest first.

    Each row is laid over the case. With -o FILE.csv, .tsv, .xlsx or .parquet, the rows are written
    with all their results.
    """
    from coldspec.checks.selection import open_selection, select
    from coldspec.reports.data import json_text
    from coldspec.reports.selection import selection_data, selection_text
    from coldspec.tables.opening import Dialect, open_table
    from coldspec.tables.writing import SUFFIXES, spare_source, write_table

    plans = Plans(load(edition))
    spare_source(output, case, path)
    with open_table(path, plans.book.inputs, Dialect(**dialect)) as table:
        stream = open_selection(plans, case, table, changes, extrapolate=extrapolate, units=units)
        stream.survey()
        tabular.tell_reading(stream.intake)
        selection = select(stream, case)
    passing = selection.having("passes")
    if output and form is None and output.suffix.lower() in SUFFIXES:
        rows = [candidate.row for candidate in (selection.candidates if everything else passing)]
        write_table([selection.frame[rows]], output, stream.intake.measured, table.decimal_mark)
    elif chosen_format(form, output) == "json":
        emit(json_text(selection_data(selection)), output)
    else:
        emit(selection_text(selection, everything=everything, colour=wants_colour(output)), output)
    tabular.tell_rows(stream)
    if stream.tally.statuses[Status.INVALID]:
        return BAD_INPUT
    return DONE if passing else FOUND_WANTING if selection.having("fails") else NO_CAPACITY
