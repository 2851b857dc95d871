"""Runs terms on NumPy columns."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from coldspec.evaluation.roots import find_root
from coldspec.evaluation.terms import RUNNABLE, Number, Term


class _Search(NamedTuple):
    unknown: Term
    residual: Number
    safe: str
    zero: bool


def root_term(
    unknown: Term, residual: Number, bounds: Sequence[Number], *, safe: str, zero: bool
) -> Term:
    """The value of `unknown` at which `residual` vanishes; `bounds` are low, high and start."""

    def is_fixed(term: Term) -> bool:
        return not term.unknowns & unknown.unknowns

    # What does not depend on the trial value is worked once, outside the loop.
    fixed = [term for term in _reached([residual], is_fixed) if is_fixed(term)]
    return unknown.graph.term("root", (*bounds, *fixed), _Search(unknown, residual, safe, zero))


def _reached(outputs: Iterable[Any], stop: Callable[[Term], bool]) -> list[Term]:
    """The terms that the outputs need, each after its operands."""
    found = {output for output in outputs if type(output) is Term}
    waiting = list(found)
    while waiting:
        term = waiting.pop()
        if not stop(term):
            for operand in term.operands:
                if type(operand) is Term and operand not in found:
                    found.add(operand)
                    waiting.append(operand)
    return sorted(found, key=lambda term: term.index)


class Program:
    """Computes the `outputs` from the `inputs`, and nothing that they do not need."""

    def __init__(self, inputs: Sequence[Term], outputs: Sequence[Any]) -> None:
        slots: dict[Term, int] = {term: position for position, term in enumerate(inputs)}
        self._registers: list[Any] = [None] * len(inputs)
        terms = [term for term in _reached(outputs, slots.__contains__) if term not in slots]
        last_use = {x: term for term in terms for x in term.operands if type(x) is Term}
        kept = {output for output in outputs if type(output) is Term}

        def slot_of(operand: Any) -> int:
            if type(operand) is Term:
                return slots[operand]
            self._registers.append(operand)
            return len(self._registers) - 1

        free: list[int] = []
        self._instructions: list[tuple[Callable[..., Any], list[int], int]] = []
        for term in terms:
            sources = [slot_of(operand) for operand in term.operands]
            # A register is used again once its column is spent, which keeps the work in cache.
            spent = {x for x in term.operands if type(x) is Term and last_use[x] is term}
            free += [slots[operand] for operand in spent - kept]
            slots[term] = free.pop() if free else slot_of(None)
            self._instructions.append((_function(term), sources, slots[term]))
        self._outputs = [slot_of(output) for output in outputs]

    def run(self, columns: Sequence[Any]) -> list[Any]:
        registers = self._registers.copy()
        registers[: len(columns)] = columns
        fetch = registers.__getitem__
        for function, sources, target in self._instructions:
            registers[target] = function(*map(fetch, sources))
        return [registers[slot] for slot in self._outputs]


def _function(term: Term) -> Callable[..., Any]:
    if term.operation == "interpolate":
        arguments, values = zip(*term.detail, strict=True)
        return partial(np.interp, xp=arguments, fp=values)
    if term.operation == "root":
        search: _Search = term.detail
        body = Program([search.unknown, *term.operands[3:]], [search.residual])
        return lambda *operands: find_root(
            lambda trial, data: body.run([trial, *data])[0],
            operands,
            safe=search.safe,
            zero=search.zero,
        )
    return RUNNABLE[term.operation]


class Values:
    """What a program computed, looked up by term. A plain value is its own."""

    def __init__(self, computed: Mapping[Term, Any]) -> None:
        self._computed = computed

    def __getitem__(self, value: Any) -> Any:
        return self._computed[value] if type(value) is Term else value


class Calculator:
    """A program over the named columns of a case."""

    def __init__(self, wanted: Iterable[Any]) -> None:
        self._wanted = list(dict.fromkeys(value for value in wanted if type(value) is Term))
        reached = _reached(self._wanted, lambda _: False)
        self._columns = [term for term in reached if term.operation == "column"]
        self._program = Program(self._columns, self._wanted)

    def run(self, columns: Mapping[str, Any]) -> Values:
        # Cases that were not taken are worked too, and may divide by zero.
        with np.errstate(all="ignore"):
            computed = self._program.run([columns[term.detail] for term in self._columns])
        return Values(dict(zip(self._wanted, computed, strict=True)))
