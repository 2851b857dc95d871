"""Decides which columns of a table are inputs, and which name its rows."""

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from coldspec.cases.column_keys import ID, ColumnKeys, name_and_unit
from coldspec.cases.doubts import MILS, is_in_mils
from coldspec.cases.spelling import misspelt
from coldspec.cases.values import is_blank, known_unit, measures, plain_name, split_header
from coldspec.errors import ColdspecError
from coldspec.language.vocabulary import Word
from coldspec.rulebook.model import Input

SAMPLE_ROWS = 200
# The first cells of each column that are not empty, as text.
Samples = Mapping[str, Sequence[str]]

ID_NAMES = (
    *("id", "mark", "name", "label", "specimen", "section", "designation"),
    *("member", "profile", "product", "no"),
)
_ID_ENDS = ("id", "mark", "name", "label", "designation", "code", "no", "number")
_MARK = re.compile(r"(?!Err:)[^\W\d].*\d.*|\d+(?![eE])[^\W\d]+-?\d\d.*")  # B1, 600S162-54
_CELL_UNIT = re.compile(r"""[\d.,/ -]*\d ?([A-Za-z"].{0,9})""")


class Header(NamedTuple):
    """A column that gives an input."""

    text: str
    entry: Input
    name: str
    unit: str


class Headers(NamedTuple):
    """`inputs` is by the input's name, and so are the `labels`, whose cells proved to be marks.

    `unread` has each other column that the user has not spoken for, and why, where that is known.
    """

    inputs: dict[str, Header]
    labels: dict[str, Header]
    unread: dict[str, str]
    warnings: list[str]

    @property
    def short_names(self) -> list[str]:
        """How each header that is not plainly its input's own name was read."""
        found = []
        for name, header in self.inputs.items():
            other = header.entry.stands_for
            if other and other.key not in self.inputs:
                found.append(
                    f"'{header.text}' as {other.key} where {other.choice} is one of "
                    f"{', '.join(other.among)}, and elsewhere as the {header.entry.title}"
                )
            elif plain_name(name) not in plain_name(header.name):
                found.append(f"'{header.text}' as {name}")
        return found


def read_headers(samples: Samples, keys: ColumnKeys) -> Headers:
    """A column that the user names comes first, then one with a key's name, then a likely one."""
    keys.refuse_unmatched(list(samples))
    found, claims = Headers({}, {}, {}, []), dict[str, list[Header]]()
    for position, (text, cells) in enumerate(samples.items()):
        entry, name, unit = keys.find(text)
        header = entry and Header(text, entry, name, unit)
        if keys.stated(text) is not None:
            if header:
                claims.setdefault(header.entry.name, []).append(header)
        elif not header or (len(name) == 1 and name not in _spellings(header.entry)):
            found.unread[text] = ""
        elif _is_another_quantity(header):
            found.unread[text] = f"'{name}' stands for {header.entry.name}, which is not in {unit}."
        elif _holds_marks(header, cells, is_first=not position):
            found.labels[header.entry.name] = header
        else:
            claims.setdefault(header.entry.name, []).append(header)
    for name, rivals in claims.items():
        found.inputs[name] = chosen = _choose(rivals, keys)
        found.warnings.extend(
            f"the column '{header.text}' is not read, since '{chosen.text}' gives the {name}."
            for header in rivals
            if header is not chosen
        )
    _take_likely(found, samples, keys)
    found.warnings.extend(
        f"'{header.text}' {MILS}"
        for header in found.inputs.values()
        if is_in_mils(header.unit) and not (_is_for_design(header) or keys.stated(header.text))
    )
    return found


def id_header(headers: Sequence[str], keys: ColumnKeys) -> str | None:
    """The one of these that is headed as the rows' names are: `id`, `Specimen name`, `Section`."""
    names = {header: plain_name(header) for header in headers}
    named = (
        header
        for name in ID_NAMES
        for header, plain in names.items()
        if plain.startswith(name) and plain.removeprefix(name) in ("", *_ID_ENDS)
    )
    return keys.role_of(ID, headers) or next(named, None)


