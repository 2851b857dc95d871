"""`coldspec batch` from file to file: against Polars alone, and with ten times the rows.

It needs about 5 GB of disk at full size, and a Unix-like system to read a process's memory.
"""

import argparse
import os
import subprocess
import sys
import time
from multiprocessing import get_context
from pathlib import Path
from statistics import median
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
        return pool.apply(job, arguments)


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


def baseline(table, output):
    """Seconds on the clock and of the processor for Polars to read the one and write the other.

    It has been imported already, and has the results at hand.
    """
    import polars

    form = output.suffix[1:]
    results = getattr(polars, f"read_{form}")(output)
    copy = output.with_stem("copy")
    clock, processor = time.perf_counter(), time.process_time()
    polars.read_csv(table)
    getattr(results, f"write_{form}")(copy)
    seconds = time.perf_counter() - clock, time.process_time() - processor
    copy.unlink()
    return seconds


def run(table, parts, form, rounds, *, with_baseline):
    """Print the medians of so many rounds, and give the command's seconds."""
    output, found = table.with_name(f"checked.{form}"), []
    for _ in range(rounds):
        output.unlink(missing_ok=True)
        found.append(measure(table, output))
        if with_baseline:
            found[-1] += apart(baseline, table, output)
    apart(verify, output, parts)
    clock, processor, memory, *polars = map(median, zip(*found, strict=True))
    print(
        f"{parts * PART:>10,} rows, CSV to {form}: {clock:.2f} s ({processor:.2f} s of processor), "
        f"peak {memory:.0f} MB, {output.stat().st_size / 1e6:.0f} MB written"
    )
    output.unlink()
    for index, seconds in enumerate(polars):
        ratios = [each[index] / each[3 + index] for each in found]
        print(
            f"{'':12}{('clock', 'processor')[index]}: Polars takes {seconds:.2f} s; the ratio is "
            f"{median(ratios):.1f} ({min(ratios):.1f} to {max(ratios):.1f})",
            flush=True,
        )
    return clock, processor


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rows", type=int, default=1_000_000, help="of the smaller table")
    parser.add_argument("--to", nargs="+", default=["csv", "parquet"], choices=["csv", "parquet"])
    parser.add_argument("--rounds", type=int, default=5, help="on the smaller table")
    parser.add_argument("--short", action="store_true", help="leave out the larger table")
    options = parser.parse_args()
    print(machine())
    parts = max(options.rows // PART, 1)
    with TemporaryDirectory() as folder:
        table = Path(folder) / "hats.csv"
        apart(make, table, parts)
        few = {to: run(table, parts, to, options.rounds, with_baseline=True) for to in options.to}
        if options.short:
            return
        apart(make, table, 10 * parts)
        for form in options.to:
            many = run(table, 10 * parts, form, 1, with_baseline=False)
            clock, processor = (b / a for a, b in zip(few[form], many, strict=True))
            print(f"{'':12}that is {clock:.1f} times the time ({processor:.1f} in the processor)")


if __name__ == "__main__":
    main()
