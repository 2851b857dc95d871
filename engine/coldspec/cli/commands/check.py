from pathlib import Path

import click

from coldspec.cli import options
from coldspec.cli.output import exit_status
from coldspec.cli.reporting import report
from coldspec.studies.cache import cached_plans
from coldspec.studies.check import check


@click.command("check")
@click.argument("case")
@options.edition
@options.changes
@options.units
@options.extrapolate
@click.option("--summary", is_flag=True, help="Print the results alone, without the derivation.")
@options.formats("markdown", "html", "pdf")
@options.output
def command(
    case: str,
    edition: str,
    changes: dict[str, str],
    units: str | None,
    extrapolate: bool,
    summary: bool,
    form: str | None,
    output: Path | None,
) -> int:
    """Check the member in the file CASE, clause by clause."""
    calculation = check(cached_plans(edition), case, changes, extrapolate=extrapolate, units=units)
    report(calculation, form, output, summary=summary)
    return exit_status(calculation)
