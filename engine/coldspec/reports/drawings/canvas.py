"""A small SVG canvas that grows to hold what is drawn on it. Units are CSS pixels, y downwards."""

import math
from collections.abc import Sequence
from html import escape

from coldspec.reports.model import Figure, Text

Point = complex

INK, DIM, STEEL, LOST = "#1b2430", "#5b6673", "#2c4a6b", "#d55e00"
PRESSED, PULLED = "#12508f", "#1a6b3c"
TYPE_SIZE = 13
_FONTS = "'Segoe UI', Helvetica, Arial, 'Libertinus Serif', sans-serif"


def _number(value: float) -> str:
    return f"{round(value, 1) + 0.0:g}"


def _pairs(points: Sequence[Point]) -> str:
    return " ".join(f"{_number(point.real)},{_number(point.imag)}" for point in points)


def text_width(text: str) -> float:
    """On the wide side, since the reader's font is not known."""
    return 0.6 * TYPE_SIZE * len(text)


class Canvas:
    def __init__(self) -> None:
        self._shapes: list[str] = []
        self._reach: list[Point] = []

    def extent(self, out: Point) -> float:
        """How far the drawing reaches so far, in one direction."""
        return max((point / out).real for point in self._reach)

    def line(self, *points: Point, colour: str = DIM, width: float = 0.8, dash: str = "") -> None:
        self._reach += points
        dashes = f' stroke-dasharray="{dash}"' if dash else ""
        self._shapes.append(
            f'<polyline points="{_pairs(points)}" fill="none" stroke="{colour}" '
            f'stroke-width="{_number(width)}"{dashes}/>'
        )

    def area(self, *points: Point, fill: str, edge: str = "none", opacity: float = 1) -> None:
        self._reach += points
        self._shapes.append(
            f'<polygon points="{_pairs(points)}" fill="{fill}" fill-opacity="{opacity:g}" '
            f'stroke="{edge}" stroke-width="0.8" stroke-linejoin="round"/>'
        )

    def text(
        self, at: Point, text: str, anchor: str = "middle", colour: str = INK, *, up: bool = False
    ) -> None:
        """`at` is half way up the letters. With `up` it reads from bottom to top."""
        along, length = -1j if up else 1, text_width(text)
        start = at - along * length * {"start": 0, "middle": 0.5, "end": 1}[anchor]
        across = along * 0.6j * TYPE_SIZE
        self._reach += [start - across, start + along * length + across]
        base = at + along * 0.35j * TYPE_SIZE
        x, y = _number(base.real), _number(base.imag)
        turn = f' transform="rotate(-90 {x} {y})"' if up else ""
        self._shapes.append(
            f'<text x="{x}" y="{y}" text-anchor="{anchor}" fill="{colour}"{turn}>'
            f"{escape(text)}</text>"
        )

    def arrow(self, tail: Point, tip: Point, colour: str = INK, size: float = 9) -> None:
        back = (tail - tip) / abs(tail - tip) * size
        self.line(tail, tip + back, colour=colour, width=size / 6)
        self.area(tip, tip + back * (1 + 0.35j), tip + back * (1 - 0.35j), fill=colour)

    def dimension(self, one: Point, other: Point, out: Point, text: str, reach: float) -> None:
        """A level or upright size between two points, `reach` beyond the farther along `out`."""
        depths = [(point / out).real for point in (one, other)]
        ends = [
            point + out * (max(depths) + reach - depth)
            for point, depth in zip((one, other), depths, strict=True)
        ]
        for point, end in zip((one, other), ends, strict=True):
            self.line(point + 3 * out, end + 4 * out, width=0.5)
            self.line(end + 3 - 3j, end - 3 + 3j, colour=INK, width=1.1)
        self.line(*ends)
        middle, is_upright = sum(ends) / 2, out.imag == 0
        if abs(ends[0] - ends[1]) > 0.9 * text_width(text):
            self.text(middle + 0.8 * TYPE_SIZE * out, text, up=is_upright)
        elif is_upright:
            self.text(middle + 7 * out, text, "start" if out.real > 0 else "end")
        else:
            self.text(min(ends, key=lambda end: end.real) - 7, text, "end")

    def figure(self, name: str, caption: Text, least_width: float = 300) -> Figure:
        xs, ys = [p.real for p in self._reach], [p.imag for p in self._reach]
        width = math.ceil(max(max(xs) - min(xs) + 8, least_width))
        left, top, height = (max(xs) + min(xs) - width) / 2, min(ys) - 4, max(ys) - min(ys) + 8
        box = " ".join(map(_number, (left, top, width, height)))
        opening = (
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="{box}" width="{width}" '
            f'height="{_number(height)}" role="img" aria-label="{escape(name)}" '
            f'font-family="{_FONTS}" font-size="{TYPE_SIZE}">'
        )
        return Figure("\n".join((opening, *self._shapes, "</svg>")), width, height, caption)
