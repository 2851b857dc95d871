"""How a result stands: whether it has a value, and how well its rules are known."""

from enum import StrEnum
from functools import cached_property
from operator import attrgetter
from typing import NamedTuple

# What stands for the clause of a limit that no edition sets.
OWN_LIMIT = "coldspec's own"


class Ranked(StrEnum):
    """Words in order from best to worst. Each equals its word, and prints as it."""

    __repr__ = str.__repr__

    @cached_property
    def rank(self) -> int:
        """Its place in that order, by which a column holds it."""
        return list(type(self)).index(self)


class Status(Ranked):
    OK = "ok"
    EXTRAPOLATED = "extrapolated"
    OUTSIDE = "outside"
    NOT_COVERED = "not_covered"
    INVALID = "invalid"

    @property
    def has_value(self) -> bool:
        return self in (Status.OK, Status.EXTRAPOLATED)


class Problem(NamedTuple):
    """Why a result has a `status`. `key` is the input at fault, where a rule names one."""

    status: Status
    reason: str
    key: str = ""
    clause: str = ""

    @property
    def message(self) -> str:
        if self.clause == OWN_LIMIT:
            return f"{OWN_LIMIT} limit: {self.reason}"
        return f"clause {self.clause}: {self.reason}" if self.clause else self.reason


class Grade(Ranked):
    CONFIRMED = "confirmed"
    RELATIVE = "relative"
    RECALLED = "recalled"
    PROPOSED = "proposed"


_RANK = attrgetter("rank")


def weakest(*grades: Grade | None) -> Grade | None:
    return max(filter(None, grades), key=_RANK, default=None)
