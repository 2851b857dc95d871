from pathlib import Path
from typing import Any

import click

from coldspec.api.edition import cached_edition
from coldspec.cli import options
from coldspec.cli.output import deliver, exit_status


@click.command("check")
@click.argument("case")
@options.edition
@options.calculation
@options.brief
@click.option("--only", metavar="RESULT", help="Trace this one result, such as V_shear.")
@options.summary
@click.option(
    "--sensitivity",
    is_flag=True,
    help="Add the per cent change of the capacity for 1% of each input.",
)
@options.delivery()
def command(edition: str, summary: bool, form: str | None, output: Path | None, **how: Any) -> int:
    """Check the member in the file CASE, clause by clause."""
    result = cached_edition(edition).check(**how)
    deliver(result.summary() if summary else result, form, output)
    return exit_status(result)
