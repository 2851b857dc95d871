"""What a rule may know about one flat or arc: the values of `vocabulary.FLAT_FACTS`."""

import math

from coldspec.compute.terms import (
    Number,
    Truth,
    compare,
    extreme,
    sin_degrees,
    total,
)
from coldspec.mechanics.elements import Bend, Corner, Flat
from coldspec.mechanics.section import Section


def facts_of(section: Section, position: int) -> dict[str, Number | Truth | str]:
    flat = section.flats[position]
    corners = [corner for corner in (flat.inner, flat.outer) if corner]
    setbacks = total(_clear_setback(corner, flat.thickness) for corner in corners)
    y1, y2 = _depths(flat)
    facts: dict[str, Number | Truth | str] = {
        "kind": flat.kind,
        "in_plate": flat.in_plate,
        "level": flat.is_level,
        "tip_first": flat.has_free_edge and compare("<", flat.dy, 0.0),
        "w": flat.length - flat.gap,
        "t": flat.thickness,
        "y1": y1,
        "y2": y2,
        "slope": _slope(flat),
        "setbacks": setbacks,
        "bend_length": total(
            (c.radius + flat.thickness / 2) * c.turn * (math.pi / 180) for c in corners
        ),
        "bend_radius": extreme("max", [0.0, *(corner.radius for corner in corners)]),
        "least_turn": extreme("min", [180.0, *(corner.turn for corner in corners)]),
        "projection": (flat.length + setbacks) / (1 if flat.has_free_edge else 2),
    }
    if flat.kind in ("lipped", "lip"):
        at = position if flat.kind == "lipped" else position - 2
        flange, lip = section.flats[at], section.flats[at + 2]
        assert lip.inner
        lip_depth = lip.length + lip.inner.setback(lip.thickness)
        facts |= {
            "flange_w": flange.length,
            "flange_y": _depths(flange)[0],
            "lip_w": lip.length,
            "lip_D": lip_depth,
            "lip_theta": lip.inner.turn,
        }
        if flat is flange:
            root = _clear_setback(flat.inner, flat.thickness) if flat.inner else 0.0
            facts["projection"] = root + flat.length + lip.inner.setback(lip.thickness) + lip_depth
    return facts


def facts_of_arc(section: Section, position: int) -> dict[str, Number | Truth | str]:
    arc, support = section.arcs[position], section.elements[position - 1]
    corner = support if isinstance(support, Bend) and support.arm == arc.arm else arc
    return {
        "w": arc.length,
        "t": arc.thickness,
        "curve_radius": arc.radius - arc.thickness / 2,
        "least_turn": corner.turn,
    }


def _clear_setback(corner: Corner, thickness: Number) -> Number:
    """From the end of a flat to the near face of the next flat."""
    if corner.turn == 90:
        return corner.radius
    return corner.setback(thickness / 2) - thickness / (2 * sin_degrees(corner.turn))


def _depths(flat: Flat) -> tuple[Number, Number]:
    """Of its higher and lower end; of its upper face if it is level."""
    if flat.is_level:
        face = flat.y - flat.thickness / 2
        return face, face
    drop = abs(flat.dy) * flat.length / 2
    return flat.y - drop, flat.y + drop


def _slope(flat: Flat) -> Number:
    """From the horizontal, 0 to 90 degrees."""
    if isinstance(flat.heading, float | int):
        return float(abs(math.remainder(flat.heading, 180)))
    multiples = range(-720, 721, 180)
    return extreme("min", (abs(flat.heading - multiple) for multiple in multiples))
