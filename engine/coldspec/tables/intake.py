"""Turns the rows of a table in a file into the columns that `batch` takes."""

from collections import Counter
from collections.abc import Iterator, Mapping
from contextlib import suppress
from functools import cache
from typing import Any, NamedTuple

import numpy as np
import polars as pl
from numpy.typing import NDArray

from coldspec.cases.case import UNITS, entries_of
from coldspec.cases.headers import Header, read_headers
from coldspec.cases.values import Context, is_blank, plain_name, read_quantity, read_value
from coldspec.errors import ColdspecError, Place
from coldspec.evaluation.plans import Plans
from coldspec.language.quantities import AMBIGUOUS
from coldspec.language.units import Unit, usual_unit
from coldspec.rulebook.assembly import inputs_of_other_editions
from coldspec.rulebook.documents import placed
from coldspec.rulebook.model import Input
from coldspec.tables.cells import Chunk, as_text
from coldspec.tables.numbers import read_numbers
from coldspec.tables.opening import TableFile, measured_headers

_ID_HEADERS = ("id", "mark", "name", "label", "specimen", "section", "designation", "no")
_shipped_keys = cache(inputs_of_other_editions)


class Reading(NamedTuple):
    """The inputs of some rows, by name. `numbers` are in the engine's units.

    `faults` says by row why it cannot be read. `systems` counts the cells in each system of units.
    """

    numbers: dict[str, NDArray[np.float64]]
    words: dict[str, pl.Series]
    faults: dict[int, str]
    systems: Counter[str | None]
    size: int

    @property
    def sound_rows(self) -> NDArray[np.intp]:
        return np.delete(np.arange(self.size), list(self.faults))


