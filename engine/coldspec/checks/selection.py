"""The sections of a table that carry a case's demands, lightest first."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import polars as pl

from coldspec.cases.case import case_fields, read_case
from coldspec.cases.values import split_header
from coldspec.checks.check import Calculation, check
from coldspec.checks.stream import Stream
from coldspec.errors import ColdspecError, Place
from coldspec.evaluation.plan import CAPACITY, UTILISATION
from coldspec.evaluation.plans import Plans
from coldspec.language.arithmetic import TOLERANCE
from coldspec.tables.cells import Chunk, as_text
from coldspec.tables.intake import Intake
from coldspec.tables.opening import TableFile

# Every section is of steel, so the lightest has the least gross area.
AREA = "A"


class Candidate(NamedTuple):
    """One section. `verdict` is None where it could not be judged; `row` counts from 0."""

    name: str
    line: int
    row: int
    area: float | None
    capacity: float | None
    capacity_unit: str
    utilisation: float | None
    check: str | None
    verdict: str | None
    status: str
    message: str


class Selection(NamedTuple):
    """`candidates` are every section, lightest first. `lightest` is the first that passes, in full.

    `shared` are the case's own keys, which hold for every section.
    """

    stream: Stream
    candidates: list[Candidate]
    area_unit: str
    shared: list[str]
    lightest: Calculation | None
    frame: pl.DataFrame

    def having(self, verdict: str | None) -> list[Candidate]:
        return [candidate for candidate in self.candidates if candidate.verdict == verdict]


def open_selection(
    plans: Plans,
    case: Path,
    table: TableFile,
    changes: Mapping[str, Any],
    *,
    extrapolate: bool,
    units: str | None,
) -> Stream:
    """Each row of the table, laid over the case."""
    fields = case_fields(case, [])
    system = read_case(fields, changes, plans.book.inputs).system
    intake = Intake(plans, table, changes, fields)
    return Stream(intake, extrapolate=extrapolate, units=units or system)


def select(stream: Stream, case: Path) -> Selection:
    intake = stream.intake
    parts = list(stream.checked())
    if not parts:
        raise ColdspecError("the table has no sections. Add one a row.", Place(stream.table.name))
    cells = pl.concat(part.chunk.cells for part in parts)
    found = pl.concat(part.found for part in parts)
    lines = [line for part in parts for line in part.chunk.lines.tolist()]
    if UTILISATION not in found and set(found["status"]) != {"invalid"}:
        raise ColdspecError(
            "the case has no demand to carry. Give it 'load', 'moment', 'shear', 'reaction' or "
            "'axial', with 'basis'.",
            Place(str(case)),
        )
    names = as_text(cells[intake.id_header]) if intake.id_header else [None] * len(lines)
    rows = zip(names, lines, found.iter_rows(named=True), strict=True)
    candidates = [_candidate(index, *row) for index, row in enumerate(rows)]
    candidates.sort(key=_weight)
    lightest = None
    if best := next((c for c in candidates if c.verdict == "passes"), None):
        row = Chunk(cells[best.row], np.array([best.line]), {}, 1.0)
        lightest = check(
            intake.plans,
            intake.case(row),
            intake.changes,
            extrapolate=stream.extrapolate,
            units=stream.system,
        )
    units = dict(map(split_header, found.columns))
    frame = stream.joined(cells, found)
    return Selection(stream, candidates, units.get(AREA, ""), intake.shared, lightest, frame)


def _weight(candidate: Candidate) -> tuple[bool, float, float]:
    """Of two that weigh the same, but for rounding, the one with more in hand comes first."""
    area = float(f"{candidate.area or 0:.9g}")
    return candidate.area is None, area, candidate.utilisation or 0


def _candidate(row: int, name: str | None, line: int, found: Mapping[str, Any]) -> Candidate:
    values = {
        split_header(header)[0]: (value, split_header(header)[1])
        for header, value in found.items()
        if isinstance(value, float)
    }
    utilisation = found.get(UTILISATION) if found["status"] in ("ok", "extrapolated") else None
    checks = {key: value for key, (value, _) in values.items() if key.startswith(f"{UTILISATION}_")}
    verdict = worst = None
    if utilisation is not None:
        verdict = "passes" if utilisation <= 1 + TOLERANCE else "fails"
        # A tie goes to the simpler check, which comes first.
        worst = next((key for key in checks if checks[key] >= utilisation * (1 - TOLERANCE)), None)
    capacity, unit = values.get(CAPACITY, (None, ""))
    return Candidate(
        (name or "").strip() or f"line {line}",
        line,
        row,
        values.get(AREA, (None, ""))[0],
        capacity,
        unit,
        utilisation,
        worst and worst.removeprefix(f"{UTILISATION}_"),
        verdict,
        found["status"],
        found["message"] or ("it has no demand" if verdict is None else ""),
    )
