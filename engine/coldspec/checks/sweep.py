"""One result of one case, over a grid of one or two inputs, under several editions."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from coldspec.cases.case import UNITS, CaseSource, fields_of, read_case
from coldspec.cases.ranges import MOST_POINTS, Axis, read_axis
from coldspec.cases.table import TypedColumn, read_cases, shared_columns
from coldspec.checks.batch import batch
from coldspec.checks.check import Calculation
from coldspec.errors import ColdspecError, Place, at
from coldspec.evaluation.plans import Plans, settings_of
from coldspec.language.units import PURE, Unit, usual_unit
from coldspec.language.vocabulary import Word
from coldspec.rulebook.model import Input, Rulebook
from coldspec.rulebook.standing import Problem, Status

Mask = NDArray[np.bool_]


class Surface(NamedTuple):
    """What one edition gives. Each array has a dimension for each axis.

    `problems` are the broken limits and other faults, each with the points at which it holds.
    `unused` likewise has the notes of keys that did not count.
    """

    book: Rulebook
    values: NDArray[np.float64]
    governing: NDArray[Any]
    status: NDArray[Any]
    problems: dict[Problem, Mask]
    unused: dict[Problem, Mask]
    bases: list[str]
    not_checked: list[str]

    @property
    def has_value(self) -> bool:
        return not np.isnan(self.values).all()


class SweptCase(NamedTuple):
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
    def problems(self) -> list[Problem]:
        return list(dict.fromkeys(each for surface in self.surfaces for each in surface.problems))


def sweep(
    editions: Sequence[Plans],
    source: CaseSource,
    vary: Mapping[str, Any] | Iterable[tuple[str, Any]],
    changes: Mapping[str, Any],
    *,
    result: str,
    extrapolate: bool,
    system: str | None,
) -> SweptCase:
    """`vary` is as `read_axis` takes it; `changes` take the place of the case's own values."""
    notes: list[str] = []
    fields, place = fields_of(source, notes)
    editions = list({plans.book.name: plans for plans in editions}.values())
    inputs = _inputs_of_any(editions)
    case = read_case(fields, changes, inputs)
    notes += [note for note in case.notes if note not in case.doubts]  # the points have their own
    own, changed = (shared_columns(keys, inputs, []) for keys in (fields, changes))
    with at(Place("--vary")):
        if isinstance(vary, str):
            raise ColdspecError("give a mapping of inputs to values, as {'Fy': '30ksi:80ksi:6'}.")
        ranges = vary.items() if isinstance(vary, Mapping) else vary
        axes = [read_axis(key, values, inputs, case.values.get(UNITS)) for key, values in ranges]
        _check_axes(axes, changed)
    varied = [axis.name for axis in axes]
    fixed = {name: column for name, column in (own | changed).items() if name not in varied}
    grid = _Grid(fixed, axes, result, extrapolate, system or case.system, notes)
    surfaces = [grid.under(plans) for plans in editions]
    if all((surface.status == Status.INVALID).all() for surface in surfaces):
        raise ColdspecError(f"{next(iter(surfaces[0].problems)).message}.", place)
    units = list(dict.fromkeys(unit.text for unit in grid.result_units))
    if len(units) != 1:
        raise ColdspecError(
            f"'{result}' is in {' at some points and in '.join(units)} at others. "
            "Sweep each kind of member alone."
            if units
            else f"'{result}' does not apply to this case. 'coldspec check' lists those that do."
        )
    title = case.values.get("title") or (Path(place.source).name if place else "Sweep")
    return SweptCase(title, result, units[0], axes, surfaces, notes)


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
    if len(axes) not in (1, 2):
        raise ColdspecError("a sweep varies one or two inputs. For more, give 'batch' a table.")
    if twice := [name for name in names if names.count(name) > 1]:
        raise ColdspecError(f"'{twice[0]}' is given twice. Keep one.")
    if points > MOST_POINTS:
        raise ColdspecError(f"the grid has {points:,} points. Use at most {MOST_POINTS:,}.")


