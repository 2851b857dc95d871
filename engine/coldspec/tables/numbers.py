"""Reads a column of quantities at once, to the same values as `read_value` gives one by one."""

from collections import Counter
from contextlib import suppress
from typing import NamedTuple

import numpy as np
import polars as pl
from numpy.typing import NDArray

from coldspec.cases.values import (
    Context,
    counts_as_absent,
    is_blank,
    out_of_bounds,
    read_value,
    unit_for,
)
from coldspec.errors import ColdspecError
from coldspec.language.units import Unit, parse_unit
from coldspec.rulebook.model import Input
from coldspec.tables.cells import as_text, plain_numbers

_WITH_UNIT = (
    r"""^\s*([0-9.,]{1,30}(?:[eE][-+]?[0-9]{1,3})?)\s*([A-Za-z"][A-Za-z*/.]{0,9}[2²]?)?\s*$"""
)


class Numbers(NamedTuple):
    """`values` are in the engine's units, and NaN where there is none.

    `faults` says by row why a cell cannot be read. `systems` counts the cells in each system.
    `dashes` are the marks, such as n/a, that were read as empty cells.
    """

    values: NDArray[np.float64]
    faults: dict[int, str]
    systems: Counter[str | None]
    dashes: set[str]


def read_numbers(entry: Input, wanted: Unit, cells: pl.Series, context: Context) -> Numbers:
    found = Numbers(np.full(cells.len(), np.nan), {}, Counter(), set())

    def take(rows: NDArray[np.intp] | slice, numbers: pl.Series, unit: str | None) -> None:
        with suppress(ColdspecError), np.errstate(over="ignore"):
            known = unit_for(wanted, parse_unit(unit) if unit else None, context)
            found.values[rows] = numbers.to_numpy() * known.size
            found.systems[known.system] += numbers.count()

    if cells.dtype == pl.Float64 or cells.dtype.is_integer():
        take(slice(None), cells.cast(pl.Float64).fill_nan(None), None)
    else:
        # A narrower number goes by way of text, which makes a Float32's 0.048 the 0.048 meant.
        mark = None if cells.dtype.is_numeric() else context.decimal_mark
        take(slice(None), plain_numbers(as_text(cells), mark), None)
    if cells.dtype.is_numeric():
        context = context._replace(decimal_mark=".")

    rest = _unread(cells, np.isnan(found.values))
    if rest.height:
        parts = rest["text"].str.extract_groups(_WITH_UNIT).struct.unnest()
        numbers = plain_numbers(parts["1"], context.decimal_mark)
        split = rest.with_columns(number=numbers, unit=parts["2"]).drop_nulls("number")
        for (unit,), group in split.group_by("unit"):
            take(group["row"].to_numpy(), group["number"], unit)

    is_absent = counts_as_absent(entry, found.values)
    is_odd = np.isnan(found.values)
    for broken, _ in out_of_bounds(entry, found.values):
        is_odd |= broken
    found.values[is_odd | is_absent] = np.nan
    _read_singly(entry, _unread(cells, is_odd), context, found)
    return found


def _unread(cells: pl.Series, is_unread: NDArray[np.bool_]) -> pl.DataFrame:
    rows = np.flatnonzero(is_unread)
    return pl.DataFrame({"row": rows, "text": as_text(cells[rows])}).filter(pl.col("text") != "")


def _read_singly(entry: Input, cells: pl.DataFrame, context: Context, found: Numbers) -> None:
    """Fractions, feet and inches, and whatever is wrong. Each distinct cell is read once."""
    for text, rows in cells.group_by("text").agg("row").iter_rows():
        if is_blank(text):
            found.dashes.update(filter(None, [text.strip()]))
            continue
        try:
            value, system = read_value(entry, text, context)
        except ColdspecError as error:
            found.faults.update(dict.fromkeys(rows, error.message.rstrip(".")))
        else:
            found.values[rows] = value
            found.systems[system] += len(rows)
