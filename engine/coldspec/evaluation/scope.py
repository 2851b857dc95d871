"""The names that callers have supplied, and the steps already planned under them."""

from collections.abc import Hashable, Iterable, Mapping
from typing import NamedTuple

from coldspec.evaluation.steps import Step, Use, Value


class Binding(NamedTuple):
    value: Value
    uses: tuple[Use, ...] = ()


class Scope(NamedTuple):
    """A call restates a name for everything beneath it. `flat` names the flat at hand."""

    bindings: Mapping[str, Binding]
    flat: str = ""
    depth: int = 0  # of the solves that are open

    def binding(self, bindings: Mapping[str, Binding]) -> "Scope":
        return Scope({**self.bindings, **bindings}, self.flat, self.depth)


class StepCache:
    """Gives back a planned step whenever the scope agrees on every name that the step read.

    Sets of names are bit masks, because every step passes its own up to all that use it.
    """

    def __init__(self) -> None:
        self._bits: dict[str, int] = {}
        self._steps: dict[Hashable, dict[int, dict[Hashable, Step]]] = {}

    def bit(self, name: str) -> int:
        return self._bits.setdefault(name, 1 << len(self._bits))

    def mask(self, names: Iterable[str]) -> int:
        return sum(map(self.bit, names))

    def _key(self, scope: Scope, reads: int) -> Hashable:
        bits = self._bits
        return frozenset(item for item in scope.bindings.items() if bits.get(item[0], 0) & reads)

    def find(self, origin: Hashable, scope: Scope) -> tuple[Step, int] | None:
        for reads, steps in self._steps.get(origin, {}).items():
            if step := steps.get(self._key(scope, reads)):
                return step, reads
        return None

    def keep(self, origin: Hashable, scope: Scope, step: Step, reads: int) -> None:
        self._steps.setdefault(origin, {}).setdefault(reads, {})[self._key(scope, reads)] = step
