"""Writes an amendment that restates some provisions as they stand, for a user to edit."""

import re
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import yaml

from coldspec.errors import ColdspecError, Place, suggestion
from coldspec.evaluation.plans import Plans
from coldspec.files import write_whole
from coldspec.language.tree import Call, Constant, Name, walk
from coldspec.language.units import Unit
from coldspec.rulebook.fingerprint import fingerprint
from coldspec.rulebook.library import FORMAT, SUFFIXES
from coldspec.rulebook.model import (
    Alternative,
    Body,
    Extreme,
    Formula,
    Interpolation,
    Limit,
    NotCovered,
    Provision,
    Rulebook,
    names_in,
)
from coldspec.rulebook.schema import SCHEMAS
from coldspec.rulebook.standing import Status

_HEAD = """\
# yaml-language-server: $schema={schema}
#
# Edit the provisions below. `base` in a formula is the value that it replaces, and a number that
# you name under `constants` is one that `coldspec fit` can fit. Then try:
#   coldspec diff {edition} {amended}
#   coldspec lint {amended}
"""
_RECORD_HEAD = """\
# Each record covers every case of its rule, as `coldspec show {edition} NAME` prints it,
# and lapses if that changes. Fill in `by` and `date` for reports to give them.
"""
_PLAIN_NUMBER = re.compile(r"(0|[1-9]\d*)(\.\d+)?")


class _Bare(str):
    """An expression, which needs no quotes even if it is only a number or a truth."""


class _OneLine(dict[str, Any]):
    pass


class _Dumper(yaml.SafeDumper):
    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, False)

    def bare(self, text: _Bare) -> yaml.Node:
        tag = "bool" if text in ("true", "false") else "str"
        if number := _PLAIN_NUMBER.fullmatch(text):
            tag = "float" if number[2] else "int"
        return self.represent_scalar(f"tag:yaml.org,2002:{tag}", str(text))

    def one_line(self, fields: _OneLine) -> yaml.Node:
        return self.represent_mapping("tag:yaml.org,2002:map", fields, flow_style=True)

    def row(self, items: tuple[Any, ...]) -> yaml.Node:
        return self.represent_sequence("tag:yaml.org,2002:seq", items, flow_style=True)

    def ignore_aliases(self, data: Any) -> bool:
        return True


_Dumper.add_representer(_Bare, _Dumper.bare)
_Dumper.add_representer(_OneLine, _Dumper.one_line)
_Dumper.add_representer(tuple, _Dumper.row)


def write_draft(book: Rulebook, name: str, names: Sequence[str], checked: str | None) -> Path:
    """`names` are provisions or limits of the edition. No file is ever overwritten.

    With `checked`, the file changes nothing, and records that they were checked against that.
    """
    if not Path(name).stem.strip() or Path(name).suffix.lower() == ".json":
        raise ColdspecError(f"'{name}' cannot name a YAML file. Use a name such as my-change.")
    path = Path(name if name.lower().endswith(SUFFIXES) else f"{name}.yaml")
    if not names:
        raise ColdspecError("name the provisions that the amendment is to hold.")
    text = _draft(book, path, names) if checked is None else _record(book, path, names, checked)
    try:
        path.touch(exist_ok=False)  # which claims the name, or fails if anything has it
    except FileExistsError:
        message = "this file exists, and is left as it is. Choose another name."
        raise ColdspecError(message, Place(str(path))) from None
    except OSError as error:
        message = f"cannot write this file: {error.strerror}. Choose another path."
        raise ColdspecError(message, Place(str(path))) from None
    try:
        write_whole(path, text.encode())
    except ColdspecError:
        path.unlink()
        raise
    return path


def _record(book: Rulebook, path: Path, names: Sequence[str], against: str) -> str:
    if not against.strip():
        raise ColdspecError("say what the rules were checked against: the book, and its page.")
    Plans(book).check_names(names)
    entry = {"against": against, "by": "", "date": ""}
    fields = {
        "format": FORMAT,
        "id": path.stem,
        "title": "Rules that were checked",
        "amends": (book.lineage[0],),
        "checked": {n: entry | {"fingerprint": fingerprint(book.provisions[n])} for n in names},
    }
    text = yaml.dump(fields, Dumper=_Dumper, sort_keys=False, width=90, allow_unicode=True)
    return _RECORD_HEAD.format(edition=" ".join(book.name.split())) + text


def _draft(book: Rulebook, path: Path, names: Sequence[str]) -> str:
    reference = path.as_posix() if path.is_absolute() else f"./{path.as_posix()}"
    writer = _Writer(book)
    for name in dict.fromkeys(names):
        if name in book.provisions:
            writer.add(book.provisions[name], name)
        elif name in book.limits:
            limit = book.limits[name]
            given = {"given": _given(limit.condition.given), "clause": limit.clause}
            writer.limits[name] = writer.limit_fields(limit) | given
        else:
            listing = f"'coldspec show {book.name}' lists them."
            cure = suggestion(name, [*book.provisions, *book.limits], listing)
            raise ColdspecError(f"{book.name} has no provision or limit '{name}'. {cure}")
    fields = {
        "format": FORMAT,
        "id": path.stem,
        "version": "0.1.0",
        "title": f"Changes to {', '.join(dict.fromkeys(names))}",
        "amends": (book.lineage[0],),
        "constants": writer.constants,
        "limits": writer.limits,
        "provisions": writer.provisions,
    }
    head = _HEAD.format(
        schema=(SCHEMAS / "rule.json").as_uri(),
        edition=" ".join(book.name.split()),
        amended=" ".join(f"{book.name}+{reference}".split()),
    )
    text = yaml.dump(_stated(fields), Dumper=_Dumper, sort_keys=False, width=90, allow_unicode=True)
    return head + text


