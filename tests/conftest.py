import csv
import gc
import io
import json
import os
from functools import cache
from typing import NamedTuple

import coldspec
import pytest
from click.testing import CliRunner
from coldspec.cli import cli

# The tests keep many plans alive, and every full collection would search them all.
gc.set_threshold(200_000, 50, 100)
# Each core has a worker already.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")


class Run(NamedTuple):
    status: int
    out: str
    err: str

    @property
    def data(self):
        return json.loads(self.out)


@pytest.fixture(scope="session", autouse=True)
def scratch_cache(tmp_path_factory):
    """The commands keep their plans out of the user's own cache."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("COLDSPEC_CACHE", str(tmp_path_factory.mktemp("cache")))
        yield


@pytest.fixture(autouse=True)
def no_lines_of_progress(monkeypatch):
    """They would reach standard error only when the machine is slow."""
    monkeypatch.setattr("coldspec.cli.progress._BETWEEN_LINES", float("inf"))


@pytest.fixture
def run():
    """Run the command line in this process. A traceback fails the test."""

    def invoke(*arguments):
        done = CliRunner().invoke(cli, [str(a) for a in arguments], catch_exceptions=False)
        assert done.exit_code != 4, done.stderr
        return Run(done.exit_code, done.stdout, done.stderr)

    return invoke


@pytest.fixture
def write(tmp_path):
    def write_file(text, name="mine.yaml"):
        path = tmp_path / name
        path.write_text(text, "utf-8")
        return path

    return write_file


_edition = cache(coldspec.edition)


@pytest.fixture
def quick(run, monkeypatch):
    """`run`, with each edition loaded and planned once for all the tests."""
    for name in ("batch", "select"):
        monkeypatch.setattr(f"coldspec.cli.commands.{name}.open_edition", _edition)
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
