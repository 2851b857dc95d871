"""Chooses and captions the drawings of a calculation."""

import math
from collections import Counter

from coldspec.checks.check import Calculation
from coldspec.language.amounts import amount_of
from coldspec.language.printing import short
from coldspec.language.units import FORCE, LENGTH, MOMENT, Dimension
from coldspec.mechanics.elements import Bend
from coldspec.reports.calculation.derivation import Derivation
from coldspec.reports.calculation.steps import step_link
from coldspec.reports.drawings.loading import beam_figure, column_figure, forces_figure
from coldspec.reports.drawings.section import (
    Stress,
    bending_stress,
    lost_parts,
    section_figure,
    uniform_stress,
)
from coldspec.reports.model import Figure, Inline, Symbol, Text
from coldspec.reports.typeset.symbols import quantity_text
from coldspec.rulebook.standing import Status
from coldspec.trace.record import SectionState

# The names of rules/members that are drawn: two strengths, and the place of a beam's loads.
_AXIAL, _BENDING, _LOAD_POSITION = "P_axial", "M_bending", "load_position"
_FORCES = {
    "load": ("P", FORCE),
    "axial": ("axial", FORCE),
    "moment": ("M", MOMENT),
    "shear": ("V", FORCE),
    "reaction": ("reaction", FORCE),
}


def section_figures(derivation: Derivation) -> list[Figure]:
    """The section at each strength that it has; with none, the gross section."""
    calculation = derivation.calculation
    drawn = []
    for name, stress_of in ((_AXIAL, uniform_stress), (_BENDING, bending_stress)):
        record = calculation.records.get(name)
        if record and isinstance(record.value, float) and (state := _state_of(calculation, name)):
            stress = stress_of(state, record.value)
            caption = _caption(derivation, state, name)
            caption += _on_stress(calculation, state, name, stress)
            drawn.append(section_figure(state, stress, calculation.system, caption))
    return drawn or gross_figures(calculation)


def gross_figures(calculation: Calculation) -> list[Figure]:
    states = (_state_of(calculation, name) for name in calculation.records)
    state = next((found for found in states if found and not found.is_effective), None)
    if state is None:
        return []
    caption = [f"The gross section, to scale, {_sheet_sizes(calculation, state)}."]
    return [section_figure(state, None, calculation.system, caption)]


def _state_of(calculation: Calculation, name: str) -> SectionState | None:
    state = calculation.records[name].section_state()
    return state if state and 0 < state.inertia < math.inf else None


def _amount(calculation: Calculation, value: object, dimension: Dimension = LENGTH) -> str:
    assert isinstance(value, float | int)
    amount = amount_of(value, dimension, calculation.system, lambda x: short(round(x, 9), 4))
    return quantity_text(amount)


def _sheet_sizes(calculation: Calculation, state: SectionState) -> str:
    unit = "inches" if calculation.system == "us" else "millimetres"
    elements = state.elements
    sizes = {
        "thickness": [element.thickness for element in elements],
        "inside radius": [e.radius - e.thickness / 2 for e in elements if isinstance(e, Bend)],
    }
    texts = []
    for name, values in sizes.items():
        if amounts := dict.fromkeys(_amount(calculation, value) for value in values):
            texts.append(f"{name} {' and '.join(amounts)}")
    return f"in {unit}; {', '.join(texts)}"


def _caption(derivation: Derivation, state: SectionState, name: str) -> list[Inline]:
    calculation = derivation.calculation
    given = calculation.case.values
    caption: list[Inline] = ["The section"]
    if (number := derivation.numbers.get(state.key, 0)) in derivation.printed:
        caption += [" of ", step_link(number)]
    caption.append(f", to scale, {_sheet_sizes(calculation, state)}. ")
    if name == _BENDING and (given.get("axis") == "y" or given.get("compression") == "bottom"):
        caption.append("It is turned so that its compressed face is on top. ")
    lost = Counter((flat.name, _amount(calculation, flat.gap)) for flat in lost_parts(state))
    parts = [
        f"{size} of {'each ' if count > 1 else '' if flat[-1:].isdigit() else 'the '}{flat}"
        for (flat, size), count in lost.items()
    ]
    if parts:
        return [*caption, f"Ineffective, in orange: {', '.join(parts)}. "]
    is_known = state.is_effective
    return [*caption, "It is fully effective. " if is_known else "It is the gross section. "]


