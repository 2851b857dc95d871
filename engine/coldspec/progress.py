"""How a long piece of work says how far it has got."""

from collections.abc import Callable, Iterator, Sequence
from typing import TypeVar

# Called with the name of a stage, and the part of it that is done, from 0 to 1.
Progress = Callable[[str, float], None]

_Item = TypeVar("_Item")


def unwatched(stage: str, done: float) -> None:
    """The progress that nobody is shown."""


def counted(items: Sequence[_Item], stage: str, progress: Progress) -> Iterator[_Item]:
    for done, item in enumerate(items):
        progress(stage, done / len(items))
        yield item
    progress(stage, 1.0)
