"""What the commands that go through a table share: options and bad rows."""

from collections.abc import Sequence

import click

from coldspec.api.arguments import columns_of
from coldspec.cli import options, say
from coldspec.cli.output import BAD_INPUT

columns = click.option(
    "--column",
    "columns",
    multiple=True,
    callback=lambda _, __, pairs: columns_of(pairs),
    metavar="HEADER=KEY",
    help='Read a column as this key, as in "B (mm)=width". An empty KEY passes it through.',
)
dialect = options.together(
    columns,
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


def conclude(errors: Sequence[str], otherwise: int) -> int:
    """Name the bad rows, and give the exit status."""
    for error in errors:
        say("error", error)
    return BAD_INPUT if errors else otherwise
