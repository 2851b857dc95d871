"""Finds a table's header among its first rows: under any title, and with any row of units."""

import re
from collections.abc import Sequence
from itertools import zip_longest
from typing import NamedTuple

from coldspec.cases.values import Keys, is_blank, known_unit, refuse_valueless, split_header
from coldspec.errors import ColdspecError, Place, at
from coldspec.language.units import Unit
from coldspec.tables.cells import Warnings

ROWS_SEARCHED = 100

_NUMBER = re.compile(r"[-+]?[.,]?\d(?!/[a-z])")


class TextRow(NamedTuple):
    line: int
    cells: list[str]


class HeaderRow(NamedTuple):
    """`end` is the last line before the data; `unnamed` are the headers that had to be made up."""

    headers: list[str]
    unnamed: list[str]
    line: int
    end: int


class Likeness(NamedTuple):
    """How like a header a row is: the inputs that it names, and its words."""

    inputs: int = 0
    words: int = 0


def best_row(rows: Sequence[TextRow], keys: Keys) -> tuple[Likeness, int]:
    """How well the most header-like row does, and its position.

    It names the most inputs; failing that, it has the most words. A tie goes to the first.
    """
    widest = max((_filled(row.cells) for row in rows), default=0)
    found, ranks = [], []
    for row in rows:
        words = {cell for cell in map(str.strip, row.cells) if cell and not _NUMBER.match(cell)}
        inputs = {entry.name for word in words if (entry := keys.find(word)[0])}
        is_wide = 2 * len(words) > widest
        # One name alone, in a short row, is a line such as "Project:, Depot roof".
        found.append(Likeness(len(inputs) if is_wide or len(inputs) > 1 else 0, len(words)))
        ranks.append((found[-1].inputs, is_wide))
    if not rows:
        return Likeness(), 0
    best = ranks.index(max(ranks))
    return found[best], best


def find_heading(
    rows: Sequence[TextRow],
    keys: Keys,
    source: str,
    warnings: Warnings,
    numbers: Sequence[int] = (),
) -> HeaderRow:
    """`numbers` are those of the columns, if some have been left out."""
    rows = [row for row in rows if _filled(row.cells)]
    if not rows:
        raise ColdspecError("the table is empty. Give it a header and rows.", Place(source))
    index = best_row(rows, keys)[1]
    line, end = rows[index].line, rows[index].line
    names = [" ".join(cell.split()) for cell in rows[index].cells]
    if index:
        warnings.add(f"the header is line {line}; what stands above it is not read.")
        above = rows[index - 1]
        if above.line == line - 1 and len(set(above.cells) - {""}) > 1:
            # Under a row of groups, a column that is in none has its name in the upper row.
            uppers = [*above.cells, *[""] * len(names)]
            names = [name or upper.strip() for name, upper in zip(names, uppers, strict=False)]
    with at(Place(source, line)):
        if rows[index + 1 :] and _holds_units(names, rows[index + 1].cells, keys):
            end = rows[index + 1].line
            pairs = zip_longest(names, rows[index + 1].cells[: len(names)], fillvalue="")
            names = [_with_unit(name, cell, keys) for name, cell in pairs]
        headers = _distinct(names, keys, numbers or range(1, len(names) + 1))
    unnamed = [header for header, name in zip(headers, names, strict=True) if not name]
    return HeaderRow(headers, unnamed, line, end)


def _filled(cells: Sequence[str]) -> int:
    return sum(bool(cell.strip()) for cell in cells)


def _bare(cell: str) -> str:
    return cell.strip().strip("[]()").strip()


def _holds_units(names: Sequence[str], cells: Sequence[str], keys: Keys) -> bool:
    cells = [_bare(cell) for cell in cells]
    if any(_NUMBER.match(cell) and cell != "1" for cell in cells):
        return False
    entries = [keys.find(name)[0] for name in names]
    return all(map(is_blank, cells)) or any(
        known_unit(cell)
        for entry, cell in zip(entries, cells, strict=False)
        if cell != "1" and (isinstance(entry.value_type, Unit) if entry else not any(entries))
    )


def _with_unit(name: str, cell: str, keys: Keys) -> str:
    unit = _bare(cell)
    if is_blank(unit) or unit == "1" or cell.strip() == name:
        return name
    if not name:
        return cell.strip()
    entry, _, stated = keys.find(name)
    own, below = known_unit(stated), known_unit(unit)
    if own and below and own._replace(text=below.text) != below:
        raise ColdspecError(f"'{name}' has '{unit}' in the row of units below it. Remove one.")
    return name if own else f"{split_header(name)[0] if entry and not stated else name} [{unit}]"


def _distinct(names: Sequence[str], keys: Keys, numbers: Sequence[int]) -> list[str]:
    headers: dict[str, None] = {}
    taken = set(names)
    for position, name in zip(numbers, names, strict=True):
        with at(about=f"the header of column {position}"):
            refuse_valueless(name)  # it may have named an input, which would be passed over
        if name in headers and keys.find(name)[0]:
            raise ColdspecError(f"two columns are headed '{name}'. Remove or rename one.")
        if not name or name in headers:
            name = f"{name or 'column'} {position}"
            while name in taken:
                name += "_"
        headers[name] = None
    return list(headers)
