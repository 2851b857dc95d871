from pathlib import Path

import click

from coldspec.api.edition import cached_edition
from coldspec.cli import options
from coldspec.cli.output import deliver, exit_status


@click.command("check")
@click.argument("case")
@options.edition
@options.changes
@options.units
@options.extrapolate
@options.summary
@click.option(
    "--sensitivity",
    is_flag=True,
    help="Add the per cent change of the capacity for 1% of each input.",
)
@options.delivery()
def command(
    case: str,
    edition: str,
    changes: dict[str, str],
    units: str | None,
    extrapolate: bool,
    summary: bool,
    sensitivity: bool,
    form: str | None,
    output: Path | None,
) -> int:
    """Check the member in the file CASE, clause by clause."""
    result = cached_edition(edition).check(
        case, extrapolate, units=units, changes=changes, sensitivity=sensitivity
    )
    deliver(result.summary() if summary else result, form, output)
    return exit_status(result)
