"""What one evaluation did, as plain data for reports to print."""

from collections.abc import Callable, Hashable, Mapping
from typing import NamedTuple

from coldspec.language.printing import Plain, substitute
from coldspec.language.tree import Expression, Node
from coldspec.language.units import Unit
from coldspec.mechanics.elements import Element
from coldspec.rulebook.model import Input, Provision
from coldspec.rulebook.standing import Grade, Problem, Status


class FormulaValues(NamedTuple):
    """An expression, with the value and the symbol of each operand that was read.

    `sources` says what gave an operand: the `key` of a step, or the name of an input. `units`
    finds the unit of each operand that is a number.
    """

    expression: Expression
    values: Mapping[Node, Plain]
    symbols: Mapping[Node, str]
    sources: Mapping[Node, Hashable]
    units: Callable[[], Mapping[Node, Unit]]
    system: str = ""  # in which to show the sides of a comparison, if not in their own units

    def in_numbers(self) -> str:
        return substitute(self.expression, self.values)


class Test(NamedTuple):
    working: FormulaValues
    holds: bool


class LimitTest(NamedTuple):
    clause: str
    working: FormulaValues
    holds: bool
    amended_by: str


class ElementRow(NamedTuple):
    name: str
    number: int
    length: float
    effective_length: float
    y: float
    first_moment: float
    second_moment: float
    own_inertia: float


class ElementTable(NamedTuple):
    """A section in one `unit` of length, with y measured down from its top or compressed face."""

    rows: tuple[ElementRow, ...]
    thickness: float
    centroid: float
    inertia: float
    unit: str = "in"


class Iteration(NamedTuple):
    """A solve's bracket, and what its formula gives at the converged value."""

    low: float
    high: float
    gives: float
    aim: float


class StepRecord(NamedTuple):
    """A step in its clause's own units. It has no `value` if it failed or does not apply."""

    name: str
    provision: Provision
    flat: str
    evidence: Grade | None
    status: Status
    value: Plain | None
    unit: Unit
    applies: Test | None = None
    case: str = ""
    equation: str = ""  # the book's number for the case that was taken
    tests: tuple[Test, ...] = ()
    working: FormulaValues | None = None
    governed_by: str = ""
    rows: tuple[tuple[float, float], ...] = ()
    elements: ElementTable | None = None
    iteration: Iteration | None = None
    limits: tuple[LimitTest, ...] = ()
    problems: tuple[Problem, ...] = ()
    is_tied: bool = False  # its constants hold only in units that are not the report's
    is_aside: bool = False  # the capacity and the verdict do not rest on it
    key: Hashable = None
    shown_in: Hashable = None  # of a factor: the step that its users' formulas name in its place
    within: tuple[Hashable, ...] = ()  # the solves whose converged values it was worked at
    is_compared: bool = False  # a later step takes the least or the greatest of it and others

    @property
    def symbol(self) -> str:
        return self.provision.symbol or self.provision.name


class InputRecord(NamedTuple):
    """An input that was used, in the engine's units."""

    input: Input
    value: object
    is_default: bool


class PlasticState(NamedTuple):
    """An elastic-plastic stress block; `top_stress` is the top face's strain times E."""

    axis: float
    top_stress: float
    yield_stress: float


class SectionState(NamedTuple):
    """A section as a result found it, in plain numbers. `key` is that of its element table."""

    key: Hashable
    is_effective: bool  # as against gross: the rules were asked how much of each flat counts
    elements: tuple[Element, ...]
    height: float
    area: float
    centroid: float
    inertia: float
    plastic: PlasticState | None


class ResultRecord(NamedTuple):
    """A result in the engine's units. `section_state` finds the section that set it, if any did."""

    provision: Provision
    value: Plain | None
    unit: Unit
    status: Status
    evidence: Grade | None
    problems: tuple[Problem, ...]
    key: Hashable
    section_state: Callable[[], SectionState | None]
