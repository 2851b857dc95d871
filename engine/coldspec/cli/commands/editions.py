from pathlib import Path
from typing import Any

import click

from coldspec.cli import options
from coldspec.cli.output import chosen_format, emit, wants_colour
from coldspec.reports.data import json_text
from coldspec.reports.page import Page
from coldspec.rulebook.library import listed, open_file, shipped_names
from coldspec.workbench.trials.dataset import description, shipped_datasets


@click.command("editions")
@options.formats()
@options.output
def command(form: str | None, output: Path | None) -> None:
    """List the editions, amendments and data sets that come with coldspec."""
    editions, amendments = _shipped("edition", "bases"), _shipped("amendment", "amends")
    datasets = [
        {"id": name} | {key: description(name)[key] for key in ("title", "credit")}
        for name in shipped_datasets()
    ]
    if chosen_format(form, output) == "json":
        listing = {"editions": editions, "amendments": amendments, "datasets": datasets}
        emit(json_text(listing), output)
        return
    page = Page(wants_colour(output))
    page.heading("Editions")
    page.table([(e["id"], f"{e['title']} ({', '.join(e['bases'])})") for e in editions])
    page.heading("Amendments, used as -e EDITION+AMENDMENT")
    page.table([(a["id"], f"{a['title']} (for {', '.join(a['amends'])})") for a in amendments])
    page.heading("Data sets, for validate and fit")
    page.table([(entry["id"], entry["title"]) for entry in datasets])
    emit(str(page), output)


def _shipped(kind: str, key: str) -> list[dict[str, Any]]:
    files = (open_file(name, kind) for name in shipped_names(kind))
    return [file.identity._asdict() | {key: listed(file.fields.get(key))} for file in files]
