from pathlib import Path
from typing import Any

import click

from coldspec.api.answer import PICTURES, TABLES, format_named
from coldspec.api.edition import cached_edition
from coldspec.cli import options, say, tabular
from coldspec.cli.output import deliver, exit_status
from coldspec.cli.progress import progress_display


@click.command("impact")
@click.argument("case")
@options.edition
@options.calculation
@options.brief
@options.summary
@tabular.columns
@options.delivery("csv")
def command(edition: str, summary: bool, form: str | None, output: Path | None, **how: Any) -> int:
    """Follow the beam in the file CASE through a pulse of load.

    With -o, a .csv, .tsv, .xlsx or .parquet file takes the history in time, and a .png or .svg file
    a plot of it; the report is still printed. A file of a report's format takes the report.
    """
    with progress_display() as progress:
        result = cached_edition(edition).impact(progress=progress, **how)
    if output and form != "csv" and format_named(output) in (*TABLES, *PICTURES):
        if result.has_answer:
            result.save(output)
        else:
            say("note", f"{output} is not written, since the analysis has no answer.")
        output = None
    if form == "csv" and not result.has_answer:
        click.echo("There is no history, since the analysis has no answer.", err=True)
    else:
        deliver(result.summary() if summary else result, form, output)
    return exit_status(result)
