"""Divides the change of a result between the rules that make it.

Within one edition, the rules that an amendment changes are swapped in one at a time. Between
editions, whose rules cannot be mixed, both graphs are followed down to where they part.
"""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from functools import cache
from typing import NamedTuple, TypeVar

from coldspec.checks.check import Calculation
from coldspec.errors import ColdspecError
from coldspec.evaluation.plan import Plan
from coldspec.evaluation.plans import columns_of, settings_of
from coldspec.grouping import gathered, reachable
from coldspec.language.arithmetic import TOLERANCE, work_out
from coldspec.language.printing import Plain
from coldspec.language.tree import Node, operands
from coldspec.rulebook.fingerprint import fingerprint, shape_of
from coldspec.rulebook.model import Provision
from coldspec.trace.graph import StepGraph, Vertex

_Key = TypeVar("_Key")


class Parting(NamedTuple):
    """What stands in the same place in each calculation, if anything does."""

    old: Vertex | None
    new: Vertex | None


# Each parting's fraction of a change. They add up to 1.
Shares = dict[Parting, float]


def beneath(vertex: Vertex) -> list[Vertex]:
    """It and all that it rests on, the nearest first."""
    return [each for each in reachable(vertex, lambda v: v.parts) if not each.is_argument]


def chain(vertex: Vertex) -> list[Vertex]:
    """It and each step whose value it merely passes on, down to the one that works it out."""
    source = vertex.sources.get(vertex.root) if vertex.root else None
    if vertex.extreme and vertex.parts:
        source = vertex.parts[0]
    return [vertex, *chain(source)] if source and not source.is_argument else [vertex]


def _same(one: object, other: object) -> bool:
    if isinstance(one, float) and isinstance(other, float):
        return math.isclose(one, other, rel_tol=TOLERANCE)
    return one == other


def _apportioned(keys: Sequence[_Key], value: Callable[[frozenset[_Key]], float]) -> list[float]:
    """What each key adds to the `value` of those before it: the mean of this order and its reverse.

    For two keys, that is the mean over every order.
    """

    def gain(key: _Key, before: Sequence[_Key]) -> float:
        return value(frozenset([*before, key])) - value(frozenset(before))

    return [(gain(key, keys[:i]) + gain(key, keys[i + 1 :])) / 2 for i, key in enumerate(keys)]


def _combined(parts: Iterable[tuple[float, Shares]]) -> Shares:
    """From the amount and the shares of each part; none if the amounts make no sum."""
    parts = [(amount, shares) for amount, shares in parts if amount]
    total = sum(amount for amount, _ in parts)
    found: Shares = {}
    for amount, shares in parts if total and math.isfinite(total) else ():
        for parting, share in shares.items():
            found[parting] = found.get(parting, 0.0) + share * amount / total
    return found


