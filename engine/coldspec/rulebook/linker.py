"""Checks a whole rulebook on loading: unused names, cycles, arguments, names and units."""

from collections.abc import Iterator
from graphlib import CycleError, TopologicalSorter
from typing import NamedTuple

from coldspec.errors import ColdspecError, suggestion
from coldspec.grouping import reachable
from coldspec.language.arithmetic import FUNCTIONS
from coldspec.language.tree import Call, Name, Node, Operation
from coldspec.language.vocabulary import FLAT_FACTS, SECTION_FUNCTIONS
from coldspec.rulebook.model import Formula, Provision, Rulebook
from coldspec.rulebook.typecheck import TypeChecker

_RESERVED = {*FUNCTIONS, *SECTION_FUNCTIONS, "base", "has", "pi", "true", "false"}
# Working a provision recurses through those beneath it, and Python's stack is finite.
MOST_LEVELS = 60


class _Mention(NamedTuple):
    """A name in a formula, with the names that the mention itself supplies."""

    name: str
    supplied: frozenset[str]
    keywords: tuple[str, ...]
    formula: Formula


def linked(book: Rulebook) -> Rulebook:
    """The rulebook, unless some fault would stop it from being evaluated."""
    linker = _Linker(book)
    linker.check_own_names()
    linker.check_cycles()
    TypeChecker(book).check()
    linker.check_arguments()
    return book


