from pathlib import Path

import click

from coldspec.cli import options
from coldspec.cli.output import chosen_format, emit, wants_colour
from coldspec.reports.data import json_text
from coldspec.reports.rulebook import provision_data, provision_text, rulebook_data, rulebook_text
from coldspec.rulebook.assembly import load
from coldspec.studies.plans import Plans


@click.command("show")
@click.argument("edition")
@click.argument("provision", required=False)
@options.formats()
@options.output
def command(edition: str, provision: str | None, form: str | None, output: Path | None) -> None:
    """List an EDITION's provisions by clause, or print one PROVISION."""
    book = load(edition)
    as_json, colour = chosen_format(form, output) == "json", wants_colour(output)
    if provision is None:
        text = json_text(rulebook_data(book)) if as_json else rulebook_text(book, colour=colour)
    else:
        Plans(book).check_names([provision])
        found = book.provisions[provision]
        data = {"edition": book.name} | provision_data(book, found)
        text = json_text(data) if as_json else provision_text(book, found, colour=colour)
    emit(text, output)
