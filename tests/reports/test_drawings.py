"""The drawings are measured, against the sizes that were typed and closed forms."""

import re
from xml.etree import ElementTree

import pytest
from coldspec.reports.drawings.canvas import LOST, PRESSED, STEEL
from coldspec.reports.formats.text import plain
from coldspec.reports.model import Figures
from support import HAT, ROOT, edition

PLAIN = {"units": "us", "radius": 0.1, "thickness": 0.05, "Fy": 50, "unbraced_length": 0}


def figures(case, name="aisi-1980"):
    blocks = edition(name).check(case).summary()._report().blocks
    return [figure for block in blocks if isinstance(block, Figures) for figure in block.figures]


def shapes(figure, colour):
    return [
        [complex(*map(float, pair.split(","))) for pair in element.get("points").split()]
        for element in ElementTree.fromstring(figure.svg)
        if element.tag.endswith("polygon") and element.get("stroke") == colour
    ]


def size(polygons):
    xs, ys = zip(*((p.real, p.imag) for polygon in polygons for p in polygon), strict=True)
    return max(xs) - min(xs), max(ys) - min(ys)


def labels(figure):
    return {text.replace("\xa0", " ") for text in re.findall(r">([^<>]+)</text>", figure.svg)}


@pytest.mark.parametrize(
    ("sizes", "across", "down", "others"),
    [
        (
            {"shape": "hat", "depth": 3, "width": 2, "overall_width": 5, "lip": 0.6},
            5,
            3,
            ["2", "0.6"],
        ),
        ({"shape": "channel", "depth": 6, "width": 2, "lip": 0.7}, 2, 6, ["0.7"]),
        ({"shape": "channel", "depth": 6, "width": 2, "axis": "y"}, 6, 2, []),
        ({"shape": "zee", "depth": 6, "width": 2}, 3.95, 6, ["2"]),
        ({"shape": "i", "depth": 5, "width": 1.5}, 3, 5, ["1.5"]),
        ({"shape": "box", "depth": 4, "width": 3}, 3, 4, []),
    ],
)
def test_every_shape_is_to_scale_and_dimensioned(sizes, across, down, others):
    (section,) = figures(PLAIN | sizes, "aisi-1986")
    width, height = size(shapes(section, STEEL))
    assert width / height == pytest.approx(across / down, rel=0.005)
    assert {f"{across:g}", f"{down:g}", "N.A.", *others} <= labels(section)


def test_the_ineffective_part_and_the_stress_are_those_of_the_calculation():
    section, loading = figures(HAT)
    scale = size(shapes(section, STEEL))[0] / 5.2
    lost = 2.154 - 326 * 0.048 / 50**0.5 * (1 - 71.3 / (2.154 / 0.048 * 50**0.5))
    assert size(shapes(section, LOST))[0] / scale == pytest.approx(lost, rel=0.01)
    # The top flange is taken off the gross section: 0.51 in^2, with its centroid 1.352 in down.
    axis = (0.51 * 1.3522 - lost * 0.048 * 0.024) / (0.51 - lost * 0.048)
    assert size(shapes(section, PRESSED))[1] / scale == pytest.approx(axis, rel=0.005)
    assert {"50.00 ksi", f"{50 * (2.5 - axis) / axis:.1f}0 ksi"} <= labels(section)
    assert {"P/2", "12 in", "L = 36 in"} == labels(loading)


def test_a_lip_loses_its_tip():
    case = PLAIN | {"shape": "channel", "depth": 4, "width": 2.5, "lip": 0.5}
    (section,) = figures(case, "aisi-1986")
    scale = size(shapes(section, STEEL))[1] / 4
    lip = max(shapes(section, LOST), key=lambda polygon: polygon[0].real)
    assert max(point.imag for point in lip) / scale == pytest.approx(0.5, rel=0.01)


def test_a_yielded_section_has_a_stress_block_or_says_that_it_has_not():
    box = PLAIN | {"shape": "box", "depth": 3, "width": 2, "thickness": 0.12}
    (section,) = figures(box | {"inelastic_reserve": True}, "aisi-1986")
    (block,) = shapes(section, PRESSED)
    # At three times the yield strain, the outer two thirds of the half depth have yielded.
    assert block[0].real == block[1].real
    assert block[1].imag / block[2].imag == pytest.approx(2 / 3, rel=0.01)
    assert "50.00 ksi" in labels(section)
    stocky = HAT | {"thickness": 0.1, "inelastic_reserve": True, "shear_lag": False}
    assert "as if the steel stayed elastic" in plain(figures(stocky, "aisi-1986")[0].caption)


def test_without_a_strength_the_gross_section_is_drawn_with_no_stress():
    section, _ = figures(HAT | {"Fy": 100})
    assert labels(section) == {"2.5", "5.2", "1.398", "0.5"}


def test_a_shape_with_no_outline_has_only_its_loading():
    (loading,) = figures(ROOT / "examples/curved-column.yaml", "aisi-1986+parks-1985")
    assert labels(loading) == {"P"}


@pytest.mark.slow
@pytest.mark.parametrize(
    ("example", "name", "changes"),
    [
        ("purlin", "aisi-1986", {"Fy": "1e-200 ksi"}),
        ("beam-column", "aisi-1968", {"length": "1e100 ft"}),
    ],
)
def test_a_section_with_no_stress_is_drawn_without_it(example, name, changes):
    result = edition(name).check(ROOT / "examples" / f"{example}.yaml", True, changes=changes)
    assert b"The section, to scale" in result.render("html")
