"""What the commands that go through a table share: options, progress and warnings."""

from __future__ import annotations

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

import click

from coldspec.cli import say
from coldspec.cli.options import Command
from coldspec.errors import Place

if TYPE_CHECKING:
    from coldspec.checks.stream import Stream
    from coldspec.tables.intake import Intake

_STEPS = 1000


def dialect(command: Command) -> Command:
    """`--sheet`, `--encoding` and `--decimal-mark`."""
    for option in (
        click.option(
            "--decimal-mark",
            type=click.Choice((".", ",")),
            help="The table's decimal mark, where its numbers do not show it.",
        ),
        click.option("--encoding", metavar="NAME", help="The table's encoding, such as cp1250."),
        click.option("--sheet", metavar="NAME", help="The sheet of a workbook."),
    ):
        command = option(command)
    return command


@contextmanager
def progress_bar(label: str, *, wanted: bool = True) -> Iterator[Callable[[float], None]]:
    """A function to call with the part that is done. It draws only on a terminal."""
    hidden = not (wanted and sys.stderr.isatty())
    with click.progressbar(length=_STEPS, label=label, file=sys.stderr, hidden=hidden) as bar:
        yield lambda part: bar.update(max(round(part * _STEPS) - bar.pos, 0))
        bar.update(_STEPS - bar.pos)


def tell_reading(intake: Intake) -> None:
    """Say how the table was taken, wherever it might have been meant otherwise."""
    if intake.short_names:
        say("note", f"read {', '.join(intake.short_names)}.")
    for warning in intake.table.warnings.values():
        say("warning", f"{intake.table.name}: {warning}")


def tell_rows(stream: Stream) -> None:
    """Name the values that are questioned, and the first rows that are refused."""
    name, tally = stream.table.name, stream.tally
    for question, (line, count) in tally.questions.items():
        more = f" and {count - 1:,} more" if count > 1 else ""
        say("warning", f"{Place(name, line)}{more}: {question}.")
    for line, message in tally.errors:
        say("error", f"{Place(name, line)}: {message}.")
