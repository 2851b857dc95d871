"""What the commands that go through a table share: options, warnings and bad rows."""

import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

import click

from coldspec.cli import options, say
from coldspec.cli.output import BAD_INPUT
from coldspec.errors import ColdspecNote, ColdspecWarning

dialect = options.together(
    click.option("--sheet", metavar="NAME", help="The sheet of a workbook."),
    click.option("--encoding", metavar="NAME", help="The table's encoding, such as cp1250."),
    click.option(
        "--decimal-mark",
        type=click.Choice((".", ",")),
        help="The table's decimal mark, where its numbers do not show it.",
    ),
)
# Which specimens are scored, and how.
choosing = options.together(
    click.option(
        "--where",
        multiple=True,
        metavar="CONDITION",
        help="Keep only such rows, as in 'Fy <= 80' or 'steel = CRLC'. It may be repeated.",
    ),
    click.option(
        "--compare", metavar="RESULT", help="The result that was tested. By default, capacity."
    ),
    options.changes,
    options.extrapolate,
    dialect,
)


def pairs(texts: Sequence[str]) -> list[tuple[str, str]]:
    """The name and the value of each NAME=VALUE."""
    return [(name.strip(), value) for name, _, value in (text.partition("=") for text in texts)]


@contextmanager
def warnings_said() -> Iterator[None]:
    """What a program would be warned of becomes a plain line."""
    usual, labels = warnings.showwarning, {ColdspecNote: "note", ColdspecWarning: "warning"}

    def show(message: Warning | str, category: Any, *where: Any, **more: Any) -> None:
        if category in labels:
            say(labels[category], message)
        else:
            usual(message, category, *where, **more)

    with warnings.catch_warnings():
        for category in labels:
            warnings.simplefilter("always", category)
        warnings.showwarning = show
        yield


def conclude(errors: Sequence[str], otherwise: int) -> int:
    """Name the bad rows, and give the exit status."""
    for error in errors:
        say("error", error)
    return BAD_INPUT if errors else otherwise
