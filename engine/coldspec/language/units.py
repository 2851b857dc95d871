"""The units of this field. Inside the engine everything is in kip, inch, second and degree."""

import math
import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from coldspec.errors import ColdspecError, nearest, suggestion


class Dimension(NamedTuple):
    force: float = 0
    length: float = 0
    time: float = 0
    angle: float = 0

    def times(self, other: "Dimension", power: float = 1) -> "Dimension":
        return Dimension(*(a + power * b for a, b in zip(self, other, strict=True)))


NUMBER = Dimension()
LENGTH = Dimension(length=1)
FORCE = Dimension(force=1)
STRESS = Dimension(force=1, length=-2)
MOMENT = Dimension(force=1, length=1)
LINE_LOAD = Dimension(force=1, length=-1)
TIME = Dimension(time=1)
ANGLE = Dimension(angle=1)
MASS = Dimension(force=1, length=-1, time=2)
DENSITY = Dimension(force=1, length=-4, time=2)
ACCELERATION = Dimension(length=1, time=-2)

SYSTEMS = ("us", "si")


class Unit(NamedTuple):
    """`size` is the unit in the engine's own units."""

    text: str
    size: float
    dimension: Dimension
    system: str | None = None


PURE = Unit("", 1.0, NUMBER)

_MILLIMETRE = 1 / 25.4
_NEWTON = 1 / 4448.2216152605
_MEGAPASCAL = _NEWTON / _MILLIMETRE**2
_KILOGRAM = _NEWTON / (1000 * _MILLIMETRE)
GRAVITY = 9806.65 * _MILLIMETRE
_TABLE = (
    ('in inch inches "', 1.0, LENGTH, "us"),
    ("ft foot feet '", 12.0, LENGTH, "us"),
    ("mil mils thou", 0.001, LENGTH, "us"),
    ("mm millimetre millimetres millimeter millimeters", _MILLIMETRE, LENGTH, "si"),
    ("cm", 10 * _MILLIMETRE, LENGTH, "si"),
    ("m metre metres meter meters", 1000 * _MILLIMETRE, LENGTH, "si"),
    ("kip kips k", 1.0, FORCE, "us"),
    ("lbf lb lbs pound pounds", 0.001, FORCE, "us"),
    ("N", _NEWTON, FORCE, "si"),
    ("kN", 1000 * _NEWTON, FORCE, "si"),
    ("ksi", 1.0, STRESS, "us"),
    ("psi", 0.001, STRESS, "us"),
    ("Pa", _MEGAPASCAL / 1e6, STRESS, "si"),
    ("kPa", _MEGAPASCAL / 1000, STRESS, "si"),
    ("MPa", _MEGAPASCAL, STRESS, "si"),
    ("GPa", 1000 * _MEGAPASCAL, STRESS, "si"),
    ("Nm", 1000 * _NEWTON * _MILLIMETRE, MOMENT, "si"),
    ("Nmm", _NEWTON * _MILLIMETRE, MOMENT, "si"),
    ("kNmm", 1000 * _NEWTON * _MILLIMETRE, MOMENT, "si"),
    ("kNm", 1e6 * _NEWTON * _MILLIMETRE, MOMENT, "si"),
    ("kg", _KILOGRAM, MASS, "si"),
    ("g", _KILOGRAM / 1000, MASS, "si"),
    ("tonne", 1000 * _KILOGRAM, MASS, "si"),
    ("lbm", 0.001 / GRAVITY, MASS, "us"),
    ("slug", 0.001 / 12, MASS, "us"),
    ("pcf", 0.001 / GRAVITY / 12**3, DENSITY, "us"),
    ("s sec", 1.0, TIME, None),
    ("ms", 0.001, TIME, None),
    ("deg degree degrees °", 1.0, ANGLE, None),
    ("rad", 180 / math.pi, ANGLE, None),
    ("%", 0.01, NUMBER, None),
    ("1", 1.0, NUMBER, None),
)
_KILOGRAM_FORCE = _KILOGRAM * GRAVITY
# These are read, but never offered as what a doubtful number might be in.
_OTHERS = (
    ("kgf", _KILOGRAM_FORCE, FORCE, "si"),
    ("daN", 10 * _NEWTON, FORCE, "si"),
    ("MN", 1e6 * _NEWTON, FORCE, "si"),
    ("psf", 0.001 / 12**2, STRESS, "us"),
    ("ksf", 1 / 12**2, STRESS, "us"),
    ("ksc", _KILOGRAM_FORCE / (10 * _MILLIMETRE) ** 2, STRESS, "si"),
    ("plf", 0.001 / 12, LINE_LOAD, "us"),
    ("klf", 1 / 12, LINE_LOAD, "us"),
    ("kipft kft ftk ftkip ftkips", 12.0, MOMENT, "us"),
    ("kipin kin inkip inkips", 1.0, MOMENT, "us"),
    ("lbft ftlb ftlbs ftlbf", 0.012, MOMENT, "us"),
    ("lbin inlb inlbs inlbf", 0.001, MOMENT, "us"),
    ("kNcm", 1e4 * _NEWTON * _MILLIMETRE, MOMENT, "si"),
    ("daNm", 1e4 * _NEWTON * _MILLIMETRE, MOMENT, "si"),
    ("kgfm", 1000 * _KILOGRAM_FORCE * _MILLIMETRE, MOMENT, "si"),
    ("kgfcm", 10 * _KILOGRAM_FORCE * _MILLIMETRE, MOMENT, "si"),
)
_UNCERTAIN = {
    "ga gauge gage": "A gauge's thickness differs from maker to maker; give it in in, mil or mm.",
    "t tf ton tons": "A ton differs from country to country; use kip, kN or kgf.",
}
_UNITS = {
    name.lower(): Unit(name, size, dimension, system)
    for names, size, dimension, system in (*_TABLE, *_OTHERS)
    for name in names.split()
}
_PLAIN = str.maketrans(
    {"·": "*", "⋅": "*", "\N{MULTIPLICATION SIGN}": "*", "º": "°", "⁻": "^-"}
    | dict.fromkeys("\N{PRIME}\N{RIGHT SINGLE QUOTATION MARK}", "'")
    | dict.fromkeys("\N{DOUBLE PRIME}\N{RIGHT DOUBLE QUOTATION MARK}", '"')
)
# A 1 or a % can only come first: the last figure of 3'-1 is no factor of its unit.
_FACTOR = re.compile(
    r"""\s*([*/-]?)\s*([a-z]+|["'°]|^[%1])\.?"""
    r"(?:(?:\^|\*\*)(?P<raised>-?[1-9])|(?<=[a-z.])(?P<joined>[2-9]))?"
)

