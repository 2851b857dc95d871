"""Where a command's answer goes, and the status that it ends with."""

import os
import sys
from pathlib import Path

import click

from coldspec.checks.check import Calculation
from coldspec.errors import ColdspecError, Place
from coldspec.files import write_whole
from coldspec.reports.publishing import format_of

DONE, FOUND_WANTING, BAD_INPUT, NO_CAPACITY = range(4)


def chosen_format(form: str | None, output: Path | None) -> str:
    return form or format_of(output)


def wants_colour(output: Path | None) -> bool:
    return output is None and sys.stdout.isatty() and not os.environ.get("NO_COLOR")


def emit(text: str, output: Path | None) -> None:
    if output and format_of(output) in ("html", "pdf"):
        message = "this answer is plain text or JSON. Give the file the extension .txt or .json."
        raise ColdspecError(message, Place(str(output)))
    if output:
        write_whole(output, f"{text}\n".encode())
    else:
        click.echo(text)


def exit_status(calculation: Calculation) -> int:
    if not calculation.has_answer:
        return NO_CAPACITY
    return FOUND_WANTING if calculation.verdict == "fails" else DONE
