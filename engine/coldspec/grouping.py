"""Gathering things: under their keys, or all that one of them leads to."""

from collections.abc import Callable, Iterable, Mapping
from typing import TypeVar

_Key = TypeVar("_Key")
_Item = TypeVar("_Item")


def gathered(pairs: Iterable[tuple[_Key, _Item]]) -> dict[_Key, list[_Item]]:
    """The items of each key. Both keep the order in which they came."""
    found: dict[_Key, list[_Item]] = {}
    for key, item in pairs:
        found.setdefault(key, []).append(item)
    return found


def reachable(start: _Item, leads_to: Callable[[_Item], Iterable[_Item]]) -> list[_Item]:
    """`start` and all that it leads to, each once and the nearest first."""
    found, seen = [start], {start}
    for item in found:
        fresh = [each for each in dict.fromkeys(leads_to(item)) if each not in seen]
        seen.update(fresh)
        found += fresh
    return found


def reached(starts: Iterable[_Item], graph: Mapping[_Item, Iterable[_Item]]) -> set[_Item]:
    """All that any of `starts` leads to, with themselves."""
    return {item for start in starts for item in reachable(start, lambda at: graph.get(at, ()))}
