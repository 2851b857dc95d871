"""The Python interface."""

import os
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from coldspec.cases.case import CaseSource
from coldspec.checks.check import Calculation, Value, calc, check
from coldspec.evaluation.plans import Plans
from coldspec.files import write_whole
from coldspec.reports.data import calculation_data, json_text
from coldspec.reports.document import document_of
from coldspec.reports.publishing import TYPESET, format_of, publish
from coldspec.reports.sheet import Plot, Sheet
from coldspec.reports.text import trace_text
from coldspec.rulebook.assembly import load


class Result(Mapping[str, Value]):
    """The results of one case, by name, with the record of how they were found."""

    def __init__(self, calculation: Calculation, plots: Sequence[Plot] = ()) -> None:
        self._calculation = calculation
        self._plots = plots

    def __getitem__(self, name: str) -> Value:
        return self._calculation.results[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._calculation.results)

    def __len__(self) -> int:
        return len(self._calculation.results)

    def __repr__(self) -> str:
        return self.trace(summary=True)

    @property
    def status(self) -> str:
        """The status of the capacity, or of the utilisation if that is worse."""
        return self._calculation.status

    @property
    def governing(self) -> str | None:
        """The name of the result that sets the capacity, if there is a capacity."""
        return self._calculation.governing

    @property
    def evidence(self) -> str | None:
        """The weakest grade of the provisions that the capacity and the verdict rest on."""
        return self._calculation.evidence

    @property
    def verdict(self) -> str | None:
        """`passes` or `fails`; None without a demand or without a capacity."""
        return self._calculation.verdict

    @property
    def not_checked(self) -> list[str]:
        return self._calculation.not_checked

    def trace(self, *, summary: bool = False) -> str:
        """The derivation as text, or with `summary` its last part alone."""
        return trace_text(document_of(self._calculation), summary=summary)

    def to_dict(self) -> dict[str, Any]:
        """What `coldspec check --format json` prints."""
        return calculation_data(self._calculation)

    def save(self, path: str | os.PathLike[str], *, summary: bool = False) -> None:
        """Write the report as the extension says: .html, .pdf, .md, .json, or else text."""
        form = format_of(Path(path))
        if form in TYPESET:
            data = publish(self._sheet(summary), form)
        else:
            text = json_text(self.to_dict()) if form == "json" else self.trace(summary=summary)
            data = f"{text}\n".encode()
        write_whole(Path(path), data)

    def _sheet(self, summary: bool = False) -> Sheet:
        from coldspec.reports.sheets.check import check_sheet

        return check_sheet(self._calculation, summary=summary, plots=self._plots)

    def _repr_html_(self) -> str:
        """What a notebook shows: the report, with its chapters folded."""
        from coldspec.reports.formats.html import html_fragment

        return html_fragment(self._sheet())


@dataclass(frozen=True, repr=False)
class Edition:
    """An edition with its amendments. Make one with `coldspec.edition`."""

    _plans: Plans

    def __repr__(self) -> str:
        return f"coldspec.edition({self.name!r})"

    @property
    def name(self) -> str:
        return self._plans.book.name

    def check(
        self, case: CaseSource, extrapolate: bool = False, *, units: str | None = None
    ) -> Result:
        """Check one member, given as a case file's path or as a mapping of its keys.

        Bad input raises `ColdspecError`. A result outside its limits has no value, unless
        `extrapolate`. `units` is `us` or `si`, for the results; by default they follow the case.
        """
        return Result(check(self._plans, case, {}, extrapolate=extrapolate, units=units))

    def calc(
        self,
        provision: str,
        given: Mapping[str, Any],
        *,
        extrapolate: bool = False,
        units: str | None = None,
    ) -> Result:
        """Work one provision, from the names that it is a function of."""
        return Result(calc(self._plans, provision, given, extrapolate=extrapolate, units=units))

    def impact(
        self, case: CaseSource, extrapolate: bool = False, *, units: str | None = None
    ) -> Result:
        """Follow a beam through a pulse of load. The case and the options are as for `check`."""
        from coldspec.checks.impact import impact
        from coldspec.reports.history import history_plots

        found = impact(self._plans, case, {}, extrapolate=extrapolate, units=units)
        return Result(found.calculation, history_plots(found))

    def batch(
        self,
        table: Any,
        extrapolate: bool = False,
        results: Sequence[str] | None = None,
        *,
        units: str | None = None,
        partition_info: object = None,
    ) -> Any:
        """Check a table of members: a mapping of columns, or a pandas or Polars frame.

        The answer is of the same kind: the table's own columns, then the `results` (by default
        all that apply, NaN where there is no value), `governing`, `status` and `message`.
        A pandas frame gets every result that its headers allow, so that Dask's `map_partitions`
        can take this method; `partition_info` is for Dask to pass.
        """
        from coldspec.checks.frames import batch_frame

        options = {"extrapolate": extrapolate, "results": results, "units": units}
        return batch_frame(self._plans, table, is_part=partition_info is not None, **options)


def edition(name: str | os.PathLike[str]) -> Edition:
    """Load `BASE+amendment+./mine.yaml`: an edition, then its amendments from left to right."""
    return Edition(Plans(load(os.fspath(name))))
