"""Finds and opens rule files and manifests, shipped or the user's own."""

import hashlib
import json
import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path
from typing import Any, NamedTuple

from coldspec.errors import ColdspecError, Place, suggestion
from coldspec.files import decode, from_home, guess_note, read_bytes
from coldspec.rulebook.documents import Fields, Items, Text, as_yaml, placed_by_key, read_fields
from coldspec.rulebook.model import RuleSet
from coldspec.version import __version__

FORMAT = 1
SUFFIXES = (".yaml", ".yml", ".json")

_PACKAGE = Path(__file__).resolve().parents[1]
# A wheel carries the folders inside the package; a checkout has them beside engine/.
SHIPPED = _PACKAGE / "shipped" if (_PACKAGE / "shipped").is_dir() else _PACKAGE.parents[1]
_FIGURES = re.compile(r"\d+")
_FOLDERS = {
    "edition": SHIPPED / "editions",
    "amendment": SHIPPED / "rules" / "proposals",
    "rule file": SHIPPED / "rules",
}
_noted: ContextVar[dict[str, str]] = ContextVar("noted")


class SourceFile(NamedTuple):
    """One that was given in memory has a `path` in the working folder, where no file need be."""

    path: Path
    fields: Fields
    identity: RuleSet
    text: str
    notes: tuple[str, ...] = ()  # of how it was read

    @property
    def constants(self) -> dict[str, float]:
        return {str(name): float(text) for name, text in self.fields.get("constants", {}).items()}


def shipped_names(kind: str) -> list[str]:
    """The name of every shipped `edition`, `amendment` or `rule file`."""
    folder = _FOLDERS[kind]
    paths = folder.rglob("*.yaml") if kind == "rule file" else folder.glob("*.yaml")
    return sorted(path.relative_to(folder).with_suffix("").as_posix() for path in paths)


def former_names() -> dict[str, str]:
    """The present name of each rule file that a release shipped under another."""
    names: dict[str, str] = json.loads((_FOLDERS["rule file"] / "former-names.json").read_bytes())
    return names


@contextmanager
def noting_files() -> Iterator[dict[str, str]]:
    """Gathers the path and the SHA-256 of each file that is opened meanwhile."""
    token = _noted.set(files := dict[str, str]())
    try:
        yield files
    finally:
        _noted.reset(token)


def open_file(reference: str, kind: str, beside: Path | None = None) -> SourceFile:
    """Open a shipped file by name, or a user's by its path from the file `beside`."""
    own = reference.lower().endswith(SUFFIXES)
    if own:
        path = (beside.parent if beside else Path()) / from_home(reference)
    else:
        path = _FOLDERS[kind] / f"{reference}.yaml"
        if kind == "rule file" and not path.is_file():
            path = _FOLDERS[kind] / f"{former_names().get(reference, reference)}.yaml"
        if reference.startswith((".", "/")) or not path.is_file():
            raise ColdspecError(_unknown(reference, kind), getattr(reference, "place", None))
    data = read_bytes(path)
    label = str(path) if own else path.relative_to(SHIPPED).as_posix()
    file = _source_file(path, data, label)
    if own:
        _check_own(file.fields, kind, reference)
        if note := guess_note(data, label):
            file = file._replace(notes=(note,))
    _noted.get({}).setdefault(str(path), file.identity.sha256)
    return file


def amendment_from(keys: Mapping[str, Any], edition: str) -> SourceFile:
    """An amendment given as a mapping, read as the file that would hold it."""
    digest = hashlib.sha256(as_yaml(keys).encode()).hexdigest()
    # Reports tell editions apart by name, so two amendments with no `id` must not share one.
    keys = {"id": f"amendment-{digest[:6]}", "amends": [edition], **keys}
    label = str(keys["id"])
    file = _source_file(Path(f"{digest}.yaml"), as_yaml(keys).encode(), label)
    with placed_by_key(file.fields):
        _check_own(file.fields, "amendment", label)
    return file


def with_constants(file: SourceFile, numbers: Mapping[str, str]) -> SourceFile:
    """The file's own text, comments and all, with these numbers for some of its constants."""
    notes = file.notes
    for name in (key for key in file.fields["constants"] if key in numbers):
        lines, old = file.text.splitlines(keepends=True), file.fields["constants"][name]
        first = (name.place.line or 1) - 1
        stated = re.compile(rf"""(\b{name}["']?\s*:\s*){re.escape(old)}""")
        rest = stated.sub(rf"\g<1>{numbers[name]}", "".join(lines[first:]), count=1)
        file = _source_file(file.path, "".join([*lines[:first], rest]).encode(), name.place.source)
        if file.fields["constants"][name] != numbers[name]:
            message = f"'{name}' has an anchor or an alias. Write it as a plain number."
            raise ColdspecError(message, name.place)
    return file._replace(notes=notes)


def _source_file(path: Path, data: bytes, label: str) -> SourceFile:
    text = decode(data, label)
    fields = read_fields(text, label)
    name = str(fields.get("id", path.stem))
    identity = RuleSet(
        name,
        str(fields.get("version", "0")),
        str(fields.get("title", name)),
        str(fields.get("source", "")),
        hashlib.sha256(data).hexdigest(),
    )
    return SourceFile(path, fields, identity, text)


def listed(value: Text | Items | None) -> list[Text]:
    """One name or a list of them, as a list."""
    return [] if value is None else [value] if isinstance(value, Text) else list(value)


def _check_own(fields: Fields, kind: str, reference: str) -> None:
    """The tests check the shipped files, so that a command need not."""
    from coldspec.rulebook.schema import validate

    stated = fields.get("format", str(FORMAT))
    if stated != str(FORMAT):
        raise ColdspecError(
            f"'format' is {stated}, and coldspec {__version__} reads format {FORMAT}. "
            "Correct it, or upgrade coldspec.",
            stated.place,
        )
    if kind == "edition" and "amends" in fields:
        message = f"this is an amendment. Put an edition before it: EDITION+{reference}"
        raise ColdspecError(message, Place(fields.place.source))
    validate(fields, "edition" if kind == "edition" else "rule")


def _unknown(reference: str, kind: str) -> str:
    names = shipped_names(kind)
    if kind == "edition" and reference in shipped_names("amendment"):
        return f"'{reference}' is an amendment. Put an edition before it: EDITION+{reference}"
    listing = f"Use one of {', '.join(names)}, or a .yaml file's path."
    figures = _FIGURES.findall(reference)
    # Another year is another law, however alike the names look.
    alike = [name for name in names if figures in ([], _FIGURES.findall(name))]
    cure = suggestion(reference, alike, listing)
    return f"there is no {kind} '{reference}'. {cure}"
