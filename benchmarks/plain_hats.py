"""The capacity of lipped hat beams under third-point loads by AISI 1980, in plain NumPy.

This is the baseline of batch.py: what someone would write for that one job. It shares nothing
with the engine. It works each common term once, uses the hat's symmetry, and iterates only the
beams that need it. Units are kip and inch; a beam outside a limit gets NaN.
"""

import numpy as np

SPAN_RATIOS = [6, 8, 10, 12, 14, 16, 18, 20, 25, 30]
USABLE_SHARES = [0.55, 0.67, 0.73, 0.78, 0.82, 0.86, 0.89, 0.91, 0.96, 1]


def random_hats(count, seed=1980):
    """Columns in inches and ksi. The lips stay in tension, and a few beams break a limit."""
    uniform = np.random.default_rng(seed).uniform
    t, depth, width = uniform(0.03, 0.1, count), uniform(2, 6, count), uniform(1.5, 6, count)
    radius = np.minimum(t * uniform(0.8, 6.2, count), depth / 8)
    return {
        "depth": depth,
        "width": width,
        "overall_width": width + uniform(3, 5, count),
        "lip": radius + t + depth * uniform(0.02, 0.1, count),
        "radius": radius,
        "thickness": t,
        "Fy": uniform(33, 80, count),
        "span": uniform(30, 120, count),
        "bearing": uniform(1, 5, count),
    }


def capacity(depth, width, overall_width, lip, radius, thickness, Fy, span, bearing):
    t, outer = thickness, radius + thickness
    top, web, lip_flat = width - 2 * outer, depth - 2 * outer, lip - outer
    brim = (overall_width - width) / 2 + t - 2 * outer
    h, root_Fy = depth - 2 * t, np.sqrt(Fy)

    # The gross section by the linear method: length, and first and second moments about the top.
    half_t, half_depth = t / 2, depth / 2
    r = radius + half_t
    arc, drop = np.pi / 2 * r, 2 / np.pi * r
    y_top_bend, y_brim = outer - drop, depth - half_t
    y_low_bend, y_lip = depth - y_top_bend, depth - outer - lip_flat / 2
    top_moment, brim_moment = top * half_t, brim * y_brim
    length = top + 2 * (web + brim + lip_flat + 3 * arc)
    first = top_moment + 2 * (
        web * half_depth + brim_moment + lip_flat * y_lip + arc * (y_top_bend + 2 * y_low_bend)
    )
    second = top_moment * half_t + 2 * (
        web * (half_depth**2 + web**2 / 12)
        + brim_moment * y_brim
        + lip_flat * (y_lip**2 + lip_flat**2 / 12)
        + arc * (y_top_bend**2 + 2 * y_low_bend**2)
        + 3 * (np.pi / 4 - 2 / np.pi) * r * r * r
    )

    stress, lost, axis = effective_section(top, t, depth, Fy, length, first)
    inertia = t * (second - lost * half_t**2 - (length - lost) * axis**2)
    slenderness = h / t
    web_stress = (1.21 - 0.00034 * slenderness * root_Fy) * Fy
    web_modulus = inertia / (axis - t)
    moment = np.minimum(stress * inertia / axis, np.minimum(web_stress, Fy) * web_modulus)

    # Shear lag cuts both flanges.
    top_ratio, brim_ratio = 2 * span / (top + 2 * radius), span / (radius + brim + outer + lip)
    top_cut = top * (1 - np.interp(top_ratio, SPAN_RATIOS, USABLE_SHARES))
    brim_cut = 2 * brim * (1 - np.interp(brim_ratio, SPAN_RATIOS, USABLE_SHARES))
    lag_first = first - top_cut * half_t - brim_cut * y_brim
    lag_axis = lag_first / (length - top_cut - brim_cut)
    lag_inertia = t * (second - top_cut * half_t**2 - brim_cut * y_brim**2 - lag_first * lag_axis)
    lag_moment = Fy * lag_inertia / np.maximum(lag_axis, depth - lag_axis)
    least_ratio = np.minimum(top_ratio, brim_ratio)
    arm = span / 6
    bending = np.where(least_ratio < 30, np.minimum(moment, lag_moment), moment) / arm

    k, bend_ratio, bearing_ratio = Fy / 33, radius / t, bearing / t
    crippling = (
        (4 * 1.85 * t**2)
        * ((1.22 - 0.22 * k) * k)
        * np.minimum(1.06 - 0.06 * bend_ratio, 1)
        * (291 - 0.40 * slenderness)
        * np.where(bearing_ratio <= 60, 1 + 0.007 * bearing_ratio, 0.75 + 0.011 * bearing_ratio)
    )
    near = np.flatnonzero(2 * arm - bearing / 2 <= 1.5 * h)  # to a support: two-flange loading
    crippling[near] = (
        (4 * 1.85 * t[near] ** 2)
        * ((1.33 - 0.33 * k[near]) * k[near])
        * np.clip(1.15 - 0.15 * bend_ratio[near], 0.5, 1)
        * (132 - 0.31 * slenderness[near])
        * (1 + 0.01 * bearing_ratio[near])
    )
    shear_stress = np.where(
        slenderness * root_Fy <= 237 * 5.34**0.5,
        110 * 5.34**0.5 * root_Fy / slenderness,
        26660 * 5.34 / slenderness**2,
    )
    web_area = 4 * h * t  # two webs, and the load is twice the shear
    shear = np.minimum(shear_stress, 0.577 * Fy) * web_area
    with_crippling = 1.42 / (1.07 / crippling + 1 / bending)
    with_shear = 1 / np.sqrt(
        (arm / (web_stress * web_modulus)) ** 2 + 1 / (shear_stress * web_area) ** 2
    )
    least = np.minimum(np.minimum(bending, crippling), shear)
    least = np.minimum(least, np.minimum(with_crippling, with_shear))

    within = (
        (Fy <= 80)
        & (slenderness <= 200)
        & (top <= 500 * t)
        & (bend_ratio <= 6)
        & (bearing_ratio <= 210)
        & (bearing <= 3.5 * h)
        & (least_ratio >= 6)
        & (y_lip - lip_flat / 2 >= axis)  # a lip in compression would need clause 3.2
    )
    within[near] &= Fy[near] <= 66.5
    return np.where(within, least, np.nan)


def lost_width(w, t, stress):
    root = np.sqrt(stress)
    slenderness = w / t * root
    return np.where(slenderness <= 221, 0, w - 326 * t / root * (1 - 71.3 / slenderness))


def effective_section(w, t, depth, Fy, length, first):
    """The stress on the top flange, the width that it loses, and the neutral axis's depth."""
    stress = Fy.copy()
    lost = lost_width(w, t, stress)
    axis = (first - lost * t / 2) / (length - lost)
    # Where the brims yield first, the top's stress and the axis depend on one another.
    rows = np.flatnonzero(axis < depth / 2)
    w, t, depth, Fy, length, first = (x[rows] for x in (w, t, depth, Fy, length, first))
    trial = first / length
    while rows.size:
        f = Fy * trial / (depth - trial)
        gap = lost_width(w, t, f)
        better = (first - gap * t / 2) / (length - gap)
        stress[rows], lost[rows], axis[rows] = f, gap, better
        going = np.flatnonzero(np.abs(better - trial) > 1e-11 * depth)
        rows, trial = rows[going], better[going]
        w, t, depth, Fy, length, first = (x[going] for x in (w, t, depth, Fy, length, first))
    return stress, lost, axis
