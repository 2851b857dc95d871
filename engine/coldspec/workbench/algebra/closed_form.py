"""A provision with those that it calls put in, as far as can still be read."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from coldspec.cases.case import read_case
from coldspec.errors import ColdspecError, suggestion
from coldspec.language.tree import CASES, Call, Name, Node, Operation, walk
from coldspec.language.units import PURE, Unit
from coldspec.language.vocabulary import FLAT_FACTS, SECTION_FUNCTIONS
from coldspec.language.writing import cases_of, written
from coldspec.rulebook.model import MECHANICS, Input, Interpolation, Provision, Rulebook, names_in
from coldspec.rulebook.typecheck import TypeChecker
from coldspec.workbench.algebra.expansion import NO_VALUE, Expansion, value_formulas

_MOST_NODES = 500
_MOST_DEPTH = 12


class Inlined(NamedTuple):
    """`names` are those that remain, with their units. `is_whole` unless size cut it short."""

    book: Rulebook
    provision: Provision
    tree: Node
    names: dict[str, Unit | None]
    inlined: list[Provision]
    is_whole: bool


def closed_form(book: Rulebook, provision: Provision, settings: Mapping[str, Any]) -> Inlined:
    """`settings` give any name a value, which settles the cases that depend on it."""
    if provision.is_drawn:
        raise ColdspecError(f"'{provision.name}' is an outline, not a formula. Leave --expand out.")
    values = _values(book, settings)
    beneath, types = Expansion(book, lambda *_: False).beneath, TypeChecker(book)

    def is_law(callee: Provision) -> bool:
        """Geometry stays a name, and so does what has no formula or may be absent."""
        if callee.applies or types.type_of(callee) == "section":
            return False
        if any(isinstance(case.body, Interpolation) for case in callee.cases):
            return False
        if names_in(value_formulas(callee)) & SECTION_FUNCTIONS.keys():
            return False
        called = (book.provisions[name] for name in beneath(callee) if name in book.provisions)
        is_given = callee.name in provision.given
        return not is_given and any(p.clause != MECHANICS for p in (callee, *called))

    def to_depth(most: int) -> Inlined:
        met: list[tuple[Provision, int]] = []

        def choose(callee: Provision, depth: int) -> bool:
            if is_wanted := is_law(callee):
                met.append((callee, depth))
            return is_wanted and depth <= most

        expansion = Expansion(book, choose, values, dict(provision.given))
        tree = _pruned(expansion.of(provision), {})
        left = (n.name for n in walk(tree) if isinstance(n, Name | Call) and n is not NO_VALUE)
        found = {name: expansion.leaves.get(name) or types.type_of_name(name) for name in left}
        names = {
            name: value_type if isinstance(value_type, Unit) else None
            for name, value_type in found.items()
            if name != "has" and name not in SECTION_FUNCTIONS
        }
        inlined = [callee for callee, depth in met if depth <= most]
        is_whole = len(inlined) == len(met)
        return Inlined(book, provision, tree, names, list(dict.fromkeys(inlined)), is_whole)

    best = to_depth(0)
    for depth in range(1, _MOST_DEPTH + 1):
        if best.is_whole:
            break
        deeper = to_depth(depth)
        if len(list(walk(deeper.tree))) > _MOST_NODES:
            break
        best = deeper
    return best


def _pruned(node: Node, known: Mapping[str, bool]) -> Node:
    """Without the cases that an enclosing case has already decided."""
    if not isinstance(node, Operation):
        return node
    if node.operator != CASES:
        return Operation(node.operator, tuple(_pruned(part, known) for part in node.operands))
    pairs: list[Node] = []
    for when, value in cases_of(node):
        text = written(when) if when else ""
        if when is None or known.get(text):
            break
        if text not in known:
            pairs += [_pruned(when, known), _pruned(value, {**known, text: True})]
            known = {**known, text: False}
    otherwise = _pruned(value, known)
    return Operation(CASES, (*pairs, otherwise)) if pairs else otherwise


def _values(book: Rulebook, settings: Mapping[str, Any]) -> dict[str, Any]:
    types, inputs = TypeChecker(book), dict(book.inputs)
    arguments = {name: unit for p in book.provisions.values() for name, unit in p.given.items()}
    for name in settings.keys() & ({*book.provisions, *FLAT_FACTS, *arguments} - inputs.keys()):
        value_type = types.type_of_name(name) or arguments.get(name, PURE)
        if value_type == "section":
            raise ColdspecError(f"'{name}' is a section, and so cannot be set. Set 'shape'.")
        inputs[name] = Input(name, name, value_type)
    for name in settings.keys() - inputs.keys():
        if cure := suggestion(name, [*inputs, *book.provisions]):
            raise ColdspecError(f"'{name}' is no input or provision. {cure}")
    values = read_case(settings, {}, inputs).values
    return {name: value for name, value in values.items() if isinstance(value, float | str | bool)}
