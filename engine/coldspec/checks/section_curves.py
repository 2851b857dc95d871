"""What the rules say of a section at every moment, in both senses, as curves to read from."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from coldspec.checks.impact_names import FaceValues
from coldspec.evaluation.plans import Plans, columns_of, settings_of
from coldspec.mechanics.lumped_beam import Array, Stiffness

FACES = ("top", "bottom")

# Multiples of the moment that is expected, each 0.5% above the last.
_MULTIPLES = np.geomspace(1e-3, 1e2, 2400)


class FaceCurve:
    """Under moments that compress one face. A value is NaN where the rules give none."""

    def __init__(self, plans: Plans, values: Mapping[str, Any], face: str, expected: float) -> None:
        self.moments = expected * _MULTIPLES
        case = {**values, "compression": face, "moment": expected}
        plan = plans.plan(settings_of(case), FaceValues._fields)
        run = plan.run(columns_of(case) | {"moment": self.moments})

        def column(name: str) -> Array:
            return np.broadcast_to(run.extrapolated(plan.results[name]), _MULTIPLES.shape)

        found = FaceValues(**{name: column(name) for name in FaceValues._fields})
        self.inertias = found.impact_inertia
        self.compressions, self.tensions = found.flange_compression, found.flange_tension
        # Where the edition cannot check some mode, the section's own strength still stands.
        self.strength = float(np.fmin(found.impact_strength[0], found.M_braced[0]))

    def reached(self, peak: float) -> float:
        """`peak`, or the first moment on the way to it for which the rules give no inertia."""
        return float(self.moments[np.isnan(self.inertias)].min(initial=peak))


class SectionCurves:
    """A positive moment is one that compresses the face that the load does."""

    def __init__(self, plans: Plans, values: Mapping[str, Any], expected: float) -> None:
        self.faces = {face: FaceCurve(plans, values, face, expected) for face in FACES}
        loaded = values.get("compression", FACES[0])
        self.signs = {face: 1.0 if face == loaded else -1.0 for face in FACES}
        moments = np.concatenate([self.faces[face].moments * self.signs[face] for face in FACES])
        self._order = np.argsort(moments)
        self.moments = moments[self._order]

    def _joined(self, top: Array, bottom: Array) -> Array:
        return np.append(top, bottom)[self._order]

    def stiffness(self, modulus: float, full: float) -> Stiffness:
        """A gap in the curve is bridged with `full`; `reached` tells whether a run met one."""
        inertias = self._joined(*(self.faces[face].inertias for face in FACES))
        stiffnesses = np.nan_to_num(modulus * inertias, nan=full)
        return lambda moments: np.interp(moments, self.moments, stiffnesses)

    def stresses(self, face: str, moments: Array) -> Array:
        """At the mid-plane of a face's flange. Tension is positive."""
        parts = (-c.compressions if f == face else c.tensions for f, c in self.faces.items())
        per_moment = self._joined(*parts) / self.moments
        known = np.isfinite(per_moment)
        return moments * np.interp(moments, self.moments[known], per_moment[known])
