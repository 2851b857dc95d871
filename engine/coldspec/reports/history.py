"""The history of an impact, as a table or a plot."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from coldspec.checks.impact import Impact
from coldspec.language.units import FORCE, LENGTH, MOMENT, STRESS, TIME, Dimension, usual_unit
from coldspec.reports.document import document_of
from coldspec.reports.model import Plot
from coldspec.reports.plots import COLOURS, new_figure

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_QUANTITIES = {
    "deflection": LENGTH,
    "moment": MOMENT,
    "top_stress": STRESS,
    "bottom_stress": STRESS,
}


def history_columns(impact: Impact) -> dict[str, NDArray[Any]]:
    """A row for each instant, in the report's units. Tension is positive."""
    calculation, columns = impact.calculation, dict[str, NDArray[Any]]()

    def add(name: str, values: NDArray[np.float64], dimension: Dimension) -> None:
        unit = usual_unit(dimension, calculation.system)
        columns[f"{name} [{unit.text}]"] = values / unit.size + 0.0  # with no negative nought

    assert impact.pulse
    add("time", impact.pulse.times, TIME)
    add("load", impact.pulse.loads, FORCE)
    for suffix, response in (("", impact.effective), ("_linear", impact.linear)):
        assert response
        for (name, dimension), values in zip(_QUANTITIES.items(), response, strict=True):
            add(name + suffix, values, dimension)
    if calculation.status != "ok":
        columns["status"] = np.full(impact.pulse.times.size, calculation.status, dtype=object)
    return columns


def history_plots(found: Impact) -> list[Plot]:
    """For a report: the plot, if there is a history to show."""
    plot = Plot("The load and the response in time", lambda: history_figure(found))
    return [plot] if found.calculation.has_answer else []


def history_figure(impact: Impact) -> Figure:
    columns = history_columns(impact)
    headers = {header.partition(" ")[0]: header for header in columns}
    times = columns[headers["time"]]
    figure, (loads, deflections, stresses) = new_figure(3, size=(7.5, 1.9))
    loads.plot(times, columns[headers["load"]], color=COLOURS[-1])
    curves = (
        (deflections, "deflection", "midspan", COLOURS[2]),
        (stresses, "top_stress", "top flange", COLOURS[0]),
        (stresses, "bottom_stress", "bottom flange", COLOURS[1]),
    )
    for panel, name, label, colour in curves:
        panel.plot(times, columns[headers[name]], color=colour, label=label)
        linear = columns[headers[f"{name}_linear"]]
        panel.plot(times, linear, "--", color=colour, linewidth=0.9, label=f"{label}, linear")
    for panel, name in ((loads, "load"), (deflections, "deflection"), (stresses, "top_stress")):
        panel.set(xlim=(0, times[-1]), ylabel=headers[name].removeprefix("top_"))
    for panel in (deflections, stresses):
        panel.legend(loc="lower right", bbox_to_anchor=(1, 1), ncols=4, frameon=False, fontsize=8)
    stresses.set_xlabel(headers["time"])
    calculation = impact.calculation
    mark = "" if calculation.status == "ok" else f", {calculation.status}"
    title = f"{document_of(calculation).title}\n{calculation.book.name}{mark}"
    figure.suptitle(title, fontsize=11, wrap=True)
    return figure
