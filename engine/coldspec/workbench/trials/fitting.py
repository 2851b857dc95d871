"""Fits constants to tests by least squares in the logarithm of tested over predicted."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import least_squares

from coldspec.errors import ColdspecError, suggestion
from coldspec.evaluation.plan import Plan
from coldspec.evaluation.plans import settings_of
from coldspec.evaluation.steps import COLUMN
from coldspec.rulebook.library import SourceFile
from coldspec.workbench.trials.constants import input_name, with_free_constants
from coldspec.workbench.trials.scores import Score, group_names, score
from coldspec.workbench.trials.specimens import Numbers
from coldspec.workbench.trials.trial import Trial

Mask = NDArray[np.bool_]

_STEEL = "steel"
_FOLDS = 10  # where the table names no steels
_STEP = 1e-6
_MOST_TRIALS = 200
# Too slack to move a constant that the tests determine, it keeps the others from wandering.
_TETHER = 1e-6
# Below these, a constant moves no prediction, or moves them just as the others can.
_NO_EFFECT, _NO_DIFFERENCE = 1e-7, 1e-5


class Fitted(NamedTuple):
    """`error` is the standard error. There is none if the tests cannot determine the constant."""

    name: str
    start: float
    value: float
    error: float | None
    remark: str


class Fit(NamedTuple):
    """`crossed` scores each specimen by a fit that left out its group under `by`."""

    trial: Trial
    constants: list[Fitted]
    scores: dict[str, tuple[Score, float]]
    by: str
    groups: int
    notes: list[str]


class _Model:
    """The log ratio of each scored specimen, for many sets of constants at once."""

    def __init__(self, trial: Trial, source: Path, names: Sequence[str]) -> None:
        book, specimens = with_free_constants(trial.book, source, names), trial.specimens
        self._result = trial.result
        self._inputs = [input_name(name) for name in names]
        self.rows = np.flatnonzero(trial.scored)
        self._tested = trial.tested[self.rows]
        self._groups = []
        for _, rows in specimens.groups(self.rows.tolist(), [trial.result]):
            settings = settings_of(specimens.cases[rows[0]]) | dict.fromkeys(self._inputs, COLUMN)
            plan = Plan(book, book.inputs, settings, [trial.result])
            self._groups.append((plan, np.searchsorted(self.rows, rows), specimens.columns(rows)))

    def __call__(self, sets: Numbers) -> Numbers:
        predicted = np.empty((len(sets), self.rows.size))
        for plan, positions, columns in self._groups:
            stacked = {name: np.tile(values, len(sets)) for name, values in columns.items()}
            stacked |= dict(
                zip(self._inputs, np.repeat(sets.T, positions.size, axis=1), strict=True)
            )
            found = plan.run(stacked).extrapolated(plan.results[self._result])
            predicted[:, positions] = np.resize(found, (len(sets), positions.size))
        with np.errstate(all="ignore"):
            return np.log(self._tested / predicted)

    def slopes(self, values: Numbers, scale: Numbers) -> Numbers:
        steps = np.diag(_STEP * scale)
        above, below = np.split(self(np.vstack([values + steps, values - steps])), 2)
        return np.asarray(np.nan_to_num((above - below).T / (2 * _STEP * scale)))

    def fitted(self, start: Numbers, used: Mask) -> tuple[Numbers, bool]:
        """The best values for the `used` specimens, and whether the search came to rest."""
        scale = _scale(start)

        def residuals(shift: Numbers) -> Any:
            return np.r_[self((start + shift * scale)[None])[0][used], _TETHER * shift]

        def slopes(shift: Numbers) -> Any:
            found = self.slopes(start + shift * scale, scale)[used] * scale
            return np.vstack([found, _TETHER * np.eye(start.size)])

        found = least_squares(
            residuals, np.zeros(start.size), slopes, max_nfev=_MOST_TRIALS, gtol=1e-12
        )
        return start + found.x * scale, bool(found.status)


def _scale(values: Numbers) -> Numbers:
    return np.where(values == 0, 1.0, abs(values))


def starting_values(file: SourceFile, names: Sequence[str]) -> dict[str, float]:
    constants = {str(name): float(text) for name, text in file.fields.get("constants", {}).items()}
    if not constants:
        message = "there is nothing to fit. Name some of its numbers under 'constants'."
        raise ColdspecError(message, file.fields.place._replace(line=None))
    for name in names:
        if name not in constants:
            cure = suggestion(name, constants, f"It has: {', '.join(constants)}.")
            raise ColdspecError(f"{file.fields.place.source} has no constant '{name}'. {cure}")
    return {name: constants[name] for name in names or constants}


def fit(
    trial: Trial,
    source: Path,
    starts: Mapping[str, float],
    by: str | None,
    progress: Callable[[Sequence[Any]], Iterable[Any]] = iter,
) -> Fit:
    """Fit on the specimens that have a ratio at the starting values."""
    count, names, start = int(trial.scored.sum()), list(starts), np.array([*starts.values()])
    if count <= len(names):
        raise ColdspecError(
            f"{count} of the specimens can be scored, too few to fit {len(names)} "
            f"constant{'s' * (len(names) > 1)}. 'coldspec validate' says why others are left out; "
            "--extrapolate takes in those past the limits."
        )
    by, groups = _groups(trial, by)
    model, every = _Model(trial, source, names), np.ones(count, dtype=bool)
    values, is_at_rest = model.fitted(start, every)
    constants = _judged(model, names, start, values)
    before, after = model(np.array([start, [constant.value for constant in constants]]))
    logs = {"before": before, "after": after}
    notes = [] if is_at_rest else ["The search did not come to rest. Try other starting values."]
    distinct = list(dict.fromkeys(groups))
    if len(distinct) > 1:
        crossed = logs["cross_validated"] = np.empty(count)
        for name in progress(distinct):
            # From the start again, so that nothing of the group leaks into its own prediction.
            is_out = groups == name
            crossed[is_out] = model(model.fitted(start, ~is_out)[0][None])[0][is_out]
        if lost := int(np.sum(~np.isfinite(crossed))):
            notes.append(f"Fitted without their group, {lost} specimens get no prediction at all.")
    else:
        notes.append(f"Every specimen has the same {by}, so none could be left out. Use --by.")
    scores = {key: (score(np.exp(found)), _rms(found)) for key, found in logs.items()}
    if scores.get("cross_validated", scores["before"])[1] > scores["before"][1] * (1 + 1e-6):
        notes.append("On specimens that it has not seen, the fit does worse than the start.")
    return Fit(trial, constants, scores, by, len(distinct), notes)


def _rms(logs: Numbers) -> float:
    logs = logs[np.isfinite(logs)]
    return float(np.sqrt(np.mean(logs**2))) if logs.size else np.nan


def _groups(trial: Trial, by: str | None) -> tuple[str, NDArray[Any]]:
    if by or trial.dataset.header(_STEEL):
        return by or _STEEL, group_names(trial.quantity(by or _STEEL, "--by")[0][trial.scored])
    return "share of the rows", np.arange(trial.scored.sum()) % _FOLDS


def _judged(model: _Model, names: Sequence[str], start: Numbers, values: Numbers) -> list[Fitted]:
    """Each constant with its standard error, or the reason why it has none."""
    scale = _scale(start)
    slopes, logs = model.slopes(values, scale), model(values[None])[0]
    sizes = np.linalg.norm(slopes, axis=0)
    is_idle = sizes * scale < _NO_EFFECT
    sizes[is_idle] = np.inf
    _, spans, directions = np.linalg.svd(slopes / sizes, full_matrices=False)
    is_seen = spans > _NO_DIFFERENCE
    unseen = directions[~is_seen].T @ directions[~is_seen]
    variance = logs @ logs / (logs.size - is_seen.sum())
    errors = (
        np.sqrt(variance * np.sum((directions[is_seen].T / spans[is_seen]) ** 2, axis=1)) / sizes
    )
    found = []
    for index, name in enumerate(names):
        value, error, remark = float(values[index]), float(errors[index]), ""
        partners = [
            n for n, tie in zip(names, unseen[index], strict=True) if abs(tie) > 1e-4 and n != name
        ]
        if is_idle[index]:
            remark = "the tests cannot determine it: no small change of it moves any prediction"
        elif partners:
            remark = f"the tests cannot determine it apart from {' and '.join(partners)}"
        elif error > abs(value):
            remark = "poorly determined: its standard error is greater than itself"
        is_free = is_idle[index] or partners
        found.append(Fitted(name, float(start[index]), value, None if is_free else error, remark))
    return found
