"""Finds the key that a misspelt name was meant for, and none where it may mean something else."""

import re
from collections.abc import Iterable

from coldspec.cases.values import Context, is_blank, known_unit, measures, plain_name, read_value
from coldspec.errors import ColdspecError
from coldspec.rulebook.model import Input

_LONG = 9  # a name of so many letters may have two slips
_SUBSCRIPT = re.compile(r"(?:[\s_][a-z]|\d)$", re.IGNORECASE)


def meant(name: str, inputs: Iterable[Input], unit: str = "", raw: object = None) -> str | None:
    """The input that is a slip of the fingers away, and could take this `unit` and this value."""
    names = {
        spelling: entry.name
        for entry in inputs
        if _could_take(entry, unit, raw)
        for spelling in (*entry.loose_aliases, *entry.aliases, entry.name)
    }
    return names.get(misspelt(name, names) or "")


def misspelt(name: str, known: Iterable[str]) -> str | None:
    """The known name that this is a slip for. `lap` is none for `lip`, nor `moment_y` for `moment`.

    >>> [misspelt(name, ["load", "height"]) for name in ("laod", "weight", "load_2")]
    ['load', None, None]
    """
    typed, found = plain_name(name[:80]), []
    for spelling in known:
        other = plain_name(spelling)
        if len(other) < 3 or typed[:1] != other[0] or _subscript(name) != _subscript(spelling):
            continue
        slips = _slips(typed, other)
        if len(typed) == len(other) < 5 and sorted(typed) != sorted(other):
            continue  # one letter for another makes a short word into a different word
        if slips <= 1 + (len(other) >= _LONG):
            found.append((slips, spelling))
    return min(found)[1] if found else None


def _could_take(entry: Input, unit: str, raw: object) -> bool:
    if known_unit(unit) and not measures(entry, unit):
        return False
    try:
        return is_blank(raw) or bool(read_value(entry, raw, Context(unit, "us")))
    except ColdspecError:
        return False


def _subscript(name: str) -> str:
    match = _SUBSCRIPT.search(name.strip())
    return match[0][-1].lower() if match else ""


def _slips(one: str, other: str, most: int = 3) -> int:
    """The letters added, dropped, changed or swapped between two words, counted up to `most`."""
    while one and other and one[0] == other[0]:
        one, other = one[1:], other[1:]
    if not (one and other and most):
        return min(len(one) + len(other), most)
    rests = [(one[1:], other), (one, other[1:]), (one[1:], other[1:])]
    if one[:2] == other[1::-1]:
        rests.append((one[2:], other[2:]))
    return 1 + min(_slips(*rest, most - 1) for rest in rests)
