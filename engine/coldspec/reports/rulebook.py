"""An edition as a book of rules: the whole of it, one clause, or one provision."""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from coldspec.errors import ColdspecError, suggestion
from coldspec.grouping import gathered
from coldspec.language.tree import Call, walk
from coldspec.language.units import Unit
from coldspec.language.vocabulary import Word
from coldspec.reports import model as m
from coldspec.reports.data import rule_set_data
from coldspec.reports.foot import foot_of
from coldspec.reports.model import Paragraph, Tone
from coldspec.reports.statements import (
    Statement,
    Target,
    body_text,
    formula_place,
    limit_text,
    replaced_step,
)
from coldspec.reports.wording import (
    GRADE_MEANINGS,
    citation,
    clause_heading,
    input_anchor,
    sentence,
)
from coldspec.rulebook.model import MECHANICS, Formula, Limit, Provision, Rulebook, names_in
from coldspec.rulebook.standing import Grade
from coldspec.workbench.algebra.expansion import value_formulas

Entries = Sequence[Mapping[str, Any]]


class Extract(NamedTuple):
    """The provisions and the edition's limits that a `name` picks out; all, if there is none."""

    book: Rulebook
    name: str | None
    provisions: Sequence[Provision]
    limits: Mapping[str, Limit]


def extract(book: Rulebook, name: str | None) -> Extract:
    """`name` is a provision's or a clause's. A clause takes in those beneath it."""
    if name is None:
        return Extract(book, name, list(book.provisions.values()), book.limits)
    if name in book.provisions:
        return Extract(book, name, [book.provisions[name]], {})
    within = re.compile(rf"{re.escape(name)}($|[. ])", re.IGNORECASE).match
    provisions = [p for p in book.provisions.values() if within(p.clause) or within(p.replaces)]
    limits = {key: limit for key, limit in book.limits.items() if within(limit.clause)}
    if not name or not (provisions or limits):
        known = [*book.provisions, *(p.clause for p in book.provisions.values())]
        cure = suggestion(name, known, f"'coldspec show {book.name}' lists them.")
        raise ColdspecError(f"{book.name} has no provision or clause '{name}'. {cure}")
    return Extract(book, name, provisions, limits)


def provision_data(book: Rulebook, provision: Provision) -> dict[str, Any]:
    return {
        "name": provision.name,
        "title": provision.title,
        "symbol": provision.symbol,
        "clause": provision.clause,
        "equation": provision.equation or None,
        "rule_set": provision.rule_set,
        "source": provision.source,
        "evidence": provision.evidence,
        "given": {name: unit.text for name, unit in provision.given.items()},
        "unit": provision.unit.text if provision.unit else "",
        "cases": [
            {
                "when": case.when and case.when.text,
                "value": body_text(case.body),
                "equation": case.equation or None,
            }
            for case in provision.cases
        ],
        "limits": [limit_text(limit) for limit in (*provision.limits, *book.limits_on(provision))],
    }


def extract_data(found: Extract) -> dict[str, Any]:
    book = found.book
    if found.name and found.name in book.provisions:
        return {"edition": book.name} | provision_data(book, book.provisions[found.name])
    return {
        "edition": book.name,
        "title": book.title,
        "bases": list(book.bases),
        "rule_sets": [rule_set_data(entry) for entry in book.rule_sets],
        "limits": {name: limit_text(limit) for name, limit in found.limits.items()},
        "provisions": [provision_data(book, provision) for provision in found.provisions],
    }


def extract_report(found: Extract, *, is_typeset: bool) -> m.Report:
    """A console gets the names that a rule's author types, and of a whole edition only a list."""
    book, blocks = found.book, list[m.Block]()
    if found.name is None:
        bases = [sentence(f"{name}: {meaning}") for name, meaning in book.bases.items()]
        blocks.append(m.Notice(Tone.PLAIN, "Bases", bases))
    target = (lambda _: "") if is_typeset else None
    spelt = Statement(book, next(iter(book.provisions.values())), target).limit
    limits = [[m.Code(name), ": ", *spelt(limit)] for name, limit in found.limits.items()]
    blocks.append(m.Notice(Tone.PLAIN, "Limits on the whole edition", limits))
    if found.name is None:
        blocks += _whole(book) if is_typeset else _listing(book)
    else:
        for provisions in _by_clause(found.provisions).values():
            blocks += [_alone(book, provision, target) for provision in provisions]
    amendments = [f"{entry.title} ({entry.id})" for entry in book.amendments]
    facts = [m.Fact("Edition", [book.name]), m.Fact("Amendments", amendments)]
    return m.Report(book.title, blocks, facts, "Rule book", book.name, foot_of([book]))


