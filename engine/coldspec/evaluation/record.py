"""What one evaluation did, as plain data for reports to print."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from coldspec.language.printing import Plain
from coldspec.language.tree import Expression, Node
from coldspec.language.units import Unit
from coldspec.rulebook.model import Input, Provision


class Working(NamedTuple):
    """An expression, with the value and the symbol of each operand that was read."""

    expression: Expression
    values: Mapping[Node, Plain]
    symbols: Mapping[Node, str]


class Test(NamedTuple):
    working: Working
    holds: bool


class LimitTest(NamedTuple):
    clause: str
    working: Working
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
    """A section in inches, with y measured down from its top or compressed face."""

    rows: tuple[ElementRow, ...]
    thickness: float
    centroid: float
    inertia: float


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
    evidence: str | None
    status: str
    value: Plain | None
    unit: Unit
    applies: Test | None = None
    case: str = ""
    tests: tuple[Test, ...] = ()
    working: Working | None = None
    governed_by: str = ""
    rows: tuple[tuple[float, float], ...] = ()
    elements: ElementTable | None = None
    iteration: Iteration | None = None
    limits: tuple[LimitTest, ...] = ()
    problems: tuple[str, ...] = ()
    is_aside: bool = False  # the capacity and the verdict do not rest on it

    @property
    def symbol(self) -> str:
        return self.provision.symbol or self.provision.name


class InputRecord(NamedTuple):
    """An input that was used, in the engine's units."""

    input: Input
    value: object
    is_default: bool


class Problem(NamedTuple):
    status: str
    message: str
    key: str


class ResultRecord(NamedTuple):
    """A result in the engine's units."""

    provision: Provision
    value: Plain | None
    unit: Unit
    status: str
    evidence: str | None
    problems: tuple[Problem, ...]


@dataclass(eq=False)
class Support:
    """A step with the `parts` that set its value: of a least or greatest, the one that governs."""

    name: str
    provision: Provision
    formula: str
    value: Plain
    parts: list["Support"]
