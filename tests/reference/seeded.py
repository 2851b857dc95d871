"""Random members that lie within the limits of all five editions."""

from math import sqrt

import numpy as np

from reference.members import Member

SHAPES = ["hat", "channel", "zee", "i", "box"]


def section(rng, shape, lipped=True, stocky=False):
    """A lip may be anything from hardly more than its bend to a generous one."""
    t = rng.uniform(0.03, 0.12)
    R = t * rng.uniform(0.6, 3.9)
    corner = R + t
    outstand = 2 * corner + t * rng.uniform(10, 22 if stocky else 48)
    case = {
        "thickness": t,
        "radius": R,
        "Fy": rng.uniform(28, 45 if stocky else 66),
        "depth": t * rng.uniform(36, 60 if stocky else 148),
        "width": outstand,
    }
    if shape in ("hat", "box"):
        case["width"] = t * rng.uniform(24, 42 if stocky else 110)
    if shape == "hat":
        case["flange"] = outstand
    if lipped and shape != "box":
        case["lip"] = rng.uniform(1.1 * corner, min(0.8 * (outstand - 2 * corner), 15 * t))
    if lipped and shape == "zee":
        case["lip_angle"] = rng.uniform(42, 89)
    return case


def with_held_sides(rng, case):
    """A hat whose sides may be evenly compressed. Without lips, its brims are lips themselves."""
    t, corner = case["thickness"], case["radius"] + case["thickness"]
    if case.get("lip"):
        return case | {"flange": max(case["flange"], 2 * corner + 20 * t)}
    side = min(case["depth"] - 2 * corner, t * rng.uniform(26, 59))
    brim = min(case["flange"], rng.uniform(1.1 * corner, 0.7 * side))
    return case | {"depth": side + 2 * corner, "flange": brim}


def lengths(rng, shape, case):
    """Effective lengths for which KL/r is under 200 about every axis, with or without the lips."""
    g = Member(shape=shape, **case | {"lip": 0}).gross
    least = (g.Ix + g.Iy) / 2 - sqrt((g.Ix - g.Iy) ** 2 / 4 + g.Ixy**2)
    length_y = rng.uniform(10, 180) * sqrt((least if shape == "zee" else g.Iy) / g.A)
    length_x = rng.uniform(10, 180) * sqrt(g.Ix / g.A)
    drawn = {"length_x": length_x, "length_y": length_y, "length_t": length_y * rng.uniform(0.3, 2)}
    return {key: min(length, 600) for key, length in drawn.items()}


def batch(spec, fixed, rows, **options):
    """The engine's columns for these rows, by bare name."""
    columns = {key: np.array([row[key] for row in rows]) for key in rows[0]}
    found = spec.batch({"units": "us"} | fixed | columns, **options)
    return {name.split(" [")[0]: values for name, values in found.items()}
