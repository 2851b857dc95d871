"""The `coldspec` command. Each module of `commands` is one command, loaded when it is asked for."""

import pkgutil
import sys
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from importlib import import_module
from typing import Any

import click

from coldspec.cli import commands
from coldspec.cli.outlets import take_standard_streams
from coldspec.cli.process import quick_process, unwind_on_signals
from coldspec.errors import ColdspecError, ColdspecNote, ColdspecWarning, suggestion
from coldspec.version import __version__

_BAD_INPUT, _OWN_FAULT = 2, 4
_INTERRUPTED = 130
_PIPE_CLOSED = 141


def say(label: str, message: object) -> None:
    """One line on standard error. A user's text in it may not move the cursor."""
    from coldspec.api.arguments import printable_lines  # which loads NumPy

    click.echo(f"{label}: {printable_lines(str(message))}", err=True)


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

    def make_context(self, *arguments: Any, **settings: Any) -> click.Context:
        with _ending_in_a_status():  # --help and --version are printed in here
            return super().make_context(*arguments, **settings)

    def invoke(self, ctx: click.Context) -> Any:
        with _ending_in_a_status(), _warnings_said():
            status = super().invoke(ctx)
            sys.stdout.flush()
        ctx.exit(status or 0)


@contextmanager
def _warnings_said() -> Iterator[None]:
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


@contextmanager
def _ending_in_a_status() -> Iterator[None]:
    """Python and click would end with 1, which is a verdict."""
    try:
        yield
    except click.ClickException as error:
        # Its message may repeat an argument.
        error.message = _shown(error.message)  # type: ignore[misc]
        raise
    except (click.exceptions.Exit, SystemExit):
        raise
    except BaseException as error:  # a panic in a library written in Rust is no Exception
        raise click.exceptions.Exit(_status_after(error)) from None


def _shown(text: str) -> str:
    return "".join(each if each.isprintable() or each == "\n" else " " for each in text)


def _status_after(error: BaseException) -> int:
    match error:
        case ColdspecError():
            say("error", error)
            return _BAD_INPUT
        case KeyboardInterrupt():
            return _INTERRUPTED
        case BrokenPipeError():
            return _PIPE_CLOSED
    import traceback

    # Not by `say`, since the fault may be that NumPy does not load.
    click.echo(_shown("".join(traceback.format_exception(error))), err=True)
    click.echo(
        f"error: this is a fault of coldspec's own (version {__version__}), and no verdict. Please "
        "report it to the maintainers, with the lines above, the command and the files it read.",
        err=True,
    )
    return _OWN_FAULT


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="coldspec")
def cli() -> None:
    """Check cold-formed steel members by the AISI specifications, with a trace.

    Exit status: 0 done; 1 a demand exceeds the capacity, or lint found something; 2 bad input;
    3 no capacity; 4 a fault of coldspec's own.
    """


def main(arguments: Sequence[str] | None = None) -> None:
    take_standard_streams()
    unwind_on_signals()
    with quick_process():
        cli.main(arguments, prog_name="coldspec")
