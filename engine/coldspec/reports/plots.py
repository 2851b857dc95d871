"""Figures in one style, made without pyplot and so without its global state."""

import io
import logging
import warnings
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from matplotlib import font_manager, style
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.text import Text

from coldspec.errors import ColdspecError, Place, warn
from coldspec.reports.wording import printable_lines

# Okabe and Ito's colours, which readers with colour blindness can tell apart.
COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000")
MARKERS = ("o", "s", "^", "D", "v", "P", "X")

# With no date in it, the same figure gives the same file.
_METADATA: dict[str, dict[str, None]] = {
    "png": {"Software": None},
    "svg": {"Date": None, "Creator": None},
    "pdf": {"CreationDate": None},
}


@contextmanager
def plain_style() -> Iterator[None]:
    """Draw and save within this: the user's matplotlibrc does not apply, and $ opens no TeX."""
    settings = {"text.parse_math": False, "svg.hashsalt": "coldspec"}
    log = logging.getLogger(font_manager.__name__)
    with style.context(["default", settings]), warnings.catch_warnings():
        # `letter` says once what is lacking. matplotlib would for each character, and each weight.
        warnings.filterwarnings("ignore", "Glyph .* missing|Matplotlib currently does not support")
        was_disabled, log.disabled = log.disabled, True
        try:
            yield
        finally:
            log.disabled = was_disabled


def letter(figure: Figure) -> None:
    """Blank what cannot be printed in its texts, and find fonts for other scripts."""
    texts = figure.findobj(Text)
    for text in texts:
        text.set_text(printable_lines(text.get_text()))
    usual = font_manager.findfont(font_manager.FontProperties())
    lacking = _lacking(usual, {each for text in texts for each in text.get_text()} - {"\n"})
    families = []
    fonts = font_manager.fontManager.ttflist
    for font in sorted(fonts, key=lambda font: (font.weight != 400, font.name)):
        # A font of last resort has a box for every character.
        is_plain = font.style == "normal" and "lastresort" not in font.name.lower().replace(" ", "")
        if lacking and is_plain:
            if (left := _lacking(font.fname, lacking)) != lacking:
                families.append(font.name)
            lacking = left
    for text in texts if families else ():
        text.set_fontfamily([*text.get_fontfamily(), *families])
    if lacking:
        warn(
            f"the plot shows a box for each of '{''.join(sorted(lacking))[:20]}', since matplotlib "
            "knows no font that has them. Install one and clear matplotlib's cache, or reword it."
        )


def _lacking(font: str, characters: set[str]) -> set[str]:
    with suppress(OSError, RuntimeError):  # it was removed since matplotlib listed it
        face = font_manager.get_font(font)
        return {each for each in characters if not face.get_char_index(ord(each))}
    return characters


def image(figure: Figure, form: str) -> bytes:
    """As PNG, SVG or PDF."""
    letter(figure)
    data = io.BytesIO()
    figure.savefig(data, format=form, dpi=150, metadata=_METADATA[form])
    return data.getvalue()


def new_figure(
    rows: int = 1, columns: int = 1, *, size: tuple[float, float] = (7, 4.2)
) -> tuple[Figure, list[Axes]]:
    """A figure and its panels, row by row. `size` is that of one panel, in inches."""
    figure = Figure(figsize=(size[0] * columns, size[1] * rows), layout="constrained")
    panels = [figure.add_subplot(rows, columns, index + 1) for index in range(rows * columns)]
    for panel in panels:
        panel.set_prop_cycle(color=COLOURS)
        panel.grid(color="0.92")
        panel.set_axisbelow(True)
        panel.spines[["top", "right"]].set_visible(False)
    return figure, panels


def plot_format(path: Path) -> str:
    """The format that a file's extension names. Ask early, so that no work is wasted."""
    form = path.suffix.lower().removeprefix(".")
    if form not in _METADATA:
        endings = ", ".join(f".{name}" for name in _METADATA)
        raise ColdspecError(f"a plot's name must end in one of: {endings}.", Place(str(path)))
    return form