def in_book_order(clause: str) -> list[tuple[int, str]]:
    """2.3.10 follows 2.3.9. Numbered clauses come first, then equations and addenda."""
    parts = [
        (int(p), "") if p.isdigit() else (-1, p) for p in re.findall(r"[0-9]+|[^0-9]+", clause)
    ]
    is_numbered = clause_heading(clause).startswith("Clause")
    return [(clause == MECHANICS, ""), (not is_numbered, ""), *parts]


def _by_clause(provisions: Iterable[Provision]) -> dict[str, list[Provision]]:
    """An amended rule stands where the one that it replaced stood."""
    clauses: dict[str, list[Provision]] = {}
    for provision in provisions:
        is_moved = provision.clause != MECHANICS and provision.replaces not in ("", MECHANICS)
        clause = provision.replaces if is_moved else provision.clause
        clauses.setdefault(clause, []).append(provision)
    return {clause: clauses[clause] for clause in sorted(clauses, key=in_book_order)}


def _listing(book: Rulebook) -> Iterator[m.Block]:
    for clause, provisions in _by_clause(book.provisions.values()).items():
        yield m.Heading(clause)
        yield m.Table((), [m.Row([p.name, p.evidence or "", p.title]) for p in provisions])
    yield Paragraph(f"'coldspec show {book.name} NAME' prints a provision or a clause in full.")


def _whole(book: Rulebook) -> Iterator[m.Block]:
    counts = Counter(provision.evidence for provision in book.provisions.values())
    grades = [
        f"{counts[grade]} {grade}: {re.sub('(some|each) rule', 'the rule', GRADE_MEANINGS[grade])}."
        for grade in Grade
        if counts[grade]
    ]
    yield m.Notice(Tone.WARN if counts[Grade.RECALLED] else Tone.QUIET, "Evidence", grades)
    clauses = _by_clause(book.provisions.values())
    files = gathered((provision.rule_set, provision) for provision in clauses.pop(MECHANICS, []))
    titles = {entry.id: entry.title or entry.id for entry in book.rule_sets}

    def topics(members: list[Provision]) -> str:
        return "; ".join(dict.fromkeys(titles.get(p.rule_set, p.rule_set) for p in members))

    law = [
        _chapter(book, f"clause-{index}", clause_heading(name), topics(members), members)
        for index, (name, members) in enumerate(clauses.items(), 1)
    ]
    mechanics = [
        _chapter(book, f"part-{index}", topics(members), name, members)
        for index, (name, members) in enumerate(files.items(), 1)
    ]
    yield m.Heading("Clauses")
    yield _contents(law, "Clause", "Subject")
    yield from law
    yield m.Heading("Geometry and statics")
    yield Paragraph("These belong to no edition. The clauses call them, and are called by them.")
    yield _contents(mechanics, "Subject", "Rule set")
    yield from mechanics
    yield from (m.Heading("Inputs"), _inputs(book))


def _chapter(
    book: Rulebook, anchor: str, title: str, about: str, members: list[Provision]
) -> m.Chapter:
    def target(name: str) -> str:
        return input_anchor(name) if name in book.inputs else f"rule-{name}"

    blocks: list[m.Block] = [_step(book, provision, target) for provision in members]
    if sources := "; ".join(dict.fromkeys(p.source for p in members if p.source)):
        blocks.append(Paragraph(sentence(f"Source: {sources}")))
    return m.Chapter(anchor, title, about, (), blocks)


def _contents(chapters: Sequence[m.Chapter], first: str, second: str) -> m.Table:
    rows = [m.Row([[m.Link(c.title, c.anchor)], c.clauses]) for c in chapters]
    return m.Table([first, second], rows, prose=[0, 1])