def _on_stress(calculation: Calculation, state: SectionState, name: str, stress: Stress) -> Text:
    if state.plastic:
        return ["The stress is that at the limiting strain."]
    is_past = calculation.records[name].status == Status.EXTRAPOLATED
    mark = ", which is extrapolated" if is_past else ""
    if name == _AXIAL:
        return ["The stress is the mean under ", Symbol(name), f"{mark}."]
    greatest = max(abs(value) for _, value in stress.profile)
    may_yield = not state.is_effective or greatest > 1.01 * calculation.case.values.get("Fy", 0)
    proviso = ", as if the steel stayed elastic" if may_yield else ""
    return ["The stress is that under ", Symbol(name), f"{mark}{proviso}."]


def loading_figures(calculation: Calculation) -> list[Figure]:
    """The member under every load that it is given."""
    given = {record.input.name: record.value for record in calculation.inputs}
    sizes = {name: value for name, value in given.items() if isinstance(value, float)}
    # A beam that is given its forces, and not its loads, has no span to draw.
    is_column, has_span = given.get("member") == "column", "span" in sizes
    offset = None
    if has_span and given.get("loading") != "uniform":
        step = next((step for step in calculation.steps if step.name == _LOAD_POSITION), None)
        offset = step.value * step.unit.size if step and isinstance(step.value, float) else None
        has_span = offset is not None
    if is_column:
        return [_column(calculation, sizes, _places(offset, sizes) if has_span else None)]
    if has_span:
        return [_beam(calculation, offset, sizes)]
    forces = {name: _force(calculation, sizes, name) for name in _FORCES if name != "load"}
    caption = ["A length of the beam, under the forces that are given."]
    return [forces_figure(**forces, caption=caption)] if any(forces.values()) else []


def _places(offset: float | None, sizes: dict[str, float]) -> list[float]:
    span = sizes["span"]
    return [] if offset is None else sorted({offset / span, 1 - offset / span})


def _force(calculation: Calculation, sizes: dict[str, float], name: str) -> str:
    """Its label, if it is given."""
    symbol, dimension = _FORCES[name]
    return f"{symbol} = {_amount(calculation, sizes[name], dimension)}" if name in sizes else ""


def _beam(calculation: Calculation, offset: float | None, sizes: dict[str, float]) -> Figure:
    """`offset` is from each support to the nearer load, unless the load is spread."""
    span = sizes["span"]
    places = _places(offset, sizes)
    under_loads, at_ends = sizes.get("bearing", 0) if places else 0, sizes.get("end_bearing", 0)
    load = f" = {_amount(calculation, sizes['load'], FORCE)}" if "load" in sizes else ""
    caption: list[Inline] = ["A simple span under a total load ", Symbol("P"), f"{load}."]
    for length, where in ((under_loads, "under each load"), (at_ends, "at each support")):
        if length:
            caption.append(f" The bearing {where} is {_amount(calculation, length)} long.")
    texts = _amount(calculation, span), _amount(calculation, offset or 0)
    forces = [_force(calculation, sizes, name) for name in ("moment", "shear", "reaction")]
    if any(forces):
        caption.append(f" It is checked for {', '.join(filter(None, forces))}.")
    axial = _force(calculation, sizes, "axial")
    return beam_figure(places, (under_loads / span, at_ends / span), *texts, axial, caption)


def _column(
    calculation: Calculation, sizes: dict[str, float], places: list[float] | None
) -> Figure:
    """`places` are those of the loads across it, if it has any; with none they are spread."""
    modes = {"length_x": "about x", "length_y": "about y", "length_t": "in twist"}
    lengths = [
        f"{mode}: {_amount(calculation, sizes[n])}" for n, mode in modes.items() if sizes.get(n)
    ]
    caption = "The column and its effective lengths." if lengths else "A stub column."
    axial, moment = (
        _force(calculation, sizes, "axial") or ("P" if places is None else "axial"),
        _force(calculation, sizes, "moment"),
    )
    across = [_force(calculation, sizes, name) for name in ("shear", "reaction")]
    if places is not None:
        across = [
            _force(calculation, sizes, "load") or "P",
            f"L = {_amount(calculation, sizes['span'])}",
            *across,
        ]
        caption += " P is the total load across it, on a simple span L."
    return column_figure(axial, moment, lengths, places, list(filter(None, across)), [caption])
