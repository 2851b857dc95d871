"""`coldspec check` in a new process, against importing the libraries that it cannot do without."""

import os
import shutil
import subprocess
import sys
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

from timing import by_turns, machine

ROUNDS = 31
IMPORTS = "import numpy, yaml, click"
EDITIONS = ("aisi-1980", "s100-16")
CASE = Path(__file__).parents[1] / "examples" / "hat-beam.yaml"


def main():
    coldspec = shutil.which("coldspec", path=Path(sys.executable).parent) or "coldspec"
    with TemporaryDirectory() as scratch:
        # Compiled modules are kept, as they are in any installation.
        environment = os.environ | {
            "PYTHONDONTWRITEBYTECODE": "",
            "PYTHONPYCACHEPREFIX": f"{scratch}/compiled",
        }

        def run(*command, cache=""):
            settings = environment | {"COLDSPEC_CACHE": cache}
            return subprocess.run(command, env=settings, capture_output=True, check=True).stdout

        jobs = {IMPORTS: partial(run, sys.executable, "-c", IMPORTS)}
        for edition in EDITIONS:
            afresh = partial(run, coldspec, "check", CASE, "-e", edition)
            cached = partial(afresh, cache=f"{scratch}/cache")
            if not afresh() == cached() == cached():
                raise SystemExit(f"the cache changes the trace under {edition}")
            jobs |= {f"check, {edition}": cached, f"check, {edition}, no cache": afresh}
        seconds = by_turns(list(jobs.values()), ROUNDS)
    print(machine())
    for name, taken in zip(jobs, seconds, strict=True):
        print(f"{name:30} {taken:.3f} s, ratio {taken / seconds[0]:.2f}")


if __name__ == "__main__":
    main()
