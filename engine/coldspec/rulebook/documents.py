"""YAML and JSON documents, read as the text that was typed, with the line of every value."""

from __future__ import annotations

import json
import os
import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any

import yaml

from coldspec.errors import ColdspecError, Place

MOST_CHARACTERS = 1_000_000
MOST_DEPTH = 30
MOST_VALUES = 20_000

_Loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_TOO_DEEP = f"the file nests over {MOST_DEPTH} deep. Flatten it."
_FENCE = re.compile(r"^```\w* *\r?$", re.MULTILINE)
_COMMENT = re.compile(r"^[ \t]*//.*", re.MULTILINE)
_JSON = re.compile(r'\s*+(?://.*+\s*+)*+\{\s*+(?:"|//)')
_SURROGATES = re.compile(r"\\\\|\\u(d[89ab][\da-f]{2})\\u(d[c-f][\da-f]{2})", re.IGNORECASE)
_CRAMPED = re.compile(r"^(\w{1,40})(?::\S| ?=)", re.MULTILINE)


class Text(str):
    """A scalar. It stays text, since YAML's own typing turns clause 3.10 into 3.1."""

    place: Place
    quoted: bool


def placed(key: str, place: Place) -> Text:
    """A key that was typed outside any document."""
    text = Text(key)
    text.place = place
    return text


class Items(list[Any]):
    place: Place


class Fields(dict[Any, Any]):
    """A mapping whose keys are `Text`."""

    place: Place


Document = Text | Items | Fields


def read_fields(text: str, source: str) -> Fields:
    """Read a document whose top level is `key: value` lines."""
    text = _without_accidents(text)
    try:
        _refuse_excess(text, source)
        root = yaml.compose(text, Loader=_Loader)
    except (yaml.YAMLError, UnicodeError) as error:
        raise _unreadable(error, text, source) from None
    document = None if root is None else _Builder(source).build(root, 0)
    if not isinstance(document, Fields):
        raise ColdspecError(
            "the file holds no keys. Write it as 'key: value' lines.", Place(source)
        )
    return document


def as_yaml(keys: Mapping[str, Any]) -> str:
    """A document that a program has built, as text with one key or item to a line."""
    try:
        plain = json.loads(json.dumps(keys, default=_plain))
        return yaml.safe_dump(plain, sort_keys=False, allow_unicode=True, width=MOST_CHARACTERS)
    except (TypeError, ValueError, RecursionError) as error:
        cure = "Use only mappings, lists, text, numbers, True and False."
        raise ColdspecError(f"this cannot be written as a rule file: {error}. {cure}") from None


def _plain(value: Any) -> Any:
    if isinstance(value, Mapping):
        return dict(value)
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    if hasattr(value, "tolist") and not hasattr(value, "units"):  # NumPy's, but not pint's
        return value.tolist()
    raise TypeError(f"it holds a {type(value).__name__}")


@contextmanager
def placed_by_key(fields: Fields) -> Iterator[None]:
    """Nobody has seen the lines of `as_yaml`, so an error in one names the keys that lead to it."""
    try:
        yield
    except ColdspecError as error:
        if not error.place or error.place.source != fields.place.source:
            raise
        keys = "".join(_keys_to(fields, error.place.line or 0))
        raise ColdspecError(error.message, Place(f"{error.place.source}{keys}")) from None


def _keys_to(node: Document, line: int) -> Iterator[str]:
    if isinstance(node, Fields):
        begun = [(repr(key), value) for key, value in node.items() if key.place.line <= line]
    elif isinstance(node, Items):
        begun = [(str(index), item) for index, item in enumerate(node) if item.place.line <= line]
    else:
        return
    if begun:
        key, inner = begun[-1]
        yield f"[{key}]"
        yield from _keys_to(inner, line)


def _without_accidents(text: str) -> str:
    """Mend what pasting and other programs leave behind. Every line keeps its number."""
    text = _FENCE.sub("", re.sub("[\u00a0\u2009\u202f]", " ", text.rstrip("\x1a")))
    if _JSON.match(text):
        # What YAML does not allow: indenting with tabs, // comments, and an emoji as two escapes.
        return _SURROGATES.sub(_join_surrogates, _COMMENT.sub("", text).replace("\t", " "))
    return text


def _join_surrogates(match: re.Match[str]) -> str:
    return bytes.fromhex(match[1] + match[2]).decode("utf-16-be") if match[1] else match[0]


def _unreadable(error: Exception, text: str, source: str) -> ColdspecError:
    mark = getattr(error, "problem_mark", None)
    problem = getattr(error, "problem", None) or "it holds a control character"
    line = mark.line + 1 if mark else None
    if "nesting depth" in problem:  # some versions of libyaml stop it themselves
        message = _TOO_DEEP
    elif _JSON.match(text):
        message = f"this is not valid JSON: {problem}. Check its commas, quotes and brackets."
    elif cramped := _CRAMPED.search(text):
        line = text.count("\n", 0, cramped.start()) + 1
        message = f"this is not valid YAML. Write '{cramped[1]}: ', with a colon and a space."
    else:
        message = (
            f"this is not valid YAML: {problem}. Check the indentation (spaces, not tabs), and "
            "put quotes round a value that holds ': ' or starts with a symbol."
        )
    return ColdspecError(message, Place(source, line))


def _refuse_excess(text: str, source: str) -> None:
    """The C composer recurses and cannot be stopped, so a huge file must not get there."""
    if sum(map(text.count, "[{-:?,")) < 2000:
        return
    depth = values = 0
    for event in yaml.parse(text, Loader=_Loader):
        depth += isinstance(event, yaml.CollectionStartEvent)
        depth -= isinstance(event, yaml.CollectionEndEvent)
        values += isinstance(event, yaml.NodeEvent)
        line = event.start_mark.line + 1 if event.start_mark else None
        _hold_to_limits(depth, values, 0, Place(source, line))


def _hold_to_limits(depth: int, values: int, characters: int, place: Place) -> None:
    if depth > MOST_DEPTH:
        raise ColdspecError(_TOO_DEEP, place)
    if values > MOST_VALUES:
        raise ColdspecError(f"the file expands to over {MOST_VALUES:,} values. Split it.", place)
    if characters > MOST_CHARACTERS:
        message = f"the file expands to over {MOST_CHARACTERS:,} characters. Split it."
        raise ColdspecError(message, place)


class _Builder:
    def __init__(self, source: str) -> None:
        self.source = source
        self.values = self.characters = 0

    def build(self, node: yaml.Node, depth: int) -> Document:
        place = Place(self.source, node.start_mark.line + 1)
        self.values += 1
        self.characters += len(node.value) if isinstance(node, yaml.ScalarNode) else 0
        _hold_to_limits(depth, self.values, self.characters, place)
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
        if "<<" in fields:
            _merge(fields, fields.pop("<<"))
        return fields


def _merge(fields: Fields, merged: Document) -> None:
    """YAML's `<<`: a mapping's own keys win, then those of the earlier mapping in a list."""
    own = dict(fields)
    fields.clear()
    for part in merged if isinstance(merged, Items) else [merged]:
        if not isinstance(part, Fields):
            message = "'<<' merges mappings. Give it an alias of one, or a list of such aliases."
            raise ColdspecError(message, part.place)
        fields.update({k: v for k, v in part.items() if k not in fields and k not in own})
    fields.update(own)
