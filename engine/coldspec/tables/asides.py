"""Finds the rows of a table that are no members: notes, group headings and repeated headers."""

from collections.abc import Mapping, Sequence

import numpy as np
import polars as pl
from numpy.typing import NDArray

from coldspec.cases.column_keys import ColumnKeys, name_and_unit
from coldspec.cases.series import as_text
from coldspec.cases.values import (
    Context,
    is_blank,
    known_unit,
    plain_name,
    read_value,
    refuse_valueless,
)
from coldspec.errors import ColdspecError, Place
from coldspec.language.units import Unit
from coldspec.language.vocabulary import Word
from coldspec.tables.cells import Chunk, Warnings

# A number with at most one short word after it, however bad a value it may be.
_LIKE_A_NUMBER = r"^[^A-Za-z]*\d[^A-Za-z]*(?:[A-Za-z]\S{0,7}\s*)?$"
_MOST_NAMED = 5


class Asides:
    """A row of words is kept if it may be a member, so that its faults are told."""

    def __init__(self, name: str, headers: Sequence[str], keys: ColumnKeys) -> None:
        self._name, self._keys = name, keys
        entries = {header: keys.find(header)[0] or keys.perhaps(header) for header in headers}
        self._inputs = {h: e for h, e in entries.items() if e and e.value_type != Word()}
        self._measured = [h for h, e in self._inputs.items() if isinstance(e.value_type, Unit)]
        # If every column may be left empty, as `lip` may, a row with only a name is a member.
        self._can_tell = any(
            not (entry.default or entry.must_count) and entry.same_as_absent is None
            for entry in map(self._inputs.__getitem__, self._measured)
        )

    def dropped(self, chunk: Chunk, warnings: Warnings) -> Chunk:
        """The chunk without them."""
        wordy = self._without_numbers(chunk.cells) if self._can_tell else np.arange(0)
        if not wordy.size:
            return chunk
        texts = {cells.name: as_text(cells[wordy]).to_list() for cells in chunk.cells}
        found = {}
        for row, cells in zip(wordy.tolist(), zip(*texts.values(), strict=True), strict=True):
            filled = {h: c.strip() for h, c in zip(texts, cells, strict=True) if not is_blank(c)}
            if self._is_aside(filled, Place(self._name, int(chunk.lines[row]))):
                found[row] = " ".join(next(iter(filled.values()), "-").split())
        if not found:
            return chunk
        named = [f"{chunk.lines[row]} ('{found[row][:24]}')" for row in list(found)[:_MOST_NAMED]]
        warnings.add(
            "a row that gives no input, such as a note, a heading or the header again, is left "
            f"out: line {', '.join(named)}{' and more' if len(found) > _MOST_NAMED else ''}.",
            "aside",
        )
        return chunk.take(np.delete(np.arange(chunk.lines.size), list(found)))

    def _without_numbers(self, table: pl.DataFrame) -> NDArray[np.intp]:
        rows = np.arange(table.height)
        for header in self._measured:
            cells = table[header] if rows.size == table.height else table[header][rows]
            if not cells.dtype.is_numeric():
                cells = as_text(cells)
            numbers = cells.cast(pl.Float64, strict=False).fill_nan(None)
            if (rows := rows[numbers.is_null().to_numpy()]).size:
                text = as_text(table[header][rows]).fill_null("")
                rows = rows[~text.str.contains(_LIKE_A_NUMBER).to_numpy()]
            if not rows.size:
                break
        return rows

    def _is_aside(self, filled: Mapping[str, str], place: Place) -> bool:
        given = {header: cell for header, cell in filled.items() if header in self._inputs}
        if self._repeats_the_header(given, place):
            return True
        if len(filled) == 1:  # `Channel` alone, under `shape`, heads a group
            given = {h: c for h, c in given.items() if h in self._measured or c.startswith("#")}
        is_sparse = len(set(filled.values())) == 1 or 2 * len(given) <= len(self._inputs)
        return is_sparse and not any(self._is_value(header, cell) for header, cell in given.items())

    def _is_value(self, header: str, cell: str) -> bool:
        """Whether it is a value of its input, or a spreadsheet's error in place of one."""
        try:
            refuse_valueless(cell)
        except ColdspecError:
            return True
        entry = self._inputs[header]
        try:
            read_value(entry, cell, Context(system="si"))
        except ColdspecError:
            return entry.value_type == "path" or cell.lower() in ("nan", "inf")
        return True

    def _repeats_the_header(self, given: Mapping[str, str], place: Place) -> bool:
        """Or its row of units. One that differs would have the rows beneath it misread."""
        alike, least = [], min(2, len(self._inputs))
        if len(given) < least:
            return False
        for header, cell in given.items():
            entry, unit = self._keys.find(cell)[0] or self._keys.perhaps(cell), ""
            if entry:
                unit = name_and_unit(cell)[1]
            elif header in self._measured and known_unit(cell.strip("[]() ")):
                entry, unit = self._inputs[header], cell.strip("[]() ")
            if entry:
                own, new = known_unit(name_and_unit(header)[1]), known_unit(unit)
                is_same_unit = not new or (own is not None and own[1:3] == new[1:3])
                is_same = entry is self._inputs[header] and is_same_unit
                alike.append(is_same or plain_name(cell) == plain_name(header))
        if len(alike) < least or 2 * len(alike) <= len(given):
            return False
        if not all(alike):
            raise ColdspecError(
                "this is a second header, whose columns or units are not the first's. "
                "Give each table its own file or sheet.",
                place,
            )
        return True
