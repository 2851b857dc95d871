"""Eqs 45, 47 and 48 of Santaputra and Yu (1983)."""

from branches import calc

ALL = "aisi-1980+santaputra-1983"

WORKED = [
    calc(ALL, "crippling_radius_factor", 1.06 - 0.06 * 5, R=0.25, t=0.05),
    calc(ALL, "crippling_radius_factor", 0.7, R=0.45, t=0.05),
    calc(ALL, "crippling_radius_factor", "outside", R=0.51, t=0.05),
    calc(ALL, "crippling_yield_factor", (1.22 - 0.22 * 2) * 2, Fy=66),
    calc(ALL, "crippling_yield_factor", 1.69, Fy=120),
    calc(ALL, "crippling_yield_factor", "outside", Fy=191),
    calc(ALL, "crippling_depth_factor", 291 - 0.40 * 100, h=5, t=0.05, Fy=168),
    calc(ALL, "crippling_depth_factor", 291, h=5, t=0.05, Fy=169),
]
