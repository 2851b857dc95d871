"""Chooses the steps of a brief report, and those that it folds into tables."""

from collections.abc import Iterator
from functools import cached_property

from coldspec.grouping import reached
from coldspec.language.tree import Call, Name, operands
from coldspec.language.units import NUMBER, Dimension
from coldspec.language.vocabulary import SECTION_FUNCTIONS
from coldspec.reports.calculation.chain import ends_of
from coldspec.reports.calculation.derivation import Derivation, is_restating, is_troubled
from coldspec.trace.record import StepRecord


class Brief:
    """By number: the steps that are `worked`, and those whose values alone are given.

    `geometry` are properties of the gross section. `widths` has, for each effective section, the
    steps behind each of its flats.
    """

    def __init__(self, derivation: Derivation) -> None:
        self._derivation = derivation
        self._geometric: dict[int, bool] = {}
        self.worked: set[int] = set()
        self.geometry: set[int] = set()
        self.widths: dict[int, dict[str, set[int]]] = {}
        calculation, only = derivation.calculation, derivation.view.only
        for name in ends_of(calculation, only):
            if number := derivation.numbers.get(calculation.records[name].key):
                self._work(number)
        for number, step in enumerate(derivation.shown, 1):
            counts = step.key in derivation.chain if only else not step.is_aside
            if counts and is_troubled(step):
                self._work(number)

    def _step(self, number: int) -> StepRecord:
        return self._derivation.shown[number - 1]

    def _work(self, number: int) -> None:
        if number in self.worked:
            return
        self.worked.add(number)
        step = self._step(number)
        if step.elements:
            self.widths[number] = {}
            for flat in self._flats(number):
                self._fold(flat, self.widths[number].setdefault(self._step(flat).flat, set()))
        else:
            chain = self._derivation.chain
            for source in self._sources(number):
                # A step off the chain may happen to have the value of an argument.
                if self._step(source).key in chain or step.key not in chain:
                    self._need(source)

    def _need(self, number: int) -> None:
        step = self._step(number)
        if step.elements and self._is_geometric(number):
            return
        power = step.unit.dimension.length
        is_size = power and step.unit.dimension == Dimension(length=power)
        is_stated = step.working and not any(operands(step.working.expression.root))
        if is_size and not is_stated and self._is_geometric(number):
            self.geometry.add(number)
        else:
            self._work(number)

    def _fold(self, number: int, row: set[int]) -> None:
        step = self._step(number)
        if number in row or step.elements:
            return
        if step.flat or step.unit.dimension == NUMBER:
            row.add(number)
            tested = (
                self._derivation.source(test.working, node)
                for test in step.tests
                for node in test.working.sources
            )
            for source in (*self._sources(number), *filter(None, tested)):
                self._fold(source, row)
            if step.provision.amended:
                self._work(number)
        elif not self._is_geometric(number):
            self._work(number)

    def _sources(self, number: int) -> Iterator[int]:
        """The steps whose values enter this one's, and not those that only choose its case."""
        derivation, step = self._derivation, self._step(number)
        if winner := derivation.winner(step):
            yield winner
        elif working := step.working:
            for node in operands(working.expression.root):
                if source := derivation.source(working, node):
                    yield source
                function = SECTION_FUNCTIONS.get(node.name) if isinstance(node, Call) else None
                if function and function.per_flat:
                    yield from self._flats(number)
                elif is_restating(node):  # what its arguments are worked from
                    yield from self._used(number)

    def _used(self, number: int) -> list[int]:
        """The steps with a number for a value that it reads, for whatever purpose."""
        found = self._derivation.nearest(self._step(number).key)
        numbers = sorted({self._derivation.numbers.get(key, 0) for key in found} - {0})
        return [n for n in numbers if isinstance(self._step(n).value, float)]

    def _flats(self, number: int) -> list[int]:
        """The steps that it asks of the flats of a section."""
        return [n for n in self._used(number) if self._step(n).flat]

    @cached_property
    def _sizes(self) -> set[object]:
        """What the gross section is made from."""
        steps = enumerate(self._derivation.shown, 1)
        gross = [step.key for n, step in steps if step.elements and not self._flats(n)]
        return {*reached(gross[:1], self._derivation.calculation.uses)}

    def _is_geometric(self, number: int) -> bool:
        """Whether it follows from the section's sizes alone, by the edition's own rules."""
        if number not in self._geometric:
            self._geometric[number] = False  # a solve comes back to itself
            step = self._step(number)
            working = step.working
            nodes = operands(working.expression.root) if working else ()
            # A name with no source is a fact of a flat, or else was passed by a caller.
            named = [
                working.sources.get(n, None if step.flat else n.name)
                for n in nodes
                if working and isinstance(n, Name)
            ]
            self._geometric[number] = (
                not (step.iteration or step.provision.amended or step.unit.dimension.force)
                and (not step.elements or step.key in self._sizes)
                and all(name in self._sizes for name in named if isinstance(name, str))
                and all(map(self._is_geometric, self._sources(number)))
            )
        return self._geometric[number]
