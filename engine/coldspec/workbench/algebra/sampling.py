"""Works trees at random values of their leaves, and on both sides of every comparison in them."""

import zlib
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from coldspec.language.arithmetic import work_out
from coldspec.language.tree import Call, Literal, Name, Node, Operation, comparisons, operands, walk
from coldspec.language.units import ANGLE, LENGTH, STRESS, Unit
from coldspec.language.vocabulary import ValueType, Word
from coldspec.language.writing import written
from coldspec.rulebook.model import Input
from coldspec.workbench.algebra.expansion import NO_VALUE

Columns = dict[str, NDArray[Any]]

_ROWS = 3000
_CROSSINGS = 30
_HALVINGS = 48
# The span of each kind of quantity, in the engine's units. Ratios of them span far more.
_SPANS = {LENGTH: (0.01, 100.0), STRESS: (3.0, 1000.0), ANGLE: (5.0, 180.0)}
_ANY_SPAN = (0.02, 1000.0)


def generator(name: str) -> np.random.Generator:
    """A stream for each name, so that no name's values depend on what else is drawn."""
    return np.random.default_rng(zlib.crc32(name.encode()))


def spread(random: np.random.Generator, low: float, high: float, size: int) -> NDArray[Any]:
    """Values evenly in ratio between two bounds, or evenly if they include nought."""
    if low <= 0:
        return random.uniform(low, high, size)
    return np.exp(random.uniform(np.log(low), np.log(high), size))


def span_of(unit: Unit | None, entry: Input | None = None) -> tuple[float, float]:
    """Where to look for a quantity of which no more is known, in the engine's units."""
    low, high = _SPANS.get(unit.dimension, _ANY_SPAN) if unit else _ANY_SPAN
    if entry and entry.below is not None:
        low, high = min(low, entry.below / 100), entry.below
    floor = entry and (entry.above or entry.at_least)
    return (floor, max(high, 100 * floor) if high <= floor else high) if floor else (low, high)


def on_columns(tree: Node, columns: Mapping[str, Any]) -> Any:
    """Work a tree on columns that are keyed by how each name or call is written."""
    texts = {node: written(node) for node in operands(tree) if isinstance(node, Name | Call)}
    return work_out(tree, {node: columns[text] for node, text in texts.items() if text in columns})


def sample(
    trees: Sequence[Node], leaves: Mapping[str, ValueType | None], inputs: Mapping[str, Input]
) -> Columns:
    """Values for the leaves of these trees, each taken to be free of the others."""
    literals = [node.value for tree in trees for node in walk(tree) if isinstance(node, Literal)]
    found = (leaf for tree in trees for leaf in operands(tree) if isinstance(leaf, Name | Call))
    names = dict.fromkeys(written(leaf) for leaf in found if leaf is not NO_VALUE)
    cloud = {name: _drawn(name, leaves[name], inputs.get(name), literals) for name in names}
    parts = [cloud]
    for comparison in {written(c): c for tree in trees for c in comparisons(tree)}.values():
        parts += _boundary_samples(comparison, cloud)
    return {name: np.concatenate([part[name] for part in parts]) for name in cloud}


def _drawn(
    name: str, value_type: ValueType | None, entry: Input | None, literals: Sequence[Any]
) -> NDArray[Any]:
    random = generator(name)
    if value_type == "bool":
        return np.asarray(random.random(_ROWS) < 0.5)
    if isinstance(value_type, Word):
        words = value_type.choices or ["", *(word for word in literals if isinstance(word, str))]
        return np.asarray(random.choice(words, _ROWS))
    unit = value_type if isinstance(value_type, Unit) else None
    values: NDArray[Any] = spread(random, *span_of(unit, entry), _ROWS) / (unit.size if unit else 1)
    # A few lie far out, a few just on a number that the formulas name, and a few below nought.
    far, named, negative = random.random((3, _ROWS)) < 0.1
    values[far] *= spread(random, 1e-4, 1e4, int(far.sum()))
    numbers = [number for number in literals if isinstance(number, float)]
    is_bounded = entry is not None and (entry.above, entry.at_least) != (None, None)
    is_size = entry is None and unit is not None and unit.dimension in (LENGTH, ANGLE)
    if is_size or (entry and entry.above is not None):
        numbers = [number for number in numbers if number > 0]
    if numbers:
        values[named] = random.choice(numbers, named.sum())
    if not is_bounded and not is_size:
        values[negative] *= -1
    return values


def _boundary_samples(comparison: Operation, cloud: Columns) -> list[Columns]:
    """Rows at which the two sides are equal, and rows just to either side of them."""

    def exceeds(columns: Columns) -> NDArray[np.bool_]:
        left, right = (np.asarray(on_columns(side, columns)) for side in comparison.operands)
        return np.asarray(left.dtype.kind == right.dtype.kind == "f" and left > right)

    sides = exceeds(cloud)
    count = min(_CROSSINGS, int(sides.sum()), int((~sides).sum()))
    if not count:
        return []
    starts, ends = np.flatnonzero(~sides)[:count], np.flatnonzero(sides)[:count]

    def between(share: NDArray[Any]) -> Columns:
        return {
            name: values[starts] + share * (values[ends] - values[starts])
            if values.dtype.kind == "f"
            else values[starts]
            for name, values in cloud.items()
        }

    low, high = np.zeros(count), np.ones(count)
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        beyond = exceeds(between(middle))
        low, high = np.where(beyond, low, middle), np.where(beyond, middle, high)
    return [between(np.clip(low + shift, 0, 1)) for shift in (-1e-6, 0, 1e-6)]
