"""A small table as text. Polars loads only when one is written."""

import io
from collections.abc import Mapping
from typing import Any

from numpy.typing import NDArray


def csv_text(columns: Mapping[str, NDArray[Any]]) -> str:
    from coldspec.tables.cells import frame_of, rounded
    from coldspec.tables.writing import write_csv

    text = io.BytesIO()
    write_csv([rounded(frame_of(columns))], text)
    return text.getvalue().decode()