class Explainer:
    """For these `results` of one case under two rulebooks."""

    def __init__(self, old: Calculation, new: Calculation, results: Sequence[str]) -> None:
        self._calculations = old, new
        self._graphs = StepGraph(old.outcome), StepGraph(new.outcome)
        self._results = results
        self._amended = _amended(old, new)
        self._mixed = cache(self._with_new)
        self._followed = cache(self._follow)

    def ends(self, result: str) -> list[Vertex]:
        """The result in the old calculation, and in the new."""
        pairs = zip(self._graphs, self._calculations, strict=True)
        return [graph.of(each.outcome.plan.results[result]) for graph, each in pairs]

    def shares(self, result: str) -> Shares:
        """It must have a value in both, and not the same one."""
        return self._swapped(result) or self._followed(*self.ends(result))

    def _swapped(self, result: str) -> Shares:
        ends = self.ends(result)

        def value(names: frozenset[str]) -> float:
            if len(names) in (0, len(self._amended)):
                return float(ends[bool(names)].value)
            return self._mixed(names).get(result, math.nan)

        amounts = zip(self._amended, _apportioned(self._amended, value), strict=True)
        noise = TOLERANCE * abs(float(ends[0].value))
        return _combined(
            (amount, {self._use_of(name, ends): 1.0})
            for name, amount in amounts
            if not abs(amount) <= noise
        )

    def _with_new(self, names: frozenset[str]) -> dict[str, float]:
        """The results, with these provisions alone in their new form."""
        old, new = self._calculations
        kept = {name: old.book.provisions[name] for name in self._amended if name not in names}
        provisions = {**old.book.provisions, **new.book.provisions, **kept}
        inputs, values = {**old.book.inputs, **new.book.inputs}, old.case.values | new.case.values
        book = replace(new.book, provisions=provisions, inputs=inputs)
        try:
            plan = Plan(book, inputs, settings_of(values), self._results)
        except (ColdspecError, RecursionError):  # the two sets of rules do not mix
            return {}
        run = plan.run(columns_of(values))
        return {name: run.extrapolated(step).item() for name, step in plan.results.items()}

    def _use_of(self, name: str, ends: Sequence[Vertex]) -> Parting:
        """A provision is worked many times; this is the use nearest the result that changed."""
        uses = []
        for end, graph, each in zip(ends, self._graphs, self._calculations, strict=True):
            near = [vertex for vertex in beneath(end) if vertex.step.name == name]
            anywhere = (s for s in each.outcome.reading_order if s.name == name)
            uses.append(near or [graph.of(s) for s in anywhere if each.outcome.plain(s.present)])
        pairs = [Parting(a, b) for b in uses[1] for a in uses[0] if a.step.flat == b.step.flat]
        nearest = gathered((pair.new, pair) for pair in pairs)
        changed = (
            found[0]
            for found in nearest.values()
            if not any(a and b and _same(a.value, b.value) for a, b in found)
        )
        return next(changed, Parting(*(next(iter(found), None) for found in uses)))

    def _follow(self, old: Vertex, new: Vertex) -> Shares:
        (*_, last_old), (*_, last_new) = chains = chain(old), chain(new)
        extremes = [next((each for each in found if each.extreme), None) for found in chains]
        if any(extremes):
            shares = self._through_extremes(extremes[0] or old, extremes[1] or new)
        elif _is_same_formula(last_old, last_new):
            shares = self._through_operands(last_old, last_new)
        else:
            shares = self._through_shared_steps(last_old, last_new)
        # The inertia and the neutral axis, say, are one cause: the section is another.
        if not shares or (len(shares) > 1 and all(map(_is_mechanics, shares))):
            return {Parting(_cited(old), _cited(new)): 1.0}
        whole = Parting(last_old, last_new)
        return {
            Parting(_cited(old), _cited(new)) if parting == whole else parting: share
            for parting, share in shares.items()
        }

    def _through_extremes(self, old: Vertex, new: Vertex) -> Shares:
        """New candidates come in first and old ones go last, so that neither is offset."""
        function = min if (new.extreme or old.extreme) == "min" else max
        before, after = _candidates(old, new)

        def governing(candidates: Iterable[Vertex]) -> Vertex:
            return function(candidates, key=lambda each: float(each.value))

        shared = [name for name in after if name in before]
        if not shared:
            return self._followed(governing(before.values()), governing(after.values()))

        def mixed(names: Iterable[str]) -> Vertex:
            return governing((after | before | {name: after[name] for name in names}).values())

        first, last = governing(before.values()), governing(after.values())
        start, end = mixed(()), mixed(shared)
        amounts = _apportioned(shared, lambda names: float(mixed(names).value))
        parts = [
            (amount, self._followed(before[name], after[name]))
            for name, amount in zip(shared, amounts, strict=True)
            if amount and not _same(before[name].value, after[name].value)
        ]
        for one, other in ((first, start), (end, last)):
            change = float(other.value) - float(one.value)
            parting = Parting(_cited(one), _cited(other))
            parts.append((change, {parting: 1.0}))
        return _combined(parts)

    def _through_operands(self, old: Vertex, new: Vertex) -> Shares:
        assert old.root and new.root
        twins = dict[Node, Node](zip(operands(new.root), operands(old.root), strict=True))
        before = {
            node: old.numbers[twins[node]] for node in new.numbers if twins[node] in old.numbers
        }
        nodes = [node for node in before if not _same(before[node], new.numbers[node])]

        def value(changed: frozenset[Node]) -> float:
            return _worked(new, before | {node: new.numbers[node] for node in changed})

        parts = []
        for node, amount in zip(nodes, _apportioned(nodes, value), strict=True):
            one, other = old.sources.get(twins[node]), new.sources.get(node)
            is_traced = one and other and one.is_argument == other.is_argument
            own = {Parting(old, new): 1.0}
            parts.append((amount, self._followed(one, other) if amount and is_traced else own))
        return _combined(parts)

    def _through_shared_steps(self, old: Vertex, new: Vertex) -> Shares:
        """The new formula, given the old values of steps that both use. The rest is its own.

        A name may mean another thing in each edition, such as a stress with and without its
        safety factor. So a step counts only if its old value brings the formula nearer the old.
        """
        if old.is_argument or new.is_argument:
            return {}
        olds = {(each.step.name, each.step.flat): each for each in reversed(beneath(old)[1:])}

        def twin(vertex: Vertex) -> Vertex | None:
            found = None if vertex.is_argument else olds.get((vertex.step.name, vertex.step.flat))
            is_number = found and all(type(each.value) is float for each in (found, vertex))
            is_alike = found and found.step.unit.dimension == vertex.step.unit.dimension
            return found if is_number and is_alike and vertex.value else None

        def leads_to(vertex: Vertex) -> Iterable[Vertex]:
            return () if vertex is not new and twin(vertex) else vertex.sources.values()

        def value(reverted: Iterable[Vertex]) -> float:
            ratios = {
                v: float(found.value) / float(v.value) for v in reverted if (found := twin(v))
            }
            return float(new.value) * _ratio(new, ratios)

        target = float(old.value)
        kept: list[Vertex] = []
        for vertex in reachable(new, leads_to)[1:]:
            if (found := twin(vertex)) and not _same(found.value, vertex.value):
                is_nearer = abs(value([*kept, vertex]) - target) < abs(value(kept) - target)
                kept += [vertex] if is_nearer else []
        amounts = zip(kept, _apportioned(kept, value), strict=True)
        parts = [(-amount, self._followed(twin(vertex), vertex)) for vertex, amount in amounts]
        return _combined([*parts, (value(kept) - target, {Parting(old, new): 1.0})])


