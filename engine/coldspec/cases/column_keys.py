"""The key that one column's header stands for: by the user's word, by name, or only perhaps."""

import re
from collections.abc import Mapping, Sequence

from coldspec.cases.spelling import meant
from coldspec.cases.values import Keys, halves, known_unit, plain_name, split_header
from coldspec.errors import ColdspecError, nearest
from coldspec.language.units import Unit
from coldspec.rulebook.assembly import inputs_of_other_editions
from coldspec.rulebook.model import Input

ID, TESTED = "id", "tested"

# As in `Depth D`, `Flange width, bf` and `Web (A)`; but x, y and z are axes.
_SYMBOL = "(?:[bdht]?[a-w]|f[yu])"
_DRAWING_LETTER = re.compile(rf"(?:[\s,]+{_SYMBOL}|\s*\({_SYMBOL}\))$", re.IGNORECASE)
_FOOTNOTE_MARKS = "*†‡¹²³⁴⁵ "
_RATE = re.compile(r"(?:/|(?<![a-z])(?:per|sq|square|cu|cubic)\W*_?)$", re.IGNORECASE)


def name_and_unit(header: str) -> tuple[str, str]:
    """Of any header, whose unit may be in brackets or joined on: `Top lip (mm)`, `top_lip_mm`."""
    name, unit = split_header(header)
    for before, after in () if unit else halves(name):
        is_unit = known_unit(after) and after != "1" and (len(after) > 1 or after == "m")
        if is_unit and not _RATE.search(name[: -len(after)]):
            return before, after
    return name, unit


class ColumnKeys(Keys):
    """`columns` pairs a header, with or without its unit, and a key, which may have one.

    The key may also be `id` or `tested`, or empty for a column that is to pass through.
    """

    def __init__(self, inputs: Mapping[str, Input], columns: Mapping[str, str | None]) -> None:
        super().__init__(inputs)
        self.columns = {
            " ".join(str(header).split()): str(key or "").strip() for header, key in columns.items()
        }
        self._inputs = inputs
        self._loose = {plain_name(n): e for e in inputs.values() for n in e.loose_aliases}
        for header, key in self.columns.items():
            name = split_header(key)[0]
            is_known = not key or name in (ID, TESTED) or super().find(key)[0]
            if not is_known and name not in inputs_of_other_editions():
                match = meant(name, inputs.values())
                cure = f"Did you mean '{match}'?" if match else "docs/cases.md lists the keys."
                if super().find(header)[0] and not match:
                    cure = "The header comes first, and then its key."
                raise ColdspecError(f"--column '{header}={key}': '{name}' is not a key. {cure}")

    def find(self, header: str) -> tuple[Input | None, str, str]:
        if (key := self.stated(header)) is None:
            return super().find(header)
        entry, _, stated = super().find(key)
        name, unit = name_and_unit(header)
        is_letter = len(unit) == 1 and unit.isalpha() and unit not in "mNks"  # of a drawing
        return entry, name, stated or ("" if is_letter else unit)

    def stated(self, header: str) -> str | None:
        """The key that the user gave this column, if any."""
        typed = self._typed(header)
        return None if typed is None else self.columns[typed]

    def role_of(self, role: str, headers: Sequence[str]) -> str | None:
        """The column that the user says is the `id`, or `tested`."""
        return next((h for h in headers if split_header(self.stated(h) or "")[0] == role), None)

    def perhaps(self, header: str) -> Input | None:
        """The size that a header which names no key most likely gives: `Web`, `Depth D (mm)`."""
        if self.stated(header) is not None:
            return None
        name = _DRAWING_LETTER.sub("", name_and_unit(header)[0].rstrip(_FOOTNOTE_MARKS))
        entry = self._loose.get(plain_name(name)) or (super().find(name)[0] if name[1:] else None)
        is_size = entry and isinstance(entry.value_type, Unit) and not entry.must_count
        return entry if is_size else None

    def refuse_unmatched(self, headers: Sequence[str]) -> None:
        matched = set(map(self._typed, headers))
        for typed in (typed for typed in self.columns if typed not in matched):
            match = nearest(typed, headers, 0.8)
            listing = ", ".join(f"'{header}'" for header in headers[:40])
            cure = f"Did you mean '{match}'?" if match else f"The table has {listing}."
            raise ColdspecError(f"--column names '{typed}', which heads no column. {cure}")

    def _typed(self, header: str) -> str | None:
        if not self.columns:
            return None
        whole = " ".join(header.split())
        forms = (whole, name_and_unit(whole)[0])
        exact = (form for form in forms if form in self.columns)
        alike = (
            typed
            for form in forms
            for typed in self.columns
            if len(typed) > 1 and _loosely(typed) == _loosely(form)
        )
        return next(exact, None) or next(alike, None)


def _loosely(header: str) -> tuple[str, str]:
    name, unit = split_header(header)
    return name if len(name) == 1 else plain_name(name), plain_name(unit)
