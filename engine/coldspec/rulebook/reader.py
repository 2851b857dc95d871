"""Turns the fields of one rule file into provisions, limits and inputs."""

import re
from collections.abc import Collection, Mapping
from dataclasses import replace
from itertools import pairwise
from typing import Any

from coldspec.errors import ColdspecError, nearest
from coldspec.language.parser import parse
from coldspec.language.tree import Constant, Name, walk
from coldspec.language.units import PURE, Unit, kind_of, parse_unit
from coldspec.language.vocabulary import FLAT_FACTS, ValueType, Word
from coldspec.rulebook.documents import Fields, Text
from coldspec.rulebook.library import SourceFile
from coldspec.rulebook.model import (
    MECHANICS,
    Alternative,
    Body,
    Extreme,
    Formula,
    Input,
    Interpolation,
    Limit,
    Need,
    NotCovered,
    Outline,
    Provision,
    Remark,
    Solve,
    StandsFor,
    Stretch,
    Strip,
)
from coldspec.rulebook.standing import Grade, Status, weakest

Given = Mapping[str, Unit]

_BODIES = ("value", "least", "greatest", "table", "not_covered", "outline")
_FLAGS = ("strength", "standalone", "as_stated", "inline")
_INPUT_TYPES: dict[str, ValueType] = {"flag": "bool", "text": Word(), "path": "path"}


def is_true(text: str | None) -> bool:
    return text is not None and text.lower() == "true"


def grade_of(text: str | None) -> Grade | None:
    return Grade(text) if text else None


def numbered(provision: Provision, equation: Text | list[Text] | str) -> Provision:
    """With one equation number for all its cases, or a list of one for each."""
    count = len(provision.cases)
    numbers = equation if isinstance(equation, list) else [equation] * count
    if count and len(numbers) != count:
        raise ColdspecError(
            f"'equation' lists {len(numbers)} for the {count} cases of '{provision.name}'. "
            'Give one number for all, or one for each, with "" for a case that has none.',
            getattr(equation, "place", provision.place),
        )
    pairs = zip(provision.cases, numbers, strict=False)
    return replace(provision, cases=tuple(c._replace(equation=_number(n)) for c, n in pairs))


def _number(equation: str) -> str:
    """Without the `Eq.` that reports put before it."""
    return re.sub(r"(?i)^eq(uation)?s?\b\.?\s*", "", str(equation).strip())


