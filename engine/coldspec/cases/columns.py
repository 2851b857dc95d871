"""The one reader of a column. Each cell gets the value that `read_value` would give it alone.

A bad cell spoils its own row and no other. Polars loads only for a column that needs it.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, NamedTuple, TypeAlias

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
from coldspec.evaluation.blocks import Rows
from coldspec.language.units import Unit, parse_unit
from coldspec.mechanics.layout import Centreline
from coldspec.rulebook.model import Input

if TYPE_CHECKING:
    import polars as pl

Cells: TypeAlias = "NDArray[Any] | pl.Series"
Codes = NDArray[np.unsignedinteger]
Option = str | bool | float | Centreline | None
Floats = NDArray[np.float64]


class Fault(NamedTuple):
    """Why some rows cannot be read, and the kind of error that one of them alone would raise."""

    rows: Rows
    message: str
    kind: type[ColdspecError] = ColdspecError


@dataclass
class Column:
    """Row by row, `options[codes]` is the choice made (None for none).

    A column of numbers has the `numbers`, in the engine's units and NaN where there is none; its
    options are only whether one is given. An array of a single item stands for every row.
    `systems` counts the cells in each system of units, and `dashes` are the words, such as n/a,
    that were read as empty cells.
    """

    entry: Input
    options: list[Option] = field(default_factory=lambda: [0.0, None])
    codes: Codes = field(default_factory=lambda: np.zeros(1, dtype=np.uint8))
    numbers: Floats | None = None
    faults: list[Fault] = field(default_factory=list)
    doubts: list[tuple[Rows, str]] = field(default_factory=list)
    systems: Counter[str | None] = field(default_factory=Counter)
    dashes: set[str] = field(default_factory=set)

    def option_in(self, row: int) -> Option:
        return self.options[self.codes.item(row if self.codes.size > 1 else 0)]

    def refuse(self, rows: Rows, message: str, kind: type[ColdspecError] = ColdspecError) -> None:
        if rows.size:
            self.faults.append(Fault(rows, message.rstrip("."), kind))

    def hold(self, numbers: Floats) -> None:
        """Take these numbers, less any that stand for none or are out of bounds."""
        entry, self.numbers, self.doubts = self.entry, numbers, []
        self.codes = np.zeros(1, dtype=np.uint8)
        if not numbers.size or _is_plain(entry, numbers.min(), numbers.max()):
            return
        is_blank = np.isnan(numbers) | counts_as_absent(entry, numbers)
        for is_broken, problem in out_of_bounds(entry, numbers):
            self.refuse(np.flatnonzero(is_broken & ~is_blank), f"'{entry.name}': {problem}")
            is_blank |= is_broken
        if is_blank.any():
            self.numbers, self.codes = np.where(is_blank, np.nan, numbers), is_blank.view(np.uint8)
        self.doubts = [(np.flatnonzero(odd), text) for odd, text in doubts(entry, self.numbers)]


def as_array(cells: Any, whole: bool = False) -> NDArray[Any]:
    """A column as an array; a single value, or anything `whole`, becomes an array of one."""
    if whole or isinstance(cells, str) or not hasattr(cells, "__len__"):
        array = np.empty(1, dtype=object)
        array[0] = cells
        return array
    if isinstance(cells, list | tuple) and not set(map(type, cells)) <= {int, float}:
        return np.fromiter(cells, dtype=object, count=len(cells))
    return np.atleast_1d(np.asarray(cells))


def read_column(entry: Input, cells: Cells, context: Context) -> Column:
    column, wanted = Column(entry), entry.value_type
    if not isinstance(wanted, Unit):
        column.options, column.codes = _read_singly(column, cells, np.arange(len(cells)), context)
    elif (typed := _numbers_in(cells)) is not None:
        numbers, system = _converted(column, wanted, typed, context)
        column.hold(numbers)
        column.systems[system] = typed.size - int(np.count_nonzero(column.codes))
    elif isinstance(cells, np.ndarray):
        values, codes = _read_singly(column, cells, np.arange(len(cells)), context)
        column.hold(np.array(values, dtype=float)[codes])
    else:
        column.hold(_read_text(column, wanted, cells, context))
    return column


def _numbers_in(cells: Cells) -> Floats | None:
    """The cells, if their type is one of numbers."""
    if not isinstance(cells, np.ndarray):
        if not cells.dtype.is_numeric():
            return None
    elif cells.dtype.kind not in "fiu":
        return None
    elif cells.dtype != np.float32:
        return (cells.astype(str) if cells.dtype == np.float16 else cells).astype(float, copy=False)
    from coldspec.cases.series import widened

    return widened(cells)


def _converted(
    column: Column, wanted: Unit, bare: Floats, context: Context
) -> tuple[Floats, str | None]:
    """Numbers with no unit of their own, in the engine's units; and the system that they had."""
    try:
        unit = unit_for(wanted, None, context)
    except ColdspecError as error:  # but nought is the same in every unit
        message = f"'{column.entry.name}': {error.message}"
        column.refuse(np.flatnonzero(np.abs(bare) > 0), message, type(error))
        return np.where(bare == 0, 0.0, np.nan), None
    with np.errstate(over="ignore"):
        return (bare if unit.size == 1 else bare * unit.size), unit.system


