from pathlib import Path

import click

from coldspec.checks.check import check
from coldspec.checks.compare import compare
from coldspec.cli import options
from coldspec.cli.output import (
    DONE,
    FOUND_WANTING,
    NO_CAPACITY,
    chosen_format,
    emit,
    exit_status,
    wants_colour,
)
from coldspec.cli.reporting import write_sheet
from coldspec.evaluation.cache import cached_plans
from coldspec.reports.comparison import comparison_data, comparison_text
from coldspec.reports.data import json_text
from coldspec.reports.publishing import TYPESET


@click.command("compare")
@click.argument("case")
@options.editions
@options.changes
@options.units
@options.extrapolate
@options.formats(*TYPESET)
@options.output
def command(
    case: str,
    editions: tuple[str, ...],
    changes: dict[str, str],
    units: str | None,
    extrapolate: bool,
    form: str | None,
    output: Path | None,
) -> int:
    """Set editions side by side for one CASE, and say why they differ.

    Changes are from the first edition. The exit status is 3 only if none gives a capacity.
    """
    if len(editions) < 2:
        raise click.UsageError("give two or more editions, each with -e.")
    calculations = [
        check(cached_plans(name), case, changes, extrapolate=extrapolate, units=units)
        for name in editions
    ]
    comparison = compare(calculations)
    form = chosen_format(form, output)
    if form in TYPESET:
        from coldspec.reports.sheets.comparison import comparison_sheet

        write_sheet(comparison_sheet(comparison), form, output)
    elif form == "json":
        emit(json_text(comparison_data(comparison)), output)
    else:
        emit(comparison_text(comparison, colour=wants_colour(output)), output)
    statuses = set(map(exit_status, calculations))
    return next(status for status in (FOUND_WANTING, DONE, NO_CAPACITY) if status in statuses)
