from pathlib import Path

import click

from coldspec.api.edition import edition_of
from coldspec.cli import options
from coldspec.cli.output import deliver


@click.command("show")
@click.argument("edition")
@click.argument("name", metavar="[PROVISION|CLAUSE]", required=False)
@click.option("--expand", is_flag=True, help="Put in the provisions that it calls.")
@options.changes
@options.delivery("latex")
def command(
    edition: str,
    name: str | None,
    expand: bool,
    changes: dict[str, str],
    form: str | None,
    output: Path | None,
) -> None:
    """List an EDITION's provisions by clause, or print one PROVISION or CLAUSE in full.

    With --expand a provision is one closed form, which may also be written as LaTeX. There --set
    settles cases, as in --set basis=nominal --set shape=hat.
    """
    is_latex = form == "latex" or (not form and output and output.suffix == ".tex")
    if expand and name:
        deliver(edition_of(edition).expand(name, changes), form, output)
    elif expand or changes or is_latex:
        raise click.UsageError("--expand takes a PROVISION. --set and LaTeX need --expand.")
    else:
        deliver(edition_of(edition).show(name), form, output)
