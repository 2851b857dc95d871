"""An amendment's constants: set free as inputs, and written back into its text."""

from collections.abc import Collection, Mapping
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from coldspec.errors import ColdspecError, Place
from coldspec.files import decode, read_bytes
from coldspec.language.printing import short
from coldspec.language.tree import Constant, Name, Node
from coldspec.language.units import PURE
from coldspec.rulebook.library import SHIPPED, SourceFile
from coldspec.rulebook.model import Formula, Input, Provision, Rulebook
from coldspec.workbench.algebra.expansion import with_constants

_PARTS = ("cases", "solve", "applies", "limits", "requires", "remarks", "base")


def input_name(constant: str) -> str:
    """No name of the language has a full stop, so this can clash with none."""
    return f"constant.{constant}"


def with_free_constants(book: Rulebook, source: Path, names: Collection[str]) -> Rulebook:
    """The rulebook with an input for each, so that one plan serves every trial value."""

    @cache
    def is_the_source(label: str) -> bool:
        return source.resolve() in (Path(label).resolve(), (SHIPPED / label).resolve())

    def freed(constant: Constant) -> Node:
        return (
            Name(input_name(constant.name), constant.span) if constant.name in names else constant
        )

    def rebuilt(part: Any) -> Any:
        if isinstance(part, Formula):
            if not is_the_source(part.expression.place.source):
                return part
            root = with_constants(part.expression.root, freed)
            return Formula(replace(part.expression, root=root), part.given)
        if isinstance(part, Provision):
            return replace(part, **{key: rebuilt(getattr(part, key)) for key in _PARTS})
        if isinstance(part, Mapping):
            return {key: rebuilt(value) for key, value in part.items()}
        if isinstance(part, tuple):
            return getattr(part, "_make", tuple)(map(rebuilt, part))
        return part

    added = {input_name(name): Input(input_name(name), name, PURE) for name in names}
    return replace(
        book,
        provisions=rebuilt(book.provisions),
        limits=rebuilt(book.limits),
        inputs=rebuilt(book.inputs) | added,
    )


def rewritten(file: SourceFile, values: Mapping[str, float]) -> str:
    """The file's own text, comments and all, with these values for its constants."""
    source = file.fields.place.source
    text = decode(read_bytes(file.path), source)
    # The pure-Python composer counts in characters. No-break spaces are read as plain ones.
    root = yaml.compose(text.translate(dict.fromkeys((0xA0, 0x2009, 0x202F), " ")), yaml.BaseLoader)
    assert root
    constants = next(value for key, value in root.value if key.value == "constants")
    for key, node in reversed(constants.value):
        if key.value in values:
            start, end = node.start_mark.index, node.end_mark.index
            if text[start:end] != node.value:
                message = f"'{key.value}' has an anchor or an alias. Write it as a plain number."
                raise ColdspecError(message, Place(source, key.start_mark.line + 1))
            text = text[:start] + short(values[key.value]) + text[end:]
    return text
