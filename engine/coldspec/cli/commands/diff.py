from pathlib import Path

import click

from coldspec.api.workbench import diff
from coldspec.cli import options
from coldspec.cli.output import deliver


@click.command("diff")
@click.argument("old", metavar="A")
@click.argument("new", metavar="B")
@options.delivery()
def command(old: str, new: str, form: str | None, output: Path | None) -> None:
    """List the provisions that edition B adds to, removes from or changes in edition A."""
    deliver(diff(old, new), form, output)
