"""Writes a calculation in the format that was asked for."""

from pathlib import Path

from coldspec.cli.output import chosen_format, emit, wants_colour
from coldspec.reports.data import calculation_data, json_text
from coldspec.reports.document import document_of
from coldspec.reports.text import trace_text
from coldspec.studies.check import Calculation


def report(
    calculation: Calculation, form: str | None, output: Path | None, *, summary: bool = False
) -> None:
    if chosen_format(form, output) == "json":
        emit(json_text(calculation_data(calculation)), output)
    else:
        colour = wants_colour(output)
        emit(trace_text(document_of(calculation), summary=summary, colour=colour), output)
