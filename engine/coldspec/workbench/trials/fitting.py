"""Fits constants to tests by least squares in the logarithm of tested over predicted."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import least_squares

from coldspec.cases.columns import Column, Floats
from coldspec.checks.batch import batch
from coldspec.errors import ColdspecError, suggestion
from coldspec.evaluation.plans import Plans
from coldspec.language.tree import Constant, Name, Node
from coldspec.language.units import PURE
from coldspec.progress import Progress, counted
from coldspec.rulebook.assembly import Assembly
from coldspec.rulebook.library import SourceFile
from coldspec.rulebook.model import Input, Rulebook
from coldspec.workbench.algebra.expansion import with_constants
from coldspec.workbench.trials.scores import Score, group_names, score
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


class Scatter(NamedTuple):
    """`rms` is that of the logarithm of tested over predicted."""

    score: Score
    rms: float


class Regression(NamedTuple):
    """The score `cross_validated` takes each specimen from a fit without its group under `by`."""

    trial: Trial
    constants: list[Fitted]
    scores: dict[str, Scatter]
    by: str
    groups: int
    notes: list[str]


def _with_free_constants(
    assembly: Assembly, file: SourceFile, names: Sequence[str]
) -> tuple[Rulebook, list[Input]]:
    """The rules with an input for each constant, so that one plan serves every trial value."""
    # No name of the language has a full stop, so these can clash with none.
    inputs = {name: Input(f"constant.{name}", name, PURE) for name in names}

    def freed(constant: Constant) -> Node:
        entry = inputs.get(constant.name)
        return Name(entry.name, constant.span) if entry else constant

    book = assembly.unlinked()  # whose amendments' trees are parsed afresh, and so are ours
    for expression in (formula.expression for formula in book.formulas()):
        if expression.place.source == file.fields.place.source:
            expression.root = with_constants(expression.root, freed)
    added = {entry.name: entry for entry in inputs.values()}
    return replace(book, inputs={**book.inputs, **added}), list(inputs.values())


class _Model:
    """The log ratio of each scored specimen, for many sets of constants at once."""

    def __init__(self, trial: Trial, book: Rulebook, constants: Sequence[Input]) -> None:
        self._trial, self._plans, self._constants = trial, Plans(book), constants
        self._rows = np.flatnonzero(trial.scored)

    def __call__(self, sets: Floats) -> Floats:
        trial, rows = self._trial, self._rows
        cases = trial.specimens.cases.sound_copy(np.tile(rows, len(sets)))
        for entry, values in zip(self._constants, sets.T, strict=True):
            cases.columns[entry.name] = Column(entry, numbers=np.repeat(values, rows.size))
        predicted = batch(self._plans, cases, [trial.result], extrapolate=True).result(trial.result)
        with np.errstate(all="ignore"):
            return np.log(trial.tested[rows] / predicted.reshape(len(sets), rows.size))

    def slopes(self, values: Floats, scale: Floats) -> Floats:
        steps = np.diag(_STEP * scale)
        above, below = np.split(self(np.vstack([values + steps, values - steps])), 2)
        return np.asarray(np.nan_to_num((above - below).T / (2 * _STEP * scale)))

    def fitted(self, start: Floats, used: Mask) -> tuple[Floats, bool]:
        """The best values for the `used` specimens, and whether the search came to rest."""
        scale = _scale(start)

        def residuals(shift: Floats) -> Any:
            return np.r_[self((start + shift * scale)[None])[0][used], _TETHER * shift]

        def slopes(shift: Floats) -> Any:
            found = self.slopes(start + shift * scale, scale)[used] * scale
            return np.vstack([found, _TETHER * np.eye(start.size)])

        found = least_squares(
            residuals, np.zeros(start.size), slopes, max_nfev=_MOST_TRIALS, gtol=1e-12
        )
        return start + found.x * scale, bool(found.status)


def _scale(values: Floats) -> Floats:
    return np.where(values == 0, 1.0, abs(values))


def starting_values(file: SourceFile, names: Sequence[str]) -> dict[str, float]:
    constants = file.constants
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
    assembly: Assembly,
    file: SourceFile,
    starts: Mapping[str, float],
    by: str | None,
    progress: Progress,
) -> Regression:
    """Fit on the specimens that have a ratio at the starting values."""
    count, names, start = int(trial.scored.sum()), list(starts), np.array([*starts.values()])
    if count <= len(names):
        raise ColdspecError(
            f"{count} of the specimens can be scored, too few to fit {len(names)} "
            f"constant{'s' if len(names) > 1 else ''}. 'coldspec validate' says why others "
            "are left out; --extrapolate takes in those past the limits."
        )
    by, groups = _groups(trial, by)
    model = _Model(trial, *_with_free_constants(assembly, file, names))
    values, is_at_rest = model.fitted(start, np.ones(count, dtype=bool))
    constants = _judged(model, names, start, values)
    before, after = model(np.array([start, [constant.value for constant in constants]]))
    logs = {"before": before, "after": after}
    notes = [] if is_at_rest else ["The search did not come to rest. Try other starting values."]
    distinct = list(dict.fromkeys(groups))
    if len(distinct) > 1:
        crossed = logs["cross_validated"] = np.empty(count)
        restless = 0
        for name in counted(distinct, "Cross-validating", progress):
            # From the start again, so that nothing of the group leaks into its own prediction.
            is_out = groups == name
            others, is_at_rest = model.fitted(start, ~is_out)
            crossed[is_out] = model(others[None])[0][is_out]
            restless += not is_at_rest
        if restless:
            notes.append(
                f"In {restless} of the {len(distinct)} fits of the cross-validation, the search "
                "did not come to rest. Do not rely on that score."
            )
        if lost := int(np.sum(~np.isfinite(crossed))):
            notes.append(f"Fitted without their group, {lost} specimens get no prediction at all.")
    else:
        notes.append(f"Every specimen has the same {by}, so none could be left out. Use --by.")
    scores = {key: Scatter(score(np.exp(found)), _rms(found)) for key, found in logs.items()}
    if scores.get("cross_validated", scores["before"]).rms > scores["before"].rms * (1 + 1e-6):
        notes.append("On specimens that it has not seen, the fit does worse than the start.")
    return Regression(trial, constants, scores, by, len(distinct), notes)


def _rms(logs: Floats) -> float:
    logs = logs[np.isfinite(logs)]
    return float(np.sqrt(np.mean(logs**2))) if logs.size else np.nan


def _groups(trial: Trial, by: str | None) -> tuple[str, NDArray[Any]]:
    if by or trial.dataset.header(_STEEL):
        return by or _STEEL, group_names(trial.quantity(by or _STEEL, "--by")[0][trial.scored])
    return "share of the rows", np.arange(trial.scored.sum()) % _FOLDS


def _judged(model: _Model, names: Sequence[str], start: Floats, values: Floats) -> list[Fitted]:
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
    spreads = np.sum((directions[is_seen].T / spans[is_seen]) ** 2, axis=1)
    errors = np.sqrt(variance * spreads) / sizes
    found = []
    for index, name in enumerate(names):
        value, error, remark = float(values[index]), float(errors[index]), ""
        partners = [n for i, n in enumerate(names) if i != index and abs(unseen[index, i]) > 1e-4]
        if is_idle[index]:
            remark = "the tests cannot determine it: no small change of it moves any prediction"
        elif partners:
            remark = f"the tests cannot determine it apart from {' and '.join(partners)}"
        elif error > abs(value):
            remark = "poorly determined: its standard error is greater than itself"
        is_free = is_idle[index] or partners
        found.append(Fitted(name, float(start[index]), value, None if is_free else error, remark))
    return found
