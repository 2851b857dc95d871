"""Rules set against tests: `validate` scores them, and `fit` finds their constants."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cached_property, partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from coldspec.api.answer import PICTURES, REPORTS, TABLES, PlottedAnswer
from coldspec.api.edition import (
    Edition,
    EditionSource,
    assembly_of,
    edition_from,
    editions_of,
    plans_of,
)
from coldspec.api.tables import FilePath
from coldspec.errors import ColdspecError, Place
from coldspec.evaluation.plans import Plans
from coldspec.files import write_whole
from coldspec.language.printing import short
from coldspec.progress import Progress, counted, unwatched
from coldspec.reports import trials as reporting
from coldspec.reports.model import Plot, Report
from coldspec.rulebook import library
from coldspec.sources import is_same_file, remembering, sparing
from coldspec.tables.frames import TableSource
from coldspec.tables.opening import Dialect
from coldspec.workbench.trials.dataset import open_dataset
from coldspec.workbench.trials.scores import Calibration, Score
from coldspec.workbench.trials.trial import Trial, first_errors, tell_reading
from coldspec.workbench.trials.validation import Scorecard

if TYPE_CHECKING:
    from matplotlib.figure import Figure
    from numpy.typing import NDArray

    from coldspec.workbench.trials.fitting import Regression


def check_amendment_name(path: Path) -> None:
    if path.suffix.lower() not in library.SUFFIXES:
        raise ColdspecError(
            "this file takes the amendment. End its name in .yaml.", Place(str(path))
        )


class Validation(PlottedAnswer):
    """How each edition fares. As a table, it has a row for each edition and scored specimen."""

    formats = (*REPORTS, *TABLES, *PICTURES)

    def __init__(
        self, cards: Sequence[Scorecard], calibration: Calibration, against: Sequence[str]
    ) -> None:
        self._cards, self._calibration, self._against = cards, calibration, against

    @property
    def scores(self) -> list[Score]:
        """For each edition in turn: the `n`, `mean`, `sd` and `cov` of tested over predicted."""
        return [card.score for card in self._cards]

    @property
    def columns(self) -> dict[str, NDArray[Any]]:
        """That table, ready to be a frame."""
        return reporting.validation_columns(self._cards)

    @property
    def errors(self) -> list[str]:
        """The first few specimens that are bad input."""
        return first_errors([card.trial for card in self._cards])

    def _columns(self) -> dict[str, NDArray[Any]]:
        return self.columns

    def _data(self) -> dict[str, Any]:
        return reporting.validation_data(self._cards, self._calibration)

    def _figure(self) -> Figure:
        from coldspec.reports.trial_plot import trial_figure

        return trial_figure([card.trial for card in self._cards], self._against)

    def _report(self) -> Report:
        plot = Plot("Tested over predicted", self._figure)
        return reporting.validation_report(self._cards, self._calibration, plot)


@remembering
def validate(
    dataset: TableSource,
    editions: EditionSource | Iterable[EditionSource],
    *,
    extrapolate: bool = False,
    where: str | Iterable[str] = (),
    compare: str | None = None,
    changes: Mapping[str, Any] | None = None,
    by: str | Iterable[str] = (),
    against: str | Iterable[str] = (),
    calibration: Mapping[str, float | str] | None = None,
    sheet: str | None = None,
    encoding: str | None = None,
    decimal_mark: str | None = None,
    columns: Mapping[str, str] | None = None,
    progress: Progress = unwatched,
) -> Validation:
    """Score editions against tests: a shipped data set, or a path or frame with a column `tested`.

    `where` keeps only such rows, as in `"Fy <= 80"`. `compare` is the result that was tested, by
    default the capacity. Each group of the columns `by` is scored too, and the plot has a panel
    for each quantity of `against`. `calibration` changes the parameters of the resistance factor,
    as in `{"beta": 3}`. The other options are as for `Edition.batch`.
    """
    calibrated, plans = Calibration(calibration or {}), list(map(plans_of, editions_of(editions)))
    dialect = Dialect(sheet, encoding, decimal_mark, columns)
    tests = open_dataset(dataset, plans[0].book.inputs, dialect)
    where = _several(where)
    trials = [
        Trial(each, tests, changes or {}, extrapolate=extrapolate, where=where, compare=compare)
        for each in counted(plans, "Scoring", progress)
    ]
    tell_reading(trials)
    by = _several(by)
    cards = [Scorecard(trial, by, calibrated) for trial in trials]
    return Validation(cards, calibrated, _several(against))


class Fit(PlottedAnswer):
    """An amendment's constants, fitted to tests. Its plot is of the tests before and after."""

    formats = (*REPORTS, *PICTURES)

    def __init__(
        self,
        found: Regression,
        spec: Edition,
        file: library.SourceFile,
        trial_of: Callable[[Plans], Trial],
    ) -> None:
        self._found, self._spec, self._file, self._trial_of = found, spec, file, trial_of
        self._own = file.path.absolute()

    @property
    def constants(self) -> dict[str, float]:
        """The fitted values. The `edition` and a saved amendment have them to six figures."""
        return {constant.name: constant.value for constant in self._found.constants}

    @cached_property
    @remembering
    def edition(self) -> Edition:
        """The edition with the fitted constants."""
        values = {name: float(short(value)) for name, value in self.constants.items()}
        return edition_from(assembly_of(self._spec).with_constants(values, self._file))

    @property
    def errors(self) -> list[str]:
        """The first few specimens that are bad input."""
        return first_errors([self._found.trial])

    def save_amendment(self, path: FilePath) -> None:
        """Write the amendment's own text, comments and all, with the fitted constants.

        It may take the place of the amendment's file, but of no other that the fit read.
        """
        check_amendment_name(Path(path))
        numbers = {name: short(value) for name, value in self.constants.items()}
        with sparing(file for file in self._files_read if not is_same_file(file, self._own)):
            write_whole(Path(path), library.with_constants(self._file, numbers).text.encode())

    def save(self, path: FilePath, *, format: str | None = None) -> None:
        """Write the report as the extension says, or the amendment to a .yaml file."""
        if format is None and Path(path).suffix.lower() in (".yaml", ".yml"):
            self.save_amendment(path)
        else:
            super().save(path, format=format)

    def _data(self) -> dict[str, Any]:
        return reporting.fit_data(self._found)

    def _figure(self) -> Figure:
        from coldspec.reports.trial_plot import trial_figure

        return trial_figure([self._found.trial, self._trial_of(plans_of(self.edition))], ())

    def _report(self) -> Report:
        plot = Plot("Tested over predicted, before and after the fit", self._figure)
        return reporting.fit_report(self._found, plot)


