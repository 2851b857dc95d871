"""Boxes as MathML Core, which browsers set without a script."""

import re
from collections.abc import Callable
from html import escape

from coldspec.reports.typeset import boxes as b
from coldspec.reports.typeset.boxes import Box, is_tall

# The attributes of a link to an anchor.
LinkTo = Callable[[str], str]


def mathml(box: Box, link_to: LinkTo) -> str:
    style = ' displaystyle="true"' if is_tall(box) else ""
    return f"<math{style}>{_row(box, link_to)}</math>"


def _row(box: Box, link_to: LinkTo) -> str:
    items = box.items if isinstance(box, b.HBox) else (box,)
    if items == (b.EQUALS,):
        return '<mo lspace="0" rspace="0">=</mo>'
    return "".join(_element(item, link_to, is_first=not i) for i, item in enumerate(items))


def _element(box: Box, link_to: LinkTo, *, is_first: bool = False) -> str:
    def each(*boxes: Box | None) -> str:
        return "".join(_element(part, link_to) for part in boxes if part)

    match box:
        case b.Token():
            return _token(box, is_first)
        case b.HBox():
            return f"<mrow>{_row(box, link_to)}</mrow>"
        case b.Fraction(top, bottom):
            return f"<mfrac>{each(top, bottom)}</mfrac>"
        case b.Scripts(base, below, above):
            tag = "msubsup" if below and above else "msub" if below else "msup"
            return f"<{tag}>{each(base, below, above)}</{tag}>"
        case b.Root(body):
            return f"<msqrt>{_row(body, link_to)}</msqrt>"
        case b.Fenced(left, body, right):
            tall = is_tall(body)
            return f"<mrow>{_fence(left, tall)}{_row(body, link_to)}{_fence(right, tall)}</mrow>"
        case b.Fence(text, tall):
            strut = '<mspace height="1.7em" depth="1.2em"/>' if tall else ""
            return f"<mrow>{_fence(text, tall)}{strut}</mrow>"
        case b.Cases():
            cell = '<mtd style="text-align:left">{}</mtd>'.format
            rows = "".join(
                f"<mtr>{cell(each(x))}{cell(each(when))}</mtr>" for x, when in box.rows()
            )
            return f"<mrow>{_fence('{', True)}<mtable>{rows}</mtable>{_fence('}', True)}</mrow>"
        case b.Linked(body, target):
            # Only Firefox follows an href on MathML itself, but all follow HTML within a token.
            return f"<mi><a {link_to(target)}><math>{_row(body, link_to)}</math></a></mi>"


def _fence(text: str, is_tall: bool) -> str:
    return f'<mo stretchy="{str(is_tall).lower()}" lspace="0" rspace="0">{text}</mo>'


def _token(token: b.Token, is_first: bool) -> str:
    text = escape(token.text)
    match token.kind:
        case "letter":
            return f"<mi>{text}</mi>"
        case "number":
            return f"<mn>{text}</mn>"
        case "word":
            text = re.sub(" $", "\N{NO-BREAK SPACE}", text)  # MathML would drop it
            return f'<mi mathvariant="normal">{text}</mi>'
        case "space":
            return '<mspace width="0.17em"/>'
        case "mark":
            return f'<mo lspace="0" rspace="{"0.1em" if text == "," else 0}">{text}</mo>'
    # A sign that opens a piece continues the piece before it.
    return f'<mo form="infix" lspace="0">{text}</mo>' if is_first else f"<mo>{text}</mo>"
