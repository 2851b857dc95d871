"""Builds a rulebook from `BASE+amendment+./mine.yaml`. Each stage yields a new one."""

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

from coldspec.errors import ColdspecError, Place, suggestion
from coldspec.rulebook import library
from coldspec.rulebook.documents import Fields, Text
from coldspec.rulebook.library import SourceFile, listed, open_file
from coldspec.rulebook.linker import link
from coldspec.rulebook.model import Known, Provision, Rulebook
from coldspec.rulebook.reader import Reader, is_true
from coldspec.rulebook.standing import Grade, weakest

_EMPTY = Rulebook("", "", (), {}, {}, {}, {}, (), ())


def load(name: str) -> Rulebook:
    """The linked rulebook of an edition and its amendments, applied left to right."""
    base, *amendments = _parts(name)
    book = _edition(open_file(base, "edition"), ())
    for reference in amendments:
        book = _amend(book, open_file(reference, "amendment"), ())
    for result in book.results:
        if result not in book.provisions:
            cure = suggestion(result, book.provisions, "Define it under 'provisions'.")
            place = getattr(result, "place", None)
            raise ColdspecError(f"the result '{result}' is not a provision. {cure}", place)
    book = replace(book, name="+".join([base, *amendments]), results=tuple(map(str, book.results)))
    link(book)
    return book


def load_alone(name: str) -> Rulebook:
    """A shipped rule file that belongs to no edition."""
    file = open_file(name, "rule file")
    book = replace(_include(_EMPTY, file, {}, ()), name=name, title=file.identity.title)
    link(book)
    return book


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
        book = _include(book, open_file(citation["file"], "rule file", manifest.path), citation, ())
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
    )


def _inherit(parent: Rulebook, cap: str | None) -> Rulebook:
    if cap is None:
        return parent
    grade = Grade(cap)

    def inherited(provision: Provision) -> Provision:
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
    stated = reader.conditions(fields, provision.given)
    stated |= {key: str(fields[key]) for key in ("clause", "source") if key in fields}
    if "evidence" in fields:
        stated |= {"evidence": Grade(fields["evidence"]), "inherited_from": ""}
    return replace(provision, **stated)


def _include(
    book: Rulebook, file: SourceFile, citation: Mapping[str, Text], chain: tuple[Path, ...]
) -> Rulebook:
    """Add one of an edition's own rule files."""
    chain = _enter(file, chain)
    for reference in listed(file.fields.get("includes")):
        part = open_file(reference, "rule file", file.path)
        if part.identity not in book.rule_sets:  # several files may rest on one
            book = _include(book, part, citation, chain)
    if not is_true(file.fields.get("overrides")):
        for name in file.fields.get("provisions", ()):
            if (old := book.provisions.get(name)) and not old.is_placeholder:
                raise ColdspecError(
                    f"'{name}' is already defined at {old.place}. Rename it, or say "
                    "'overrides: true' at the head of this file.",
                    name.place,
                )
    return _apply(book, Reader(file, citation))


def _amend(book: Rulebook, file: SourceFile, chain: tuple[Path, ...]) -> Rulebook:
    chain = _enter(file, chain)
    identity, edition = file.identity, book.lineage[0]
    amends = listed(file.fields.get("amends"))
    if not amends:
        message = f"an amendment names the editions that it is for. Add 'amends: [{edition}]'."
        raise ColdspecError(message, file.fields.place)
    if not set(amends) & set(book.lineage):
        raise ColdspecError(
            f"'{identity.id}' amends {' and '.join(amends)}, not {edition}. Apply it to an "
            f"edition that it names, or add {edition} to 'amends'.",
            amends[0].place,
        )
    if identity in book.amendments:
        message = f"'{identity.id}' is applied twice, perhaps once by a bundle. Name it once."
        raise ColdspecError(message, Place(file.fields.place.source))
    for reference in listed(file.fields.get("includes")):
        # Shipped amendments have bare names; other rule files are named with their folder.
        part = open_file(reference, "rule file" if "/" in reference else "amendment", file.path)
        if "amends" in part.fields:
            book = _amend(book, part, chain)
        elif part.identity not in book.rule_sets:  # several amendments may share a plain file
            book = _include(book, part, {}, chain)
    book = _apply(book, Reader(file))
    return replace(book, amendments=(*book.amendments, identity))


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
    for name in sorted(reader.unused_constants):
        raise ColdspecError(f"nothing uses the constant '{name}'. Use it or remove it.", name.place)
    return replace(
        book,
        inputs=inputs,
        provisions=_with_known(provisions, reader.file),
        results=tuple(dict.fromkeys((*book.results, *fields.get("results", ())))),
        rule_sets=(*book.rule_sets, reader.file.identity),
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
        known = Known(str(item["finding"]), str(item["reason"]), up_to, file.identity.id)
        names = listed(item["provision"])
        if not any(name in provisions for name in names):
            cure = suggestion(names[0], provisions, "Name one that 'coldspec lint' reports.")
            raise ColdspecError(f"there is no provision '{names[0]}'. {cure}", names[0].place)
        provisions |= {str(n): knowing(provisions[n], known) for n in names if n in provisions}
    return provisions


def _replaces_nothing(name: Text, book: Rulebook) -> ColdspecError:
    cure = suggestion(name, book.provisions, "A new provision needs a 'value' or 'cases'.")
    return ColdspecError(f"the edition has no provision '{name}'. {cure}", name.place)