@dataclass
class _Grid:
    """It adds to `notes`, and to the `result_units` that it meets."""

    fixed: Mapping[str, TypedColumn]
    axes: Sequence[Axis]
    result: str
    extrapolate: bool
    system: str
    notes: list[str]
    result_units: list[Unit] = field(default_factory=list)

    @property
    def shape(self) -> tuple[int, ...]:
        return tuple(len(axis.values) for axis in self.axes)

    def under(self, plans: Plans) -> Surface:
        book, shape = plans.book, self.shape
        plans.check_names([self.result])
        for name in (*self.fixed, *(axis.name for axis in self.axes)):
            if name not in book.inputs:
                self.notes.append(f"{book.name} has no input '{name}', and ignores it.")
        typed = self._columns(book, np.indices(shape).reshape(len(shape), -1))
        cases = read_cases(plans, typed, math.prod(shape))
        answers = batch(plans, cases, [self.result], extrapolate=self.extrapolate)
        self.notes += [doubt for doubt in cases.doubts if doubt not in self.notes]
        units = [usual_unit(heading.dimension, self.system) for heading in answers.values]
        self.result_units += units
        values = answers.require(self.result, f"{self.result} does not apply").reshape(shape)
        problems: dict[Problem, Mask] = {}
        unused: dict[Problem, Mask] = {}
        for problem, rows in answers.problems().items():
            if problem.message not in cases.doubts:
                told = unused if problem.status == Status.OK else problems
                told.setdefault(problem, np.zeros(shape, bool)).flat[rows] = True
        governing = answers.governing.reshape(shape)
        points = self._telling_points(~np.isnan(values), governing)
        checks = [self._check(plans, point) for point in points]
        used = {record.input.name for calculation in checks for record in calculation.inputs}
        for axis in self.axes:
            if checks and axis.name in book.inputs.keys() - used:
                self.notes.append(f"{book.name} does not use '{axis.name}' for this result.")
        return Surface(
            book,
            values / next(iter(units), PURE).size,
            governing,
            answers.statuses.reshape(shape),
            problems,
            unused,
            list(dict.fromkeys(calculation.basis for calculation in checks if calculation.basis)),
            list(dict.fromkeys(text for calculation in checks for text in calculation.not_checked)),
        )

    def _columns(self, book: Rulebook, positions: Iterable[Any]) -> dict[str, TypedColumn]:
        """Those that this edition reads, at some positions along each axis."""
        typed = {
            name: column._replace(entry=book.inputs[name])
            for name, column in self.fixed.items()
            if name in book.inputs
        }
        for axis, along in zip(self.axes, positions, strict=True):
            if entry := book.inputs.get(axis.name):
                typed[axis.name] = TypedColumn(entry, np.array(axis.values)[along], axis.unit)
        return typed

    def _check(self, plans: Plans, point: Sequence[int]) -> Calculation:
        typed = self._columns(plans.book, ([position] for position in point))
        given = {f"{name} [{c.unit}]": c.cells.item(0) for name, c in typed.items()}
        case = read_case(given, {}, plans.book.inputs)
        plan = plans.plan(settings_of(case.values), [self.result])
        return Calculation(plan, case, extrapolate=self.extrapolate, units=self.system)

    def _telling_points(self, has_value: Mask, governing: NDArray[Any]) -> list[tuple[int, ...]]:
        """Where to ask what is not checked: the ends of each mode's region, for each word."""
        regions = [has_value & (governing == mode) for mode in dict.fromkeys(governing.flat)]
        for axis, positions in zip(self.axes, np.indices(self.shape), strict=True):
            if not axis.is_numeric:
                regions = [r & (positions == i) for r in regions for i in range(len(axis.values))]
        return sorted({point for region in regions for point in _ends(region)})


def _ends(region: Mask) -> Iterator[tuple[int, ...]]:
    points = np.argwhere(region)
    if points.size:
        for score in (points.sum(axis=1), points[:, 0] - points[:, -1]):
            yield from (tuple(points[score.argmin()]), tuple(points[score.argmax()]))
