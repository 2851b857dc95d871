from pathlib import Path

import click

from coldspec.cli import options
from coldspec.cli.output import chosen_format, emit, wants_colour
from coldspec.reports.data import json_text
from coldspec.reports.diff import diff_data, diff_text
from coldspec.rulebook.assembly import load
from coldspec.workbench.diff import diff


@click.command("diff")
@click.argument("old", metavar="A")
@click.argument("new", metavar="B")
@options.formats()
@options.output
def command(old: str, new: str, form: str | None, output: Path | None) -> None:
    """List the provisions that edition B adds to, removes from or changes in edition A."""
    found = diff(load(old), load(new))
    if chosen_format(form, output) == "json":
        emit(json_text(diff_data(found)), output)
    else:
        emit(diff_text(found, colour=wants_colour(output)), output)
