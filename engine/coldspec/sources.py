"""Remembers the files that a call reads, so that neither it nor its answer writes over one."""

import os
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from functools import wraps
from pathlib import Path
from typing import ParamSpec, TypeVar

from coldspec.errors import ColdspecError, Place

_Arguments = ParamSpec("_Arguments")
_Given = TypeVar("_Given")

_read: ContextVar[set[str]] = ContextVar("read")


class Sourced:
    """An edition or an answer. `remembering` gives it the paths of the files that it rests on."""

    _files_read: tuple[str, ...] = ()


def note_file(path: Path) -> None:
    """`-` is standard input, which may be a file too."""
    _read.get(set()).add("/dev/stdin" if str(path) == "-" else str(path.absolute()))


def note_sources(made: Sourced) -> None:
    _read.get(set()).update(made._files_read)


@contextmanager
def sparing(paths: Iterable[str]) -> Iterator[set[str]]:
    """Within this, those files are not written over, nor any that is read meanwhile."""
    token = _read.set(files := set(paths))
    try:
        yield files
    finally:
        _read.reset(token)


def remembering(call: Callable[_Arguments, _Given]) -> Callable[_Arguments, _Given]:
    """What the call gives rests on the files that it read, and on those of its arguments."""

    @wraps(call)
    def remember(*arguments: _Arguments.args, **options: _Arguments.kwargs) -> _Given:
        had = (path for a in arguments if isinstance(a, Sourced) for path in a._files_read)
        with sparing(had) as files:
            given = call(*arguments, **options)
        _read.get(set()).update(files)
        for each in given if isinstance(given, list) else [given]:
            if isinstance(each, Sourced):
                vars(each)["_files_read"] = tuple(sorted(files))  # though it be frozen
        return given

    return remember


def is_same_file(one: str | Path | int, other: str | Path | int) -> bool:
    """Through links of either kind. A number is a file's descriptor."""
    with suppress(OSError, ValueError):
        return os.path.samefile(one, other)  # noqa: PTH121
    return False


def refuse_overwrite(file: Path | int) -> None:
    if os.path.isfile(file) and any(is_same_file(file, path) for path in _read.get(())):  # noqa: PTH113
        message = "this file is being read, and would be overwritten. Choose another name."
        raise ColdspecError(message, Place("the output" if isinstance(file, int) else str(file)))
