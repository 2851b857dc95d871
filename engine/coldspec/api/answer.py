"""What every answer can do: be read as data, printed, saved, and shown in a notebook."""

from __future__ import annotations

import os
from abc import ABC, abstractmethod
from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any, ClassVar

from coldspec.errors import ColdspecError, Place
from coldspec.files import refuse_to_replace, write_whole
from coldspec.reports.model import Report
from coldspec.reports.publishing import publish
from coldspec.sources import Sourced, sparing

if TYPE_CHECKING:
    from matplotlib.figure import Figure
    from numpy.typing import NDArray

REPORTS = ("text", "json", "markdown", "html", "pdf")
TABLES = ("csv", "tsv", "xlsx", "parquet")
PICTURES = ("png", "svg")
# Extensions that are not their format's name.
_EXTENSIONS = {"markdown": "md", "latex": "tex", "text": "txt"}
_SPELLINGS = {"": "text", "htm": "html"} | {ending: form for form, ending in _EXTENSIONS.items()}
# Extensions that other programs go by. No other format is passed off under one, even if asked.
_TELLING = {*TABLES, *PICTURES, "json", "html", "pdf", "doc", "docx", "odt", "rtf", "pptx"}
_TELLING |= {"xls", "xlsm", "xlsb", "ods", "jpg", "jpeg", "gif", "dxf", "zip", "gz"}


def format_named(path: str | os.PathLike[str] | None) -> str:
    """The format that a file's extension names, whether or not it is offered."""
    extension = Path(path or "").suffix.lower().removeprefix(".")
    return _SPELLINGS.get(extension, extension)


class Answer(Sourced, ABC):
    """What a call gives. Printing it gives its report as text."""

    # With TABLES a subclass has `_columns`, and with PICTURES `_figure`.
    formats: ClassVar[tuple[str, ...]] = REPORTS

    @abstractmethod
    def _data(self) -> dict[str, Any]: ...

    @abstractmethod
    def _report(self) -> Report: ...

    def _text_report(self) -> Report:
        """For an answer that is arranged otherwise on a console than on a page."""
        return self._report()

    def _columns(self) -> Mapping[str, NDArray[Any]]:
        raise NotImplementedError

    def _figure(self) -> Figure:
        raise NotImplementedError

    def to_dict(self) -> dict[str, Any]:
        """What its command prints with `--format json`."""
        from json import loads

        data: dict[str, Any] = loads(self.render("json"))
        return data

    def format_for(self, path: str | os.PathLike[str] | None, format: str | None = None) -> str:
        """The `format` that was asked for, or the one that the extension names. With none, text."""
        named, suffix = format_named(path), Path(path or "").suffix
        if format is None:
            if named not in self.formats:
                offered = ", ".join(f".{_EXTENSIONS.get(form, form)}" for form in self.formats)
                message = f"this is not written as {suffix}. Use one of {offered}."
                raise ColdspecError(message, Place(str(path)))
            return named
        form = _SPELLINGS.get(format.lower(), format.lower())
        if form not in self.formats:
            raise ColdspecError(f"'{format}' is not a format here. Use {', '.join(self.formats)}.")
        if named != form and named in _TELLING and not {named, form} <= {*TABLES}:
            cure = f"Give the file the extension .{_EXTENSIONS.get(form, form)}."
            raise ColdspecError(f"the format is {form}, not {suffix}. {cure}", Place(str(path)))
        return form

    def render(self, format: str = "text", *, colour: bool = False) -> bytes:
        """The content of a file in one of its `formats`. Text is UTF-8, in `colour` if asked."""
        form = self.format_for(None, format)
        if form == "json":
            from coldspec.reports.data import json_text

            return f"{json_text(self._data())}\n".encode()
        if form in TABLES:
            from coldspec.tables.writing import csv_bytes

            if form != "csv":
                raise ColdspecError(f"{form} is written only to a file whose name ends in .{form}.")
            return csv_bytes(self._columns())
        if form in PICTURES:
            from coldspec.reports.plots import image, plain_style

            with plain_style():
                return image(self._figure(), form)
        return publish(
            self._text_report() if form == "text" else self._report(), form, colour=colour
        )

    def save(self, path: str | os.PathLike[str], *, format: str | None = None) -> None:
        """Write it, whole or not at all, in the format of its extension.

        A file that it was made from, or a read-only one, is refused.
        """
        with sparing(self._files_read):
            refuse_to_replace(Path(path))
            form = self.format_for(path, format)
            if form in TABLES and format_named(path) in TABLES:
                self._save_table(Path(path))
            else:
                write_whole(Path(path), self.render(form))

    def _save_table(self, path: Path) -> None:
        from coldspec.tables.cells import frame_of, rounded
        from coldspec.tables.writing import write_table

        write_table([rounded(frame_of(self._columns()))], path)

    def __repr__(self) -> str:
        return self.render().decode().removesuffix("\n")

    def _repr_html_(self) -> str:
        """What a notebook shows: the report, with any chapters folded."""
        from coldspec.reports.formats.html import html_fragment

        return html_fragment(self._report())


class PlottedAnswer(Answer):
    """An answer that has a picture."""

    def plot(self, path: str | os.PathLike[str] | None = None) -> Figure:
        """Its plot as a matplotlib figure. With a `path`, it is saved too: PNG, SVG or PDF."""
        from coldspec.reports.plots import image, letter, plain_style, plot_format

        with plain_style(), sparing(self._files_read):
            figure = self._figure()
            if path:
                write_whole(Path(path), image(figure, plot_format(Path(path))))
            else:
                letter(figure)
        return figure
