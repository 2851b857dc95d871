from pathlib import Path
from typing import Any

import click

from coldspec.api.answer import REPORTS
from coldspec.api.edition import edition as open_edition
from coldspec.api.trials import check_amendment_name
from coldspec.cli import options, say, tabular
from coldspec.cli.output import DONE, deliver
from coldspec.cli.progress import progress_display


@click.command("fit")
@click.argument("amendment", metavar="FILE")
@click.argument("dataset", metavar="DATASET")
@click.argument("constants", metavar="[CONSTANT]...", nargs=-1)
@options.edition
@tabular.choosing
@click.option("--by", metavar="COLUMN", help="Leave out each group of this column, not each steel.")
@click.option("--format", "form", type=click.Choice(REPORTS, case_sensitive=False), default="text")
@options.file("-o", "--output", help="Write the amendment here, with its fitted constants.")
def command(edition: str, form: str, output: Path | None, **how: Any) -> int:
    """Fit the constants of the amendment in FILE, or those named, to the tests in DATASET."""
    if output:
        check_amendment_name(output)
    with progress_display() as progress:
        found = open_edition(edition).fit(progress=progress, **how)
    if output:
        found.save_amendment(output)
    deliver(found, form, None)
    if output:
        say("note", f"wrote {output}.")
    return tabular.conclude(found.errors, DONE)
