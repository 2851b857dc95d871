import gc
import json
import os
from typing import NamedTuple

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


@pytest.fixture
def run():
    """Run the command line in this process. A traceback fails the test."""

    def invoke(*arguments):
        done = CliRunner().invoke(cli, [str(a) for a in arguments], catch_exceptions=False)
        return Run(done.exit_code, done.stdout, done.stderr)

    return invoke


@pytest.fixture
def write(tmp_path):
    def write_file(text, name="mine.yaml"):
        path = tmp_path / name
        path.write_text(text, "utf-8")
        return path

    return write_file
