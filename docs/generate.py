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
from coldspec.rulebook.model import ASSUMPTIONS, MECHANICS, Input, Provision, Rulebook
from coldspec.rulebook.schema import SCHEMAS
from coldspec.rulebook.standing import Grade, weakest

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
    best, worst = provision.evidence or Grade.CONFIRMED, weakest(*grades)
    span = str(best) if worst == best else f"{best} to {worst}"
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
            if isinstance(entry.value_type, Word) and isinstance(known.value_type, Word):
                choices = tuple(dict.fromkeys(known.value_type.choices + entry.value_type.choices))
                found[name] = known._replace(value_type=Word(choices)), users
            if not amendment or name not in by_name[base].inputs:
                users.append(amendment or base)
    return found


def key_table(inputs: dict[str, tuple[Input, list[str]]], editions: int) -> str:
    def form(entry: Input) -> str:
        if isinstance(entry.value_type, Unit):
            return entry.value_type.text or "number"
        if isinstance(entry.value_type, Word):
            return ", ".join(f"`{choice}`" for choice in entry.value_type.choices) or "text"
        return "yes or no" if entry.value_type == "bool" else "list"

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
        if isinstance(entry.value_type, Word) and entry.value_type.choices:
            return {"description": entry.title, "enum": list(entry.value_type.choices)}
        if entry.name == ASSUMPTIONS:
            return {"description": entry.title, "type": ["array", "string"]}
        kinds = {"bool": ["boolean", "string"], "path": ["array", "string"]}
        return {
            "description": entry.title,
            "type": kinds.get(str(entry.value_type), ["string", "number"]),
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
