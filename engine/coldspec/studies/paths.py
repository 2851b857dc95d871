"""Reads the `elements` of a custom section."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

from coldspec.errors import ColdspecError
from coldspec.evaluation.mechanics.layout import Leg, Path
from coldspec.language.units import parse_unit
from coldspec.language.vocabulary import Word
from coldspec.rulebook.model import Input

MOST_LEGS = 99

_FLAT = Input("flat", "", parse_unit("in"), above=0.0)
_PATH_PARTS = {
    "heading": Input("heading", "", parse_unit("deg")),
    "flat": _FLAT,
    "left": Input("left", "", parse_unit("deg"), above=0.0, below=180.0),
    "right": Input("right", "", parse_unit("deg"), above=0.0, below=180.0),
    "radius": Input("radius", "", parse_unit("in"), at_least=0.0),
}
_PART = Input("item", "", Word(tuple(_PATH_PARTS)))


def read_path(raw: Any, read: Callable[[Input, Any], Any]) -> Path:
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
        after_flat = bool(legs) and legs[-1].form == "flat"
        if form == "heading" and not legs:
            heading = value
        elif form == "radius" and legs and not after_flat:
            legs[-1] = legs[-1]._replace(radius=value)
        elif form in (("left", "right") if after_flat else ("flat",)):
            legs.append(Leg(form, value))
        else:
            raise ColdspecError(
                f"'{form}' is out of place. "
                "List a heading, then flats and bends (left or right) in turn."
            )
    if len(legs) < 3 or legs[-1].form != "flat":
        raise ColdspecError(
            "it must begin and end with a flat, with bends between. Add the missing flat."
        )
    return Path(heading, tuple(legs))