class Intake:
    """Reads one table for one edition.

    `changes` hold for every row, in place of its own values; `defaults` where it has none.
    """

    def __init__(
        self,
        plans: Plans,
        table: TableFile,
        changes: Mapping[str, Any],
        defaults: Mapping[str, Any] | None = None,
    ) -> None:
        self.plans, self.table, self.changes = plans, table, changes
        inputs = plans.book.inputs
        notes: list[str] = []
        self._changed = entries_of(changes, inputs, notes)
        stated = entries_of(defaults or {}, inputs, notes)
        try:
            headers = read_headers(table.headers, plans.book, _shipped_keys())
        except ColdspecError as error:
            raise ColdspecError(error.message, table.place) from None
        if not headers.inputs and not changes:
            raise ColdspecError(
                "no column is headed with a key of a case. Add a header such as "
                "'shape,depth [in],thickness [in]'; docs/cases.md lists the keys.",
                table.place,
            )
        for warning in (*notes, *headers.warnings):
            table.warnings.add(warning)
        self.short_names = headers.short_names
        self._given = {header.text for header in headers.inputs.values()}
        self.headers = {k: h for k, h in headers.inputs.items() if k not in self._changed}
        self.measured = measured_headers(table.headers, inputs)
        units = self._changed.get(UNITS) or stated.get(UNITS)
        self._system = self._system_of(units.raw) if units else None
        self._changed_systems = Counter(self._check_changes())
        self._defaults = {
            name: self._default(inputs[name], raw, unit)
            for name, (raw, unit, _) in stated.items()
            if not (name in self._changed or name in plans.labels or is_blank(raw))
            # An empty cell under `lip` says that there is no lip.
            and not (name in self.headers and inputs[name].same_as_absent is not None)
        }

    def _default(self, entry: Input, raw: Any, unit: str) -> Any:
        if not isinstance(entry.value_type, Unit):
            return raw
        value = read_value(entry, raw, Context(unit, self._system))[0]
        return np.nan if value is None else value

    @property
    def shared(self) -> list[str]:
        """The inputs that the `defaults` give to every row."""
        return [name for name in self._defaults if name not in self.headers]

    def _system_of(self, raw: Any) -> str | None:
        with suppress(ColdspecError):  # which is reported where the value is read as an input
            system: str = read_value(self.plans.book.inputs[UNITS], raw, Context())[0]
            return system
        return None

    def _check_changes(self) -> Iterator[str | None]:
        """Refuse a bad setting once, rather than in every row. Give the system of each."""
        for name, (raw, unit, place) in self._changed.items():
            try:
                if not is_blank(raw):
                    entry = self.plans.book.inputs[name]
                    yield read_value(entry, raw, Context(unit, self._system))[1]
            except ColdspecError as error:
                if UNITS not in self.headers:
                    raise ColdspecError(error.message, place) from None

    @property
    def id_header(self) -> str | None:
        """The column that names the rows: `id` or the like, or else a first that is no input."""
        others = [header for header in self.table.kept_headers if header not in self._given]
        named = (header for name in _ID_HEADERS for header in others if plain_name(header) == name)
        first = self.table.kept_headers[0]
        return next(named, first if first in others and first not in self.measured else None)

    def read(self, chunk: Chunk) -> Reading:
        size = chunk.lines.size
        systems = Counter({system: n * size for system, n in self._changed_systems.items()})
        reading = Reading({}, {}, {}, systems, size)
        parts = self._by_system(chunk)
        for name, header in self.headers.items():
            cells = chunk.cells[header.text]
            if isinstance(header.entry.value_type, Unit):
                reading.numbers[name] = np.empty(size)
                for system, rows in parts:
                    self._read_numbers(header, cells, rows, system, reading)
                if name in self._defaults:
                    np.nan_to_num(reading.numbers[name], copy=False, nan=self._defaults[name])
            elif name not in self.plans.labels:
                words = as_text(cells).fill_null("")
                if isinstance(default := self._defaults.get(name), str):
                    words = words.replace(list(filter(is_blank, words.unique())), default)
                reading.words[name] = words
        for row in np.flatnonzero(np.isin(chunk.lines, list(chunk.faults))).tolist():
            reading.faults[row] = chunk.faults[chunk.lines[row]]
        return reading

    def _by_system(self, chunk: Chunk) -> list[tuple[str | None, NDArray[np.intp]]]:
        """The rows in which bare numbers are in each system."""
        if UNITS not in self.headers:
            return [(self._system, np.arange(chunk.lines.size))]
        words = as_text(chunk.cells[self.headers[UNITS].text]).fill_null("")
        systems: dict[str | None, list[str]] = {}
        for word in words.unique(maintain_order=True):
            system = self._system if is_blank(word) else self._system_of(word)
            systems.setdefault(system, []).append(word)
        return [(s, np.flatnonzero(words.is_in(spelt).to_numpy())) for s, spelt in systems.items()]

    def _read_numbers(
        self,
        header: Header,
        cells: pl.Series,
        rows: NDArray[np.intp],
        system: str | None,
        reading: Reading,
    ) -> None:
        entry, is_whole = header.entry, rows.size == cells.len()
        assert isinstance(entry.value_type, Unit)
        context = Context(header.unit, system, self.table.decimal_mark)
        found = read_numbers(entry, entry.value_type, cells if is_whole else cells[rows], context)
        reading.numbers[entry.name][slice(None) if is_whole else rows] = found.values
        reading.systems.update(found.systems)
        for position, fault in found.faults.items():
            row = int(rows[position])
            fault = fault.replace(AMBIGUOUS, f"{AMBIGUOUS}, or give --decimal-mark")
            reading.faults[row] = "; ".join(filter(None, (reading.faults.get(row), fault)))
        for dash in sorted(found.dashes):
            if any(map(str.isalpha, dash)):
                self.table.warnings.add(f"'{dash}' under '{header.text}' is read as an empty cell.")

    def columns(self, reading: Reading) -> dict[str, Any]:
        """The sound rows as `batch` takes them."""
        rows = reading.sound_rows if reading.faults else slice(None)
        columns = {self._plain(name): self._defaults[name] for name in self.shared}
        for name, numbers in reading.numbers.items():
            columns[self._plain(name)] = numbers[rows]
        for name, words in reading.words.items():
            words = words[rows]
            columns[self._plain(name)] = words[0] if (words == words[0]).all() else words.to_numpy()
        return columns

    def _plain(self, name: str) -> str:
        """The header of an input whose numbers are in the engine's units."""
        value_type = self.plans.book.inputs[name].value_type
        if isinstance(value_type, Unit):
            return f"{name} [{usual_unit(value_type.dimension, 'us').text}]"
        return self.headers[name].plain if name in self.headers else name

    def case(self, row: Chunk) -> dict[str, Any]:
        """One row as a case, whose values no longer depend on the table's decimal mark."""
        place = Place(self.table.name, int(row.lines[0]))
        if fault := self.read(row).faults.get(0):
            raise ColdspecError(f"{fault}.", place)
        [(system, _)] = self._by_system(row)
        case = {name: (self._plain(name), value) for name, value in self._defaults.items()}
        for name, header in self.headers.items():
            cells, value_type = row.cells[header.text], header.entry.value_type
            if is_blank(raw := as_text(cells)[0]):
                continue
            if isinstance(value_type, Unit):
                mark = "." if cells.dtype.is_numeric() else self.table.decimal_mark
                context = Context(header.unit, system, mark)
                if read_value(header.entry, raw, context)[0] is not None:
                    number, unit = read_quantity(value_type, raw, context)
                    raw = f"{number!r} {unit.text if unit else ''}"
            case[name] = header.plain, raw
        return {placed(key, place): raw for key, raw in case.values()}
