"""One member under several editions."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any

from coldspec.api.answer import Answer
from coldspec.api.checks import Result
from coldspec.api.edition import (
    Edition,
    EditionSource,
    assembly_of,
    edition_from,
    editions_of,
    plans_of,
)
from coldspec.cases.case import CaseSource
from coldspec.checks.check import Calculation, check
from coldspec.checks.compare import Difference, SideBySide, side_by_side
from coldspec.errors import ColdspecError
from coldspec.reports.comparison import comparison_console, comparison_data, comparison_page
from coldspec.reports.model import Report
from coldspec.rulebook.model import Rulebook
from coldspec.sources import remembering


class Comparison(Answer):
    """Editions side by side for one case, and why they differ."""

    def __init__(self, found: SideBySide, *, brief: bool = False) -> None:
        self._found = found
        self._brief = brief

    @property
    @remembering
    def checks(self) -> list[Result]:
        """The result under each edition, in the order in which they were given."""
        return list(map(Result, self._found.calculations))

    @property
    def differences(self) -> list[Difference]:
        """Each strength that is not the first edition's, with its causes; what governs is first."""
        return [each for contrast in self._found.contrasts for each in contrast.differences]

    @property
    def amendment_effects(self) -> list[Difference]:
        """The same for each amended edition, against its own base."""
        return [each for contrast in self._found.amendments for each in contrast.differences]

    def _data(self) -> dict[str, Any]:
        return comparison_data(self._found)

    def _text_report(self) -> Report:
        return comparison_console(self._found, brief=self._brief)

    def _report(self) -> Report:
        return comparison_page(self._found, brief=self._brief)


@remembering
def compare(
    case: CaseSource,
    editions: Iterable[EditionSource],
    extrapolate: bool = False,
    *,
    units: str | None = None,
    changes: Mapping[str, Any] | None = None,
    brief: bool = False,
) -> Comparison:
    """Check one member under two or more editions, each of which may be given by name.

    Differences are from the first. The case and the options are as for `Edition.check`.
    With `brief`, reports explain only what governs.
    """
    specs = editions_of(editions)
    if len(specs) < 2:
        raise ColdspecError("a comparison needs two or more editions. Give a list of them.")

    def checked(spec: Edition) -> Calculation:
        return check(plans_of(spec), case, changes or {}, extrapolate=extrapolate, units=units)

    def base_of(spec: Edition) -> Calculation | None:
        if not (book := plans_of(spec).book).amendments:
            return None
        if listed := _nearest_base(book, calculations):
            return listed
        assembly = assembly_of(spec)
        bare = edition_from(replace(assembly, names=assembly.names[:1], files=(), changed={}))
        try:
            return checked(bare)
        except ColdspecError:  # the case has keys or choices that only the amendment knows
            return None

    calculations = list(map(checked, specs))
    return Comparison(side_by_side(calculations, list(map(base_of, specs))), brief=brief)


def _nearest_base(book: Rulebook, calculations: Sequence[Calculation]) -> Calculation | None:
    """Of those whose rule files are only some of this book's, the one with the most."""
    bases = (each for each in calculations if set(each.book.rule_sets) < set(book.rule_sets))
    same = (each for each in bases if each.book.lineage == book.lineage)
    return max(same, key=lambda each: len(each.book.rule_sets), default=None)
