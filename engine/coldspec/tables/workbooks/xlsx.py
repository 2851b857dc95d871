"""A sheet of an xlsx workbook (ECMA-376).

Calamine reads a plain sheet. It is blind to errors and formulas, and takes memory for every cell
up to the farthest. So a sheet with any of these is parsed here, and calamine only decodes values.
"""

import io
import posixpath
import re
from collections.abc import Collection, Iterator
from functools import cache
from itertools import chain
from urllib.parse import unquote
from xml.etree.ElementTree import Element, fromstring, iterparse
from xml.sax.saxutils import escape, quoteattr
from zipfile import ZipFile

from python_calamine import CalamineWorkbook

from coldspec.cases.values import UNCALCULATED
from coldspec.tables.workbooks.grid import Address, Block, Grid, error_text, grid_of, spread

Stored = tuple[str, str, str]  # a cell's type, style and text

# No formula or error can be spelt without one of these: an `f`, the value "e" or a character
# reference for it, an entity, or the zero bytes of UTF-16.
_NOT_PLAIN = (rb"f(?<=[<:]f)[\s/>]", rb"e(?<=[\"']e)[\"']", rb"&#x?0*(?:101|65);", b"<!ENT", b"\0")
_SPARE_CELLS = 100_000
_ACROSS = 100


def read_xlsx(book: CalamineWorkbook, archive: ZipFile, name: str, rows: int | None = None) -> Grid:
    """With a number of `rows`, only a glance at the values of the first."""
    parts = {_plain_path(part): part for part in archive.namelist()}
    main = _target(archive, parts, "", "Type", "/officeDocument") or "xl/workbook.xml"
    settings = fromstring(archive.read(parts[main]))
    entry = {sheet.get("name"): sheet for sheet in settings.iterfind(".//{*}sheet")}[name]
    link = {_local(key): value for key, value in entry.items()}["id"]
    part = parts[_target(archive, parts, main, "Id", link)]
    xml = archive.read(part)
    if _is_compact(xml) and (rows or not any(re.search(sign, xml) for sign in _NOT_PLAIN)):
        sheet = book.get_sheet_by_name(name)
        grid = grid_of(sheet, rows)
        spread(grid, sheet.merged_cell_ranges or ())
        return grid
    is_stale = any(map(_asks_to_calculate, settings.iterfind("{*}calcPr")))
    stored: dict[Stored, int] = {}
    grid, blocks = _parsed(xml, stored, is_stale)
    values = _decoded(archive, part, name, stored)
    for row, cells in grid.items():
        grid[row] = {column: values[code] for column, code in cells.items() if code in values}
    spread(grid, blocks)
    return grid


def _plain_path(path: str) -> str:
    return posixpath.normpath(unquote(path).replace("\\", "/")).lstrip("/").lower()


def _target(archive: ZipFile, parts: dict[str, str], source: str, key: str, value: str) -> str:
    """The part that `source` links to, by the link's Id or the end of its Type."""
    folder, name = posixpath.split(source)
    links = parts.get(posixpath.join(folder, "_rels", f"{name}.rels"))
    for link in fromstring(archive.read(links)) if links else ():
        if link.get(key, "").rpartition("/")[2] == value.lstrip("/"):
            target = _plain_path(posixpath.join(folder, link.attrib["Target"]))
            return target if target in parts else _plain_path(link.attrib["Target"])
    return ""


def _is_compact(xml: bytes) -> bool:
    """Whether the cells fill a fair part of the area that they span. Only speed rests on it."""
    columns = set(re.findall(rb" r=[\"']([A-Z]+)", xml))
    last = re.match(rb".*\sr=[\"'][A-Z]*(\d+)", xml, re.DOTALL)
    width = max((_column(letters.decode()) + 1 for letters in columns), default=1)
    return not last or width * int(last[1]) < len(xml) / 4 + _SPARE_CELLS


def _asks_to_calculate(element: Element) -> bool:
    """As a program does that writes formulas, with a nought or nothing for the value of each."""
    flags = {key: value.strip() in ("1", "true") for key, value in element.items()}
    return flags.get("fullCalcOnLoad", False) or not flags.get("calcCompleted", True)


