from pathlib import Path

import click

from coldspec.checks.check import Calculation, check
from coldspec.cli import options
from coldspec.cli.output import chosen_format, emit, exit_status, wants_colour
from coldspec.cli.reporting import report, write_sheet
from coldspec.evaluation.cache import cached_plans
from coldspec.evaluation.plans import Plans
from coldspec.reports.document import document_of
from coldspec.reports.publishing import TYPESET
from coldspec.reports.text import trace_text


@click.command("check")
@click.argument("case")
@options.edition
@options.changes
@options.units
@options.extrapolate
@options.summary
@click.option(
    "--sensitivity",
    is_flag=True,
    help="Add the per cent change of the capacity for 1% of each input.",
)
@options.formats(*TYPESET)
@options.output
def command(
    case: str,
    edition: str,
    changes: dict[str, str],
    units: str | None,
    extrapolate: bool,
    summary: bool,
    sensitivity: bool,
    form: str | None,
    output: Path | None,
) -> int:
    """Check the member in the file CASE, clause by clause."""
    plans = cached_plans(edition)
    calculation = check(plans, case, changes, extrapolate=extrapolate, units=units)
    if sensitivity:
        _report_with_sensitivity(plans, calculation, chosen_format(form, output), output, summary)
    else:
        report(calculation, form, output, summary=summary)
    return exit_status(calculation)


def _report_with_sensitivity(
    plans: Plans, calculation: Calculation, form: str, output: Path | None, summary: bool
) -> None:
    from coldspec.checks.sensitivity import sensitivities
    from coldspec.reports.data import calculation_data, json_text
    from coldspec.reports.sensitivity import sensitivity_data, sensitivity_text, with_sensitivity
    from coldspec.reports.sheets.check import check_sheet

    rows, colour = sensitivities(plans, calculation), wants_colour(output)
    if form == "json":
        emit(json_text(calculation_data(calculation) | sensitivity_data(rows)), output)
    elif form == "text":
        trace = trace_text(document_of(calculation), summary=summary, colour=colour)
        emit(f"{trace}\n\n{sensitivity_text(rows, colour=colour)}", output)
    else:
        write_sheet(with_sensitivity(check_sheet(calculation, summary=summary), rows), form, output)
