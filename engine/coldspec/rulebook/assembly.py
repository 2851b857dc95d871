"""Builds a rulebook from `BASE+amendment+./mine.yaml`. Each stage yields a new one."""

from __future__ import annotations

import math
import os
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from numbers import Real
from pathlib import Path
from typing import Any

from coldspec.errors import ColdspecError, Place, suggestion
from coldspec.rulebook import library
from coldspec.rulebook.completion import completed
from coldspec.rulebook.documents import Fields, Text
from coldspec.rulebook.library import SourceFile, listed, open_file
from coldspec.rulebook.linker import linked
from coldspec.rulebook.model import Checked, Known, Provision, Rulebook, RuleSet
from coldspec.rulebook.reader import Reader, is_true, numbered
from coldspec.rulebook.standing import Grade, weakest

_EMPTY = Rulebook("", "", (), {}, {}, {}, {}, (), ())


@dataclass(frozen=True, eq=False)
class Assembly:
    """An edition's own rules, and the `files` of its amendments in the order that they apply.

    Every file is read already, so a later change on disk does not reach it.
    """

    names: tuple[str, ...]
    edition: Rulebook
    files: tuple[SourceFile, ...] = ()
    changed: Mapping[str, str] = field(default_factory=dict)  # constants, for the name

    def amended(self, file: SourceFile, name: str) -> Assembly:
        """With an amendment, and all that it includes."""
        return replace(self._with(file, ()), names=(*self.names, name))

    def _with(self, file: SourceFile, chain: tuple[Path, ...]) -> Assembly:
        chain = _enter(file, chain)
        _check_amends(file, self.edition)
        if file.identity in self._identities():
            problem = f"'{file.identity.id}' is applied twice, perhaps once by a bundle."
            raise ColdspecError(f"{problem} Name it once.", Place(file.fields.place.source))
        grown = self
        for reference in listed(file.fields.get("includes")):
            # Shipped amendments have bare names; other rule files are named with their folder.
            part = open_file(reference, "rule file" if "/" in reference else "amendment", file.path)
            if "amends" in part.fields:
                grown = grown._with(part, chain)
            elif part.identity not in (had := grown._identities()):  # amendments may share one
                grown = replace(grown, files=(*grown.files, *_with_includes(part, had, chain)))
        return replace(grown, files=(*grown.files, file))

    def _identities(self) -> set[RuleSet]:
        return {*self.edition.rule_sets, *(file.identity for file in self.files)}

    def with_constants(self, values: Mapping[str, Any], file: SourceFile | None = None) -> Assembly:
        """With other values for constants: those of `file`, or of whichever amendment has each."""
        files, changed = list(self.files), dict(self.changed)
        for name, value in values.items():
            if isinstance(value, bool) or not isinstance(value, Real) or not math.isfinite(value):
                raise ColdspecError(f"the constant '{name}' cannot be {value!r}. Give a number.")
            index = self.files.index(file or self.file_with(name))
            changed[name] = repr(float(value)).removesuffix(".0")
            files[index] = library.with_constants(files[index], {name: changed[name]})
        return replace(self, files=tuple(files), changed=changed)

    def file_with(self, constant: str) -> SourceFile:
        holders = [file for file in self.files if constant in file.constants]
        if not holders:
            known = [name for file in self.files for name in file.constants]
            listing = f"It has: {', '.join(known)}." if known else "Only amendments have any."
            cure = suggestion(constant, known, listing)
            raise ColdspecError(f"{self.name} has no constant '{constant}'. {cure}")
        if len(holders) > 1:
            raise ColdspecError(
                f"'{constant}' is a constant of {' and '.join(f.identity.id for f in holders)}. "
                "Rename one, or set each before its amendment meets the other."
            )
        return holders[0]

    @property
    def name(self) -> str:
        changes = ", ".join(f"{name}={number}" for name, number in self.changed.items())
        return "+".join(self.names) + (f" ({changes})" if changes else "")

    def unlinked(self) -> Rulebook:
        book = self.edition
        for file in self.files:
            if "amends" in file.fields:
                book = _apply(book, Reader(file))
                book = replace(book, amendments=(*book.amendments, file.identity))
            else:
                book = _add(book, Reader(file))
        return completed(replace(book, name=self.name))

    def linked(self) -> Rulebook:
        return linked(self.unlinked())


