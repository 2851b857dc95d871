"""The shapes that mathematics is set in, and how much room each takes."""

from __future__ import annotations

from typing import Literal, NamedTuple

Kind = Literal["letter", "number", "word", "sign", "relation", "mark", "space"]


class Token(NamedTuple):
    """A `sign` or `relation` has room on both sides, and a line may break before it."""

    text: str
    kind: Kind


class HBox(NamedTuple):
    items: tuple[Box, ...]


class Fraction(NamedTuple):
    top: Box
    bottom: Box


class Scripts(NamedTuple):
    base: Box
    below: Box | None = None
    above: Box | None = None


class Root(NamedTuple):
    body: Box


class Fenced(NamedTuple):
    left: str
    body: Box
    right: str


class Fence(NamedTuple):
    """One bracket of a pair that may be on different lines."""

    text: str
    is_tall: bool


class Linked(NamedTuple):
    body: Box
    target: str


Box = Token | HBox | Fraction | Scripts | Root | Fenced | Fence | Linked

THIN = Token("", "space")
COMMA = Token(",", "mark")
EQUALS = Token("=", "relation")
SLASH = Token("/", "mark")

# Rough widths in ems: a letter's share of a token, and the room around it.
_WIDTHS = {"sign": (0.8, 0.45), "relation": (0.8, 0.55), "space": (0, 0.17), "letter": (0.65, 0)}


def row(*items: Box) -> Box:
    flat = tuple(x for item in items for x in (item.items if isinstance(item, HBox) else (item,)))
    return flat[0] if len(flat) == 1 else HBox(flat)


def brackets(body: Box) -> Box:
    return Fenced("(", body, ")")


def children(box: Box) -> list[Box]:
    parts: tuple[object, ...] = box.items if isinstance(box, HBox) else box
    return [part for part in parts if isinstance(part, Box)]


def is_tall(box: Box) -> bool:
    if isinstance(box, Fence):
        return box.is_tall
    return isinstance(box, Fraction) or any(map(is_tall, children(box)))


def width(box: Box) -> float:
    match box:
        case Token(text, kind):
            each, around = _WIDTHS.get(kind, (0.5, 0))
            return each * len(text) + around
        case Fraction(top, bottom):
            return max(width(top), width(bottom)) + 0.3
        case Scripts(base, below, above):
            return width(base) + 0.7 * max(width(part) for part in (below, above) if part)
    own = 1.0 if isinstance(box, Root | Fenced) else 0.5 if isinstance(box, Fence) else 0.0
    return own + sum(map(width, children(box)))
