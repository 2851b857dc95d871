"""How much of a calculation a report shows."""

from typing import NamedTuple

from coldspec.checks.check import Calculation
from coldspec.errors import ColdspecError, suggestion


class View(NamedTuple):
    """`brief` stops after the chain that governs, and `only` names the one result to trace."""

    brief: bool = False
    only: str = ""
    has_steps: bool = True

    @property
    def is_short(self) -> bool:
        return bool(self.brief or self.only or not self.has_steps)

    @property
    def lists_inputs(self) -> bool:
        """Whether each input has a row of its own."""
        return not self.brief


def view_of(calculation: Calculation, brief: bool, only: str | None) -> View:
    if only is not None and only not in calculation.records:
        is_known = only in calculation.book.results
        lack = "does not apply to this case" if is_known else "is not a result of this case"
        others = f"Its results are {', '.join(calculation.records)}."
        cure = others if is_known else suggestion(str(only), calculation.records, others)
        raise ColdspecError(f"'{str(only)[:60]}' {lack}, so it cannot be traced. {cure}")
    return View(brief, only or "")
