"""What differs between two rulebooks, provision by provision."""

from collections.abc import Callable, Iterator, Sequence
from typing import Any, NamedTuple

from coldspec.language.tree import Constant, Literal, Node, Operation, walk
from coldspec.language.vocabulary import ValueType
from coldspec.rulebook.model import (
    MECHANICS,
    Formula,
    Interpolation,
    Limit,
    NotCovered,
    Provision,
    Rulebook,
)
from coldspec.rulebook.standing import Status
from coldspec.workbench.algebra.equivalence import SAMPLING, SYMPY, TEXT, Equivalence, equivalence
from coldspec.workbench.algebra.expansion import Expansion, scaled

ADDED, REMOVED, CHANGED, EQUIVALENT = "added", "removed", "changed", "equivalent"
FORMULA, CASES, LIMITS = "formula", "cases", "limits"

# A rewording may spell out the provisions that it called, down to this depth.
_DEPTH = 5

# Each with what becomes of a result that does not meet it.
Conditions = Sequence[tuple[str, Limit]]
# Makes what one side is judged by, from the expansion of its rulebook.
TreeMaker = Callable[[Expansion], Node]


class Change(NamedTuple):
    """`parts` are those that differ; `decided_by` is what judged the value or the limits."""

    name: str
    change: str
    old: Provision | None
    new: Provision | None
    parts: tuple[str, ...] = ()
    decided_by: str | None = None

    @property
    def clause(self) -> str:
        """That of the first edition, since an amendment's own says less of where it acts."""
        clauses = (clause for p in (self.old, self.new) if p for clause in (p.replaces, p.clause))
        return next((clause for clause in clauses if clause not in ("", MECHANICS)), MECHANICS)


class LimitChange(NamedTuple):
    name: str
    change: str
    old: Limit | None
    new: Limit | None


class Changes(NamedTuple):
    """`defaults` holds each input whose default differs, with the old one and the new."""

    old: Rulebook
    new: Rulebook
    changes: list[Change]
    limits: list[LimitChange]
    defaults: list[tuple[str, str, str]]


def changes_between(old: Rulebook, new: Rulebook) -> Changes:
    differ = _Differ(old, new)
    names = dict.fromkeys([*old.provisions, *new.provisions])
    changes = [change for name in names if (change := differ.provision(name))]
    limits = [found for name in {**old.limits, **new.limits} if (found := differ.limit(name))]
    defaults = []
    for name in (name for name in old.inputs if name in new.inputs):
        before, after = (book.inputs[name].default for book in (old, new))
        if _wording(before) != _wording(after):
            defaults.append((name, before.text if before else "", after.text if after else ""))
    return Changes(old, new, changes, limits, defaults)


def effective_version(provision: Provision) -> Provision:
    """The version whose value counts: `value: base` only passes on the one before."""
    is_passing = [formula.text for formula in provision.body_formulas()] == ["base"]
    return effective_version(provision.base) if is_passing and provision.base else provision


