"""Writes a factor into the formulas that use it, so that `(1/Omega) * Mn` reads `Mn / Omega`."""

from collections.abc import Hashable, Iterable, Iterator, Mapping
from typing import NamedTuple, TypeVar

from coldspec.language.parser import parse
from coldspec.language.printing import Plain
from coldspec.language.tree import Call, Constant, Literal, Name, Node, Operation, operands, walk
from coldspec.language.units import PURE
from coldspec.trace.record import FormulaValues, StepRecord

T = TypeVar("T")


class _Factor(NamedTuple):
    """The value of `step`, or if it `divides`, one over that value."""

    step: StepRecord
    divides: bool = False
    clause: str = ""  # that which asks for it


def with_factors_named(records: Iterable[StepRecord]) -> Iterator[StepRecord]:
    """An `inline` step says where it is shown, and its users read that step in its place."""
    steps: dict[Hashable, StepRecord] = {}
    factors: dict[Hashable, _Factor] = {}
    for record in records:
        if factor := _factor_of(record, steps, factors):
            factors[record.key] = factor
            record = record._replace(shown_in=factor.step.key)
        elif record.working and factors:
            record = record._replace(working=_rewritten(record.working, factors))
        steps.setdefault(record.key, record)
        yield record


def _factor_of(
    record: StepRecord, steps: Mapping[Hashable, StepRecord], factors: Mapping[Hashable, _Factor]
) -> _Factor | None:
    provision, working = record.provision, record.working
    if not (provision.inline and working) or provision.amended or record.limits or record.problems:
        return None
    match working.expression.root:
        case Operation("/", (Literal(1), node)):
            divides = True
        case node:
            divides = False
    key = working.sources.get(node)
    if key not in steps or steps[key].unit != PURE or steps[key].value != working.values.get(node):
        return None
    factor = factors.get(key, _Factor(steps[key]))
    return factor._replace(divides=factor.divides != divides, clause=provision.clause)


def _rewritten(working: FormulaValues, factors: Mapping[Hashable, _Factor]) -> FormulaValues:
    """With each factor among its operands put as the step that it stands for.

    Two in one formula are told apart by their clauses.
    """
    used = {key: factors[key] for key in working.sources.values() if key in factors}
    are_several = len({factor.step.key for factor in used.values()}) > 1
    while node := next((n for n, key in working.sources.items() if key in used), None):
        factor = used[working.sources[node]]
        subscript = f"_{''.join(filter(str.isalnum, factor.clause))}" if are_several else ""
        working = _with_factor(working, node, factor, factor.step.symbol + subscript)
    return working


def _with_factor(working: FormulaValues, node: Node, factor: _Factor, symbol: str) -> FormulaValues:
    assert isinstance(node, Name | Call)
    old, step = working.expression, factor.step
    left, right = old.text[: node.span[0]], old.text[node.span[1] :]
    before, after = left.rstrip(), right.lstrip()
    order, name = list(operands(old.root)), step.provision.name
    if not factor.divides:
        text = left + name + right
    elif not before and after.startswith("*") and _is_product(old.root):
        text, order = f"{after[1:]} / {name}", [*order[1:], node]
    elif before.endswith(("*", "/")) and not after.startswith("^"):
        text = f"{before[:-1]} {'/' if before[-1] == '*' else '*'} {name}{right}"
    else:
        text = f"{left}(1/{name}){right}" if before or after else f"1/{name}"
    constants = {each.name: each.value for each in walk(old.root) if isinstance(each, Constant)}
    new = parse(text, old.place, constants)
    pairs: list[tuple[Node, Node]] = list(zip(order, operands(new.root), strict=True))

    def moved(known: Mapping[Node, T], own: T) -> dict[Node, T]:
        known = {**known, node: own}
        return {now: known[was] for was, now in pairs if was in known}

    value: Plain = step.value or 0.0
    return working._replace(
        expression=new,
        values=moved(working.values, value),
        symbols=moved(working.symbols, symbol),
        sources=moved(working.sources, step.key),
        units=lambda: moved(working.units(), PURE),
    )


def _is_product(node: Node) -> bool:
    return isinstance(node, Operation) and node.operator in ("*", "/")
