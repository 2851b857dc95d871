"""What a rule's author asks of an edition: to read it, draft a change, and judge the change.

Each call imports what it alone needs, so that no command waits for the others.
"""

import gc
import os
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

from coldspec.api.answer import REPORTS, Answer
from coldspec.api.edition import Edition, EditionSource, plans_of
from coldspec.progress import Progress, unwatched
from coldspec.reports.model import Report
from coldspec.reports.rulebook import catalogue_report, extract, extract_data, extract_report
from coldspec.rulebook.library import listed, open_file, shipped_names
from coldspec.sources import remembering


@dataclass(frozen=True, repr=False, eq=False)
class _Found(Answer):
    """Its data, and what makes its report for a page and, if that differs, for a console."""

    _facts: dict[str, Any]
    _page: Callable[[], Report]
    _console: Callable[[], Report] | None = None

    def _data(self) -> dict[str, Any]:
        return self._facts

    def _report(self) -> Report:
        return self._page()

    def _text_report(self) -> Report:
        return (self._console or self._page)()


class Diff(_Found):
    """What one edition adds to, removes from and changes in another."""

    @property
    def changes(self) -> dict[str, str]:
        """Each provision that differs, with `added`, `removed`, `changed` or `equivalent`."""
        return {change["provision"]: change["change"] for change in self._facts["changes"]}


@remembering
def diff(old: EditionSource, new: EditionSource) -> Diff:
    """Compare the rules of two editions, each of which may be given by name."""
    from coldspec.reports.diff import diff_data, diff_report
    from coldspec.workbench.diff import changes_between

    found = changes_between(plans_of(old).book, plans_of(new).book)
    return Diff(diff_data(found), partial(diff_report, found))


class Lint(_Found):
    """The gaps, steps, and falling or negative strengths of an edition."""

    @property
    def findings(self) -> list[dict[str, Any]]:
        """The faults within the limits that no rule file acknowledges, as in `to_dict`."""
        return list(self.to_dict()["findings"])


def lint(self: Edition, *, progress: Progress = unwatched) -> Lint:
    """Work the edition on thousands of random members, the same each time, and look for faults."""
    from coldspec.reports.lint import lint_data, lint_report
    from coldspec.workbench.lint.study import findings_in

    was_collecting = gc.isenabled()
    gc.disable()  # plans are large and live long, so collecting would add a third to the time
    try:
        found = findings_in(plans_of(self).book, progress)
    finally:
        if was_collecting:
            gc.enable()
    return Lint(lint_data(found), partial(lint_report, found))


def show(self: Edition, name: str | None = None) -> Answer:
    """The whole edition as its rule files state it, or the provision or clause of this `name`."""
    found = extract(plans_of(self).book, name)
    page, console = (partial(extract_report, found, is_typeset=flag) for flag in (True, False))
    return _Found(extract_data(found), page, console)


class _ClosedForm(_Found):
    formats = (*REPORTS, "latex")

    def render(self, format: str = "text", *, colour: bool = False) -> bytes:
        if self.format_for(None, format) == "latex":
            return f"{self._facts['latex']}\n".encode()
        return super().render(format, colour=colour)


def expand(self: Edition, provision: str, given: Mapping[str, Any] | None = None) -> Answer:
    """A provision as one formula, with those that it calls put in. A .tex file gets LaTeX.

    Any input or provision may be `given` a value, which settles the cases that depend on it.
    """
    from coldspec.reports.closed_form import closed_form_data, closed_form_report
    from coldspec.workbench.algebra.closed_form import closed_form

    plans = plans_of(self)
    plans.check_names([provision])
    found = closed_form(plans.book, plans.book.provisions[provision], given or {})
    page, console = (partial(closed_form_report, found, is_typeset=flag) for flag in (True, False))
    return _ClosedForm(closed_form_data(found), page, console)


def draft(
    self: Edition, path: str | os.PathLike[str], *provisions: str, checked: str | None = None
) -> Path:
    """Write an amendment that holds these provisions or limits as they stand, ready to edit.

    It gives the file's path, which ends in .yaml. No file is ever overwritten. With `checked`,
    such as a book and its page, the amendment only records that they were checked against that.
    """
    from coldspec.workbench.drafting import write_draft

    return write_draft(plans_of(self).book, os.fspath(path), provisions, checked)


@remembering
def editions() -> Answer:
    """List the editions, amendments and data sets that come with coldspec."""
    from coldspec.workbench.trials.dataset import description, shipped_datasets

    data = {
        "editions": _shipped("edition", "bases"),
        "amendments": _shipped("amendment", "amends"),
        "datasets": [
            {"id": name} | {key: description(name)[key] for key in ("title", "credit")}
            for name in shipped_datasets()
        ],
    }
    return _Found(data, partial(catalogue_report, **data))


def _shipped(kind: str, key: str) -> list[dict[str, Any]]:
    files = (open_file(name, kind) for name in shipped_names(kind))
    return [file.identity._asdict() | {key: listed(file.fields.get(key))} for file in files]
