"""Reads one column of a table of cases. A bad cell spoils its own row and no other."""

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from coldspec.errors import ColdspecError
from coldspec.language.units import Unit
from coldspec.rulebook.model import Input
from coldspec.studies.values import (
    Context,
    counts_as_absent,
    is_blank,
    out_of_bounds,
    read_value,
    unit_for,
)


class Column(NamedTuple):
    """Row by row, `options[codes]` is the choice made (None for none).

    A column of numbers has the `numbers`, and its options are only whether one is given.
    Any array may have a single item, which then stands for every row.
    """

    options: list[Any]
    codes: NDArray[np.intp]
    numbers: NDArray[np.float64] | None
    errors: list[tuple[NDArray[np.bool_], str]]
    system: str | None


def as_array(cells: Any, whole: bool = False) -> NDArray[Any]:
    """A column as an array; a single value, or anything `whole`, becomes an array of one."""
    if whole or isinstance(cells, str) or not hasattr(cells, "__len__"):
        array = np.empty(1, dtype=object)
        array[0] = cells
        return array
    if isinstance(cells, list | tuple) and not all(type(cell) in (int, float) for cell in cells):
        return np.fromiter(cells, dtype=object, count=len(cells))
    return np.atleast_1d(np.asarray(cells))


def read_column(entry: Input, cells: NDArray[Any], context: Context) -> Column:
    if isinstance(entry.sort, Unit) and cells.dtype.kind in "fiu":
        return _read_numbers(entry, entry.sort, cells.astype(float, copy=False), context)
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
    if not isinstance(entry.sort, Unit):
        return Column(options, codes, None, errors, system)
    return _of_numbers(np.array(options, dtype=float)[codes], errors, system)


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
    if np.any(absent := counts_as_absent(entry, numbers)):
        numbers = np.where(absent, np.nan, numbers)
    errors += [
        (rows, f"'{entry.name}': {problem}") for rows, problem in out_of_bounds(entry, numbers)
    ]
    return _of_numbers(numbers, [error for error in errors if error[0].any()], unit.system)


def _of_numbers(
    numbers: NDArray[np.float64], errors: list[tuple[NDArray[np.bool_], str]], system: str | None
) -> Column:
    blank = np.isnan(numbers)
    codes = (blank if blank.any() else blank[:1]).astype(np.intp)
    return Column([0.0, None], codes, numbers, errors, system)


def _distinct(cells: NDArray[Any]) -> tuple[list[Any], NDArray[np.intp]]:
    seen: dict[Any, int] = {}
    distinct: list[Any] = []

    def codes() -> Iterator[int]:
        for cell in cells.tolist():
            key = cell if isinstance(cell, str) else repr(cell)
            if key not in seen:
                seen[key] = len(distinct)
                distinct.append(cell)
            yield seen[key]

    return distinct, np.fromiter(codes(), dtype=np.intp, count=len(cells))
