from pathlib import Path
from typing import Any

import click

from coldspec.api.tables import sweep
from coldspec.cli import options, tabular
from coldspec.cli.output import DONE, NO_CAPACITY, deliver, refuse_one_file_for_both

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
@click.option("--result", default="capacity", metavar="NAME", help="By default the capacity.")
@options.calculation
@options.delivery("csv")
@options.file("--plot", help="Draw it too: PNG, SVG or PDF.")
def command(
    ranges: tuple[str, ...], form: str | None, output: Path | None, plot: Path | None, **how: Any
) -> int:
    """Tabulate or plot a CASE over one or two of its inputs.

    It shows which mode governs, and which limits are broken where. The exit status is 3 only if
    no point has a value.
    """
    if output and output.suffix.lower() in _PICTURES and not (form or plot):
        plot, output = output, None
    refuse_one_file_for_both(plot, output)
    found = sweep(vary=tabular.pairs(ranges), **how)
    if plot:
        found.plot(plot)
    deliver(found, form, output)
    return DONE if found.has_value else NO_CAPACITY
