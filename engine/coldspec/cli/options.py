"""The options that several commands share."""

from collections.abc import Callable, Sequence
from functools import partial, reduce
from pathlib import Path
from typing import Any, TypeVar

import click

from coldspec.api.arguments import SYSTEMS, changes_of

Command = TypeVar("Command", bound=Callable[..., Any])

_EDITION_HELP = "An edition, then any amendments: BASE+amendment+./mine.yaml."


def _only(_: click.Context, __: click.Parameter, names: Sequence[str]) -> str:
    if len(names) > 1:
        raise click.BadParameter("give one edition here; 'coldspec compare' takes several.")
    return names[0]


def together(*options: Callable[[Any], Any]) -> Callable[[Command], Command]:
    """Several options as one, in the order in which --help lists them."""
    return lambda command: reduce(lambda inner, option: option(inner), options[::-1], command)


file = partial(click.option, type=click.Path(path_type=Path), metavar="FILE")
edition = click.option(
    "-e",
    "--edition",
    required=True,
    multiple=True,
    callback=_only,
    metavar="EDITION",
    help=_EDITION_HELP,
)
editions = click.option(
    "-e",
    "--edition",
    "editions",
    required=True,
    multiple=True,
    metavar="EDITION",
    help=f"{_EDITION_HELP} Repeat it for each.",
)
changes = click.option(
    "--set",
    "changes",
    multiple=True,
    callback=lambda _, __, pairs: changes_of(pairs),
    metavar="NAME=VALUE",
    help="Give or replace an input, such as --set Fy=50ksi. An empty value removes it.",
)
units = click.option(
    "--units",
    type=click.Choice(SYSTEMS, case_sensitive=False),
    help="Units of the results. By default they follow the input's.",
)
extrapolate = click.option(
    "--extrapolate", is_flag=True, help="Give numbers beyond the limits too, and mark them."
)
calculation = together(changes, units, extrapolate)
summary = click.option(
    "--summary", is_flag=True, help="Print the results alone, without the derivation."
)
brief = click.option(
    "--brief", is_flag=True, help="Print the checks and the steps that govern, without the rest."
)
output = click.option(
    "-o",
    "--output",
    type=click.Path(allow_dash=True),
    callback=lambda _, __, name: None if name in (None, "-", "/dev/stdout") else Path(name),
    metavar="FILE",
    help="Write to this file; - is the standard output.",
)


def delivery(*others: str) -> Callable[[Command], Command]:
    """`--format` and `-o`, for `output.deliver`. `others` are formats beyond a report's."""
    names = ("text", "json", "markdown", "md", "html", "pdf", *others)
    text = "By default text, or what the extension of -o says."
    form = click.option(
        "--format", "form", type=click.Choice(names, case_sensitive=False), help=text
    )
    return together(form, output)
