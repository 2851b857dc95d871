from pathlib import Path

import click
import numpy as np

from coldspec.checks.sweep import sweep
from coldspec.cli import options
from coldspec.cli.output import DONE, NO_CAPACITY, chosen_format, emit, wants_colour
from coldspec.evaluation.plan import CAPACITY
from coldspec.evaluation.plans import Plans
from coldspec.reports.data import json_text
from coldspec.reports.plots import plot_format, save_figure
from coldspec.reports.sweep import sweep_columns, sweep_data, sweep_text
from coldspec.reports.sweep_plot import sweep_figure
from coldspec.rulebook.assembly import load
from coldspec.tables.whole import csv_text

_PICTURES = (".png", ".svg", ".pdf")


@click.command("sweep")
@click.argument("case", type=click.Path(path_type=Path))
@options.editions
@click.option(
    "--vary",
    "ranges",
    required=True,
    multiple=True,
    metavar="NAME=VALUES",
    help="An input and its values: Fy=30ksi:80ksi:11, or loading=midspan,uniform. Once or twice.",
)
@click.option("--result", default=CAPACITY, metavar="NAME", help="By default the capacity.")
@options.changes
@options.units
@options.extrapolate
@options.formats("csv")
@options.output
@click.option(
    "--plot", type=click.Path(path_type=Path), metavar="FILE", help="Draw it too: PNG, SVG or PDF."
)
def command(
    case: Path,
    editions: tuple[str, ...],
    ranges: tuple[str, ...],
    result: str,
    changes: dict[str, str],
    units: str | None,
    extrapolate: bool,
    form: str | None,
    output: Path | None,
    plot: Path | None,
) -> int:
    """Tabulate or plot a CASE over one or two of its inputs.

    It shows which mode governs, and which limits are broken where. The exit status is 3 only if
    no point has a value.
    """
    from coldspec.tables.cells import frame_of, rounded
    from coldspec.tables.writing import SUFFIXES, write_table

    suffix = output.suffix.lower() if output else ""
    if suffix in _PICTURES and not (form or plot):
        plot, output = output, None
    if plot:
        plot_format(plot)
    plans = [Plans(load(name)) for name in dict.fromkeys(editions)]
    found = sweep(plans, case, ranges, changes, result=result, extrapolate=extrapolate, units=units)
    if plot:
        save_figure(sweep_figure(found), plot)
    if output and suffix in SUFFIXES and form in (None, "csv"):
        write_table([rounded(frame_of(sweep_columns(found)))], output)
    elif chosen_format(form, output) == "json":
        emit(json_text(sweep_data(found)), output)
    elif form == "csv":
        emit(csv_text(sweep_columns(found)).removesuffix("\n"), output)
    else:
        emit(sweep_text(found, colour=wants_colour(output)), output)
    return NO_CAPACITY if all(np.isnan(each.values).all() for each in found.surfaces) else DONE