def assemble(name: str | os.PathLike[str]) -> Assembly:
    """Read an edition and its amendments, which apply from left to right."""
    base, *amendments = _parts(os.fspath(name))
    assembly = Assembly((base,), _edition(open_file(base, "edition"), ()))
    for reference in amendments:
        assembly = assembly.amended(open_file(reference, "amendment"), reference)
    return assembly


def load(name: str) -> Rulebook:
    return assemble(name).linked()


def load_alone(name: str) -> Rulebook:
    """A shipped rule file that belongs to no edition."""
    file = open_file(name, "rule file")
    return linked(replace(_include(_EMPTY, file, {}), name=name, title=file.identity.title))


def inputs_of_other_editions() -> set[str]:
    """The keys that any shipped rule file reads."""
    files = (open_file(name, "rule file") for name in library.shipped_names("rule file"))
    return {str(key) for file in files for key in file.fields.get("inputs", ())}


def _parts(name: str) -> list[str]:
    """Split at each +, but for one inside a path."""
    parts: list[str] = []
    for piece in name.split("+"):
        in_path = parts and ("/" in parts[-1] or "\\" in parts[-1])
        if in_path and not parts[-1].strip().lower().endswith(library.SUFFIXES):
            parts[-1] += f"+{piece}"
        else:
            parts.append(piece)
    return [part.strip() for part in parts]


def _enter(file: SourceFile, chain: tuple[Path, ...]) -> tuple[Path, ...]:
    path = file.path.resolve()
    if path in chain:
        message = "this file extends or includes itself. Break the circle."
        raise ColdspecError(message, Place(file.fields.place.source))
    return (*chain, path)


def _edition(manifest: SourceFile, chain: tuple[Path, ...]) -> Rulebook:
    fields, identity = manifest.fields, manifest.identity
    chain = _enter(manifest, chain)
    book = _EMPTY
    if "extends" in fields:
        parent = _edition(open_file(fields["extends"], "edition", manifest.path), chain)
        book = _inherit(parent, fields.get("inherited_evidence"))
    for entry in fields.get("rules", ()):
        citation = entry if isinstance(entry, Fields) else {"file": entry}
        book = _include(book, open_file(citation["file"], "rule file", manifest.path), citation)
    reader = Reader(manifest)
    provisions = dict(book.provisions)
    for name, restated in fields.get("provisions", {}).items():
        if name not in provisions:
            raise _replaces_nothing(name, book)
        provisions[name] = _restate(provisions[name], restated, reader)
    return replace(
        _with_limits(book, reader),
        title=identity.title,
        lineage=(identity.id, *book.lineage),
        bases={str(k): str(v) for k, v in fields.get("bases", {}).items()} or book.bases,
        provisions=_with_known(provisions, manifest),
        rule_sets=(identity, *book.rule_sets),
        notes=(*book.notes, *manifest.notes),
    )


def _inherit(parent: Rulebook, cap: str | None) -> Rulebook:
    if cap is None:
        return parent
    grade = Grade(cap)

    def inherited(provision: Provision) -> Provision:
        provision = numbered(provision, "")  # another book has other numbers
        if provision.evidence is None:
            return provision
        return replace(
            provision,
            evidence=weakest(provision.evidence, grade),
            inherited_from=provision.inherited_from or parent.lineage[0],
            base=provision.base and inherited(provision.base),
        )

    return replace(parent, provisions={k: inherited(p) for k, p in parent.provisions.items()})


def _restate(provision: Provision, fields: Fields, reader: Reader) -> Provision:
    if "equation" in fields or "clause" in fields:
        provision = numbered(provision, fields.get("equation", ""))
    stated = reader.conditions(fields, provision.given)
    stated |= {key: str(fields[key]) for key in ("clause", "source") if key in fields}
    if "evidence" in fields:
        stated |= {"evidence": Grade(fields["evidence"]), "inherited_from": ""}
    return replace(provision, **stated)


def _include(book: Rulebook, file: SourceFile, citation: Mapping[str, Text]) -> Rulebook:
    for part in _with_includes(file, set(book.rule_sets), ()):
        book = _add(book, Reader(part, citation))
    return book


def _with_includes(
    file: SourceFile, had: set[RuleSet], chain: tuple[Path, ...]
) -> Iterator[SourceFile]:
    """What a rule file includes and is not `had` already, then the file itself."""
    chain = _enter(file, chain)
    for reference in listed(file.fields.get("includes")):
        part = open_file(reference, "rule file", file.path)
        if part.identity not in had:  # several files may rest on one
            yield from _with_includes(part, had, chain)
    had.add(file.identity)
    yield file


