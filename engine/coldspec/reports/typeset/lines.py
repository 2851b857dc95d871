"""Cuts mathematics into pieces, between which a line may break. No browser breaks MathML."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from coldspec.errors import ColdspecError, Place
from coldspec.language.arithmetic import LOGIC
from coldspec.language.parser import parse
from coldspec.language.tree import Call, Literal, Node, Operation
from coldspec.reports import model as m
from coldspec.reports.typeset import boxes as b
from coldspec.reports.typeset.boxes import Box, row, width
from coldspec.reports.typeset.notation import Notation, is_chain, linked
from coldspec.reports.typeset.symbols import quantity_text, symbol_box
from coldspec.reports.workings import denied, words

# In ems: the widest piece, which a telephone must hold, and the widest equation on one line.
PIECE, LINE = 19, 36
_FRACTION = 24  # a fraction is so much clearer whole that it may run a little over


class ResultPiece(NamedTuple):
    """An equals sign and the value after it, which stay together."""

    text: str
    is_strong: bool


# What a format prints on a line. Spaces are pieces too.
Piece = str | m.Link | m.Code | Box | ResultPiece


class Display(NamedTuple):
    """An equation: its left side, then lines that each start with an equals sign."""

    left: list[Piece]
    lines: list[list[Piece]]


def pieces(text: m.Text) -> list[Piece]:
    return [piece for part in m.parts_of(text) for piece in _pieces(part, stacked=False) if piece]


def display(equation: m.Equation) -> Display:
    (name, *aliases), *groups = equation.groups()
    left = [*_pieces(name, stacked=True), *_equalities(aliases)]
    sides = [_equalities(group)[1:] for group in groups]
    if isinstance(result := sides[-1][0], ResultPiece):
        sides[-1][0] = result._replace(is_strong=True)
    sides[-1] += pieces(equation.remark)
    room = LINE - piece_width(left)
    is_short = sum(map(piece_width, sides)) <= room
    lines = [sides[0]]
    for side in sides[1:]:
        # The result shares a line with the numbers if it can, but those go under the symbols.
        if is_short or (side is sides[-1] and piece_width(lines[-1] + side) <= room):
            lines[-1] += [" ", *side]
        else:
            lines.append(side)
    if piece_width(left) > LINE / 3 and len(lines) > 1:
        return Display([], [left, *lines])
    return Display(left, lines)


def piece_text(piece: str | m.Link | m.Code | ResultPiece) -> str:
    return piece if isinstance(piece, str) else piece.text


def piece_width(line: list[Piece]) -> float:
    return sum(width(p) if isinstance(p, Box) else 0.48 * len(piece_text(p)) for p in line)


def _equalities(parts: list[m.Inline]) -> list[Piece]:
    """Each after a space and an equals sign."""
    line: list[Piece] = []
    for part in parts:
        if isinstance(part, m.Amount):
            line += [" ", ResultPiece(quantity_text(part), is_strong=False)]
            continue
        first, *others = filter(None, _pieces(part, stacked=True))
        opening = [row(b.EQUALS, first)] if isinstance(first, Box) else [b.EQUALS, " ", first]
        line += [" ", *opening, *others]
    return line


def _pieces(part: m.Inline, *, stacked: bool) -> Iterator[Piece]:
    if isinstance(part, m.Symbol):
        yield from _broken(linked(symbol_box(part.name), part.target))
    elif isinstance(part, m.Amount):
        yield quantity_text(part)
    elif isinstance(part, m.Arithmetic):
        try:
            expression = parse(part.text, Place("a report"))
        except ColdspecError:  # a side of a comparison is not finite
            yield part.text
        else:
            yield from _pieces(m.Maths(expression, {}, with_arguments=True), stacked=stacked)
    elif isinstance(part, m.Maths):
        yield from _Sentence(part, stacked).pieces(part.expression.root)
    else:
        yield part.replace("  ", "\N{EN SPACE} ") if isinstance(part, str) else part


class _Sentence:
    """Sets the logic of a condition as words, and the rest as mathematics."""

    def __init__(self, formula: m.Maths, stacked: bool) -> None:
        self._formula = formula
        self._notation = Notation(formula)
        self._stacked = stacked

    def pieces(self, node: Node) -> Iterator[Piece]:
        if presence := self._presence(node):
            yield from _about_a_name(presence)
        elif not isinstance(node, Operation) or is_chain(node):
            yield from _broken(self._notation.box(node, self._stacked))
        elif node.operator == "not" and (presence := self._presence(node.operands[0])):
            yield from _about_a_name(denied(presence))
        elif node.operator == "not" and (thing := self._possession(node.operands[0])):
            yield m.Link(f"has no {words(thing.name)}", thing.target)
        elif node.operator in LOGIC:
            for position, operand in enumerate(node.operands):
                if position or node.operator == "not":
                    yield f" {node.operator} " if position else "not "
                inner = self.pieces(operand)
                yield from ("(", *inner, ")") if _is_junction(operand) else inner
        elif isinstance(word := node.operands[-1], Literal) and isinstance(word.value, str):
            yield from self.pieces(node.operands[0])
            yield f" {'is not' if node.operator == '!=' else 'is'} {words(word.value)}"
        else:
            yield from _broken(self._notation.box(node, self._stacked))

    def _possession(self, node: Node) -> m.Symbol | None:
        """The plate, of `has_plate`."""
        name = self._formula.names.get(node)
        if isinstance(name, m.Symbol) and name.name.startswith("has_"):
            return name._replace(name=name.name.removeprefix("has_"))
        return None

    def _presence(self, node: Node) -> str:
        name = self._formula.names.get(node)
        is_has = isinstance(node, Call) and node.name == "has"
        return name.text if is_has and isinstance(name, m.Link) else ""


def _is_junction(node: Node) -> bool:
    return isinstance(node, Operation) and node.operator in ("and", "or") and not is_chain(node)


def _about_a_name(sentence: str) -> Iterator[Piece]:
    name, _, rest = sentence.partition(" ")
    yield from _broken(symbol_box(name))
    yield f" {rest}"


def _broken(box: Box) -> Iterator[Piece]:
    """The box itself if it fits, else as few pieces as do."""
    if _is_prose(box):
        yield _prose(box)
        return
    box = _bare(box)
    groups: list[list[Box]] = []
    for part in _parts(box):
        is_apart = not groups or _is_long_prose(part) or _is_long_prose(groups[-1][-1])
        if is_apart or width(row(*groups[-1], part)) > PIECE:
            groups.append([])
        groups[-1].append(part)
    for position, group in enumerate(groups):
        if position:
            yield " "
        yield _prose(group[0]) if _is_long_prose(group[0]) else row(*group)


def _bare(box: Box) -> Box:
    """A ratio that stands alone needs no brackets."""
    if isinstance(box, b.Linked):
        return box._replace(body=_bare(box.body))
    return box.body if isinstance(box, b.Fenced) and box.left == "(" else box


def _is_prose(box: Box) -> bool:
    body = box.body if isinstance(box, b.Linked) else box
    return isinstance(body, b.Token) and body.kind == "word"


def _is_long_prose(box: Box) -> bool:
    return _is_prose(box) and width(box) > PIECE


def _prose(box: Box) -> Piece:
    if isinstance(box, b.Linked):
        return m.Link(str(_prose(box.body)), box.target)
    assert isinstance(box, b.Token)
    return box.text


def _parts(box: Box) -> Iterator[Box]:
    """Opens what is too wide, loosest joints first."""
    if width(box) <= (_FRACTION if isinstance(box, b.Fraction | b.Root) else PIECE):
        yield box
    elif isinstance(box, b.HBox):
        for part in _split(box.items):
            yield from _parts(part)
    elif isinstance(box, b.Fraction):
        top, bottom = (b.brackets(p) if isinstance(p, b.HBox) else p for p in (box.top, box.bottom))
        yield from _parts(top)
        yield from _parts(row(b.SLASH, bottom))
    elif isinstance(box, b.Root):
        yield from _parts(b.Scripts(b.brackets(box.body), above=b.Token("1/2", "number")))
    elif isinstance(box, b.Fenced):
        tall = b.is_tall(box.body)
        yield b.Fence(box.left, tall)
        yield from _parts(box.body)
        yield b.Fence(box.right, tall)
    elif isinstance(box, b.Scripts) and isinstance(box.base, b.Fenced):
        *inside, last = _parts(box.base)
        yield from (*inside, box._replace(base=last))
    else:
        yield box


def _split(items: tuple[Box, ...]) -> list[Box]:
    def sign(index: int) -> str:
        item = items[index]
        return item.text if isinstance(item, b.Token) and item.kind in ("sign", "relation") else ""

    places = range(1, len(items))
    joints = (
        [i for i in places if items[i - 1] == b.THIN and items[i - 2] == b.COMMA],
        [i for i in places if sign(i) and sign(i) in "<>≤≥=≠"],
        [i for i in places if sign(i) in ("+", "\N{MINUS SIGN}")],
        [i for i in places if sign(i) or items[i] in (b.THIN, b.SLASH)],
        list(places),
    )
    cuts = [0, *next(filter(None, joints)), len(items)]
    return [row(*items[start:end]) for start, end in pairwise(cuts)]
