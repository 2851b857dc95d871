"""Sketches of a member under its loads. Positions along it are to scale."""

from collections.abc import Sequence

from coldspec.reports.drawings.canvas import DIM, INK, PRESSED, STEEL, Canvas, Point
from coldspec.reports.model import Figure, Text

_SPAN, _DEPTH, _ARROW, _HEIGHT = 260, 10, 34, 170
_MEMBER = "#c5d0dc"


def _block(canvas: Canvas, corner: Point, size: Point, fill: str) -> None:
    across = (corner, corner + size.real, corner + size, corner + size - size.real)
    canvas.area(*across, fill=fill, edge=fill)


def _support(canvas: Canvas, at: Point, *, rolls: bool) -> None:
    canvas.area(at, at - 8 + 13j, at + 8 + 13j, fill="#fff", edge=INK)
    ground = at + (17j if rolls else 13j)
    canvas.line(ground - 13, ground + 13, colour=INK, width=1.2)


def _end_thrusts(canvas: Canvas, left: float, right: float, text: str) -> None:
    for x, out in ((left, -1), (right, 1)):
        end = complex(x + out, _DEPTH / 2)
        canvas.arrow(end + out * 26, end, PRESSED)
    canvas.text(complex(right + 34, -48), text, "end", PRESSED)
    canvas.line(complex(right + 22, -39), complex(right + 22, 1), width=0.5)


def _turn(canvas: Canvas, centre: Point, facing: Point) -> None:
    """An arrow that curls about a point, on the side that it faces."""
    arc = [centre + facing * 22 * (-1) ** (turn / 12) for turn in range(-5, 5)]
    canvas.line(*arc[:-1], colour=PRESSED, width=1.4)
    canvas.arrow(arc[-3], arc[-1] + (arc[-1] - arc[-2]), PRESSED, size=8)


def forces_figure(axial: str, moment: str, shear: str, reaction: str, caption: Text) -> Figure:
    """The forces at a cut through a beam. Each text is the label of one, or is empty."""
    canvas, cut = Canvas(), complex(110, _DEPTH / 2)
    _block(canvas, 0j, complex(cut.real, _DEPTH), _MEMBER)
    if axial:
        canvas.arrow(cut + 62, cut + 32, PRESSED)
        canvas.text(cut + 68, axial, "start", PRESSED)
    if moment:
        _turn(canvas, cut, 1)
        canvas.text(cut + 22 - 30j, moment, "start", PRESSED)
    if shear:
        canvas.arrow(cut + 4 - 14j, cut + 4 + 40j, PRESSED)
        canvas.text(cut + 14 + 36j, shear, "start", PRESSED)
    if reaction:
        canvas.arrow(complex(30, _DEPTH + _ARROW), complex(30, _DEPTH + 1), PRESSED)
        canvas.text(complex(30, _DEPTH + _ARROW + 12), reaction, colour=PRESSED)
    return canvas.figure("The loading", caption)


def beam_figure(
    places: Sequence[float],
    bearings: tuple[float, float],
    span: str,
    offset: str,
    axial: str,
    caption: Text,
) -> Figure:
    """Loads at `places`, or spread if there are none, on bearings under them and at the ends.

    All are shares of the span. `span` and `offset` are the texts of its dimensions.
    """
    canvas = Canvas()
    under_loads, at_ends = (share * _SPAN for share in bearings)
    overhang = max(at_ends / 2, 4)
    _block(canvas, -overhang + 0j, complex(_SPAN + 2 * overhang, _DEPTH), _MEMBER)
    for x in (0.0, _SPAN):
        if at_ends:
            _block(canvas, complex(x - at_ends / 2, _DEPTH), at_ends + 2j, STEEL)
        _support(canvas, complex(x, _DEPTH + 2 if at_ends else _DEPTH), rolls=bool(x))
    for x in (place * _SPAN for place in places):
        if under_loads:
            _block(canvas, complex(x - under_loads / 2, -3), under_loads + 3j, STEEL)
        canvas.arrow(complex(x, -_ARROW - 4), complex(x, -4), PRESSED)
        canvas.text(complex(x, -_ARROW - 14), "P/2" if len(places) > 1 else "P", colour=PRESSED)
    if not places:
        for x in range(0, _SPAN + 1, _SPAN // 13):
            canvas.arrow(complex(x, -22), complex(x, -1), PRESSED, size=6)
        canvas.line(-22j, _SPAN - 22j, colour=PRESSED, width=1.2)
        canvas.text(_SPAN / 2 - 33j, "P, spread evenly", colour=PRESSED)
    if axial:
        _end_thrusts(canvas, -overhang, _SPAN + overhang, axial)
    below = complex(0, _DEPTH + 20)
    if len(places) > 1:
        canvas.dimension(below, complex(places[0] * _SPAN, _DEPTH), 1j, offset, 12)
    canvas.dimension(below, below + _SPAN, 1j, f"L = {span}", 38 if len(places) > 1 else 12)
    return canvas.figure("The loading", caption)


def column_figure(
    load: str,
    moment: str,
    lengths: Sequence[str],
    places: Sequence[float] | None,
    across: Sequence[str],
    caption: Text,
) -> Figure:
    """The loads `across` it stand at `places`, or are spread if that is empty."""
    canvas = Canvas()
    height = _HEIGHT if lengths or across else _HEIGHT / 3
    _block(canvas, -_DEPTH / 2 + 0j, complex(_DEPTH, height), _MEMBER)
    _support(canvas, height * 1j, rolls=False)
    canvas.arrow(-_ARROW * 1j, -1j, PRESSED)
    canvas.text(complex(0, -_ARROW - 10), load, colour=PRESSED)
    if moment:
        _turn(canvas, 12j, 1)
        canvas.text(30 + 10j, moment, "start", PRESSED)
    if across:
        shares = [0.5] if places is None else places or [n / 10 for n in range(11)]
        for share in shares:
            canvas.arrow(complex(-30, share * height), complex(-6, share * height), PRESSED, size=6)
        if places is not None and not places:
            canvas.line(-30 + 0j, complex(-30, height), colour=PRESSED, width=1.2)
    for row, text in enumerate(across):
        canvas.text(
            complex(-36, height / 2 + 20 * (row - (len(across) - 1) / 2)), text, "end", PRESSED
        )
    for row, text in enumerate(lengths):
        y = _HEIGHT / 2 + 20 * (row - (len(lengths) - 1) / 2)
        canvas.text(complex(18, y), text, "start", DIM)
    return canvas.figure("The loading", caption, least_width=200)
