"""All that a user's program or file can name, as lines of text.

At a release, run this file and keep what it prints as `releases/VERSION/surface.txt`.
Every later version must still give each of those lines, though it may add words at a line's end.
"""

import inspect
import json
import tempfile
from pathlib import Path

import click
import coldspec
from click.testing import CliRunner
from coldspec.cli import cli
from coldspec.rulebook.assembly import load
from coldspec.rulebook.library import former_names, listed, open_file, shipped_names

EXAMPLES = Path(__file__).parents[2] / "examples"
HAT, PURLIN = EXAMPLES / "hat-beam.yaml", EXAMPLES / "purlin.yaml"
CAP = f"aisi-1980+{EXAMPLES / 'amendments' / 'yield-cap.yaml'}"

# Their keys are not names of coldspec's: they are a case's keys, or the messages of rule files.
KEYED_BY_DATA = ("example", "where", "extrapolated_by", "left_out_by")

# One run for each form of JSON.
RUNS = {
    "check": ["check", HAT, "-e", "aisi-1980", "--set", "basis=nominal", "--set", "load=1 kip"],
    "check --sensitivity": ["check", HAT, "-e", "guide-1981", "--sensitivity"],
    "calc": ["calc", "crippling_bearing_factor", "-e", "aisi-1980", "--set=N=2in", "--set=t=1mm"],
    "compare": ["compare", HAT, "-e", "aisi-1980", "-e", "guide-1981"],
    "impact": ["impact", EXAMPLES / "impact-beam.yaml", "-e", "aisi-1968"],
    "select": ["select", PURLIN, EXAMPLES / "purlin-sections.csv", "-e", "aisi-1986"],
    "sweep": ["sweep", HAT, "-e", "aisi-1980", "--vary", "Fy=70ksi:90ksi:3"],
    "editions": ["editions"],
    "show": ["show", "guide-1981"],
    "show PROVISION": ["show", "aisi-1980", "crippling_bearing_factor"],
    "show --expand": ["show", "aisi-1980", "crippling_bearing_factor", "--expand"],
    "diff": ["diff", "aisi-1980", CAP],
    "lint": ["lint", "guide-1981"],
    "validate": ["validate", "inland", "-e", "aisi-1980", "--extrapolate"],
    "fit": [
        "fit",
        EXAMPLES / "amendments" / "yield-cap.yaml",
        "inland",
        "-eaisi-1980",
        "--extrapolate",
    ],
}


def commands():
    context = click.Context(cli)
    for name in cli.list_commands(context):
        yield f"command {name}"
        parameters = cli.get_command(context, name).params
        arguments = [p for p in parameters if isinstance(p, click.Argument)]
        for position, argument in enumerate(arguments):
            yield f"command {name} argument {position} takes {argument.nargs}"
        for option in (p for p in parameters if isinstance(p, click.Option)):
            for flag in (*option.opts, *option.secondary_opts):
                yield f"command {name} {flag} {'alone' if option.is_flag else 'VALUE'}"
                yield from (f"command {name} {flag} repeats" for _ in range(option.multiple))
                yield from (
                    f"command {name} {flag}={c}" for c in getattr(option.type, "choices", ())
                )


def _key_paths(data, path):
    if isinstance(data, dict):
        for key, value in data.items():
            # An edition's name as a key holds the path of its amendment.
            inner = f"{path}.{'EDITION' if key == CAP else key}"
            yield inner
            if key not in KEYED_BY_DATA:
                yield from _key_paths(value, inner)
    elif isinstance(data, list):
        for item in data:
            yield from _key_paths(item, f"{path}[]")


def json_keys(label):
    with tempfile.TemporaryDirectory() as cache:
        arguments = [*map(str, RUNS[label]), "--format", "json"]
        done = CliRunner(env={"COLDSPEC_CACHE": cache}).invoke(
            cli, arguments, catch_exceptions=False
        )
    assert done.stdout, done.stderr
    return _key_paths(json.loads(done.stdout), f"json {label}: ")


def _parameters(name, function):
    for position, parameter in enumerate(inspect.signature(function).parameters.values()):
        line = f"python {name}({parameter.name})"
        yield line
        if parameter.kind is parameter.POSITIONAL_OR_KEYWORD:
            yield f"{line} is at {position}"
        if parameter.default is not parameter.empty:
            yield f"{line} defaults to {parameter.default!r}"


def python():
    result = coldspec.edition("guide-1981").check(HAT)
    yield from (f"python result[...].{name}" for name in result["capacity"]._fields)
    for name in coldspec.__all__:
        yield f"python {name}"
        exported = getattr(coldspec, name)
        if inspect.isfunction(exported):
            yield from _parameters(name, exported)
        elif inspect.isclass(exported):
            public = (
                base for base in exported.__mro__ if not base.__module__.startswith("coldspec")
            )
            yield from (f"python {name} is a {base.__name__}" for base in public)
            for attribute, member in inspect.getmembers(exported):
                if not attribute.startswith("_"):
                    yield f"python {name}.{attribute}"
                    if inspect.isfunction(member):
                        yield from _parameters(f"{name}.{attribute}", member)


def _names_in(book):
    for name, entry in book.inputs.items():
        yield f"key {name}"
        words = (*getattr(entry.value_type, "choices", ()), *(word for word, _ in entry.synonyms))
        yield from (f"key {name}={word}" for word in words)
        yield from (f"key {name} as {alias}" for alias in entry.aliases)
    yield from (f"limit {name}" for name in book.limits)
    yield from (f"result {name}" for name in book.results)
    for name, provision in book.provisions.items():
        # A call may pass arguments by position, and an amendment may read them undeclared.
        yield " ".join([f"provision {name}:", *provision.given])


def rules():
    for name in (*shipped_names("rule file"), *former_names()):
        if open_file(name, "rule file").fields:
            yield f"file {name}"
    for edition in shipped_names("edition"):
        own = list(_names_in(load(edition)))
        yield from (f"rules {edition}: {line}" for line in own)
        for amendment in shipped_names("amendment"):
            if edition in listed(open_file(amendment, "amendment").fields["amends"]):
                added = set(_names_in(load(f"{edition}+{amendment}"))) - set(own)
                yield from (f"rules {edition}+{amendment}: {line}" for line in added)


if __name__ == "__main__":
    keys = [line for label in RUNS for line in json_keys(label)]
    print(*sorted({*commands(), *keys, *python(), *rules()}), sep="\n")
