"""The scatter of tested over predicted, and the resistance and safety factors that it implies."""

from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from coldspec.checks.check import calc
from coldspec.errors import ColdspecError, Place, at, suggestion
from coldspec.evaluation.plans import Plans
from coldspec.language.printing import short
from coldspec.language.quantities import parse_quantity
from coldspec.language.tree import Literal
from coldspec.rulebook.assembly import load_alone


class Score(NamedTuple):
    """`sd` is that of a sample, and so needs two specimens."""

    n: int
    mean: float | None
    sd: float | None
    cov: float | None


def score(ratios: NDArray[Any]) -> Score:
    ratios = ratios[np.isfinite(ratios)]
    if ratios.size < 2:
        return Score(ratios.size, float(ratios[0]) if ratios.size else None, None, None)
    mean, sd = float(ratios.mean()), float(ratios.std(ddof=1))
    return Score(ratios.size, mean, sd, sd / mean)


def group_names(values: NDArray[Any]) -> NDArray[Any]:
    if values.dtype.kind == "f":
        return np.array(["" if np.isnan(value) else short(float(value)) for value in values])
    return values.astype(str)


def scores_by(ratios: NDArray[Any], values: NDArray[Any]) -> dict[str, Score]:
    """Words in the order in which they come, and numbers in rising order."""
    names = group_names(values)
    order = np.argsort(values) if values.dtype.kind == "f" else np.arange(values.size)
    return {str(name): score(ratios[names == name]) for name in dict.fromkeys(names[order])}


class Calibration:
    """The shipped calibration from tests, with `changes` to its parameters."""

    def __init__(self, changes: Mapping[str, float | str]) -> None:
        self._plans = Plans(load_alone("calibration/tests"))
        provisions = self._plans.book.provisions
        self.citation = f"{provisions['phi'].source}, {provisions['phi'].clause}"
        roots = {name: next(p.body_formulas()).expression.root for name, p in provisions.items()}
        self.parameters = {n: float(r.value) for n, r in roots.items() if isinstance(r, Literal)}
        with at(Place("--calibration")):
            self.parameters |= {name: self._parameter(name, str(x)) for name, x in changes.items()}

    def _parameter(self, name: str, text: str) -> float:
        if name not in self.parameters:
            cure = suggestion(name, self.parameters, f"Use {', '.join(self.parameters)}.")
            raise ColdspecError(f"'{name}' is no parameter of the calibration. {cure}")
        number, unit = parse_quantity(text)
        if unit or number < 0:
            raise ColdspecError(f"'{name}' is a plain number, and not negative. Correct it.")
        return number

    def factors(self, found: Score) -> dict[str, float | None]:
        """`phi` and `Omega`; None where the tests are too few."""
        given = self.parameters | {"n": float(found.n), "Pm": found.mean, "COV": found.cov}

        def factor(name: str) -> Any:
            return calc(self._plans, name, given, extrapolate=False, units=None).results[name].value

        return {name: None if found.cov is None else factor(name) for name in ("phi", "Omega")}
