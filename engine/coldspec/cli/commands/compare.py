from pathlib import Path
from typing import Any

import click

from coldspec.api.comparison import compare
from coldspec.api.edition import cached_edition
from coldspec.cli import options
from coldspec.cli.output import deliver, exit_status


@click.command("compare")
@click.argument("case")
@options.editions
@options.calculation
@options.brief
@options.delivery()
def command(editions: tuple[str, ...], form: str | None, output: Path | None, **how: Any) -> int:
    """Set editions side by side for one CASE, and say why they differ.

    Changes are from the first edition, and an amendment is set against its own base too. The
    exit status is 3 only if none gives a capacity.
    """
    if len(editions) < 2:
        raise click.UsageError("give two or more editions, each with -e.")
    found = compare(editions=map(cached_edition, editions), **how)
    deliver(found, form, output)
    return exit_status(*found.checks)
