"""What is settled once every file is read: the names owed, and the checks in the verdict."""

from dataclasses import replace

from coldspec.errors import ColdspecError, suggestion
from coldspec.language.parser import parse
from coldspec.rulebook.model import (
    UTILISATION,
    Alternative,
    Extreme,
    Formula,
    Provision,
    Rulebook,
    names_in,
)


def completed(book: Rulebook) -> Rulebook:
    _refuse_missing(book)
    book = replace(book, results=tuple(map(str, book.results)))
    if verdict := book.provisions.get(UTILISATION):
        checks = [name for name in book.results if name.startswith(f"{UTILISATION}_")]
        # A check that rests on the verdict cannot also be a part of it.
        left_out = [
            name
            for name in checks
            if name not in _parts(verdict) and UTILISATION not in _parts(book.provisions[name])
        ]
        if left_out:
            joined = _joined(verdict, left_out)
            return replace(book, provisions={**book.provisions, UTILISATION: joined})
    return book


def _refuse_missing(book: Rulebook) -> None:
    if owed := {name: need for name, need in book.needs.items() if name not in book.provisions}:
        lines = [f"  {name} [{need.unit}]: {need.title}" for name, need in owed.items()]
        head = f"{book.name} lacks provisions that its rules call. Add files that supply:"
        raise ColdspecError("\n".join([head, *lines]))
    for result in book.results:
        if result not in book.provisions:
            cure = suggestion(result, book.provisions, "Define it under 'provisions'.")
            place = getattr(result, "place", None)
            raise ColdspecError(f"the result '{result}' is not a provision. {cure}", place)


def _parts(provision: Provision) -> set[str]:
    return names_in(f for version in provision.versions_in_use() for f in version.body_formulas())


def _joined(verdict: Provision, checks: list[str]) -> Provision:
    """The greatest of the verdict as it was and of these checks, wherever any of them applies."""

    def formula(text: str) -> Formula:
        return Formula(parse(text, verdict.place), verdict.given)

    old = verdict.applies.text if verdict.applies else "true"
    return replace(
        verdict,
        cases=(Alternative(Extreme("max", tuple(map(formula, ["base", *checks])))),),
        applies=formula(" or ".join([f"({old})", *(f"has({name})" for name in checks)])),
        solve=None,
        limits=(),
        requires=(),
        remarks=(),
        base=verdict,
    )
