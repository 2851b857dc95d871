"""One provision, worked for arrays of what it is given."""

import math
from collections.abc import Collection, Mapping
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from coldspec.cases.case import commonest, entries_of
from coldspec.cases.table import TypedColumn, read_cases, shared_columns
from coldspec.checks.batch import batch
from coldspec.checks.check import chosen_system, inputs_for
from coldspec.errors import ColdspecError, warn
from coldspec.evaluation.plans import Plans
from coldspec.language.units import PURE, parse_unit, usual_unit
from coldspec.rulebook.standing import Status


class ArrayValue(NamedTuple):
    """A result for each element. `value` is NaN unless `status` is `ok` or `extrapolated`."""

    value: NDArray[np.float64]
    unit: str
    status: NDArray[Any]
    message: NDArray[Any]


class ArrayCalculation(NamedTuple):
    """`given` are the arrays, by a header that has their unit, each in the shape of the result."""

    edition: str
    name: str
    title: str
    given: dict[str, NDArray[Any]]
    result: ArrayValue


def calc_arrays(
    plans: Plans,
    name: str,
    given: Mapping[str, Any],
    varied: Collection[str],
    *,
    extrapolate: bool,
    units: str | None,
) -> ArrayCalculation:
    """`varied` are the keys that hold arrays. Those broadcast, and are run as a table's rows."""
    inputs = inputs_for(plans, name, given)
    book, provision = plans.book, plans.book.provisions[name]
    plans, notes = Plans(replace(book, inputs=inputs)), list[str]()
    typed = shared_columns(given, inputs, notes)
    arrays = {}
    for key, entry in entries_of({key: given[key] for key in varied}, inputs, []).items():
        cells = entry.raw
        if hasattr(cells, "magnitude"):  # a pint quantity
            typed[key] = typed[key]._replace(unit=parse_unit(f"{cells.units:~C}").text)
            cells = cells.magnitude
        arrays[key] = _elements(cells)
    try:
        shape = np.broadcast_shapes(*(array.shape for array in arrays.values()))
    except ValueError:
        shapes = ", ".join(f"{key} {array.shape}" for key, array in arrays.items())
        message = f"the arrays do not broadcast ({shapes}). Give them one shape."
        raise ColdspecError(message) from None
    if not (size := math.prod(shape)):
        raise ColdspecError("an array is empty. Give it a value or more.")
    headed = {}
    for key, array in arrays.items():
        whole, unit = np.broadcast_to(array, shape), typed[key].unit
        typed[key] = TypedColumn(inputs[key], whole.flatten(), unit)
        headed[f"{key} [{unit}]" if unit else key] = whole

    cases = read_cases(plans, typed, size)
    answers = batch(plans, cases, [name], extrapolate=extrapolate)
    if (answers.ranks == Status.INVALID.rank).all():
        raise ColdspecError(f"{answers.message(0)}.")
    if len(answers.values) > 1:
        raise ColdspecError(f"'{name}' is not in one unit for all of these. Work each kind apart.")
    for note in (*notes, *cases.doubts):
        warn(note)
    applies = f"'{name}' applies only if {provision.applies.text}" if provision.applies else ""
    values = answers.require(name, applies or f"'{name}' has no value")
    system = chosen_system(units) or commonest(cases.systems) or "us"
    own = next(iter(answers.values), None)
    shown = usual_unit((own or provision.unit or PURE).dimension, system)
    value, statuses = (values / shown.size).reshape(shape), answers.statuses.reshape(shape)
    result = ArrayValue(value, shown.text, statuses, answers.messages.reshape(shape))
    return ArrayCalculation(book.name, name, provision.title, headed, result)


def _elements(cells: Any) -> NDArray[Any]:
    """A list keeps each of its items as it is, and a masked element is one that is not given."""
    if isinstance(cells, np.ma.MaskedArray):
        return np.where(np.ma.getmaskarray(cells), np.array(None), cells.data)
    if isinstance(cells, list | tuple):
        return np.array(cells, dtype=object)
    return np.asarray(cells)