def _parsed(xml: bytes, stored: dict[Stored, int], is_stale: bool) -> tuple[Grid, list[Block]]:
    """For each cell its place among the distinct `stored` ones; and the blocks of one value."""
    grid: Grid = {}
    blocks, row = [], -1
    if b"sheetCalcPr" in xml:
        is_stale |= any(map(_asks_to_calculate, fromstring(xml).iterfind("{*}sheetCalcPr")))
    for _, element in iterparse(io.BytesIO(xml)):
        if (tag := _local(element.tag)) == "mergeCell":
            blocks.append(_block(element.attrib["ref"]))
        elif tag == "row":
            # A row or a cell need not state its place, and then follows the one before.
            row, column = int(element.get("r", row + 2)) - 1, -1
            for cell in element:
                if _local(cell.tag) != "c":
                    continue
                row, column = _address(r) if (r := cell.get("r")) else (row, column + 1)
                if value := _stored(cell, is_stale):
                    grid.setdefault(row, {})[column] = stored.setdefault(value, len(stored))
                    if value[2] == UNCALCULATED:  # and so is the rest of an array formula
                        arrays = (f for f in cell if f.get("t") in ("array", "dataTable"))
                        blocks += [_block(f.attrib["ref"]) for f in arrays if f.get("ref")]
            element.clear()
    return grid, blocks


def _stored(cell: Element, is_stale: bool) -> Stored | None:
    kind, text, is_formula = cell.get("t", "n"), None, False
    for child in cell:
        if (tag := _local(child.tag)) == "f":
            is_formula = True
        elif tag == "v":
            text = child.text or ""
        elif tag == "is":
            runs = chain(child.iterfind("{*}t"), child.iterfind("{*}r/{*}t"))
            kind, text = "str", "".join(run.text or "" for run in runs)
    if kind == "e":
        return "str", "0", error_text(text or "")
    if kind != "str" and text:
        text = text.strip()
    if is_formula:
        is_nothing = text is None or (not text and (is_stale or kind != "str"))
        is_nought = is_stale and kind in ("n", "str") and text in ("0", "0.0")
        if is_nothing or is_nought:
            return "str", "0", UNCALCULATED
    return (kind, cell.get("s", "0"), text) if text else None


def _decoded(
    archive: ZipFile, part: str, name: str, stored: Collection[Stored]
) -> dict[int, object]:
    """The values by their order, from a copy of the workbook whose sheet holds only them."""
    copy = io.BytesIO()
    with ZipFile(copy, "w") as packed:
        packed.writestr(part, "".join(_sheet_of(stored)))
        for other in set(archive.namelist()) - {part}:
            if other.lower().endswith((".xml", ".rels")) and "worksheets/" not in other:
                packed.writestr(other, archive.read(other))
    copy.seek(0)
    grid = grid_of(CalamineWorkbook.from_filelike(copy).get_sheet_by_name(name))
    return {row * _ACROSS + at: value for row in grid for at, value in grid[row].items()}


def _sheet_of(stored: Collection[Stored]) -> Iterator[str]:
    quoted = cache(quoteattr)
    yield "<worksheet><sheetData><row>"
    for count, (kind, style, text) in enumerate(stored, 1):
        yield f"<c t={quoted(kind)} s={quoted(style)}><v>{escape(text)}</v></c>"
        if count % _ACROSS == 0:
            yield "</row><row>"
    yield "</row></sheetData></worksheet>"


@cache
def _local(tag: str) -> str:
    return tag.rpartition("}")[2]


@cache
def _column(letters: str) -> int:
    places = enumerate(reversed(letters.replace("$", "").upper()))
    return sum((ord(letter) - ord("A") + 1) * (26**place) for place, letter in places) - 1


def _address(text: str) -> Address:
    letters = text.rstrip("0123456789")
    return int(text[len(letters) :]) - 1, _column(letters)


def _block(text: str) -> Block:
    first, _, last = text.partition(":")
    return _address(first), _address(last or first)
