"""Gross and torsional properties against finite elements and closed forms."""

from math import pi

import pytest
from reference import sections
from reference.members import Member
from sectionproperties.analysis import Section
from sectionproperties.pre import Geometry
from shapely import LineString, affinity, box, unary_union
from support import edition

T, R = 0.05, 0.125
SHEET = {"thickness": T, "radius": R, "Fy": 50}
SHAPES = {
    "hat": {"shape": "hat", "depth": 2.5, "width": 2.5, "flange": 1.2, "lip": 0.5},
    "channel": {"shape": "channel", "depth": 4, "width": 1.6, "lip": 0.5},
    "plain channel": {"shape": "channel", "depth": 3.5, "width": 1.75},
    "zee": {"shape": "zee", "depth": 4, "width": 1.6, "lip": 0.6, "lip_angle": 50},
    "i": {"shape": "i", "depth": 3.5, "width": 1.75},
}


def solid(parts):
    points = [z for part in parts for z in part.points]
    line = LineString([(z.real, z.imag) for z in points]).simplify(T / 50)
    return line.buffer(T / 2, cap_style="flat", join_style="mitre")


def finite_elements(outline):
    section = Section(Geometry(outline).create_mesh(mesh_sizes=0))
    section.calculate_geometric_properties()
    section.calculate_warping_properties()
    (Ix, Iy, _), (x, y), (xs, ys) = section.get_ic(), section.get_c(), section.get_sc_t()
    across, along = section.get_beta()[2], section.get_beta()[0]
    return {
        "A": section.get_area(),
        "Ix": Ix,
        "Iy": Iy,
        "J": section.get_j(),
        "Cw": section.get_gamma(),
        "x0": xs - x,
        "y0": ys - y,
        "j": max(abs(across), abs(along)) / 2,
    }


def agrees(case, outline):
    found = edition("aisi-1986").check({"units": "us", "unbraced_length": 0} | SHEET | case)
    results = found.to_dict()["results"]
    expected = {name: value for name, value in finite_elements(outline).items() if name in results}
    assert len(expected) >= 5
    assert {name: results[name]["value"] for name in expected} == pytest.approx(expected, rel=0.01)


@pytest.mark.parametrize("name", SHAPES)
def test_open_shapes(name):
    case = SHAPES[name]
    outline = solid(sections.walked(Member(**SHEET | case)))
    if name == "i":  # two sheets a hair apart, joined at mid-web as by a row of fasteners
        back, bottom, _, top = outline.bounds
        middle, hair = (top + bottom) / 2, T / 100
        mirrored = affinity.scale(outline, -1, 1, origin=(back - hair / 2, 0))
        tie = box(back - T / 2, middle - T / 8, back + T / 2, middle + T / 8)
        outline = unary_union([outline, mirrored, tie])
    agrees(case, outline)


def test_a_custom_section_with_no_symmetry():
    elements = "heading: 180; flat: 1; right: 90; flat: 3; right: 70; flat: 2"
    flats = [("stiffened", w) for w in (1, 3, 2)]
    outline = solid(sections.sheet(180, flats, [-90, -70], T, R))
    agrees({"shape": "custom", "elements": elements}, outline)


def test_the_box_by_bredt():
    b, d, r = 3 - T, 5 - T, R + T / 2
    enclosed, perimeter = b * d - (4 - pi) * r**2, 2 * (b + d) - (8 - 2 * pi) * r
    found = edition("aisi-1986").check(
        {"units": "us", "shape": "box", "depth": 5, "width": 3} | SHEET
    )
    assert found["J"].value == pytest.approx(4 * enclosed**2 * T / perimeter)


def test_the_warping_of_a_box_with_sharp_corners():
    b, d, t = 3, 5, 0.001
    case = {"shape": "box", "depth": d + t, "width": b + t, "thickness": t, "radius": 0, "Fy": 50}
    found = edition("aisi-1986").check({"units": "us"} | case)
    assert found["Cw"].value == pytest.approx(
        t * (b * d * (d - b)) ** 2 / (24 * (b + d)), rel=0.002
    )
