"""The report of one provision worked for arrays."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from coldspec.checks.arrays import ArrayCalculation
from coldspec.language.printing import figures, short
from coldspec.reports.model import Block, Fact, Paragraph, Report, Row, Table

_MOST_ROWS = 100


def arrays_data(found: ArrayCalculation) -> dict[str, Any]:
    fields = {key: np.asarray(field).tolist() for key, field in found.result._asdict().items()}
    return {"edition": found.edition, "results": {found.name: fields}}


def arrays_columns(found: ArrayCalculation) -> dict[str, NDArray[Any]]:
    result = found.result
    header = f"{found.name} [{result.unit}]" if result.unit else found.name
    columns = {header: result.value, "status": result.status, "message": result.message}
    return {header: cells.ravel() for header, cells in (found.given | columns).items()}


def arrays_report(found: ArrayCalculation) -> Report:
    columns, result = arrays_columns(found), found.result
    rows = []
    for index in range(min(result.value.size, _MOST_ROWS)):
        typed = (cells.item(index) for cells in found.given.values())
        given = [short(cell) if isinstance(cell, float) else str(cell) for cell in typed]
        value = "-" if np.isnan(number := result.value.item(index)) else figures(number)
        rows.append(Row([*given, value, result.status.item(index), result.message.item(index)]))
    blocks: list[Block] = [
        Table(list(columns), rows, range(len(found.given) + 1), [len(columns) - 1])
    ]
    if more := result.value.size - len(rows):
        blocks.append(Paragraph(f"And {more:,} more. Saved as a table, it has them all."))
    return Report(found.title or found.name, blocks, [Fact("Edition", [found.edition])])
