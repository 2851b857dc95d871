"""The graph of a plan: each step is one use of a provision or an input, with what it rests on."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from typing import NamedTuple

from coldspec.compute.terms import Number, Truth
from coldspec.language.tree import Node
from coldspec.language.units import PURE, Unit
from coldspec.mechanics.layout import Centreline
from coldspec.mechanics.section import Section
from coldspec.rulebook.model import Alternative, Formula, Input, Limit, Provision, Remark
from coldspec.rulebook.standing import Status

Value = Number | Truth | str | Section | Centreline

# In place of an input's value: it is a number, which each case supplies.
COLUMN = ...


class Use(NamedTuple):
    """A step that is needed wherever `guard` holds."""

    step: Step
    guard: Truth


class PlannedFormula(NamedTuple):
    """A formula with its value and that of each operand, all in the formula's own units."""

    formula: Formula
    value: Value
    operands: dict[Node, Value]
    sources: dict[Node, Step]
    base_unit: Unit


@dataclass(eq=False, slots=True)
class Condition:
    """A way in which a step can fail, and the `status` that it then takes."""

    status: Status
    broken: Truth
    message: str
    clause: str = ""
    key: str = ""
    limit: Limit | None = None
    worked: PlannedFormula | None = None
    applies: Truth = True
    is_missing: bool = False  # an input that was not given


class Branch(NamedTuple):
    """A case of a provision; `reached` where no earlier case was taken."""

    case: Alternative
    reached: Truth
    taken: Truth
    when: PlannedFormula | None
    body: PlannedFormula | None


@dataclass(eq=False, slots=True)
class Step:
    """`value` is in the engine's units. It has a meaning only where `present` holds."""

    name: str
    origin: Provision | Input
    value: Value = math.nan
    unit: Unit = PURE
    flat: str = ""
    present: Truth = True
    applies: PlannedFormula | None = None
    uses: list[Use] = field(default_factory=list)
    uses_to_apply: int = 0  # how many of `uses` decide whether it is present
    uses_to_bracket: int = 0  # how many of `uses` come before a solve's iteration
    uses_that_count: int | None = None  # how many of `uses` are for more than its remarks
    branches: list[Branch] = field(default_factory=list)
    checks: list[Condition] = field(default_factory=list)
    remarks: list[tuple[Remark, Truth]] = field(default_factory=list)
    candidates: list[Step] = field(default_factory=list)
    bracket: tuple[Number, ...] = ()
    is_default: bool = False
    is_presence: bool = False  # of an input: it was only asked whether it is given


def in_order(roots: list[Step]) -> list[Step]:
    """Every step that the roots may need, each after those that it uses."""
    ordered: dict[Step, None] = {}

    def visit(step: Step) -> None:
        for use in step.uses:
            if use.step not in ordered:
                visit(use.step)
        ordered[step] = None

    for root in roots:
        visit(root)
    return list(ordered)
