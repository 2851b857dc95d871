"""The lumped beam against closed forms, and against the paper's own equations run by SciPy."""

from functools import partial
from itertools import pairwise
from math import log, pi, sqrt

import numpy as np
import pytest
from branches import plans_of
from coldspec.checks.impact import impact
from coldspec.checks.pulses import shaped_pulse
from coldspec.mechanics.dynamics import motion, states
from coldspec.mechanics.lumped_beam import LumpedBeam
from scipy.integrate import solve_ivp
from worked._impact_hat import A3, D, T

SPAN, LOAD, GRAVITY = 72, 0.9, 386.08858
AREA, CENTROID, INERTIA = A3.section()
MASS = AREA * SPAN * 0.490 / 1728 / GRAVITY
PERIOD = 2 / pi * sqrt(MASS * SPAN**3 / (A3.E * INERTIA))  # Eq. 14
BEAM = A3.case | {"loading": "midspan", "span": SPAN, "load": LOAD, "pulse": "half_sine"}
BEAM |= {"duration": PERIOD}

unit = np.ones_like  # the stiffness of a beam whose span and mass are 1 too


def analysed(name="aisi-1968+zanoni-1971", **changes):
    return impact(plans_of(name), BEAM | changes, {}, extrapolate=False, units=None)


def values(**changes):
    return {name: found.value for name, found in analysed(**changes).calculation.results.items()}


def amplification(beam, shape, beta, ratio=0.1, periods=1):
    shortest, *_, period = beam.periods(1)
    step, duration = ratio * shortest, beta * period
    pulse = shaped_pulse(shape, 1, duration, 0).sampled(step, duration + periods * period)
    return abs(motion(beam, unit, *pulse).deflections).max() / beam.static_deflection(1, unit)


@pytest.mark.parametrize("count", [3, 8, 21])
def test_frequencies(count):
    cosines = np.cos(np.arange(count - 1, 0, -1) * pi / count)
    exact = np.sqrt(12 * count**4 * (1 - cosines) ** 2 / (2 + cosines))
    assert 2 * pi / LumpedBeam.of(1, count, None, 1, 0).periods(1) == pytest.approx(exact)


def test_the_papers_model_has_its_period_and_its_range():
    shortest, *_, period = LumpedBeam.of(1, 8, 0.5, 1, 0).periods(1)
    assert 2 * pi / period == pytest.approx(9.86944, rel=1e-6)
    assert period / shortest == pytest.approx(41.7, abs=0.05)


def test_a_heavy_added_mass_rides_on_a_spring():
    # Rayleigh's quotient, with 17/35 of the beam's own mass.
    exact = 2 * pi * sqrt((20 + 17 / 35) / 48)
    assert LumpedBeam.of(1, 8, 0.5, 1, 20).periods(1)[-1] == pytest.approx(exact, rel=1e-5)


@pytest.mark.parametrize("count", [3, 7, 8, 12])
@pytest.mark.parametrize("a", [0.02, 1 / 4, 1 / 3, 0.47])
def test_static_deflection_under_two_loads(count, a):
    found = LumpedBeam.of(1, count, a, 1, 0).static_deflection(1, unit)
    assert found == pytest.approx(a * (3 - 4 * a**2) / 48)


@pytest.mark.parametrize(
    ("loading", "factor", "tolerance"),
    [("midspan", 1 / 48, 1e-6), ("quarter_points", 11 / 768, 1e-6), ("uniform", 5 / 384, 0.013)],
)
def test_a_case_gives_the_closed_forms(loading, factor, tolerance):
    found = values(loading=loading, time_step_ratio=0.4)
    exact = factor * LOAD * SPAN**3 / (A3.E * INERTIA)
    assert found["static_deflection_linear"] == pytest.approx(exact, rel=tolerance)
    assert found["period"] == pytest.approx(PERIOD, rel=2e-5)


def test_a_step_doubles_the_deflection():
    assert amplification(LumpedBeam.of(1, 8, 0.5, 1, 0), "step", 0) == pytest.approx(
        1.998, abs=1e-3
    )


@pytest.mark.parametrize(
    ("shape", "beta", "exact"),
    [
        ("half_sine", 0.25, 2 * sqrt(2) / 3),
        ("half_sine", 0.5, pi / 2),
        ("half_sine", 1, sqrt(3)),
        ("step", 0.25, sqrt(2)),
        ("triangle", 0.5, 4 / pi),
    ],
)
def test_one_mode_follows_the_shock_spectrum(shape, beta, exact):
    even = LumpedBeam.of(1, 8, None, 1, 0)
    beam = LumpedBeam(even.stations, even.masses, np.sin(pi * even.stations[1:-1]))
    assert amplification(beam, shape, beta) == pytest.approx(exact, rel=0.001)


@pytest.mark.parametrize(("beta", "exact"), [(0.25, 0.925), (0.5, 1.548), (1, 1.720)])
def test_a_half_sine_at_midspan(beta, exact):
    found = values(duration=beta * PERIOD, load=0.1)
    assert found["amplification_linear"] == pytest.approx(exact, abs=0.001)
    # So light a load buckles nothing.
    for name in ("amplification", "peak_top_stress", "peak_bottom_stress"):
        assert found[name] == pytest.approx(found[f"{name}_linear"])


