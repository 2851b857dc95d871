"""What made a report, so that it can be made again."""

from collections.abc import Sequence

from coldspec.reports.model import Block, Code, Inline, Paragraph, Tone
from coldspec.rulebook.model import Rulebook
from coldspec.version import __version__

_DIGITS = 16


def rules_digest(book: Rulebook) -> str:
    """The SHA-256 of the files' own, a line each, in the order in which they apply."""
    from hashlib import sha256

    return sha256("".join(f"{entry.sha256}\n" for entry in book.rule_sets).encode()).hexdigest()


def foot_of(books: Sequence[Rulebook]) -> list[Block]:
    made: list[Inline] = []
    for name, digest in dict.fromkeys((book.name, rules_digest(book)) for book in books):
        made += ["; ", Code(name), ", rules digest ", Code(digest[:_DIGITS])]
    return [Paragraph([f"Made by coldspec {__version__} from ", *made[1:], "."], Tone.QUIET)]
