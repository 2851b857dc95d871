"""The sensitivity of a capacity, as an addition to each form of its report."""

from collections.abc import Sequence
from typing import Any

from coldspec.checks.sensitivity import Sensitivity
from coldspec.reports.model import Block, Heading, Indented, Paragraph, Row, Table


def sensitivity_data(rows: Sequence[Sensitivity]) -> dict[str, Any]:
    return {
        "sensitivity": {row.name: row.up for row in rows},
        "sensitivity_down": {row.name: row.down for row in rows},
        "sensitivity_notes": {row.name: row.remark for row in rows if row.remark},
    }


def sensitivity_blocks(rows: Sequence[Sensitivity]) -> list[Block]:
    table = Table(
        ("Input", "1% more", "1% less", ""), list(map(_row, rows)), right=(1, 2), prose=[3]
    )
    none = Indented([Paragraph("There is no capacity, and so no sensitivity.")])
    return [Heading("Sensitivity: per cent change of the capacity"), table if rows else none]


def _row(row: Sensitivity) -> Row:
    changes = ("-" if x is None else f"{round(x, 2) + 0.0:+.2f}" for x in (row.up, row.down))
    return Row([row.name, *(change.replace("+0.00", "0.00") for change in changes), row.remark])
