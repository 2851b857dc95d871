from pathlib import Path
from typing import Any

import click

from coldspec.api.edition import edition as open_edition
from coldspec.cli import options, tabular
from coldspec.cli.output import DONE, FOUND_WANTING, NO_CAPACITY, deliver


@click.command("select")
@click.argument("case", type=click.Path(path_type=Path))
@click.argument("table", metavar="TABLE", type=click.Path(path_type=Path))
@options.edition
@options.calculation
@click.option("--all", "everything", is_flag=True, help="List the other sections too.")
@tabular.dialect
@options.delivery("csv")
def command(edition: str, form: str | None, output: Path | None, **how: Any) -> int:
    """List the sections of a TABLE that carry the demands of a CASE, lightest first.

    Each row is laid over the case. With -o FILE.csv, .tsv, .xlsx or .parquet, the rows are written
    with all their results.
    """
    found = open_edition(edition).select(**how)
    deliver(found, form, output)
    status = DONE if found.sections else FOUND_WANTING if found.too_weak else NO_CAPACITY
    return tabular.conclude(found.errors, status)
