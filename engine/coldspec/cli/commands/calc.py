from pathlib import Path
from typing import Any

import click

from coldspec.api.edition import edition_of
from coldspec.cli import options
from coldspec.cli.output import deliver, exit_status


@click.command("calc")
@click.argument("provision")
@options.edition
@options.calculation
@options.delivery()
def command(edition: str, form: str | None, output: Path | None, **how: Any) -> int:
    """Work one PROVISION from the values given with --set."""
    result = edition_of(edition).calc(given=how.pop("changes"), **how)
    deliver(result, form, output)
    return exit_status(result)
