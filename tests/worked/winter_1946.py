"""Eqs 2.16 and 2.19 of Kassar and Yu (1990). At 29.5 ksi, sqrt(E/f) is sqrt(1000)."""

from math import pi, sqrt

from branches import calc, member

WINTER = "aisi-1986+winter-1946"
X = sqrt(1000)


def width(kind, expected, w, **more):
    return calc(WINTER, f"{kind}_effective_width", expected, w=w, t=0.05, f=29.5, **more)


def stiffened(w):
    return 0.095 * X - 0.9025 * 0.05**2 * 1000 / w


def unstiffened(w):
    return 0.04 * X - 0.1616 * 0.05**2 * 1000 / w


Z = sqrt(4 * pi**2 * 29500 / (12 * 0.91 * 100**2) / 29.5)
HAT = {"shape": "hat", "depth": 1.7, "width": 5.2, "flange": 1.1, "thickness": 0.05, "radius": 0.05}
# The brim is an ample lip of the side, with D/w = 1.1/1.5. The amendment leaves such a flat alone.
SIDE = 1.052 / sqrt(5.25 - 5 * 1.1 / 1.5) * 30 / X

WORKED = [
    width("stiffened", 1.5, 1.5),
    width("stiffened", 1.5021, 1.5021),  # just past the limit, where the curve touches b = w
    width("stiffened", stiffened(5), 5),
    width("stiffened", 5 * Z * (1 - 0.25 * Z), 5, rel=1e-3),  # Eq. 2.17, the same in other terms
    width("stiffened", "outside", 26),
    width("unstiffened", 0.63, 0.63),
    width("unstiffened", 0.64 * 0.8 / (4 * 0.202), 0.64, rel=1e-5),  # the peak of b/w
    width("unstiffened", unstiffened(2), 2),
    member(
        "automotive-manual+winter-1946",
        HAT | {"member": "column", "length": 0, "Fy": 29.5},
        Ae=0.05
        * (stiffened(5) + 3 * (1 - 0.22 / SIDE) / SIDE + 2 * unstiffened(1) + 2 * pi * 0.075),
    ),
]
