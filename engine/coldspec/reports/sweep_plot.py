"""A sweep as curves over a strip of the broken limits, or as maps if it has two long axes."""

import textwrap
from collections.abc import Sequence
from itertools import cycle
from typing import Any, NamedTuple

import numpy as np
from matplotlib.axes import Axes
from matplotlib.colors import ListedColormap, Normalize, to_rgba
from matplotlib.figure import Figure
from matplotlib.patches import Patch
from numpy.typing import NDArray

from coldspec.cases.ranges import Axis
from coldspec.checks.sweep import Mask, Surface, SweptCase
from coldspec.reports.plots import COLOURS, MARKERS, new_figure
from coldspec.reports.sweep import bases, not_checked
from coldspec.reports.wording import printable
from coldspec.rulebook.standing import Problem, Status

_HATCHES = ("///", "\\\\\\", "...", "|||", "---", "xx", "oo")
_MOST_MARKERS = 40  # on one curve
_CHARACTERS = 105  # of small text, across one panel
_LINE = 0.16  # of small text, in inches


class _Curve(NamedTuple):
    label: str
    surface: Surface
    cut: Any  # the index that takes it from the surface's arrays


def sweep_figure(sweep: SweptCase) -> Figure:
    lengths = [len(axis.values) for axis in sweep.axes]
    is_map = len(lengths) == 2 and min(lengths) > len(COLOURS)
    figure = _maps(sweep) if is_map else _curves(sweep)
    basis = f" ({' and '.join(bases(sweep))} basis)" if bases(sweep) else ""
    figure.suptitle(textwrap.fill(sweep.title + basis, 80))
    return figure


def _curves(sweep: SweptCase) -> Figure:
    """A curve for each edition; with two inputs, a panel for each and a curve for each value."""
    # Along the bottom goes the longer axis, or else the one of numbers.
    along, *others = sorted(
        sweep.axes, key=lambda axis: (len(axis.values) <= len(COLOURS), not axis.is_numeric)
    )
    groups = {"": [_Curve(s.book.name, s, np.s_[:]) for s in sweep.surfaces]}
    for other in others:
        cuts = [np.s_[:, i] if along is sweep.axes[0] else i for i in range(len(other.values))]
        labels = [f"{other.name} = {label} {other.unit}".strip() for label in other.labels]
        groups = {
            s.book.name: [_Curve(label, s, cut) for label, cut in zip(labels, cuts, strict=True)]
            for s in sweep.surfaces
        }
    # Each limit takes its text and a bar for each curve.
    step = 1.5 * _LINE + 0.045 * max(map(len, groups.values()))
    most_problems = max(len(_problems_of(curves)) for curves in groups.values())
    strip = step * most_problems
    rows = 2 if strip else 1
    figure, panels = new_figure(rows, len(groups), size=(7, (5.2 + strip) / rows))
    for column, (title, curves) in enumerate(groups.items()):
        top, bottom = panels[column], panels[column - len(groups)]
        top.sharey(panels[0])
        top.set(title=title, ylabel=sweep.heading)
        for curve, colour in zip(curves, cycle(COLOURS)):
            _draw_curve(top, _positions(along), curve, colour, sweep.modes)
        if strip:
            bottom.sharex(top)
            bottom.get_gridspec().set_height_ratios([4, strip])  # type: ignore[union-attr]
            _draw_limits(bottom, _positions(along), curves, most_problems)
        _label(bottom, "x", along)
    panels[0].set_ylim(bottom=min(0, panels[0].get_ylim()[0]))
    key = panels[0].get_legend_handles_labels()[0]
    for mode, marker in zip(sweep.modes, cycle(MARKERS)):
        key += panels[0].plot([], [], marker, color="0.3", label=f"{mode} governs")
    if any(Status.EXTRAPOLATED in surface.status for surface in sweep.surfaces):
        key += panels[0].plot([], [], "--", color="0.3", label="extrapolated")
    _legend(figure, key, 2 * len(groups), sweep)
    return figure


def _positions(axis: Axis) -> NDArray[np.float64]:
    return np.array(axis.values if axis.is_numeric else range(len(axis.values)), dtype=float)


def _label(panel: Axes, side: str, axis: Axis) -> None:
    ruler = panel.xaxis if side == "x" else panel.yaxis
    ruler.set_label_text(axis.heading)
    if not axis.is_numeric:
        ruler.set_ticks(_positions(axis), list(map(printable, axis.labels)))


