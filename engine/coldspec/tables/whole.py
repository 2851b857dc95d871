"""Small tables, whole. Polars loads only when one is read or written."""

import io
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from coldspec.errors import ColdspecError, Place
from coldspec.rulebook.model import Input


class Table(NamedTuple):
    """Every cell is the text that was typed. `lines` holds the line on which each row begins."""

    columns: dict[str, NDArray[Any]]
    lines: Sequence[int]
    decimal_mark: str | None
    warnings: Sequence[str] = ()


def read_table(
    path: Path, inputs: Mapping[str, Input] | None = None, **dialect: str | None
) -> Table:
    """Read a table in any format; `inputs` help to find its header. A ragged row is an error."""
    from coldspec.tables.cells import as_text
    from coldspec.tables.opening import Dialect, measured_headers, open_table

    with open_table(path, inputs or {}, Dialect(**dialect)) as table:
        measured = measured_headers(table.headers, inputs) if inputs else table.headers
        chunks = list(table.chunks())
        for chunk in chunks:
            for line, fault in chunk.faults.items():
                raise ColdspecError(f"{fault}.", Place(table.name, line))
            table.learn(chunk, measured)
    mark = table.decimal_mark

    def texts(header: str) -> Iterator[str]:
        for cells in (chunk.cells[header] for chunk in chunks):
            text = as_text(cells).fill_null("")
            # A cell that is a number has no mark of its own, so it takes that of the others.
            takes_comma = cells.dtype.is_numeric() and "," in (mark or "")
            yield from text.str.replace(".", ",", literal=True) if takes_comma else text

    columns = {header: np.fromiter(texts(header), dtype=object) for header in table.kept_headers}
    lines = [line for chunk in chunks for line in chunk.lines.tolist()]
    return Table(columns, lines, mark, list(table.warnings.values()))


def csv_text(columns: Mapping[str, NDArray[Any]]) -> str:
    from coldspec.tables.cells import frame_of, rounded
    from coldspec.tables.writing import write_csv

    text = io.BytesIO()
    write_csv([rounded(frame_of(columns))], text)
    return text.getvalue().decode()
