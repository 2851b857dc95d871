"""An edition, and what can be asked of it."""

import os
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from coldspec.api.checks import Result
from coldspec.cases.case import CaseSource
from coldspec.checks.check import calc, check
from coldspec.evaluation.plans import Plans
from coldspec.rulebook.assembly import load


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
