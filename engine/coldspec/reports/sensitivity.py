"""The sensitivity of a capacity, as an addition to each form of its report."""

from collections.abc import Sequence
from typing import Any

from coldspec.checks.sensitivity import Sensitivity
from coldspec.reports.model import Block, Heading, Paragraph, Report, Row, Table
from coldspec.reports.page import Page

_TITLE = "Sensitivity: per cent change of the capacity"
_HEAD = ("input", "1% more", "1% less", "")
_NONE = "There is no capacity, and so no sensitivity."


def _cells(row: Sensitivity) -> tuple[str, ...]:
    changes = ("-" if x is None else f"{round(x, 2) + 0.0:+.2f}" for x in (row.up, row.down))
    return row.name, *(change.replace("+0.00", "0.00") for change in changes), row.remark


def sensitivity_data(rows: Sequence[Sensitivity]) -> dict[str, Any]:
    return {
        "sensitivity": {row.name: row.up for row in rows},
        "sensitivity_down": {row.name: row.down for row in rows},
        "sensitivity_notes": {row.name: row.remark for row in rows if row.remark},
    }


def sensitivity_text(rows: Sequence[Sensitivity], *, colour: bool = False) -> str:
    page = Page(colour)
    page.heading(_TITLE)
    if rows:
        page.table([_HEAD, *map(_cells, rows)], right=(1, 2), styles=["dim"])
    else:
        page.add(_NONE, 2)
    return str(page)


def with_sensitivity(sheet: Report, rows: Sequence[Sensitivity]) -> Report:
    """The sheet with the table before its last block, which is the signatures."""
    body = [Row([[cell] for cell in _cells(row)]) for row in rows]
    table = Table([[cell.capitalize()] for cell in _HEAD], body, right=(1, 2), prose=(3,))
    added: list[Block] = [Heading(_TITLE), table if rows else Paragraph([_NONE])]
    return sheet._replace(blocks=[*sheet.blocks[:-1], *added, sheet.blocks[-1]])
