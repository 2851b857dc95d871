"""`coldspec batch` from file to file: the time for ten times the rows, and the peak memory.

It needs about 5 GB of disk at full size, and a Unix-like system to read a process's memory.
"""

import argparse
import os
import subprocess
import sys
import time
from multiprocessing import get_context
from pathlib import Path
from tempfile import TemporaryDirectory

from timing import machine

PART = 100_000
SETTINGS = ["-e", "aisi-1980", "--set=shape=hat", "--set=loading=third_points", "--set=units=us"]


def part(index):
    import plain_hats
    import polars

    hats = polars.DataFrame(plain_hats.random_hats(PART, seed=index)).select(polars.all().round(4))
    return hats.with_row_index("id", index * PART)


def make(table, parts):
    with table.open("wb") as file:
        for index in range(parts):
            part(index).write_csv(file, include_header=index == 0)


def verify(output, parts):
    """Every row is there and in order, and the last part has plain NumPy's capacities."""
    import numpy as np
    import plain_hats
    import polars

    scan = polars.scan_csv if output.suffix == ".csv" else polars.scan_parquet
    found = scan(output).select(polars.col("id").cast(int), "capacity [kip]").collect()
    np.testing.assert_array_equal(found["id"], np.arange(parts * PART))
    hats = {cells.name: cells.to_numpy() for cells in part(parts - 1).drop("id")}
    # Sizes to four places put some beams exactly on a limit, such as R/t = 6. They meet it, and
    # plain NumPy must not find them a last bit beyond.
    hats["thickness"] = hats["thickness"] * (1 + 1e-12)
    expected = plain_hats.capacity(**hats)
    np.testing.assert_allclose(found["capacity [kip]"][-PART:], expected, rtol=1e-8)


def apart(job, *arguments):
    """Work in another process: a child's peak memory counts from its parent's."""
    with get_context("spawn").Pool(1) as pool:
        pool.apply(job, arguments)


def measure(table, output):
    """Seconds on the clock, seconds of the processor, and peak resident megabytes."""
    command = [sys.executable, "-m", "coldspec", "batch", table, *SETTINGS, "-o", output]
    start = time.perf_counter()
    process = subprocess.Popen(command, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    assert process.returncode == 0, f"batch ended with status {process.returncode}"
    megabytes = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6
    return time.perf_counter() - start, usage.ru_utime + usage.ru_stime, megabytes


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rows", type=int, default=1_000_000, help="of the smaller table")
    parser.add_argument("--to", nargs="+", default=["csv", "parquet"], choices=["csv", "parquet"])
    options = parser.parse_args()
    print(machine())
    figures = {}
    with TemporaryDirectory() as folder:
        table = Path(folder) / "hats.csv"
        for scale in (1, 10):
            parts = scale * max(options.rows // PART, 1)
            apart(make, table, parts)
            for form in options.to:
                output = Path(folder) / f"checked.{form}"
                clock, processor, memory = figures[form, scale] = measure(table, output)
                apart(verify, output, parts)
                print(
                    f"{parts * PART:>10,} rows, CSV to {form}: {clock:.1f} s "
                    f"({processor:.1f} s of processor), peak {memory:.0f} MB, "
                    f"{output.stat().st_size / 1e6:.0f} MB written",
                    flush=True,
                )
                output.unlink()
    for form in options.to:
        clock, processor, _ = (
            b / a for a, b in zip(figures[form, 1], figures[form, 10], strict=True)
        )
        print(f"ten times the rows to {form}: {clock:.1f} times the time ({processor:.1f} in CPU)")


if __name__ == "__main__":
    main()
