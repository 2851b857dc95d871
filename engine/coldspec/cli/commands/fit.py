from functools import partial
from pathlib import Path

import click

from coldspec.cli import options, say
from coldspec.cli.output import emit, wants_colour
from coldspec.cli.progress import progress
from coldspec.cli.trials import choosing, conclude
from coldspec.errors import ColdspecError, Place
from coldspec.evaluation.plans import Plans
from coldspec.files import write_whole
from coldspec.reports.data import json_text
from coldspec.reports.trials import fit_data, fit_text
from coldspec.rulebook.assembly import load
from coldspec.rulebook.library import SUFFIXES, open_file
from coldspec.workbench.trials.constants import rewritten
from coldspec.workbench.trials.dataset import open_dataset
from coldspec.workbench.trials.trial import Trial


@click.command("fit")
@click.argument("amendment", metavar="FILE")
@click.argument("reference", metavar="DATASET")
@click.argument("names", metavar="[CONSTANT]...", nargs=-1)
@options.edition
@choosing
@click.option("--by", metavar="COLUMN", help="Leave out each group of this column, not each steel.")
@click.option(
    "--format", "form", type=click.Choice(("text", "json"), case_sensitive=False), default="text"
)
@click.option(
    "-o",
    "--output",
    type=click.Path(path_type=Path),
    metavar="FILE",
    help="Write the amendment here, with its fitted constants.",
)
def command(
    amendment: str,
    reference: str,
    names: tuple[str, ...],
    edition: str,
    where: tuple[str, ...],
    compare: str | None,
    changes: dict[str, str],
    extrapolate: bool,
    by: str | None,
    form: str,
    output: Path | None,
    **dialect: str | None,
) -> int:
    """Fit the constants of the amendment in FILE, or those named, to the tests in DATASET."""
    from coldspec.workbench.trials.fitting import fit, starting_values

    if output and output.suffix.lower() not in SUFFIXES:
        raise ColdspecError("-o writes the amendment. End its name in .yaml.", Place(str(output)))
    file = open_file(amendment, "amendment")
    starts, book = starting_values(file, names), load(edition)
    if file.identity not in book.amendments:
        book = load(f"{edition}+{amendment}")
    dataset = open_dataset(reference, book.inputs, **dialect)
    trial = Trial(
        Plans(book), dataset, changes, extrapolate=extrapolate, where=where, compare=compare
    )
    found = fit(trial, file.path, starts, by, partial(progress, label="groups left out"))
    if output:
        write_whole(output, rewritten(file, {c.name: c.value for c in found.constants}).encode())
    if form == "json":
        emit(json_text(fit_data(found)), None)
    else:
        emit(fit_text(found, where, colour=wants_colour(None)), None)
    if output:
        say("note", f"wrote {output}.")
    return conclude([trial])
