"""Whether a member carries its demands."""

from typing import Any

from coldspec.language.arithmetic import TOLERANCE
from coldspec.rulebook.standing import Ranked


class Verdict(Ranked):
    PASSES = "passes"
    FAILS = "fails"


def fails(utilisation: Any) -> Any:
    """For a number, or for each of a column. Rounding error alone fails nothing."""
    return utilisation > 1 + TOLERANCE


def verdict_of(utilisation: float) -> Verdict:
    return Verdict.FAILS if fails(utilisation) else Verdict.PASSES
