"""Rewrites what is derived from the rule files: two tables in the docs, and the case schema."""

import json
import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

from coldspec.language.units import Unit
from coldspec.language.vocabulary import Word
from coldspec.rulebook.assembly import load
from coldspec.rulebook.library import listed, open_file, shipped_names
from coldspec.rulebook.model import GRADES, MECHANICS, Input, Provision, Rulebook
from coldspec.rulebook.schema import SCHEMAS

DOCS = Path(__file__).parent

# Each row of the clause table is a job, named by the provision that does it in every edition.
JOBS = {
    "Stiffened elements": "stiffened_effective_width",
    "Unstiffened elements": "unstiffened_effective_width unstiffened_working_stress",
    "Lips": "lipped_buckling_coefficient lip_is_adequate",
    "Webs in bending": "web_effective_width web_bending_buckling_stress",
    "Shear lag": "shear_lag_factor",
    "First yield": "basic_stress",
    "Inelastic reserve": "reserve_moment",
    "Cold work": "corner_Fy",
    "Lateral buckling": "critical_moment lateral_buckling_stress lateral_working_stress",
    "Distortional buckling": "distortional_moment",
    "Shear": "web_shear_buckling_stress web_shear",
    "Bending with shear": "bending_shear_ratio",
    "Crippling: interior, one flange": "crippling_interior_one_flange",
    "Crippling: end, one flange": "crippling_end_one_flange",
    "Crippling: two flanges": "crippling_interior_two_flange",
    "Bending with crippling": "crippling_interaction_limit",
    "Columns": "column_stress",
    "Beam-columns": "axial_bending_ratio",
    "First local buckling": "local_buckling_stress",
}


def table(rows: Iterable[Iterable[str]]) -> str:
    head, *body = (list(row) for row in rows)
    return "\n".join(f"| {' | '.join(row)} |" for row in (head, ["---"] * len(head), *body))


def citation(provision: Provision) -> str:
    grades = {provision.evidence, *(case.evidence for case in provision.cases)}
    floor = GRADES.index(provision.evidence or GRADES[0])
    worst = max((grade for grade in grades if grade), key=GRADES.index)
    span = GRADES[floor] if worst == GRADES[floor] else f"{GRADES[floor]} to {worst}"
    return f"{provision.clause}, {span}" + (" (inherited)" if provision.inherited_from else "")


def clause_table(books: list[Rulebook]) -> str:
    def cell(book: Rulebook, names: str) -> str:
        found = (book.provisions[name] for name in names.split() if name in book.provisions)
        rules = (p for p in found if p.clause != MECHANICS and not p.is_placeholder)
        return next(map(citation, rules), "not covered")

    rows = ([job, *(cell(book, names) for book in books)] for job, names in JOBS.items())
    return table([["", *(f"`{book.name}`" for book in books)], *rows])


def every_book(editions: list[Rulebook]) -> Iterator[Rulebook]:
    yield from editions
    for name in shipped_names("amendment"):
        yield load(f"{listed(open_file(name, 'amendment').fields['amends'])[0]}+{name}")


def every_input(editions: list[Rulebook]) -> dict[str, tuple[Input, list[str]]]:
    """Each key of a case, with the editions and amendments that bring it."""
    found: dict[str, tuple[Input, list[str]]] = {}
    by_name = {book.name: book for book in editions}
    for book in every_book(editions):
        base, _, amendment = book.name.partition("+")
        for name, entry in book.inputs.items():
            known, users = found.setdefault(name, (entry, []))
            if isinstance(entry.sort, Word) and isinstance(known.sort, Word):
                choices = tuple(dict.fromkeys(known.sort.choices + entry.sort.choices))
                found[name] = known._replace(sort=Word(choices)), users
            if not amendment or name not in by_name[base].inputs:
                users.append(amendment or base)
    return found


def key_table(inputs: dict[str, tuple[Input, list[str]]], editions: int) -> str:
    def form(entry: Input) -> str:
        if isinstance(entry.sort, Unit):
            return entry.sort.text or "number"
        if isinstance(entry.sort, Word):
            return ", ".join(f"`{choice}`" for choice in entry.sort.choices) or "text"
        return "yes or no" if entry.sort == "truth" else "list"

    def default(entry: Input) -> str:
        text = entry.default.text.strip("'") if entry.default else ""
        return {"true": "yes", "false": "no"}.get(text, text)

    rows = (
        [
            f"`{name}`",
            entry.title,
            form(entry),
            default(entry),
            ", ".join(users) * (len(users) < editions),
        ]
        for name, (entry, users) in inputs.items()
    )
    return table([["Key", "Meaning", "Takes", "Default", "Only in"], *rows])


def case_schema(inputs: Iterable[Input]) -> str:
    def schema(entry: Input) -> dict[str, Any]:
        if isinstance(entry.sort, Word) and entry.sort.choices:
            return {"description": entry.title, "enum": list(entry.sort.choices)}
        kinds = {"truth": ["boolean", "string"], "path": ["array", "string"]}
        return {
            "description": entry.title,
            "type": kinds.get(str(entry.sort), ["string", "number"]),
        }

    document = {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": "coldspec case",
        "description": "A user's own amendment may add keys to these.",
        "type": "object",
        "properties": {entry.name: schema(entry) for entry in inputs},
        "additionalProperties": False,
    }
    return json.dumps(document, indent=2) + "\n"


def with_table(page: Path, text: str) -> str:
    marked = re.compile(r"(<!-- make docs -->\n).*?(<!-- end -->)", re.DOTALL)
    return marked.sub(lambda match: f"{match[1]}{text}\n{match[2]}", page.read_text("utf-8"))


def generated() -> dict[Path, str]:
    editions = [load(name) for name in shipped_names("edition")]
    inputs = every_input(editions)
    return {
        DOCS / "editions.md": with_table(DOCS / "editions.md", clause_table(editions)),
        DOCS / "cases.md": with_table(DOCS / "cases.md", key_table(inputs, len(editions))),
        SCHEMAS / "case.json": case_schema(entry for entry, _ in inputs.values()),
    }


if __name__ == "__main__":
    for path, content in generated().items():
        path.write_text(content, "utf-8")
