import sys
from pathlib import Path
from typing import Any

import click

from coldspec.api.edition import edition as open_edition
from coldspec.cli import options, say, tabular
from coldspec.cli.output import DONE, FOUND_WANTING, deliver, exit_status, rows_output
from coldspec.cli.progress import progress_display
from coldspec.progress import unwatched


@click.command("batch")
@click.argument("path", metavar="TABLE", type=click.Path(path_type=Path))
@options.edition
@options.calculation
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
    results: str | None,
    trace: str | None,
    output: Path | None,
    **how: Any,
) -> int:
    """Check every row of a TABLE, and write it with its results.

    TABLE is CSV, TSV, JSON, Parquet or a workbook (xlsx, xls, ods); - is standard input. The file
    of -o is CSV, TSV, xlsx or Parquet, by its extension. Without -o the rows are printed as CSV.
    """
    spec = open_edition(edition)
    if trace is not None:
        result = spec.check_row(path, trace, **how)
        deliver(result, None, output)
        return exit_status(result)
    with progress_display() as progress:
        summary = spec.batch(
            path,
            results=(results or "").replace(",", " ").split() or None,
            output=output or rows_output(),
            # A bar would run into rows that are printed beside it.
            progress=progress if output or not sys.stdout.isatty() else unwatched,
            **how,
        )
    status = tabular.conclude(summary.errors, FOUND_WANTING if summary.overloaded else DONE)
    if summary.statuses.keys() - {"ok"}:
        counts = ", ".join(f"{count:,} {name}" for name, count in summary.statuses.items())
        say("rows", f"{counts}. The column 'message' says why.")
    return status
