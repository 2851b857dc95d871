from pathlib import Path

import click

from coldspec.api.comparison import compare
from coldspec.api.edition import cached_edition
from coldspec.cli import options
from coldspec.cli.output import deliver, exit_status


@click.command("compare")
@click.argument("case")
@options.editions
@options.changes
@options.units
@options.extrapolate
@options.delivery()
def command(
    case: str,
    editions: tuple[str, ...],
    changes: dict[str, str],
    units: str | None,
    extrapolate: bool,
    form: str | None,
    output: Path | None,
) -> int:
    """Set editions side by side for one CASE, and say why they differ.

    Changes are from the first edition. The exit status is 3 only if none gives a capacity.
    """
    if len(editions) < 2:
        raise click.UsageError("give two or more editions, each with -e.")
    found = compare(case, map(cached_edition, editions), extrapolate, units=units, changes=changes)
    deliver(found, form, output)
    return exit_status(*found.checks)
