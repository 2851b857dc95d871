"""The ultimate moment of the inelastic reserve, and the fully plastic moment."""

import random

import numpy as np
import pytest
from fibres import plastic_moment, solid_fibres
from reference import seeded
from reference.members import Member, root
from support import edition


def ultimate_moment(case, Cy):
    given = {"units": "us", "strain_factor": Cy, "loses_width": False} | case
    return edition("aisi-1986").calc("ultimate_moment", given)["ultimate_moment"].value


@pytest.mark.parametrize(("bc", "bt", "d", "Cy"), [(3, 2, 4, 3), (4, 1.5, 3, 1.8), (2, 2.6, 3, 3)])
def test_equation_4_11_of_kassar_and_yu(bc, bt, d, Cy):
    """It is for midline dimensions, so the sheet here is a foil with sharp corners."""
    t, Fy = 0.0005, 40
    yc = (bt - bc + 2 * d) / 4
    yt, yp = d - yc, yc / Cy
    assert yt >= yp
    webs = sum(2 * y * (yp + y / 2) for y in (yc - yp, yt - yp)) + 4 / 3 * yp**2
    hat = {"shape": "hat", "depth": d + t, "width": bc + t, "flange": (bt + t) / 2, "radius": 0}
    found = ultimate_moment(hat | {"thickness": t, "Fy": Fy}, Cy)
    assert found == pytest.approx(Fy * t * (bc * yc + webs + bt * yt), rel=2e-4)


@pytest.mark.parametrize("shape", seeded.SHAPES)
def test_fibres_through_the_thickness(shape):
    rng = random.Random(shape)
    for Cy in (1, 1.7, 3):
        case = {"shape": shape} | seeded.section(rng, shape, stocky=True)
        y, dA = solid_fibres(Member(**case).bent)

        def forces(axis, y=y, dA=dA, Cy=Cy):
            return dA * np.clip(Cy * (1 - y / axis), -1, 1)

        axis = root(lambda axis: forces(axis).sum(), 1e-6, y.max())
        assert ultimate_moment(case, Cy) == pytest.approx(-case["Fy"] * forces(axis) @ y, rel=0.002)


def fully_plastic_moment(case, **given):
    found = edition("aisi-1986+pan-1998").calc(
        "fully_plastic_moment", {"units": "us"} | case | given
    )
    return found["fully_plastic_moment"].value


@pytest.mark.parametrize("shape", seeded.SHAPES)
@pytest.mark.parametrize("axis", ["x", "y"])
def test_the_fully_plastic_moment_against_solid_fibres(shape, axis):
    case = {"shape": shape, "axis": axis} | seeded.section(random.Random(shape), shape, stocky=True)
    assert fully_plastic_moment(case) == pytest.approx(plastic_moment(case), rel=0.002)


@pytest.mark.parametrize(("Fy", "plate_Fy"), [(50, 5), (50, 22), (22, 50)])
def test_a_hybrids_plastic_axis_may_lie_within_a_flange_or_the_plate(Fy, plate_Fy):
    hat = {"shape": "hat", "depth": 0.8, "width": 6, "flange": 0.5, "radius": 0.15, "Fy": Fy}
    hat |= {"thickness": 0.1, "plate_width": 6.8, "plate_thickness": 0.1}
    found = fully_plastic_moment(hat, plate_plastic_Fy=plate_Fy)
    assert found == pytest.approx(plastic_moment(hat | {"plate_Fy": plate_Fy}), rel=0.002)