def _amended(old: Calculation, new: Calculation) -> list[str]:
    """The provisions in use that differ, if nothing else does but what they call."""
    books = old.book, new.book
    defaults = [
        {n: e.default and shape_of(e.default) for n, e in a.inputs.items() if n in b.inputs}
        for a, b in (books, books[::-1])
    ]
    if old.book.lineage != new.book.lineage or defaults[0] != defaults[1]:
        return []
    steps = (step for each in (new, old) for step in each.outcome.reading_order)
    used = dict.fromkeys(step.name for step in steps if isinstance(step.origin, Provision))
    versions = {name: [book.provisions.get(name) for book in books] for name in used}
    return [
        name for name, (a, b) in versions.items() if a and b and fingerprint(a) != fingerprint(b)
    ]


def _cited(vertex: Vertex) -> Vertex:
    """The step that a reader would look up for this value."""
    steps = chain(vertex)
    factors = [each for each in steps[-1].sources.values() if each.value != 1]
    if len(factors) == 1 and factors[0].clause and factors[0].value == vertex.value:
        return _cited(factors[0])  # which is only multiplied by 1, as on the nominal basis
    if steps[-1].is_argument or steps[-1].clause:
        return steps[-1]
    return next((each for each in steps[::-1] if each.clause and not each.extreme), steps[-1])


def _is_mechanics(parting: Parting) -> bool:
    return not any(each and (each.clause or not each.parts) for each in parting)


def _is_same_formula(old: Vertex, new: Vertex) -> bool:
    if not (old.root and new.root and old.worked and new.worked):
        return False
    is_alike = old.is_argument == new.is_argument and old.step.unit.size == new.step.unit.size
    return is_alike and shape_of(old.worked.formula) == shape_of(new.worked.formula)


def _candidates(old: Vertex, new: Vertex) -> list[dict[str, Vertex]]:
    """Of each side by name. One that the other side lacks is opened, if it has candidates too."""
    function = new.extreme or old.extreme

    def opened(vertex: Vertex) -> list[Vertex]:
        inner = next((each for each in chain(vertex) if each.extreme), vertex)
        return inner.candidates if inner.extreme == function else [vertex]

    def everything(vertex: Vertex) -> set[str]:
        return {v.name for each in reachable(vertex, opened)[1:] for v in chain(each)}

    def leaves(vertex: Vertex, theirs: set[str]) -> Iterable[Vertex]:
        for each in opened(vertex):
            is_leaf = each is vertex or (each.name in theirs and each.name != vertex.name)
            yield from [each] if is_leaf else leaves(each, theirs)

    sides = [list(leaves(own, everything(other))) for own, other in ((old, new), (new, old))]
    # One side may reach a candidate under another name, which only passes it on.
    names = [{v.name for each in side for v in chain(each)} for side in sides]
    return [
        {
            next((v.name for v in chain(each) if v.name in theirs), each.name): each
            for each in sorted(side, key=lambda v: float(v.value), reverse=function == "min")
        }
        for side, theirs in zip(sides, names[::-1], strict=True)
    ]


def _worked(vertex: Vertex, numbers: Mapping[Node, Plain]) -> float:
    assert vertex.root
    return float(work_out(vertex.root, numbers))


def _ratio(vertex: Vertex, ratios: dict[Vertex, float]) -> float:
    """The factor on a value, from the factors on some beneath it; `ratios` gains those between."""
    if vertex not in ratios:
        scaled = {
            node: number * ratio
            for node, source in vertex.sources.items()
            if isinstance(number := vertex.numbers.get(node), float)
            and (ratio := _ratio(source, ratios)) != 1
        }
        own = scaled and _worked(vertex, vertex.numbers)
        ratios[vertex] = _worked(vertex, vertex.numbers | scaled) / own if own else 1.0
    return ratios[vertex]
