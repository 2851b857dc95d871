from pathlib import Path

import click

from coldspec.checks.impact import Impact, impact
from coldspec.cli import options
from coldspec.cli.output import exit_status
from coldspec.cli.reporting import report
from coldspec.evaluation.cache import cached_plans
from coldspec.files import write_whole
from coldspec.reports.history import history_columns, history_figure, history_plots
from coldspec.reports.plots import plain_style, save_figure
from coldspec.reports.publishing import TYPESET
from coldspec.tables.whole import csv_text

_HISTORIES = (".csv", ".png", ".svg")


@click.command("impact")
@click.argument("case")
@options.edition
@options.changes
@options.units
@options.extrapolate
@options.summary
@options.formats(*TYPESET)
@options.output
def command(
    case: str,
    edition: str,
    changes: dict[str, str],
    units: str | None,
    extrapolate: bool,
    summary: bool,
    form: str | None,
    output: Path | None,
) -> int:
    """Follow the beam in the file CASE through a pulse of load.

    With -o, a .csv file takes the history in time, and a .png or .svg file a plot of it; the
    report is still printed. Any other file takes the report.
    """
    found = impact(cached_plans(edition), case, changes, extrapolate=extrapolate, units=units)
    if output and output.suffix.lower() in _HISTORIES:
        _write_history(found, output)
        output = None
    report(found.calculation, form, output, summary=summary, plots=history_plots(found))
    return exit_status(found.calculation)


def _write_history(found: Impact, path: Path) -> None:
    if not found.calculation.has_answer:
        click.echo(f"{path} is not written, since the analysis has no answer.", err=True)
    elif path.suffix.lower() == ".csv":
        write_whole(path, csv_text(history_columns(found)).encode())
    else:
        with plain_style():
            save_figure(history_figure(found), path)
