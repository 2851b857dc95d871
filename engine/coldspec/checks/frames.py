"""A batch on a mapping of columns or on a data frame, answered in kind."""

import warnings
from collections.abc import Collection, Iterable, Mapping
from typing import Any

from coldspec.cases.headers import input_columns
from coldspec.checks.batch import batch
from coldspec.errors import ColdspecError, ColdspecWarning
from coldspec.evaluation.plans import Plans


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


def batch_frame(plans: Plans, table: Any, **options: Any) -> Any:
    library = type(table).__module__.partition(".")[0]
    if isinstance(table, Mapping):
        found = _screened_batch(plans, table, options)
        return dict(zip(kept_names(table, found), table.values(), strict=True)) | found
    if library == "dask":
        raise ColdspecError("this is a Dask frame. Use its map_partitions(spec.batch).")
    if library not in ("pandas", "polars") or not hasattr(table, "shape"):
        raise ColdspecError(
            f"a {type(table).__name__} is not a table. Give a mapping of columns, or a pandas or "
            "Polars DataFrame."
        )
    if len(set(table.columns)) < len(table.columns):
        raise ColdspecError("two columns have the same header. Remove or rename one.")
    to_array = _from_pandas if library == "pandas" else lambda series: series.to_numpy()
    # A pandas frame may be one partition of a Dask frame, and they must all get the same columns.
    options["by_headers"] = library == "pandas"
    found = _screened_batch(plans, {name: to_array(table[name]) for name in table.columns}, options)
    renamed = dict(zip(table.columns, kept_names(table.columns, found), strict=True))
    if library == "pandas":
        texts = {name: str for name, cells in found.items() if cells.dtype == object}
        return table.rename(columns=renamed).assign(**found).astype(texts)
    import polars

    return table.rename(renamed).with_columns(
        polars.Series(name, cells.tolist(), polars.String)
        if cells.dtype == object
        else polars.Series(name, cells)
        for name, cells in found.items()
    )


def _screened_batch(
    plans: Plans, table: Mapping[Any, Any], options: Mapping[str, Any]
) -> dict[str, Any]:
    """Warn of each header and value that may not be what was meant."""
    inputs, notes = input_columns(table, plans.book)
    # Under names that are no keys: where every input is one value, the others give the length.
    others = {f"#{index}": cells for index, cells in enumerate(table.values())}
    asked = None if options.get("by_headers") and _is_stand_in(inputs) else notes
    found = batch(plans, inputs | others, notes=asked, **options)
    for note in () if options.get("is_part") else notes:
        warnings.warn(note, ColdspecWarning, stacklevel=4)
    return found


def _is_stand_in(columns: Mapping[str, Any]) -> bool:
    """Dask learns the result columns from two made-up rows, in which every number is 1."""
    firsts = {cells[0] for cells in columns.values() if cells.size == 2 and cells.dtype.kind == "f"}
    return firsts == {1}


def _from_pandas(series: Any) -> Any:
    if series.dtype.kind in "fiu":
        return series.to_numpy(dtype=float, na_value=float("nan"))
    return series.astype(object).to_numpy(na_value=None)
