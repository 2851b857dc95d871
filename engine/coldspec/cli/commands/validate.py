from pathlib import Path

import click

from coldspec.cli import options
from coldspec.cli.output import chosen_format, emit, wants_colour
from coldspec.cli.progress import progress
from coldspec.cli.trials import choosing, conclude
from coldspec.evaluation.plans import Plans
from coldspec.reports.data import json_text
from coldspec.reports.plots import plot_format, save_figure
from coldspec.reports.trial_plot import trial_figure
from coldspec.reports.trials import validation_data, validation_text
from coldspec.rulebook.assembly import load
from coldspec.workbench.trials.dataset import open_dataset
from coldspec.workbench.trials.scores import Calibration
from coldspec.workbench.trials.trial import Trial
from coldspec.workbench.trials.validation import validation


@click.command("validate")
@click.argument("reference", metavar="DATASET")
@options.editions
@choosing
@click.option("--by", multiple=True, metavar="COLUMN", help="Score each group of this column too.")
@click.option(
    "--calibration",
    "parameters",
    multiple=True,
    metavar="NAME=VALUE",
    help="Change a parameter of the resistance factor, as in beta=3.",
)
@click.option(
    "--plot", type=click.Path(path_type=Path), metavar="FILE", help="Draw a .png, .svg or .pdf."
)
@click.option(
    "--against",
    multiple=True,
    metavar="QUANTITY",
    help="What to plot the ratio against, a panel each. By default Fy, h/t, R/t and N/t.",
)
@options.formats()
@options.output
def command(
    reference: str,
    editions: tuple[str, ...],
    where: tuple[str, ...],
    compare: str | None,
    changes: dict[str, str],
    extrapolate: bool,
    by: tuple[str, ...],
    parameters: tuple[str, ...],
    plot: Path | None,
    against: tuple[str, ...],
    form: str | None,
    output: Path | None,
    **dialect: str | None,
) -> int:
    """Score editions against the tests in DATASET.

    That is a shipped data set, which 'coldspec editions' lists, or a table of cases with a column
    'tested'.
    """
    if plot:
        plot_format(plot)
    elif against:
        raise click.UsageError("--against needs --plot FILE.")
    pairs = (pair.partition("=") for pair in parameters)
    calibration = Calibration({name.strip(): value for name, _, value in pairs})
    books = [load(name) for name in editions]
    dataset = open_dataset(reference, books[0].inputs, **dialect)
    trials = [
        Trial(Plans(book), dataset, changes, extrapolate=extrapolate, where=where, compare=compare)
        for book in progress(books, "editions")
    ]
    found = [validation(trial, by, calibration) for trial in trials]
    if plot:
        save_figure(trial_figure(trials, against), plot)
    if chosen_format(form, output) == "json":
        emit(json_text(validation_data(found, calibration)), output)
    else:
        emit(validation_text(found, calibration, where, colour=wants_colour(output)), output)
    return conclude(trials)
