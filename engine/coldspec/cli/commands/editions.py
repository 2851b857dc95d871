from pathlib import Path

import click

from coldspec.api.workbench import editions
from coldspec.cli import options
from coldspec.cli.output import deliver


@click.command("editions")
@options.delivery()
def command(form: str | None, output: Path | None) -> None:
    """List the editions, amendments and data sets that come with coldspec."""
    deliver(editions(), form, output)
