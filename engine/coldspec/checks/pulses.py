"""A load in time: one of the named shapes, or a table of the user's."""

import math
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from coldspec.cases.column_keys import ColumnKeys
from coldspec.cases.columns import Cells, Fault, as_array, read_column
from coldspec.cases.values import Context
from coldspec.errors import ColdspecError, Place
from coldspec.files import from_home
from coldspec.language.units import parse_unit
from coldspec.mechanics.lumped_beam import Array
from coldspec.rulebook.model import Input

_COLUMNS = {
    "time": Input("time", "", parse_unit("s"), at_least=0.0, aliases=("t",)),
    "load": Input("load", "", parse_unit("kip"), aliases=("force", "P")),
}
_CURE = (
    "List rows of time and load, such as [[0 s, 0 kip], [10 ms, 1 kip], [30 ms, 0 kip]], or name "
    "a CSV file with the columns 'time [s]' and 'load [kip]'."
)
_SINE_CHORDS = 200  # which miss the impulse by 0.002%


class Pulse(NamedTuple):
    """Straight lines through these points from time nought; the last load stays on.

    Where the load jumps, a time is given twice.
    """

    times: Array
    loads: Array

    @property
    def peak(self) -> float:
        """The load that is greatest in size, with its sign."""
        greatest, least = float(self.loads.max()), float(self.loads.min())
        return greatest if greatest >= -least else least

    def _counts(self, step: float, end: float) -> tuple[Array, Array]:
        corners = np.append(self.times, end)
        return corners, np.maximum(np.ceil(np.diff(corners) / step), 1)

    def step_count(self, step: float, end: float) -> float:
        return float(self._counts(step, end)[1].sum())

    def sampled(self, step: float, end: float) -> "Pulse":
        """The same load until `end`, at instants at most `step` apart that miss no corner."""
        corners, counts = self._counts(step, end)
        places = np.append(0, counts.cumsum())
        instants = np.arange(places[-1] + 1)
        loads = np.append(self.loads, self.loads[-1])
        return Pulse(np.interp(instants, places, corners), np.interp(instants, places, loads))


def shaped_pulse(shape: str, peak: float, duration: float, steps: int) -> Pulse:
    """A step of no `duration` stays on. A curve gets a point at each of its `steps`."""
    if shape == "half_sine":
        times = np.linspace(0, 1, 2 * math.ceil(max(steps, _SINE_CHORDS) / 2) + 1)
        loads = np.append(np.sin(np.pi * times[:-1]), 0)
    elif shape == "triangle":
        times, loads = np.array([[0, 0.5, 1], [0, 1, 0]])
    else:
        times, loads = np.array([[0, 1, 1], [1, 1, 0]] if duration else [[0], [1]])
    return Pulse(times * duration, loads * peak)


class _Rows(NamedTuple):
    """Cells under their headers, which may hold their units, and the place of each row."""

    columns: Mapping[str, Cells]
    places: Sequence[Place | None]
    decimal_mark: str | None = None


def read_pulse(
    raw: Any,
    system: str | None,
    place: Place | None,
    folder: Path,
    notes: list[str],
    stated: Mapping[str, str],
) -> Pulse:
    """From rows of time and load, or from a file of them. There is no load outside their times.

    `stated` has the keys that the user gives to its columns.
    """
    keys = ColumnKeys(_COLUMNS, stated)
    rows = _rows(raw, place, folder, notes, stated)
    keys.refuse_unmatched(list(rows.columns))
    times, loads = _points(rows, keys, system)
    if times.size < 2 or times[0] == times[-1]:
        raise ColdspecError(f"'pulse': a table needs two times at least. {_CURE}", place)
    if loads.max() <= 0:
        message = "'pulse': no load is above nought. Give the loads as positive numbers."
        raise ColdspecError(message, place)
    if times[0]:
        times, loads = np.r_[0, times[0], times], np.r_[0, 0, loads]
    return Pulse(np.r_[times, times[-1]], np.r_[loads, 0]) if loads[-1] else Pulse(times, loads)


def _rows(
    raw: Any, place: Place | None, folder: Path, notes: list[str], stated: Mapping[str, str]
) -> _Rows:
    if isinstance(raw, str) and ";" in raw:
        raw = [row.split(",") for row in raw.split(";") if row.strip()]
    if isinstance(raw, str | Path) and Path(raw).suffix:
        from coldspec.tables.opening import Dialect, open_table

        with open_table(folder / from_home(raw), _COLUMNS, Dialect(columns=stated)) as table:
            rows = table.whole()
        for line, fault in rows.faults.items():
            raise ColdspecError(f"{fault}.", Place(table.name, line))
        notes += table.warnings.values()
        places = [Place(table.name, line) for line in rows.lines.tolist()]
        return _Rows(rows.cells.to_dict(), places, table.decimal_mark)
    if isinstance(raw, Mapping) and all(map(_is_list, raw.values())):
        if len({len(column) for column in raw.values()}) > 1:
            message = "'pulse': its columns differ in length. Give a load for every time."
            raise ColdspecError(message, place)
        raw = [dict(zip(raw, cells, strict=True)) for cells in zip(*raw.values(), strict=True)]
    items = list(raw) if _is_list(raw) else []
    named = list(map(_by_header, items))
    headers = dict.fromkeys(header for row in named for header in row)
    columns = {str(header): as_array([row.get(header) for row in named]) for header in headers}
    return _Rows(columns, [getattr(item, "place", place) for item in items])


def _is_list(raw: object) -> bool:
    return isinstance(raw, Sequence | np.ndarray) and not isinstance(raw, str)


def _by_header(row: Any) -> Mapping[Any, Any]:
    if _is_list(row) and len(row) == len(_COLUMNS):
        return dict(zip(_COLUMNS, row, strict=True))
    return row if isinstance(row, Mapping) else {}


def _points(rows: _Rows, keys: ColumnKeys, system: str | None) -> tuple[Array, Array]:
    """The times and the loads. The first row with anything wrong is refused."""
    faults = list[Fault]()
    found = {name: np.full(len(rows.places), np.nan) for name in _COLUMNS}
    # A column that the user names comes last, and so wins.
    for header in sorted(rows.columns, key=lambda header: bool(keys.stated(header))):
        (entry, _, unit), cells = keys.find(header), rows.columns[header]
        if entry:
            column = read_column(entry, cells, Context(unit, system, rows.decimal_mark))
            assert column.numbers is not None
            np.copyto(found[entry.name], column.numbers, where=~np.isnan(column.numbers))
            faults += column.faults
    times, loads = found.values()
    blank, backwards = np.isnan(times + loads), np.diff(times, prepend=0) < 0
    faults += [
        Fault(np.flatnonzero(blank), f"it needs a time and a load. {_CURE.rstrip('.')}"),
        Fault(np.flatnonzero(backwards), "the time goes backwards. Sort the rows by time"),
    ]
    if faults := [fault for fault in faults if fault.rows.size]:
        first = min(faults, key=lambda fault: fault.rows[0])
        row = first.rows[0]
        raise ColdspecError(f"'pulse', row {row + 1}: {first.message}.", rows.places[row])
    return times, loads
