"""A batch on a table in a file, a chunk at a time, so that memory does not grow with its rows.

The file is gone through twice. The survey settles what must be the same in every chunk: the decimal
mark, the units of the results, and which results there are.
"""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple
from unicodedata import normalize

import numpy as np
import polars as pl
from numpy.typing import NDArray

from coldspec.checks.batch import batch
from coldspec.checks.check import chosen_system
from coldspec.checks.frames import kept_names
from coldspec.errors import ColdspecError, Place, suggestion
from coldspec.evaluation.plan import UTILISATION
from coldspec.language.arithmetic import TOLERANCE
from coldspec.tables.cells import Chunk, as_text, frame_of, rounded
from coldspec.tables.intake import Intake, Reading

Progress = Callable[[float], None]

_MOST_ERRORS_KEPT = 5
_WORDS = ("governing", "status", "message")


class Checked(NamedTuple):
    """Some rows as typed, and their results."""

    chunk: Chunk
    found: pl.DataFrame


@dataclass
class Tally:
    """How the rows fared. `questions` has the first line and the count of each."""

    statuses: Counter[str] = field(default_factory=Counter)
    errors: list[tuple[int, str]] = field(default_factory=list)
    questions: dict[str, tuple[int, int]] = field(default_factory=dict)
    overloaded: int = 0

    def add(self, checked: Checked, questions: Sequence[str]) -> None:
        lines, found = checked.chunk.lines, checked.found
        self.statuses.update(dict(found["status"].value_counts(sort=True).rows()))
        invalid = (found["status"] == "invalid").arg_true()
        for row in invalid[: _MOST_ERRORS_KEPT - len(self.errors)]:
            self.errors.append((int(lines[row]), found["message"][row]))
        for question in questions:
            rows = found["message"].str.contains(question, literal=True).arg_true()
            first, count = self.questions.get(question, (int(lines[rows[0]]), 0))
            self.questions[question] = first, count + rows.len()
        if UTILISATION in found:
            self.overloaded += int((found[UTILISATION] > 1 + TOLERANCE).sum())


class Stream:
    """Call `survey`, and then go through `checked` or `frames`."""

    def __init__(
        self,
        intake: Intake,
        *,
        extrapolate: bool,
        units: str | None,
        results: Sequence[str] | None = None,
    ) -> None:
        intake.plans.check_names(results or ())
        self.intake, self.table = intake, intake.table
        self.tally = Tally()
        self.rows = 0
        self.system = chosen_system(units)
        self.extrapolate, self._results = extrapolate, results
        self.result_headers: list[str] = []

    def survey(self, progress: Progress = lambda _: None) -> None:
        kinds, systems, marks = self._look(progress)
        if len(marks) > 1:  # earlier rows were read before the decimal mark was known
            kinds, systems, _ = self._look(progress)
        del systems[None]
        self.system = self.system or max(systems, key=systems.__getitem__, default="us")
        # A lone chunk has all the kinds, so it will find its own columns.
        if len(kinds) > 1:
            cells = pl.concat(chunk.cells for chunk in kinds)
            samples = Chunk(cells, np.arange(cells.height), {}, 1.0)
            self.result_headers = self._check(samples, []).columns
        if not self.rows:
            self.table.warnings.add("the table has a header and no rows.")

    def _look(self, progress: Progress) -> tuple[list[Chunk], Counter[str | None], set[str | None]]:
        """From each chunk, a row of each new kind. Then the systems and decimal marks met."""
        kinds, systems, marks = [], Counter[str | None](), set()
        seen: set[tuple[Any, ...]] = set()
        self.rows = 0
        for chunk in self.table.chunks():
            self.table.learn(chunk, self.intake.measured)
            marks.add(self.table.decimal_mark)
            reading = self.intake.read(chunk)
            systems += reading.systems
            self.rows += chunk.lines.size
            new = {kind: row for kind, row in _kinds(reading).items() if kind not in seen}
            seen.update(new)
            sample = chunk.take(np.array(list(new.values()), dtype=np.intp))
            kinds.append(sample._replace(cells=pl.DataFrame(map(_own_copy, sample.cells))))
            progress(chunk.progress)
        return kinds, systems, marks

    def checked(self, progress: Progress = lambda _: None) -> Iterator[Checked]:
        for chunk in self.table.chunks():
            questions: list[str] = []
            found = self._check(chunk, questions)
            self.result_headers = self.result_headers or found.columns
            if unforeseen := set(found.columns) - set(self.result_headers):
                message = f"the file changed as it was read ({min(unforeseen)} is new). Try again."
                raise ColdspecError(message, Place(self.table.name))
            blank = pl.repeat(None, found.height, dtype=pl.Float64, eager=True)
            columns = {name: found.get_column(name, default=blank) for name in self.result_headers}
            checked = Checked(chunk, pl.DataFrame(columns))
            self.tally.add(checked, questions)
            yield checked
            progress(chunk.progress)

    def frames(self, progress: Progress = lambda _: None) -> Iterator[pl.DataFrame]:
        """The table with its results. There is always a frame, though it may have no rows."""
        if not self.rows:
            headers = [*kept_names(self.table.kept_headers, _WORDS), *_WORDS]
            yield pl.DataFrame(schema=dict.fromkeys(headers, pl.String))
        for chunk, found in self.checked(progress):
            yield self.joined(chunk.cells, found)

    def joined(self, cells: pl.DataFrame, found: pl.DataFrame) -> pl.DataFrame:
        own = self.table.kept_headers
        names = zip(kept_names(own, found.columns), own, strict=True)
        return pl.DataFrame({name: cells[header] for name, header in names}).hstack(rounded(found))

    def _check(self, chunk: Chunk, questions: list[str]) -> pl.DataFrame:
        reading = self.intake.read(chunk)
        size, sound = chunk.lines.size, reading.sound_rows
        found: dict[str, NDArray[Any]] = {name: np.empty(0, dtype=object) for name in _WORDS}
        if sound.size:
            found = batch(
                self.intake.plans,
                self.intake.columns(reading),
                changes=self.intake.changes,
                extrapolate=self.extrapolate,
                results=self._results,
                units=self.system,
                notes=questions,
            )
        refusals = {"status": "invalid", "message": list(reading.faults.values())}
        for name, cells in found.items():
            if cells.size != size:  # some rows were refused, or one answer stands for all
                whole = np.full(size, "" if cells.dtype == object else np.nan, dtype=cells.dtype)
                whole[sound] = cells
                if name in refusals:
                    whole[list(reading.faults)] = refusals[name]
                found[name] = whole
        return frame_of(found)


