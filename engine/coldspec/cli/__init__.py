"""The `coldspec` command. Each module of `commands` is one command, loaded when it is asked for."""

import errno
import os
import pkgutil
import signal
import sys
from collections.abc import Sequence
from importlib import import_module
from typing import Any

import click

from coldspec.cli import commands
from coldspec.cli.process import quick_process
from coldspec.errors import ColdspecError, suggestion
from coldspec.version import __version__

_BAD_INPUT, _OWN_FAULT = 2, 4
_INTERRUPTED = 130
_PIPE_CLOSED = 141


def say(label: str, message: object) -> None:
    """One line on standard error. A user's text in it may not move the cursor."""
    from coldspec.api.arguments import printable  # which loads NumPy

    text = "\n".join(map(printable, str(message).split("\n")))
    click.echo(f"{label}: {text}", err=True)


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return [module.name for module in pkgutil.iter_modules(commands.__path__)]

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in self.list_commands(ctx):
            return None
        command: click.Command = import_module(f"{commands.__name__}.{cmd_name}").command
        return command

    def resolve_command(self, ctx: click.Context, args: list[str]) -> Any:
        names = self.list_commands(ctx)
        if args[0] not in names and not ctx.resilient_parsing:
            ctx.fail(f"No such command '{args[0]}'. {suggestion(args[0], names)}".strip())
        return super().resolve_command(ctx, args)

    def invoke(self, ctx: click.Context) -> Any:
        try:
            status = super().invoke(ctx)
            sys.stdout.flush()
        except (click.ClickException, click.exceptions.Exit, SystemExit):
            raise
        except BaseException as error:  # a panic in a library written in Rust is no Exception
            status = _status_after(error)
        ctx.exit(status or 0)


def _status_after(error: BaseException) -> int:
    match error:
        case ColdspecError():
            say("error", error)
            return _BAD_INPUT
        case KeyboardInterrupt():
            return _INTERRUPTED
        case BrokenPipeError():
            _abandon_output()
            return _PIPE_CLOSED
        case OSError(errno=errno.ENOSPC):
            _abandon_output()
            say("error", "there is no room for the output. Free some, or choose another disk.")
            return _BAD_INPUT
    sys.excepthook(type(error), error, error.__traceback__)
    say(
        "error", "this is a fault of coldspec's own, and no verdict. Please report the lines above."
    )
    return _OWN_FAULT


def _abandon_output() -> None:
    """Python flushes once more on its way out, and would complain."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="coldspec")
def cli() -> None:
    """Check cold-formed steel members by the AISI specifications, with a trace.

    Exit status: 0 done; 1 a demand exceeds the capacity, or lint found something; 2 bad input;
    3 no capacity; 4 a fault of coldspec's own.
    """


def main(arguments: Sequence[str] | None = None) -> None:
    if hasattr(sys.stdout, "reconfigure"):  # a title may hold what the console cannot show
        sys.stdout.reconfigure(encoding=None if sys.stdout.isatty() else "utf-8", errors="replace")
    # Unwinding, rather than dying at once, removes a half-written file.
    signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
    with quick_process():
        cli.main(arguments, prog_name="coldspec")
