"""A sheet of an xls workbook: records ([MS-XLS]) in a compound file ([MS-CFB])."""

from collections.abc import Iterator, Sequence
from itertools import islice
from struct import unpack_from
from typing import BinaryIO

from python_calamine import CalamineWorkbook

from coldspec.cases.values import UNCALCULATED
from coldspec.tables.workbooks.grid import Grid, grid_of, spread

_FORMULA, _END, _SHEET, _TRUTH_OR_ERROR, _BEGIN = 0x006, 0x00A, 0x085, 0x205, 0x809
_ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!"}
_ERRORS[42] = "#N/A"
_NO_SECTOR = 0xFFFFFFFA  # and above


def read_xls(book: CalamineWorkbook, file: BinaryIO, name: str) -> Grid:
    sheet = book.get_sheet_by_name(name)
    file.seek(0)
    grid, stream = grid_of(sheet), _workbook_stream(file.read())
    starts = [unpack_from("<I", data)[0] for kind, data in _records(stream, 0) if kind == _SHEET]
    for kind, data in _records(stream, starts[book.sheet_names.index(name)]):
        if text := _valueless(kind, data):
            row, column = unpack_from("<2H", data)
            grid.setdefault(row, {})[column] = text
    spread(grid, sheet.merged_cell_ranges or ())
    return grid


def _valueless(kind: int, data: bytes) -> str | None:
    if kind == _TRUTH_OR_ERROR and data[7]:
        return _ERRORS.get(data[6], "#ERROR")
    if kind != _FORMULA:
        return None
    is_number = data[12:14] != b"\xff\xff"
    if not is_number and data[6] == 2:
        return _ERRORS.get(data[8], "#ERROR")
    # A program that writes formulas leaves an empty text, or a nought and a request to calculate.
    # The format has no way to tell these from results.
    is_stand_in = not any(data[6:14]) and data[14] & 3 if is_number else data[6] == 3
    return UNCALCULATED if is_stand_in else None


def _records(stream: bytes, start: int) -> Iterator[tuple[int, bytes]]:
    """Those of the sheet that begins here, less those of any chart inside it."""
    depth = 0
    while True:
        kind, size = unpack_from("<2H", stream, start)
        depth += (kind == _BEGIN) - (kind == _END)
        if depth < 1:
            return
        if depth == 1:
            yield kind, stream[start + 4 : start + 4 + size]
        start += 4 + size


def _workbook_stream(file: bytes) -> bytes:
    size = 1 << unpack_from("<H", file, 30)[0]
    first_entry, _, least, first_small, _, further, count = unpack_from("<7I", file, 48)
    body, tables = file[size:], _numbers(file[76:512])
    for _ in range(min(count, len(body) // size)):
        *more, further = _numbers(body[further * size : (further + 1) * size])
        tables += more
    table = _numbers(b"".join(body[at * size : (at + 1) * size] for at in tables))
    listing = _chain(body, size, table, first_entry)
    entries = [unpack_from("<64sH50x2I", listing, at) for at in range(0, len(listing), 128)]
    places = {n[:used].decode("utf-16-le").lower(): place for n, used, *place in entries[::-1]}
    start, length = places.get("workbook\0") or places["book\0"]
    if length >= least:
        return _chain(body, size, table, start)
    # A short stream lies in small sectors, within the stream of the first entry.
    small = _numbers(_chain(body, size, table, first_small))
    return _chain(_chain(body, size, table, entries[0][2]), 64, small, start)


def _chain(body: bytes, size: int, table: Sequence[int], start: int) -> bytes:
    def sectors(at: int) -> Iterator[bytes]:
        while at < _NO_SECTOR:
            yield body[at * size : (at + 1) * size]
            at = table[at]

    return b"".join(islice(sectors(start), len(table)))  # a damaged chain may be a loop


def _numbers(data: bytes) -> list[int]:
    return list(unpack_from(f"<{len(data) // 4}I", data))
