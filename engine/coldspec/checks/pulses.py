"""A load in time: one of the named shapes, or a table of the user's."""

import math
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from coldspec.cases.values import Context, Keys, read_value
from coldspec.errors import ColdspecError, Place
from coldspec.language.units import parse_unit
from coldspec.mechanics.lumped_beam import Array
from coldspec.rulebook.model import Input
from coldspec.tables.whole import read_table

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


class _Row(NamedTuple):
    """Cells by their headers, which may hold their units."""

    cells: Mapping[str, Any]
    place: Place | None
    decimal_mark: str | None = None


def read_pulse(
    raw: Any, system: str | None, place: Place | None, folder: Path, notes: list[str]
) -> Pulse:
    """From rows of time and load, or from a file of them. There is no load outside their times."""
    points: list[tuple[float, float]] = []
    for row in _rows(raw, place, folder, notes):
        try:
            time, load = _point(row, system)
            if points and time < points[-1][0]:
                raise ColdspecError("the time goes backwards. Sort the rows by time.")
        except ColdspecError as error:
            message = f"'pulse', row {len(points) + 1}: {error.message}"
            raise ColdspecError(message, row.place) from None
        points.append((time, load))
    if len(points) < 2 or points[0][0] == points[-1][0]:
        raise ColdspecError(f"'pulse': a table needs two times at least. {_CURE}", place)
    if max(load for _, load in points) <= 0:
        message = "'pulse': no load is above nought. Give the loads as positive numbers."
        raise ColdspecError(message, place)
    (start, _), (end, last) = points[0], points[-1]
    before = [(0.0, 0.0), (start, 0.0)] if start else []
    return Pulse(*np.array([*before, *points, *[(end, 0.0)] * bool(last)]).T)


def _rows(raw: Any, place: Place | None, folder: Path, notes: list[str]) -> Iterator[_Row]:
    if isinstance(raw, str) and ";" in raw:
        raw = [row.split(",") for row in raw.split(";") if row.strip()]
    if isinstance(raw, str | Path) and Path(raw).suffix:
        path = folder / Path(raw).expanduser()
        table = read_table(path, _COLUMNS)
        notes += table.warnings
        for line, *cells in zip(table.lines, *table.columns.values(), strict=True):
            row = dict(zip(table.columns, cells, strict=True))
            yield _Row(row, Place(str(path), line), table.decimal_mark)
    elif isinstance(raw, Mapping) and all(map(_is_list, raw.values())):
        if len({len(column) for column in raw.values()}) > 1:
            message = "'pulse': its columns differ in length. Give a load for every time."
            raise ColdspecError(message, place)
        for cells in map(list, zip(*raw.values(), strict=True)):
            yield _Row(dict(zip(raw, cells, strict=True)), place)
    elif _is_list(raw):
        for item in raw:
            is_pair = _is_list(item) and len(item) == len(_COLUMNS)
            row = dict(zip(_COLUMNS, item, strict=True)) if is_pair else item
            yield _Row(row if isinstance(row, Mapping) else {}, getattr(item, "place", place))


def _is_list(raw: object) -> bool:
    return isinstance(raw, Sequence | np.ndarray) and not isinstance(raw, str)


def _point(row: _Row, system: str | None) -> tuple[float, float]:
    keys, values = Keys(_COLUMNS), {}
    for header, cell in row.cells.items():
        entry, _, unit = keys.find(str(header))
        if entry:
            values[entry.name] = read_value(entry, cell, Context(unit, system, row.decimal_mark))[0]
    if values.keys() != _COLUMNS.keys():
        raise ColdspecError(f"it needs a time and a load. {_CURE}")
    return values["time"], values["load"]
