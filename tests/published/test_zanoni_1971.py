"""Tables 1 and 2 of Zanoni and Culver (1971). With no pulses, they prove the section alone."""

from functools import cache

import numpy as np
import pytest
from support import edition, rows_of

ZANONI = "aisi-1968+zanoni-1971"
SIZES = ("width", "depth", "flange", "lip", "radius", "thickness", "E", "Fy")
BEAMS = {row["id"]: row for row in rows_of("impact_beams")}
MOMENTS = np.geomspace(1, 70, 400)


def case_of(name):
    return {"shape": "hat"} | {k: v for k, v in BEAMS[name].items() if k.split()[0] in SIZES}


def printed(name, analysis):
    """The sizes of the top and bottom stresses, in ksi."""
    rows = [r for r in rows_of("impact_printed") if r["id"] == name]
    rows = [r for r in rows if r[f"{analysis}_excluded"] == "no"]
    pairs = [[float(r[f"{face}_{analysis} [psi]"]) for face in ("top", "bottom")] for r in rows]
    return abs(np.array(pairs).T) / 1000


@cache
def stresses(name, **changes):
    table = case_of(name) | changes | {"moment [kip*in]": MOMENTS}
    results = ["flange_compression", "flange_tension"]
    columns = edition(ZANONI).batch(table, results=results)
    return [columns[f"{result} [ksi]"] for result in results]


@pytest.mark.parametrize(
    ("name", "inertia", "stress"), [("A3", 2.999, 2.971), ("B4", 2.643, 5.433)]
)
def test_full_section_and_eq_1(name, inertia, stress):
    beam, spec = BEAMS[name], edition(ZANONI)
    assert spec.calc("Ix", case_of(name))["Ix"].value == pytest.approx(inertia, rel=0.005)
    given = {"units": "us", "w": beam["flat_width [in]"], "t": 0.06, "E": beam["E [ksi]"]}
    found = spec.calc("flange_buckling_stress", given)["flange_buckling_stress"]
    assert found.value == pytest.approx(stress, rel=0.005)


@pytest.mark.parametrize(("name", "count"), [("A3", 19), ("B4", 10)])
def test_linear_stresses_stand_in_the_printed_ratio(name, count):
    top, bottom = printed(name, "linear")
    levers = [
        edition(ZANONI)
        .calc("full_lever", case_of(name) | {"compression": face})["full_lever"]
        .value
        for face in ("top", "bottom")
    ]
    assert len(top) == count
    assert top * levers[1] / levers[0] == pytest.approx(bottom, rel=0.005)


@pytest.mark.parametrize(("name", "count", "tolerance"), [("A3", 18, 0.025), ("B4", 11, 0.005)])
def test_the_bottom_stress_follows_from_the_top_by_eq_2(name, count, tolerance):
    top, bottom = printed(name, "eq2")
    assert len(top) == count
    assert np.interp(top, *stresses(name)) == pytest.approx(bottom, rel=tolerance)


def test_at_the_editions_modulus_it_is_the_editions_width():
    table = {"units": "us", "shape": "hat", "depth": 3, "flange": 0.6, "radius": 0.1, "Fy": 40}
    table |= {"thickness": 0.05, "width": np.linspace(1, 12, 30)}
    for basis in ("nominal", "allowable"):
        own, amended = (
            edition(name).batch(table | {"basis": basis}, results=["Se"])["Se [in^3]"]
            for name in ("aisi-1968", ZANONI)
        )
        assert amended == pytest.approx(own, rel=0.003)
