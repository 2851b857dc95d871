"""A frame or a mapping of columns, read as a file would be. A row's line is its number, from 1."""

from typing import Any

import numpy as np
import polars as pl

from coldspec.cases.columns import as_array
from coldspec.cases.values import Keys
from coldspec.tables.cells import Chunk, Source, series_of
from coldspec.tables.frames import columns_in, row_count


def in_memory(table: Any, keys: Keys) -> Source:
    columns = {str(header): _cells(cells) for header, cells in columns_in(table).items()}
    size = row_count(columns) if columns else 0
    series = (_series(header, cells, keys) for header, cells in columns.items())
    frame = pl.DataFrame([s if s.len() == size else s.new_from_index(0, size) for s in series])
    return Source(list(columns), lambda: [Chunk(frame, np.arange(1, size + 1), {}, 1.0)])


def _cells(cells: Any) -> Any:
    if hasattr(cells, "magnitude"):  # each cell of a pint quantity keeps the unit
        return as_array(list(cells) if np.ndim(cells.magnitude) else [cells])
    return cells if isinstance(cells, pl.Series) else as_array(cells)


def _series(header: str, cells: Any, keys: Keys) -> pl.Series:
    if isinstance(cells, pl.Series) or cells.dtype.kind in "fiu":
        return pl.Series(header, cells)
    return series_of(header, cells.tolist(), bool(keys.find(header)[0]))
