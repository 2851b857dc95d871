from collections import Counter
from pathlib import Path

import click
import numpy as np

from coldspec.cli import options
from coldspec.cli.output import BAD_INPUT, DONE, FOUND_WANTING, emit
from coldspec.errors import Place
from coldspec.evaluation.plan import UTILISATION
from coldspec.language.arithmetic import TOLERANCE
from coldspec.rulebook.assembly import load
from coldspec.studies.batch import batch
from coldspec.studies.frames import kept_names
from coldspec.studies.plans import Plans
from coldspec.studies.tables import csv_text, read_table

_MOST_ERRORS_SHOWN = 5


@click.command("batch")
@click.argument("path", metavar="TABLE", type=click.Path(path_type=Path))
@options.edition
@options.changes
@options.units
@options.extrapolate
@options.output
def command(
    path: Path,
    edition: str,
    changes: dict[str, str],
    units: str | None,
    extrapolate: bool,
    output: Path | None,
) -> int:
    """Check every row of a TABLE, and write it with its results."""
    table = read_table(path)
    found = batch(
        Plans(load(edition)),
        table.columns,
        changes=changes,
        extrapolate=extrapolate,
        units=units,
        decimal_mark=table.decimal_mark,
    )
    own = dict(zip(kept_names(table.columns, found), table.columns.values(), strict=True))
    emit(csv_text(own | found).removesuffix("\n"), output)
    invalid = np.flatnonzero(found["status"] == "invalid")
    for row in invalid[:_MOST_ERRORS_SHOWN]:
        click.echo(
            f"error: {Place(str(path), table.lines[row])}: {found['message'][row]}.", err=True
        )
    counts = Counter(found["status"])
    if counts.keys() - {"ok"}:
        tally = ", ".join(f"{count} {status}" for status, count in counts.items())
        click.echo(f"rows: {tally}. The column 'message' says why.", err=True)
    if invalid.size:
        return BAD_INPUT
    return FOUND_WANTING if np.any(found.get(UTILISATION, 0) > 1 + TOLERANCE) else DONE
