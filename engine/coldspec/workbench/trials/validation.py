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


class Scorecard:
    """`specimens` run from the least ratio up. `factors` need nominal strengths."""

    def __init__(self, trial: Trial, by: Sequence[str], calibration: Calibration) -> None:
        rows = np.flatnonzero(trial.scored)
        self.trial, self.score = trial, score(trial.ratio[rows])
        is_nominal = set(trial.specimens.words("basis")[rows]) <= {"", _NOMINAL}
        self.factors = calibration.factors(self.score if is_nominal else Score(0, None, None, None))
        columns = {"governing": trial.governing.astype(str)}
        columns |= {name: trial.quantity(name, "--by")[0] for name in by}
        self.groups = {name: scores_by(trial.ratio[rows], x[rows]) for name, x in columns.items()}
        labels = trial.dataset.labels(trial.specimens.reader.id_header)
        self.specimens = [
            Specimen(
                labels[row],
                float(trial.tested[row] / trial.unit.size),
                float(trial.predicted[row] / trial.unit.size),
                float(trial.ratio[row]),
                str(trial.governing[row]),
                bool(trial.is_past[row]),
            )
            for row in rows[np.argsort(trial.ratio[rows], kind="stable")]
        ]
        left_out, past = trial.chosen & ~trial.scored, trial.scored & trial.is_past
        self.left_out, self.left_out_by = int(left_out.sum()), trial.reasons(left_out)
        self.extrapolated, self.extrapolated_by = int(past.sum()), trial.reasons(past)
