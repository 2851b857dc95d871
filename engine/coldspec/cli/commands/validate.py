from pathlib import Path
from typing import Any

import click

from coldspec.api.trials import validate
from coldspec.cli import options, tabular
from coldspec.cli.output import DONE, NO_CAPACITY, deliver, refuse_one_file_for_both
from coldspec.cli.progress import progress_display

_ILLUSTRATED = ("markdown", "html", "pdf", "png", "svg")


@click.command("validate")
@click.argument("dataset", metavar="DATASET")
@options.editions
@tabular.choosing
@click.option("--by", multiple=True, metavar="COLUMN", help="Score each group of this column too.")
@click.option(
    "--calibration",
    "parameters",
    multiple=True,
    metavar="NAME=VALUE",
    help="Change a parameter of the resistance factor, as in beta=3.",
)
@options.file("--plot", help="Draw a .png, .svg or .pdf.")
@click.option(
    "--against",
    multiple=True,
    metavar="QUANTITY",
    help="What to plot the ratio against, a panel each. By default Fy, h/t, R/t and N/t.",
)
@options.delivery("csv")
def command(
    parameters: tuple[str, ...],
    plot: Path | None,
    form: str | None,
    output: Path | None,
    **how: Any,
) -> int:
    """Score editions against the tests in DATASET.

    That is a shipped data set, which 'coldspec editions' lists, or a table of cases with a column
    'tested'.
    """
    refuse_one_file_for_both(plot, output)
    calibration = dict(tabular.pairs(parameters))
    with progress_display() as progress:
        found = validate(calibration=calibration, progress=progress, **how)
    if plot:
        found.plot(plot)
    elif how["against"] and found.format_for(output, form) not in _ILLUSTRATED:
        raise click.UsageError("--against needs --plot FILE, or a format that has pictures.")
    deliver(found, form, output)
    is_scored = any(score.n for score in found.scores)
    return tabular.conclude(found.errors, DONE if is_scored else NO_CAPACITY)
