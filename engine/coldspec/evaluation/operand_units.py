"""The unit in which a formula read each of its operands."""

from coldspec.evaluation.steps import PlannedFormula
from coldspec.language.dimensions import unit_of
from coldspec.language.tree import Call, Name, Node, operands
from coldspec.language.units import Unit
from coldspec.language.vocabulary import FLAT_FACTS, SECTION_FUNCTIONS
from coldspec.rulebook.model import Rulebook


def operand_units(book: Rulebook, worked: PlannedFormula) -> dict[Node, Unit]:
    """Of those that are numbers."""

    def unit(node: Name | Call) -> Unit | None:
        name, source = node.name, worked.sources.get(node)
        if isinstance(node, Call) and (signature := SECTION_FUNCTIONS.get(name)):
            found = signature.result or unit_of(node.arguments[-1], unit)
        elif name in worked.formula.given:
            return worked.formula.given[name]
        elif name == "base":  # which is read in the unit of the provision that replaces it
            return worked.base_unit
        elif source:
            found = source.unit
        elif name in book.provisions:
            found = book.provisions[name].unit
        else:
            found = book.inputs[name].value_type if name in book.inputs else FLAT_FACTS.get(name)
        return Unit("", 1.0, found.dimension) if isinstance(found, Unit) else None

    nodes = (n for n in operands(worked.formula.expression.root) if isinstance(n, Name | Call))
    return {node: found for node in nodes if (found := unit(node))}