def _step(book: Rulebook, provision: Provision, target: Target) -> m.StepBlock:
    body = [Paragraph([m.Code(provision.name)]), *Statement(book, provision, target).in_full()]
    replaced = replaced_step(book, provision, target)
    marks = f"by {provision.rule_set}" if provision.amended else ""
    if provision.inherited_from:
        marks = f"inherited from {provision.inherited_from}"
    title = provision.title or provision.name
    clause = citation(provision.clause, provision.equation)
    anchor, grade = f"rule-{provision.name}", provision.evidence or ""
    return m.StepBlock(anchor, "", title, clause, grade, marks, body, (), replaced)


def _alone(book: Rulebook, provision: Provision, target: Target) -> m.StepBlock:
    """With what the rest of the book would tell of it, and every version that it replaced."""
    step, name = _step(book, provision, target), provision.name
    others = [other for other in book.provisions.values() if other is not provision]
    place = formula_place(provision)
    facts = {
        "arguments:": [n for n in provision.given if n not in {*book.inputs, *book.provisions}],
        "used by:": [other.name for other in others if name in names_in(_in_use(other))],
        "restated by:": [other.name for other in others if name in _restated(book, other)],
        "source:": [provision.source],
        "file:": [str(place)],
        "cited at:": [str(provision.place) if provision.place.source != place.source else ""],
    }
    limits = map(Statement(book, provision, target).limit, book.limits_on(provision))
    body = [*step.body, *(Paragraph(limit, label="limit:") for limit in limits)]
    body += [Paragraph(", ".join(v), Tone.QUIET, label) for label, v in facts.items() if any(v)]
    return step._replace(body=body, replaced=_replaced(book, provision, target))


def _replaced(book: Rulebook, provision: Provision, target: Target) -> m.StepBlock | None:
    step, base = replaced_step(book, provision, target), provision.base
    if not (step and base):
        return None
    earlier = _replaced(book, base, target)
    place = Paragraph(str(formula_place(base)), Tone.QUIET, "file:")
    return step._replace(body=[*step.body, place, *([earlier] if earlier else [])])


def _in_use(provision: Provision) -> list[Formula]:
    return [*provision.formulas(), *value_formulas(provision)]


def _restated(book: Rulebook, caller: Provision) -> Iterator[str]:
    """The names to which its calls give other values."""
    for node in (node for formula in _in_use(caller) for node in walk(formula.expression.root)):
        if isinstance(node, Call):
            callee = book.provisions.get(node.name)
            yield from node.keywords
            yield from list(callee.given if callee else ())[: len(node.arguments)]


def _inputs(book: Rulebook) -> m.Table:
    rows = []
    for name, entry in book.inputs.items():
        takes = entry.value_type
        choices = ", ".join(takes.choices) if isinstance(takes, Word) else ""
        cells: list[m.Text] = [
            [m.Code(name)],
            [m.Symbol(entry.symbol)] if entry.symbol else "",
            entry.title,
            [m.Amount("", takes.text)] if isinstance(takes, Unit) else choices,
            entry.default.text.strip("'") if entry.default else "",
        ]
        rows.append(m.Row(cells, anchor=input_anchor(name)))
    return m.Table(["Key", "Symbol", "Meaning", "Unit or choices", "Default"], rows, prose=[2, 3])


def catalogue_report(editions: Entries, amendments: Entries, datasets: Entries) -> m.Report:
    def table(entries: Entries, remark: Callable[[Mapping[str, Any]], str]) -> m.Table:
        return m.Table((), [m.Row([e["id"], e["title"] + remark(e)]) for e in entries], prose=[1])

    blocks = (
        m.Heading("Editions"),
        table(editions, lambda entry: f" ({', '.join(entry['bases'])})"),
        m.Heading("Amendments, used as -e EDITION+AMENDMENT"),
        table(amendments, lambda entry: f" (for {', '.join(entry['amends'])})"),
        m.Heading("Data sets, for validate and fit"),
        table(datasets, lambda _: ""),
    )
    return m.Report("What comes with coldspec", blocks)