class _Differ:
    def __init__(self, old: Rulebook, new: Rulebook) -> None:
        self._books = old, new
        self._inputs = {**old.inputs, **new.inputs}

    def provision(self, name: str) -> Change | None:
        found = [book.provisions.get(name) for book in self._books]
        old, new = (None if p is None or p.is_placeholder else p for p in found)
        if old is None or new is None:
            return None if old is new else Change(name, ADDED if new else REMOVED, old, new)
        value = self._value(effective_version(old), effective_version(new))
        limits = self._conditions(_conditions(old), _conditions(new), (old, new))
        if (old.strength, _checkers(old)) != (new.strength, _checkers(new)):
            limits = Equivalence(False, TEXT)
        has_cases = max(len(effective_version(old).cases), len(effective_version(new).cases)) > 1
        verdicts = {CASES if has_cases else FORMULA: value, LIMITS: limits}
        reworded = {part: verdict for part, verdict in verdicts.items() if verdict}
        changed = {part: verdict for part, verdict in reworded.items() if not verdict.is_equal}
        if not reworded:
            return None
        decisive = changed or reworded
        by = _least_sure(list(decisive.values()))
        return Change(name, CHANGED if changed else EQUIVALENT, old, new, tuple(decisive), by)

    def limit(self, name: str) -> LimitChange | None:
        old, new = (book.limits.get(name) for book in self._books)
        if old is None or new is None:
            return LimitChange(name, ADDED if new else REMOVED, old, new)
        verdict = self._conditions([(old.otherwise, old)], [(new.otherwise, new)], (None, None))
        return verdict and LimitChange(name, EQUIVALENT if verdict.is_equal else CHANGED, old, new)

    def _value(self, old: Provision, new: Provision) -> Equivalence | None:
        """None if the two are worded alike."""
        if _value_wording(old) == _value_wording(new):
            return None
        if old.is_drawn or new.is_drawn or _wording(old.solve) != _wording(new.solve):
            return Equivalence(False, TEXT)
        ratio = _size(new) / _size(old)
        return self._judged(lambda side: side.of(old), lambda side: scaled(side.of(new), ratio))

    def _conditions(
        self, old: Conditions, new: Conditions, owners: Sequence[Provision | None]
    ) -> Equivalence | None:
        """Conditions with the same consequence are judged as one, so that order means nothing."""
        before, after = (
            {(status, _wording((c.condition, c.when))) for status, c in s} for s in (old, new)
        )
        if before == after:
            return None
        verdicts = [
            self._judged(_all_met(old, status, owners[0]), _all_met(new, status, owners[1]))
            for status in sorted({status for status, _ in before ^ after})
        ]
        return Equivalence(all(verdict.is_equal for verdict in verdicts), _least_sure(verdicts))

    def _judged(self, old_tree: TreeMaker, new_tree: TreeMaker) -> Equivalence:
        """Put in what only one side has; failing that, also what both sides have alike."""
        old, new = (book.provisions for book in self._books)

        def is_one_sided(callee: Provision, depth: int) -> bool:
            return (callee.name not in old or callee.name not in new) and depth <= _DEPTH

        def is_undisputed(callee: Provision, depth: int) -> bool:
            if callee.name not in old or callee.name not in new or depth > _DEPTH:
                return depth <= _DEPTH
            is_alike = _value_wording(old[callee.name]) == _value_wording(new[callee.name])
            return is_alike and callee.clause != MECHANICS

        for inline in (is_one_sided, is_undisputed):
            leaves: dict[str, ValueType | None] = {}
            before, after = (Expansion(book, inline, leaves=leaves) for book in self._books)
            verdict = equivalence(old_tree(before), new_tree(after), leaves, self._inputs)
            if verdict.is_equal:
                break
        return verdict


def _least_sure(verdicts: Sequence[Equivalence]) -> str:
    return max((verdict.decided_by for verdict in verdicts), key=(TEXT, SYMPY, SAMPLING).index)


def _checkers(provision: Provision) -> set[str] | None:
    return None if provision.checked_by is None else set(provision.checked_by)


def _size(provision: Provision) -> float:
    return provision.unit.size if provision.unit else 1.0


def _conditions(provision: Provision) -> Conditions:
    bodies = (case.body for case in effective_version(provision).cases)
    spans = (body.span for body in bodies if isinstance(body, Interpolation))
    limits = [*provision.limits, *provision.requires, *spans]
    conditions: list[tuple[str, Limit]] = [(limit.otherwise, limit) for limit in limits]
    if provision.applies:
        conditions.insert(0, ("absent", Limit(provision.applies, Status.NOT_COVERED)))
    return conditions


def _all_met(conditions: Conditions, status: str, owner: Provision | None) -> TreeMaker:
    def met(limit: Limit, expansion: Expansion) -> Node:
        holds = expansion.formula(limit.condition, owner)
        if limit.when is None:
            return holds
        return Operation("or", (Operation("not", (expansion.formula(limit.when, owner),)), holds))

    limits = [limit for failing, limit in conditions if failing == status]
    always = Literal(True), Literal(True)  # since `and` takes two at least
    return lambda side: Operation("and", (*always, *(met(limit, side) for limit in limits)))


def _value_wording(provision: Provision) -> tuple[Any, ...]:
    base = provision.base_in_use
    return (
        _size(provision),
        _wording((provision.solve, *((case.when, case.body) for case in provision.cases))),
        _value_wording(base) if base else None,
    )


def _wording(part: Any) -> Any:
    """What a part of a rule says, whatever its spacing and wherever it stands."""
    if isinstance(part, Formula):
        return "".join(part.text.split()), *_meanings(part)
    if isinstance(part, NotCovered):
        return "not covered"
    return tuple(map(_wording, part)) if isinstance(part, tuple) else part


def _meanings(formula: Formula) -> Iterator[float]:
    """The number behind each constant, and the unit of each name."""
    for node in walk(formula.expression.root):
        if isinstance(node, Constant):
            yield node.value
        elif name := getattr(node, "name", None):
            yield formula.given[name].size if name in formula.given else 1.0