def test_free_vibration_keeps_its_energy():
    beam = LumpedBeam.of(1, 8, 0.5, 1, 0)
    shortest, *_, period = beam.periods(1)
    # So short a pulse stirs every mode that it can.
    pulse = shaped_pulse("triangle", 1, shortest, 0).sampled(0.1 * shortest, 30 * period)
    flexibility = beam.flexibility(np.ones(9))
    energies = [
        beam.masses @ state.velocities**2 + state.moments @ flexibility @ state.moments
        for time, state in zip(pulse.times, states(beam, unit, *pulse), strict=True)
        if time > shortest
    ]
    assert energies == pytest.approx([energies[0]] * len(energies), rel=0.01)


def test_convergence_with_the_segments():
    # The example's beam, with long steps to keep the finest run short.
    common = {"load": 1, "duration": 0.025, "added_mass": "10 lb", "time_step_ratio": 0.4}
    runs = [values(segments=count, **common) for count in (8, 16, 32)]
    for name in ("peak_deflection", "peak_top_stress"):
        first, second = (abs(b[name] / a[name] - 1) for a, b in pairwise(runs))
        assert 3 * second < first < 0.002, name


def test_convergence_with_the_step_is_of_the_second_order():
    beam = LumpedBeam.of(1, 4, 0.5, 1, 0)
    shortest, *_, period = beam.periods(1)
    softening = partial(np.interp, xp=[0, 1], fp=[1, 0.5])
    ends = []
    for steps in (200, 400, 800):
        times = np.linspace(0, period, steps + 1)
        loads = np.sin(pi * times / period) ** 2
        ends.append(motion(beam, softening, times, loads).deflections[steps * 3 // 4])
    assert period / 200 < 0.1 * shortest
    assert (ends[1] - ends[0]) / (ends[2] - ends[1]) == pytest.approx(4, abs=0.5)


def element(start, end, length):
    """Eqs 4 and 5, times E."""
    if abs(end / start - 1) < 1e-3:
        return (
            np.array([[length**3 / 3, length**2 / 2], [length**2 / 2, length]]) * 2 / (start + end)
        )
    slope = (start - end) / length
    a22 = log(start / end) / slope
    a12 = (start * a22 - length) / slope
    return np.array([[(start * a12 - length**2 / 2) / slope, a12], [a12, a22]])


def papers_equations(shares, added, load, duration, times):
    """Eqs 3 to 9 and 18, in the forces at seven masses. Gives midspan deflections, and moments."""
    x = np.linspace(0, SPAN, 9)
    arms = np.minimum.outer(x, x[1:-1]) * (SPAN - np.maximum.outer(x, x[1:-1])) / SPAN
    statics = [np.array([(arms[i + 1] - arms[i]) / x[1], arms[i]]) for i in range(8)]
    stresses = np.linspace(0, 40, 800)
    curve = [A3.moment(s) for s in stresses], [A3.section(s)[2] for s in stresses]
    masses, last = MASS / 8 + added * shares, [np.zeros(7)]

    def forces(deflections):
        for _ in range(50):
            inertias = np.interp(arms @ last[0], *curve)
            parts = (c.T @ element(*inertias[i : i + 2], x[1]) @ c for i, c in enumerate(statics))
            before, last[0] = last[0], np.linalg.solve(sum(parts) / A3.E, deflections)
            if abs(last[0] - before).max() < 1e-4:
                break
        return last[0]

    def rates(time, state):
        applied = load * np.sin(pi * min(time / duration, 1)) * shares
        return np.append(state[7:], (applied - forces(state[:7])) / masses)

    tolerances = np.repeat([1e-8, 1e-4], 7)
    run = solve_ivp(rates, times[[0, -1]], np.zeros(14), t_eval=times, rtol=1e-7, atol=tolerances)
    return run.y[3], np.array([arms @ forces(y) for y in run.y[:7].T])


def test_the_nonlinear_response_against_scipy():
    load, duration = 2, 0.6 * PERIOD
    found = analysed(loading="quarter_points", load=load, duration=duration, added_mass="8 lb")
    history = {name: values for name, (values, _) in found.history.items()}
    kept = slice(0, np.searchsorted(history["time"], 1.3 * PERIOD), 3)
    shares = np.array([0, 0.5, 0, 0, 0, 0.5, 0])
    deflections, moments = papers_equations(
        shares, 0.008 / GRAVITY, load, duration, history["time"][kept]
    )
    peak = deflections.max()
    assert abs(history["deflection_linear"][kept] - deflections).max() > 0.2 * peak
    assert moments.min() < -0.5 * moments.max()
    assert abs(history["deflection"][kept] - deflections).max() < 0.0001 * peak
    assert abs(history["moment"][kept] - moments[:, 4]).max() < 0.002 * abs(moments).max()
    results = found.calculation.results
    stress = A3.top_stress(moments.max())
    assert results["peak_deflection"].value == pytest.approx(peak, rel=0.001)
    assert results["peak_top_stress"].value == pytest.approx(stress, rel=0.003)
    bottom = -moments.min() * (D - CENTROID - T / 2) / INERTIA  # in the rebound
    assert results["peak_bottom_stress"].value == pytest.approx(bottom, rel=0.003)


def test_a_beam_turned_over_moves_the_same():
    box = {"shape": "box", "flange": None, "lip": None, "load": 1, "segments": 4}
    up, down = values(**box), values(**box, compression="bottom")
    assert up["peak_top_stress"] > 1.1 * up["peak_bottom_stress"]
    assert down["peak_deflection"] == pytest.approx(up["peak_deflection"])
    assert down["peak_bottom_stress"] == pytest.approx(up["peak_top_stress"])
