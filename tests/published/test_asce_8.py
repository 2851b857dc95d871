"""Channels worked by Lin, Yu and Galambos (1991) for ASCE 8, as quoted second-hand.

That standard has the effective section of 1986, with another E and another k for free edges.
"""

import pytest
from support import edition

AMENDMENT = """\
amends: [aisi-1986]
provisions:
  unstiffened_buckling_coefficient: {value: 0.5}
"""
STEEL = {"units": "us", "shape": "channel", "Fy": 50, "E": 27000}
LARGE = {"depth": 8, "width": 3, "lip": 0.80, "thickness": 0.105, "radius": 3 / 16}
SMALL = {"depth": 6, "width": 1.625, "thickness": 0.060, "radius": 3 / 32}


@pytest.fixture
def stainless(write):
    return edition(f"aisi-1986+{write(AMENDMENT)}")


def test_moments(stainless):
    for channel, Mn in [(SMALL, 35.55), (SMALL | {"lip": 0.45}, 47.45), (LARGE, 176.3)]:
        found = stainless.check(STEEL | channel | {"unbraced_length": 0})
        assert found["M_bending"].value == pytest.approx(Mn, rel=0.002)


def test_effective_area_at_yield(stainless):
    found = stainless.check(STEEL | LARGE | {"member": "column", "length": 0})
    assert found["Ae"].value == pytest.approx(1.096, rel=0.002)
