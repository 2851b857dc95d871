"""A small table of members, to be saved in many ways."""

import pytest
from support import edition

HEADER = [
    "id",
    "shape",
    "loading",
    "depth [in]",
    "width [in]",
    "overall_width [in]",
    "lip [in]",
    "radius [in]",
    "thickness [in]",
    "Fy [ksi]",
    "span [in]",
    "bearing [in]",
    "note",
]
ROWS = [
    line.split(",")
    for line in (
        "007,hat,third_points,2.5,2.5,5.2,0.5,0.125,0.048,50,36,2,first",
        "1E3,box,midspan,4,2,,,0.125,0.0625,33,48,3.5,Müller",
        "B 3,hat,uniform,3,2.25,5.5,,0.1875,0.06,40,60,2,",
    )
]


def text_of(header=HEADER, rows=ROWS, separator=","):
    return "".join(separator.join(row) + "\n" for row in (header, *rows))


def changed(row, header, value, rows=ROWS):
    """The rows, with one cell replaced."""
    rows = [list(cells) for cells in rows]
    rows[row][HEADER.index(header)] = value
    return rows


def capacity_of(cells, **changes):
    """A row's capacity in kip, found as a single case and by no reader of tables."""
    case = dict(zip(HEADER[1:-1], cells[1:-1], strict=True)) | changes
    return edition("aisi-1980").check(case)["capacity"].value


CAPACITIES = pytest.approx([capacity_of(row) for row in ROWS], rel=1e-8)
CLEAN = text_of()


def capacities(rows):
    return [float(row["capacity [kip]"] or "nan") for row in rows]