class _Linker:
    def __init__(self, book: Rulebook) -> None:
        self.book = book
        self.known = frozenset([*book.provisions, *book.inputs])
        self.mentions = {p: list(self._mentions(p)) for p in book.versions()}

    def _mentions(self, provision: Provision) -> Iterator[_Mention]:
        for formula in provision.formulas():
            yield from self._in_node(formula.expression.root, frozenset(), formula)

    def _in_node(self, node: Node, facts: frozenset[str], formula: Formula) -> Iterator[_Mention]:
        if isinstance(node, Name):
            yield _Mention(node.name, facts, (), formula)
        elif isinstance(node, Operation):
            for operand in node.operands:
                yield from self._in_node(operand, facts, formula)
        elif isinstance(node, Call):
            if callee := self.book.provisions.get(node.name):
                supplied = facts.union(node.keywords, list(callee.given)[: len(node.arguments)])
                yield _Mention(node.name, supplied, tuple(node.keywords), formula)
            elif node.name == "base":
                yield _Mention("base", facts.union(node.keywords), tuple(node.keywords), formula)
            signature = SECTION_FUNCTIONS.get(node.name)
            for position, argument in enumerate((*node.arguments, *node.keywords.values())):
                per_flat = signature and position >= len(signature.arguments)
                inner = facts.union(FLAT_FACTS) if per_flat else facts
                yield from self._in_node(argument, inner, formula)

    def _callee(self, caller: Provision, name: str) -> Provision | None:
        return caller.base if name == "base" else self.book.provisions.get(name)

    def check_own_names(self) -> None:
        book = self.book
        used = {m.name for p, found in self.mentions.items() for m in found if m.name != p.name}
        for name, provision in book.provisions.items():
            if name in _RESERVED or name in book.inputs:
                what = "an input" if name in book.inputs else "a word of the language"
                raise ColdspecError(f"'{name}' is {what}. Choose another name.", provision.place)
            stands_alone = provision.standalone or provision.checked_by is not None
            is_idle = name not in used and name not in book.results and not stands_alone
            if is_idle and provision.amended and not provision.replaces:
                others = (other for other in book.provisions if other != name)
                cure = suggestion(name, others, "Call it, or mark it 'standalone: true'.")
                message = f"'{name}' replaces no provision and nothing uses it. {cure}"
                raise ColdspecError(message, provision.place)

    def check_cycles(self) -> None:
        needs: dict[Provision, set[Provision]] = {}
        for provision, mentions in self.mentions.items():
            # A solve may meet itself in its body, and any provision in its own conditions.
            body = () if provision.solve else provision.body_formulas()
            early = {formula.expression for formula in (*provision.setting_formulas(), *body)}
            needs[provision] = {
                callee
                for mention in mentions
                if (callee := self._callee(provision, mention.name))
                and (
                    mention.formula.expression in early
                    or not (provision.solve or mention.name == provision.name)
                )
            }
        levels: dict[Provision, int] = {}
        try:
            for provision in TopologicalSorter(needs).static_order():
                levels[provision] = 1 + max((levels[p] for p in needs[provision]), default=0)
                if levels[provision] > MOST_LEVELS:
                    depth = f"over {MOST_LEVELS} levels of provisions"
                    message = f"'{provision.name}' rests on {depth}. Merge some."
                    raise ColdspecError(message, provision.place)
        except CycleError as error:
            circle: list[Provision] = error.args[1][::-1]
            blamed = max(circle, key=lambda provision: provision.amended)
            raise ColdspecError(
                f"these provisions form a cycle: {' -> '.join(p.name for p in circle)}. Use "
                "'base' for the value that an amendment replaces, or 'solve' for one that depends "
                "on itself.",
                blamed.place,
            ) from None

    def check_arguments(self) -> None:
        book = self.book
        names = {*book.inputs, *book.provisions, *FLAT_FACTS}
        names.update(name for provision in self.mentions for name in provision.given)
        own = (m for p, found in self.mentions.items() for m in found if not _is_proposed(m, p))
        # An amendment may copy any call that the edition makes.
        accepted = {(mention.name, mention.keywords) for mention in own}
        for provision, mentions in self.mentions.items():
            for mention in mentions:
                is_proposed = _is_proposed(mention, provision)
                if is_proposed and (mention.name, mention.keywords) in accepted:
                    continue
                if mention.keywords and (callee := self._callee(provision, mention.name)):
                    # A file that editions share may restate a name that only some of them read.
                    takes = {*callee.given, *self._reads(callee)} if is_proposed else names
                    _check_keywords(mention, callee, takes)
        seen: set[tuple[Provision, frozenset[str]]] = set()
        for name in book.results:
            self._check_supplied(book.provisions[name], frozenset(), seen)

    def _reads(self, start: Provision) -> set[str]:
        def callees(caller: Provision) -> Iterator[Provision]:
            return filter(None, (self._callee(caller, m.name) for m in self.mentions[caller]))

        names = {mention.name for p in reachable(start, callees) for mention in self.mentions[p]}
        defaults = (entry.default for name, entry in self.book.inputs.items() if name in names)
        return names.union(*(default.given for default in defaults if default))

    def _check_supplied(
        self,
        provision: Provision,
        supplied: frozenset[str],
        seen: set[tuple[Provision, frozenset[str]]],
    ) -> None:
        """Every name that is neither input nor provision must come from some caller."""
        if (provision, supplied) in seen:
            return
        seen.add((provision, supplied))
        book = self.book
        for mention in self.mentions[provision]:
            name = mention.name
            if callee := self._callee(provision, name):
                free = mention.supplied - self.known
                self._check_supplied(callee, supplied | free if free else supplied, seen)
            elif name not in book.inputs and name not in supplied and name not in mention.supplied:
                cure = suggestion(name, [*book.inputs, *book.provisions], "")
                raise ColdspecError(
                    f"'{provision.name}' is given '{name}', but no input, provision or caller "
                    f"supplies it. {cure or 'Declare it under inputs, or pass it in the call.'}",
                    mention.formula.expression.place,
                )


def _is_proposed(mention: _Mention, provision: Provision) -> bool:
    """Whether an amendment wrote it. One that restates only limits keeps the edition's value."""
    return provision.amended and mention.formula.expression.place.source == provision.place.source


def _check_keywords(mention: _Mention, callee: Provision, takes: set[str]) -> None:
    for keyword in mention.keywords:
        if keyword not in takes:
            listing = f"It is given: {', '.join(callee.given) or 'nothing'}."
            cure = suggestion(keyword, callee.given, listing)
            message = f"'{mention.name}' takes no argument '{keyword}'. {cure}"
            raise ColdspecError(message, mention.formula.expression.place)
