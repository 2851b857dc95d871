"""A simply supported beam whose mass is lumped at stations along it.

Its flexibility is written in the moments at the inner stations. They are statically equivalent to
the forces there, and it is on them that the stiffness depends.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Self

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]

# The bending stiffness EI under each of some moments, which are positive in the sense of the load.
Stiffness = Callable[[Array], Array]

# Quadrature needs no special case where a segment is nearly uniform, as the closed forms do.
_POINTS, _WEIGHTS = np.polynomial.legendre.leggauss(8)


@dataclass(frozen=True, eq=False)
class LumpedBeam:
    """A beam that is symmetric about midspan, and loaded so.

    `stations` run from one support to the other. `masses`, and `shares` of the total load, are at
    the inner ones.
    """

    stations: Array
    masses: Array
    shares: Array

    @classmethod
    def of(
        cls, span: float, segments: int, load_position: float | None, mass: float, added: float
    ) -> Self:
        """With a station under each load, `load_position` from a support; None is a uniform load.

        The segments are as nearly equal as that allows, and the `added` mass goes with the load.
        """
        stations: Array = np.linspace(0, span, segments + 1)
        loaded = segments // 2
        if load_position is not None and 2 * load_position < span:
            loaded = min(max(round(segments * load_position / span), 1), (segments - 1) // 2)
            stations = np.interp(
                np.arange(segments + 1),
                [0, loaded, segments - loaded, segments],
                [0, load_position, span - load_position, span],
            )
        shares = tributary = (stations[2:] - stations[:-2]) / (2 * span)
        if load_position is not None:
            shares = np.bincount([loaded - 1, segments - loaded - 1], minlength=segments - 1) / 2
        return cls(stations, mass * tributary + added * shares, shares)

    @cached_property
    def statics(self) -> Array:
        """Turns moments into the forces that cause them, and deflections into their kinks."""
        rises = np.diff(np.eye(self.stations.size)[:, 1:-1], axis=0)
        return np.asarray(rises.T @ (rises / np.diff(self.stations)[:, None]))

    @cached_property
    def _quadrature(self) -> tuple[Array, Array]:
        """Each station's part in a value interpolated at each point, and the points' lengths."""
        lengths = np.diff(self.stations)
        points = (self.stations[:-1, None] + np.outer(lengths, (1 + _POINTS) / 2)).ravel()
        parts = [np.interp(points, self.stations, unit) for unit in np.eye(self.stations.size)]
        return np.array(parts), np.outer(lengths, _WEIGHTS / 2).ravel()

    def flexibility(self, stiffnesses: Array) -> Array:
        """Turns moments into kinks, with the stiffness linear between those at all the stations."""
        parts, lengths = self._quadrature
        inner = parts[1:-1]
        return (inner * (lengths / (stiffnesses @ parts))) @ inner.T

    def periods(self, stiffness: float) -> Array:
        """The natural periods of a uniform beam, shortest first."""
        flexibility = self.flexibility(np.full(self.stations.size, stiffness))
        moments = np.linalg.solve(self.statics, np.diag(np.sqrt(self.masses)))
        return np.asarray(2 * np.pi * np.linalg.eigvalsh(moments.T @ flexibility @ moments) ** 0.5)

    def static_moments(self, load: float) -> Array:
        return np.asarray(np.linalg.solve(self.statics, load * self.shares))

    def static_deflection(self, load: float, stiffness: Stiffness) -> float:
        """At midspan."""
        moments = self.static_moments(load)
        kinks = self.flexibility(stiffness(np.pad(moments, 1))) @ moments
        deflections = np.asarray(np.linalg.solve(self.statics, kinks), dtype=float)
        return float(self.midspan(deflections[[self.middle]], moments[[self.middle]], stiffness)[0])

    @property
    def middle(self) -> int:
        """Which inner station is at midspan, or else the last before it."""
        return (self.masses.size - 1) // 2

    def midspan(self, deflections: Array, moments: Array, stiffness: Stiffness) -> Array:
        """Deflections at midspan, from those at the `middle` station and the moments there."""
        gap = self.stations[-1] / 2 - self.stations[self.middle + 1]
        return np.asarray(deflections + moments / stiffness(moments) * gap**2 / 2)
