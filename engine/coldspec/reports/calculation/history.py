"""The history of an impact, as a table or a plot."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from coldspec.checks.impact import Impact
from coldspec.language.units import usual_unit
from coldspec.reports.calculation.summary import title_of
from coldspec.rulebook.standing import Status

if TYPE_CHECKING:
    from matplotlib.figure import Figure


def _series(impact: Impact) -> dict[str, tuple[NDArray[np.float64], str]]:
    """Each quantity at every instant, with its unit. Tension is positive."""
    series = {}
    for name, (values, dimension) in impact.history.items():
        unit = usual_unit(dimension, impact.calculation.system)
        series[name] = values / unit.size + 0.0, unit.text  # with no negative nought
    return series


def history_columns(impact: Impact) -> dict[str, NDArray[Any]]:
    columns = {f"{name} [{unit}]": values for name, (values, unit) in _series(impact).items()}
    if (status := impact.calculation.status) != Status.OK:
        times, _ = impact.history["time"]
        columns["status"] = np.full(times.size, status.value, dtype=object)
    return columns


def history_figure(impact: Impact) -> Figure:
    from coldspec.reports.plots import COLOURS, new_figure  # which loads matplotlib

    series = _series(impact)
    columns = {name: values for name, (values, _) in series.items()}
    headers = {name: f"{name.removeprefix('top_')} [{unit}]" for name, (_, unit) in series.items()}
    times = columns["time"]
    figure, (loads, deflections, stresses) = new_figure(3, size=(7.5, 1.9))
    loads.plot(times, columns["load"], color=COLOURS[-1])
    curves = (
        (deflections, "deflection", "midspan", COLOURS[2]),
        (stresses, "top_stress", "top flange", COLOURS[0]),
        (stresses, "bottom_stress", "bottom flange", COLOURS[1]),
    )
    for panel, name, label, colour in curves:
        panel.plot(times, columns[name], color=colour, label=label)
        linear = columns[f"{name}_linear"]
        panel.plot(times, linear, "--", color=colour, linewidth=0.9, label=f"{label}, linear")
    for panel, name in ((loads, "load"), (deflections, "deflection"), (stresses, "top_stress")):
        panel.set(xlim=(0, times[-1]), ylabel=headers[name])
    for panel in (deflections, stresses):
        panel.legend(loc="lower right", bbox_to_anchor=(1, 1), ncols=4, frameon=False, fontsize=8)
    stresses.set_xlabel(headers["time"])
    calculation = impact.calculation
    mark = "" if calculation.status == Status.OK else f", {calculation.status}"
    title = f"{title_of(calculation)}\n{calculation.book.name}{mark}"
    figure.suptitle(title, fontsize=11, wrap=True)
    return figure
