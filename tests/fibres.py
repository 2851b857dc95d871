"""A section as small pieces of solid steel, and the bounds that no strength can pass."""

import numpy as np
from reference.members import Member


def solid_fibres(parts, layers=10):
    """Depths and areas of small pieces, along the sheet and through its thickness."""
    depths, areas = [], []
    for part in parts:
        points = np.array(part.points)
        if part.kind == "bend":
            chords = np.diff(points)
            normals = 1j * np.concatenate([chords[:1], chords[1:] + chords[:-1], chords[-1:]])
        else:
            normals, points = 1j * (points[1] - points[0]), np.linspace(*points, 500)
        for offset in ((np.arange(layers) + 0.5) / layers - 0.5) * part.t:
            layer = points + offset * normals / abs(normals)
            depths.append((layer[1:] + layer[:-1]).imag / 2)
            areas.append(abs(np.diff(layer)) * part.t / layers)
    return np.concatenate(depths), np.concatenate(areas)


def _yielded(case):
    """Depths, and the force of each piece at the yield strength of its own steel."""
    member, depths, forces = Member(**case), [], []
    for part in member.bent:
        y, area = solid_fibres([part])
        depths.append(y)
        forces.append(area * (member.plate_Fy if part.in_plate and member.plate_Fy else member.Fy))
    return np.concatenate(depths), np.concatenate(forces)


def squash_load(case):
    return _yielded(case)[1].sum()


def plastic_moment(case):
    y, forces = _yielded(case)
    order = np.argsort(y)
    axis = y[order][np.searchsorted(forces[order].cumsum(), forces.sum() / 2)]
    return forces @ abs(y - axis)
