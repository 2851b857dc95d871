from pathlib import Path

import click

from coldspec.api.edition import edition_of
from coldspec.cli import options
from coldspec.cli.output import DONE, FOUND_WANTING, deliver
from coldspec.cli.progress import progress_display


@click.command("lint")
@click.argument("edition")
@options.delivery()
def command(edition: str, form: str | None, output: Path | None) -> int:
    """Look for gaps, steps and strengths that fall or turn negative in an EDITION.

    The exit status is 1 if there is such a fault within the limits that no rule file acknowledges.
    """
    with progress_display() as progress:
        found = edition_of(edition).lint(progress=progress)
    deliver(found, form, output)
    return FOUND_WANTING if found.findings else DONE
