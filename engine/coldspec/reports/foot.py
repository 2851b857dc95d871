"""What made a report, so that it can be made again."""

from collections.abc import Sequence
from itertools import zip_longest

from coldspec.reports.model import Block, Code, Heading, Paragraph, Row, Table, Text, Tone, joined
from coldspec.rulebook.model import Rulebook
from coldspec.version import __version__

_DIGITS = 12


def foot_of(books: Sequence[Rulebook]) -> list[Block]:
    entries = dict.fromkeys(entry for book in books for entry in book.rule_sets)
    cells: list[list[Text]] = [[e.id, e.version, [Code(e.sha256[:_DIGITS])]] for e in entries]
    half = (len(cells) + 1) // 2
    pairs = zip_longest(cells[:half], cells[half:], fillvalue=("", "", ""))
    rows = [Row([*left, *right]) for left, right in pairs]
    names = joined(", ", (Code(book.name) for book in books))
    hashes = f"A hash is the first {_DIGITS} digits of the file's SHA-256."
    return [
        Heading("Rule sets"),
        Paragraph([f"Made by coldspec {__version__} from ", *names, f". {hashes}"], Tone.QUIET),
        Table(["Rule set", "Version", "Hash"] * 2, rows, prose=[0, 3]),
    ]
