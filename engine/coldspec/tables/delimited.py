"""CSV and its relatives. Polars splits a block of regular lines, and the csv module any other."""

import csv
import io
import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from itertools import chain, islice, takewhile
from typing import BinaryIO, TextIO

import numpy as np
import polars as pl

from coldspec.cases.values import Keys
from coldspec.errors import ColdspecError, Place
from coldspec.files import STRAYS, encoding_of
from coldspec.tables.cells import Chunk, Source, Warnings
from coldspec.tables.header_row import ROWS_SEARCHED, TextRow, best_row, find_heading

BLOCK = 1 << 22  # characters at a time
MOST_LINE = 1_000_000
_FEW_COLUMNS = 8

_SEPARATORS = ",;\t|"
_DECLARATION = re.compile(r'"?sep=(.)"?\s*', re.IGNORECASE)


class Delimited:
    def __init__(
        self, file: BinaryIO, name: str, keys: Keys, warnings: Warnings, encoding: str | None
    ) -> None:
        self._file, self._name, self._warnings = file, name, warnings
        csv.field_size_limit(max(csv.field_size_limit(), MOST_LINE))
        self._size = max(file.seek(0, io.SEEK_END), 1)
        self._encoding = self._settle_encoding(encoding)
        with self._text() as stream:
            head = [line.replace("\0", "") for line in islice(self._lines(stream), ROWS_SEARCHED)]
        declared = _DECLARATION.fullmatch(head[0]) if head else None
        if declared or (head and head[0].startswith("```")):
            head[0] = "\n"
        self._separator = max(
            declared[1] if declared else _SEPARATORS,
            key=lambda separator: best_row(_sample(head, separator), keys)[0],
        )
        rows = _sample(head, self._separator)
        self.headers, self.unnamed, line, self._start = find_heading(rows, keys, name, warnings)
        self._is_spaced = 2 * head[line - 1].count(f"{self._separator} ") >= len(self.headers)
        data = [row.cells for row in rows if row.line > self._start and any(row.cells)]
        self._has_tail = bool(data) and all(
            len(cells) == len(self.headers) + 1 and not cells[-1].strip() for cells in data
        )
        if self._has_tail:
            warnings.add("each row ends with one cell more than the header, which is left out.")
        # A spreadsheet pads every line out to its farthest cell.
        self._padding = len(list(takewhile(set(self.unnamed).__contains__, self.headers[::-1])))
        empty = self._empty_columns()
        self._kept = [header for header in self.headers if header not in empty]
        unnamed = [header for header in self.unnamed if header not in empty]
        # Spreadsheets separate with semicolons where the comma is taken as the decimal mark.
        mark = "," if self._separator == ";" else None
        self.source = Source(self._kept, self._chunks, unnamed, line, mark)

    def _empty_columns(self) -> set[str]:
        """Those with neither a name nor a value, if they are enough to be worth a search."""
        empty = set(self.unnamed) if len(self.unnamed) > _FEW_COLUMNS else set()
        for chunk in self._blocks() if empty else ():
            empty -= {cells.name for cells in chunk.cells if cells.null_count() < cells.len()}
        return empty

    def _settle_encoding(self, stated: str | None) -> str:
        if stated:
            try:
                b"".decode(stated), "".encode(stated)
            except LookupError:
                message = f"'{stated}' is not an encoding. Use one such as utf-8 or cp1252."
                raise ColdspecError(message) from None
            return stated
        self._file.seek(0)
        blocks = iter(lambda: self._file.read(BLOCK) + self._file.readline(MOST_LINE), b"")
        name, doubt = encoding_of(blocks, self._name)
        if doubt:
            self._warnings.add(f"{doubt} If its text looks wrong, save it as UTF-8.")
        return name

    @contextmanager
    def _text(self) -> Iterator[TextIO]:
        self._file.seek(0)
        stream = io.TextIOWrapper(self._file, self._encoding, STRAYS)
        try:
            yield stream
        except UnicodeError:
            message = f"the file is not in {self._encoding}. Save it as UTF-8."
            raise ColdspecError(message, Place(self._name)) from None
        finally:
            with suppress(ValueError):  # an abandoned reader may outlive its file
                stream.detach()

    def _lines(self, stream: TextIO) -> Iterator[str]:
        while line := stream.readline(MOST_LINE + 1):
            self._refuse_long_lines(line)
            yield line

    def _refuse_long_lines(self, text: str) -> None:
        start = 0
        while len(text) - start > MOST_LINE:
            if not (start := text.rfind("\n", start, start + MOST_LINE + 1) + 1):
                message = f"a line is over {MOST_LINE:,} characters. Save the table as CSV."
                raise ColdspecError(message, Place(self._name))

    def _chunks(self) -> Iterator[Chunk]:
        for chunk in self._blocks():
            found, size = chunk.cells.to_dict(), chunk.lines.size
            nothing = pl.Series(dtype=pl.String).extend_constant(None, size)
            cells = {header: found.get(header, nothing) for header in self._kept}
            yield chunk._replace(cells=pl.DataFrame(cells))

    def _blocks(self) -> Iterator[Chunk]:
        """Each may lack the columns in which it has no value."""
        with self._text() as stream:
            lines = self._lines(stream)
            done = len(list(islice(lines, self._start)))
            while text := stream.read(BLOCK) + next(lines, ""):
                text = text.replace("\0", "").rstrip("\x1a").removesuffix("\n") + "\n"
                self._refuse_long_lines(text)
                count = _count(text, "\n")
                progress = self._file.tell() / self._size
                if (cells := self._regular(text, count)) is not None:
                    lacks = "" if '"' in text else self._separator
                    yield Chunk(cells, np.arange(done + 1, done + count + 1), {}, progress, lacks)
                else:
                    chunk, count = self._irregular(chain(io.StringIO(text), lines), done, count)
                    yield chunk._replace(progress=progress)
                done += count

    def _regular(self, text: str, count: int) -> pl.DataFrame | None:
        """The cells, if each line is one row with just as many as the header."""
        separator, headers = self._separator, self.headers
        if self._padding and text.count(ending := f"{separator * self._padding}\n") == count:
            text, headers = text.replace(ending, "\n"), headers[: -self._padding]
        gaps = len(headers) - 1
        if self._is_spaced or self._has_tail or not gaps or not separator.isascii():
            return None
        if '"' in text:
            gap = f"\\x{ord(separator):02x}"
            cell = f'(?:[^"{gap}]*|"(?:[^"]|"")*")'
            lines = pl.Series(text[:-1].split("\n"))
            if gaps > 200 or not lines.str.contains(f"^{cell}(?:{gap}{cell}){{{gaps}}}$").all():
                return None
        elif _count(text, separator) != count * gaps:
            return None
        with suppress(pl.exceptions.PolarsError):
            # The first line is given, so that no row's own bytes are taken for a file's signature.
            opening = separator.join(f"c{index}" for index in range(gaps + 1))
            data = f"{opening}\n{text}".encode()
            cells = pl.read_csv(data, separator=separator, infer_schema=False, null_values="")
            cells.columns = headers
            return cells if cells.height == count else None
        return None

    def _irregular(self, lines: Iterable[str], done: int, count: int) -> tuple[Chunk, int]:
        """The rows that begin on the next `count` lines, and the number of lines that they take."""
        reader = csv.reader(
            lines, delimiter=self._separator, skipinitialspace=self._is_spaced, strict=True
        )
        width = len(self.headers)
        rows, numbers, faults = [], [], {}
        while reader.line_num < count:
            line = done + reader.line_num + 1
            try:
                row = next(reader)
            except csv.Error as error:
                within = f" in {MOST_LINE:,} characters" if "limit" in str(error) else ""
                raise ColdspecError(
                    f"a cell opens a quotation mark and does not end with one{within}. "
                    'Close it, and write any " inside it twice.',
                    Place(self._name, line),
                ) from None
            if len(row) != width:
                if not "".join(row).strip("` \t"):
                    continue
                if fault := self._fit(row, line):
                    faults[line] = fault
            rows.append(row)
            numbers.append(line)
        columns = zip(*rows, strict=True) if rows else [()] * width
        cells = pl.DataFrame(
            [
                pl.Series(header, column, pl.String).replace("", None)
                for header, column in zip(self.headers, columns, strict=True)
                if any(column)
            ]
        )
        return Chunk(cells, np.array(numbers, dtype=np.int64), faults, 0.0), reader.line_num

    def _fit(self, row: list[str], line: int) -> str | None:
        """Make a row as wide as the header, losing nothing. Say why, if it cannot be trusted."""
        width = len(self.headers)
        if self._has_tail and len(row) > width and not row[-1].strip():
            row.pop()
        sizes = f"{len(row)} cells, and the header has {width}"
        if len(row) < width - len(self.unnamed):
            self._warnings.add(f"line {line} has {sizes}; its last are taken as empty.", "short")
        row += [""] * (width - len(row))
        if len(row) == width:
            return None
        row[width - 1 :] = [self._separator.join(row[width - 1 :])]
        return f"the row has {sizes}. Put quotes round a cell that holds a {self._separator!r}"


def _count(text: str, character: str) -> int:
    """Of an ASCII character, several times as quickly as `str.count`."""
    codes = np.frombuffer(text.encode(errors="replace"), np.uint8)
    return int(np.count_nonzero(codes == ord(character)))


def _sample(lines: list[str], separator: str) -> list[TextRow]:
    """The first rows, each with the line that it ends on."""
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=separator != " ")
    rows = []
    with suppress(csv.Error):
        for cells in reader:
            rows.append(TextRow(reader.line_num, cells))
    return rows
