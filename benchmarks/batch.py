"""A million hat beams through `spec.batch`, against plain NumPy written for that one job."""

import os
from contextlib import contextmanager

import coldspec
import numpy as np
import plain_hats
from timing import by_turns, machine

BEAMS = 1_000_000
ROUNDS = 21
AGREEMENT = 1e-9


@contextmanager
def one_core():
    cores = os.sched_getaffinity(0)
    os.sched_setaffinity(0, {min(cores)})
    try:
        yield
    finally:
        os.sched_setaffinity(0, cores)


def main():
    hats = plain_hats.random_hats(BEAMS)
    table = hats | {"shape": "hat", "loading": "third_points", "units": "us"}
    spec = coldspec.edition("aisi-1980")

    def plain():
        return plain_hats.capacity(**hats)

    def engine():
        return spec.batch(table, results=["capacity"])["capacity [kip]"]

    expected, found = plain(), engine()
    np.testing.assert_allclose(found, expected, rtol=AGREEMENT, equal_nan=True)
    print(machine())
    print(
        f"{BEAMS:,} beams; both put the same {np.isnan(found).sum():,} outside the limits, "
        f"and the others agree to {np.nanmax(np.abs(found / expected - 1)):.0e}"
    )

    def report(cores):
        theirs, ours = by_turns([plain, engine], ROUNDS)
        print(f"{cores}: NumPy {theirs:.3f} s, coldspec {ours:.3f} s, ratio {ours / theirs:.2f}")

    report("all cores")
    if hasattr(os, "sched_setaffinity"):
        with one_core():
            report("one core")


if __name__ == "__main__":
    main()
