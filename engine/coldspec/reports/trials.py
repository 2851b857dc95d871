"""What `validate` and `fit` found, as reports and as data."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from coldspec.language.printing import figures, short
from coldspec.reports import model as m
from coldspec.reports.foot import foot_of
from coldspec.workbench.trials.scores import Calibration, Score
from coldspec.workbench.trials.trial import Trial
from coldspec.workbench.trials.validation import Scorecard, Specimen

if TYPE_CHECKING:  # which would load SciPy
    from coldspec.workbench.trials.fitting import Fitted, Regression

_SCORE_HEAD = ("n", "mean", "sd", "COV")
_WORST = 3
_LONG_NAME = 45


def _fixed(value: float | None, places: int = 3) -> str:
    return "-" if value is None else f"{value:.{places}f}"


def _cells(found: Score) -> tuple[str, ...]:
    return str(found.n), _fixed(found.mean), _fixed(found.sd), _fixed(found.cov)


def _edition_row(found: Scorecard) -> m.Row:
    name = found.trial.book.name
    if len(name) >= _LONG_NAME:  # which then needs a place to break before each amendment
        name = name.replace("+", " +")
    return m.Row([*_cells(found.score), *(_fixed(x, 2) for x in found.factors.values()), name])


def _report(kind: str, trials: Sequence[Trial], blocks: Sequence[m.Block]) -> m.Report:
    """Under the data set's title and its credit."""
    dataset, where = trials[0].dataset, " and ".join(trials[0].where)
    credit, only = dataset.credit and f"{dataset.credit}.", where and f"Only where {where}."
    return m.Report(
        f"{dataset.title} ({dataset.name})" if dataset.title else dataset.name,
        [*(m.Paragraph(line) for line in (credit, dataset.note, only) if line), *blocks],
        kind=kind,
        foot=foot_of([trial.book for trial in trials]),
    )


def _dataset_data(trial: Trial) -> dict[str, Any]:
    dataset = trial.dataset
    return {"dataset": dataset.name, "credit": dataset.credit, "compared_with": trial.result}


def validation_data(found: Sequence[Scorecard], calibration: Calibration) -> dict[str, Any]:
    def entry(one: Scorecard) -> dict[str, Any]:
        groups = {
            column: {name: each._asdict() for name, each in scores.items()}
            for column, scores in one.groups.items()
        }
        return {
            "edition": one.trial.book.name,
            **one.score._asdict(),
            **one.factors,
            "by": groups,
            "left_out": one.left_out,
            "left_out_by": one.left_out_by,
            "extrapolated": one.extrapolated,
            "extrapolated_by": one.extrapolated_by,
            "unit": one.trial.unit.text,
            "specimens": [specimen._asdict() for specimen in one.specimens],
        }

    scores = list(map(entry, found))
    parameters = {"source": calibration.citation, **calibration.parameters}
    return _dataset_data(found[0].trial) | {"scores": scores, "calibration": parameters}


def validation_columns(found: Sequence[Scorecard]) -> dict[str, NDArray[Any]]:
    """A row for each edition and scored specimen."""
    rows = [
        {"edition": one.trial.book.name, "unit": one.trial.unit.text, **specimen._asdict()}
        for one in found
        for specimen in one.specimens
    ]
    kinds = {"edition": object, "id": object, "tested": float, "predicted": float, "unit": object}
    kinds |= {"ratio": float, "governing": object, "extrapolated": bool}
    return {name: np.array([row[name] for row in rows], kind) for name, kind in kinds.items()}


def validation_report(
    found: Sequence[Scorecard], calibration: Calibration, plot: m.Plot
) -> m.Report:
    trials = [one.trial for one in found]
    rows = list(map(_edition_row, found))
    blocks = [block for one in found for block in _details(one)]
    blocks += [
        m.Heading(f"Tested over {trials[0].result}"),
        m.Table([*_SCORE_HEAD, "phi", "Omega", "edition"], rows, right=range(6), prose=[6]),
    ]
    if any(trial.is_past[trial.chosen].any() for trial in trials if not trial.extrapolate):
        blocks.append(m.Paragraph("--extrapolate scores the specimens that are past a limit too."))
    if any((trial.scored != trials[0].scored).any() for trial in trials):
        blocks.append(
            m.Paragraph("The editions are not scored on the same specimens.", m.Tone.WARN)
        )
    parameters = ", ".join(f"{name}={short(x)}" for name, x in calibration.parameters.items())
    meaning = (
        f"phi and Omega are the resistance and safety factors that the scatter implies, by "
        f"{calibration.citation}, with {parameters}. They need nominal strengths and enough tests."
    )
    return _report("Validation", trials, [*blocks, m.Paragraph(meaning), plot])


