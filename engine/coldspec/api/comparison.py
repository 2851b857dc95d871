"""One member under several editions."""

from collections.abc import Iterable, Mapping
from typing import Any

from coldspec.api.answer import Answer
from coldspec.api.checks import Result
from coldspec.api.edition import EditionSource, editions_of, plans_of
from coldspec.cases.case import CaseSource
from coldspec.checks.check import check
from coldspec.checks.compare import Difference, SideBySide, side_by_side
from coldspec.errors import ColdspecError
from coldspec.reports.comparison import comparison_console, comparison_data, comparison_page
from coldspec.reports.model import Report
from coldspec.sources import remembering


class Comparison(Answer):
    """Editions side by side for one case, and why they differ."""

    def __init__(self, found: SideBySide) -> None:
        self._found = found

    @property
    @remembering
    def checks(self) -> list[Result]:
        """The result under each edition, in the order in which they were given."""
        return list(map(Result, self._found.calculations))

    @property
    def differences(self) -> list[Difference]:
        """Each strength that is not the first edition's, with the clauses that make it so."""
        return [each for differences in self._found.differences for each in differences]

    def _data(self) -> dict[str, Any]:
        return comparison_data(self._found)

    def _text_report(self) -> Report:
        return comparison_console(self._found)

    def _report(self) -> Report:
        return comparison_page(self._found)


@remembering
def compare(
    case: CaseSource,
    editions: Iterable[EditionSource],
    extrapolate: bool = False,
    *,
    units: str | None = None,
    changes: Mapping[str, Any] | None = None,
) -> Comparison:
    """Check one member under two or more editions, each of which may be given by name.

    Differences are from the first. The case and the options are as for `Edition.check`.
    """
    specs = editions_of(editions)
    if len(specs) < 2:
        raise ColdspecError("a comparison needs two or more editions. Give a list of them.")
    calculations = [
        check(plans_of(spec), case, changes or {}, extrapolate=extrapolate, units=units)
        for spec in specs
    ]
    return Comparison(side_by_side(calculations))
