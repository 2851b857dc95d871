"""A flat plate is not formed, so it keeps `Fy` when the hat takes its strengths as formed."""

import pytest
from support import edition

HAT = {"units": "us", "shape": "hat", "depth": 2, "width": 4, "flange": 0.8, "thickness": 0.05}
HAT |= {"radius": 0.1, "plate_width": 5.5, "plate_thickness": 0.05, "compression": "bottom"}
HAT |= {"Fy": 30, "flange_Fy": 45, "web_Fy": 55}


@pytest.mark.parametrize("name", ["aisi-1968", "aisi-1980", "automotive-manual", "s100-16"])
def test_plate_fy_defaults_to_the_fy_that_is_given(name):
    left_out, stated = (edition(name).check(HAT | plate) for plate in ({}, {"plate_Fy": 30}))
    assert left_out["M_bending"].value == pytest.approx(stated["M_bending"].value)
    assert left_out["M_bending"].value == pytest.approx(17.1, rel=0.005)
    stub = edition(name).check(HAT | {"member": "column", "length": 0})
    assert stub["P_axial"].status == "not_covered"


def test_a_case_with_no_fy_still_opens():
    assert edition("aisi-1986").check(HAT | {"Fy": None}).status == "ok"


@pytest.mark.parametrize("name", ["aisi-1986+kassar-1990", "aisi-1986+pan-1998"])
@pytest.mark.parametrize("Fy", [30, None])
def test_so_it_does_for_a_named_steel_at_a_strain_rate(name, Fy):
    case = HAT | {"steel": "25AK", "strain_rate": 0.01, "Fy": Fy}
    static = Fy or (24.60 if "kassar" in name else 21.63)
    left_out, stated = (
        edition(name).check(case | plate, extrapolate=True)["M_bending"].value
        for plate in ({}, {"plate_Fy": static})
    )
    assert stated > 0
    assert left_out == pytest.approx(stated)
