"""Shear and web crippling by AISI S100-16."""

from math import pi, sqrt

from reference import members

CRIPPLING = ["end_one_flange", "interior_one_flange", "end_two_flange", "interior_two_flange"]
# C, CR, CN, Ch, Omega, phi and the greatest R/t, in the order of CRIPPLING.
_HAT = [(4, 0.25, 0.68, 0.04, 2, 0.75, 5), (17, 0.13, 0.13, 0.04, 1.8, 0.85, 10)]
_END_I, _INSIDE_I = (10, 0.14, 0.28, 0.001, 2, 0.75, 5), (20.5, 0.17, 0.11, 0.001, 1.75, 0.85)
_END, _INSIDE = (4, 0.14, 0.35, 0.02), (13, 0.23, 0.14, 0.01, 1.65, 0.9)
_LOOSE = [(13, 0.32, 0.05, 0.04, 1.65, 0.9, 3), (24, 0.52, 0.15, 0.001, 1.9, 0.8, 3)]
_PLAIN = [
    (4, 0.4, 0.6, 0.03, 1.8, 0.85, 2),
    (13, 0.32, 0.1, 0.01, 1.8, 0.85, 1),
    (2, 0.11, 0.37, 0.01, 2, 0.75, 1),
    (13, 0.47, 0.25, 0.04, 1.9, 0.8, 1),
]
TABLES = {
    ("hat", "unfastened"): _HAT,
    ("hat", "fastened"): [
        *_HAT,
        (9, 0.1, 0.07, 0.03, 1.75, 0.85, 10),
        (10, 0.14, 0.22, 0.02, 1.8, 0.85, 10),
    ],
    ("channel", "fastened"): [
        (*_END, 1.75, 0.85, 9),
        (*_INSIDE, 5),
        (7.5, 0.08, 0.12, 0.048, 1.75, 0.85, 12),
        (20, 0.1, 0.08, 0.031, 1.75, 0.85, 12),
    ],
    ("channel", "unfastened"): [(*_END, 1.85, 0.8, 5), (*_INSIDE, 5), *_LOOSE],
    ("zee", "fastened"): [
        (*_END, 1.75, 0.85, 9),
        (*_INSIDE, 5.5),
        (9, 0.05, 0.16, 0.052, 1.75, 0.85, 12),
        (24, 0.07, 0.07, 0.04, 1.85, 0.8, 12),
    ],
    ("zee", "unfastened"): [(5, 0.09, 0.02, 0.001, 1.8, 0.85, 5), (*_INSIDE, 5), *_LOOSE],
    ("i", "fastened"): [_END_I, (*_INSIDE_I, 5)],
    ("i", "unfastened"): [
        _END_I,
        (*_INSIDE_I, 3),
        (15.5, 0.09, 0.08, 0.04, 2, 0.75, 3),
        (36, 0.14, 0.08, 0.04, 2, 0.75, 3),
    ],
    ("plain channel", "unfastened"): _PLAIN,
    ("plain zee", "unfastened"): _PLAIN,
    ("plain i", "unfastened"): [_END_I, (*_INSIDE_I, 3)],
}


def shear(m):
    abreast = m.axis == "x" or m.shape in ("box", "channel") or m.brims_are_lips
    if not m.webs or not abreast:
        return None
    h, t = m.webs[0].w, m.thickness
    Vy = 0.6 * m.Fy * h * t
    Vcr = members.shear_coefficient(m, h) * pi**2 * m.E * t**3 / (12 * 0.91 * h)
    lam = sqrt(Vy / Vcr)
    Vn = Vy if lam <= 0.815 else 0.815 * sqrt(Vcr * Vy) if lam <= 1.227 else Vcr
    return len(m.webs) * m.factored(Vn, 1.6, 0.95)


def crippling_rows(m):
    shape = m.shape if m.lip or m.shape == "hat" else f"plain {m.shape}"
    rows = TABLES.get((shape, "fastened" if m.fastened else "unfastened"), [])
    return dict(zip(CRIPPLING, rows if m.axis == "x" else [], strict=False))


def crippling(m, case, N):
    """The nominal and the factored load on one web."""
    if case not in crippling_rows(m):
        return None, None
    C, CR, CN, Ch, Omega, phi, _ = crippling_rows(m)[case]
    t, h = m.thickness, m.webs[0].w
    Pn = C * t**2 * m.Fy * (1 - CR * sqrt(m.radius / t)) * (1 + CN * sqrt(N / t))
    Pn *= 1 - Ch * sqrt(h / t)
    return Pn, m.factored(Pn, Omega, phi)
