"""The cells of a sheet that hold something, so that what is empty costs nothing."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable
from typing import Any

from python_calamine import CalamineSheet

from coldspec.cases.values import SHEET_ERROR

Address = tuple[int, int]  # a row and a column, from 0
Block = tuple[Address, Address]  # its first and last cell
Grid = dict[int, dict[int, Any]]  # by row, and then by column


def grid_of(sheet: CalamineSheet, rows: int | None = None) -> Grid:
    """To calamine an error or an uncalculated formula is empty, as if there were no lip."""
    top, left = sheet.start or (0, 0)
    return {
        row: {column: cell for column, cell in enumerate(cells, left) if cell != ""}
        for row, cells in enumerate(sheet.to_python(nrows=rows), top)
        if cells.count("") < len(cells)
    }


def error_text(text: str) -> str:
    """What an error cell shows, if that will be known for an error."""
    return text if SHEET_ERROR.fullmatch(text) else "#ERROR"


def spread(grid: Grid, blocks: Iterable[Block]) -> None:
    """Give each block's first value to the rest of it, in the rows and columns that are in use."""
    rows, columns = sorted(grid), sorted(set().union(*grid.values()))
    for (top, left), (bottom, right) in blocks:
        if (value := grid.get(top, {}).get(left)) is not None:
            across = columns[bisect_left(columns, left) : bisect_right(columns, right)]
            for row in rows[bisect_left(rows, top) : bisect_right(rows, bottom)]:
                grid[row].update(dict.fromkeys(across, value))
