"""Where a command's answer goes, and the status that it ends with."""

from __future__ import annotations

import os
import sys
from pathlib import Path
from typing import TYPE_CHECKING

import click

from coldspec.api.answer import Answer
from coldspec.errors import ColdspecError

if TYPE_CHECKING:
    from coldspec.api.checks import Result

DONE, FOUND_WANTING, BAD_INPUT, NO_CAPACITY = range(4)


def deliver(answer: Answer, form: str | None, output: Path | None) -> None:
    """Write an answer where and as `options.delivery` says."""
    if output:
        answer.save(output, format=form)
        return
    is_console = sys.stdout.isatty()
    if form == "pdf" and is_console:
        raise ColdspecError("a PDF cannot be shown here. Name a file, as in -o report.pdf.")
    data = answer.render(form or "text", colour=is_console and not os.environ.get("NO_COLOR"))
    # A page says that it is UTF-8, whatever the console's encoding.
    click.echo(data if form in ("markdown", "md", "html", "pdf") else data.decode(), nl=False)


def exit_status(*results: Result) -> int:
    """One that fails decides; else one with an answer."""
    if any(result.verdict == "fails" for result in results):
        return FOUND_WANTING
    return DONE if any(result.has_answer for result in results) else NO_CAPACITY
