"""A batch on a mapping of columns or on a data frame, answered in kind."""

from collections import Counter
from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import Any

import numpy as np

from coldspec.cases.case import commonest, entries_of
from coldspec.cases.column_keys import ColumnKeys
from coldspec.cases.columns import as_array
from coldspec.cases.headers import SAMPLE_ROWS, Header, read_headers
from coldspec.cases.table import TypedColumn, read_cases, shared_columns
from coldspec.cases.unread import settings_told, unread_columns, warnings_of
from coldspec.cases.values import is_blank, known_unit, stated_mark
from coldspec.checks.answers import in_order
from coldspec.checks.batch import batch
from coldspec.checks.headings import possible_headings
from coldspec.errors import warn
from coldspec.evaluation.plans import Plans
from coldspec.language.units import parse_unit
from coldspec.tables.frames import columns_in, is_of, row_count


def kept_names(own: Iterable[Any], results: Collection[str]) -> list[Any]:
    """The table's own headers, with `input_` before any that a result would overwrite."""
    own = list(own)
    kept = []
    for header in own:
        if header in results:
            while header in results or header in own:
                header = f"input_{header}"
        kept.append(header)
    return kept


def batch_frame(
    plans: Plans,
    table: Any,
    results: Sequence[str],
    changes: Mapping[str, Any],
    *,
    extrapolate: bool,
    system: str | None,
    decimal_mark: str | None,
    stated: Mapping[str, str],
    is_part: bool,
) -> Any:
    """A table that `is_part` of a larger one warns of nothing, and its rows choose no units.

    `stated` has the keys that the user gives to columns.
    """
    columns = {str(header): cells for header, cells in columns_in(table).items()}
    inputs, samples = plans.book.inputs, {text: _sample(cells) for text, cells in columns.items()}
    found = read_headers(samples, keys := ColumnKeys(inputs, stated))
    notes, settled = found.warnings, settings_told(entries_of(changes, inputs, []), "--set")
    if not is_part:
        unread = unread_columns(found, samples, keys, plans.book)
        notes += warnings_of(unread, found, samples, inputs, settled)
    typed = {name: _typed(h, columns[h.text], decimal_mark) for name, h in found.inputs.items()}
    typed |= shared_columns(changes, plans.book.inputs, notes)
    typed = {name: column for name, column in typed.items() if name not in plans.labels}
    # Where every input is one value, the other columns give the length.
    lengths = [len(c) for c in columns.values() if getattr(c, "shape", ())]
    size = row_count({name: c.cells for name, c in typed.items()}, max(lengths, default=1))
    cases = read_cases(plans, typed, size)
    answers = batch(plans, cases, results, extrapolate=extrapolate)
    headings = list(answers.values)
    is_pandas = is_of(table, "pandas")
    if is_pandas:  # it may be one partition of a Dask frame, and all must get the same columns
        headings = [h for h, values in answers.values.items() if not np.isnan(values).all()]
        others = (c.entry.stands_for.key for c in typed.values() if c.entry.stands_for)
        headings += possible_headings(plans.book, {*typed, *found.labels, *others}, results)
        units = (known_unit(column.unit) for column in typed.values())
        system = system or commonest(Counter(u.system for u in units if u and u.system))
    system = system or (None if is_part else commonest(cases.systems)) or "us"
    doubts = () if is_pandas else cases.doubts  # its rows may be ones that Dask made up
    for note in () if is_part else (*notes, *cases.warnings, *doubts):
        warn(note)
    return _joined(table, answers.columns(in_order(headings, results), system))


def _sample(cells: Any) -> list[str]:
    """The first cells as text, but for those that Dask makes up to learn the result's columns."""
    if hasattr(cells, "magnitude"):
        return [f"1 {cells.units:~C}"]
    shape = getattr(cells, "shape", ())
    if isinstance(cells, np.ndarray) and cells.dtype.kind == "f" and cells.ndim == 1:
        numbers = cells[:SAMPLE_ROWS]
        return list(map(str, numbers[~np.isnan(numbers)].tolist()))
    first = cells[:SAMPLE_ROWS] if shape or isinstance(cells, list | tuple) else [cells]
    texts = [str(cell).strip() for cell in first if not is_blank(cell)]
    return [] if len(first) == 2 and set(texts) <= {"foo", "a", "b"} else texts


def _typed(header: Header, cells: Any, decimal_mark: str | None) -> TypedColumn:
    entry, unit = header.entry, header.unit
    if hasattr(cells, "magnitude"):  # a pint quantity
        cells, unit = cells.magnitude, parse_unit(f"{cells.units:~C}").text
    is_list = entry.value_type == "path" and isinstance(cells, list)
    if not is_of(cells, "polars", "Series"):
        cells = as_array(cells, whole=is_list and any(isinstance(c, Mapping) for c in cells))
    return TypedColumn(entry, cells, unit, header.text, stated_mark(decimal_mark))


def _joined(table: Any, found: Mapping[str, Any]) -> Any:
    if isinstance(table, Mapping):
        return {**dict(zip(kept_names(table, found), table.values(), strict=True)), **found}
    renamed = dict(zip(table.columns, kept_names(table.columns, found), strict=True))
    if is_of(table, "pandas"):
        texts = {name: str for name, cells in found.items() if cells.dtype == object}
        return table.rename(columns=renamed).assign(**found).astype(texts)
    from coldspec.tables.cells import frame_of

    return table.rename(renamed).with_columns(frame_of(found).fill_null(np.nan))
