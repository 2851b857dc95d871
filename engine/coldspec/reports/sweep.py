"""A sweep as a load table, as data, and as columns."""

from collections.abc import Iterator, Mapping, Sequence
from string import ascii_lowercase
from typing import Any

import numpy as np
from numpy.typing import NDArray

from coldspec.cases.ranges import Axis
from coldspec.checks.sweep import Surface, SweptCase
from coldspec.grouping import gathered
from coldspec.language.printing import figures
from coldspec.reports.data import rule_set_data
from coldspec.reports.foot import foot_of
from coldspec.reports.model import Block, Heading, Notice, Paragraph, Plot, Report, Row, Table, Tone
from coldspec.reports.wording import problem_text, sentence
from coldspec.rulebook.standing import Problem, Status

# A longer name of an edition would crowd the columns, and a letter stands for it.
_LONGEST_NAME = 32


def sweep_columns(sweep: SweptCase) -> dict[str, NDArray[Any]]:
    """A row for each edition and point."""
    surfaces = sweep.surfaces
    which, *positions = np.indices((len(surfaces), *surfaces[0].values.shape))
    columns = {"edition": np.array([s.book.name for s in surfaces], dtype=object)[which]}
    for axis, position in zip(sweep.axes, positions, strict=True):
        values = np.array(axis.values, dtype=float if axis.is_numeric else object)
        columns[axis.heading] = values[position]
    columns[sweep.heading] = np.array([surface.values for surface in surfaces])
    columns["governing"] = np.array([surface.governing for surface in surfaces])
    columns["status"] = np.array([surface.status for surface in surfaces])
    columns["message"] = np.array([_messages(surface) for surface in surfaces])
    return {header: cells.ravel() for header, cells in columns.items()}


def _messages(surface: Surface) -> NDArray[Any]:
    messages = np.full(surface.values.shape, "", dtype=object)
    for problem, points in (surface.problems | surface.unused).items():
        text = problem.message
        messages[points] = [f"{told}; {text}" if told else text for told in messages[points]]
    return messages


def sweep_data(sweep: SweptCase) -> dict[str, Any]:
    return {
        "result": sweep.result,
        "unit": sweep.unit,
        "vary": [axis._asdict() for axis in sweep.axes],
        "sweeps": [
            {
                "edition": surface.book.name,
                "bases": surface.bases,
                "rule_sets": [rule_set_data(entry) for entry in surface.book.rule_sets],
                "not_checked": surface.not_checked,
                "points": list(_points(sweep, surface)),
            }
            for surface in sweep.surfaces
        ],
        "notes": sweep.notes,
    }


def _points(sweep: SweptCase, surface: Surface) -> Iterator[dict[str, Any]]:
    for point, message in np.ndenumerate(_messages(surface)):
        yield {
            "at": {axis.name: axis.values[i] for axis, i in zip(sweep.axes, point, strict=True)},
            "value": surface.values.item(point),
            "governing": surface.governing[point] or None,
            "status": surface.status[point],
            "message": message,
        }


def sweep_report(sweep: SweptCase, plot: Plot) -> Report:
    letters = {mode: ascii_lowercase[i % 26] for i, mode in enumerate(sweep.modes)}
    numbers = {problem: str(number) for number, problem in enumerate(sweep.problems, 1)}
    grids = [_cells(surface, letters, numbers) for surface in sweep.surfaces]
    names = [surface.book.name for surface in sweep.surfaces]
    blocks: list[Block] = [Paragraph(plot.caption), plot]
    down, *across = sweep.axes
    if across:
        for name, grid in zip(names, grids, strict=True):
            blocks.append(Heading(f"{name}, with {across[0].heading} across"))
            blocks.append(_table(down, across[0].labels, grid))
    else:
        if max(map(len, names)) > _LONGEST_NAME:
            key = {ascii_lowercase[i % 26].upper(): name for i, name in enumerate(names)}
            blocks += _key("Editions", key)
            names = list(key)
        blocks.append(_table(down, names, np.column_stack(grids)))
    marks = {f"({number})": problem_text(problem) for problem, number in numbers.items()}
    if any(Status.EXTRAPOLATED in surface.status for surface in sweep.surfaces):
        marks["*"] = "Extrapolated: the rule is used beyond its limits."
    unused = dict.fromkeys(problem_text(note) for each in sweep.surfaces for note in each.unused)
    blocks += [
        *_key("Governing mode", {letter: mode for mode, letter in letters.items()}),
        *_key("Limits and gaps", marks),
        Notice(Tone.PLAIN, "Not checked", not_checked(sweep)),
        Notice(Tone.PLAIN, "Notes", [*unused, *map(sentence, sweep.notes)]),
        *(Paragraph(f"Basis is {basis}: {meaning}.") for basis, meaning in bases(sweep).items()),
    ]
    foot = foot_of([surface.book for surface in sweep.surfaces])
    return Report(sweep.title, blocks, kind="Load table", foot=foot)


def bases(sweep: SweptCase) -> dict[str, str]:
    return {basis: s.book.bases[basis] for s in sweep.surfaces[::-1] for basis in s.bases}


def not_checked(sweep: SweptCase) -> list[str]:
    """Each with the editions that it is for, unless it is for all that have a value."""
    editions = gathered((text, s.book.name) for s in sweep.surfaces for text in s.not_checked)
    answering = sum(surface.has_value for surface in sweep.surfaces)
    return [
        text if len(names) == answering else f"{', '.join(names)}: {text}"
        for text, names in editions.items()
    ]


def _cells(surface: Surface, letters: dict[str, str], numbers: dict[Problem, str]) -> NDArray[Any]:
    """For each point, its value and the marks that follow it."""
    cells = np.empty(surface.values.shape, dtype=object)
    for point, value in np.ndenumerate(surface.values):
        broken = [numbers[each] for each, points in surface.problems.items() if points[point]]
        marks = [letters.get(surface.governing.item(point), "")]
        marks += [f"({','.join(sorted(broken, key=int))})"] if broken else []
        star = "*" if surface.status[point] == Status.EXTRAPOLATED else ""
        cells[point] = "-" if np.isnan(value) else figures(value), star + " ".join(marks).strip()
    return cells


def _table(down: Axis, headings: Sequence[str], grid: NDArray[Any]) -> Table:
    """Under each heading a column of values, and beside it one of marks."""
    head = [down.heading, *(text for heading in headings for text in (heading, ""))]
    rows = [
        Row([label, *(text for cell in cells for text in cell)])
        for label, cells in zip(down.labels, grid, strict=True)
    ]
    return Table(head, rows, right=[0, *range(1, len(head), 2)], stub=1)


def _key(heading: str, meanings: Mapping[str, str]) -> list[Block]:
    rows = [Row(item) for item in meanings.items()]
    return [Heading(heading), Table((), rows, prose=[1])] if rows else []
