"""What the readers of every format share: a run of rows, and its cells as text or as numbers."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple, Protocol

import numpy as np
import polars as pl
from numpy.typing import NDArray

from coldspec.language.quantities import STATED_COMMA


class Chunk(NamedTuple):
    """Rows of a table, as typed.

    `lines` are their lines in the file, `faults` says by line why a row cannot be read, and
    `progress` is the part of the file that has been read.
    """

    cells: pl.DataFrame
    lines: NDArray[np.int64]
    faults: Mapping[int, str]
    progress: float

    def take(self, rows: NDArray[np.intp] | slice) -> "Chunk":
        return self._replace(cells=self.cells[rows], lines=self.lines[rows])


class Source(Protocol):
    """A table in one format. Its `headers` are distinct, and it can be read more than once."""

    headers: list[str]
    unnamed: list[str]
    header_line: int | None
    likely_mark: str | None

    def chunks(self) -> Iterator[Chunk]: ...


class Warnings(dict[str, str]):
    """What to tell the user about a table: for each kind of thing, its first instance."""

    def add(self, message: str, kind: str = "") -> None:
        self.setdefault(kind or message, message)


def frame_of(columns: Mapping[str, NDArray[Any]]) -> pl.DataFrame:
    """Columns of results: NaN becomes null, and objects text."""
    return pl.DataFrame(
        pl.Series(name, cells.tolist(), pl.String, strict=False)
        if cells.dtype == object
        else pl.Series(name, cells, nan_to_null=True)
        for name, cells in columns.items()
    )


def rounded(results: pl.DataFrame) -> pl.DataFrame:
    """To ten figures, which hides the last bits' dependence on the units that were typed."""
    return pl.DataFrame(c.round_sig_figs(10) if c.dtype.is_float() else c for c in results)


def as_text(cells: pl.Series) -> pl.Series:
    """A column as a spreadsheet would show it; an empty cell is null."""
    if cells.dtype.is_float():
        return cells.fill_nan(None).cast(pl.String).str.strip_suffix(".0")
    if cells.dtype.is_nested() or cells.dtype in (pl.Binary, pl.Duration):
        return pl.Series(cells.name, map(_spell, cells.to_list()), pl.String)
    return cells.cast(pl.String)


def _spell(value: object) -> str | None:
    if isinstance(value, list):
        return "; ".join(map(str, value))
    return None if value is None else str(value)


def plain_numbers(text: pl.Series, decimal_mark: str | None) -> pl.Series:
    """The cells that are no more than a finite decimal number; null for the others."""
    if decimal_mark in (",", STATED_COMMA):
        # A point might group thousands, so it spoils its cell for the cast; so does a stray comma.
        text = text.str.replace(r"\.|,(?:[^0-9]|$)", "?").str.replace(",", ".", literal=True)
    numbers = text.cast(pl.Float64, strict=False)
    is_finite = numbers.is_finite()
    return numbers if is_finite.all() else numbers.set(~is_finite.fill_null(True), None)
