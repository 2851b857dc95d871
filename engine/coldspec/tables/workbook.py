"""One sheet of a workbook: xlsx, and the other kinds that calamine opens."""

import re
import zipfile
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import PurePosixPath
from typing import Any, BinaryIO
from xml.etree import ElementTree

import numpy as np
import polars as pl
from python_calamine import CalamineError, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from coldspec.cases.values import Keys
from coldspec.errors import ColdspecError, Place, at, suggestion
from coldspec.tables.cells import Chunk, Source, Warnings, cell_text, series_of
from coldspec.tables.header_row import ROWS_SEARCHED, TextRow, best_row, find_heading

_UNCALCULATED = b"#UNCALCULATED"
_ERROR = re.compile(rb'<(?:\w+:)?c ([^>]*\bt="e"[^>/]*)>(?:[^#]*?>(#[^<]*)<)?')
_FORMULA = re.compile(
    rb"<(?:\w+:)?c ([^>]*)><(?:\w+:)?f\b[^>]*(?:/>|>[^<]*</(?:\w+:)?f>)(?:<(?:\w+:)?v>([^<]*))?"
)
_ADDRESS = re.compile(rb'\br="([A-Z]+)(\d+)"')


def workbook(
    file: BinaryIO, name: str, keys: Keys, warnings: Warnings, sheet: str | None
) -> Source:
    try:
        file.seek(0)
        book = CalamineWorkbook.from_filelike(file)
        with at(Place(name)):
            grid = _grid(book, _choose_sheet(book, sheet, keys, warnings), file)
    except (CalamineError, zipfile.BadZipFile) as error:
        message = f"cannot open this workbook: {error}. Save it again as xlsx or CSV."
        raise ColdspecError(message, Place(name)) from None
    headers, unnamed, line, end = find_heading(_head(grid), keys, name, warnings)
    columns = zip(*grid[end:], strict=True) if grid[end:] else [()] * len(headers)
    are_inputs = [bool(keys.find(header)[0]) for header in headers]
    cells = pl.DataFrame(map(series_of, headers, columns, are_inputs))
    chunk = Chunk(cells, np.arange(end + 1, len(grid) + 1), {}, 1.0)
    return Source(headers, lambda: [chunk], unnamed, line)


def _choose_sheet(
    book: CalamineWorkbook, stated: str | None, keys: Keys, warnings: Warnings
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
    scores = {
        name: best_row(_head(book.get_sheet_by_name(name).to_python(nrows=ROWS_SEARCHED)), keys)[0]
        for name in names
    }
    best = max(scores, key=scores.__getitem__)
    likely = [name for name in names if 2 * scores[name].inputs > scores[best].inputs]
    first, *others = likely or [best]
    if others:
        listing = ", ".join(f"'{name}'" for name in others)
        warnings.add(f"only the sheet '{first}' is read, not {listing}. Choose with --sheet.")
    return first


def _grid(book: CalamineWorkbook, name: str, file: BinaryIO) -> list[list[Any]]:
    """The cells from A1. Each cell of a merged range has its value, and an error has its text."""
    sheet = book.get_sheet_by_name(name)
    grid: list[list[Any]] = sheet.to_python(skip_empty_area=False)
    for row, column, text in _valueless_cells(file, name):
        if row < len(grid) and column < len(grid[row]):
            grid[row][column] = text
    for (top, left), (bottom, right) in sheet.merged_cell_ranges or ():
        for cells in grid[top : bottom + 1]:
            merged = cells[left : right + 1]
            cells[left : right + 1] = grid[top][left : left + 1] * len(merged)
    return grid


def _valueless_cells(file: BinaryIO, name: str) -> Iterator[tuple[int, int, str]]:
    """Errors and uncalculated formulas. To calamine they are empty, as if there were no lip."""
    book, xml = _sources(file, name)
    found = _ERROR.findall(xml) if b't="e"' in xml else []
    # A program that writes formulas leaves no value, or a nought and a request to calculate.
    stand_ins = (b"", b"0") if b'fullCalcOnLoad="1"' in book else (b"",)
    for attributes, value in _FORMULA.findall(xml) if re.search(rb"[<:]f[ >]", xml) else ():
        if value in stand_ins and not re.search(rb'\bt="(str|b|e)"', attributes):
            found.append((attributes, _UNCALCULATED))
    for attributes, text in found:
        if address := _ADDRESS.search(attributes):
            column = 0
            for letter in address[1]:
                column = 26 * column + letter - ord("A") + 1
            yield int(address[2]) - 1, column - 1, text.decode(errors="replace") or "#ERROR"


def _sources(file: BinaryIO, name: str) -> tuple[bytes, bytes]:
    """The XML of an xlsx workbook and of one sheet; nothing for another kind of workbook."""
    with suppress(zipfile.BadZipFile, KeyError, StopIteration), zipfile.ZipFile(file) as archive:
        book = archive.read("xl/workbook.xml")
        sheets = ElementTree.fromstring(book).iterfind(".//{*}sheet")
        sheet = next(sheet for sheet in sheets if sheet.get("name") == name)
        link = next(value for key, value in sheet.items() if key.endswith("}id"))
        links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
        target = next(item.attrib["Target"] for item in links if item.get("Id") == link)
        return book, archive.read(str(PurePosixPath("/xl") / target).lstrip("/"))
    return b"", b""


def _head(grid: Sequence[Sequence[Any]]) -> list[TextRow]:
    rows = enumerate(grid[:ROWS_SEARCHED], 1)
    return [TextRow(line, list(map(cell_text, row))) for line, row in rows]
