from pathlib import Path

import click

from coldspec.cli import options
from coldspec.cli.output import chosen_format, emit, wants_colour
from coldspec.cli.reporting import report_rulebook
from coldspec.evaluation.plans import Plans
from coldspec.reports.data import json_text
from coldspec.reports.publishing import TYPESET
from coldspec.reports.rulebook import provision_data, provision_text, rulebook_data, rulebook_text
from coldspec.rulebook.assembly import load
from coldspec.rulebook.model import Provision, Rulebook


@click.command("show")
@click.argument("edition")
@click.argument("name", metavar="[PROVISION]", required=False)
@click.option("--expand", is_flag=True, help="Put in the provisions that it calls.")
@options.changes
@options.formats("latex", *TYPESET)
@options.output
def command(
    edition: str,
    name: str | None,
    expand: bool,
    changes: dict[str, str],
    form: str | None,
    output: Path | None,
) -> None:
    """List an EDITION's provisions by clause, or print one PROVISION.

    With --expand it is one closed form, as text, JSON or LaTeX. There --set settles cases, as in
    --set basis=nominal --set shape=hat.
    """
    book = load(edition)
    Plans(book).check_names([name] if name else [])
    provision = book.provisions[name] if name else None
    form = form or ("latex" if output and output.suffix == ".tex" else chosen_format(None, output))
    colour = wants_colour(output)
    if expand or changes or form == "latex":
        if not (expand and provision) or form in TYPESET:
            raise click.UsageError(
                "--expand takes a PROVISION, and writes text, json or latex. "
                "--set and --format latex need --expand."
            )
        emit(_expanded(book, provision, changes, form, colour), output)
    elif form in TYPESET:
        report_rulebook(book, provision, form, output)
    elif form == "json":
        data = provision_data(book, provision) if provision else rulebook_data(book)
        emit(json_text({"edition": book.name} | data), output)
    elif provision:
        emit(provision_text(book, provision, colour=colour), output)
    else:
        emit(rulebook_text(book, colour=colour), output)


def _expanded(
    book: Rulebook, provision: Provision, changes: dict[str, str], form: str, colour: bool
) -> str:
    from coldspec.reports.closed_form import closed_form_data, closed_form_latex, closed_form_text
    from coldspec.workbench.algebra.closed_form import closed_form

    found = closed_form(book, provision, changes)
    if form == "json":
        data = provision_data(book, provision) | closed_form_data(found)
        return json_text({"edition": book.name} | data)
    return closed_form_latex(found) if form == "latex" else closed_form_text(found, colour=colour)
