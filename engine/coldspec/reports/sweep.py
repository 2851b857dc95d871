"""A sweep as a load table in text, as data, and as columns."""

from collections.abc import Iterator, Sequence
from string import ascii_lowercase
from typing import Any

import numpy as np
from numpy.typing import NDArray

from coldspec.checks.sweep import Surface, Sweep
from coldspec.language.printing import figures
from coldspec.reports.data import rule_set_data
from coldspec.reports.page import WIDTH, Page
from coldspec.reports.wording import sentence

# A longer name of an edition would crowd the columns, and a letter stands for it.
_LONGEST_NAME = 32


def sweep_columns(sweep: Sweep) -> dict[str, NDArray[Any]]:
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
    for text, points in surface.problems.items():
        messages[points] = [f"{told}; {text}" if told else text for told in messages[points]]
    return messages


def sweep_data(sweep: Sweep) -> dict[str, Any]:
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


def _points(sweep: Sweep, surface: Surface) -> Iterator[dict[str, Any]]:
    for point, message in np.ndenumerate(_messages(surface)):
        yield {
            "at": {axis.name: axis.values[i] for axis, i in zip(sweep.axes, point, strict=True)},
            "value": surface.values.item(point),
            "governing": surface.governing[point] or None,
            "status": surface.status[point],
            "message": message,
        }


def sweep_text(sweep: Sweep, *, colour: bool = False) -> str:
    page = Page(colour)
    page.add(sweep.title, style="bold")
    page.add(f"{sweep.heading} against {' and '.join(axis.name for axis in sweep.axes)}")
    letters = {mode: ascii_lowercase[i % 26] for i, mode in enumerate(sweep.modes)}
    numbers = {text: str(number) for number, text in enumerate(sweep.problems, 1)}
    grids = [_cells(surface, letters, numbers) for surface in sweep.surfaces]
    names = [surface.book.name for surface in sweep.surfaces]
    down, *across = sweep.axes
    if across:
        for name, grid in zip(names, grids, strict=True):
            page.heading(f"{name}, with {across[0].heading} across")
            _tables(page, [down.heading, *down.labels], across[0].labels, list(grid.T))
    else:
        if max(map(len, names)) > _LONGEST_NAME:
            short = [ascii_lowercase[i % 26].upper() for i in range(len(names))]
            for letter, name in zip(short, names, strict=True):
                page.add(name, lead=f"{letter}  ")
            names = short
        page.gap()
        _tables(page, [down.heading, *down.labels], names, grids)
    _key(page, "Governing mode", {letter: mode for mode, letter in letters.items()})
    marks = {f"({number})": sentence(text) for text, number in numbers.items()}
    if any("extrapolated" in surface.status for surface in sweep.surfaces):
        marks["*"] = "Extrapolated: the rule is used beyond its limits."
    _key(page, "Limits and gaps", marks)
    page.bullets("Not checked", not_checked(sweep))
    page.bullets("Notes", list(map(sentence, sweep.notes)))
    page.gap()
    for basis, meaning in bases(sweep).items():
        page.add(f"{basis}: {meaning}.", lead="Basis is ")
    return str(page)


def bases(sweep: Sweep) -> dict[str, str]:
    return {basis: s.book.bases[basis] for s in sweep.surfaces[::-1] for basis in s.bases}


def not_checked(sweep: Sweep) -> list[str]:
    """Each with the editions that it is for, unless it is for all that have a value."""
    editions: dict[str, list[str]] = {}
    for surface in sweep.surfaces:
        for text in surface.not_checked:
            editions.setdefault(text, []).append(surface.book.name)
    answering = sum(not np.isnan(surface.values).all() for surface in sweep.surfaces)
    return [
        text if len(names) == answering else f"{', '.join(names)}: {text}"
        for text, names in editions.items()
    ]


def _cells(surface: Surface, letters: dict[str, str], numbers: dict[str, str]) -> NDArray[Any]:
    """For each point, its value and the marks that follow it."""
    cells = np.empty(surface.values.shape, dtype=object)
    for point, value in np.ndenumerate(surface.values):
        broken = [numbers[text] for text, points in surface.problems.items() if points[point]]
        marks = [letters.get(surface.governing.item(point), "")]
        marks += [f"({','.join(sorted(broken, key=int))})"] if broken else []
        star = "*" if surface.status[point] == "extrapolated" else " "
        cells[point] = "-" if np.isnan(value) else figures(value), star + " ".join(marks).strip()
    return cells


def _tables(page: Page, stub: list[str], headings: Sequence[str], columns: Sequence[Any]) -> None:
    """As many columns side by side as the page holds, and the rest in further tables."""
    width = max(map(len, stub))
    lines = first = [f"  {label:>{width}}" for label in stub]
    for heading, column in zip(headings, columns, strict=True):
        width = max(len(value) for value, _ in column)
        cells = [heading, *(value.rjust(width) + marks for value, marks in column)]
        width = max(map(len, cells))
        if len(lines[0]) + 3 + width > WIDTH and lines is not first:
            _print(page, lines)
            lines = first
        lines = [f"{line}   {cell:{width}}" for line, cell in zip(lines, cells, strict=True)]
    _print(page, lines)


def _print(page: Page, lines: Sequence[str]) -> None:
    page.add(lines[0], style="bold")
    for line in lines[1:]:
        page.add(line)
    page.gap()


def _key(page: Page, heading: str, meanings: dict[str, str]) -> None:
    if meanings:
        page.heading(heading)
        page.table(list(meanings.items()))
