"""One result of one case, over a grid of one or two inputs, under several editions."""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from coldspec.cases.case import UNITS, case_fields, entries_of, read_case
from coldspec.cases.columns import as_array
from coldspec.cases.ranges import MOST_POINTS, Axis, read_axis
from coldspec.cases.values import split_header
from coldspec.checks.batch import batch
from coldspec.checks.check import Calculation, chosen_system
from coldspec.errors import ColdspecError, Place
from coldspec.evaluation.plans import Plans, settings_of
from coldspec.language.vocabulary import Word
from coldspec.rulebook.model import Input, Rulebook

Mask = NDArray[np.bool_]

# A rule's own message may hold a semicolon too.
_NEXT_PROBLEM = re.compile(r"; (?=clause |'|[^;]*does not hold)")


class Surface(NamedTuple):
    """What one edition gives. Each array has a dimension for each axis.

    `problems` are the broken limits and other faults, each with the points at which it holds.
    """

    book: Rulebook
    values: NDArray[np.float64]
    governing: NDArray[Any]
    status: NDArray[Any]
    problems: dict[str, Mask]
    bases: list[str]
    not_checked: list[str]


class Sweep(NamedTuple):
    title: str
    result: str
    unit: str
    axes: list[Axis]
    surfaces: list[Surface]
    notes: list[str]

    @property
    def heading(self) -> str:
        return f"{self.result} [{self.unit}]" if self.unit else self.result

    @property
    def modes(self) -> list[str]:
        """Those that govern anywhere."""
        found = (mode for surface in self.surfaces for mode in surface.governing.flat if mode)
        return list(dict.fromkeys(found))

    @property
    def problems(self) -> list[str]:
        return list(dict.fromkeys(text for surface in self.surfaces for text in surface.problems))


def sweep(
    editions: Sequence[Plans],
    case: Path,
    ranges: Sequence[str],
    changes: Mapping[str, Any],
    *,
    result: str,
    extrapolate: bool,
    units: str | None,
) -> Sweep:
    """`ranges` are as `read_axis` takes them; `changes` take the place of the case's own values."""
    notes: list[str] = []
    fields = case_fields(case, notes)
    inputs = _inputs_of_any(editions)
    read = read_case(fields, changes, inputs)
    notes += [note for note in read.notes if note not in read.doubts]  # the batch has its own
    axes = [read_axis(text, inputs, read.values.get(UNITS)) for text in ranges]
    own, changed = (entries_of(source, inputs, []) for source in (fields, changes))
    _check_axes(axes, changed)
    fixed = {
        f"{name} [{entry.unit}]" if entry.unit else name: entry.raw
        for name, entry in (own | changed).items()
        if name not in (axis.name for axis in axes)
    }
    grid = _Grid(fixed, axes, result, extrapolate, chosen_system(units) or read.system, notes)
    surfaces = [grid.under(plans) for plans in editions]
    if all((surface.status == "invalid").all() for surface in surfaces):
        raise ColdspecError(f"{next(iter(surfaces[0].problems))}.", Place(str(case)))
    if len(grid.result_units) != 1:
        raise ColdspecError(
            f"'{result}' is in {' at some points and in '.join(grid.result_units)} at others. "
            "Sweep each kind of member alone."
            if grid.result_units
            else f"'{result}' does not apply to this case. 'coldspec check' lists those that do."
        )
    title = read.values.get("title") or case.name
    return Sweep(title, result, next(iter(grid.result_units)), axes, surfaces, notes)


def _inputs_of_any(editions: Sequence[Plans]) -> dict[str, Input]:
    """Where editions differ in an input's choices, it has them all."""
    inputs: dict[str, Input] = {}
    for plans in editions:
        for name, entry in plans.book.inputs.items():
            value_type, earlier = entry.value_type, inputs.get(name, entry).value_type
            if isinstance(value_type, Word) and isinstance(earlier, Word):
                value_type = Word(tuple(dict.fromkeys(earlier.choices + value_type.choices)))
            inputs[name] = entry._replace(value_type=value_type)
    return inputs


