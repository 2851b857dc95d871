"""YAML and JSON documents, read as the text that was typed, with the line of every value."""

from __future__ import annotations

import re
from typing import Any

import yaml

from coldspec.errors import ColdspecError, Place

MOST_CHARACTERS = 2_000_000
MOST_DEPTH = 30
MOST_VALUES = 200_000

_Loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


class Text(str):
    """A scalar. It stays text, since YAML's own typing turns clause 3.10 into 3.1."""

    place: Place
    quoted: bool


class Items(list[Any]):
    place: Place


class Fields(dict[Any, Any]):
    """A mapping whose keys are `Text`."""

    place: Place


Document = Text | Items | Fields


def read_fields(text: str, source: str) -> Fields:
    """Read a document whose top level is `key: value` lines."""
    if len(text) > MOST_CHARACTERS:
        message = f"the file is over {MOST_CHARACTERS:,} characters. Split it."
        raise ColdspecError(message, Place(source))
    # Text pasted from a web page or a word processor indents with no-break spaces.
    text = re.sub("[\u00a0\u2009\u202f]", " ", text)
    try:
        _refuse_deep_nesting(text, source)
        root = yaml.compose(text, Loader=_Loader)
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        problem = getattr(error, "problem", None) or "it holds a control character"
        raise ColdspecError(
            f"this is not valid YAML: {problem}. Check the indentation (spaces, not tabs), and "
            "put quotes round a value that holds ': ' or starts with a symbol.",
            Place(source, mark.line + 1 if mark else None),
        ) from None
    document = None if root is None else _Builder(source).build(root, 0)
    if not isinstance(document, Fields):
        raise ColdspecError(
            "the file holds no keys. Write it as 'key: value' lines.", Place(source)
        )
    return document


def _refuse_deep_nesting(text: str, source: str) -> None:
    """The C composer recurses, so a bottomless file must be stopped before it gets there."""
    if sum(map(text.count, "[{-:?")) < 2000:
        return
    depth = 0
    for event in yaml.parse(text, Loader=_Loader):
        depth += isinstance(event, yaml.CollectionStartEvent)
        depth -= isinstance(event, yaml.CollectionEndEvent)
        if depth > MOST_DEPTH and event.start_mark:
            raise _too_deep(Place(source, event.start_mark.line + 1))


def _too_deep(place: Place) -> ColdspecError:
    return ColdspecError(f"the file nests over {MOST_DEPTH} deep. Flatten it.", place)


class _Builder:
    def __init__(self, source: str) -> None:
        self.source = source
        self.values = 0

    def build(self, node: yaml.Node, depth: int) -> Document:
        place = Place(self.source, node.start_mark.line + 1)
        self.values += 1
        if depth > MOST_DEPTH:
            raise _too_deep(place)
        if self.values > MOST_VALUES:
            raise ColdspecError(
                f"the file expands to over {MOST_VALUES:,} values. Split it.", place
            )
        built: Document
        if isinstance(node, yaml.ScalarNode):
            built = Text(node.value)
            built.quoted = bool(node.style)
        elif isinstance(node, yaml.SequenceNode):
            built = Items(self.build(item, depth + 1) for item in node.value)
        else:
            built = self.fields(node, depth + 1)
        built.place = place
        return built

    def fields(self, node: yaml.Node, depth: int) -> Fields:
        fields = Fields()
        for key_node, value_node in node.value:
            key = self.build(key_node, depth)
            if not isinstance(key, Text):
                raise ColdspecError("a key must be a plain name. Remove its brackets.", key.place)
            if key in fields:
                first = next(other for other in fields if other == key).place.line
                message = f"'{key}' is given twice, first on line {first}. Keep one."
                raise ColdspecError(message, key.place)
            fields[key] = self.build(value_node, depth)
        return fields
