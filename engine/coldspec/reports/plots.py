"""Figures in one style, made without pyplot and so without its global state."""

import io
from contextlib import AbstractContextManager
from pathlib import Path

from matplotlib import style
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from coldspec.errors import ColdspecError, Place

# Okabe and Ito's colours, which readers with colour blindness can tell apart.
COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000")
MARKERS = ("o", "s", "^", "D", "v", "P", "X")

# With no date in it, the same figure gives the same file.
_METADATA: dict[str, dict[str, None]] = {
    "png": {"Software": None},
    "svg": {"Date": None, "Creator": None},
    "pdf": {"CreationDate": None},
}


def plain_style() -> AbstractContextManager[None]:
    """Draw and save within this: the user's matplotlibrc does not apply, and $ opens no TeX."""
    return style.context(["default", {"text.parse_math": False, "svg.hashsalt": "coldspec"}])


def image(figure: Figure, form: str) -> bytes:
    """As PNG, SVG or PDF."""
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