def _draw_curve(
    panel: Axes, x: NDArray[np.float64], curve: _Curve, colour: str, modes: Sequence[str]
) -> None:
    y, governing = curve.surface.values[curve.cut], curve.surface.governing[curve.cut]
    within = curve.surface.status[curve.cut] == Status.OK
    panel.update_datalim(np.column_stack([x, x]), updatey=False)
    panel.plot(x, y, "--", color=colour, linewidth=1)
    panel.plot(x, np.where(within, y, np.nan), color=colour, label=curve.label)
    # On a long curve only some points are marked, but always those on each side of a change.
    marked = np.arange(x.size) % -(-x.size // _MOST_MARKERS) == 0
    changes = np.flatnonzero((governing[1:] != governing[:-1]) | (within[1:] != within[:-1]))
    marked[changes] = marked[changes + 1] = marked[-1] = True
    for mode, marker in (*zip(modes, cycle(MARKERS)), ("", ".")):
        for chosen, fill in ((within, colour), (~within, "white")):
            rows = marked & chosen & (governing == mode)
            panel.plot(x[rows], y[rows], marker, color=colour, markerfacecolor=fill, markersize=4.5)


def _problems_of(curves: Sequence[_Curve]) -> list[Problem]:
    return list(dict.fromkeys(each for curve in curves for each in curve.surface.problems))


def _draw_limits(panel: Axes, x: NDArray[np.float64], curves: Sequence[_Curve], rows: int) -> None:
    """Under each problem's text, a bar in each curve's colour over the points that have it."""
    for row, problem in enumerate(_problems_of(curves)):
        short = textwrap.shorten(problem.message, _CHARACTERS)
        panel.text(
            0.005, row + 0.08, short, size=8, va="top", transform=panel.get_yaxis_transform()
        )
        for index, (curve, colour) in enumerate(zip(curves, cycle(COLOURS))):
            if problem in curve.surface.problems:
                y = row + 0.5 + 0.5 * (index + 0.5) / len(curves)
                bar = np.where(curve.surface.problems[problem][curve.cut], y, np.nan)
                panel.plot(x, bar, "_-", color=colour, linewidth=2, markeredgewidth=2)
    panel.set(ylim=(rows + 0.05, 0), yticks=[])
    panel.spines["left"].set_visible(False)


def _maps(sweep: SweptCase) -> Figure:
    """For each edition, a map of the values over one of the modes and the broken limits."""
    surfaces, modes = sweep.surfaces, sweep.modes
    figure, panels = new_figure(2, len(surfaces), size=(7, 4.6))
    x, y = map(_positions, sweep.axes)
    scale = Normalize()
    scale.autoscale(np.ma.masked_invalid([surface.values for surface in surfaces]))
    tints = [to_rgba(colour, 0.6) for _, colour in zip(["", *modes], cycle(COLOURS))]
    hatches = dict(zip(sweep.problems, cycle(_HATCHES)))
    for column, surface in enumerate(surfaces):
        top, bottom = panels[column], panels[column + len(surfaces)]
        top.set_title(surface.book.name)
        mesh = top.pcolormesh(x, y, surface.values.T, norm=scale, rasterized=True)
        codes = np.full(surface.values.shape, np.nan)
        for code, mode in enumerate(modes):
            codes[surface.governing == mode] = code + 0.5
        palette = {"cmap": ListedColormap(tints), "vmin": 0, "vmax": len(tints)}
        bottom.pcolormesh(x, y, codes.T, rasterized=True, **palette)  # type: ignore[arg-type]
        _hatch(top, x, y, surface.status == Status.EXTRAPOLATED, _HATCHES[0])
        for problem, points in surface.problems.items():
            _hatch(bottom, x, y, points, hatches[problem])
        for panel in (top, bottom):
            _label(panel, "x", sweep.axes[0])
            _label(panel, "y", sweep.axes[1])
    figure.colorbar(mesh, ax=panels[: len(surfaces)], label=sweep.heading)
    key = [Patch(color=tint, label=f"{m} governs") for m, tint in zip(modes, tints, strict=False)]
    for problem, hatch in hatches.items():
        label = textwrap.shorten(problem.message, _CHARACTERS)
        key.append(Patch(facecolor="white", edgecolor="0.3", hatch=hatch, label=label))
    _legend(figure, key, len(surfaces), sweep)
    return figure


def _hatch(panel: Axes, x: NDArray[Any], y: NDArray[Any], points: Mask, hatch: str) -> None:
    if points.any():
        region = panel.contourf(x, y, 1.0 * points.T, [0.5, 1.5], colors="none", hatches=[hatch])
        region.set_edgecolor("0.3")


def _legend(figure: Figure, key: Sequence[Any], columns: int, sweep: SweptCase) -> None:
    """Beneath the panels, and with what is not checked: a plot travels without its table."""
    lines = (textwrap.fill(f"Not checked: {text}", _CHARACTERS) for text in not_checked(sweep))
    figure.legend(
        handles=key,
        loc="outside lower center",
        ncols=columns,
        frameon=False,
        fontsize=8,
        title="\n".join(lines),
        title_fontsize=8,
    )
