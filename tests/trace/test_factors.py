"""A checker sees Omega and phi by name, and an amendment to a factor still counts."""

import re

import coldspec
import pytest
from support import calculator

STUD = {
    "shape": "channel",
    "depth": "6 in",
    "width": "1.625 in",
    "lip": "0.5 in",
    "thickness": "0.0566 in",
    "radius": "0.0849 in",
    "Fy": "50 ksi",
    "length": "4 ft",
    "axial": "2 kip",
    "moment": "7 kip*in",
    "reaction": "0.2 kip",
    "end_bearing": "1 in",
}


@pytest.fixture
def checked(tmp_path):
    """The result and its report, once each line is seen to give its own value."""

    def check(basis, edition="s100-16", **changes):
        case = STUD | changes | {"basis": basis}
        found = coldspec.edition(edition).check(case, extrapolate=True)
        for step in found.steps:
            if step.substituted:
                assert calculator(step.substituted) == pytest.approx(step.value, rel=1e-3)
        found.save(path := tmp_path / "report.txt")
        return found, path.read_text(encoding="utf-8")

    return check


@pytest.mark.parametrize(
    ("basis", "lines"),
    [
        ("allowable", ["Omega = 1.670", "Omega = 1.800", "= Mnd / Omega =", "= Ae * Fn / Omega ="]),
        ("lrfd", ["phi = 0.9000", "phi = 0.8500", "= phi * Mnd =", "= phi * Ae * Fn ="]),
    ],
)
def test_a_strength_names_its_factor(checked, basis, lines):
    _, text = checked(basis)
    assert [line for line in lines if line not in text] == []
    assert re.search(r"1.33 (/ Omega_H3 \* Omega_F2|\* phi/phi) =", text)
    assert not re.search("1/Omega|Cbend|Caxial", text)


@pytest.mark.slow
def test_a_member_past_the_table_names_the_factor_of_b4_2(checked):
    _, text = checked("allowable", Fy="90 ksi")
    assert "Omega_r = max(Omega, 2.00) = max(1.67, 2.00) = 2.000" in text
    assert "= Mnd / Omega_r =" in text


@pytest.mark.slow
@pytest.mark.parametrize("name", ["bending_factor", "basis_factor"])
def test_an_amended_factor_counts_and_is_shown(checked, write, name):
    mine = write(f"amends: [s100-16]\nprovisions: {{{name}: {{value: 0.9*base}}}}")
    found, text = checked("allowable", f"s100-16+{mine}")
    nominal = found.step("nominal_distortional_moment").value
    assert found["M_distortional"].value == pytest.approx(0.9 * nominal / 1.67)
    assert "= 0.9 / Omega = 0.9 / 1.67 = 0.5389" in text
