"""The answers about one member."""

import os
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

from coldspec.checks.check import Calculation, Value
from coldspec.files import write_whole
from coldspec.reports.data import calculation_data, json_text
from coldspec.reports.document import document_of
from coldspec.reports.model import Plot, Report
from coldspec.reports.publishing import TYPESET, format_of, publish
from coldspec.reports.text import trace_text


class Result(Mapping[str, Value]):
    """The results of one case, by name, with the record of how they were found."""

    def __init__(self, calculation: Calculation, plots: Sequence[Plot] = ()) -> None:
        self._calculation = calculation
        self._plots = plots

    def __getitem__(self, name: str) -> Value:
        return self._calculation.results[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._calculation.results)

    def __len__(self) -> int:
        return len(self._calculation.results)

    def __repr__(self) -> str:
        return self.trace(summary=True)

    @property
    def status(self) -> str:
        """The status of the capacity, or of the utilisation if that is worse."""
        return self._calculation.status

    @property
    def governing(self) -> str | None:
        """The name of the result that sets the capacity, if there is a capacity."""
        return self._calculation.governing

    @property
    def evidence(self) -> str | None:
        """The weakest grade of the provisions that the capacity and the verdict rest on."""
        return self._calculation.evidence

    @property
    def verdict(self) -> str | None:
        """`passes` or `fails`; None without a demand or without a capacity."""
        verdict = self._calculation.verdict
        return verdict.value if verdict else None

    @property
    def not_checked(self) -> list[str]:
        return self._calculation.not_checked

    def trace(self, *, summary: bool = False) -> str:
        """The derivation as text, or with `summary` its last part alone."""
        return trace_text(document_of(self._calculation), summary=summary)

    def to_dict(self) -> dict[str, Any]:
        """What `coldspec check --format json` prints."""
        return calculation_data(self._calculation)

    def save(self, path: str | os.PathLike[str], *, summary: bool = False) -> None:
        """Write the report as the extension says: .html, .pdf, .md, .json, or else text."""
        form = format_of(Path(path))
        if form in TYPESET:
            data = publish(self._sheet(summary), form)
        else:
            text = json_text(self.to_dict()) if form == "json" else self.trace(summary=summary)
            data = f"{text}\n".encode()
        write_whole(Path(path), data)

    def _sheet(self, summary: bool = False) -> Report:
        from coldspec.reports.sheets.check import check_sheet

        return check_sheet(self._calculation, summary=summary, plots=self._plots)

    def _repr_html_(self) -> str:
        """What a notebook shows: the report, with its chapters folded."""
        from coldspec.reports.formats.html import html_fragment

        return html_fragment(self._sheet())
