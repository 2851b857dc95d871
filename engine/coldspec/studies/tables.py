"""Tables of cases in files. Every cell stays the text that was typed."""

import csv
import io
import math
import re
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from coldspec.errors import ColdspecError, Place
from coldspec.files import decode, read_bytes

_FORMULA = re.compile(r"[=@\t\r]|[-+](?![\d.,]+([eE][-+]?\d+)?$)(?!$)")


class Table(NamedTuple):
    """`lines` holds the line of the file on which each row ends."""

    columns: dict[str, NDArray[Any]]
    lines: Sequence[int]
    decimal_mark: str | None


def read_table(path: Path) -> Table:
    source = str(path)
    text = decode(read_bytes(path), source)
    delimiter = max(",;\t", key=text.lstrip().partition("\n")[0].count)
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter)
    try:
        numbered = [(reader.line_num, row) for row in reader if "".join(row).strip()]
    except csv.Error as error:
        message = f"this is not a table: {error}. Save it as CSV."
        raise ColdspecError(message, Place(source, reader.line_num)) from None
    if not numbered:
        raise ColdspecError("the table is empty. Give it a header and rows.", Place(source))
    (first, headers), *rows = numbered
    if twice := next((h for h in headers if headers.count(h) > 1), None):
        raise ColdspecError(f"two columns are headed '{twice}'. Rename one.", Place(source, first))
    for line, row in rows:
        if "".join(row[len(headers) :]).strip():
            message = "the row has more cells than the header. Quote any text that holds a comma."
            raise ColdspecError(message, Place(source, line))
    columns = {
        header: np.array([row[i] if i < len(row) else "" for _, row in rows], dtype=object)
        for i, header in enumerate(headers)
    }
    return Table(columns, [line for line, _ in rows], None)


def csv_text(columns: Mapping[str, NDArray[Any]]) -> str:
    out = io.StringIO()
    writer = csv.writer(out, lineterminator="\n")
    writer.writerow(map(_cell, columns))
    writer.writerows(zip(*(map(_cell, cells.tolist()) for cells in columns.values()), strict=True))
    return out.getvalue()


def _cell(value: Any) -> str:
    if isinstance(value, float):
        return "" if math.isnan(value) else f"{value:.10g}"
    # A spreadsheet would run text that starts like a formula.
    return f"'{value}" if _FORMULA.match(value) else str(value)
