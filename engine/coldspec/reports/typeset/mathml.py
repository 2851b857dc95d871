"""Boxes as MathML Core, which browsers set without a script."""

from collections.abc import Callable
from html import escape

from coldspec.reports.typeset.boxes import (
    EQUALS,
    Box,
    Fence,
    Fenced,
    Fraction,
    HBox,
    Linked,
    Root,
    Scripts,
    Token,
    is_tall,
)

# The attributes of a link to an anchor.
LinkTo = Callable[[str], str]


def mathml(box: Box, link_to: LinkTo) -> str:
    style = ' displaystyle="true"' if is_tall(box) else ""
    return f"<math{style}>{_row(box, link_to)}</math>"


def _row(box: Box, link_to: LinkTo) -> str:
    items = box.items if isinstance(box, HBox) else (box,)
    if items == (EQUALS,):
        return '<mo lspace="0" rspace="0">=</mo>'
    return "".join(_element(item, link_to, is_first=not i) for i, item in enumerate(items))


def _element(box: Box, link_to: LinkTo, *, is_first: bool = False) -> str:
    def each(*boxes: Box | None) -> str:
        return "".join(_element(part, link_to) for part in boxes if part)

    match box:
        case Token():
            return _token(box, is_first)
        case HBox():
            return f"<mrow>{_row(box, link_to)}</mrow>"
        case Fraction(top, bottom):
            return f"<mfrac>{each(top, bottom)}</mfrac>"
        case Scripts(base, below, above):
            tag = f"m{'sub' * bool(below)}{'sup' * bool(above)}"
            return f"<{tag}>{each(base, below, above)}</{tag}>"
        case Root(body):
            return f"<msqrt>{_row(body, link_to)}</msqrt>"
        case Fenced(left, body, right):
            tall = is_tall(body)
            return f"<mrow>{_fence(left, tall)}{_row(body, link_to)}{_fence(right, tall)}</mrow>"
        case Fence(text, tall):
            strut = '<mspace height="1.7em" depth="1.2em"/>' * tall
            return f"<mrow>{_fence(text, tall)}{strut}</mrow>"
        case Linked(body, target):
            # Only Firefox follows an href on MathML itself, but all follow HTML within a token.
            return f"<mi><a {link_to(target)}><math>{_row(body, link_to)}</math></a></mi>"


def _fence(text: str, is_tall: bool) -> str:
    return f'<mo stretchy="{str(is_tall).lower()}" lspace="0" rspace="0">{text}</mo>'


def _token(token: Token, is_first: bool) -> str:
    text = escape(token.text)
    match token.kind:
        case "letter":
            return f"<mi>{text}</mi>"
        case "number":
            return f"<mn>{text}</mn>"
        case "word":
            return f'<mi mathvariant="normal">{text}</mi>'
        case "space":
            return '<mspace width="0.17em"/>'
        case "mark":
            return f'<mo lspace="0" rspace="{"0.1em" if text == "," else 0}">{text}</mo>'
    # A sign that opens a piece continues the piece before it.
    return f'<mo form="infix" lspace="0">{text}</mo>' if is_first else f"<mo>{text}</mo>"