def unit_of(header: str, cells: Sequence[str]) -> str:
    """The unit in a column's header, or else one that its first cell has."""
    in_cell = _CELL_UNIT.fullmatch(cells[0]) if cells else None
    unit = name_and_unit(header)[1]
    return in_cell[1] if in_cell and not known_unit(unit) and known_unit(in_cell[1]) else unit


def _spellings(entry: Input) -> tuple[str, ...]:
    return entry.name, *entry.aliases


def _is_another_quantity(header: Header) -> bool:
    """Whether a symbol is being used for something else, as in `N [kN]`, `t [s]` or `E (mm)`."""
    _, entry, name, unit = header
    is_symbol = len(name) == 1 and known_unit(unit) if name == entry.name else len(name) <= 2
    return bool(is_symbol) and not (is_blank(unit) or measures(entry, unit))


def _holds_marks(header: Header, cells: Sequence[str], *, is_first: bool) -> bool:
    """Whether the cells name the rows, and none is a value of the input or a slip for one."""
    entry, cells = header.entry, [cell for cell in cells if not is_blank(cell)]
    if not cells or header.unit or entry.value_type in (Word(), "path"):
        return False
    choices = entry.value_type.choices if isinstance(entry.value_type, Word) else ()
    may_be = is_first or len(header.name) == 1 or (choices and not entry.default)
    if entry.name not in ID_NAMES and not (may_be and all(map(_MARK.fullmatch, cells))):
        return False
    words = [*choices, *(word for word, _ in entry.synonyms)]
    plain = tuple(map(plain_name, words))
    # A mistaken choice, such as ASD-16, must not be lost to a default.
    stems = plain if entry.default and entry.name not in ID_NAMES else ()
    return not any(
        plain_name(cell) in plain or plain_name(cell).startswith(stems) or misspelt(cell, words)
        for cell in set(cells)
    )


def _choose(rivals: Sequence[Header], keys: ColumnKeys) -> Header:
    """Makers print a design thickness beside the mils that name a stud."""
    rivals = [header for header in rivals if keys.stated(header.text)] or rivals
    if any(map(_is_for_design, rivals)):
        rivals = [h for h in rivals if _is_for_design(h) or not is_in_mils(h.unit)]
    first, *others = rivals
    if others:
        raise ColdspecError(
            f"two columns give '{first.entry.name}': '{first.text}' and '{others[0].text}'. "
            f'Remove one, or pass it through, as with --column "{first.text}=".'
        )
    return first


def _is_for_design(header: Header) -> bool:
    return "design" in plain_name(header.name)


def _take_likely(found: Headers, samples: Samples, keys: ColumnKeys) -> None:
    """`T [mm]` or `Web [in]` is read if nothing else gives it; a bare `e` could be anything."""
    likely = {}
    for text in [text for text, reason in found.unread.items() if not reason]:
        name = split_header(text)[0]
        if len(name) == 1 and (entry := keys.find(name.swapcase())[0]):
            letter = f"'{name.swapcase()}'"
            found.unread[text] = f"A lone letter's case matters: {letter} is the {entry.title}."
            likely[text] = entry, letter
        elif entry := keys.perhaps(text):
            likely[text] = entry, f"'{entry.name}'"
    fitting = {t: x for t, x in likely.items() if measures(x[0], unit_of(t, samples[t]))}
    counts = Counter(entry.name for entry, _ in fitting.values())
    taken = {*found.inputs, *(o.key for h in found.inputs.values() if (o := h.entry.stands_for))}
    for text, (entry, key) in fitting.items():
        if entry.name not in taken and counts[entry.name] == 1:
            unit = name_and_unit(text)[1]
            unit = unit if known_unit(unit) else ""
            found.inputs[entry.name] = Header(text, entry, entry.name, unit)
            del found.unread[text]
            found.warnings.append(
                f"the column '{text}' is read as {key}"
                f"{'' if entry.stands_for else f', the {entry.title}'}. "
                f'If it is something else, give --column "{text}=".'
            )
