"""Shows how a long piece of work is getting on."""

import sys
import time
from collections.abc import Iterator, Sequence
from typing import TypeVar

import click

Item = TypeVar("Item")

# Seconds: on a terminal one line is redrawn; a log gets a new line now and then.
_FIRST_ON_TERMINAL, _BETWEEN_LINES = 1.0, 10.0


def progress(items: Sequence[Item], label: str) -> Iterator[Item]:
    """The items, counted on standard error once they have taken a while."""
    is_terminal = sys.stderr.isatty()
    due = time.monotonic() + (_FIRST_ON_TERMINAL if is_terminal else _BETWEEN_LINES)
    line = ""
    try:
        for done, item in enumerate(items):
            if time.monotonic() >= due:
                line = f"{label}: {done} of {len(items)}"
                click.echo(f"\r{line}" if is_terminal else line, err=True, nl=not is_terminal)
                due = 0 if is_terminal else time.monotonic() + _BETWEEN_LINES
            yield item
    finally:
        if line and is_terminal:
            click.echo(f"\r{' ' * len(line)}\r", err=True, nl=False)
