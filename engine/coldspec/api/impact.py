"""A beam under a pulse of load."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from numpy.typing import NDArray

from coldspec.api.answer import PICTURES, REPORTS, TABLES, PlottedAnswer
from coldspec.api.checks import Result
from coldspec.api.edition import Edition, plans_of
from coldspec.cases.case import CaseSource
from coldspec.checks import impact as analysis
from coldspec.errors import ColdspecError
from coldspec.progress import Progress, unwatched
from coldspec.reports.calculation.history import history_columns, history_figure
from coldspec.reports.model import Block, Plot

if TYPE_CHECKING:
    from matplotlib.figure import Figure


class ImpactResult(Result, PlottedAnswer):
    """The peaks of an impact. Saved as a table or as a picture, it gives its history in time."""

    formats = (*REPORTS, *TABLES, *PICTURES)

    def __init__(self, found: analysis.Impact, *, brief: bool = False) -> None:
        super().__init__(found.calculation, brief=brief)
        self._found = found

    @property
    def history(self) -> dict[str, NDArray[Any]]:
        """A column for the time, the load and each response; none if there is no answer."""
        return history_columns(self._found) if self.has_answer else {}

    def _answered(self) -> analysis.Impact:
        if not self.has_answer:
            raise ColdspecError(
                "the analysis has no answer, and so no history. Its report says why."
            )
        return self._found

    def _columns(self) -> dict[str, NDArray[Any]]:
        return history_columns(self._answered())

    def _figure(self) -> Figure:
        return history_figure(self._answered())

    def _extras(self) -> list[Block]:
        return [Plot("The load and the response in time", self._figure)] if self.has_answer else []


def impact(
    self: Edition,
    case: CaseSource,
    extrapolate: bool = False,
    *,
    units: str | None = None,
    changes: Mapping[str, Any] | None = None,
    columns: Mapping[str, str] | None = None,
    progress: Progress = unwatched,
    brief: bool = False,
) -> ImpactResult:
    """Follow a beam through a pulse of load. The case and the options are as for `check`.

    `columns`, for a pulse's table, and `progress` are as for `batch`.
    """
    plans = plans_of(self)
    return ImpactResult(
        analysis.impact(
            plans,
            case,
            changes or {},
            extrapolate=extrapolate,
            units=units,
            columns=columns,
            progress=progress,
        ),
        brief=brief,
    )
