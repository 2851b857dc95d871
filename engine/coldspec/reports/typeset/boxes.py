"""The shapes that mathematics is set in, and how much room each takes."""

from __future__ import annotations

from typing import Literal, NamedTuple


class Token(NamedTuple):
    """A `sign` or `relation` has room on both sides, and a line may break before it."""

    text: str
    kind: Literal["letter", "number", "word", "sign", "relation", "mark", "space"]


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


class Cases(NamedTuple):
    """Values in a column between braces. Each but the last has its condition beside it."""

    values: tuple[Box, ...]
    conditions: tuple[Box, ...]

    def rows(self) -> list[tuple[Box, Box]]:
        tests = [HBox((Token("if ", "word"), condition)) for condition in self.conditions]
        return list(zip(self.values, [*tests, Token("otherwise", "word")], strict=True))


class Linked(NamedTuple):
    body: Box
    target: str


Box = Token | HBox | Fraction | Scripts | Root | Fenced | Fence | Cases | Linked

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
    match box:
        case HBox(items):
            return list(items)
        case Fraction(top, bottom):
            return [top, bottom]
        case Scripts(base, below, above):
            return [part for part in (base, below, above) if part]
        case Root() | Fenced() | Linked():
            return [box.body]
    return []


def is_tall(box: Box) -> bool:
    if isinstance(box, Fence):
        return box.is_tall
    return isinstance(box, Fraction | Cases) or any(map(is_tall, children(box)))


def width(box: Box) -> float:
    match box:
        case Token(text, kind):
            each, around = _WIDTHS.get(kind, (0.5, 0))
            return each * len(text) + around
        case Fraction(top, bottom):
            return max(width(top), width(bottom)) + 0.3
        case Cases():
            return 2 + sum(max(map(width, column)) for column in zip(*box.rows(), strict=True))
        case Scripts(base, below, above):
            return width(base) + 0.7 * max(width(part) for part in (below, above) if part)
    own = 1.0 if isinstance(box, Root | Fenced) else 0.5 if isinstance(box, Fence) else 0.0
    return own + sum(map(width, children(box)))
