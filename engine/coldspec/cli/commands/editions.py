from pathlib import Path
from typing import Any

import click

from coldspec.cli import options
from coldspec.cli.output import chosen_format, emit, wants_colour
from coldspec.reports.data import json_text
from coldspec.reports.page import Page
from coldspec.rulebook.library import listed, open_file, shipped_names


@click.command("editions")
@options.formats()
@options.output
def command(form: str | None, output: Path | None) -> None:
    """List the editions and amendments that come with coldspec."""
    editions, amendments = _shipped("edition", "bases"), _shipped("amendment", "amends")
    if chosen_format(form, output) == "json":
        emit(json_text({"editions": editions, "amendments": amendments}), output)
        return
    page = Page(wants_colour(output))
    page.heading("Editions")
    page.table([(e["id"], f"{e['title']} ({', '.join(e['bases'])})") for e in editions])
    page.heading("Amendments, used as -e EDITION+AMENDMENT")
    page.table([(a["id"], f"{a['title']} (for {', '.join(a['amends'])})") for a in amendments])
    emit(str(page), output)


def _shipped(kind: str, key: str) -> list[dict[str, Any]]:
    files = (open_file(name, kind) for name in shipped_names(kind))
    return [file.identity._asdict() | {key: listed(file.fields.get(key))} for file in files]