def _read_text(column: Column, wanted: Unit, cells: pl.Series, context: Context) -> Floats:
    """Plain numbers at once, then those with a unit, and only what is left cell by cell."""
    from coldspec.cases.series import as_text, plain_numbers, with_units

    text = as_text(cells)
    plain = plain_numbers(text, context.decimal_mark)
    numbers, system = _converted(column, wanted, plain.to_numpy(writable=True), context)
    column.systems[system] = plain.count()
    if not (rest := (plain.is_null() & text.is_not_null()).arg_true().to_numpy()).size:
        return numbers
    for rows, typed, spelt in with_units(text, rest, context.decimal_mark):
        with suppress(ColdspecError), np.errstate(over="ignore"):
            unit = unit_for(wanted, parse_unit(spelt) if spelt else None, context)
            numbers[rows] = typed * unit.size
            column.systems[unit.system] += rows.size
    rest = rest[np.isnan(numbers[rest])].astype(np.intp)
    values, codes = _read_singly(column, text[rest], rest, context)
    numbers[rest] = np.array(values, dtype=float)[codes]
    return numbers


def _read_singly(
    column: Column, cells: Cells, rows: Rows, context: Context
) -> tuple[list[Any], Codes]:
    """The value of each distinct cell of these `rows`, and each row's among them."""
    distinct, codes = _distinct(cells)
    values: list[Any] = []
    systems, errors = {}, {}
    for code, raw in enumerate(distinct):
        value = None
        try:
            if not is_blank(raw):
                value, systems[code] = read_value(column.entry, raw, context)
            elif isinstance(raw, str) and any(map(str.isalpha, raw)):
                column.dashes.add(raw.strip())
        except ColdspecError as error:
            errors[code] = error.message, type(error)
        values.append(value)
    if errors or any(systems.values()):
        for code, group in enumerate(grouped(rows, codes)):
            column.systems[systems.get(code)] += group.size
            if code in errors:
                column.refuse(group, *errors[code])
    return values, codes


def grouped(rows: Rows, codes: NDArray[Any]) -> Iterator[Rows]:
    """The rows that have each code, from the least code up. A lone code is that of them all."""
    if codes.size > 1:
        order = np.argsort(codes, kind="stable")
        yield from np.split(rows[order], np.flatnonzero(np.diff(codes[order])) + 1)
    elif rows.size:
        yield rows


def _is_plain(entry: Input, least: float, greatest: float) -> bool:
    """Whether a column's extremes show that no cell is blank, absent, odd or out of bounds."""
    ends = np.array([least, greatest])
    if least <= 0 < greatest:  # nought is never odd, so it hides what lies just above it
        return False
    if entry.same_as_absent is not None:
        ends = np.append(ends, np.clip(entry.same_as_absent, least, greatest))
    faults = (rows for rows, _ in (*out_of_bounds(entry, ends), *doubts(entry, ends)))
    return not any(map(np.any, (np.isnan(ends), counts_as_absent(entry, ends), *faults)))


def _distinct(cells: Cells) -> tuple[list[Any], Codes]:
    """The distinct cells, and each row's among them: in the narrowest type, which sorts fastest."""
    if not isinstance(cells, np.ndarray):
        from coldspec.cases.series import distinct_texts

        texts, found = distinct_texts(cells)
        return texts, found.astype(np.min_scalar_type(len(texts)))
    if cells.dtype.kind != "O" and (cells == cells[:1]).all():
        return cells[:1].tolist(), np.zeros(min(cells.size, 1), dtype=np.uint8)
    keys = values = cells.tolist()
    distinct = _words_among(values)
    if distinct is None:  # 1, 1.0 and True are equal but read differently, and a list has no hash
        keys = [cell if isinstance(cell, str) else (repr(cell),) for cell in values]
        distinct = dict(zip(keys, values, strict=True))
    codes = {key: code for code, key in enumerate(distinct)}
    each = map(codes.__getitem__, keys if len(codes) > 1 else keys[:1])
    return list(distinct.values()), np.fromiter(each, dtype=np.min_scalar_type(len(codes)))


def _words_among(cells: list[Any]) -> dict[Any, Any] | None:
    """Each distinct cell under itself, if all are text or None."""
    with suppress(TypeError):
        words = dict.fromkeys(cells)
        if all(word is None or isinstance(word, str) for word in words):
            return {word: word for word in words}
    return None
