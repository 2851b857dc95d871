"""Tested over predicted against some quantities, with the editions overlaid."""

import textwrap
from collections.abc import Iterator, Sequence
from itertools import cycle
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from numpy.typing import NDArray

from coldspec.errors import ColdspecError, Place
from coldspec.evaluation.breaches import problem_of
from coldspec.language.arithmetic import work_out
from coldspec.language.printing import short
from coldspec.language.tree import INEQUALITIES, Name, comparisons
from coldspec.language.units import parse_unit
from coldspec.language.writing import written
from coldspec.reports.plots import COLOURS, MARKERS, new_figure
from coldspec.rulebook.standing import Status
from coldspec.workbench.trials.trial import Trial

_OPTION = "--against"
_WIDE = 4  # ratios that spread further than this are drawn to a log scale
_USUAL = ("Fy", "h/t", "R/t", "N/t")


def trial_figure(trials: Sequence[Trial], against: Sequence[str]) -> Figure:
    """With nothing named, it is against those of the usual quantities that the specimens have."""
    usual = (name for name in _USUAL if _has(trials[0], name))
    names = list(against or usual) or [trials[0].result]
    for name in against:
        if not any(_has(trial, name) for trial in trials):
            message = f"no specimen has a number for '{name}'. Name another quantity."
            raise ColdspecError(message, Place(_OPTION))
    columns = min(len(names), 2)
    size = (7.5, 4.8) if columns == 1 else (5, 4.8 if len(names) == 2 else 3.6)
    figure, panels = new_figure(-(-len(names) // columns), columns, size=size)
    for panel, name in zip(panels, names, strict=False):
        _draw(panel, trials, name)
    for spare in panels[len(names) :]:
        spare.remove()
    dataset = trials[0].dataset
    figure.suptitle(dataset.title or dataset.name)
    key = "Dashed lines are limits; hollow marks lie past one."
    handles = panels[0].get_legend_handles_labels()[0]
    figure.legend(handles=handles, loc="outside lower center", frameon=False, title=key)
    return figure


def _has(trial: Trial, name: str) -> bool:
    values = trial.quantity(name, _OPTION)[0]
    return values.dtype.kind == "f" and bool(np.isfinite(values).any())


def _draw(panel: Axes, trials: Sequence[Trial], name: str) -> None:
    marked: dict[float, list[str]] = {}
    for trial, colour, marker in zip(trials, cycle(COLOURS), cycle(MARKERS)):
        values, unit = trial.quantity(name, _OPTION)
        is_past = trial.is_past
        for rows, fill in ((trial.scored & ~is_past, colour), (trial.scored & is_past, "none")):
            label = textwrap.fill(trial.book.name, 90) if fill == colour else None
            points = values[rows], trial.ratio[rows]
            panel.plot(*points, marker, color=colour, mfc=fill, ms=4.5, alpha=0.85, label=label)
        for bound in set(_bounds(trial, name, values, unit)):
            marked.setdefault(bound, []).append(colour)
        panel.set_xlabel(f"{name} [{unit}]" if unit else name)
    for bound, colours in marked.items():
        colour = colours[0] if len(colours) == 1 else "0.35"
        panel.axvline(bound, color=colour, linestyle="--", linewidth=1)
        top = panel.get_xaxis_transform()
        panel.text(bound, 1, short(bound, 4), color=colour, ha="center", va="bottom", transform=top)
    ratios = np.concatenate([trial.ratio[trial.scored] for trial in trials])
    if ratios.size and ratios.max() > _WIDE * ratios.min():
        panel.set_yscale("log", base=2)
        panel.yaxis.set_major_formatter("{x:g}")
    panel.axhline(1, color="0.2", linewidth=0.8)
    panel.set_ylabel(f"tested / {trials[0].result}")


def _bounds(trial: Trial, name: str, values: NDArray[Any], unit: str) -> Iterator[float]:
    """The numbers with which the edition's limits compare this quantity.

    One that specimens pass without breaking it is on a branch that they do not take.
    """
    answers, scored = trial.prediction.answers, values[trial.scored & np.isfinite(values)]
    broken = answers.problems()
    for check in (check for plan, _ in answers.kinds for check in plan.checks):
        if not (limit := check.limit) or check.status != Status.EXTRAPOLATED:
            continue
        for node in comparisons(limit.condition.expression.root, INEQUALITIES):
            for subject, other in (node.operands, node.operands[::-1]):
                is_it = written(subject).replace(" ", "") == name.replace(" ", "")
                if is_it and np.isfinite(bound := work_out(other, {})):
                    own = limit.condition.given.get(name) if isinstance(subject, Name) else None
                    scale = own.size / parse_unit(unit).size if own and unit else 1
                    is_met = np.all(work_out(node, {subject: scored / scale}))
                    if is_met or problem_of(check) in broken:
                        yield float(bound * scale)
