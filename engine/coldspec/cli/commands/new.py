import click

from coldspec.api.arguments import printable_lines
from coldspec.api.edition import edition_of
from coldspec.cli import options


@click.command("new")
@click.argument("name")
@click.argument("provisions", metavar="PROVISION...", nargs=-1, required=True)
@options.edition
@click.option(
    "--checked",
    metavar="BOOK",
    help="Change nothing, and record that each PROVISION was checked against this book and page.",
)
def command(name: str, provisions: tuple[str, ...], edition: str, checked: str | None) -> None:
    """Write the amendment NAME.yaml, which holds each PROVISION as it stands, ready to edit.

    A PROVISION may also be one of the edition's named limits. No file is ever overwritten.
    """
    spec = edition_of(edition)
    path = spec.draft(name, *provisions, checked=checked)
    reference = path.as_posix() if path.is_absolute() else f"./{path.as_posix()}"
    task = "Edit it" if checked is None else "Add your name and the date"
    click.echo(printable_lines(f"Wrote {path}. {task}, then use it as -e {spec.name}+{reference}"))
