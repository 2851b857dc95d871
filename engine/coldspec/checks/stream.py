"""A batch on an open table, a chunk at a time, so that memory does not grow with its rows.

The table is gone through twice. The survey settles what must be the same in every chunk: the
decimal mark, the units of the results, and which results there are.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any
from unicodedata import normalize

import numpy as np
import polars as pl

from coldspec.cases.case import commonest
from coldspec.cases.series import as_text
from coldspec.checks.answers import Answers, ResultColumn, in_order
from coldspec.checks.batch import batch
from coldspec.checks.frames import kept_names
from coldspec.checks.tally import Tally
from coldspec.errors import ColdspecError, Place, suggestion
from coldspec.progress import Progress
from coldspec.tables.cells import Chunk, frame_of, rounded
from coldspec.tables.opening import TableFile
from coldspec.tables.rows import RowReader


class Stream:
    """Making one surveys the table. Its `tally` grows as its `frames` are taken."""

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
        self._results, self._extrapolate = results, extrapolate
        self.tally = Tally(self._table.name)
        if len(self._survey()) > 1:  # earlier rows were read before the decimal mark was known
            self._survey()
        self._system = system or commonest(self._systems) or "us"
        if not self.rows:
            self._table.warnings.add("the table has a header and no rows.")

    def _survey(self) -> set[str | None]:
        """Note the rows, their systems and their results. Give the decimal marks that were met."""
        marks, kinds = set(), set[frozenset[tuple[str, Any]]]()
        self.rows, self._systems, chunks = 0, Counter[str](), 0
        for chunk in self._chunks("Reading"):
            self._table.learn(chunk)
            marks.add(self._table.decimal_mark)
            cases = self._reader.read(chunk)
            kinds.update(
                frozenset(settings.items()) for _, settings in cases.kinds(self._reader.plans)
            )
            self._systems += cases.systems
            self.rows, chunks = self.rows + cases.size, chunks + 1
        # A lone chunk will find its own columns, and so no kind is planned twice.
        plans = (self._reader.plans.plan(dict(k), self._results) for k in kinds if chunks > 1)
        steps = (item for plan in plans for item in plan.results.items())
        self._headings = {ResultColumn(name, step.unit.dimension) for name, step in steps}
        self._is_lone = chunks == 1
        return marks

    def _chunks(self, stage: str) -> Iterator[Chunk]:
        self._progress(stage, 0.0)
        for chunk in self._table.chunks():
            yield chunk
            self._progress(stage, chunk.progress)
        self._progress(stage, 1.0)

    def frames(self) -> Iterator[pl.DataFrame]:
        """The table with its results. There is always a frame, though it may have no rows."""
        for chunk in self._chunks("Checking") if self.rows else [self._table.whole()]:
            cases = self._reader.read(chunk)
            answers = batch(self._reader.plans, cases, self._results, extrapolate=self._extrapolate)
            if self._is_lone:
                self._headings, self._is_lone = set(answers.values), False
            if unforeseen := answers.values.keys() - self._headings:
                message = f"the file changed as it was read ({min(unforeseen).name} is new)."
                raise ColdspecError(f"{message} Try again.", Place(self._table.name))
            self.tally.add(cases, answers, chunk.lines)
            headings = in_order(self._headings, self._results)
            yield with_results(self._table, chunk, answers, headings, self._system)
        self.tally.tell()


def with_results(
    table: TableFile, chunk: Chunk, answers: Answers, headings: Sequence[ResultColumn], system: str
) -> pl.DataFrame:
    """Some rows as they were typed, and then what was found for them."""
    own, found = table.kept_headers, rounded(frame_of(answers.columns(headings, system)))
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