def _stated(fields: Mapping[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in fields.items() if value}


def _given(given: Mapping[str, Unit]) -> _OneLine:
    return _OneLine({name: _Bare(unit.text or "1") for name, unit in given.items()})


class _Writer:
    def __init__(self, book: Rulebook) -> None:
        self._book = book
        self._renamed: dict[str, str] = {}
        self.constants: dict[str, float] = {}
        self.limits: dict[str, Any] = {}
        self.provisions: dict[str, Any] = {}

    def add(self, provision: Provision, name: str) -> None:
        """In the new file `base` will mean this provision, so what it meant takes a name."""
        calls_base = "base" in names_in(provision.formulas())
        # An outline is not written out, and `unit: same` would lose sight of what governs.
        can_be_named = provision.unit and not any(p.is_drawn for p in provision.versions())
        is_passed_on = provision.is_drawn or (calls_base and not can_be_named)
        names_base = calls_base and not is_passed_on
        earlier = f"{name}_before"
        while earlier in self._book.provisions:
            earlier += "_"
        self._renamed = {"base": earlier, provision.name: name}
        given, unit = dict(provision.given), provision.unit
        if names_base and unit and any(each.size != 1 for each in (unit, *given.values())):
            given[earlier] = unit
        self.provisions[name] = _stated(
            {
                "title": provision.title,
                "symbol": provision.symbol,
                "clause": provision.clause,
                "unit": unit.text if unit else "same",
                "given": _given(given),
                "applies": self._text(provision.applies),
                "limits": [self._limit(limit) for limit in provision.limits],
                **({"value": _Bare("base")} if is_passed_on else self._value(provision)),
                "requires": [self._limit(limit) for limit in provision.requires],
            }
        )
        if names_base and provision.base:
            self.add(provision.base, earlier)

    def _value(self, provision: Provision) -> dict[str, Any]:
        first, *others = provision.cases
        if others or first.when:
            value: dict[str, Any] = {"cases": [*map(self._case, provision.cases)]}
        else:
            value = self._body(first.body)
        if not (solve := provision.solve):
            return value
        fields = {
            "between": (self._text(solve.low), self._text(solve.high)),
            "start": self._text(solve.start),
            "safe": solve.safe,
            "zero": solve.zero and value.pop("value"),
        }
        return {"solve": _stated(fields)} | value

    def _case(self, case: Alternative) -> dict[str, Any]:
        return _stated({"title": case.title, "when": self._text(case.when)}) | self._body(case.body)

    def _body(self, body: Body) -> dict[str, Any]:
        if isinstance(body, Extreme):
            key = "least" if body.function == "min" else "greatest"
            return {key: tuple(map(self._text, body.candidates))}
        if isinstance(body, Interpolation):
            rows = [tuple(int(x) if x.is_integer() else x for x in row) for row in body.rows]
            return {"table": {"of": self._text(body.argument), "rows": rows}}
        if isinstance(body, NotCovered):
            return {"not_covered": body.reason}
        assert isinstance(body, Formula)
        return {"value": self._text(body)}

    def _limit(self, limit: Limit) -> Any:
        fields = self.limit_fields(limit)
        return fields if len(fields) > 1 else fields["condition"]

    def limit_fields(self, limit: Limit) -> dict[str, Any]:
        usual = Status.EXTRAPOLATED, Status.INVALID if limit.key else Status.OUTSIDE
        return _stated(
            {
                "when": self._text(limit.when),
                "condition": self._text(limit.condition),
                "clause": limit.clause,
                "key": limit.key,
                "otherwise": "" if limit.otherwise in usual else str(limit.otherwise),
                "message": limit.message,
            }
        )

    def _text(self, formula: Formula | None) -> _Bare | None:
        if formula is None:
            return None
        text = formula.text
        named = (n for n in walk(formula.expression.root) if isinstance(n, Name | Call | Constant))
        for start, name, spelling in sorted({self._spelt(node) for node in named}, reverse=True):
            text = text[:start] + spelling + text[start + len(name) :]
        return _Bare(text)

    def _spelt(self, node: Name | Call | Constant) -> tuple[int, str, str]:
        spelling = self._renamed.get(node.name, node.name)
        if isinstance(node, Constant) and node.name != "pi":
            # Two files may use one name for two things.
            spelling = node.name
            while not self._claim(spelling, node.value):
                spelling += "_"
        return node.span[0], node.name, spelling

    def _claim(self, name: str, value: float) -> bool:
        """Make it the name of a constant of this value, unless it means something else."""
        book = self._book
        is_given = any(name in provision.given for provision in book.provisions.values())
        is_taken = is_given or name in book.provisions or name in book.inputs
        return not is_taken and self.constants.setdefault(name, value) == value
