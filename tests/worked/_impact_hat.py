"""The hats of Zanoni and Culver (1971) by the linear method, with no help from the engine."""

from math import pi, sqrt
from typing import NamedTuple

import numpy as np
from scipy.optimize import brentq

D, F, LIP, R, T = 4, 1.5, 0.5, 3 / 32, 0.06


class Hat(NamedTuple):
    width: float
    E: float
    Fy: float

    @property
    def case(self):
        sizes = {"depth": D, "flange": F, "lip": LIP, "radius": R, "thickness": T}
        return {"units": "us", "shape": "hat"} | sizes | self._asdict()

    def effective_width(self, stress):
        w = self.width - 2 * (R + T)
        if stress <= 1.6556 * self.E * (T / w) ** 2:
            return w
        root = sqrt(self.E / stress)
        return min(w, 1.9 * T * root * (1 - 0.415 * T / w * root))

    def section(self, stress=0):
        """Area, depth of the centroid and inertia, with this stress in the top flange."""
        a, r = R + T, R + T / 2
        lengths, depths = np.array(
            [
                (self.effective_width(stress), T / 2),
                (pi * r, a - 2 * r / pi),
                (2 * (D - 2 * a), D / 2),
                (2 * pi * r, D - a + 2 * r / pi),
                (2 * (F - 2 * a), D - T / 2),
                (2 * (LIP - a), D - (LIP + a) / 2),
            ]
        ).T
        y = lengths @ depths / lengths.sum()
        own = ((D - 2 * a) ** 3 + (LIP - a) ** 3) / 6 + 6 * (pi / 4 - 2 / pi) * r**3
        return T * lengths.sum(), y, T * (lengths @ (depths - y) ** 2 + own)

    def moment(self, stress):
        _, y, inertia = self.section(stress)
        return stress * inertia / (y - T / 2)

    def top_stress(self, moment):
        return brentq(lambda stress: self.moment(stress) - moment, 0, 500, xtol=1e-12)


A3, B4 = Hat(8, 29500, 31.2), Hat(5.75, 27000, 28.7)
