"""The ultimate moment of the inelastic reserve."""

import random

import numpy as np
import pytest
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


def solid_fibres(m):
    """Depths and areas of small pieces, along the sheet and through its thickness."""
    depths, areas = [], []
    for part in m.bent:
        points = np.array(part.points)
        if part.kind == "bend":
            chords = np.diff(points)
            normals = 1j * np.concatenate([chords[:1], chords[1:] + chords[:-1], chords[-1:]])
        else:
            normals, points = 1j * (points[1] - points[0]), np.linspace(*points, 500)
        for offset in (np.arange(10) - 4.5) / 10 * part.t:
            layer = points + offset * normals / abs(normals)
            depths.append((layer[1:] + layer[:-1]).imag / 2)
            areas.append(abs(np.diff(layer)) * part.t / 10)
    return np.concatenate(depths), np.concatenate(areas)


@pytest.mark.parametrize("shape", seeded.SHAPES)
def test_fibres_through_the_thickness(shape):
    rng = random.Random(shape)
    for Cy in (1, 1.7, 3):
        case = {"shape": shape} | seeded.section(rng, shape, stocky=True)
        y, dA = solid_fibres(Member(**case))

        def forces(axis, y=y, dA=dA, Cy=Cy):
            return dA * np.clip(Cy * (1 - y / axis), -1, 1)

        axis = root(lambda axis: forces(axis).sum(), 1e-6, y.max())
        assert ultimate_moment(case, Cy) == pytest.approx(-case["Fy"] * forces(axis) @ y, rel=0.002)
