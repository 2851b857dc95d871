from pathlib import Path

import click

from coldspec.checks.check import calc
from coldspec.cli import options
from coldspec.cli.output import exit_status
from coldspec.cli.reporting import report
from coldspec.evaluation.plans import Plans
from coldspec.reports.publishing import TYPESET
from coldspec.rulebook.assembly import load


@click.command("calc")
@click.argument("provision")
@options.edition
@options.changes
@options.units
@options.extrapolate
@options.formats(*TYPESET)
@options.output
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
    plans = Plans(load(edition))
    calculation = calc(plans, provision, changes, extrapolate=extrapolate, units=units)
    report(calculation, form, output)
    return exit_status(calculation)
