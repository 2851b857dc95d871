"""A Parquet file, whose columns keep their types."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import BinaryIO

import numpy as np
import polars as pl

from coldspec.errors import ColdspecError, Place
from coldspec.tables.cells import Chunk, Source

_ROWS = 1 << 18


def parquet(file: BinaryIO, name: str) -> Source:
    """A row's line is its number, from 1."""
    with _reading(name):
        file.seek(0)
        scan = pl.scan_parquet(file)
        headers, size = scan.collect_schema().names(), scan.select(pl.len()).collect().item()

    def chunks() -> Iterator[Chunk]:
        for start in range(0, size, _ROWS):
            with _reading(name):
                cells = scan.slice(start, _ROWS).collect()
            end = start + cells.height
            yield Chunk(cells, np.arange(start + 1, end + 1), {}, end / size)

    return Source(headers, chunks)


@contextmanager
def _reading(name: str) -> Iterator[None]:
    try:
        yield
    except pl.exceptions.PolarsError as error:
        message = f"cannot read this Parquet file: {str(error).splitlines()[0]}. Write it again."
        raise ColdspecError(message, Place(name)) from None
