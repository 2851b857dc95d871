"""Keeps an edition and its latest plans on disk, so that the next command starts quickly.

An entry is served only if every file that it was built from, and the engine itself, still holds
the same bytes. Whatever goes wrong with the cache, the work is simply done afresh.
"""

import hashlib
import os
import pickle
import stat
import sys
from collections.abc import Iterable
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple, cast

import numpy

from coldspec.evaluation.plan import Plan
from coldspec.evaluation.plans import PlanKey, Plans
from coldspec.files import write_whole
from coldspec.rulebook.library import SHIPPED, noting_files
from coldspec.rulebook.model import Rulebook
from coldspec.sources import note_file

if TYPE_CHECKING:
    from coldspec.evaluation.probe import Probe

_MOST_ENTRIES = 32
_MOST_PLANS = 3  # every one is read at every start
_SUFFIX = ".plans"
_SEAL_SIZE = 32


class _CacheEntry(NamedTuple):
    files: dict[str, str]  # the SHA-256 of each, by its path
    book: Rulebook
    labels: frozenset[str]
    plans: dict[PlanKey, Plan]
    probes: dict[PlanKey, bytes]  # of those plans; pickled apart, since many checks need none


def cached_plans(name: str) -> Plans:
    """What `Plans(load(name))` gives."""
    path = _path_for(name)
    entry = _recall(path) if path else None
    if entry is None:
        from coldspec.rulebook.assembly import load

        with noting_files() as files:
            fresh = Plans(load(name))
        entry = _CacheEntry(files, fresh.book, fresh.labels, {}, {})
    return _CachedPlans(path, entry) if path else Plans(entry.book)


class _CachedPlans(Plans):
    def __init__(self, path: Path, entry: _CacheEntry) -> None:
        super().__init__(entry.book)
        self.labels = entry.labels
        self._path = path
        self._entry = entry

    def _plan(self, kind: PlanKey) -> Plan:
        plans = self._entry.plans
        if kind not in plans:
            plans[kind] = super()._plan(kind)
            if len(plans) > _MOST_PLANS:
                oldest = next(iter(plans))
                del plans[oldest]
                self._entry.probes.pop(oldest, None)
            with suppress(Exception):  # a full disk, say, or a plan too deep to pickle
                _keep(self._path, self._entry)
        return plans[kind]

    def _probe(self, kind: PlanKey) -> "Probe":
        if kept := self._entry.probes.get(kind):
            return cast("Probe", pickle.loads(kept))
        probe = super()._probe(kind)
        with suppress(Exception):
            if kind in self._entry.plans:
                self._entry.probes[kind] = pickle.dumps(probe, pickle.HIGHEST_PROTOCOL)
                _keep(self._path, self._entry)
        return probe


def _digest(parts: Iterable[bytes]) -> bytes:
    return hashlib.sha256(b"".join(hashlib.sha256(part).digest() for part in parts)).digest()


def _read(path: str) -> bytes:
    with open(path, "rb", buffering=0) as file:  # noqa: PTH123 (it is a third of Path's cost)
        return file.read()


def _engine_digest() -> bytes | None:
    """Of the source and the schemas; None where they are not there to be read."""
    paths = []
    for folder, inner, names in os.walk(Path(__file__).parents[1]):
        inner[:] = {*inner} - {"__pycache__", "shipped", "reports", "cli"}
        paths += [f"{folder}/{name}" for name in names if name.endswith((".py", ".json"))]
    with suppress(OSError):
        return _digest(map(_read, sorted(paths))) if __file__.endswith(".py") and paths else None
    return None


_running_engine = cache(_engine_digest)  # as it was when the cache was first asked


def _folder() -> Path | None:
    if (chosen := os.environ.get("COLDSPEC_CACHE")) is not None:
        return Path(chosen) if chosen else None
    base = Path(os.environ.get("LOCALAPPDATA" if os.name == "nt" else "XDG_CACHE_HOME", ""))
    return (base if base.is_absolute() else Path.home() / ".cache") / "coldspec"


def _path_for(name: str) -> Path | None:
    """Where this edition is kept, if there is a folder for it that no one else can write to."""
    with suppress(OSError, RuntimeError):  # the latter, if there is no home folder
        if (folder := _folder()) and (engine := _running_engine()):
            folder.mkdir(mode=stat.S_IRWXU, parents=True, exist_ok=True)
            # All that decides which files the name leads to, and what is made of them.
            setting = (
                name,
                str(SHIPPED),
                str(Path.home()),
                sys.version,
                numpy.__version__,
                engine.hex(),
            )
            key = _digest(map(os.fsencode, setting))[:16].hex()
            return folder / f"{key}{_SUFFIX}" if _is_private(folder.stat()) else None
    return None


def _is_private(status: os.stat_result) -> bool:
    if not hasattr(os, "geteuid"):  # on Windows, only the user's own profile is known to be
        return "COLDSPEC_CACHE" not in os.environ
    return status.st_uid == os.geteuid() and not status.st_mode & (stat.S_IWGRP | stat.S_IWOTH)


def _seal(path: Path, data: bytes) -> bytes:
    """Shows a damaged entry before it is unpickled, and one that was renamed."""
    return _digest([path.name.encode(), data])


def _recall(path: Path) -> _CacheEntry | None:
    with suppress(OSError), path.open("rb") as file:
        seal, data = file.read(_SEAL_SIZE), file.read()
        if _is_private(os.fstat(file.fileno())) and seal == _seal(path, data):
            entry: _CacheEntry = pickle.loads(data)
            now = {source: hashlib.sha256(_read(source)).hexdigest() for source in entry.files}
            if now == entry.files:
                for source in entry.files:
                    note_file(Path(source))
                return entry
    return None


def _keep(path: Path, entry: _CacheEntry) -> None:
    # A pipe cannot be read twice, and an engine that was edited meanwhile is not the one running.
    are_files = all(Path(source).is_file() for source in entry.files)
    if are_files and _engine_digest() == _running_engine():
        data = pickle.dumps(entry, pickle.HIGHEST_PROTOCOL)
        write_whole(path, _seal(path, data) + data)
        path.chmod(stat.S_IRUSR | stat.S_IWUSR)
        entries = path.parent.glob(f"*{_SUFFIX}")  # this one is the newest, whatever the clock says
        by_age = sorted(entries, key=lambda other: (other == path, other.stat().st_mtime))
        for old in by_age[:-_MOST_ENTRIES]:
            old.unlink()
