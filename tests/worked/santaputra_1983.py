"""Eqs 45, 47 and 48, and the reserve model, of Santaputra and Yu (1983)."""

from branches import calc, member
from fibres import plastic_moment
from reference import results
from worked._members import COLUMN, HAT, LIPPED, MARGIN, PLATE, POST, referred

ALL = "aisi-1980+santaputra-1983"
STOCKY = HAT | {"thickness": 0.1, "width": 3.2, "radius": 0.02, "Fy": 40}


def reserve(lip, top=1, brims=1):
    """For STOCKY, whose top flange is fully effective, with w/t = 31."""
    d, bc, bt, dt = 2.9, 3.1 * top, 2.7 * brims, max(lip - 0.05, 0)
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
    # The span is 18 times the top flange's projection, and 20.77 times the brims'.
    member(
        ALL,
        STOCKY | {"loading": "midspan", "span": 27},
        M_bending=reserve(0, 0.89, 0.91 + 0.01 * (27 / 1.3 - 20)),
    ),
    member(ALL, STOCKY | {"radius": 0.4}, M_bending="outside"),
    calc(ALL, "fully_plastic_moment", plastic_moment(STOCKY), rel=0.002, **STOCKY),
    member(ALL, HAT | {"radius": 0.54, "bearing": 2}, Pw_interior_two_flange="outside"),
    member(
        ALL,
        HAT | {"bearing": 2},
        Pw_interior_two_flange=results("aisi-1980", HAT | {"bearing": 2})["Pw_interior_two_flange"],
        rel=MARGIN,
    ),
    calc(ALL, "fully_plastic_moment", plastic_moment(HAT | PLATE), rel=0.002, **HAT | PLATE),
    calc(ALL, "loads_one_flange", True),
    # Past 80 ksi, what the report did not test.
    member(
        ALL,
        POST | LIPPED | {"Fy": 90, "bearing": 2, "unbraced_length": 40},
        M_bending="outside",
        V_shear="outside",
        Pw_end_one_flange="outside",
    ),
    member(ALL, HAT | COLUMN | {"Fy": 90, "length": 0}, P_axial="outside"),
    calc(ALL, "peak_yield_ratio", "outside", **HAT | {"Fy": 90}, top_moment=9, bottom_moment=0),
    calc(ALL, "bends_as_tested", True, **HAT),
    calc(ALL, "bends_as_tested", False, **HAT, compression="bottom"),
]
