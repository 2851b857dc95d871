"""Chooses and captions the drawings of a calculation."""

import math
from collections import Counter

from coldspec.checks.check import Calculation
from coldspec.language.printing import short
from coldspec.language.units import FORCE, LENGTH, MOMENT, Dimension, usual_unit
from coldspec.mechanics.elements import Bend
from coldspec.reports.derivation import Derivation
from coldspec.reports.drawings.loading import beam_figure, column_figure
from coldspec.reports.drawings.section import (
    Stress,
    bending_stress,
    lost_parts,
    section_figure,
    uniform_stress,
)
from coldspec.reports.model import Figure, Inline, Symbol, Text
from coldspec.reports.steps import step_link
from coldspec.reports.typeset.symbols import quantity_text
from coldspec.trace.record import SectionState

# The results of rules/members that a section is drawn for.
_AXIAL, _BENDING = "P_axial", "M_bending"
_PLACES = {"midspan": 1 / 2, "third_points": 1 / 3, "quarter_points": 1 / 4}


def section_figures(derivation: Derivation) -> list[Figure]:
    """The section at each strength that it has; with none, the gross section."""
    calculation = derivation.calculation
    drawn = []
    for name, stress_of in ((_AXIAL, uniform_stress), (_BENDING, bending_stress)):
        record = calculation.records.get(name)
        if (
            record
            and isinstance(record.value, float)
            and (portrait := _portrait(calculation, name))
        ):
            stress = stress_of(portrait, record.value)
            caption = [
                *_caption(derivation, portrait, name),
                *_on_stress(calculation, portrait, name, stress),
            ]
            drawn.append(section_figure(portrait, stress, calculation.system, caption))
    return drawn or gross_figures(calculation)


def gross_figures(calculation: Calculation) -> list[Figure]:
    portraits = (_portrait(calculation, name) for name in calculation.records)
    portrait = next((found for found in portraits if found and not found.is_effective), None)
    if portrait is None:
        return []
    caption = [f"The gross section, to scale, {_sheet_sizes(calculation, portrait)}."]
    return [section_figure(portrait, None, calculation.system, caption)]


def _portrait(calculation: Calculation, name: str) -> SectionState | None:
    portrait = calculation.records[name].section_state() if name in calculation.records else None
    return portrait if portrait and 0 < portrait.inertia < math.inf else None


def _amount(calculation: Calculation, value: object, dimension: Dimension = LENGTH) -> str:
    assert isinstance(value, float | int)
    unit = usual_unit(dimension, calculation.system)
    return quantity_text(short(round(value / unit.size, 9), 4), unit.text)


def _sheet_sizes(calculation: Calculation, portrait: SectionState) -> str:
    unit = "inches" if calculation.system == "us" else "millimetres"
    elements = portrait.elements
    sizes = {
        "thickness": [element.thickness for element in elements],
        "inside radius": [e.radius - e.thickness / 2 for e in elements if isinstance(e, Bend)],
    }
    texts = []
    for name, values in sizes.items():
        if amounts := dict.fromkeys(_amount(calculation, value) for value in values):
            texts.append(f"{name} {' and '.join(amounts)}")
    return f"in {unit}; {', '.join(texts)}"


def _caption(derivation: Derivation, portrait: SectionState, name: str) -> Text:
    calculation = derivation.calculation
    given = calculation.case.values
    number = derivation.is_printed and derivation.number(portrait.key)
    caption: list[Inline] = ["The section of ", step_link(number)] if number else ["The section"]
    caption.append(f", to scale, {_sheet_sizes(calculation, portrait)}. ")
    if name == _BENDING and (given.get("axis") == "y" or given.get("compression") == "bottom"):
        caption.append("It is turned so that its compressed face is on top. ")
    lost = Counter((flat.name, _amount(calculation, flat.gap)) for flat in lost_parts(portrait))
    parts = [
        f"{size} of {'each ' if count > 1 else 'the ' * (not flat[-1:].isdigit())}{flat}"
        for (flat, size), count in lost.items()
    ]
    if parts:
        return [*caption, f"Ineffective, in orange: {', '.join(parts)}. "]
    is_known = portrait.is_effective
    return [*caption, "It is fully effective. " if is_known else "It is the gross section. "]


def _on_stress(calculation: Calculation, portrait: SectionState, name: str, stress: Stress) -> Text:
    if portrait.plastic:
        return ["The stress is that at the limiting strain."]
    mark = ", which is extrapolated" * (calculation.records[name].status == "extrapolated")
    if name == _AXIAL:
        return ["The stress is the mean under ", Symbol(name), f"{mark}."]
    greatest = max(abs(value) for _, value in stress.profile)
    may_yield = not portrait.is_effective or greatest > 1.01 * calculation.case.values.get("Fy", 0)
    proviso = ", as if the steel stayed elastic" * may_yield
    return ["The stress is that under ", Symbol(name), f"{mark}{proviso}."]


def loading_figures(calculation: Calculation) -> list[Figure]:
    given = {record.input.name: record.value for record in calculation.inputs}
    sizes = {name: value for name, value in given.items() if isinstance(value, float)}
    if given.get("member") == "column":
        return [_column(calculation, sizes)]
    loading = given.get("loading")
    if "span" not in sizes or loading not in (*_PLACES, "two_points", "uniform"):
        return []
    return [_beam(calculation, str(loading), sizes)]


def _beam(calculation: Calculation, loading: str, sizes: dict[str, float]) -> Figure:
    span = sizes["span"]
    near = _PLACES.get(loading) or sizes.get("load_offset", 0) / span
    places = [] if loading == "uniform" else sorted({near, 1 - near})
    labels = {
        "load": ("P, spread evenly", "P", "P/2")[len(places)],
        "span": f"L = {_amount(calculation, span)}",
        "offset": _amount(calculation, near * span),
    }
    bearings = sizes.get("bearing", 0) * bool(places), sizes.get("end_bearing", 0)
    load = f" = {_amount(calculation, sizes['load'], FORCE)}" if "load" in sizes else ""
    caption: list[Inline] = ["A simple span under a total load ", Symbol("P"), f"{load}."]
    for length, where in zip(bearings, ("under each load", "at each support"), strict=True):
        if length:
            caption.append(f" The bearing {where} is {_amount(calculation, length)} long.")
    return beam_figure(places, (bearings[0] / span, bearings[1] / span), labels, caption)


def _column(calculation: Calculation, sizes: dict[str, float]) -> Figure:
    def demand(symbol: str, name: str, dimension: Dimension) -> str:
        return f"{symbol} = {_amount(calculation, sizes[name], dimension)}" if name in sizes else ""

    modes = {"length_x": "about x", "length_y": "about y", "length_t": "in twist"}
    lengths = [
        f"{mode}: {_amount(calculation, sizes[n])}" for n, mode in modes.items() if sizes.get(n)
    ]
    caption = "The column and its effective lengths." if lengths else "A stub column."
    load, moment = demand("P", "axial", FORCE) or "P", demand("M", "moment", MOMENT)
    return column_figure(load, moment, lengths, [caption])
