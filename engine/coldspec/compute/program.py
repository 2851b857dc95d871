"""Runs terms on NumPy columns."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from coldspec.compute.kernels import CONDITIONS, KERNELS, interpolate
from coldspec.compute.roots import find_root
from coldspec.compute.terms import Number, Term

_CACHE_LINE = 64

# Is shown each condition with its column, as often as that is computed.
Watcher = Callable[[Term, Any], None]


class RootSearch(NamedTuple):
    """For the value of `unknown` at which `residual` vanishes. See `find_root`."""

    unknown: Term
    residual: Number
    safe: str
    zero: bool
    exhaustive: bool = True


def root_term(search: RootSearch, bounds: Sequence[Number]) -> Term:
    """What a search finds; `bounds` are low, high and start."""

    def is_fixed(term: Term) -> bool:
        return not term.unknowns & search.unknown.unknowns

    # What does not depend on the trial value is worked once, outside the loop.
    fixed = [term for term in reached([search.residual], is_fixed) if is_fixed(term)]
    return search.unknown.graph.term("root", (*bounds, *fixed), search)


def reached(outputs: Iterable[Any], stop: Callable[[Term], bool] | None = None) -> list[Term]:
    """The terms that the outputs need, each after its operands; none from beneath a `stop`.

    Each comes only when it is needed, so that a program has few columns alive at once.
    """
    ordered: list[Term] = []
    seen: set[Term] = set()
    path: list[tuple[Any, Iterator[Any]]] = [(None, iter(outputs))]
    while path:
        for term in path[-1][1]:
            if type(term) is Term and term not in seen:
                seen.add(term)
                path.append((term, reversed(() if stop and stop(term) else term.operands)))
                break
        else:
            ordered.append(path.pop()[0])
    return ordered[:-1]


class Program:
    """Computes the `outputs` from the `inputs`, by default the columns, and nothing more.

    Given the most `rows` that it will meet, it works in place, in columns that it keeps.
    Several threads may run one program at once.
    """

    def __init__(
        self,
        inputs: Sequence[Term],
        outputs: Sequence[Any],
        rows: int = 0,
        watcher: Watcher | None = None,
    ) -> None:
        needed = reached(outputs, set(inputs).__contains__ if inputs else None)
        self.inputs = inputs or [term for term in needed if term.operation == "column"]
        slots: dict[Term, int] = {term: position for position, term in enumerate(self.inputs)}
        terms = [term for term in needed if term not in slots]
        self._rows = rows
        self._registers: list[Any] = [None] * len(slots)
        self._types: dict[int, type] = {}  # of the registers that are worked in place
        self._idle: list[dict[int, Any]] = []  # their columns, a set for each thread
        self._instructions: list[tuple[Callable[..., Any], list[int], int]] = []
        kept = set(outputs)
        last_use = {x: term for term in terms for x in term.operands if x not in kept}
        free: dict[type | None, list[int]] = {None: [], float: [], bool: []}
        for term in terms:
            sources = []
            for operand in term.operands:
                sources.append(slots[operand] if operand in slots else self._register(operand))
                # A register is used again once its column is spent, which keeps the work in cache.
                if operand in slots and last_use.get(operand) is term:
                    del last_use[operand]
                    free[self._types.get(sources[-1])].append(sources[-1])
            kernel = kernel_of(term, rows, watcher)
            kind = None
            if rows and isinstance(kernel, np.ufunc) and term not in kept:
                kind = bool if term.operation in CONDITIONS else float
            target = slots[term] = free[kind].pop() if free[kind] else self._register(None)
            if kind:
                self._types[target] = kind
            self._instructions.append((kernel, sources, target))
        self._outputs = [slots[x] if x in slots else self._register(x) for x in outputs]

    def _register(self, constant: Any) -> int:
        self._registers.append(constant)
        return len(self._registers) - 1

    def _new_columns(self) -> dict[int, Any]:
        """Cut from one piece of memory on the edges of cache lines, which is a fifth quicker."""
        sizes = [np.dtype(kind).itemsize * self._rows for kind in self._types.values()]
        memory = np.empty(sum(sizes) + _CACHE_LINE, dtype=np.uint8)
        pieces = np.split(memory[-memory.ctypes.data % _CACHE_LINE :], np.cumsum(sizes, dtype=int))
        return {slot: pieces[i].view(kind) for i, (slot, kind) in enumerate(self._types.items())}

    def run(self, columns: Sequence[Any]) -> list[Any]:
        registers = self._registers.copy()
        registers[: len(columns)] = columns
        fetch = registers.__getitem__
        try:
            own = self._idle.pop()
        except IndexError:
            own = self._new_columns() if self._types else {}
        size = max(map(np.size, columns), default=1) if own else 0
        for slot, column in own.items():
            registers[slot] = column[:size]
        for kernel, sources, target in self._instructions:
            if target in own:
                kernel(*map(fetch, sources), out=registers[target])
            else:
                registers[target] = kernel(*map(fetch, sources))
        self._idle.append(own)
        return [registers[slot] for slot in self._outputs]


def kernel_of(term: Term, rows: int = 0, watcher: Watcher | None = None) -> Callable[..., Any]:
    """The function from the columns of a term's operands to its own."""
    if term.operation == "interpolate":
        return partial(interpolate, term.detail)
    if term.operation == "root":
        search: RootSearch = term.detail
        body = Program([search.unknown, *term.operands[3:]], [search.residual], rows, watcher)
        return partial(_solve, search, body)
    kernel = KERNELS[term.operation]
    if watcher is None or term.operation not in CONDITIONS:
        return kernel

    def watched(*operands: Any) -> Any:
        watcher(term, column := kernel(*operands))
        return column

    return watched


def _solve(search: RootSearch, body: Program, *operands: Any) -> Any:
    def residual(trial: Any, data: Sequence[Any]) -> Any:
        return body.run([trial, *data])[0]

    return find_root(
        residual, operands, safe=search.safe, zero=search.zero, exhaustive=search.exhaustive
    )


class Values:
    """What a program computed, looked up by term. A plain value is its own."""

    def __init__(self, computed: Mapping[Term, Any]) -> None:
        self._computed = computed

    def __getitem__(self, value: Any) -> Any:
        return self._computed[value] if type(value) is Term else value


class Calculator:
    """A program over the named columns of a case."""

    def __init__(self, wanted: Iterable[Any], rows: int = 0, watcher: Watcher | None = None):
        self._wanted = list(dict.fromkeys(value for value in wanted if type(value) is Term))
        self._program = Program((), self._wanted, rows, watcher)

    def run(self, columns: Mapping[str, Any]) -> Values:
        # Cases that were not taken are worked too, and may divide by zero.
        with np.errstate(all="ignore"):
            computed = self._program.run([columns[term.detail] for term in self._program.inputs])
        return Values(dict(zip(self._wanted, computed, strict=True)))
