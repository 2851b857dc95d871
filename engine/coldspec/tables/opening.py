"""Opens a table in any format, and gives its rows a chunk at a time."""

import os
import shutil
import sys
from collections.abc import Iterator, Mapping
from contextlib import ExitStack, contextmanager
from pathlib import Path
from tempfile import TemporaryFile
from typing import BinaryIO, NamedTuple

import numpy as np
import polars as pl

from coldspec.cases.column_keys import ColumnKeys
from coldspec.cases.headers import SAMPLE_ROWS, Samples
from coldspec.cases.series import as_text
from coldspec.cases.values import Keys, stated_mark
from coldspec.errors import ColdspecError, Place
from coldspec.files import reading
from coldspec.language.units import Unit
from coldspec.rulebook.model import Input
from coldspec.tables.asides import Asides
from coldspec.tables.cells import Chunk, Source, Warnings
from coldspec.tables.delimited import Delimited
from coldspec.tables.frames import TableSource
from coldspec.tables.in_memory import in_memory
from coldspec.tables.parquet import parquet
from coldspec.tables.records import is_json, json_table

CHUNK_ROWS = 1 << 17

_WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_TOTAL = r"(?i)^\s*(?:(?:grand |sub-?)?totals?(?: weight| mass| length)?|sum|average|mean):?\s*$"
# A number whose mark cannot be one that groups thousands.
_DECIMAL = {
    mark: rf"^\s*[-+]?(?:(?:0?|\d{{4,}}|\d.*[{other}]\d+)[{mark}]\d+|\d+[{mark}](?:\d\d?|\d{{4,}}))"
    r"(?:[^\d.,]|$)"
    for mark, other in ((",", "."), (".", ","))
}


class Dialect(NamedTuple):
    """What the user has said of a file, where it would otherwise be worked out."""

    sheet: str | None = None
    encoding: str | None = None
    decimal_mark: str | None = None
    columns: Mapping[str, str] | None = None