def _add(book: Rulebook, reader: Reader) -> Rulebook:
    """Apply a rule file that is no amendment."""
    fields = reader.file.fields
    if not is_true(fields.get("overrides")):
        for name in fields.get("provisions", ()):
            if (old := book.provisions.get(name)) and not old.is_placeholder:
                raise ColdspecError(
                    f"'{name}' is already defined at {old.place}. Rename it, or say "
                    "'overrides: true' at the head of this file.",
                    name.place,
                )
    return _apply(book, reader)


def _check_amends(file: SourceFile, book: Rulebook) -> None:
    amends, edition = listed(file.fields.get("amends")), book.lineage[0]
    if not amends:
        message = f"an amendment names the editions that it is for. Add 'amends: [{edition}]'."
        raise ColdspecError(message, file.fields.place)
    if not set(amends) & set(book.lineage):
        raise ColdspecError(
            f"'{file.identity.id}' amends {' and '.join(amends)}, not {edition}. Apply it to an "
            f"edition that it names, or add {edition} to 'amends'.",
            amends[0].place,
        )


def _apply(book: Rulebook, reader: Reader) -> Rulebook:
    fields = reader.file.fields
    inputs, provisions = dict(book.inputs), dict(book.provisions)
    for name, entry in fields.get("inputs", {}).items():
        inputs[str(name)] = reader.input(name, entry, inputs.get(name))
    for name, entry in fields.get("provisions", {}).items():
        provision = provisions[str(name)] = reader.provision(name, entry, provisions.get(name))
        if not provision.cases:
            raise _replaces_nothing(name, book)
    book = _with_limits(book, reader)
    reader.refuse_unused_constants({*inputs, *provisions})
    return replace(
        book,
        inputs=inputs,
        needs={**book.needs, **reader.needs()},
        provisions=_with_known(provisions, reader.file),
        checked={**book.checked, **_checked(provisions, reader.file)},
        results=tuple(dict.fromkeys((*book.results, *fields.get("results", ())))),
        rule_sets=(*book.rule_sets, reader.file.identity),
        notes=(*book.notes, *reader.file.notes),
    )


def _with_limits(book: Rulebook, reader: Reader) -> Rulebook:
    limits = dict(book.limits)
    for name, item in reader.file.fields.get("limits", {}).items():
        if name not in limits and isinstance(item, Text):
            known = ", ".join(limits) or "none"
            cure = suggestion(name, limits, f"Its limits are: {known}. A new one needs 'given'.")
            raise ColdspecError(f"the edition has no limit '{name}'. {cure}", name.place)
        limits[str(name)] = reader.edition_limit(name, item, limits.get(name))
    return replace(book, limits=limits)


def _with_known(provisions: dict[str, Provision], file: SourceFile) -> dict[str, Provision]:
    """Attach what a file acknowledges to the provisions as they now stand."""

    def knowing(provision: Provision, known: Known) -> Provision:
        base = provision.base and knowing(provision.base, known)
        return replace(provision, known=(*provision.known, known), base=base)

    for item in file.fields.get("known", ()):
        up_to = float(item["up_to"]) if "up_to" in item else None
        known = Known(str(item["finding"]), str(item["reason"]), up_to)
        names = listed(item["provision"])
        if not any(name in provisions for name in names):
            cure = suggestion(names[0], provisions, "Name one that 'coldspec lint' reports.")
            raise ColdspecError(f"there is no provision '{names[0]}'. {cure}", names[0].place)
        provisions |= {str(n): knowing(provisions[n], known) for n in names if n in provisions}
    return provisions


def _checked(provisions: Mapping[str, Provision], file: SourceFile) -> dict[str, Checked]:
    records = {}
    for name, entry in file.fields.get("checked", {}).items():
        if name not in provisions:
            cure = suggestion(name, provisions, "Name one that a report lists to verify.")
            raise ColdspecError(f"there is no provision '{name}'. {cure}", name.place)
        texts = [
            str(entry.get(key, "")).strip() for key in ("fingerprint", "against", "by", "date")
        ]
        if not texts[1]:
            message = f"'{name}' is checked against nothing. Give the book, and its page or clause."
            raise ColdspecError(message, entry["against"].place)
        records[str(name)] = Checked._make([*texts, file.identity.id])
    return records


def _replaces_nothing(name: Text, book: Rulebook) -> ColdspecError:
    cure = suggestion(name, book.provisions, "A new provision needs a 'value' or 'cases'.")
    return ColdspecError(f"the edition has no provision '{name}'. {cure}", name.place)
