"""The errors that a user can cause, and the places that they point to."""

import sys
import warnings
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import NamedTuple


class Place(NamedTuple):
    """A file, or another source of text, and the line in it."""

    source: str
    line: int | None = None

    def __str__(self) -> str:
        return self.source if self.line is None else f"{self.source}, line {self.line}"


class ColdspecError(ValueError):
    """Bad input of any kind. The message names the place, the fault and the cure."""

    def __init__(self, message: str, place: Place | None = None) -> None:
        super().__init__(message, place)
        self.message = message
        self.place = place

    def __str__(self) -> str:
        return f"{self.place}: {self.message}" if self.place else self.message


class AmbiguousNumberError(ColdspecError):
    """A number such as 1,200, which a stated decimal mark would settle."""


class DimensionError(ColdspecError):
    """A unit of another kind of quantity than is wanted."""


class ColdspecWarning(UserWarning):
    """Input that was read, but may not be what was meant."""


class ColdspecNote(UserWarning):
    """How input was read, where there is little doubt of it."""


def warn(message: str, kind: type[Warning] = ColdspecWarning) -> None:
    """Warn in the name of the line that called coldspec."""
    frame, level = sys._getframe(), 1
    while frame.f_back and frame.f_globals.get("__name__", "").startswith("coldspec."):
        frame, level = frame.f_back, level + 1
    warnings.warn(message, kind, stacklevel=level)


@contextmanager
def at(place: Place | None = None, *, about: str = "") -> Iterator[None]:
    """Give an error from inside this `place`, and begin its message with what it is `about`."""
    try:
        yield
    except ColdspecError as error:
        message = f"{about}: {error.message}" if about else error.message
        raise type(error)(message, place or error.place) from None


def nearest(name: str, known: Iterable[str], cutoff: float = 0.6) -> str | None:
    """The known name most like `name`, if any is close."""
    from difflib import get_close_matches

    spellings = {candidate.lower(): candidate for candidate in known}
    matches = get_close_matches(name[:80].lower(), spellings, n=1, cutoff=cutoff)
    return spellings[matches[0]] if matches else None


def suggestion(name: str, known: Iterable[str], otherwise: str = "") -> str:
    """A sentence that offers the nearest known name, or else `otherwise`."""
    match = nearest(name, known)
    return f"Did you mean '{match}'?" if match else otherwise