class Reader:
    """Reads one file. `citation` is the manifest's own clause and grade for a shared file."""

    def __init__(self, file: SourceFile, citation: Mapping[str, Text] | None = None) -> None:
        self.file = file
        self.citation = citation or {}
        self.is_amendment = "amends" in file.fields
        self.constants = file.constants
        self.unused_constants = set(file.fields.get("constants", ()))
        self._formulas: list[Formula] = []

    def provision(self, name: Text, fields: Fields, old: Provision | None) -> Provision:
        """A new provision, or `old` with whatever `fields` restate."""
        given = {**(old.given if old else {}), **self.given(fields)}
        stated = self._citation(fields, old) | self.conditions(fields, given)
        stated |= {key: str(fields[key]) for key in ("title", "symbol") if key in fields}
        stated |= {key: is_true(fields[key]) for key in _FLAGS if key in fields}
        if "checked_by" in fields:
            stated["checked_by"] = tuple(map(str, fields["checked_by"]))
        if "unit" in fields:
            stated["unit"] = None if fields["unit"] == "same" else _unit(fields["unit"])
        remarks = self._remarks(fields, given, old.remarks if old else ())
        stated |= {"place": name.place, "given": given, "remarks": remarks}
        if cases := self._cases(name, fields, given):
            stated |= {"cases": cases, "solve": self._solve(fields.get("solve"), given)}
        if old is None:
            return self._with_equations(Provision(str(name), **stated), fields)
        new = replace(old, **stated, inherited_from="")
        if cases or "equation" in fields or not self.is_amendment:
            new = self._with_equations(new, fields)
        if self.is_amendment:
            new = replace(new, replaces=old.replaces or old.clause)
        if [f.text for f in new.body_formulas()] != [f.text for f in old.body_formulas()]:
            new = replace(new, known=())  # what was known of the old value stays with `base`
        _check_units_kept(old, new, bool(cases))
        # `base` is the old value alone: the conditions now belong to its replacement.
        bare = replace(old, applies=None, limits=(), requires=(), remarks=(), strength=False)
        return replace(new, base=bare) if cases else new

    def _with_equations(self, provision: Provision, fields: Fields) -> Provision:
        """With the numbers that this file gives, unless a manifest cites another book for it."""
        if "clause" in self.citation:
            return numbered(provision, "")
        provision = numbered(provision, fields.get("equation", ""))
        if "cases" not in fields:
            return provision
        pairs = zip(fields["cases"], provision.cases, strict=True)
        return numbered(provision, [own.get("equation", case.equation) for own, case in pairs])

    def _citation(self, fields: Fields, old: Provision | None) -> dict[str, Any]:
        header, identity = self.file.fields, self.file.identity
        clause = fields.get("clause", header.get("clause", identity.id))
        if clause != MECHANICS:
            clause = self.citation.get("clause", clause)
        file_grade = self.citation.get("evidence", header.get("evidence"))
        evidence = weakest(grade_of(fields.get("evidence")), grade_of(file_grade)) or Grade.PROPOSED
        return {
            "rule_set": identity.id,
            "clause": str(clause),
            "evidence": None if clause == MECHANICS else evidence,
            "source": str(fields.get("source", identity.source)),
            "amended": self.is_amendment or bool(old and old.amended),
        }

    def given(self, fields: Fields) -> dict[str, Unit]:
        for name in fields.get("given", {}):
            if name in self.constants:
                raise ColdspecError(f"'{name}' is a constant of this file. Rename one.", name.place)
        return {str(name): _unit(unit) for name, unit in fields.get("given", {}).items()}

    def formula(self, text: Text, given: Given) -> Formula:
        spelt = text.lower() if text in ("True", "False") else text
        expression = parse(spelt, text.place, self.constants)
        if self.unused_constants:
            used = {node.name for node in walk(expression.root) if isinstance(node, Constant)}
            self.unused_constants -= used
        self._formulas.append(Formula(expression, given))
        return self._formulas[-1]

    def refuse_unused_constants(self, known: Collection[str]) -> None:
        """A name like a constant's, and like nothing `known`, is the likelier fault."""
        if not self.unused_constants:
            return
        for formula in self._formulas:
            names = {node.name for node in walk(formula.expression.root) if isinstance(node, Name)}
            for name in sorted(names - {*known, *formula.given, *FLAT_FACTS, "base"}):
                if meant := nearest(name, self.unused_constants):
                    message = f"'{name}' is unknown. Did you mean the constant '{meant}'?"
                    raise ColdspecError(message, formula.expression.place)
        idle = min(self.unused_constants)
        raise ColdspecError(f"nothing uses the constant '{idle}'. Use it or remove it.", idle.place)

    def needs(self) -> dict[str, Need]:
        stated = self.file.fields.get("needs", {}).items()
        return {str(name): Need(str(need["title"]), str(need["unit"])) for name, need in stated}

    def _optional(self, fields: Fields, key: str, given: Given) -> Formula | None:
        return self.formula(fields[key], given) if key in fields else None

    def conditions(self, fields: Fields, given: Given) -> dict[str, Any]:
        """Those of `applies`, `limits` and `requires` that are stated."""
        stated: dict[str, Any] = {}
        if "applies" in fields:
            stated["applies"] = self.formula(fields["applies"], given)
        for key, otherwise in (("limits", Status.EXTRAPOLATED), ("requires", Status.OUTSIDE)):
            if key in fields:
                stated[key] = tuple(self._limit(item, given, otherwise) for item in fields[key])
        return stated

    def _limit(self, item: Text | Fields, given: Given, otherwise: Status) -> Limit:
        if isinstance(item, Text):
            return Limit(self.formula(item, given), otherwise)
        return Limit(
            self.formula(item["condition"], given),
            Status(item.get("otherwise", Status.INVALID if "key" in item else otherwise)),
            self._optional(item, "when", given),
            str(item.get("message", "")),
            str(item.get("key", "")),
            str(item.get("clause", "")),
        )

    def edition_limit(self, name: Text, item: Text | Fields, old: Limit | None) -> Limit:
        """A named limit on the whole edition; a replacement keeps the names it was given."""
        given = self.given(item) if isinstance(item, Fields) else {}
        given = given or dict(old.condition.given if old else {})
        if not given:
            message = f"the limit '{name}' needs 'given', with units. Add it."
            raise ColdspecError(message, name.place)
        limit = self._limit(item, given, Status.EXTRAPOLATED)
        identity = self.file.identity
        return limit._replace(
            clause=limit.clause or str(self.file.fields.get("clause", identity.id)),
            amended_by=identity.id if self.is_amendment else "",
        )

    def _remarks(
        self, fields: Fields, given: Given, kept: tuple[Remark, ...]
    ) -> tuple[Remark, ...]:
        stated = [
            Remark(heading, str(item), None)
            if isinstance(item, Text)
            else Remark(heading, str(item["text"]), self._optional(item, "when", given))
            for heading in ("not_checked", "notes")
            for item in fields.get(heading, ())
        ]
        return (*(remark for remark in kept if remark.heading not in fields), *stated)

    def _cases(self, name: Text, fields: Fields, given: Given) -> tuple[Alternative, ...]:
        zero = fields.get("solve", {}).get("zero")
        stated = [key for key in ("cases", *_BODIES) if key in fields] + ["zero"] * bool(zero)
        if len(stated) > 1 or ("solve" in fields and not stated):
            found = " and ".join(f"'{key}'" for key in stated) or "'solve' and nothing to solve"
            raise ColdspecError(f"'{name}' has {found}. Give it one value.", name.place)
        if zero:
            return (Alternative(self.formula(zero, given)),)
        if "cases" not in fields:
            return (Alternative(self._body(fields, given)),) if stated else ()
        for case in fields["cases"][:-1]:
            if "when" not in case:
                message = "only the last case may have no 'when'. Add one, or move the case down."
                raise ColdspecError(message, case.place)
        return tuple(
            Alternative(
                self._body(case, given),
                self._optional(case, "when", given),
                str(case.get("title", "")),
                grade_of(case.get("evidence")),
            )
            for case in fields["cases"]
        )

    def _body(self, fields: Fields, given: Given) -> Body:
        match [key for key in _BODIES if key in fields]:
            case ["value"]:
                return self.formula(fields["value"], given)
            case ["least" | "greatest" as key]:
                candidates = tuple(self.formula(item, given) for item in fields[key])
                if not all(isinstance(c.expression.root, Name) for c in candidates):
                    message = f"'{key}' lists names. Use min or max in a 'value' for expressions."
                    raise ColdspecError(message, fields[key].place)
                return Extreme("min" if key == "least" else "max", candidates)
            case ["table"]:
                return self._table(fields["table"], given)
            case ["not_covered"]:
                return NotCovered(str(fields["not_covered"]))
            case ["outline"]:
                return self._outline(fields["outline"], given)
        raise ColdspecError(f"a case needs exactly one of: {', '.join(_BODIES)}.", fields.place)

    def _table(self, fields: Fields, given: Given) -> Interpolation:
        rows = tuple((float(x), float(y)) for x, y in fields["rows"])
        if any(earlier[0] >= later[0] for earlier, later in pairwise(rows)):
            message = "a table's first column must rise from row to row. Sort the rows."
            raise ColdspecError(message, fields["rows"].place)
        argument = self.formula(fields["of"], given)
        span = f"{fields['rows'][0][0]} <= {argument.text} <= {fields['rows'][-1][0]}"
        condition = Formula(parse(span, fields.place, self.constants), given)
        return Interpolation(argument, rows, Limit(condition, message="the table goes no further"))

    def _solve(self, fields: Fields | None, given: Given) -> Solve | None:
        if fields is None:
            return None
        low, high = (self.formula(end, given) for end in fields["between"])
        start = self._optional(fields, "start", given)
        return Solve(low, high, start, str(fields.get("safe", "low")), "zero" in fields)

    def _outline(self, fields: Fields, given: Given) -> Outline:
        strips = tuple(
            Strip(
                tuple(self._stretch(item, given) for item in strip["path"]),
                tuple(self.formula(coordinate, given) for coordinate in strip["centre"]),
                float(strip["heading"]),
                self.formula(strip["thickness"], given),
                self.formula(strip["radius"], given),
                is_true(strip.get("plate")),
                self._optional(strip, "when", given),
            )
            for strip in fields["strips"]
        )
        return Outline(strips, str(fields.get("symmetry", "none")), is_true(fields.get("closed")))

    def _stretch(self, fields: Fields, given: Given) -> Stretch:
        forms = [form for form in ("flat", "left", "right") if form in fields]
        if len(forms) != 1:
            raise ColdspecError("a path item needs one of: flat, left, right.", fields.place)
        return Stretch(
            forms[0],
            self.formula(fields[forms[0]], given),
            str(fields.get("name", "flat" if "flat" in fields else "bend")),
            str(fields.get("kind", "")),
            self._optional(fields, "when", given),
        )

    def input(self, name: Text, fields: Fields, old: Input | None) -> Input:
        """A new input, or `old` with more choices or another default."""
        entry = old or Input(str(name), str(name), PURE)
        if "choices" in fields:
            kept = entry.value_type.choices if isinstance(entry.value_type, Word) else ()
            choices = dict.fromkeys((*kept, *map(str, fields["choices"])))
            entry = entry._replace(value_type=Word(tuple(choices)))
        elif "type" in fields:
            entry = entry._replace(value_type=_INPUT_TYPES[fields["type"]])
        elif "unit" in fields:
            entry = entry._replace(value_type=_unit(fields["unit"]))
        if old and _nature(entry.value_type) != _nature(old.value_type):
            message = f"'{name}' is already an input of another kind. Choose another name."
            raise ColdspecError(message, name.place)
        size = entry.value_type.size if isinstance(entry.value_type, Unit) else 1
        stated: dict[str, Any] = {
            k: str(fields[k]) for k in ("title", "symbol", "usually_over") if k in fields
        }
        for bound in ("above", "at_least", "below", "same_as_absent"):
            if bound in fields:
                stated[bound] = float(fields[bound]) * size
        if "must_count" in fields:
            stated["must_count"] = is_true(fields["must_count"])
        if "usual" in fields:
            stated["usual"] = tuple(sorted(float(end) * size for end in fields["usual"]))
        for key in ("aliases", "loose_aliases"):
            stated[key] = (*getattr(entry, key), *map(str, fields.get(key, ())))
        if other := fields.get("stands_for"):
            among = tuple(map(str, other["among"]))
            stated["stands_for"] = StandsFor(str(other["key"]), str(other["choice"]), among)
        synonyms = fields.get("synonyms", {}).items()
        stated["synonyms"] = (*entry.synonyms, *((str(a), str(b)) for a, b in synonyms))
        if "default" in fields and isinstance(entry.value_type, Word):
            stated["default"] = Formula(parse(repr(fields["default"]), fields["default"].place), {})
        elif "default" in fields:
            stated["default"] = self.formula(fields["default"], self.given(fields))
        return entry._replace(**stated)


def _unit(text: Text) -> Unit:
    try:
        return PURE if text in ("", "1") else parse_unit(str(text))
    except ColdspecError as error:
        raise ColdspecError(error.message, text.place) from None


def _nature(value_type: ValueType) -> object:
    if isinstance(value_type, Unit):
        return value_type.dimension
    return bool(value_type.choices) if isinstance(value_type, Word) else value_type


def _check_units_kept(old: Provision, new: Provision, has_new_value: bool) -> None:
    pairs = [(new.name, old.unit, new.unit)]
    pairs += [(name, unit, new.given[name]) for name, unit in old.given.items()]
    for name, before, after in pairs:
        if before and after and before.dimension != after.dimension:
            raise ColdspecError(
                f"'{name}' is {kind_of(before.dimension)}, so its unit cannot be "
                f"'{after.text}'. Use a unit like '{before.text or 1}'.",
                new.place,
            )
    if not has_new_value and old.unit != new.unit:
        message = f"'{new.name}' has a new unit but no new value. Restate both."
        raise ColdspecError(message, new.place)
