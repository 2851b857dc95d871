from pathlib import Path

import click

from coldspec.cli import options
from coldspec.errors import ColdspecError, Place
from coldspec.files import write_whole
from coldspec.rulebook.assembly import load
from coldspec.rulebook.library import SUFFIXES
from coldspec.workbench.drafting import draft


@click.command("new")
@click.argument("name")
@click.argument("provisions", metavar="PROVISION...", nargs=-1, required=True)
@options.edition
def command(name: str, provisions: tuple[str, ...], edition: str) -> None:
    """Write the amendment NAME.yaml, which holds each PROVISION as it stands, ready to edit.

    A PROVISION may also be one of the edition's named limits. No file is ever overwritten.
    """
    if not Path(name).stem.strip() or Path(name).suffix.lower() == SUFFIXES[-1]:
        raise ColdspecError(f"'{name}' cannot name a YAML file. Use a name such as my-change.")
    path = Path(name if name.lower().endswith(SUFFIXES) else f"{name}.yaml")
    reference = path.as_posix() if path.is_absolute() else f"./{path.as_posix()}"
    book = load(edition)
    text = draft(book, path.stem, provisions, reference)
    try:
        path.touch(exist_ok=False)  # which claims the name, or fails if anything has it
    except FileExistsError:
        message = "this file exists, and is left as it is. Choose another name."
        raise ColdspecError(message, Place(str(path))) from None
    except OSError as error:
        message = f"cannot write this file: {error.strerror}. Choose another path."
        raise ColdspecError(message, Place(str(path))) from None
    try:
        write_whole(path, text.encode())
    except ColdspecError:
        path.unlink()
        raise
    click.echo(f"Wrote {path}. Edit it, then use it as -e {book.name}+{reference}")
