"""YAML and JSON documents, read as the text that was typed, with the line of every value."""

import json
import os
import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from typing import Any, NamedTuple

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
        document = _Builder(text, source).document()
    except (yaml.YAMLError, UnicodeError) as error:
        raise _unreadable(error, text, source) from None
    if not isinstance(document, Fields):
        message = "the file holds no keys. Write it as 'key: value' lines."
        raise ColdspecError(message, Place(source))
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
    text = text.rstrip("\x1a").replace("\u00a0", " ").replace("\u2009", " ").replace("\u202f", " ")
    if "```" in text:
        text = _FENCE.sub("", text)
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


class _Anchored(NamedTuple):
    """What an alias stands for, and what that adds to the size of the document."""

    document: Document
    depth: int
    values: int
    characters: int


class _Builder:
    """Builds from the parser's events, so that a huge file is stopped as soon as it shows."""

    def __init__(self, text: str, source: str) -> None:
        self._next_event: Callable[[], Any] = _Loader(text).get_event
        self._source = source
        self._place = Place(source)
        self._anchors: dict[str, _Anchored] = {}
        self._deepest = self._values = self._characters = 0

    def document(self) -> Document | None:
        self._next_event()
        if type(self._next_event()) is not yaml.DocumentStartEvent:
            return None
        document = self._build(self._next_event(), 0)
        self._next_event()
        if type(event := self._next_event()) is not yaml.StreamEndEvent:
            message = "a second document starts here. Remove the '---', or split the file."
            raise ColdspecError(message, Place(self._source, event.start_mark.line + 1))
        return document

    def _build(self, event: Any, depth: int) -> Document:
        if (line := event.start_mark.line + 1) != self._place.line:
            self._place = Place(self._source, line)
        place, kind = self._place, type(event)
        if kind is yaml.AliasEvent:
            return self._alias(event, depth)
        if event.anchor:
            return self._anchor(event, depth)
        built: Document
        if kind is yaml.ScalarEvent:
            built = Text(event.value)
            built.quoted = bool(event.style)
            self._count(depth, 1, len(built))
        else:
            self._count(depth, 1, 0)
            read = self._fields if kind is yaml.MappingStartEvent else self._items
            built = read(depth + 1)
        built.place = place
        return built

    def _items(self, depth: int) -> Items:
        items = Items()
        while type(event := self._next_event()) is not yaml.SequenceEndEvent:
            items.append(self._build(event, depth))
        return items

    def _fields(self, depth: int) -> Fields:
        fields = Fields()
        while type(event := self._next_event()) is not yaml.MappingEndEvent:
            key = self._build(event, depth)
            if not isinstance(key, Text):
                raise ColdspecError("a key must be a plain name. Remove its brackets.", key.place)
            if key in fields:
                first = next(other for other in fields if other == key).place.line
                message = f"'{key}' is given twice, first on line {first}. Keep one."
                raise ColdspecError(message, key.place)
            fields[key] = self._build(self._next_event(), depth)
        if "<<" in fields:
            _merge(fields, fields.pop("<<"))
        return fields

    def _anchor(self, event: Any, depth: int) -> Document:
        name, event.anchor = event.anchor, None
        values, characters = self._values, self._characters
        deepest, self._deepest = self._deepest, depth
        self._anchors[name] = _Anchored(Items(), MOST_DEPTH, 0, 0)  # within itself it has no end
        built = self._build(event, depth)
        self._anchors[name] = _Anchored(
            built, self._deepest - depth, self._values - values, self._characters - characters
        )
        self._deepest = max(deepest, self._deepest)
        return built

    def _alias(self, event: Any, depth: int) -> Document:
        if not (found := self._anchors.get(event.anchor)):
            raise yaml.MarkedYAMLError(
                problem="found undefined alias", problem_mark=event.start_mark
            )
        self._count(depth + found.depth, found.values, found.characters)
        return found.document

    def _count(self, depth: int, values: int, characters: int) -> None:
        self._values += values
        self._characters += characters
        if depth > self._deepest:
            self._deepest = depth
            if depth > MOST_DEPTH:
                raise ColdspecError(_TOO_DEEP, self._place)
        if self._values > MOST_VALUES or self._characters > MOST_CHARACTERS:
            most = f"{MOST_VALUES:,} values"
            if self._values <= MOST_VALUES:
                most = f"{MOST_CHARACTERS:,} characters"
            raise ColdspecError(f"the file expands to over {most}. Split it.", self._place)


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
