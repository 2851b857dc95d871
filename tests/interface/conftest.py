import csv
import io
from functools import cache
from importlib import import_module

import pytest
from coldspec.rulebook.assembly import load
from coldspec.studies.plans import Plans

_load, _plans = cache(load), cache(Plans)


@pytest.fixture
def quick(run, monkeypatch):
    """`run`, with each edition loaded and planned once for all the tests."""
    for name in ("batch", "select"):
        module = import_module(f"coldspec.cli.commands.{name}")
        monkeypatch.setattr(module, "load", _load)
        monkeypatch.setattr(module, "Plans", _plans)
    return run


@pytest.fixture
def batch(quick, tmp_path):
    """Run `batch` on a file, or on text or bytes. Gives the run, and the rows that it printed."""

    def invoke(table, *arguments, results="capacity"):
        if isinstance(table, str | bytes):
            data, table = table, tmp_path / "members.csv"
            table.write_bytes(data.encode() if isinstance(data, str) else data)
        only = ["--results", results] if results else []
        done = quick("batch", table, "-e", "aisi-1980", *only, *arguments)
        return done, list(csv.DictReader(io.StringIO(done.out)))

    return invoke
