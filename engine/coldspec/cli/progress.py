"""Shows on standard error how a long piece of work is getting on."""

import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager

import click

from coldspec.progress import Progress

_BAR = 30  # characters
_BETWEEN_LINES = 30.0  # seconds


@contextmanager
def progress_display() -> Iterator[Progress]:
    """A terminal gets a bar, which is wiped when its stage ends. A log gets a line now and then."""
    due = time.monotonic() + _BETWEEN_LINES
    drawn = ""

    def draw(line: str) -> None:
        nonlocal drawn
        if line != drawn:
            click.echo(f"\r{line:{len(drawn)}}\r", err=True, nl=False)
            drawn = line

    def show(stage: str, done: float) -> None:
        nonlocal due
        if sys.stderr.isatty():
            draw(f"{stage} [{'#' * round(done * _BAR):-<{_BAR}}] {done:.0%}" if done < 1 else "")
        elif time.monotonic() >= due:
            click.echo(f"{stage}: {done:.0%}", err=True)
            due = time.monotonic() + _BETWEEN_LINES

    try:
        yield show
    finally:
        draw("")
