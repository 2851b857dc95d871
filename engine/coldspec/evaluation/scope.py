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
        self._masks: dict[tuple[str, ...], int] = {}
        self._names: dict[int, list[str]] = {}
        self._steps: dict[Hashable, dict[int, dict[Hashable, Step]]] = {}

    def bit(self, name: str) -> int:
        return self._bits.get(name) or self._bits.setdefault(name, 1 << len(self._bits))

    def mask(self, names: Iterable[str]) -> int:
        if (names := tuple(names)) not in self._masks:
            self._masks[names] = sum(map(self.bit, names))
        return self._masks[names]

    def _key(self, scope: Scope, reads: int) -> Hashable:
        """Which of the names that were read the scope supplies, and its bindings of them."""
        bound = reads & self.mask(scope.bindings)
        if bound not in self._names:
            self._names[bound] = [name for name in scope.bindings if self._bits[name] & bound]
        return bound, *map(scope.bindings.get, self._names[bound])

    def find(self, origin: Hashable, scope: Scope) -> tuple[Step, int] | None:
        for reads, steps in self._steps.get(origin, {}).items():
            if step := steps.get(self._key(scope, reads)):
                return step, reads
        return None

    def keep(self, origin: Hashable, scope: Scope, step: Step, reads: int) -> None:
        self._steps.setdefault(origin, {}).setdefault(reads, {})[self._key(scope, reads)] = step
