"""A step worked in SI, wherever its formula holds in any units."""

from collections.abc import Callable

from coldspec.language.dimensions import is_same, shown_unit, unit_of
from coldspec.language.printing import Plain
from coldspec.language.tree import Node, Operation
from coldspec.language.units import LENGTH, STRESS, Unit, parse_unit, usual_unit
from coldspec.trace.record import (
    ElementRow,
    ElementTable,
    FormulaValues,
    Iteration,
    StepRecord,
    Test,
)

_SI = "si"
# The power of a length in each measure of an element.
_POWERS = {"length": 1, "effective_length": 1, "y": 1, "first_moment": 2}
_POWERS |= {"second_moment": 3, "own_inertia": 3}


def in_si(step: StepRecord) -> StepRecord:
    step = step._replace(
        applies=step.applies and _test(step.applies),
        tests=tuple(map(_test, step.tests)),
        limits=tuple(each._replace(working=_compared(each.working)) for each in step.limits),
        working=step.working and _compared(step.working),
        elements=step.elements and _elements(step.elements),
    )
    working = step.working
    if working is None or not isinstance(step.value, float) or step.rows:
        return step
    root, units = working.expression.root, working.units()
    if step.iteration or not isinstance(root, Operation):  # no numbers are put in
        has_own_number = not step.iteration and not working.values
        return step if has_own_number else _converted(step, working, _usual)
    if (own := unit_of(root, units.get)) and is_same(own, step.unit):
        # Kilonewtons do not go with megapascals, so a formula that has both is worked in newtons.
        for chosen in (_usual, _coherent):
            found = unit_of(root, {node: chosen(unit) for node, unit in units.items()}.get)
            if found and is_same(found, chosen(step.unit)):
                return _converted(step, working, chosen)
    return step._replace(is_tied=any(not is_same(u, _usual(u)) for u in units.values()))


def _usual(unit: Unit) -> Unit:
    is_metric = unit.dimension.force or unit.dimension.length
    return (shown_unit(unit, _SI) if is_metric else None) or unit


def _coherent(unit: Unit) -> Unit:
    force, length, *others = unit.dimension
    if not force or unit.dimension == STRESS or any(others) or not shown_unit(unit, _SI):
        return _usual(unit)
    lengths = f"{'*' if length > 0 else '/'}mm^{abs(length):g}" if length else ""
    return parse_unit(f"N^{force:g}{lengths}".replace("^1", ""))


def _converted(
    step: StepRecord, working: FormulaValues, chosen: Callable[[Unit], Unit]
) -> StepRecord:
    units = {node: chosen(unit) for node, unit in working.units().items()}
    values: dict[Node, Plain] = dict(working.values)
    for node, unit in working.units().items():
        if isinstance(value := values.get(node), float):
            values[node] = value * unit.size / units[node].size
    unit = chosen(step.unit)
    scale, found = step.unit.size / unit.size, step.iteration
    if found:
        # What a formula that is to vanish gives is in no unit of the step's.
        own = 1.0 if step.provision.solve and step.provision.solve.zero else scale
        found = Iteration(found.low * scale, found.high * scale, found.gives * own, found.aim * own)
    assert isinstance(step.value, float)
    working = working._replace(values=values, units=lambda: units)
    return step._replace(value=step.value * scale, unit=unit, working=working, iteration=found)


def _compared(working: FormulaValues) -> FormulaValues:
    return working._replace(system=_SI)


def _test(test: Test) -> Test:
    return test._replace(working=_compared(test.working))


def _elements(table: ElementTable) -> ElementTable:
    unit = usual_unit(LENGTH, _SI)

    def scaled(row: ElementRow) -> ElementRow:
        return row._replace(**{k: getattr(row, k) / unit.size**p for k, p in _POWERS.items()})

    sizes = (table.thickness / unit.size, table.centroid / unit.size, table.inertia / unit.size**4)
    return ElementTable(tuple(map(scaled, table.rows)), *sizes, unit=unit.text)