def _kinds(reading: Reading) -> dict[tuple[Any, ...], int]:
    """A sound row for each set of choices and of numbers given."""
    given = (pl.Series(name, np.isnan(cells)) for name, cells in reading.numbers.items())
    traits = [*reading.words.values(), *given]
    rows = reading.sound_rows
    varying = [trait[rows] for trait in traits if (trait != trait[0]).any()]
    is_first = pl.DataFrame(varying).to_struct().is_first_distinct() if varying else None
    rows = rows[:1] if is_first is None else rows[is_first.to_numpy()]
    return {tuple(trait[row] for trait in traits): row for row in rows.tolist()}


def _own_copy(cells: pl.Series) -> pl.Series:
    """A few cells of text that do not keep their whole chunk in memory."""
    return pl.Series(cells.name, cells.to_list(), pl.String) if cells.dtype == pl.String else cells


def case_of(intake: Intake, name: str) -> dict[str, Any]:
    """The case in the row with this id. In a table with no ids, a row goes by its number."""
    table, header, name = intake.table, intake.id_header, normalize("NFC", name.strip())
    matches: list[Chunk] = []
    examples: list[str] = []
    count = 0
    for chunk in table.chunks():
        table.learn(chunk, intake.measured)
        numbers = pl.int_range(count + 1, count + 1 + chunk.lines.size, eager=True)
        ids = as_text(chunk.cells[header] if header else numbers).str.strip_chars().str.normalize()
        count += chunk.lines.size
        examples = examples or ids.drop_nulls().head(1000).to_list()
        for row in (ids == name).arg_true()[: 2 - len(matches)]:
            matches.append(chunk.take(slice(row, row + 1)))
    if len(matches) == 1:
        return intake.case(matches[0])
    if matches:
        lines = " and ".join(str(match.lines[0]) for match in matches)
        message = f"lines {lines} both have '{name}' under '{header}'. Give each row its own."
    elif header:
        cure = suggestion(name, examples, "Give it as the table has it.")
        message = f"no row has '{name}' under '{header}'. {cure}"
    else:
        message = f"there is no column 'id', so give the row's number, from 1 to {count}."
    raise ColdspecError(message, Place(table.name))
