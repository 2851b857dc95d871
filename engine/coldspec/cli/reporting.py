"""Writes a report in the format that was asked for. Each format is loaded only when it is used."""

import sys
from collections.abc import Sequence
from pathlib import Path

from coldspec.checks.check import Calculation
from coldspec.cli.output import chosen_format, emit, wants_colour
from coldspec.errors import ColdspecError
from coldspec.files import write_whole
from coldspec.reports.document import document_of
from coldspec.reports.model import Plot, Report
from coldspec.reports.publishing import TYPESET, publish
from coldspec.reports.text import trace_text


def report(
    calculation: Calculation,
    form: str | None,
    output: Path | None,
    *,
    summary: bool = False,
    plots: Sequence[Plot] = (),
) -> None:
    form = chosen_format(form, output)
    if form in TYPESET:
        from coldspec.reports.sheets.check import check_sheet

        write_sheet(check_sheet(calculation, summary=summary, plots=plots), form, output)
    elif form == "json":
        from coldspec.reports.data import calculation_data, json_text

        emit(json_text(calculation_data(calculation)), output)
    else:
        colour = wants_colour(output)
        emit(trace_text(document_of(calculation), summary=summary, colour=colour), output)


def write_sheet(sheet: Report, form: str, output: Path | None) -> None:
    if output:
        write_whole(output, publish(sheet, form))
    elif form == "pdf" and sys.stdout.isatty():
        raise ColdspecError("a PDF cannot be shown here. Name a file, as in -o report.pdf.")
    else:  # as bytes, since the page says that it is UTF-8 whatever the console's encoding
        sys.stdout.buffer.write(publish(sheet, form))
