"""What the printers share."""

import re
from base64 import b64encode
from collections.abc import Iterator, Sequence

from coldspec.reports.sheet import Block, Chapter, Step

# Controls, marks that turn the direction of what follows, and halves of characters.
_UNPRINTABLE = re.compile(
    r"[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]"
)


def printable(text: str) -> str:
    return _UNPRINTABLE.sub(" ", text)


def data_uri(svg: str) -> str:
    return f"data:image/svg+xml;base64,{b64encode(svg.encode()).decode()}"


def steps_in(blocks: Sequence[Block]) -> Iterator[Step]:
    for block in blocks:
        if isinstance(block, Step):
            yield block
        elif isinstance(block, Chapter):
            yield from steps_in(block.blocks)
