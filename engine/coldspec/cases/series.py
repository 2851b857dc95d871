"""A Polars column as text, and the numbers that can be told from its text at once."""

from collections.abc import Iterator

import numpy as np
import polars as pl
from numpy.typing import NDArray

from coldspec.evaluation.blocks import Rows
from coldspec.language.quantities import STATED_COMMA

_WITH_UNIT = (
    r"""^\s*([0-9.,]{1,30}(?:[eE][-+]?[0-9]{1,3})?)\s*([A-Za-z"][A-Za-z*/.]{0,9}[2²]?)?\s*$"""
)


def as_text(cells: pl.Series) -> pl.Series:
    """A column as a spreadsheet would show it; an empty cell is null."""
    if cells.dtype.is_float():
        return cells.fill_nan(None).cast(pl.String).str.strip_suffix(".0")
    if cells.dtype.is_nested() or cells.dtype in (pl.Binary, pl.Duration, pl.Object):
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


def widened(cells: pl.Series | NDArray[np.floating]) -> NDArray[np.float64]:
    """A narrow number goes by way of text, which makes a Float32's 0.048 the 0.048 meant."""
    cells = pl.Series(cells)
    is_exact = cells.dtype == pl.Float64 or cells.dtype.is_integer()
    return (cells if is_exact else cells.cast(pl.String)).cast(pl.Float64).to_numpy()


def with_units(
    text: pl.Series, rows: Rows, decimal_mark: str | None
) -> Iterator[tuple[Rows, NDArray[np.float64], str | None]]:
    """Those of the rows that hold a decimal number and perhaps a unit: a group for each unit."""
    parts = text[rows].str.extract_groups(_WITH_UNIT).struct.unnest()
    numbers = plain_numbers(parts["1"], decimal_mark)
    split = pl.DataFrame({"row": rows, "number": numbers, "unit": parts["2"]}).drop_nulls("number")
    for (unit,), group in split.group_by("unit", maintain_order=True):
        yield group["row"].to_numpy(), group["number"].to_numpy(), unit


def distinct_texts(cells: pl.Series) -> tuple[list[str], NDArray[np.uint32]]:
    """The distinct cells, and each row's among them."""
    text = as_text(cells).fill_null("")
    if text.is_empty() or (text == text[0]).all():
        return text.head(1).to_list(), np.zeros(min(text.len(), 1), dtype=np.uint32)
    distinct = text.unique(maintain_order=True)
    return distinct.to_list(), text.cast(pl.Enum(distinct)).to_physical().to_numpy()
