"""The undamped motion of a lumped beam, by Newmark's method of linear acceleration."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np

from coldspec.mechanics.lumped_beam import Array, LumpedBeam, Stiffness

_AGREEMENT = 1e-6  # between the stiffness that a step assumed and that at the moments it found
_MOST_PASSES = 20  # at a jump in the stiffness, they may never agree
_STEPS_A_REPORT = 1000


class State(NamedTuple):
    """At the inner stations."""

    deflections: Array
    velocities: Array
    moments: Array


class Motion(NamedTuple):
    """At each instant: the deflection at midspan, and the moments from a support to midspan."""

    deflections: Array
    moments: Array


def states(beam: LumpedBeam, stiffness: Stiffness, times: Array, loads: Array) -> Iterator[State]:
    """The beam at each instant, from rest. Where the load jumps, a time is given twice."""
    statics, driven = beam.statics, beam.shares / beam.masses
    restoring = statics / beam.masses[:, None]
    inertia = statics @ restoring
    deflections = velocities = accelerations = moments = trend = np.zeros(beam.masses.size)
    trial = np.zeros(beam.stations.size)  # of the moments, with the supports' noughts
    assumed = stiffness(trial)
    flexibility = beam.flexibility(assumed)
    for step, load in zip(np.diff(times, prepend=times[0]).tolist(), loads.tolist(), strict=True):
        # Where the masses would get to if the beam did not resist at the end of the step.
        reach, forced = step * step / 6, load * driven
        unresisted = deflections + step * velocities + reach * (2 * accelerations + forced)
        kinks, held_back = statics @ unresisted, reach * inertia
        trial[1:-1] = moments + step * trend
        for passes in range(_MOST_PASSES):
            found = stiffness(trial)
            if abs(found / assumed - 1).max() > _AGREEMENT:
                assumed, flexibility = found, beam.flexibility(found)
            elif passes:
                break
            trial[1:-1] = np.linalg.solve(flexibility + held_back, kinks)
        if step:
            trend = (trial[1:-1] - moments) / step
        moments = trial[1:-1].copy()
        resisted = restoring @ moments
        velocities = velocities + step / 2 * (accelerations + forced - resisted)
        deflections, accelerations = unresisted - reach * resisted, forced - resisted
        yield State(deflections, velocities, moments)


def motion(
    beam: LumpedBeam,
    stiffness: Stiffness,
    times: Array,
    loads: Array,
    report: Callable[[float], None] = lambda done: None,
) -> Motion:
    """`report` is told now and then the part of the run that is done."""
    middle = beam.middle
    deflections, moments = np.empty(times.size), np.empty((times.size, middle + 1))
    for instant, state in enumerate(states(beam, stiffness, times, loads)):
        deflections[instant] = state.deflections[middle]
        moments[instant] = state.moments[: middle + 1]
        if instant % _STEPS_A_REPORT == 0:
            report(instant / times.size)
    report(1.0)
    return Motion(beam.midspan(deflections, moments[:, middle], stiffness), moments)
