"""What `validate` and `fit` found, as text and as data."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

from coldspec.language.printing import figures, short
from coldspec.reports.page import Page
from coldspec.reports.rulebook import breakable
from coldspec.rulebook.standing import Status
from coldspec.workbench.trials.scores import Calibration, Score
from coldspec.workbench.trials.trial import Trial
from coldspec.workbench.trials.validation import Specimen, Validation

if TYPE_CHECKING:  # which would load SciPy
    from coldspec.workbench.trials.fitting import Fit

_SCORE_HEAD = ("n", "mean", "sd", "COV")
_WORST = 3


def _fixed(value: float | None, places: int = 3) -> str:
    return "-" if value is None else f"{value:.{places}f}"


def _cells(found: Score) -> tuple[str, ...]:
    return str(found.n), *map(_fixed, found[1:])


def _head(page: Page, trial: Trial, where: Sequence[str]) -> None:
    dataset = trial.dataset
    page.add(f"{dataset.title} ({dataset.name})" if dataset.title else dataset.name, style="bold")
    for line in (f"{dataset.credit}." * bool(dataset.credit), dataset.note):
        if line:
            page.add(line)
    if where:
        page.add(f"Only where {' and '.join(where)}.")


def _dataset_data(trial: Trial) -> dict[str, Any]:
    dataset = trial.dataset
    return {"dataset": dataset.name, "credit": dataset.credit, "compared_with": trial.result}


def validation_data(found: Sequence[Validation], calibration: Calibration) -> dict[str, Any]:
    def entry(one: Validation) -> dict[str, Any]:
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

    parameters = {"source": calibration.citation, **calibration.parameters}
    return _dataset_data(found[0].trial) | {
        "scores": [*map(entry, found)],
        "calibration": parameters,
    }


def validation_text(
    found: Sequence[Validation], calibration: Calibration, where: Sequence[str], *, colour: bool
) -> str:
    page = Page(colour)
    _head(page, found[0].trial, where)
    for one in found:
        _details(page, one)
    page.heading(f"Tested over {found[0].trial.result}")
    rows = [
        (
            *_cells(one.score),
            *(_fixed(x, 2) for x in one.factors.values()),
            breakable(one.trial.book.name),
        )
        for one in found
    ]
    page.table([(*_SCORE_HEAD, "phi", "Omega", "edition"), *rows], right=range(6), styles=["dim"])
    page.gap()
    strict = (one.trial for one in found if not one.trial.extrapolate)
    if any(Status.EXTRAPOLATED.rank in trial.prediction.status[trial.chosen] for trial in strict):
        page.add("--extrapolate scores the specimens that are past a limit too.")
    if any((one.trial.scored != found[0].trial.scored).any() for one in found):
        page.add("The editions are not scored on the same specimens.", style="warn")
    parameters = ", ".join(f"{name}={short(x)}" for name, x in calibration.parameters.items())
    page.add(
        f"phi and Omega are the resistance and safety factors that the scatter implies, by "
        f"{calibration.citation}, with {parameters}. They need nominal strengths and enough tests."
    )
    return str(page)


def _details(page: Page, found: Validation) -> None:
    trial = found.trial
    page.heading(trial.book.name)
    for column, scores in found.groups.items() if found.score.n else ():
        rows = [(name or "(blank)", *_cells(each)) for name, each in scores.items()]
        page.table([(column, *_SCORE_HEAD), *rows], right=range(1, 5), styles=["dim"])
        page.gap()
    lowest, highest = found.specimens[:_WORST], found.specimens[_WORST:][-_WORST:]
    for title, specimens in (("least safe", lowest), ("most cautious", highest[::-1])):
        if specimens:
            head = (title, f"tested [{trial.unit.text}]", "predicted", "ratio", "")
            page.table([head, *map(_specimen_cells, specimens)], right=range(1, 4), styles=["dim"])
            page.gap()
    total = int(trial.chosen.sum())
    _reasons(page, f"Left out: {found.left_out or 'none'} of {total}", found.left_out_by)
    if found.extrapolated:
        _reasons(page, f"Extrapolated: {found.extrapolated} of {total}", found.extrapolated_by)


def _specimen_cells(specimen: Specimen) -> tuple[str, ...]:
    loads = figures(specimen.tested), figures(specimen.predicted)
    mode = specimen.governing + ", extrapolated" * specimen.extrapolated
    return specimen.id, *loads, _fixed(specimen.ratio), mode


def _reasons(page: Page, line: str, counts: Mapping[str, int]) -> None:
    page.add(line, 2, style="warn" if counts else "")
    if counts:
        page.table([(str(count), reason) for reason, count in counts.items()], 4, right=[0])


def fit_data(found: Fit) -> dict[str, Any]:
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


def fit_text(found: Fit, where: Sequence[str], *, colour: bool) -> str:
    page, trial = Page(colour), found.trial
    _head(page, trial, where)
    page.heading(f"Constants of {trial.book.name}")
    rows = [
        (
            c.name,
            short(c.start),
            short(c.value),
            "-" if c.error is None else short(c.error, 2),
            c.remark,
        )
        for c in found.constants
    ]
    page.table(
        [("", "start", "fitted", "standard error", ""), *rows], right=range(1, 4), styles=["dim"]
    )
    page.heading(f"Tested over {trial.result}")
    titles = {
        "cross_validated": f"cross-validated: one {found.by} out at a time, of {found.groups}"
    }
    scores = [
        (*_cells(s), _fixed(rms), titles.get(key, key)) for key, (s, rms) in found.scores.items()
    ]
    page.table([(*_SCORE_HEAD, "rms of log", ""), *scores], right=range(5), styles=["dim"])
    page.gap()
    left_out = trial.chosen & ~trial.scored
    line = f"Left out: {int(left_out.sum()) or 'none'} of {int(trial.chosen.sum())}"
    _reasons(page, line, trial.reasons(left_out))
    page.bullets("Notes", found.notes, style="warn")
    return str(page)
