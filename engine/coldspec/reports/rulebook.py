"""An edition or one of its provisions, as the rule files state it."""

from collections.abc import Iterator
from typing import Any

from coldspec.language.printing import short
from coldspec.reports.data import rule_set_data
from coldspec.reports.page import WIDTH, Page
from coldspec.rulebook.model import (
    MECHANICS,
    Body,
    Extreme,
    Formula,
    Interpolation,
    Limit,
    NotCovered,
    Provision,
    Rulebook,
)


def body_text(body: Body) -> str:
    if isinstance(body, Formula):
        return body.text
    if isinstance(body, Extreme):
        word = "least" if body.function == "min" else "greatest"
        return f"the {word} of those that apply: {', '.join(c.text for c in body.candidates)}"
    if isinstance(body, Interpolation):
        rows = "; ".join(f"{short(x)}: {short(y)}" for x, y in body.rows)
        return f"interpolated in {body.argument.text} from {rows}"
    if isinstance(body, NotCovered):
        return f"not covered: {body.reason}"
    return "an outline of " + ", ".join(item.name for strip in body.strips for item in strip.path)


def limit_text(limit: Limit) -> str:
    return limit.condition.text + (f", when {limit.when.text}" if limit.when else "")


def breakable(edition: str) -> str:
    """An edition's name; if it is long, with a place to break the line before each amendment."""
    return edition if len(edition) < WIDTH * 0.45 else edition.replace("+", " +")


def by_clause(book: Rulebook) -> dict[str, list[Provision]]:
    """The provisions under each clause, in the order of the rule files, with mechanics last."""
    clauses: dict[str, list[Provision]] = {}
    for provision in sorted(book.provisions.values(), key=lambda p: p.clause == MECHANICS):
        clauses.setdefault(provision.clause, []).append(provision)
    return clauses


def provision_data(book: Rulebook, provision: Provision) -> dict[str, Any]:
    return {
        "name": provision.name,
        "title": provision.title,
        "symbol": provision.symbol,
        "clause": provision.clause,
        "rule_set": provision.rule_set,
        "source": provision.source,
        "evidence": provision.evidence,
        "given": {name: unit.text for name, unit in provision.given.items()},
        "unit": provision.unit.text if provision.unit else "",
        "cases": [
            {"when": case.when and case.when.text, "value": body_text(case.body)}
            for case in provision.cases
        ],
        "limits": [limit_text(limit) for limit in (*provision.limits, *book.limits_on(provision))],
    }


def rulebook_data(book: Rulebook) -> dict[str, Any]:
    return {
        "edition": book.name,
        "title": book.title,
        "bases": list(book.bases),
        "rule_sets": [rule_set_data(entry) for entry in book.rule_sets],
        "limits": {name: limit_text(limit) for name, limit in book.limits.items()},
        "provisions": [provision_data(book, provision) for provision in book.provisions.values()],
    }


def rulebook_text(book: Rulebook, *, colour: bool = False) -> str:
    page = Page(colour)
    page.add(f"{book.title} ({book.name})", style="bold")
    page.bullets("Bases", [f"{name}: {meaning}" for name, meaning in book.bases.items()])
    limits = [
        f"{name}: {limit_text(limit)} ({limit.clause})" for name, limit in book.limits.items()
    ]
    page.bullets("Limits on the whole edition", limits)
    for clause, provisions in by_clause(book).items():
        page.heading(clause)
        page.table([(p.name, p.evidence or "", p.title) for p in provisions])
    page.gap()
    page.add(f"'coldspec show {book.name} PROVISION' prints one in full.")
    return str(page)


def provision_text(book: Rulebook, provision: Provision, *, colour: bool = False) -> str:
    page = Page(colour)
    for version in provision.versions():
        if version is provision:
            page.add(f"{provision.name}: {provision.title}", style="bold")
        elif version.is_placeholder:
            break
        else:
            page.heading("base, which it replaces")
        page.table([(label, text) for label, text in _facts(book, version) if text])
    return str(page)


def _facts(book: Rulebook, provision: Provision) -> Iterator[tuple[str, str]]:
    inherited = f", inherited from {provision.inherited_from}" if provision.inherited_from else ""
    yield "clause", provision.clause + inherited
    yield "evidence", provision.evidence or ""
    yield "source", provision.source
    yield "file", f"{provision.place} ({provision.rule_set})"
    yield "given", ", ".join(f"{n} [{u.text}]" if u.text else n for n, u in provision.given.items())
    yield "unit", provision.unit.text if provision.unit else ""
    yield "applies", provision.applies.text if provision.applies else ""
    if solve := provision.solve:
        aim = "so that the value below is zero" if solve.zero else "so that it equals its value"
        yield "solved", f"between {solve.low.text} and {solve.high.text}, {aim}"
    for case in provision.cases:
        grade = f"  [{case.evidence}]" if case.evidence else ""
        if len(provision.cases) > 1 or case.when:
            title = f"  ({case.title})" if case.title else ""
            yield (
                ("when", case.when.text + title)
                if case.when
                else ("otherwise", title.strip() or " ")
            )
        yield (
            "  value" if case.when or len(provision.cases) > 1 else "value",
            body_text(case.body) + grade,
        )
    for limit in (*provision.limits, *book.limits_on(provision)):
        yield "limit", limit_text(limit)
    for limit in provision.requires:
        yield "requires", limit_text(limit)
    for remark in provision.remarks:
        when = f" (when {remark.when.text})" if remark.when else ""
        yield remark.heading.replace("_", " "), remark.text + when
