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
        "sheet_role": flat.role,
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
        "bend_radius": extreme("max", [corner.radius for corner in corners] or [0.0]),
        "least_turn": extreme("min", [180.0, *(corner.turn for corner in corners)]),
        "projection": (flat.length + setbacks) / (1 if flat.has_free_edge else 2),
    }
    facts |= {"lip_on_top": False, "lip_turns_out": False, "has_folded_edge": False}
    if flat.role in ("lipped", "lip"):
        facts |= _lip_facts(section, position if flat.role == "lipped" else position - 2)
    elif flat.arm and _hangs_free(section, position + 2, flat.arm):
        facts |= _lip_facts(section, position) | {"lip_on_top": False, "lip_turns_out": False}
        edge = section.inertia_of_part(range(position + 2, position + 5), flat.heading)
        facts |= {"has_folded_edge": True, "edge_inertia": edge}
    if flat.kind == "lipped":
        assert flat.outer
        root = _clear_setback(flat.inner, flat.thickness) if flat.inner else 0.0
        setback = flat.outer.setback(flat.thickness)
        facts["projection"] = root + flat.length + setback + _lip_depth(section.flats[position + 2])
    return facts


def _hangs_free(section: Section, position: int, arm: int) -> bool:
    """Whether a lipped flange lies at this position of the arm, with no plate to hold it."""
    flat = section.flats.get(position)
    has_plate = any(other.in_plate for other in section.flats.values())
    return flat is not None and (flat.arm, flat.role) == (arm, "lipped") and not has_plate


def _lip_facts(section: Section, position: int) -> dict[str, Number | Truth | str]:
    """Of the flange at this position, and of the flat that edges it."""
    flange, lip = section.flats[position], section.flats[position + 2]
    assert lip.inner
    # A level flange is on top if it hangs its web beneath it; another if its lip is its higher end.
    root = flange.inner.sense if flange.inner else 0
    rise = root * flange.dx if flange.is_level else -flange.dy
    return {
        "flange_w": flange.length,
        "flange_y": _depths(flange)[0],
        "lip_w": lip.length,
        "lip_D": _lip_depth(lip),
        "lip_theta": lip.inner.turn,
        "lip_on_top": compare(">", rise, 0.0),
        "lip_turns_out": root == -lip.inner.sense,
    }


def _lip_depth(lip: Flat) -> Number:
    return lip.length + total(c.setback(lip.thickness) for c in (lip.inner, lip.outer) if c)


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
