"""How a result stands: whether it has a value, and how well its rules are known."""

from collections.abc import Sequence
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
    """Why a result has a `status`. `key` is the input at fault, where a rule names one.

    `in_numbers` is the `reason` with one case's own values. A problem `is_root` if it accounts for
    whatever else is wrong with the input.
    """

    status: Status
    reason: str
    key: str = ""
    clause: str = ""
    in_numbers: str = ""
    is_root: bool = False

    @property
    def text(self) -> str:
        return self.in_numbers or self.reason

    @property
    def message(self) -> str:
        if self.clause == OWN_LIMIT:
            return f"{OWN_LIMIT} limit: {self.text}"
        heading = f"clause {self.clause}" if any(map(str.isdigit, self.clause)) else self.clause
        return f"{heading}: {self.text}" if heading else self.text


def worth_telling(problems: Sequence[Problem]) -> Sequence[Problem]:
    """The limits that bad input breaks mean nothing, nor do the other sizes that it spoils."""
    bad = [problem for problem in problems if problem.status == Status.INVALID]
    told = [problem for problem in bad if problem.is_root] or bad
    return [p for p in problems if p in told or p.status == Status.OK] if bad else problems


class Grade(Ranked):
    CONFIRMED = "confirmed"
    RELATIVE = "relative"
    RECALLED = "recalled"
    PROPOSED = "proposed"


_RANK = attrgetter("rank")


def weakest(*grades: Grade | None) -> Grade | None:
    return max(filter(None, grades), key=_RANK, default=None)
