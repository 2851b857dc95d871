import pint
import pytest
from coldspec.language.units import parse_unit

PINT = pint.UnitRegistry()
IN_PINT = {
    "mil": "thou",
    "lb": "lbf",
    "kip-ft": "kip*ft",
    "kNm": "kN*m",
    "Nm": "N*m",
    "N/mm²": "N/mm**2",
    "in4": "in**4",
    "k": "kip",
    **dict.fromkeys(("k-ft", "ft-k", "K.FT", "kft", "ft-kips", "k'"), "kip*ft"),
    **dict.fromkeys(("in-k", "k-in", "in.-k", "kipin"), "kip*in"),
    **dict.fromkeys(("ft-lb", "ftlb"), "lbf*ft"),
    "inlb": "lbf*in",
    **dict.fromkeys(("kgf/cm2", "kgf/cm²", "ksc"), "kgf/cm**2"),
    "kgfm": "kgf*m",
    "kgfcm": "kgf*cm",
    "kNcm": "kN*cm",
    "daNm": "daN*m",
    "daN/mm2": "daN/mm**2",
    "MN/m2": "MN/m**2",
    "plf": "lbf/ft",
    "klf": "kip/ft",
    "psf": "lbf/ft**2",
    "ksf": "kip/ft**2",
}


@pytest.mark.parametrize(
    "text",
    [
        *IN_PINT,
        "in",
        "ft",
        "mm",
        "cm",
        "m",
        "kip",
        "N",
        "kN",
        "ksi",
        "psi",
        "Pa",
        "kPa",
        "MPa",
        "GPa",
        "ms",
        "rad",
        "mm^6",
        "1/s",
    ],
)
def test_unit_against_pint(text):
    unit = parse_unit(text)
    bases = zip((PINT.kip, PINT.inch, PINT.second, PINT.degree), unit.dimension, strict=True)
    own = PINT.dimensionless
    for base, power in bases:
        own *= base**power
    assert unit.size == pytest.approx(PINT.Quantity(1, IN_PINT.get(text, text)).to(own).magnitude)
