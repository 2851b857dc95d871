"""Effective widths by Appendix 1 of AISI S100-16."""

from math import inf, pi, radians, sin, sqrt

from reference.members import flange_beside, top_of


def slenderness(m, flat, f, k):
    return sqrt(f * 12 * 0.91 * (flat.w / flat.t) ** 2 / (k * pi**2 * m.E))


def winter(lam):
    return 1 if lam <= 0.673 else min((1 - 0.22 / lam) / lam, 1)


def edge_stiffener(m, f):
    """The flange's k and the lip's RI; k is infinite where the flange needs no lip."""
    w, d = (next(p.w for p in m.parts if p.kind == kind) for kind in ("lipped", "lip"))
    x = w / m.thickness * sqrt(max(f, 0) / m.E) / 1.28
    if x <= 0.328:
        return inf, 1
    needed = m.thickness**4 * min(399 * (x - 0.328) ** 3, 115 * x + 5)
    RI = min(d**3 * m.thickness * sin(radians(m.lip_angle)) ** 2 / 12 / needed, 1)
    D = min(m.lip_depth / w, 0.8)  # a deeper lip is outside the clause
    g = 3.57 if D <= 0.25 else 4.82 - 5 * D
    return min(g * RI ** max(0.582 - x / 4, 1 / 3) + 0.43, 4), RI


def uniform_share(m, flat, f):
    if flat.kind == "lipped":
        return winter(slenderness(m, flat, f, edge_stiffener(m, f)[0]))
    return winter(slenderness(m, flat, f, 4 if flat.kind == "stiffened" else 0.43))


def outstand_share(m, flat, root, tip, f):
    """Of a flat with the stresses `root` and `tip` at its edges, and `f` on its effective part."""
    p = abs(min(root, tip) / max(root, tip))
    if min(root, tip) >= 0:
        k = 0.578 / (p + 0.34) if root > tip else 0.57 - 0.21 * p + 0.07 * p**2
        return winter(slenderness(m, flat, f, k))
    if tip > 0:
        return winter(slenderness(m, flat, f, 0.57 + 0.21 * p + 0.07 * p**2) / (1 + p))
    return min((1 - p) * winter(slenderness(m, flat, f, 1.7 + 5 * p + 17.1 * p**2)) + p, 1)


def web_pieces(m, flat, stress):
    web = flat if flat.ys[0] < flat.ys[1] else flat.reversed()
    f1, f2 = map(stress, web.ys)
    p = abs(f2 / f1)
    spread = 1 + p if f2 < 0 else 1 - p
    be = web.w * winter(slenderness(m, web, f1, 4 + 2 * spread**3 + 2 * spread))
    b1 = be / (2 + spread)
    if m.axis == "x":
        ho, bo = m.depth, m.flange if (m.shape, m.compression) == ("hat", "bottom") else m.width
    else:
        edged_by_lip = m.shape != "hat" and (m.shape, m.compression) != ("channel", "top")
        ho, bo = m.width, m.lip if m.lip and edged_by_lip else m.depth
    b2 = be - b1
    if f2 < 0:
        b2 = be / (1 + p) - b1 if ho / bo > 4 else be / 2 if p > 0.236 else b2
    compressed = web.w / max(spread, 1)
    if b1 + b2 >= compressed:
        return [web]
    return [web.between(0, b1), web.between(compressed - b2, web.w)]


def cutter(m, lost=None):
    """For `bending_at`. A free edge at the top takes its stress at the depth `lost`, if given."""

    def cut(flat, stress):
        f = stress(top_of(flat))
        if flat.level:
            return [flat.between(0, flat.w * uniform_share(m, flat, f))]
        if flat.kind in ("stiffened", "lipped"):
            return web_pieces(m, flat, stress)
        f = stress(lost) if lost is not None and top_of(flat) < flat.t else f
        share = outstand_share(m, flat, *map(stress, flat.ys), f)
        if flat.kind == "lip" and m.has_lipped_flanges:
            share *= edge_stiffener(m, stress(flange_beside(m, flat)))[1]
        return [flat.between(0, flat.w * share)]

    return cut


def effective_area(m, f):
    def share(part):
        if part.kind == "bend":
            return 1
        return uniform_share(m, part, f) * (edge_stiffener(m, f)[1] if part.kind == "lip" else 1)

    return sum(part.w * part.t * share(part) for part in m.parts)
