"""The sections of a table that carry a case's demands, lightest first."""

import math
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
import polars as pl

from coldspec.cases.case import CaseSource, fields_of, read_case
from coldspec.cases.series import as_text
from coldspec.cases.table import CaseTable
from coldspec.checks.answers import Answers, in_order
from coldspec.checks.batch import batch
from coldspec.checks.check import Calculation, check
from coldspec.checks.stream import with_results
from coldspec.checks.tally import Tally
from coldspec.checks.verdict import Verdict, verdict_of
from coldspec.errors import ColdspecError, Place, warn
from coldspec.evaluation.plan import CAPACITY, UTILISATION
from coldspec.evaluation.plans import Plans
from coldspec.language.arithmetic import TOLERANCE
from coldspec.language.units import usual_unit
from coldspec.rulebook.model import Rulebook, names_in
from coldspec.rulebook.standing import Status
from coldspec.tables.opening import TableFile
from coldspec.tables.rows import RowReader

# Every section is of steel, so the lightest has the least gross area.
AREA = "A"


class Measure(NamedTuple):
    value: float | None = None
    unit: str = ""


class Candidate(NamedTuple):
    """One section. `verdict` is None where it could not be judged; `row` counts from 0."""

    name: str
    line: int
    row: int
    area: Measure
    capacity: Measure
    utilisation: float | None
    check: str | None
    verdict: str | None
    status: str
    message: str


class Ranking(NamedTuple):
    """`candidates` are every section, lightest first. `lightest` is the first that passes, in full.

    `frame` is the table with its results. `shared` are the keys that every section takes from the
    case, and `sizes` the values of those that shape it.
    """

    reader: RowReader
    tally: Tally
    candidates: list[Candidate]
    lightest: Calculation | None
    frame: pl.DataFrame
    shared: list[str]
    sizes: dict[str, str]

    def having(self, verdict: Verdict | None) -> list[Candidate]:
        return [candidate for candidate in self.candidates if candidate.verdict == verdict]


def ranked(
    plans: Plans,
    source: CaseSource,
    table: TableFile,
    changes: Mapping[str, Any],
    *,
    extrapolate: bool,
    system: str | None,
) -> Ranking:
    """Each row of the table, laid over the case."""
    notes: list[str] = []
    fields, place = fields_of(source, notes)
    for note in notes:
        warn(note)
    case, results = read_case(fields, changes, plans.book.inputs), plans.book.results
    system, reader = system or case.system, RowReader(plans, table, changes, fields)
    rows = table.whole()
    cases = reader.read(rows)
    shared = [name for name in reader.shared if cases.filled.get(name, np.True_).all()]
    sizes = _tell_what_is_borrowed(reader, cases, shared) if cases.size else {}
    reader.tell()
    if not cases.size:
        raise ColdspecError("the table has no sections. Add one a row.", Place(table.name))
    answers, tally = batch(plans, cases, results, extrapolate=extrapolate), Tally(table.name)
    tally.add(cases, answers, rows.lines)
    tally.tell()
    has_demand = any(heading.name == UTILISATION for heading in answers.values)
    if not has_demand and set(tally.statuses) != {Status.INVALID}:
        raise ColdspecError(
            "the case has no demand to carry. Give it 'load', 'moment', 'shear', 'reaction' or "
            "'axial', with 'basis'.",
            place,
        )
    names = as_text(rows.cells[header]) if (header := reader.id_header) else [None] * cases.size
    candidates = [
        _candidate((name or "").strip() or f"line {line}", line, row, answers, results, system)
        for row, (name, line) in enumerate(zip(names, rows.lines.tolist(), strict=True))
    ]
    candidates.sort(key=_weight)
    lightest = None
    if best := next((c for c in candidates if c.verdict == Verdict.PASSES), None):
        keys = reader.case(rows.take(slice(best.row, best.row + 1)))
        lightest = check(plans, keys, changes, extrapolate=extrapolate, units=system)
    frame = with_results(table, rows, answers, in_order(answers.values, results), system)
    return Ranking(reader, tally, candidates, lightest, frame, shared, sizes)


def _tell_what_is_borrowed(
    reader: RowReader, cases: CaseTable, shared: Sequence[str]
) -> dict[str, str]:
    """Warn of each size that the case gives, and each demand that it does not. Give the shared."""
    book, warnings = reader.plans.book, reader.table.warnings
    typed, sizes = reader.defaults_as_typed, {}
    for name in (name for name in _sizes_of(book) if name in cases.filled):
        if name in shared:
            sizes[name] = typed[name]
        elif (rows := np.flatnonzero(cases.filled[name])).size:
            cases.doubts[f"'{name}' is not given, so it is the case's {typed[name]}"] = rows
    if sizes:
        listing = ", ".join(f"{name} = {value}" for name, value in sizes.items())
        warnings.add(f"every section takes the case's {listing}, which no column gives.")
    for name, header in reader.headers.items():
        if header.entry.must_count and reader.table.keys.stated(header.text) is None:
            effect = f"is read as {name}"
            if name in typed:
                effect = f"replaces the case's {name}, {typed[name]}"
            warnings.add(
                f"the column '{header.text}' {effect}. "
                f'If it is a property of the section, give --column "{header.text}=".'
            )
    return sizes


def _sizes_of(book: Rulebook) -> list[str]:
    """The inputs that the gross section rests on."""
    reached, new = set[str](), {AREA}
    while new:
        reached |= new
        provisions = (book.provisions[name] for name in new if name in book.provisions)
        new = names_in(f for provision in provisions for f in provision.formulas()) - reached
    return [name for name in book.inputs if name in reached]


def _weight(candidate: Candidate) -> tuple[bool, float, float]:
    """Of two that weigh the same, but for rounding, the one with more in hand comes first."""
    area = candidate.area.value
    return area is None, float(f"{area or 0:.9g}"), candidate.utilisation or 0


def _candidate(
    name: str, line: int, row: int, answers: Answers, results: Sequence[str], system: str
) -> Candidate:
    found: dict[str, Measure] = {}
    for heading, values in answers.values.items():
        unit = usual_unit(heading.dimension, system)
        if not math.isnan(value := values.item(row)):
            found[heading.name] = Measure(value / unit.size, unit.text)
        elif heading.name == AREA:
            found[AREA] = Measure(None, unit.text)
    status, verdict, worst = list(Status)[answers.ranks[row]], None, None
    utilisation = found.get(UTILISATION, Measure()).value if status.has_value else None
    if utilisation is not None:
        verdict = verdict_of(utilisation).value
        checks = (key for key in results if key in found and key.startswith(f"{UTILISATION}_"))
        # A tie goes to the simpler check, which comes first.
        least = utilisation * (1 - TOLERANCE)
        worst = next((key for key in checks if (found[key].value or 0) >= least), None)
    return Candidate(
        name,
        line,
        row,
        found.get(AREA, Measure()),
        found.get(CAPACITY, Measure()),
        utilisation,
        worst and worst.removeprefix(f"{UTILISATION}_"),
        verdict,
        status.value,
        answers.message(row) or ("it has no demand" if verdict is None else ""),
    )
