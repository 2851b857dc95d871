"""Boxes as typst's mathematics."""

from coldspec.reports.typeset import boxes as b
from coldspec.reports.typeset.boxes import Box, is_tall
from coldspec.reports.typeset.symbols import GREEK

_NAMES = {"(": "paren.l", ")": "paren.r", "[": "bracket.l", "]": "bracket.r", "|": "bar.v"}
_JOINT = "/**/"  # a space would be printed beside words
_MARKS = {",": 'class("normal", comma)', "/": 'class("normal", slash)'}


def string(text: str) -> str:
    """A string literal: the one place where typst takes any text as it is."""
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"') + '"'


def typst_math(box: Box) -> str:
    first, *others = box.items if isinstance(box, b.HBox) else (box,)
    body = _set(box)
    if isinstance(first, b.Token) and first.kind == "sign":  # it continues the piece before it
        body = _JOINT.join((f'class("normal", {_set(first)})', "med", *map(_set, others)))
    return f"tall($display({body})$)" if is_tall(box) else f"box(${body}$)"


def _set(box: Box) -> str:
    match box:
        case b.Token():
            return _token(box)
        case b.HBox(items):
            return _JOINT.join(map(_set, items))
        case b.Fraction(top, bottom):
            return f"frac({_set(top)}, {_set(bottom)})"
        case b.Scripts(base, below, above):
            parts = [f"{at}: {_set(part)}" for at, part in (("br", below), ("tr", above)) if part]
            return f"attach({_set(base)}, {', '.join(parts)})"
        case b.Root(body):
            return f"sqrt({_set(body)})"
        case b.Fenced(left, body, right):
            size = "" if is_tall(body) else ", size: #1em"
            return f"lr({_JOINT.join((_NAMES[left], _set(body), _NAMES[right]))}{size})"
        case b.Fence(text, tall):
            return f"stretch({_NAMES[text]}, size: #2.3em)" if tall else _NAMES[text]
        case b.Cases():
            rows = "; ".join(f"{_set(value)}, {_set(when)}" for value, when in box.rows())
            return f'mat(delim: "{{", align: #left, column-gap: #1em, {rows})'
        case b.Linked(body, target):
            return f"#to({string(target)}, ${_set(body)}$)"


def _token(token: b.Token) -> str:
    text = token.text
    if token.kind == "space":
        return "thin"
    if token.kind == "letter" and (text.isascii() or text in GREEK.values()):
        return text
    if token.kind in ("sign", "relation"):
        return text.replace("·", "dot.op")
    if token.kind == "mark":
        return _MARKS.get(text, text)
    return f'class("normal", {string(text)})'
