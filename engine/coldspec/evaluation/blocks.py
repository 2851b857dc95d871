"""Takes the rows of one kind through their plan: a block at a time, and on several cores."""

import math
import os
from collections.abc import Callable, Iterator, Mapping
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

from coldspec.evaluation.plan import Plan, Run
from coldspec.evaluation.shortcut import Shortcut

# Rows at a time: few enough to stay in cache, and enough that Python's own work counts for little.
BLOCK = 32768
_FEW_RESULTS = 4
# The rows from which a shortcut is learnt, and the fewest for which that is worth the time.
SAMPLE = 2048
LONG = 65536
_MOST_THREADS = 4
_MOST_KEPT = 4

Rows = NDArray[np.intp]
Numbers = Mapping[str, NDArray[np.float64]]
Shortcuts = dict[object, Shortcut]
_Found = TypeVar("_Found")


def runs_of(
    plan: Plan, numbers: Numbers, rows: Rows, known: Shortcuts | None = None
) -> Iterator[tuple[Rows, Run]]:
    """Runs that cover the rising `rows`. Where two hold a row, the later one is right.

    `known` keeps the last few shortcuts for the next parts of a table, for as long as they serve.
    """
    size = _block_size(plan)
    known, fewest = ({}, LONG) if known is None else (known, LONG // _MOST_KEPT)
    # A shortcut has the values that all rows share built into it.
    key = plan, size, *((name, c.tobytes()) for name, c in numbers.items() if c.size == 1)
    if key not in known and rows.size >= fewest:
        sample = np.sort(np.random.default_rng(0).choice(rows, SAMPLE))
        if len(known) == _MOST_KEPT:
            del known[next(iter(known))]
        known[key] = Shortcut(plan, cells_of(numbers, sample), size)
    if shortcut := known.get(key):
        unusual, count = [], rows.size
        for block, (run, usual) in _by_blocks(shortcut.run, numbers, rows, size):
            yield block, run
            unusual.append(rows_where(block, np.logical_not(usual)))
        rows = np.concatenate(unusual)
        if rows.size > count / 4:
            del known[key]
    yield from _by_blocks(plan.run, numbers, rows, size)


def _block_size(plan: Plan) -> int:
    """Threads wait for the GIL unless blocks are longer. Many results take too much memory so."""
    return BLOCK * (1 if _cores() == 1 else 4 if len(plan.results) <= _FEW_RESULTS else 2)


def rows_where(rows: Rows, condition: Any) -> Rows:
    """A condition of one item holds for all the rows or for none."""
    if np.size(condition) == 1:
        return rows if condition else rows[:0]
    return rows.take(np.flatnonzero(condition))


def index_of(rows: Rows) -> Rows | slice:
    """Rising rows as a slice where they have no gaps, which spares a copy of every column."""
    return slice(rows[0], rows[-1] + 1) if rows[-1] - rows[0] == rows.size - 1 else rows


def cells_of(numbers: Numbers, index: Rows | slice) -> Numbers:
    return {name: cells[index] if cells.size > 1 else cells for name, cells in numbers.items()}


def _by_blocks(
    run: Callable[[Numbers], _Found], numbers: Numbers, rows: Rows, size: int
) -> Iterator[tuple[Rows, _Found]]:
    def work(block: Rows) -> tuple[Rows, _Found]:
        return block, run(cells_of(numbers, index_of(block)))

    if not rows.size:
        return
    threads = min(math.ceil(rows.size / size), _cores(), _MOST_THREADS)
    # Equal blocks, and as many for each thread, so that all finish together.
    blocks = np.array_split(rows, threads * math.ceil(rows.size / size / threads))
    if threads == 1:
        yield from map(work, blocks)
        return
    from concurrent.futures import ThreadPoolExecutor

    pool = ThreadPoolExecutor(threads)
    try:
        yield from pool.map(work, blocks)
    finally:
        pool.shutdown(cancel_futures=True)


def _cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1
