"""Writes a table, a frame at a time, as CSV, TSV, xlsx or Parquet. Text stays text in each."""

import io
import math
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from concurrent.futures import Future, ThreadPoolExecutor
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, BinaryIO, TypeVar

import polars as pl

from coldspec.cases.series import as_text, plain_numbers
from coldspec.errors import ColdspecError, Place
from coldspec.files import atomic_write
from coldspec.tables.cells import frame_of, rounded

SUFFIXES = (".csv", ".tsv", ".xlsx", ".parquet")
MOST_SHEET_ROWS = 1_048_575  # and the header
_MOST_SHEET_COLUMNS = 16384
_MOST_CELL_CHARACTERS = 32767

_FORMULA = r"^(?:[\t\r]|\s*[-+=@\x{ff0b}\x{ff0d}\x{ff1d}\x{ff20}])"
_HARMLESS = r"^ *(?:-+|[-+][0-9.,]+(?:[eE][-+]?[0-9]+)?) *$"
_Encoded = TypeVar("_Encoded")


def check_destination(path: Path | None, rows: int = 0, columns: int = 0) -> None:
    """Refuse a kind of file that a table of this size cannot go to."""
    suffix = path.suffix.lower() if path else ""
    if suffix not in (*SUFFIXES, ".txt", ""):
        message = f"a table is not written as {suffix}. Use one of {', '.join(SUFFIXES)}."
        raise ColdspecError(message, Place(str(path)))
    sizes = (("rows", rows, MOST_SHEET_ROWS), ("columns", columns, _MOST_SHEET_COLUMNS))
    for what, count, most in sizes if suffix == ".xlsx" else ():
        if count > most:
            message = f"a sheet holds {most:,} {what}, not {count:,}. Use .csv or .parquet."
            raise ColdspecError(message, Place(str(path)))


def is_cheap_to_redo(path: Path) -> bool:
    """What went to a pipe cannot be taken back, and a workbook is slow to write."""
    return path.suffix.lower() != ".xlsx" and (path.is_file() or not path.exists())


def _fitting(frames: Iterable[pl.DataFrame], path: Path) -> Iterator[pl.DataFrame]:
    """XlsxWriter would leave out the cells beyond a sheet's edge, with no error."""
    rows = 0
    for frame in frames:
        rows += frame.height
        check_destination(path, rows, frame.width)
        yield frame


def write_table(
    frames: Iterable[pl.DataFrame],
    path: Path,
    measured: Collection[str] = (),
    decimal_mark: str | None = None,
) -> None:
    """Write frames with the same columns to one file, whole or not at all.

    `measured` are the columns whose text is numbers, written with `decimal_mark`.
    """
    suffix = path.suffix.lower()
    with atomic_write(path) as file:
        if suffix in (".xlsx", ".parquet"):
            # The system's own temporary folder may be held in memory.
            beside = path.resolve().parent if path.is_file() or not path.exists() else None
            with TemporaryDirectory(prefix=".coldspec-", dir=beside) as scratch:
                if suffix == ".xlsx":
                    _write_workbook(_fitting(frames, path), file, scratch, measured, decimal_mark)
                else:
                    _write_parquet(frames, file, Path(scratch))
        else:
            write_csv(frames, file, "\t" if suffix == ".tsv" else ",")


def write_csv(frames: Iterable[pl.DataFrame], file: BinaryIO, separator: str = ",") -> None:
    # By way of memory, so that a closed pipe or a full disk is Python's own error. One buffer
    # fills while the other is written.
    buffers = io.BytesIO(), io.BytesIO()

    def spelt(index: int, frame: pl.DataFrame) -> tuple[io.BytesIO, int]:
        (text := buffers[index % 2]).seek(0)
        if index == 0:
            names = _escape_formulas(pl.Series(frame.columns, dtype=pl.String)).to_frame()
            names.transpose().write_csv(text, include_header=False, separator=separator)
        columns = [
            cells.fill_nan(None) if cells.dtype.is_float() else _escape_formulas(as_text(cells))
            for cells in frame
        ]
        pl.DataFrame(columns).write_csv(text, include_header=False, separator=separator)
        return text, text.tell()

    for text, size in _meanwhile(spelt, frames):
        file.write(text.getbuffer()[:size])
    file.flush()