_KINDS = {
    NUMBER: "a pure number",
    LENGTH: "a length",
    FORCE: "a force",
    STRESS: "a stress",
    MOMENT: "a moment",
    LINE_LOAD: "a force per length",
    TIME: "a time",
    ANGLE: "an angle",
    MASS: "a mass",
    DENSITY: "a density",
}
_USUAL = {
    "us": {STRESS: "ksi", MASS: "lbm", DENSITY: "lbm/ft^3"},
    "si": {STRESS: "MPa", MOMENT: "kN*m", MASS: "kg", DENSITY: "kg/m^3"},
}
_BASES = {"us": ("kip", "in", "s", "deg"), "si": ("kN", "mm", "s", "deg")}


@lru_cache(maxsize=1024)
def parse_unit(text: str, wanted: Dimension | None = None) -> Unit:
    """A unit such as `in^4`, `kip-ft` or `N/mm²`, in any letter case.

    For one that is unknown, only a unit of the `wanted` kind is suggested.

    >>> parse_unit("kip-ft").size
    12.0
    """
    text = text.strip()
    spelling = unicodedata.normalize("NFKC", text.translate(_PLAIN)).lower()
    size, dimension, system, position = 1.0, NUMBER, None, 0
    while position < len(spelling):
        factor = _FACTOR.match(spelling, position)
        if not factor or factor[2] not in _UNITS or len(spelling) > 40:
            cure = _cure(factor[2] if factor else "", text, wanted)
            raise ColdspecError(f"'{text[:40]}' is not a unit that coldspec knows. {cure}")
        unit = _UNITS[factor[2]]
        power = int(factor["raised"] or factor["joined"] or 1) * (-1 if factor[1] == "/" else 1)
        size *= unit.size**power
        dimension = dimension.times(unit.dimension, power)
        system = system or unit.system
        position = factor.end()
    return Unit(text, size, dimension, system)


def _cure(factor: str, text: str, wanted: Dimension | None) -> str:
    for names, reason in _UNCERTAIN.items():
        if factor in names.split():
            return reason
    if wanted is None:
        return suggestion(text, (u.text for u in _UNITS.values()), "Try in, mm, ksi or MPa.")
    alike = [usual_unit(wanted, system).text for system in SYSTEMS]
    alike += [name for row in _TABLE if row[2] == wanted for name in row[0].split()]
    match = nearest(text, alike, 0.75)
    return f"Did you mean '{match}'?" if match else fitting_units(wanted)


def examples_of(dimension: Dimension) -> str:
    """Each system's unit for this kind of quantity, for messages."""
    return " or ".join(dict.fromkeys(usual_unit(dimension, system).text for system in SYSTEMS))


def fitting_units(wanted: Dimension) -> str:
    """The cure for a unit that does not fit."""
    examples = examples_of(wanted)
    return f"Use a unit such as {examples}." if examples else "Remove the unit."


def usual_unit(dimension: Dimension, system: str) -> Unit:
    """The unit in which a system reports this kind of quantity."""
    if dimension in _USUAL[system]:
        return parse_unit(_USUAL[system][dimension])
    powers = list(zip(_BASES[system], dimension, strict=True))
    above = [name if p == 1 else f"{name}^{p:g}" for name, p in powers if p > 0]
    below = [name if p == -1 else f"{name}^{-p:g}" for name, p in powers if p < 0]
    text = "/".join(["*".join(above) or "1", *below]) if above or below else ""
    size = math.prod(parse_unit(name).size ** power for name, power in powers)
    return Unit(text, size, dimension, system)


def units_of(dimension: Dimension) -> list[Unit]:
    """The named units of a dimension, each under its first name."""
    return [_UNITS[row[0].split()[0].lower()] for row in _TABLE if row[2] == dimension]


def kind_of(dimension: Dimension) -> str:
    """A dimension in words, for messages."""
    return _KINDS.get(dimension) or f"a quantity in {usual_unit(dimension, 'us').text}"
