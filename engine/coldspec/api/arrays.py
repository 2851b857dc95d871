"""The answer of `calc` for arrays."""

from collections.abc import Iterator, Mapping
from typing import Any

from numpy.typing import NDArray

from coldspec.api.answer import REPORTS, TABLES, Answer
from coldspec.checks.arrays import ArrayCalculation, ArrayValue
from coldspec.reports.arrays import arrays_columns, arrays_data, arrays_report
from coldspec.reports.model import Report


class ArrayResult(Answer, Mapping[str, ArrayValue]):
    """One provision's values, under its name as in a `Result`. It has no trace."""

    formats = (*REPORTS, *TABLES)

    def __init__(self, found: ArrayCalculation) -> None:
        self._found = found

    def __getitem__(self, name: str) -> ArrayValue:
        return {self._found.name: self._found.result}[name]

    def __iter__(self) -> Iterator[str]:
        yield self._found.name

    def __len__(self) -> int:
        return 1

    def _data(self) -> dict[str, Any]:
        return arrays_data(self._found)

    def _columns(self) -> dict[str, NDArray[Any]]:
        return arrays_columns(self._found)

    def _report(self) -> Report:
        return arrays_report(self._found)
