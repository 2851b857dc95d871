"""Decides which columns of a table are inputs, and says what might have been meant otherwise."""

from collections.abc import Iterable
from functools import cache
from typing import NamedTuple

from coldspec.cases.values import Keys, is_blank, measures, plain_name, split_header
from coldspec.errors import ColdspecError, nearest
from coldspec.language.units import Unit
from coldspec.rulebook.assembly import inputs_of_other_editions
from coldspec.rulebook.model import Input, Rulebook

_ALIKE = 0.8


class Header(NamedTuple):
    """A column that gives an input."""

    text: str
    entry: Input
    name: str
    unit: str

    @property
    def plain(self) -> str:
        """The header in the form that needs no interpreting."""
        return f"{self.entry.name} [{self.unit}]" if self.unit else self.entry.name


class Headers(NamedTuple):
    """`inputs` is by the input's name."""

    inputs: dict[str, Header]
    warnings: list[str]

    @property
    def short_names(self) -> list[str]:
        """How each header that is not its input's own name was read."""
        return [
            f"'{header.text}' as {name}"
            for name, header in self.inputs.items()
            if plain_name(name) not in plain_name(header.name)
        ]


def read_headers(headers: Iterable[str], book: Rulebook) -> Headers:
    keys = Keys(book.inputs)
    found = Headers({}, [])
    others = []
    for text in headers:
        entry, name, unit = keys.find(text)
        if entry is None or (len(name) == 1 and name not in (entry.name, *entry.aliases)):
            others.append(text)
        elif _is_another_quantity(entry, name, unit):
            found.warnings.append(
                f"the column '{text}' is not read: '{name}' stands for {entry.name}, which is not "
                f"in {unit}. If it is an input, head it with that input's name."
            )
        elif entry.name in found.inputs:
            first = found.inputs[entry.name].text
            raise ColdspecError(
                f"two columns give '{entry.name}': '{first}' and '{text}'. Remove or rename one."
            )
        else:
            found.inputs[entry.name] = Header(text, entry, name, unit)
    for text in others:
        name, unit = split_header(text)
        if name in book.results or name.startswith("input_"):
            continue
        if len(name) == 1 and (entry := keys.find(name.swapcase())[0]):
            _take_other_case(Header(text, entry, name, unit), found)
        elif warning := _suspicion(text, book, found):
            found.warnings.append(f"the column '{text}' is not read. {warning}")
    return found


@cache
def _shipped_keys() -> set[str]:
    return set(map(plain_name, inputs_of_other_editions()))


def _is_another_quantity(entry: Input, name: str, unit: str) -> bool:
    """Whether a symbol is being used for something else, as in `N [kN]` or `t [s]`."""
    return len(name) <= 2 and name != entry.name and not (is_blank(unit) or measures(entry, unit))


def _take_other_case(header: Header, found: Headers) -> None:
    """`T [mm]` is the thickness if nothing else is; a bare `e` or `n` could be anything."""
    entry, letter = header.entry, header.name.swapcase()
    meaning = f"'{letter}' is the {entry.title}"
    if entry.name not in found.inputs and measures(entry, header.unit):
        found.inputs[entry.name] = header
        found.warnings.append(
            f"the column '{header.text}' is read as '{letter}', the {entry.title}. "
            "Rename it if it is something else."
        )
    else:
        found.warnings.append(
            f"the column '{header.text}' is not read. A lone letter's case matters: {meaning}."
        )


def _suspicion(text: str, book: Rulebook, found: Headers) -> str | None:
    name, unit = split_header(text)
    plain = plain_name(name)
    if plain in _shipped_keys():
        return "It belongs to another edition or amendment."
    # A unit may have been joined on, as in thicknes_mm.
    for stem in (plain, plain_name(name.replace(" ", "_").rpartition("_")[0])):
        if meant := _misspelt(stem, book):
            return f"Did you mean '{meant}'?"
    wanting = [
        entry
        for entry in book.inputs.values()
        if entry.name not in found.inputs
        and isinstance(entry.value_type, Unit)
        and measures(entry, unit)
    ]
    for entry in wanting:
        if len(entry.name) > 2 and plain.startswith(plain_name(entry.name)):
            return f"Did you mean '{entry.name}'?"
    if wanting and len(name) <= 2:
        return "Its name is no key of a case; if it is an input, head it with the key."
    return None


def _misspelt(plain: str, book: Rulebook) -> str | None:
    """The input whose name is a slip of the fingers away."""
    spellings = {
        plain_name(spelling): entry.name
        for entry in book.inputs.values()
        # An alias must begin alike, or every weight would be a misspelt height.
        for spelling in (entry.name, *(a for a in entry.aliases if a[:1].lower() == plain[:1]))
    }
    if len(plain) < 3 or plain in spellings:
        return None
    near = [known for known in spellings if abs(len(known) - len(plain)) <= 2]
    shuffled = (known for known in near if sorted(known) == sorted(plain))
    match = next(shuffled, None) or nearest(plain, near, _ALIKE)
    return spellings[match] if match else None
