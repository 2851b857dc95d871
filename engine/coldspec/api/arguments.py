"""What a front end needs in order to read its arguments and to repeat them safely."""

from collections.abc import Iterable

from coldspec.errors import ColdspecError, Place
from coldspec.language.units import SYSTEMS
from coldspec.reports.wording import printable_lines
from coldspec.rulebook.documents import placed

__all__ = ["SYSTEMS", "changes_of", "columns_of", "printable_lines"]


def changes_of(pairs: Iterable[str], option: str = "--set") -> dict[str, str]:
    """From texts such as `Fy=50ksi`. An error about one of them will name the `option`."""
    changes: dict[str, str] = {}
    for pair in pairs:
        name, equals, value = pair.partition("=")
        if not equals:
            raise ColdspecError(f"'{pair}' has no '='. Write it as NAME=VALUE.", Place(option))
        changes[placed(name.strip(), Place(option))] = value
    return changes


def columns_of(pairs: Iterable[str]) -> dict[str, str]:
    """From texts such as `B (mm)=width`. A header may have an = of its own."""
    columns: dict[str, str] = {}
    for pair in pairs:
        header, equals, key = pair.rpartition("=")
        if not equals:
            raise ColdspecError(f"'{pair}' has no '='. Write it as HEADER=KEY.", Place("--column"))
        if columns.setdefault(header.strip(), key.strip()) != key.strip():
            raise ColdspecError(f"'{header}' is given two keys. Keep one.", Place("--column"))
    return columns
