"""A Parquet file, whose columns keep their types."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import BinaryIO

import numpy as np
import polars as pl

from coldspec.errors import ColdspecError, Place
from coldspec.tables.cells import Chunk

_ROWS = 1 << 18


class Parquet:
    header_line: int | None = None
    likely_mark: str | None = None

    def __init__(self, file: BinaryIO, source: str) -> None:
        self._source = source
        self.unnamed: list[str] = []
        with self._reading():
            file.seek(0)
            self._scan = pl.scan_parquet(file)
            self.headers = self._scan.collect_schema().names()
            self._size: int = self._scan.select(pl.len()).collect().item()

    @contextmanager
    def _reading(self) -> Iterator[None]:
        try:
            yield
        except pl.exceptions.PolarsError as error:
            message = (
                f"cannot read this Parquet file: {str(error).splitlines()[0]}. Write it again."
            )
            raise ColdspecError(message, Place(self._source)) from None

    def chunks(self) -> Iterator[Chunk]:
        """A row's line is its number, from 1."""
        for start in range(0, self._size, _ROWS):
            with self._reading():
                cells = self._scan.slice(start, _ROWS).collect()
            end = start + cells.height
            yield Chunk(cells, np.arange(start + 1, end + 1), {}, end / self._size)
