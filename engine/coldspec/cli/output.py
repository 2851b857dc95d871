"""Where a command's answer goes, and the status that it ends with."""

from __future__ import annotations

import codecs
import io
import os
import sys
from pathlib import Path
from typing import TYPE_CHECKING, Any, BinaryIO

import click

from coldspec.api.answer import Answer
from coldspec.api.arguments import printable_lines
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
    if is_console and form not in (None, "text"):  # which has colours of its own, and no user's
        data = printable_lines(data.decode()).encode()
    # A page says that it is UTF-8, whatever the console's encoding.
    click.echo(data if form in ("markdown", "md", "html", "pdf") else data.decode(), nl=False)


def refuse_one_file_for_both(plot: Path | None, output: Path | None) -> None:
    if plot and output and os.path.realpath(plot) == os.path.realpath(output):
        raise click.UsageError("--plot and -o name the same file. Give each its own.")


class _Screen(io.RawIOBase):
    """Shows rows on a terminal, where a cell may not move the cursor."""

    def __init__(self) -> None:
        self._decode = codecs.getincrementaldecoder("utf-8")("replace").decode

    def writable(self) -> bool:
        return True

    def write(self, data: Any) -> int:
        click.echo(printable_lines(self._decode(bytes(data))), nl=False)
        return len(data)


def rows_output() -> BinaryIO:
    """Standard output, for a table. A file or a pipe gets each cell as it is."""
    return io.BufferedWriter(_Screen()) if sys.stdout.isatty() else sys.stdout.buffer


def exit_status(*results: Result) -> int:
    """One that fails decides; else one with an answer."""
    if any(result.verdict == "fails" for result in results):
        return FOUND_WANTING
    return DONE if any(result.has_answer for result in results) else NO_CAPACITY
