"""One case under several editions, and the clauses that make the difference."""

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from coldspec.checks.check import Calculation
from coldspec.evaluation.plan import CAPACITY, UTILISATION
from coldspec.grouping import gathered, reachable
from coldspec.rulebook.model import MECHANICS
from coldspec.trace.record import Dependency

# Results closer than this are the same to four figures.
_SAME = 5e-5


class Cause(NamedTuple):
    """A clause of one edition, with those of its provisions that the other does not share."""

    edition: str
    clause: str
    titles: tuple[str, ...]


class Difference(NamedTuple):
    """A `result` of one `edition` that is not that of the first, which it is set `against`.

    `percent` is None from 0 or no value. `through` are the results whose own difference it takes.
    """

    edition: str
    against: str
    result: str
    percent: float | None
    clauses: tuple[Cause, ...]
    through: tuple[str, ...]


class SideBySide(NamedTuple):
    """`differences` holds a list for each edition after the first."""

    calculations: Sequence[Calculation]
    results: list[str]
    differences: list[list[Difference]]


def side_by_side(calculations: Sequence[Calculation]) -> SideBySide:
    first, *others = calculations
    modes = [name for calculation in calculations for name in calculation.modes]
    found = [name for calculation in calculations for name in calculation.results]
    utilisations = [name for name in found if name.startswith(UTILISATION)]
    rest = [
        name
        for name in found
        if any(_differs(first, other, name) for other in others)
        and any(_value(calculation, name) is not None for calculation in calculations)
    ]
    ordered = dict.fromkeys([*modes, CAPACITY, *utilisations, *rest])
    results = [name for name in ordered if name in found]
    ratios = (c.support(n) for n in utilisations for c in calculations if _value(c, n) is not None)
    strengths = (*modes, CAPACITY, *(part.name for ratio in ratios for part in ratio.parts))
    wanted = [name for name in strengths if name in results and name not in utilisations]
    differences = [_differences(first, other, wanted, results) for other in others]
    return SideBySide(calculations, results, differences)


def _differences(
    first: Calculation, other: Calculation, modes: Sequence[str], listed: Sequence[str]
) -> list[Difference]:
    """Those of the results in `modes`, then of the results that they differ through."""
    found: dict[str, Difference] = {}
    waiting = list(modes)
    while waiting:
        name = waiting.pop(0)
        if name not in found and _differs(first, other, name):
            found[name] = _difference(first, other, name, listed)
            waiting += found[name].through
    return list(found.values())


def percent_change(first: Calculation, other: Calculation, name: str) -> float | None:
    before, after = _value(first, name), _value(other, name)
    return 100 * (after / before - 1) if before and after is not None else None


def _value(calculation: Calculation, name: str) -> float | None:
    record = calculation.records.get(name)
    return record.value if record and isinstance(record.value, float) else None


def _same(one: object, other: object) -> bool:
    if isinstance(one, float) and isinstance(other, float):
        return math.isclose(one, other, rel_tol=_SAME)
    return one == other


def _differs(first: Calculation, other: Calculation, name: str) -> bool:
    return not _same(_value(first, name), _value(other, name))


def _difference(
    first: Calculation, other: Calculation, name: str, listed: Sequence[str]
) -> Difference:
    percent, editions = percent_change(first, other, name), (other.book.name, first.book.name)
    if percent is None:  # one of them has no value, and its message says why; or the first is 0
        return Difference(*editions, name, None, (), ())
    causes: list[Cause] = []
    through: dict[str, None] = {}
    for own, theirs in ((first, other), (other, first)):
        beneath = reachable(theirs.support(name), lambda part: part.parts)
        counterparts = gathered((part.name, part) for part in beneath)
        clauses: dict[str, dict[str, None]] = {}
        for part in _changed(own.support(name), counterparts, listed):
            shared = any(twin.formula == part.formula for twin in counterparts.get(part.name, ()))
            if part.name in listed and part.name != name:
                through[part.name] = None
            elif part.provision.clause != MECHANICS and not shared:
                title = part.provision.title or part.name
                clauses.setdefault(part.provision.clause, {})[title] = None
        causes += [
            Cause(own.book.name, clause, tuple(titles))
            for clause, titles in sorted(clauses.items())
        ]
    return Difference(*editions, name, percent, tuple(causes), tuple(through))


def _changed(
    root: Dependency, counterparts: dict[str, list[Dependency]], listed: Sequence[str]
) -> Iterable[Dependency]:
    """What a result rests on, down to where the editions agree or another result explains it."""

    def differs(part: Dependency) -> bool:
        twins = counterparts.get(part.name, ())
        return not any(_same(twin.value, part.value) for twin in twins)

    def opened(part: Dependency) -> list[Dependency]:
        return part.parts if differs(part) and (part is root or part.name not in listed) else []

    return filter(differs, reachable(root, opened))
