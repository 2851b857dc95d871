"""Eqs 45, 47 and 48, and the reserve model, of Santaputra and Yu (1983)."""

from branches import calc, member
from worked._members import HAT, referred

ALL = "aisi-1980+santaputra-1983"
STOCKY = HAT | {"thickness": 0.1, "width": 3.2, "Fy": 40}


def reserve(lip):
    """For STOCKY, whose top flange is fully effective, with w/t = 31."""
    d, bc, bt, dt = 2.9, 3.1, 2.7, max(lip - 0.05, 0)
    yc = (bt - bc + 2 * d + 2 * dt) / 4
    yt, yp = d - yc, yc / (3 - (31 * 40**0.5 - 190) / 15.5)
    return 40 * 0.1 * (bc * yc + yc**2 + yt**2 - 2 / 3 * yp**2 + bt * yt + dt * (yt - dt / 2))


WORKED = [
    calc(ALL, "crippling_radius_factor", 1.06 - 0.06 * 5, R=0.25, t=0.05),
    calc(ALL, "crippling_radius_factor", 0.7, R=0.45, t=0.05),
    calc(ALL, "crippling_radius_factor", "outside", R=0.51, t=0.05),
    calc(ALL, "crippling_yield_factor", (1.22 - 0.22 * 2) * 2, Fy=66),
    calc(ALL, "crippling_yield_factor", 1.69, Fy=120),
    calc(ALL, "crippling_yield_factor", "outside", Fy=191),
    calc(ALL, "crippling_depth_factor", 291 - 0.40 * 100, h=5, t=0.05, Fy=168),
    calc(ALL, "crippling_depth_factor", 291, h=5, t=0.05, Fy=169),
    *(member(ALL, STOCKY | {"lip": lip}, M_bending=reserve(lip)) for lip in (0, 0.6)),
    referred("aisi-1980", STOCKY, depth=12)._replace(edition=ALL),
]
