import click

from coldspec.api.edition import edition_of
from coldspec.cli import options


@click.command("new")
@click.argument("name")
@click.argument("provisions", metavar="PROVISION...", nargs=-1, required=True)
@options.edition
def command(name: str, provisions: tuple[str, ...], edition: str) -> None:
    """Write the amendment NAME.yaml, which holds each PROVISION as it stands, ready to edit.

    A PROVISION may also be one of the edition's named limits. No file is ever overwritten.
    """
    spec = edition_of(edition)
    path = spec.draft(name, *provisions)
    reference = path.as_posix() if path.is_absolute() else f"./{path.as_posix()}"
    click.echo(f"Wrote {path}. Edit it, then use it as -e {spec.name}+{reference}")
