"""The columns of a table that a program holds: a mapping, or a frame of pandas or Polars."""

import os
import sys
from collections.abc import Mapping, Sized
from typing import Any, Protocol

import numpy as np

from coldspec.errors import ColdspecError


class Frame(Protocol):
    """A DataFrame of pandas or Polars, neither of which need be loaded to say so."""

    @property
    def columns(self) -> Any: ...


TableSource = str | os.PathLike[str] | Mapping[Any, Any] | Frame


def is_of(table: object, library: str, kind: str = "DataFrame") -> bool:
    """A library that has not been imported can have made no frame, and need not be loaded."""
    return isinstance(table, getattr(sys.modules.get(library), kind, ()))


def columns_in(table: Any) -> Mapping[Any, Any]:
    if isinstance(table, Mapping):
        return table
    if is_of(table, "polars"):
        return {cells.name: cells for cells in table}
    if is_of(table, "dask.dataframe"):
        raise ColdspecError("this is a Dask frame. Use its map_partitions(spec.batch).")
    if not is_of(table, "pandas"):
        raise ColdspecError(
            f"a {type(table).__name__} is not a table. Give a file's path, a mapping of columns, "
            "or a pandas or Polars DataFrame."
        )
    if table.columns.has_duplicates:
        raise ColdspecError("two columns have the same header. Remove or rename one.")
    return {header: _from_pandas(cells) for header, cells in table.items()}


def _from_pandas(cells: Any) -> Any:
    if cells.dtype.kind not in "fiu":
        return cells.astype(object).to_numpy(na_value=None)
    if isinstance(cells.dtype, np.dtype):
        return cells.to_numpy()
    is_narrow = cells.dtype.kind == "f" and getattr(cells.dtype, "itemsize", None) == 4
    return cells.to_numpy(dtype=np.float32 if is_narrow else float, na_value=np.nan)


def row_count(columns: Mapping[str, Sized], otherwise: int = 1) -> int:
    """A column of one cell holds for any number of rows."""
    for name, cells in columns.items():
        if getattr(cells, "ndim", 1) != 1:
            raise ColdspecError(f"the column '{name}' has more than one dimension. Flatten it.")
    sizes = {name: len(cells) for name, cells in columns.items() if len(cells) != 1}
    if len(set(sizes.values())) > 1:
        listing = ", ".join(f"{name} {size}" for name, size in sizes.items())
        raise ColdspecError(
            f"the columns differ in length ({listing}). Give each a value for every row."
        )
    return next(iter(sizes.values()), otherwise)