def _check_axes(axes: Sequence[Axis], changes: Mapping[str, Any]) -> None:
    names = [*(axis.name for axis in axes), *changes]
    points = math.prod(len(axis.values) for axis in axes)
    if len(axes) > 2:
        problem = "a sweep varies one or two inputs. For more, give 'coldspec batch' a table."
    elif twice := [name for name in names if names.count(name) > 1]:
        problem = f"'{twice[0]}' is given twice. Keep one."
    elif points > MOST_POINTS:
        problem = f"the grid has {points:,} points. Use at most {MOST_POINTS:,}."
    else:
        return
    raise ColdspecError(problem, Place("--vary"))


class _Grid:
    def __init__(
        self,
        fixed: Mapping[str, Any],
        axes: Sequence[Axis],
        result: str,
        extrapolate: bool,
        system: str,
        notes: list[str],
    ) -> None:
        self._fixed = fixed
        self._axes = axes
        self._result = result
        self._options: dict[str, Any] = {"extrapolate": extrapolate, "units": system}
        self._notes = notes
        self._shape = tuple(len(axis.values) for axis in axes)
        self.result_units: dict[str, None] = {}

    def under(self, plans: Plans) -> Surface:
        table = {header: as_array(raw, whole=True) for header, raw in self._fixed.items()}
        for axis, positions in zip(self._axes, np.indices(self._shape), strict=True):
            table[axis.heading] = np.array(axis.values)[positions.ravel()]
        for name, _ in map(split_header, table):
            if name not in plans.book.inputs:
                self._notes.append(f"{plans.book.name} has no input '{name}', and ignores it.")
        found = batch(plans, table, results=[self._result], notes=self._notes, **self._options)
        *columns, governing, status, messages = (x.reshape(self._shape) for x in found.values())
        headers = list(found)[: len(columns)]
        self.result_units |= dict.fromkeys(split_header(header)[1] for header in headers)
        values = columns[0] if columns else np.full(self._shape, np.nan)
        absent = np.isnan(values) & (status == "ok")
        status[absent], messages[absent] = "not_covered", f"{self._result} does not apply"
        points = self._telling_points(~np.isnan(values), governing)
        checks = [self._check(plans, point) for point in points]
        used = {record.input.name for calculation in checks for record in calculation.inputs}
        for axis in self._axes:
            if checks and axis.name in plans.book.inputs.keys() - used:
                self._notes.append(f"{plans.book.name} does not use '{axis.name}' for this result.")
        return Surface(
            plans.book,
            values,
            governing,
            status,
            _problems(messages, self._notes),
            list(dict.fromkeys(calculation.basis for calculation in checks if calculation.basis)),
            list(dict.fromkeys(text for calculation in checks for text in calculation.not_checked)),
        )

    def _check(self, plans: Plans, point: Sequence[int]) -> Calculation:
        inputs = plans.book.inputs
        varied = {axis.heading: axis.values[i] for axis, i in zip(self._axes, point, strict=True)}
        given = {k: v for k, v in {**self._fixed, **varied}.items() if split_header(k)[0] in inputs}
        case = read_case(given, {}, inputs)
        plan = plans.plan(settings_of(case.values), [self._result])
        return Calculation(plan, case, **self._options)

    def _telling_points(self, has_value: Mask, governing: NDArray[Any]) -> list[tuple[int, ...]]:
        """Where to ask what is not checked: the ends of each mode's region, for each word."""
        regions = [has_value & (governing == mode) for mode in dict.fromkeys(governing.flat)]
        for axis, positions in zip(self._axes, np.indices(self._shape), strict=True):
            if not axis.is_numeric:
                regions = [r & (positions == i) for r in regions for i in range(len(axis.values))]
        return sorted({point for region in regions for point in _ends(region)})


def _ends(region: Mask) -> Iterator[tuple[int, ...]]:
    points = np.argwhere(region)
    if points.size:
        for score in (points.sum(axis=1), points[:, 0] - points[:, -1]):
            yield from (tuple(points[score.argmin()]), tuple(points[score.argmax()]))


def _problems(messages: NDArray[Any], notes: Sequence[str]) -> dict[str, Mask]:
    """The parts of the messages that are not `notes`."""
    problems: dict[str, Mask] = {}
    for message in dict.fromkeys(messages.flat):
        points = messages == message
        for part in _NEXT_PROBLEM.split(message):
            if part and part not in notes:
                problems[part] = problems[part] | points if part in problems else points
    return problems
