"""The table on one sheet of an xlsx, xls or ods workbook."""

import struct
import zlib
from collections.abc import Callable
from typing import BinaryIO
from xml.etree.ElementTree import ParseError
from zipfile import BadZipFile, ZipFile

import numpy as np
import polars as pl
from python_calamine import CalamineError, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from coldspec.cases.values import Keys
from coldspec.errors import ColdspecError, Place, at, suggestion
from coldspec.tables.cells import Chunk, Source, Warnings, cell_text, series_of
from coldspec.tables.header_row import ROWS_SEARCHED, TextRow, best_row, find_heading
from coldspec.tables.workbooks.grid import Grid, grid_of
from coldspec.tables.workbooks.ods import read_ods
from coldspec.tables.workbooks.xls import read_xls
from coldspec.tables.workbooks.xlsx import read_xlsx

_DAMAGE = (CalamineError, BadZipFile, zlib.error, ParseError, struct.error, LookupError, ValueError)


def workbook(
    file: BinaryIO, name: str, keys: Keys, warnings: Warnings, sheet: str | None
) -> Source:
    with at(Place(name)):
        try:
            grid = _read(file, sheet, keys, warnings)
        except ColdspecError:
            raise
        except _DAMAGE as error:
            cause = f"it lacks {error}" if isinstance(error, KeyError) else error
            message = f"cannot open this workbook: {cause}. Save it again as xlsx or CSV."
            raise ColdspecError(message) from None
    head, columns = _head(grid)
    numbers = [column + 1 for column in columns]
    headers, unnamed, line, end = find_heading(head, keys, name, warnings, numbers)
    rows = sorted(row for row in grid if row >= end)
    body = [grid[row] for row in rows]
    cells = [
        series_of(header, [row.get(column) for row in body], bool(keys.find(header)[0]))
        for header, column in zip(headers, columns, strict=True)
    ]
    chunk = Chunk(pl.DataFrame(cells), np.array(rows, dtype=np.int64) + 1, {}, 1.0)
    return Source(headers, lambda: [chunk], unnamed, line)


def _read(file: BinaryIO, stated: str | None, keys: Keys, warnings: Warnings) -> Grid:
    file.seek(0)
    archive = ZipFile(file) if file.read(2) == b"PK" else None
    parts = [part.lower() for part in archive.namelist()] if archive else []
    if any(part.endswith("workbook.bin") for part in parts):
        raise ColdspecError(
            "an xlsb workbook is not read, since its errors would pass for empty cells. "
            "Save it as xlsx."
        )
    file.seek(0)
    book = CalamineWorkbook.from_filelike(file)

    def glance(name: str) -> Grid:
        if archive and "content.xml" not in parts:
            return read_xlsx(book, archive, name, ROWS_SEARCHED)
        return grid_of(book.get_sheet_by_name(name), ROWS_SEARCHED)

    name = _choose_sheet(book, glance, stated, keys, warnings)
    if archive is None:
        return read_xls(book, file, name)
    return (read_ods if "content.xml" in parts else read_xlsx)(book, archive, name)


def _choose_sheet(
    book: CalamineWorkbook,
    glance: Callable[[str], Grid],
    stated: str | None,
    keys: Keys,
    warnings: Warnings,
) -> str:
    sheets = [sheet for sheet in book.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet]
    names = [sheet.name for sheet in sheets]
    if stated is not None:
        for name in names:
            if name.strip().casefold() == stated.strip().casefold():
                return name
        cure = suggestion(stated, names, f"Use one of: {', '.join(names)}.")
        raise ColdspecError(f"there is no sheet '{stated}'. {cure}")
    names = [sheet.name for sheet in sheets if sheet.visible == SheetVisibleEnum.Visible]
    if not names:
        raise ColdspecError("the workbook shows no sheet of cells. Name one with --sheet.")
    if len(names) == 1:
        return names[0]
    scores = {name: best_row(_head(glance(name))[0], keys)[0] for name in names}
    best = max(scores, key=scores.__getitem__)
    likely = [name for name in names if 2 * scores[name].inputs > scores[best].inputs]
    first, *others = likely or [best]
    if others:
        listing = ", ".join(f"'{name}'" for name in others)
        warnings.add(f"only the sheet '{first}' is read, not {listing}. Choose with --sheet.")
    return first


def _head(grid: Grid) -> tuple[list[TextRow], list[int]]:
    """The first rows as text, and the columns that they are of: all that hold anything."""
    columns = sorted(set().union(*grid.values()))
    rows = sorted(grid)[:ROWS_SEARCHED]
    texts = ([cell_text(grid[row].get(column, "")) for column in columns] for row in rows)
    return [TextRow(row + 1, cells) for row, cells in zip(rows, texts, strict=True)], columns
