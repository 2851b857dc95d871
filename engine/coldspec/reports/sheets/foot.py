"""What made a report, so that it can be made again."""

from collections.abc import Sequence

from coldspec.reports.sheet import Block, Code, Heading, Paragraph, Row, Table
from coldspec.rulebook.model import Rulebook
from coldspec.version import __version__

_DIGITS = 12


def foot_of(books: Sequence[Rulebook]) -> list[Block]:
    entries = dict.fromkeys(entry for book in books for entry in book.rule_sets)
    rows = [Row([[e.id], [e.version], [Code(e.sha256[:_DIGITS])]]) for e in entries]
    names = [part for book in books for part in (", ", Code(book.name))][1:]
    return [
        Heading("Rule sets"),
        Paragraph(
            [
                f"Made by coldspec {__version__} from ",
                *names,
                f". A hash is the first {_DIGITS} digits of the file's SHA-256.",
            ]
        ),
        Table([["Rule set"], ["Version"], ["Hash"]], rows, prose=[0]),
    ]
