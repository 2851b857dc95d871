"""What the readers of every format share: a run of rows, and columns of Polars."""

import datetime
import math
import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
import polars as pl
from numpy.typing import NDArray

from coldspec.cases.values import spelt

_FIGURES = 10
_POWERS = np.array([float(10**n) for n in range(23)])  # all that a float holds exactly


class Chunk(NamedTuple):
    """Rows of a table, as typed.

    `lines` are their lines in the file, `faults` says by line why a row cannot be read, and
    `progress` is the part of the file that has been read. No cell has the character `lacks`.
    """

    cells: pl.DataFrame
    lines: NDArray[np.int64]
    faults: Mapping[int, str]
    progress: float
    lacks: str = ""

    def take(self, rows: NDArray[np.intp] | slice) -> "Chunk":
        return self._replace(cells=self.cells[rows], lines=self.lines[rows])


class Source(NamedTuple):
    """A table in one format. Its `headers` are distinct, and it can be read more than once."""

    headers: list[str]
    chunks: Callable[[], Iterable[Chunk]]
    unnamed: Sequence[str] = ()
    header_line: int | None = None
    likely_mark: str | None = None


class Warnings(dict[str, str]):
    """What to tell the user about a table: for each kind of thing, its first instance."""

    def add(self, message: str, kind: str = "") -> None:
        self.setdefault(kind or message, message)


def frame_of(columns: Mapping[str, NDArray[Any]]) -> pl.DataFrame:
    """Columns of results: NaN becomes null, and objects text."""
    return pl.DataFrame(
        [
            pl.Series(name, cells.tolist(), pl.String, strict=False)
            if cells.dtype == object
            else pl.Series(name, cells, nan_to_null=True)
            for name, cells in columns.items()
        ]
    )


def rounded(results: pl.DataFrame) -> pl.DataFrame:
    """To ten figures, which hides the last bits' dependence on the units that were typed."""
    return pl.DataFrame([_to_figures(c) if c.dtype.is_float() else c for c in results])


def _to_figures(cells: pl.Series) -> pl.Series:
    """Polars' own rounding works out a power of ten for each cell, and takes thrice as long."""
    values = cells.to_numpy()
    with np.errstate(all="ignore"):
        scale = np.abs(values, dtype=float)
        np.subtract(_FIGURES, np.log10(scale, out=scale), out=scale)
    places = np.ceil(scale, out=scale) - 1
    is_odd = (places < 0) | (places >= _POWERS.size)
    with np.errstate(all="ignore"):
        _POWERS.take(places.astype(np.intp), mode="clip", out=scale)
        found = np.rint(np.multiply(values, scale, out=places), out=places)
        found /= scale
    if (rows := np.flatnonzero(is_odd)).size:
        found[rows] = cells.gather(rows).round_sig_figs(_FIGURES).to_numpy()
    return pl.Series(cells.name, found, nan_to_null=True)


def series_of(header: str, cells: Sequence[Any], is_input: bool) -> pl.Series:
    """Numbers, dates or truths if the cells are all of one such kind, and otherwise text."""
    values = [None if isinstance(cell, str) and not cell else cell for cell in cells]
    kinds = set(map(type, values)) - {type(None)}
    if kinds == {int} and all(abs(cell or 0) < 2**63 for cell in values):
        return pl.Series(header, values, pl.Int64)
    if float in kinds and kinds <= {int, float}:
        numbers = pl.Series(header, values, pl.Float64, strict=False)
        whole = numbers.cast(pl.Int64, strict=False)
        return whole if whole.eq_missing(numbers).all() else numbers
    if kinds in ({bool}, {datetime.date}, {datetime.datetime}):
        return pl.Series(header, values)
    spell = _unmistakable if is_input else cell_text
    return pl.Series(header, [None if cell is None else spell(cell) for cell in values], pl.String)


def cell_text(cell: Any) -> str:
    if isinstance(cell, float):
        return "" if math.isnan(cell) else f"{cell:.15g}"
    return spelt(cell)


def _unmistakable(cell: Any) -> str:
    """The number 1.625 as 1.6250, which no decimal comma in other cells can make into 1625."""
    text = cell_text(cell)
    is_like_thousands = isinstance(cell, float) and re.fullmatch(r"[1-9]\d*\.\d{3}", text)
    return f"{text}0" if is_like_thousands else text