def _details(found: Scorecard) -> list[m.Block]:
    trial = found.trial
    blocks: list[m.Block] = [m.Heading(trial.book.name)]
    for column, scores in found.groups.items() if found.score.n else ():
        rows = [m.Row([name or "(blank)", *_cells(each)]) for name, each in scores.items()]
        blocks.append(m.Table([column, *_SCORE_HEAD], rows, right=range(1, 5)))
    lowest, highest = found.specimens[:_WORST], found.specimens[_WORST:][-_WORST:]
    for title, specimens in (("least safe", lowest), ("most cautious", highest[::-1])):
        if specimens:
            head = (title, f"tested [{trial.unit.text}]", "predicted", "ratio", "")
            blocks.append(m.Table(head, list(map(_specimen_row, specimens)), right=range(1, 4)))
    blocks += _reasons("Left out", found.left_out, trial, found.left_out_by)
    if found.extrapolated:
        blocks += _reasons("Extrapolated", found.extrapolated, trial, found.extrapolated_by)
    return blocks


def _specimen_row(specimen: Specimen) -> m.Row:
    loads = figures(specimen.tested), figures(specimen.predicted)
    mode = f"{specimen.governing}, extrapolated" if specimen.extrapolated else specimen.governing
    return m.Row([specimen.id, *loads, _fixed(specimen.ratio), mode])


def _reasons(label: str, count: int, trial: Trial, counts: Mapping[str, int]) -> list[m.Block]:
    line = f"{label}: {count or 'none'} of {trial.chosen.sum()}"
    if not counts:
        return [m.Paragraph(line)]
    rows = [m.Row([str(number), reason]) for reason, number in counts.items()]
    return [m.Paragraph(line, m.Tone.WARN), m.Indented([m.Table((), rows, right=[0], prose=[1])])]


def fit_data(found: Regression) -> dict[str, Any]:
    constants = found.constants
    return _dataset_data(found.trial) | {
        "edition": found.trial.book.name,
        "constants": {constant.name: constant.value for constant in constants},
        "start": {constant.name: constant.start for constant in constants},
        "standard_errors": {constant.name: constant.error for constant in constants},
        "undetermined": {c.name: c.remark for c in constants if c.error is None},
        **dict.fromkeys(("before", "after", "cross_validated")),
        **{key: each._asdict() | {"rms": rms} for key, (each, rms) in found.scores.items()},
        "by": found.by,
        "notes": found.notes,
    }


def fit_report(found: Regression, plot: m.Plot) -> m.Report:
    trial = found.trial
    titles = {
        "cross_validated": f"cross-validated: one {found.by} out at a time, of {found.groups}"
    }
    scores = [
        m.Row([*_cells(each.score), _fixed(each.rms), titles.get(key, key)])
        for key, each in found.scores.items()
    ]
    head, left_out = ["", "start", "fitted", "standard error", ""], trial.chosen & ~trial.scored
    blocks = [
        m.Heading(f"Constants of {trial.book.name}"),
        m.Table(head, list(map(_constant_row, found.constants)), right=range(1, 4), prose=[4]),
        m.Heading(f"Tested over {trial.result}"),
        m.Table([*_SCORE_HEAD, "rms of log", ""], scores, right=range(5), prose=[5]),
        *_reasons("Left out", int(left_out.sum()), trial, trial.reasons(left_out)),
        m.Notice(m.Tone.WARN, "Notes", found.notes),
        plot,
    ]
    return _report("Fit", [trial], blocks)


def _constant_row(constant: Fitted) -> m.Row:
    error = "-" if constant.error is None else short(constant.error, 2)
    return m.Row(
        [constant.name, short(constant.start), short(constant.value), error, constant.remark]
    )
