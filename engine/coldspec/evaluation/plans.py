"""Keeps the plans of a rulebook, so that each kind of case is planned once."""

import re
from collections.abc import Mapping, Sequence
from functools import cached_property, lru_cache
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from coldspec.errors import ColdspecError, suggestion
from coldspec.evaluation.plan import Plan
from coldspec.evaluation.steps import COLUMN
from coldspec.language.tree import Literal, Name, walk
from coldspec.language.vocabulary import Word
from coldspec.rulebook.model import Rulebook

if TYPE_CHECKING:
    from coldspec.evaluation.probe import Probe

_MOST_PLANS = 128


def settings_of(values: Mapping[str, Any]) -> dict[str, Any]:
    """What a plan is made for: a case's choices, and the names of its numbers."""
    return {name: COLUMN if isinstance(value, float) else value for name, value in values.items()}


class PlanKey(NamedTuple):
    """What one plan serves."""

    settings: frozenset[tuple[str, Any]]
    results: tuple[str, ...]


def columns_of(values: Mapping[str, Any], rows: int = 1) -> dict[str, NDArray[np.float64]]:
    """What that plan runs on: each of the case's numbers, in so many rows."""
    return {
        name: np.full(rows, value) for name, value in values.items() if isinstance(value, float)
    }


class Plans:
    def __init__(self, book: Rulebook) -> None:
        self.book = book
        self._planned = lru_cache(_MOST_PLANS)(self._plan)
        self._probed = lru_cache(_MOST_PLANS)(self._probe)

    def __reduce__(self) -> tuple[type["Plans"], tuple[Rulebook]]:
        return Plans, (self.book,)

    @cached_property
    def labels(self) -> frozenset[str]:
        """The inputs that are free text which no rule reads."""
        texts = {name for name, entry in self.book.inputs.items() if entry.value_type == Word()}
        is_mentioned = re.compile("|".join(texts)).search
        mentions = (f for f in self.book.formulas() if is_mentioned(f.text))
        read = {
            node.name
            for f in mentions
            for node in walk(f.expression.root)
            if isinstance(node, Name)
        }
        return frozenset(texts - read)

    @cached_property
    def _words(self) -> frozenset[str]:
        """Every word that the rules spell out."""
        nodes = (node for f in self.book.formulas() for node in walk(f.expression.root))
        words = [str(node.value) for node in nodes if isinstance(node, Literal)]
        types = (entry.value_type for entry in self.book.inputs.values())
        words += [word for each in types if isinstance(each, Word) for word in each.choices]
        return frozenset(word.casefold() for word in words)

    def anonymous(self, settings: Mapping[str, Any]) -> dict[str, Any]:
        """With a number for each free text that no rule spells: only its equals can matter."""
        found, numbers = dict(settings), dict[str, str]()
        for name, value in settings.items():
            is_free = self.book.inputs[name].value_type == Word()
            if is_free and (word := value.casefold()) not in self._words:
                # No formula can hold a line break.
                found[name] = numbers.setdefault(word, f"\n{len(numbers)}")
        return found

    def plan(self, settings: Mapping[str, Any], results: Sequence[str]) -> Plan:
        return self._planned(self._kind(settings, results))

    def probe(self, settings: Mapping[str, Any], results: Sequence[str]) -> "Probe":
        return self._probed(self._kind(settings, results))

    def _kind(self, settings: Mapping[str, Any], results: Sequence[str]) -> PlanKey:
        relevant = frozenset(item for item in settings.items() if item[0] not in self.labels)
        return PlanKey(relevant, tuple(results))

    def _probe(self, kind: PlanKey) -> "Probe":
        from coldspec.evaluation.probing import probe_of

        return probe_of(self._planned(kind), dict(kind.settings))

    def _plan(self, kind: PlanKey) -> Plan:
        return Plan(self.book, self.book.inputs, dict(kind.settings), kind.results)

    def check_names(self, results: Sequence[str]) -> None:
        for name in results:
            if name not in self.book.provisions:
                cure = suggestion(
                    name, self.book.provisions, f"'coldspec show {self.book.name}' lists them."
                )
                raise ColdspecError(f"{self.book.name} has no provision or result '{name}'. {cure}")
