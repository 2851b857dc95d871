"""A sheet of an OpenDocument workbook."""

from collections.abc import Iterator
from itertools import product
from xml.etree.ElementTree import Element, iterparse
from zipfile import ZipFile

from python_calamine import CalamineWorkbook

from coldspec.cases.values import SHEET_ERROR, UNCALCULATED
from coldspec.tables.workbooks.grid import Grid, error_text, grid_of, spread

_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"


def read_ods(book: CalamineWorkbook, archive: ZipFile, name: str) -> Grid:
    grid, blocks, top = grid_of(book.get_sheet_by_name(name)), [], 0
    for row in _rows(archive, name):
        left, rows = 0, range(top, top + _count(row, "rows-repeated"))
        for cell in row:
            columns = range(left, left + _count(cell, "columns-repeated"))
            if text := _valueless(cell):
                for down, across in product(rows, columns):
                    grid.setdefault(down, {})[across] = text
            height, width = _count(cell, "rows-spanned"), _count(cell, "columns-spanned")
            if height * width > 1:
                firsts = product(rows, columns)
                blocks += [((r, c), (r + height - 1, c + width - 1)) for r, c in firsts]
            left = columns.stop
        top = rows.stop
    spread(grid, blocks)
    return grid


def _rows(archive: ZipFile, name: str) -> Iterator[Element]:
    tables: list[str | None] = []  # a drawing on a sheet may hold a table of its own
    with archive.open("content.xml") as content:
        for event, element in iterparse(content, ("start", "end")):
            if element.tag == f"{_TABLE}table":
                if event == "start":
                    tables.append(element.get(f"{_TABLE}name"))
                elif tables.pop() == name and not tables:
                    return
            elif event == "end" and element.tag == f"{_TABLE}table-row":
                if tables == [name]:
                    yield element
                element.clear()
    raise KeyError(name)


def _count(element: Element, what: str) -> int:
    return int(element.get(f"{_TABLE}number-{what}", 1))


def _valueless(cell: Element) -> str | None:
    is_error = "error" in (value for key, value in cell.items() if key.endswith("}value-type"))
    if not is_error and f"{_TABLE}formula" not in cell.attrib:
        return None
    shown = ["".join(paragraph.itertext()).strip() for paragraph in cell.iterfind("{*}p")]
    if is_error or SHEET_ERROR.fullmatch("".join(shown)):  # some programs store a nought with it
        return error_text("".join(shown))
    # A spreadsheet saves what a result shows, even if that is an empty text. A script does not.
    kind = cell.get(f"{_OFFICE}value-type", "string")
    value = cell.get(f"{_OFFICE}{kind}-value") or cell.get(f"{_OFFICE}value", "")
    if kind == "string":
        return None if shown or value else UNCALCULATED
    return None if (value if any(shown) else value.strip("-0.")) else UNCALCULATED
