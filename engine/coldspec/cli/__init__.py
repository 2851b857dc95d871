"""The `coldspec` command. Each module of `commands` is one command, loaded when it is asked for."""

import os
import pkgutil
import sys
from collections.abc import Sequence
from importlib import import_module
from typing import Any

import click

from coldspec.cli import commands
from coldspec.cli.output import BAD_INPUT
from coldspec.errors import ColdspecError
from coldspec.version import __version__

_INTERRUPTED = 130
_PIPE_CLOSED = 141


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return [module.name for module in pkgutil.iter_modules(commands.__path__)]

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in self.list_commands(ctx):
            return None
        command: click.Command = import_module(f"{commands.__name__}.{cmd_name}").command
        return command

    def invoke(self, ctx: click.Context) -> Any:
        try:
            status = super().invoke(ctx)
            sys.stdout.flush()
        except ColdspecError as error:
            click.echo(f"error: {error}", err=True)
            status = BAD_INPUT
        except KeyboardInterrupt:
            status = _INTERRUPTED
        except BrokenPipeError:
            # Python flushes once more on its way out, and would complain.
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            status = _PIPE_CLOSED
        ctx.exit(status or 0)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="coldspec")
def cli() -> None:
    """Check cold-formed steel members by the AISI specifications, with a trace.

    Exit status: 0 done; 1 a demand exceeds the capacity, or lint found something; 2 bad input;
    3 no capacity.
    """


def main(arguments: Sequence[str] | None = None) -> None:
    if hasattr(sys.stdout, "reconfigure"):  # a title may hold what the console cannot show
        sys.stdout.reconfigure(errors="replace")
    cli.main(arguments, prog_name="coldspec")
