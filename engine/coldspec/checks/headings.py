"""The results that a table could have, told from its headers before any row is read."""

from collections.abc import Collection, Iterable, Iterator
from functools import cache
from typing import Any

from coldspec.checks.answers import ResultColumn
from coldspec.language.arithmetic import settle
from coldspec.language.tree import Call, Name, operands
from coldspec.language.units import Dimension
from coldspec.rulebook.model import Alternative, Extreme, Formula, Provision, Rulebook


def possible_headings(
    book: Rulebook, given: Collection[str], names: Iterable[str]
) -> list[ResultColumn]:
    """Each result that may apply where only these inputs can be `given`, in each dimension."""
    known = _StaticValues(book, given)
    return [
        ResultColumn(name, dimension)
        for name in names
        if known.applies(book.provisions[name]) is not False
        for dimension in dict.fromkeys(known.dimensions(book.provisions[name]))
    ]


class _StaticValues:
    """Works out conditions and words as far as no row can change them; None is 'it depends'."""

    def __init__(self, book: Rulebook, given: Collection[str]) -> None:
        self._book = book
        self._given = given
        self._named = cache(self._value_of)

    def applies(self, provision: Provision) -> Any:
        return self._holds(provision.applies)

    def dimensions(self, provision: Provision) -> Iterator[Dimension]:
        if provision.unit is not None:
            yield provision.unit.dimension
            return
        for case in self._open_cases(provision):
            for name in _passed_on(case):
                if name in self._book.provisions:
                    yield from self.dimensions(self._book.provisions[name])
                elif name == "base" and provision.base:
                    yield from self.dimensions(provision.base)

    def _open_cases(self, provision: Provision) -> Iterator[Alternative]:
        for case in provision.cases:
            if (holds := self._holds(case.when)) is not False:
                yield case
            if holds:
                return

    def _holds(self, condition: Formula | None) -> Any:
        return True if condition is None else settle(condition.expression.root, self._operand)

    def _operand(self, node: Name | Call) -> Any:
        match node:
            case Name(name) if isinstance(value := self._named(name), bool | str):
                return value  # but no number, which each formula reads in its own unit
            case Call("has", (Name(name),)) if name in self._book.inputs:
                return None if name in self._given else False
            case Call("has", (Name(name),)):
                return self.applies(self._book.provisions[name])
        return None

    def _value_of(self, name: str) -> Any:
        if entry := self._book.inputs.get(name):
            return self._holds(entry.default) if entry.default and name not in self._given else None
        provision = self._book.provisions.get(name)
        cases = list(self._open_cases(provision)) if provision and not provision.solve else []
        if len(cases) == 1 and isinstance(cases[0].body, Formula) and self._holds(cases[0].when):
            return self._holds(cases[0].body)
        return None


def _passed_on(case: Alternative) -> list[str]:
    """The names whose unit a provision with `unit: same` may take."""
    if isinstance(case.body, Extreme):
        return [candidate.text for candidate in case.body.candidates]
    if isinstance(case.body, Formula):
        return [operand.name for operand in operands(case.body.expression.root)]
    return []
