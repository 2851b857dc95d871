"""Works a case again with one weakly graded rule in error, for many rules and errors at once."""

from collections.abc import Collection, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from coldspec.compute.program import Calculator
from coldspec.compute.terms import Number, Truth


class Headline(NamedTuple):
    value: Number
    fails: Truth  # it has no value, even by extrapolation
    is_outside: Truth


def column_for(name: str) -> str:
    """Of the factor on a rule. No input can have such a name."""
    return f"{name} in error"


class Probe:
    """The `headlines` of one kind of case, with a factor on each of these `rules`."""

    def __init__(self, headlines: Mapping[str, Headline], rules: Collection[str]) -> None:
        self.rules = rules
        self._headlines = headlines
        self._calculator = Calculator(term for each in headlines.values() for term in each)

    def run(
        self,
        columns: Mapping[str, Any],
        names: Sequence[str],
        factors: Sequence[float],
        extrapolate: bool,
    ) -> dict[str, NDArray[np.float64]]:
        """Each headline, with a row a name and a column a factor; NaN where there is no answer."""
        shape, size = (len(names), len(factors)), len(names) * len(factors)
        rows = {name: np.resize(column, size) for name, column in columns.items()}
        rows |= dict.fromkeys(map(column_for, self.rules), np.ones(size))
        for row, name in enumerate(names):
            table = np.ones(shape)
            table[row] = factors
            rows[column_for(name)] = table.ravel()
        values, found = self._calculator.run(rows), {}
        for name, (value, fails, is_outside) in self._headlines.items():
            is_refused = values[fails] | (values[is_outside] & (not extrapolate))
            column = np.where(is_refused, np.nan, values[value])
            found[name] = np.broadcast_to(column, size).reshape(shape)
        return found
