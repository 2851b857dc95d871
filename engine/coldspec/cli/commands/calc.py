from pathlib import Path

import click

from coldspec.api.edition import edition_of
from coldspec.cli import options
from coldspec.cli.output import deliver, exit_status


@click.command("calc")
@click.argument("provision")
@options.edition
@options.changes
@options.units
@options.extrapolate
@options.delivery()
def command(
    provision: str,
    edition: str,
    changes: dict[str, str],
    units: str | None,
    extrapolate: bool,
    form: str | None,
    output: Path | None,
) -> int:
    """Work one PROVISION from the values given with --set."""
    result = edition_of(edition).calc(provision, changes, extrapolate=extrapolate, units=units)
    deliver(result, form, output)
    return exit_status(result)