def _meanwhile(
    encode: Callable[[int, pl.DataFrame], _Encoded], frames: Iterable[pl.DataFrame]
) -> Iterator[_Encoded]:
    """Encode each frame on another thread, while the next is worked out."""
    with ThreadPoolExecutor(1) as pool:
        pending: list[Future[_Encoded]] = []
        for index, frame in enumerate(frames):
            pending.append(pool.submit(encode, index, frame))
            if index:
                yield pending.pop(0).result()
        yield from map(Future.result, pending)


def csv_bytes(columns: Mapping[str, Any]) -> bytes:
    text = io.BytesIO()
    write_csv([rounded(frame_of(columns))], text)
    return text.getvalue()


def _escape_formulas(text: pl.Series) -> pl.Series:
    """Put an apostrophe before what a spreadsheet would run as a formula."""
    if ((text >= ".") & (text < ":")).all():  # each begins as a number does
        return text
    rows = text.str.contains(_FORMULA).arg_true()
    if rows.len():
        rows = rows.filter(~text[rows].str.contains(_HARMLESS))
        text = text.clone().scatter(rows, "'" + text[rows])
    is_empty = text == ""
    return text.set(is_empty.fill_null(False), None) if is_empty.any() else text


def _write_parquet(frames: Iterable[pl.DataFrame], file: BinaryIO, scratch: Path) -> None:
    """Polars cannot add to a Parquet file, but it can stream several into one."""

    def saved(index: int, frame: pl.DataFrame) -> Path:
        part, path = io.BytesIO(), scratch / f"{index}.parquet"
        frame.write_parquet(part, compression="uncompressed", statistics=False)
        path.write_bytes(part.getbuffer())
        return path

    parts = list(_meanwhile(saved, frames))
    whole = pl.scan_parquet(parts, glob=False, hive_partitioning=False, low_memory=True)
    try:
        whole.sink_parquet(file, compression="snappy")
    except pl.exceptions.ComputeError:
        raise OSError("the disk may be full") from None


def _write_workbook(
    frames: Iterable[pl.DataFrame],
    file: BinaryIO,
    scratch: str,
    measured: Collection[str],
    decimal_mark: str | None,
) -> None:
    import xlsxwriter

    settings = {"constant_memory": True, "tmpdir": scratch, "use_zip64": True}
    book = xlsxwriter.Workbook(file, settings | {"default_date_format": "yyyy-mm-dd"})
    sheet = book.add_worksheet("results")
    sheet.add_write_handler(str, _write_text)
    row = 0
    for frame in frames:
        if row == 0:
            for column, name in enumerate(frame.columns):
                sheet.set_column(column, column, min(max(len(name) + 4, 10), 40))
            sheet.write_row(0, 0, frame.columns, book.add_format({"bold": True}))
            sheet.freeze_panes(1, 0)
        columns = [_values(cells, cells.name in measured, decimal_mark) for cells in frame]
        for cells in zip(*columns, strict=True):
            row += 1
            sheet.write_row(row, 0, cells)
        sheet.autofilter(0, 0, row, frame.width - 1)
    try:
        book.close()
    except xlsxwriter.exceptions.FileCreateError as error:
        raise error.args[0] from None


def _values(cells: pl.Series, is_measured: bool, decimal_mark: str | None) -> list[Any]:
    """A column for a sheet. A measurement becomes a number; an id such as 007 stays text."""
    if cells.dtype.is_float():  # a sheet has no infinite number
        return [str(x) if x and math.isinf(x) else x for x in cells.fill_nan(None)]
    if cells.dtype in (pl.Boolean, pl.Date):
        return cells.to_list()
    text = as_text(cells)
    numbers = plain_numbers(text.str.strip_chars(), decimal_mark if is_measured else None)
    is_lossless = as_text(numbers).eq_missing(text) & (text.str.len_bytes() < 16) | (text == "")
    if not is_measured and not is_lossless.all():
        return text.to_list()
    return [cell if number is None else number for cell, number in zip(text, numbers, strict=True)]


def _write_text(sheet: Any, row: int, column: int, text: str, *style: Any) -> Any:
    """Write text as text: XlsxWriter by itself looks for formulas, links and markup in it."""
    if len(text) > _MOST_CELL_CHARACTERS:
        raise ColdspecError(
            f"a cell of a sheet holds {_MOST_CELL_CHARACTERS:,} characters, and one in row "
            f"{row + 1} has more. Write to .csv or .parquet."
        )
    if text.startswith("<r>"):
        parts = (text[0], text[1], text[2:])
        return sheet.write_rich_string(row, column, *parts, *filter(None, style))
    return sheet.write_string(row, column, text, *style) if text else 0
