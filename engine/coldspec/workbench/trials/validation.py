"""What `validate` says of one trial."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from coldspec.workbench.trials.scores import Calibration, Score, score, scores_by
from coldspec.workbench.trials.trial import Trial

_NOMINAL = "nominal"


class Specimen(NamedTuple):
    """`tested` and `predicted` are in the trial's unit."""

    id: str
    tested: float
    predicted: float
    ratio: float
    governing: str
    extrapolated: bool


class Scorecard(NamedTuple):
    """`specimens` run from the least ratio up. `factors` need nominal strengths."""

    trial: Trial
    score: Score
    factors: dict[str, float | None]
    groups: dict[str, dict[str, Score]]
    specimens: list[Specimen]
    left_out: int
    left_out_by: dict[str, int]
    extrapolated: int
    extrapolated_by: dict[str, int]


def validation(trial: Trial, by: Sequence[str], calibration: Calibration) -> Scorecard:
    rows = np.flatnonzero(trial.scored)
    overall = score(trial.ratio[rows])
    is_nominal = set(trial.specimens.words("basis")[rows]) <= {"", _NOMINAL}
    columns = {"governing": trial.governing.astype(str)}
    columns |= {name: trial.quantity(name, "--by")[0] for name in by}
    is_past, labels = trial.is_past, trial.dataset.labels()
    specimens = [
        Specimen(
            labels[row],
            float(trial.tested[row] / trial.unit.size),
            float(trial.predicted[row] / trial.unit.size),
            float(trial.ratio[row]),
            str(trial.governing[row]),
            bool(is_past[row]),
        )
        for row in rows[np.argsort(trial.ratio[rows], kind="stable")]
    ]
    left_out, past = trial.chosen & ~trial.scored, trial.scored & is_past
    return Scorecard(
        trial,
        overall,
        calibration.factors(overall if is_nominal else Score(0, None, None, None)),
        {name: scores_by(trial.ratio[rows], values[rows]) for name, values in columns.items()},
        specimens,
        int(left_out.sum()),
        trial.reasons(left_out),
        int(past.sum()),
        trial.reasons(past),
    )
