"""A batch on an open table, a chunk at a time, so that memory does not grow with its rows.

The decimal mark, the units of the results and the columns must be the same in every chunk. The
first chunk nearly always shows them. Otherwise a survey of the whole table settles them.
"""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from functools import partial
from typing import Any, NamedTuple, TypeVar
from unicodedata import normalize

import numpy as np
import polars as pl

from coldspec.cases.case import commonest
from coldspec.cases.series import as_text
from coldspec.cases.table import CaseTable
from coldspec.checks.answers import Answers, ResultColumn, in_order
from coldspec.checks.batch import batch
from coldspec.checks.frames import kept_names
from coldspec.checks.tally import Tally
from coldspec.errors import ColdspecError, Place, suggestion
from coldspec.progress import Progress
from coldspec.tables.cells import Chunk, frame_of, rounded
from coldspec.tables.opening import TableFile
from coldspec.tables.rows import RowReader

_Taken = TypeVar("_Taken")


class _Layout(NamedTuple):
    """What must be the same in every chunk."""

    decimal_mark: str | None
    kept_headers: list[str]
    system: str
    headings: frozenset[ResultColumn]


class _UnforeseenError(ColdspecError):
    """A chunk does not fit the layout of those before it."""


class Stream:
    """Its `tally` is of the rows that its `frames` have given."""

    def __init__(
        self,
        reader: RowReader,
        results: Sequence[str],
        progress: Progress,
        *,
        extrapolate: bool,
        system: str | None,
    ) -> None:
        self._reader, self._table, self._progress = reader, reader.table, progress
        self._results, self._extrapolate, self._stated_system = results, extrapolate, system
        self._is_surveyed = False
        self._systems = Counter[str]()
        self._headings: set[ResultColumn] = set()
        self.tally = Tally(self._table.name)

    def hastily(self, take: Callable[[Iterator[pl.DataFrame]], _Taken]) -> _Taken:
        """Give the frames with no survey to one who can start afresh, should one be needed."""
        with suppress(_UnforeseenError):
            return take(self.frames())
        self.survey()
        return take(self.frames())

    def survey(self) -> int:
        """Settle the layout, say how the table was taken, and give the number of its rows."""
        marks, kinds = set(), set[frozenset[tuple[str, Any]]]()
        rows, chunks, plans = 0, 0, self._reader.plans
        self._systems, self._headings = Counter(), set()
        for chunk in self._chunks("Reading"):
            cases = self._learnt(chunk)
            marks.add(self._table.decimal_mark)
            kinds.update(frozenset(settings.items()) for _, settings in cases.kinds(plans))
            rows, chunks = rows + cases.size, chunks + 1
        if len(marks) > 1:  # earlier rows were read before the decimal mark was known
            return self.survey()
        # A lone chunk will find its own columns, and so no kind is planned twice.
        for kind in kinds if chunks > 1 else ():
            steps = plans.plan(dict(kind), self._results).results
            self._headings |= {ResultColumn(n, step.unit.dimension) for n, step in steps.items()}
        self._is_surveyed = True
        self._reader.tell()
        return rows

    def _learnt(self, chunk: Chunk) -> CaseTable:
        self._table.learn(chunk)
        cases = self._reader.read(chunk)
        self._systems += cases.systems
        return cases

    def _chunks(self, stage: str) -> Iterator[Chunk]:
        """There is always one, though it may have no rows."""
        self._progress(stage, 0.0)
        chunk = None
        for chunk in self._table.chunks():
            yield chunk
            self._progress(stage, chunk.progress)
        if chunk is None:
            self._table.warnings.add("the table has a header and no rows.")
            yield self._table.whole()
        self._progress(stage, 1.0)

    def frames(self) -> Iterator[pl.DataFrame]:
        """The table with its results."""
        table, first = self._table, None
        work = partial(batch, self._reader.plans, extrapolate=self._extrapolate, shortcuts={})
        self.tally = Tally(table.name)
        for chunk in self._chunks("Checking"):
            cases = self._reader.read(chunk) if self._is_surveyed else self._learnt(chunk)
            system = self._stated_system or commonest(self._systems) or "us"
            answers = work(cases, self._results, system=system)
            self._headings.update(answers.values)
            layout = _Layout(
                table.decimal_mark, table.kept_headers, system, frozenset(self._headings)
            )
            if layout != (first := first or layout):
                message = "the file changed as it was read. Try again."
                raise _UnforeseenError(message, Place(table.name))
            self.tally.add(cases, answers, chunk.lines)
            headings = in_order(self._headings, self._results)
            yield with_results(table, chunk, answers, headings, system)
        if not self._is_surveyed:
            self._reader.tell()
        self.tally.tell()


def with_results(
    table: TableFile, chunk: Chunk, answers: Answers, headings: Sequence[ResultColumn], system: str
) -> pl.DataFrame:
    """Some rows as they were typed, and then what was found for them."""
    words = [pl.Series(name, texts).gather(codes) for name, (texts, codes) in answers.words.items()]
    numbers = rounded(frame_of(answers.numbers(headings, system)))
    own, found = table.kept_headers, pl.DataFrame([*numbers, *words])
    names = zip(kept_names(own, found.columns), own, strict=True)
    return pl.DataFrame({name: chunk.cells[header] for name, header in names}).hstack(found)


def case_of(reader: RowReader, name: str) -> dict[str, Any]:
    """The case in the row with this id. In a table with no ids, a row goes by its number."""
    table, header, name = reader.table, reader.id_header, normalize("NFC", name.strip())
    matches: list[Chunk] = []
    examples: list[str] = []
    count = 0
    for chunk in table.chunks():
        table.learn(chunk)
        numbers = pl.Series(np.arange(chunk.lines.size) + count + 1)
        ids = as_text(chunk.cells[header] if header else numbers).str.strip_chars().str.normalize()
        count += chunk.lines.size
        examples = examples or ids.drop_nulls().head(1000).to_list()
        for row in (ids == name).arg_true()[: 2 - len(matches)]:
            matches.append(chunk.take(slice(row, row + 1)))
    if len(matches) == 1:
        return reader.case(matches[0])
    if matches:
        lines = " and ".join(str(match.lines[0]) for match in matches)
        message = f"lines {lines} both have '{name}' under '{header}'. Give each row its own."
    elif header:
        cure = suggestion(name, examples, "Give it as the table has it.")
        message = f"no row has '{name}' under '{header}'. {cure}"
    else:
        message = f"there is no column 'id', so give the row's number, from 1 to {count}."
    raise ColdspecError(message, Place(table.name))
