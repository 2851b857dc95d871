"""One case under several editions: which results differ, and why."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from coldspec.checks.causes import Cause, causes_of
from coldspec.checks.check import Calculation
from coldspec.checks.shares import Explainer
from coldspec.evaluation.plan import CAPACITY, UTILISATION
from coldspec.grouping import gathered, reachable
from coldspec.rulebook.model import MECHANICS
from coldspec.trace.graph import StepGraph, Vertex

# Results closer than this are the same to four figures.
_SAME = 5e-5


class Clause(NamedTuple):
    """A clause of one edition, with those of its provisions that are causes."""

    edition: str
    clause: str
    titles: tuple[str, ...]


class Difference(NamedTuple):
    """A `result` of one `edition` that is not that of the edition which it is set `against`.

    `percent` is None from 0 or no value. `through` are the results whose own difference it takes.
    The `causes` come greatest first, and their shares add up to `percent`, to 1% of it.
    """

    edition: str
    against: str
    result: str
    percent: float | None
    clauses: tuple[Clause, ...]
    through: tuple[str, ...]
    causes: tuple[Cause, ...]


class Contrast(NamedTuple):
    """The `differences` of the `new` calculation from the `old`; those that govern are first."""

    old: Calculation
    new: Calculation
    governing: list[str]
    differences: list[Difference]


class SideBySide(NamedTuple):
    """`contrasts` set each edition against the first; `amendments`, each against its own base."""

    calculations: Sequence[Calculation]
    results: list[str]
    contrasts: list[Contrast]
    amendments: list[Contrast]


def side_by_side(
    calculations: Sequence[Calculation], bases: Sequence[Calculation | None]
) -> SideBySide:
    """`bases` has, for each amended edition, the calculation without the amendment."""
    first, *others = calculations
    contrasts = {(first, other): _contrast(first, other) for other in others}
    amendments = [
        contrasts.get((base, amended)) or _contrast(base, amended)
        for base, amended in zip(bases, calculations, strict=True)
        if base
    ]
    return SideBySide(calculations, _results(calculations), list(contrasts.values()), amendments)


def _results(calculations: Sequence[Calculation]) -> list[str]:
    """The modes and the ratios, then whatever else differs."""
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
    return [name for name in ordered if name in found]


def _contrast(old: Calculation, new: Calculation) -> Contrast:
    listed = _results([old, new])
    governing = list(dict.fromkeys(name for each in (new, old) for name in _governing(each)))
    ratios = [name for name in listed if name.startswith(UTILISATION)]
    strengths = [name for each in (old, new) for r in ratios for name in _strengths(each, r)]
    wanted = [*governing, CAPACITY, *old.modes, *new.modes, *strengths]
    waiting = [name for name in wanted if name in listed]
    explainer = Explainer(old, new, [n for n in listed if percent_change(old, new, n) is not None])
    found: dict[str, Difference] = {}
    while waiting:
        name = waiting.pop(0)
        if name not in found and _differs(old, new, name):
            found[name] = _difference(old, new, name, explainer, listed)
            waiting += found[name].through
    return Contrast(old, new, governing, list(found.values()))


def _strengths(calculation: Calculation, ratio: str) -> list[str]:
    """The results that a utilisation sets its demands against."""
    if _value(calculation, ratio) is None:
        return []
    outcome = calculation.outcome
    vertex = StepGraph(outcome).of(outcome.plan.results[ratio])
    names = _nearest(vertex, list(calculation.records))
    return [name for name in names if not name.startswith(UTILISATION)]


def _governing(calculation: Calculation) -> list[str]:
    """The strength behind the verdict, or the ratio if it has several; then the least mode."""
    names = [name for name in calculation.records if name.startswith(f"{UTILISATION}_")]
    greatest = _value(calculation, UTILISATION)
    found = [name for name in names if greatest and _value(calculation, name) == greatest][:1]
    if found and len(strengths := _strengths(calculation, found[0])) == 1:
        found = strengths
    return [*found, *filter(None, [calculation.governing])]


def _nearest(root: Vertex, results: Sequence[str]) -> list[str]:
    """Those of the results that a step rests on, with no other between."""

    def is_result(vertex: Vertex) -> bool:
        return vertex.step.name in results and vertex.name != root.name and not vertex.is_argument

    found = reachable(root, lambda vertex: () if is_result(vertex) else vertex.parts)
    return list(dict.fromkeys(vertex.name for vertex in found if is_result(vertex)))


def percent_change(first: Calculation, other: Calculation, name: str) -> float | None:
    before, after = _value(first, name), _value(other, name)
    return 100 * (after / before - 1) if before and after is not None else None


def _value(calculation: Calculation, name: str) -> float | None:
    record = calculation.records.get(name)
    return record.value if record and isinstance(record.value, float) else None


def _differs(first: Calculation, other: Calculation, name: str) -> bool:
    before, after = _value(first, name), _value(other, name)
    if before is None or after is None:
        return before is not after
    return not math.isclose(before, after, rel_tol=_SAME)


def _difference(
    old: Calculation, new: Calculation, name: str, explainer: Explainer, listed: Sequence[str]
) -> Difference:
    percent, editions = percent_change(old, new, name), (new.book.name, old.book.name)
    if percent is None:  # one of them has no value, and its message says why; or the first is 0
        return Difference(*editions, name, None, (), (), ())
    causes = causes_of(explainer.shares(name), percent, old, new)
    cited = [((old.book.name, cause.old_clause), cause.old_title) for cause in causes]
    cited += [((new.book.name, cause.clause), cause.title) for cause in causes]
    clauses = [
        Clause(edition, clause, tuple(dict.fromkeys(titles)))
        for (edition, clause), titles in gathered(cited).items()
        if clause != MECHANICS
    ]
    nearest = (result for end in explainer.ends(name) for result in _nearest(end, listed))
    through = [result for result in dict.fromkeys(nearest) if _differs(old, new, result)]
    return Difference(*editions, name, percent, tuple(clauses), tuple(through), tuple(causes))