def fit(
    self: Edition,
    dataset: TableSource,
    constants: str | Iterable[str] = (),
    *,
    amendment: FilePath | None = None,
    extrapolate: bool = False,
    where: str | Iterable[str] = (),
    compare: str | None = None,
    changes: Mapping[str, Any] | None = None,
    by: str | None = None,
    sheet: str | None = None,
    encoding: str | None = None,
    decimal_mark: str | None = None,
    columns: Mapping[str, str] | None = None,
    progress: Progress = unwatched,
) -> Fit:
    """Fit the `constants` of one amendment to tests; by default, all those of the last with any.

    An `amendment` may be named instead, and is applied if it is not yet. Cross-validation leaves
    out each steel in turn, or each group of the column `by`. The rest is as for `validate`.
    """
    from coldspec.workbench.trials import fitting  # which loads SciPy

    names = _several(constants)
    spec, file = _holder(self, amendment, names)
    starts, plans = fitting.starting_values(file, names), plans_of(spec)
    dialect = Dialect(sheet, encoding, decimal_mark, columns)
    trial_of = partial(
        Trial,
        dataset=open_dataset(dataset, plans.book.inputs, dialect),
        changes=changes or {},
        extrapolate=extrapolate,
        where=_several(where),
        compare=compare,
    )
    trial = trial_of(plans)
    tell_reading([trial])
    found = fitting.fit(trial, assembly_of(spec), file, starts, by, progress)
    return Fit(found, spec, file, trial_of)


def _holder(
    spec: Edition, amendment: FilePath | None, names: Sequence[str]
) -> tuple[Edition, library.SourceFile]:
    """The amendment to fit, and the edition with it."""
    assembly = assembly_of(spec)
    if amendment is not None:
        named = library.open_file(os.fspath(amendment), "amendment")
        for file in assembly.files:
            if file.identity == named.identity or file.path.resolve() == named.path.resolve():
                return spec, file
        amended = spec.amend(amendment)
        return amended, assembly_of(amended).files[-1]
    for file in reversed(assembly.files):
        if file.constants and file.constants.keys() >= set(names):
            return spec, file
    for name in names:
        assembly.file_with(name)  # which refuses a name that no amendment has
    raise ColdspecError(
        f"{' and '.join(names)} are not constants of one amendment. Fit each amendment in turn."
        if names
        else f"{spec.name} has nothing to fit. Name some numbers of an amendment under 'constants'."
    )


def _several(texts: str | Iterable[str]) -> list[str]:
    return [texts] if isinstance(texts, str) else list(texts)
