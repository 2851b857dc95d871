"""The random members that lint works: a few kinds, each with columns of sizes."""

from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np

from coldspec.evaluation.plan import Plan
from coldspec.evaluation.steps import COLUMN
from coldspec.files import decode, read_bytes
from coldspec.language.arithmetic import work_out
from coldspec.language.parser import parse
from coldspec.language.tree import Call, Name, Node, operands
from coldspec.language.units import Unit
from coldspec.language.vocabulary import FLAT_FACTS, ValueType, Word
from coldspec.rulebook.documents import Text, read_fields
from coldspec.rulebook.library import SHIPPED
from coldspec.rulebook.model import Input, Rulebook, names_in
from coldspec.rulebook.reader import is_true
from coldspec.workbench.algebra.sampling import Columns, generator, span_of, spread

ROWS = 1200
_SHARE_FAR_OUT = 0.12
_MOST_VARIANTS = 12
_FILE = SHIPPED / "datasets" / "lint" / "members.yaml"


class MemberKind(NamedTuple):
    """Members that share their `choices`, and so a plan. `sizes` are in the engine's units."""

    choices: dict[str, Any]
    sizes: Columns
    inputs: Mapping[str, Input]
    results: tuple[str, ...]

    def plan(self, book: Rulebook) -> Plan:
        settings = self.choices | dict.fromkeys(self.sizes, COLUMN)
        return Plan(book, self.inputs, settings, self.results)


class Rising(NamedTuple):
    """An input with which no strength should fall, and those that rise in step with it."""

    name: str
    companions: tuple[str, ...]

    def scaled(self, sizes: Columns, factor: Any) -> Columns:
        names = (self.name, *self.companions)
        return sizes | {name: sizes[name] * factor for name in names if name in sizes}


class Members:
    def __init__(self, book: Rulebook) -> None:
        self._book = book
        self._fields = read_fields(decode(read_bytes(_FILE), _FILE.name), _FILE.name)
        rising = self._fields["rising"]
        self.rising = [Rising(str(name), tuple(rest)) for name, rest in rising.items()]
        self._entries = self._fields["kinds"]
        drawn = (self._kind(entry, str(index)) for index, entry in enumerate(self._entries))
        self.kinds = [kind for kind in drawn if kind]

    def _kind(self, entry: Mapping[str, Text], seed: str) -> MemberKind | None:
        book = self._book
        needs = {*self._fields["sizes"], *([entry["needs"]] if "needs" in entry else [])}
        if not needs <= book.inputs.keys():
            return None
        choices: dict[str, Any] = {}
        sizes: Columns = {}
        for name, text in {**self._fields["sizes"], **entry}.items():
            value_type = book.inputs[name].value_type if name in book.inputs else None
            if isinstance(value_type, Unit):
                sizes[str(name)] = _drawn(text, sizes, f"{name} {seed}")
            elif _words(value_type) and text not in _words(value_type):
                return None
            elif value_type and not (name == "basis" and text not in book.bases):
                choices[str(name)] = is_true(text) if value_type == "bool" else str(text)
        return MemberKind(choices, sizes, book.inputs, book.results)

    def variants(self, first_to_reach: Mapping[str, MemberKind]) -> list[MemberKind]:
        """Kinds with the keys that the file does not know, each choice in turn.

        They are made from the kinds that came to the provisions which read those keys. They also
        serve the provisions that stand alone, whose arguments are drawn at random.
        """
        book = self._book
        known = {*self._fields["sizes"], *self._fields["left_out"]}.union(*self._entries)
        new = {
            name: entry
            for name, entry in book.inputs.items()
            if name not in known and (isinstance(entry.value_type, Unit) or _options(entry))
        }
        usual = list({kind.choices.get("member"): kind for kind in reversed(self.kinds)}.values())
        templates: list[MemberKind] = []
        for name, newest in book.provisions.items() if new else ():
            if new.keys() & names_in(f for old in newest.versions() for f in old.formulas()):
                templates += [first_to_reach[name]] if name in first_to_reach else usual
        alone = [provision for provision in book.provisions.values() if provision.standalone]
        for provision in alone:
            free = provision.given.keys() - book.inputs.keys() - book.provisions.keys()
            new |= {n: Input(n, n, FLAT_FACTS.get(n, provision.given[n])) for n in sorted(free)}
        options = {name: found for name, entry in new.items() if (found := _options(entry))}
        numbers = {name: _guessed(e) for name, e in new.items() if isinstance(e.value_type, Unit)}
        templates = templates or (self.kinds[:1] if alone else [])
        inputs, results = {**book.inputs, **new}, (*book.results, *(p.name for p in alone))
        variants = []
        for turn in range(max(map(len, options.values()), default=1)):
            chosen = {name: found[turn % len(found)] for name, found in options.items()}
            variants += [
                MemberKind(kind.choices | chosen, kind.sizes | numbers, inputs, results)
                for kind in {id(kind): kind for kind in templates}.values()
            ]
        return variants[:_MOST_VARIANTS]


def _words(value_type: ValueType | None) -> tuple[str, ...]:
    return value_type.choices if isinstance(value_type, Word) else ()


def _options(entry: Input) -> list[Any]:
    """The values of a flag or a choice, but for its default, which the other kinds have."""
    every = (True, False) if entry.value_type == "bool" else _words(entry.value_type)
    default = entry.default and work_out(entry.default.expression.root, {})
    return [option for option in every if option != default]


def _guessed(entry: Input) -> Any:
    assert isinstance(entry.value_type, Unit)
    low, high = entry.usual or span_of(entry.value_type, entry)
    default = entry.default and work_out(entry.default.expression.root, {}) * entry.value_type.size
    if not entry.usual and default and default > 0:
        low = max(default / 2, entry.above or entry.at_least or 0)
        high = min(default * 2, entry.below or np.inf)
    return spread(generator(entry.name), low, high, ROWS)


def _drawn(text: Text, earlier: Columns, seed: str) -> Any:
    random, root = generator(seed), parse(text, text.place).root
    values: dict[Node, Any] = {}
    for node in operands(root):
        if isinstance(node, Name):
            values[node] = earlier[node.name]
        elif isinstance(node, Call):
            low, high, *far = (work_out(argument, {}) for argument in node.arguments)
            values[node] = spread(random, low, high, ROWS)
            if far:
                is_far = random.random(ROWS) < _SHARE_FAR_OUT
                values[node][is_far] = spread(random, high, far[0], int(is_far.sum()))
    return np.broadcast_to(work_out(root, values), ROWS).astype(float)
