"""What is asked of many members at once: a batch, a selection and a sweep.

Polars and matplotlib load only where they are used.
"""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any, BinaryIO, NamedTuple

from coldspec.api.answer import PICTURES, REPORTS, TABLES, Answer, PlottedAnswer
from coldspec.api.edition import Edition, EditionSource, editions_of, plans_of
from coldspec.cases.case import CaseSource
from coldspec.checks import sweep as sweeping
from coldspec.checks.batch import result_names
from coldspec.checks.check import check, chosen_system
from coldspec.checks.frames import batch_frame
from coldspec.checks.verdict import Verdict
from coldspec.evaluation.plan import CAPACITY, UTILISATION
from coldspec.files import buffered, refuse_to_replace
from coldspec.progress import Progress, unwatched
from coldspec.reports.model import Plot, Report
from coldspec.reports.sweep import sweep_columns, sweep_data, sweep_report
from coldspec.sources import remembering
from coldspec.tables.frames import TableSource

if TYPE_CHECKING:
    import polars
    from matplotlib.figure import Figure
    from numpy.typing import NDArray

    from coldspec.api.checks import Result
    from coldspec.checks.selection import Candidate, Ranking

FilePath = str | os.PathLike[str]


class BatchSummary(NamedTuple):
    """How the rows that a batch wrote fared.

    `statuses` counts the rows of each status, and `overloaded` those whose demand exceeds their
    capacity. `errors` name the first few that are bad input.
    """

    statuses: dict[str, int]
    overloaded: int
    errors: list[str]


def batch(
    self: Edition,
    table: TableSource,
    extrapolate: bool = False,
    results: Sequence[str] | None = None,
    *,
    units: str | None = None,
    partition_info: object = None,
    changes: Mapping[str, Any] | None = None,
    output: FilePath | BinaryIO | None = None,
    sheet: str | None = None,
    encoding: str | None = None,
    decimal_mark: str | None = None,
    columns: Mapping[str, str] | None = None,
    progress: Progress = unwatched,
) -> Any:
    """Check a table of members: a mapping of columns, a pandas or Polars frame, or a file's path.

    The answer is of the same kind, or a Polars frame for a path: the table's own columns, then the
    `results` (by default all that apply), `governing`, `status` and `message`. `changes` hold for
    every row, in place of its own values. `sheet`, `encoding` and `decimal_mark` say what would
    otherwise be worked out from a file. `columns` gives a header its key, as in `{"B (mm)":
    "width"}`; an empty key passes that column through.

    With an `output`, the rows stream to it and the answer is a `BatchSummary`. A path's extension
    chooses CSV, TSV, xlsx or Parquet, and an open binary file gets CSV. `progress` is called with
    a stage's name and the part of it that is done.

    A pandas frame gets every result that its headers allow, so that Dask's `map_partitions` can
    take this method; `partition_info` is for Dask to pass.
    """
    plans, system = plans_of(self), chosen_system(units)
    names = result_names(plans, results)
    if output is None and not isinstance(table, str | os.PathLike):
        return batch_frame(
            plans,
            table,
            names,
            changes or {},
            extrapolate=extrapolate,
            system=system,
            decimal_mark=decimal_mark,
            stated=columns or {},
            is_part=partition_info is not None,
        )
    import polars

    from coldspec.checks.stream import Stream
    from coldspec.tables.opening import Dialect, open_table
    from coldspec.tables.rows import RowReader
    from coldspec.tables.writing import check_destination, is_cheap_to_redo, write_csv, write_table

    path = Path(output) if isinstance(output, str | os.PathLike) else None
    if output is not None and UTILISATION in plans.book.results:  # which the summary rests on
        names = list(dict.fromkeys([*names, UTILISATION]))
    dialect = Dialect(sheet, encoding, decimal_mark, columns)
    with open_table(table, plans.book.inputs, dialect) as opened:
        if path:
            refuse_to_replace(path)
        check_destination(path)
        reader = RowReader(plans, opened, changes or {})
        stream = Stream(reader, names, progress, extrapolate=extrapolate, system=system)
        if output is None:
            return stream.hastily(polars.concat)
        if path and is_cheap_to_redo(path):
            stream.hastily(lambda frames: write_table(frames, path))
        elif isinstance(output, str | os.PathLike):
            check_destination(path, stream.survey())
            write_table(stream.frames(), Path(output), opened.measured, opened.decimal_mark)
        else:
            stream.survey()
            with buffered(output) as file:
                write_csv(stream.frames(), file)
    statuses = {status.value: count for status, count in stream.tally.statuses.most_common()}
    return BatchSummary(statuses, stream.tally.overloaded, stream.tally.errors)


def check_row(
    self: Edition,
    table: TableSource,
    row: str | int,
    *,
    extrapolate: bool = False,
    units: str | None = None,
    changes: Mapping[str, Any] | None = None,
    sheet: str | None = None,
    encoding: str | None = None,
    decimal_mark: str | None = None,
    columns: Mapping[str, str] | None = None,
) -> Result:
    """Check one row of a table in full, by its id, or by its number from 1 if there are no ids.

    The table and the options are as for `batch`.
    """
    from coldspec.api.checks import Result
    from coldspec.checks.stream import case_of
    from coldspec.tables.opening import Dialect, open_table
    from coldspec.tables.rows import RowReader

    plans = plans_of(self)
    dialect = Dialect(sheet, encoding, decimal_mark, columns)
    with open_table(table, plans.book.inputs, dialect) as opened:
        reader = RowReader(plans, opened, changes or {})
        try:
            case = case_of(reader, str(row))
        finally:
            reader.tell()
    return Result(check(plans, case, reader.changes, extrapolate=extrapolate, units=units))