class TableFile:
    """An open table, which can be gone through more than once.

    Its `measured` columns are the inputs that are numbers, and any other with a unit.
    """

    def __init__(
        self, name: str, source: Source, keys: ColumnKeys, warnings: Warnings, dialect: Dialect
    ) -> None:
        self.name, self.keys = name, keys
        self.headers = source.headers
        self.measured = [header for header in self.headers if _is_measured(header, keys)]
        self.warnings = warnings
        self.place = Place(name, source.header_line)
        self._source, self._asides = source, Asides(name, source.headers, keys)
        self._head: pl.DataFrame | None = None
        self._stated_mark = stated_mark(dialect.decimal_mark)
        self._empty = set(source.unnamed)
        self._marks: dict[str, set[str]] = {",": set(), ".": set()}

    def chunks(self) -> Iterator[Chunk]:
        """The rows in order, but for empty ones, totals, notes and headings."""
        before = 0.0
        for whole in self._source.chunks():
            size = whole.lines.size
            for start in range(0, size, CHUNK_ROWS):
                done = before + (whole.progress - before) * min((start + CHUNK_ROWS) / size, 1)
                chunk = self._members(whole.take(slice(start, start + CHUNK_ROWS)))
                chunk = self._asides.dropped(chunk, self.warnings)
                if chunk.lines.size:
                    if self._head is None:
                        self._head = chunk.cells[np.arange(min(chunk.lines.size, SAMPLE_ROWS))]
                    yield chunk._replace(progress=done)
            before = whole.progress

    def _members(self, chunk: Chunk) -> Chunk:
        idle = np.arange(chunk.lines.size)
        totals = [idle[:0]]
        for cells in chunk.cells:
            if cells.null_count() == cells.len():
                continue
            text = as_text(cells[idle]).fill_null("")
            totals.append(idle[text.str.contains(_TOTAL).to_numpy()])
            idle = idle[(text.str.strip_chars() == "").to_numpy()]
            if not idle.size:
                break
        left_out = np.concatenate(totals)
        if left_out.size:
            line = chunk.lines[left_out.min()]
            self.warnings.add(f"line {line} is a total or a mean. Such rows are left out.", "total")
        if left_out.size or idle.size:
            return chunk.take(np.setdiff1d(np.arange(chunk.lines.size), [*idle, *left_out]))
        return chunk

    def samples(self) -> Samples:
        """What the first rows have in each column."""
        if self._head is None and not next(self.chunks(), None):
            return dict.fromkeys(self.headers, ())
        assert self._head is not None
        texts = {cells.name: as_text(cells).drop_nulls().to_list() for cells in self._head}
        return {h: list(filter(None, map(str.strip, cells))) for h, cells in texts.items()}

    def whole(self) -> Chunk:
        """All the rows at once, learnt."""
        empty = pl.DataFrame(schema=dict.fromkeys(self.headers, pl.String))
        chunks = list(self.chunks()) or [Chunk(empty, np.arange(0), {}, 1.0)]
        cells = pl.concat(chunk.cells for chunk in chunks)
        faults = {line: fault for chunk in chunks for line, fault in chunk.faults.items()}
        whole = Chunk(cells, np.concatenate([chunk.lines for chunk in chunks]), faults, 1.0)
        self.learn(whole)
        return whole

    def learn(self, chunk: Chunk) -> None:
        """Note the decimal marks in the `measured` columns, and any value in an unnamed one."""
        for header in [header for header in self.headers if header in self._empty]:
            if (as_text(chunk.cells[header]).str.strip_chars() != "").any():
                self._empty.remove(header)
                if header != self.headers[0]:  # which is the index that pandas writes
                    self.warnings.add(f"{header} has no header, and is not read.")
        for header in self.measured:
            cells = chunk.cells[header]
            for mark, pattern in _DECIMAL.items():
                is_settled = header in self._marks[mark] or mark == chunk.lacks
                if cells.dtype == pl.String and not is_settled:
                    marked = cells.filter(cells.str.contains(mark, literal=True))
                    if any(part.str.contains(pattern).any() for part in (marked[:10], marked)):
                        self._marks[mark].add(header)

    @property
    def decimal_mark(self) -> str | None:
        """The mark that the rows learnt so far use, if they show it."""
        commas, points = len(self._marks[","]), len(self._marks["."])
        if self._stated_mark or not (commas or points):
            return self._stated_mark or self._source.likely_mark
        return "," if commas > points else None if commas else "."

    @property
    def kept_headers(self) -> list[str]:
        """All but those of the columns that have neither a name nor, so far, a value."""
        return [header for header in self.headers if header not in self._empty]


@contextmanager
def open_table(
    table: TableSource, inputs: Mapping[str, Input], dialect: Dialect | None = None
) -> Iterator[TableFile]:
    """Open a frame, or a file by what it holds, whatever its extension. `-` is standard input.

    `inputs` help to find the header.
    """
    dialect, warnings = dialect or Dialect(), Warnings()
    keys = ColumnKeys(inputs, dialect.columns or {})
    if not isinstance(table, str | os.PathLike):
        yield TableFile("the table", in_memory(table, keys), keys, warnings, dialect)
        return
    path = Path(table)
    with ExitStack() as stack:
        with reading(path):
            file = sys.stdin.buffer if str(path) == "-" else stack.enter_context(path.open("rb"))
            if not file.seekable():  # a pipe can be read only once
                copy = stack.enter_context(TemporaryFile())
                shutil.copyfileobj(file, copy)
                file = copy
            source = _source(file, str(path), keys, warnings, dialect)
        yield TableFile(str(path), source, keys, warnings, dialect)


def _source(file: BinaryIO, name: str, keys: Keys, warnings: Warnings, dialect: Dialect) -> Source:
    file.seek(0)
    head = file.read(4096)
    signature = head[:4]
    if signature in _WORKBOOKS:
        from coldspec.tables.workbooks.book import workbook

        return workbook(file, name, keys, warnings, dialect.sheet)
    if is_json(head):
        return json_table(file, name, keys, warnings, dialect.sheet)
    if dialect.sheet is not None:
        raise ColdspecError("only a workbook has sheets. Leave out --sheet.", Place(name))
    if signature == b"PAR1":
        return parquet(file, name)
    return Delimited(file, name, keys, warnings, dialect.encoding).source


def _is_measured(header: str, keys: Keys) -> bool:
    entry, _, unit = keys.find(header)
    return isinstance(entry.value_type, Unit) if entry else bool(unit)
