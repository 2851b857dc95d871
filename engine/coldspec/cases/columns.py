"""Reads one column of a table of cases. A bad cell spoils its own row and no other."""

from collections.abc import Sequence
from contextlib import suppress
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from coldspec.cases.doubts import doubts
from coldspec.cases.values import (
    Context,
    counts_as_absent,
    is_blank,
    out_of_bounds,
    read_value,
    unit_for,
)
from coldspec.errors import ColdspecError
from coldspec.language.units import Unit
from coldspec.rulebook.model import Input

# Rows, each time with what to say of them.
Marks = Sequence[tuple[NDArray[np.bool_], str]]


class Column(NamedTuple):
    """Row by row, `options[codes]` is the choice made (None for none).

    A column of numbers has the `numbers`, and its options are only whether one is given.
    Any array may have a single item, which then stands for every row.
    """

    options: list[Any]
    codes: NDArray[np.unsignedinteger]
    numbers: NDArray[np.float64] | None
    errors: Marks
    system: str | None
    doubts: Marks = ()

    def option_in(self, row: int) -> Any:
        return self.options[self.codes[row if self.codes.size > 1 else 0]]


def as_array(cells: Any, whole: bool = False) -> NDArray[Any]:
    """A column as an array; a single value, or anything `whole`, becomes an array of one."""
    if whole or isinstance(cells, str) or not hasattr(cells, "__len__"):
        array = np.empty(1, dtype=object)
        array[0] = cells
        return array
    if isinstance(cells, list | tuple) and not set(map(type, cells)) <= {int, float}:
        return np.fromiter(cells, dtype=object, count=len(cells))
    return np.atleast_1d(np.asarray(cells))


def read_column(entry: Input, cells: NDArray[Any], context: Context) -> Column:
    if isinstance(entry.value_type, Unit) and cells.dtype.kind in "fiu":
        return _read_numbers(entry, entry.value_type, cells.astype(float, copy=False), context)
    distinct, codes = _distinct(cells)
    options, errors, systems = [], [], []
    for code, raw in enumerate(distinct):
        value = None
        try:
            if not is_blank(raw):
                value, system = read_value(entry, raw, context)
                systems.append(system)
        except ColdspecError as error:
            errors.append((codes == code, error.message))
        options.append(value)
    system = next(filter(None, systems), None)
    if not isinstance(entry.value_type, Unit):
        return Column(options, codes, None, errors, system)
    return _of_numbers(entry, np.array(options, dtype=float)[codes], errors, system)


def _read_numbers(
    entry: Input, wanted: Unit, numbers: NDArray[np.float64], context: Context
) -> Column:
    errors = []
    try:
        unit = unit_for(wanted, None, context)
    except ColdspecError as error:
        unit = Unit("", 1.0, wanted.dimension)
        errors.append((np.abs(numbers) > 0, f"'{entry.name}': {error.message}"))
    if unit.size != 1:
        numbers = numbers * unit.size
    if numbers.size and _is_plain(entry, numbers.min(), numbers.max()):
        errors = [error for error in errors if error[0].any()]
        return Column([0.0], np.zeros(1, dtype=np.uint8), numbers, errors, unit.system)
    if np.any(absent := counts_as_absent(entry, numbers)):
        numbers = np.where(absent, np.nan, numbers)
    errors += [
        (rows, f"'{entry.name}': {problem}") for rows, problem in out_of_bounds(entry, numbers)
    ]
    return _of_numbers(entry, numbers, [error for error in errors if error[0].any()], unit.system)


def _is_plain(entry: Input, least: float, greatest: float) -> bool:
    """Whether a column's extremes show that no cell is blank, absent, odd or out of bounds."""
    ends = np.array([least, greatest])
    if least <= 0 < greatest:  # nought is never odd, so it hides what lies just above it
        return False
    if entry.same_as_absent is not None:
        ends = np.append(ends, np.clip(entry.same_as_absent, least, greatest))
    faults = (rows for rows, _ in (*out_of_bounds(entry, ends), *doubts(entry, ends)))
    return not any(map(np.any, (np.isnan(ends), counts_as_absent(entry, ends), *faults)))


def _of_numbers(
    entry: Input, numbers: NDArray[np.float64], errors: Marks, system: str | None
) -> Column:
    blank = np.isnan(numbers)
    codes = (blank if blank.any() else blank[:1]).astype(np.uint8)
    return Column([0.0, None], codes, numbers, errors, system, list(doubts(entry, numbers)))


def _distinct(cells: NDArray[Any]) -> tuple[list[Any], NDArray[np.unsignedinteger]]:
    """The distinct cells, and each row's among them: in the narrowest type, which sorts fastest."""
    if cells.dtype.kind != "O" and (cells == cells[:1]).all():
        return cells[:1].tolist(), np.zeros(min(cells.size, 1), dtype=np.uint8)
    keys = values = cells.tolist()
    distinct = _words_among(values)
    if distinct is None:  # 1, 1.0 and True are equal but read differently, and a list has no hash
        keys = [cell if isinstance(cell, str) else (repr(cell),) for cell in values]
        distinct = dict(zip(keys, values, strict=True))
    codes = {key: code for code, key in enumerate(distinct)}
    found = map(codes.__getitem__, keys if len(codes) > 1 else keys[:1])
    return list(distinct.values()), np.fromiter(found, dtype=np.min_scalar_type(len(codes)))


def _words_among(cells: list[Any]) -> dict[Any, Any] | None:
    """Each distinct cell under itself, if all are text or None."""
    with suppress(TypeError):
        words = dict.fromkeys(cells)
        if all(word is None or isinstance(word, str) for word in words):
            return {word: word for word in words}
    return None