class Selection(Answer):
    """The sections of a table by how they fare, each list lightest first.

    Saved as a table, it holds the rows that pass, with all their results.
    """

    formats = (*REPORTS, *TABLES)

    def __init__(self, ranking: Ranking, everything: bool) -> None:
        self._ranking, self._everything = ranking, everything

    @property
    def sections(self) -> list[Candidate]:
        """Those that carry the demands."""
        return self._ranking.having(Verdict.PASSES)

    @property
    def too_weak(self) -> list[Candidate]:
        return self._ranking.having(Verdict.FAILS)

    @property
    def not_judged(self) -> list[Candidate]:
        """Those outside a limit, not covered, or bad input. Each one's `message` says which."""
        return self._ranking.having(None)

    @property
    @remembering
    def lightest(self) -> Result | None:
        """The full check of the first of the `sections`."""
        from coldspec.api.checks import Result

        return Result(self._ranking.lightest) if self._ranking.lightest else None

    @property
    def errors(self) -> list[str]:
        """The first few rows that are bad input."""
        return self._ranking.tally.errors

    def _save_table(self, path: Path) -> None:
        from coldspec.tables.writing import write_table

        table = self._ranking.reader.table
        write_table([self._rows()], path, table.measured, table.decimal_mark)

    def _rows(self) -> polars.DataFrame:
        listed = self._ranking.candidates if self._everything else self.sections
        return self._ranking.frame[[candidate.row for candidate in listed]]

    def _columns(self) -> dict[str, NDArray[Any]]:
        return {cells.name: cells.to_numpy() for cells in self._rows()}

    def _data(self) -> dict[str, Any]:
        from coldspec.reports.selection import selection_data

        return selection_data(self._ranking)

    def _report(self) -> Report:
        from coldspec.reports.selection import selection_report

        return selection_report(self._ranking, everything=self._everything)


def select(
    self: Edition,
    case: CaseSource,
    table: TableSource,
    *,
    extrapolate: bool = False,
    units: str | None = None,
    changes: Mapping[str, Any] | None = None,
    everything: bool = False,
    sheet: str | None = None,
    encoding: str | None = None,
    decimal_mark: str | None = None,
    columns: Mapping[str, str] | None = None,
) -> Selection:
    """Find the sections of a table that carry a case's demands. Each row is laid over the case.

    With `everything`, the report and a saved table list the other sections too. The table and the
    other options are as for `batch`.
    """
    from coldspec.checks.selection import ranked
    from coldspec.tables.opening import Dialect, open_table

    plans, system = plans_of(self), chosen_system(units)
    dialect = Dialect(sheet, encoding, decimal_mark, columns)
    with open_table(table, plans.book.inputs, dialect) as opened:
        ranking = ranked(plans, case, opened, changes or {}, extrapolate=extrapolate, system=system)
    return Selection(ranking, everything)


class Sweep(PlottedAnswer):
    """One result of a case over a grid of inputs. As a table, it has a row for each point."""

    formats = (*REPORTS, *TABLES, *PICTURES)

    def __init__(self, swept: sweeping.SweptCase) -> None:
        self._swept = swept

    @property
    def columns(self) -> dict[str, NDArray[Any]]:
        """That table, ready to be a frame: `edition`, the inputs, the result and its status."""
        return sweep_columns(self._swept)

    @property
    def has_value(self) -> bool:
        """Whether any point has one."""
        return any(surface.has_value for surface in self._swept.surfaces)

    def _columns(self) -> dict[str, NDArray[Any]]:
        return self.columns

    def _data(self) -> dict[str, Any]:
        return sweep_data(self._swept)

    def _figure(self) -> Figure:
        from coldspec.reports.sweep_plot import sweep_figure

        return sweep_figure(self._swept)

    def _report(self) -> Report:
        against = " and ".join(axis.name for axis in self._swept.axes)
        return sweep_report(
            self._swept, Plot(f"{self._swept.heading} against {against}", self._figure)
        )


@remembering
def sweep(
    case: CaseSource,
    editions: EditionSource | Iterable[EditionSource],
    vary: Mapping[str, Any] | Iterable[tuple[str, Any]],
    *,
    result: str = CAPACITY,
    extrapolate: bool = False,
    units: str | None = None,
    changes: Mapping[str, Any] | None = None,
) -> Sweep:
    """Work one `result` of a case over one or two of its inputs, under each edition.

    `vary` gives each input its values: `{"Fy": "30ksi:80ksi:6"}`, `{"loading": "midspan,uniform"}`
    or `{"thickness [mm]": [1, 1.5, 2]}`. `changes` take the place of the case's own values.
    """
    swept = sweeping.sweep(
        list(map(plans_of, editions_of(editions))),
        case,
        vary,
        changes or {},
        result=result,
        extrapolate=extrapolate,
        system=chosen_system(units),
    )
    return Sweep(swept)
