"""Reads the `elements` of a custom section."""

import math
from collections.abc import Callable, Mapping, Sequence
from typing import Any

from coldspec.errors import ColdspecError
from coldspec.language.units import parse_unit
from coldspec.language.vocabulary import Word
from coldspec.mechanics.custom import ARCS
from coldspec.mechanics.layout import Centreline, Leg
from coldspec.rulebook.model import Input

MOST_LEGS = 99

_BENDS = ("left", "right")
_PATH_PARTS = {
    "heading": Input("heading", "", parse_unit("deg")),
    **{form: Input(form, "", parse_unit("in"), above=0.0) for form in ("flat", *ARCS)},
    **{form: Input(form, "", parse_unit("deg"), above=0.0, below=180.0) for form in _BENDS},
    "radius": Input("radius", "", parse_unit("in"), at_least=0.0),
}
_PART = Input("item", "", Word(tuple(_PATH_PARTS)))


def read_path(raw: Any, read: Callable[[Input, Any], Any]) -> Centreline:
    """From a list such as [flat: 1 in, left: 90, flat: 4 in], or that text with semicolons."""
    items = raw.split(";") if isinstance(raw, str) else raw if isinstance(raw, Sequence) else [raw]
    pairs: list[tuple[Any, Any]] = []
    for item in items:
        if isinstance(item, Mapping):
            pairs += item.items()
        elif str(item).strip():
            word, _, size = str(item).replace(":", " ").strip().partition(" ")
            pairs.append((word, size))
    if len(pairs) > MOST_LEGS:
        raise ColdspecError(f"it has over {MOST_LEGS} flats and bends. Simplify the section.")
    heading, legs = 0.0, list[Leg]()
    for word, size in pairs:
        form = read(_PART, str(word))
        value = read(_PATH_PARTS[form], size)
        if form == "heading" and not legs:
            heading = value
        elif form == "radius" and legs and legs[-1].form != "flat":
            legs[-1] = legs[-1]._replace(radius=value)
        elif form in _may_follow(legs):
            legs.append(Leg(form, value))
        else:
            raise ColdspecError(
                f"'{form}' is out of place. List a heading, then flats and bends (left or right) "
                "in turn. An arc may come first or last."
            )
    _check_whole(legs)
    return Centreline(heading, tuple(legs))


def _may_follow(legs: Sequence[Leg]) -> tuple[str, ...]:
    """An arc stands at an edge of the sheet, and meets its flat directly or through a bend."""
    if not legs:
        return ("flat", *ARCS)
    if legs[-1].form in ARCS:
        return ("flat", *_BENDS) if len(legs) == 1 else ()
    if legs[-1].form == "flat":
        return (*_BENDS, *ARCS)
    return ("flat", *ARCS) if legs[-2].form == "flat" else ("flat",)


def _check_whole(legs: Sequence[Leg]) -> None:
    if len(legs) < 2 or legs[-1].form in _BENDS:
        raise ColdspecError(
            "it must begin and end with a flat or an arc, with bends between. Add the missing flat."
        )
    for arc in (leg for leg in legs if leg.form in ARCS):
        if not arc.radius:
            raise ColdspecError(f"'{arc.form}' needs a radius above nought. Put 'radius' after it.")
        assert isinstance(arc.size, float) and isinstance(arc.radius, float)
        if arc.size >= 2 * math.pi * arc.radius:
            raise ColdspecError(
                f"'{arc.form}' closes on itself. Give its length along the sheet, not its angle."
            )
