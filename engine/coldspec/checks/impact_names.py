"""The provisions that an impact reads and supplies. The rule file members/impact defines most."""

from typing import NamedTuple

from coldspec.errors import ColdspecError
from coldspec.mechanics.lumped_beam import Array
from coldspec.rulebook.model import Rulebook


class BeamFacts(NamedTuple):
    """Read before the analysis. A uniform load has no position."""

    peak_load: float
    beam_mass: float
    moving_mass: float
    full_stiffness: float
    segment_length: float
    load_position: float | None = None


class Timing(NamedTuple):
    """Read once the periods are known."""

    time_step: float
    run_time: float
    pulse_duration: float


class FaceValues(NamedTuple):
    """Read at each moment that compresses one face."""

    impact_inertia: Array
    flange_compression: Array
    flange_tension: Array
    impact_strength: Array
    M_braced: Array


# What the rules leave to the analysis, and how each is found.
FOUND = {
    "period": "from the eigenvalues of the lumped masses",
    "shortest_period": "from the eigenvalues of the lumped masses",
    "static_deflection": "from the flexibility of the segments",
    "static_deflection_linear": "from the flexibility of the segments",
    "top_moment": "by integrating the motion",
    "bottom_moment": "by integrating the motion",
    "peak_moment_linear": "by integrating the motion",
    "peak_deflection": "by integrating the motion",
    "peak_deflection_linear": "by integrating the motion",
}

HEADLINES = ("peak_deflection", "peak_top_stress", "peak_bottom_stress", "amplification")
RESULTS = (
    "moving_mass",
    "segment_length",
    "period",
    "time_step",
    "run_time",
    "static_moment",
    "peak_moment",
    "peak_moment_linear",
    "static_deflection",
    "static_deflection_linear",
    "peak_deflection",
    "peak_deflection_linear",
    "peak_top_stress",
    "peak_top_stress_linear",
    "peak_bottom_stress",
    "peak_bottom_stress_linear",
    "amplification",
    "amplification_linear",
)

POSITION = "load_position"
LINEAR_MOMENT = "peak_moment_linear"
# By face: the greatest moment that compresses it, and its greatest stress by linear analysis.
MOMENTS = {"top": "top_moment", "bottom": "bottom_moment"}
LINEAR_STRESSES = {"top": "peak_top_stress_linear", "bottom": "peak_bottom_stress_linear"}


def refuse_missing(book: Rulebook) -> None:
    """Name at once all that an edition lacks."""
    names = *BeamFacts._fields, *Timing._fields, *FaceValues._fields, *FOUND, *RESULTS
    if missing := [name for name in dict.fromkeys(names) if name not in book.provisions]:
        raise ColdspecError(
            f"{book.name} has no rules for impact: it lacks {', '.join(missing)}. Add "
            "members/all, or members/impact, to the 'rules' of its manifest."
        )
