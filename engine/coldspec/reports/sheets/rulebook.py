"""An edition as a book of rules."""

import re
from collections.abc import Iterator, Sequence

from coldspec.language.units import Unit
from coldspec.language.vocabulary import Word
from coldspec.reports.derivation import input_anchor
from coldspec.reports.sheet import (
    Block,
    Chapter,
    Code,
    Fact,
    Heading,
    Line,
    Link,
    Notice,
    Paragraph,
    Quantity,
    Row,
    Sheet,
    Step,
    Symbol,
    Table,
    Text,
)
from coldspec.reports.sheets.foot import foot_of
from coldspec.reports.statements import Statement, edition_limit
from coldspec.reports.wording import GRADE_MEANINGS, clause_heading, sentence
from coldspec.rulebook.model import MECHANICS, Provision, Rulebook
from coldspec.rulebook.standing import Grade


def rulebook_sheet(book: Rulebook, provision: Provision | None = None) -> Sheet:
    """The whole edition, or one provision of it."""
    amendments = [f"{entry.title} ({entry.id})" for entry in book.amendments]
    facts = [Fact("Edition", [book.name]), *[Fact("Amendments", amendments)] * bool(amendments)]
    blocks = [_step(book, provision, is_linked=False)] if provision else list(_whole(book))
    return Sheet("Rule book", book.title, book.name, facts, blocks, foot_of([book]))


def _anchor(name: str) -> str:
    return f"rule-{name}"


def _whole(book: Rulebook) -> Iterator[Block]:
    provisions = book.provisions.values()
    yield Notice("", "Bases", [[sentence(f"{name}: {text}")] for name, text in book.bases.items()])
    if book.limits:
        limits = [
            [*edition_limit(book, limit), f" ({clause_heading(limit.clause)})"]
            for limit in book.limits.values()
        ]
        yield Notice("", "Limits on the whole edition", limits)
    counts = {grade: sum(p.evidence == grade for p in provisions) for grade in Grade}
    yield Notice(
        "warn" if counts[Grade.RECALLED] else "quiet",
        "Evidence",
        [
            [f"{count} {grade}: {re.sub('(some|each) rule', 'the rule', GRADE_MEANINGS[grade])}."]
            for grade, count in counts.items()
            if count
        ],
    )
    law, mechanics = _chapters(book)
    yield Heading("Clauses")
    yield _contents(law, "Clause", "Subject")
    yield from law
    yield Heading("Geometry and statics")
    yield Paragraph(["These belong to no edition. The clauses call them, and are called by them."])
    yield _contents(mechanics, "Subject", "Rule set")
    yield from mechanics
    yield Heading("Inputs")
    yield _inputs(book)


def _in_book_order(clause: str) -> list[tuple[int, str]]:
    """2.3.10 follows 2.3.9, and numbered clauses come before equations and addenda."""
    parts = [
        (int(p), "") if p.isdigit() else (-1, p) for p in re.findall(r"[0-9]+|[^0-9]+", clause)
    ]
    return [(not clause_heading(clause).startswith("Clause"), ""), *parts]


def _chapters(book: Rulebook) -> tuple[list[Chapter], list[Chapter]]:
    clauses: dict[str, list[Provision]] = {}
    files: dict[str, list[Provision]] = {}
    for provision in book.provisions.values():
        if provision.clause == MECHANICS:
            files.setdefault(provision.rule_set, []).append(provision)
        else:
            # An amended rule stands where the one that it replaced stood.
            clause = provision.replaces.replace(MECHANICS, "") or provision.clause
            clauses.setdefault(clause, []).append(provision)
    titles = {entry.id: entry.title or entry.id for entry in book.rule_sets}

    def chapter(anchor: str, title: str, about: str, members: list[Provision]) -> Chapter:
        blocks: list[Block] = [_step(book, provision) for provision in members]
        if sources := "; ".join(dict.fromkeys(p.source for p in members if p.source)):
            blocks.append(Paragraph([sentence(f"Source: {sources}")]))
        return Chapter(anchor, title, about, (), blocks)

    def topics(members: list[Provision]) -> str:
        return "; ".join(dict.fromkeys(titles.get(p.rule_set, p.rule_set) for p in members))

    law = [
        chapter(f"clause-{index}", clause_heading(name), topics(clauses[name]), clauses[name])
        for index, name in enumerate(sorted(clauses, key=_in_book_order), 1)
    ]
    mechanics = [
        chapter(f"part-{index}", topics(members), name, members)
        for index, (name, members) in enumerate(files.items(), 1)
    ]
    return law, mechanics


def _contents(chapters: Sequence[Chapter], first: str, second: str) -> Table:
    rows = [Row([[Link(c.title, c.anchor)], [c.clauses]]) for c in chapters]
    return Table([[first], [second]], rows, prose=[0, 1])


def _step(book: Rulebook, provision: Provision, *, is_linked: bool = True) -> Step:
    def target(name: str) -> str:
        return (input_anchor(name) if name in book.inputs else _anchor(name)) if is_linked else ""

    body = [Line("", [Code(provision.name)]), *Statement(book, provision, target).in_full()]
    if provision.source and not is_linked:
        body.append(Line("source", [provision.source]))
    base = provision.base
    replaced = (
        Statement(book, base, target).replaced() if base and not base.is_placeholder else None
    )
    marks = f"by {provision.rule_set}" if provision.amended else ""
    if provision.inherited_from:
        marks = f"inherited from {provision.inherited_from}"
    title, clause = provision.title or provision.name, clause_heading(provision.clause)
    grade = provision.evidence or ""
    return Step(_anchor(provision.name), "", title, clause, grade, marks, body, (), replaced)


def _inputs(book: Rulebook) -> Table:
    rows = []
    for name, entry in book.inputs.items():
        choices = ", ".join(entry.value_type.choices) if isinstance(entry.value_type, Word) else ""
        kind = (
            Quantity("", entry.value_type.text) if isinstance(entry.value_type, Unit) else choices
        )
        default = entry.default.text.strip("'") if entry.default else ""
        cells: list[Text] = [
            [Code(name)],
            [Symbol(entry.symbol)] * bool(entry.symbol),
            [entry.title],
            [kind],
            [default],
        ]
        rows.append(Row(cells, anchor=input_anchor(name)))
    head = [["Key"], ["Symbol"], ["Meaning"], ["Unit or choices"], ["Default"]]
    return Table(head, rows, prose=[2, 3])
