"""A table in JSON: a list of records, a mapping of columns, or a record on each line."""

import json
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from typing import Any, BinaryIO

import numpy as np
import polars as pl

from coldspec.cases.values import Keys
from coldspec.errors import ColdspecError, Place, at
from coldspec.files import decode
from coldspec.tables.cells import Chunk, Source, Warnings, series_of
from coldspec.tables.frames import row_count

Record = dict[str, Any]

_OPENING = re.compile(r'\s*(?:\[\s*[\[\]{]|\[\s*"(?:[^"\\]|\\.)*"\s*[,\]]|\{\s*["}])')
_SPACE = re.compile(r"\s*")
_CURE = 'Write a list of records, such as [{"shape": "hat", "depth [in]": 4}].'


def is_json(head: bytes) -> bool:
    return bool(_OPENING.match(head.decode(json.detect_encoding(head), "replace")))


def json_table(
    file: BinaryIO, name: str, keys: Keys, warnings: Warnings, sheet: str | None
) -> Source:
    """A row's line is its number, from 1, unless each record is on a line of its own."""
    file.seek(0)
    lines, values = zip(*_values(decode(file.read(), name), name), strict=True)
    with at(Place(name)):
        records = _records(list(values) if values[1:] else values[0], keys, sheet)
        records = [_flat(record, keys, warnings) for record in records]
        headers = list(dict.fromkeys(key for record in records for key in record))
        if not headers:
            raise ColdspecError(f"the table is empty. {_CURE}")
    cells = [
        series_of(header, [record.get(header) for record in records], bool(keys.find(header)[0]))
        for header in headers
    ]
    numbers = lines[-len(records) :] if values[1:] else range(1, len(records) + 1)
    chunk = Chunk(pl.DataFrame(cells), np.array(numbers, dtype=np.int64), {}, 1.0)
    return Source(headers, lambda: [chunk])


def _values(text: str, name: str) -> Iterator[tuple[int, Any]]:
    """Each value at the top of the file, with the line that it begins on."""
    decoder = json.JSONDecoder(object_pairs_hook=_record, strict=False)
    line, start, end = 1, 0, 0
    while (space := _SPACE.match(text, end)) and space.end() < len(text):
        line, start = line + text.count("\n", start, space.end()), space.end()
        try:
            value, end = decoder.raw_decode(text, start)
        except json.JSONDecodeError as error:
            cause = error.msg[0].lower() + error.msg[1:].removesuffix(" at")
            message = f"this is not JSON: {cause} at column {error.colno}. Correct it."
            raise ColdspecError(message, Place(name, error.lineno)) from None
        except ColdspecError as error:
            raise ColdspecError(error.message, Place(name, line if start else None)) from None
        except (RecursionError, ValueError):
            raise ColdspecError(f"this JSON is no table. {_CURE}", Place(name, line)) from None
        yield line, value


def _record(pairs: list[tuple[str, Any]]) -> Record:
    if len(record := dict(pairs)) < len(pairs):
        [(key, _)] = Counter(key for key, _ in pairs).most_common(1)
        raise ColdspecError(f"a record has '{key}' twice. Remove or rename one.")
    return record


def _all(kind: type, items: Any) -> bool:
    return isinstance(items, list) and all(isinstance(item, kind) for item in items)


def _inputs(names: Iterable[str], keys: Keys) -> int:
    return sum(bool(keys.find(name)[0]) for name in names)


def _records(table: Any, keys: Keys, sheet: str | None = None) -> list[Record]:
    if isinstance(table, dict):
        lists = [
            key
            for key, value in table.items()
            if value and _all(dict, value) and not keys.find(key)[0]
        ]
        if sheet is not None or (lists and not _has_column(table, keys)):
            return _listed(table, lists, keys, sheet)
        return _from_mapping(table, keys)
    if sheet is not None:
        raise ColdspecError("the file holds one table. Leave out --sheet.")
    if _all(dict, table):
        return list(table)
    if not _all(list, table) or not _all(str, table[0]):
        raise ColdspecError(f"this JSON is no table. {_CURE}")
    header, *rows = table
    for number, row in enumerate(rows, 1):
        if len(row) != len(header):
            sizes = f"{len(row)} cells, and the header has {len(header)}"
            raise ColdspecError(f"row {number} has {sizes}. Write null for an empty one.")
    return [_record(list(zip(header, row, strict=True))) for row in rows]


def _has_column(table: Record, keys: Keys) -> bool:
    return any(isinstance(value, list) and keys.find(key)[0] for key, value in table.items())


def _listed(table: Record, lists: list[str], keys: Keys, sheet: str | None) -> list[Record]:
    """Records under a key such as "sections". An input beside them holds where they lack it."""
    chosen = [key for key in lists if sheet in (None, key)]
    if len(chosen) != 1:
        cure = f"Choose with --sheet: {', '.join(lists)}." if lists else "Leave out --sheet."
        cause = "there are several lists of records" if chosen else f"there is no list '{sheet}'"
        raise ColdspecError(f"{cause}. {cure}")
    shared = {key: value for key, value in table.items() if keys.find(key)[0]}
    return [record | shared | record for record in table[chosen[0]]]


def _from_mapping(table: Record, keys: Keys) -> list[Record]:
    if _all(str, table.get("columns")) and _all(list, table.get("data")):
        return _records([table["columns"], *table["data"]], keys)
    if _all(dict, list(table.values())):  # rows by name, or columns by row as pandas writes them
        inner = dict.fromkeys(key for value in table.values() for key in value)
        if _inputs(inner, keys) > _inputs(table, keys):
            return [{"key" if "id" in inner else "id": name} | row for name, row in table.items()]
        return [{header: cells.get(row) for header, cells in table.items()} for row in inner]
    columns = {
        key: value if isinstance(value, list) and not (value and _is_outline(value)) else [value]
        for key, value in table.items()
    }
    rows = range(row_count(columns))
    return [{key: cells[row % len(cells)] for key, cells in columns.items()} for row in rows]


def _is_outline(value: Any) -> bool:
    """As the `elements` of a case file are, and a column of values with their units is not."""
    return _all(dict, value) and not any("value" in item for item in value)


def _flat(record: Record, keys: Keys, warnings: Warnings, under: str = "") -> Record:
    """Cells as a sheet would have them: {"a": {"b": 1}} has the column `a.b`."""
    cells: list[tuple[str, Any]] = []
    for key, value in record.items():
        header = under + key
        if isinstance(value, list):
            value = "; ".join(map(_item_text, value))
        elif isinstance(value, dict) and value.keys() in ({"value", "unit"}, {"value", "units"}):
            unit = value.get("unit") or value.get("units") or ""
            value = None if value["value"] is None else f"{value['value']} {unit}"
        if isinstance(value, dict):
            if keys.find(header)[0]:
                raise ColdspecError(f"'{header}' takes a single value. Remove its nested keys.")
            cells += _flat(value, keys, warnings, f"{header}.").items()
            continue
        if under and keys.find(key)[0] and not keys.find(header)[0]:
            cure = f'Move it up into the record, or give --column "{header}={key}".'
            warnings.add(f"'{header}' is nested, and so is not read as '{key}'. {cure}")
        cells.append((header, value))
    return _record(cells)


def _item_text(item: Any) -> str:
    if isinstance(item, dict):
        return "; ".join(f"{key}: {value}" for key, value in item.items())
    return str(item)
