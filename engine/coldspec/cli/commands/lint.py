import gc
from functools import partial
from pathlib import Path

import click

from coldspec.cli import options
from coldspec.cli.output import DONE, FOUND_WANTING, chosen_format, emit, wants_colour
from coldspec.cli.progress import progress
from coldspec.reports.data import json_text
from coldspec.reports.lint import lint_data, lint_text
from coldspec.rulebook.assembly import load
from coldspec.workbench.lint.study import lint


@click.command("lint")
@click.argument("edition")
@options.formats()
@options.output
def command(edition: str, form: str | None, output: Path | None) -> int:
    """Look for gaps, steps and strengths that fall or turn negative in an EDITION.

    The exit status is 1 if there is such a fault within the limits that no rule file acknowledges.
    """
    gc.disable()  # plans are large and live long, so collecting would add a third to the time
    try:
        found = lint(load(edition), partial(progress, label="kinds of member"))
    finally:
        gc.enable()
    if chosen_format(form, output) == "json":
        emit(json_text(lint_data(found)), output)
    else:
        emit(lint_text(found, colour=wants_colour(output)), output)
    return FOUND_WANTING if found.findings else DONE
