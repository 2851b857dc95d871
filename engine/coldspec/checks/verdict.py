"""Whether a member carries its demands."""

from enum import StrEnum
from typing import Any

from coldspec.language.arithmetic import TOLERANCE


class Verdict(StrEnum):
    PASSES = "passes"
    FAILS = "fails"


def fails(utilisation: Any) -> Any:
    """For a number, or for each of a column. Rounding error alone fails nothing."""
    return utilisation > 1 + TOLERANCE


def verdict_of(utilisation: float) -> Verdict:
    return Verdict.FAILS if fails(utilisation) else Verdict.PASSES
