"""The answers about one member."""

from __future__ import annotations

import os
from collections.abc import Iterator, Mapping, Sequence
from copy import copy
from typing import TYPE_CHECKING, Any, Self, overload

from coldspec.api.answer import Answer
from coldspec.api.edition import Edition, plans_of
from coldspec.cases.case import CaseSource
from coldspec.cases.values import Keys
from coldspec.checks import check as checking
from coldspec.checks.check import Calculation, Value
from coldspec.reports.calculation.console import console_report
from coldspec.reports.calculation.view import view_of
from coldspec.reports.model import Block, Report
from coldspec.rulebook.model import Input

# A plain check loads none of these.
if TYPE_CHECKING:
    from coldspec.api.arrays import ArrayResult
    from coldspec.api.steps import TraceStep
    from coldspec.checks.sensitivity import Sensitivity
    from coldspec.checks.verify import Doubt


class Result(Answer, Mapping[str, Value]):
    """The results of one case, by name, with the record of how they were found."""

    def __init__(
        self,
        calculation: Calculation,
        sensitivity: Sequence[Sensitivity] | None = None,
        *,
        brief: bool = False,
        only: str | None = None,
    ) -> None:
        self._calculation = calculation
        self._sensitivity = sensitivity
        self._view = view_of(calculation, brief, only)

    def __getitem__(self, name: str) -> Value:
        return self._calculation.results[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._calculation.results)

    def __len__(self) -> int:
        return len(self._calculation.results)

    def __repr__(self) -> str:
        return self.trace(summary=not (self._view.brief or self._view.only))

    @property
    def edition(self) -> str:
        """The name of the edition, with its amendments."""
        return self._calculation.book.name

    @property
    def status(self) -> str:
        """The status of the capacity, or of the utilisation if that is worse."""
        return self._calculation.status.value

    @property
    def has_answer(self) -> bool:
        """Whether the status is `ok` or `extrapolated`."""
        return self._calculation.has_answer

    @property
    def governing(self) -> str | None:
        """The name of the result that sets the capacity, if there is a capacity."""
        return self._calculation.governing

    @property
    def evidence(self) -> str | None:
        """The weakest grade of the provisions that the capacity and the verdict rest on."""
        grade = self._calculation.evidence
        return grade.value if grade else None

    @property
    def verdict(self) -> str | None:
        """`passes` or `fails`; None without a demand or without a capacity."""
        verdict = self._calculation.verdict
        return verdict.value if verdict else None

    @property
    def not_checked(self) -> list[str]:
        """The ways of failing that the capacity and the verdict leave out."""
        return self._calculation.not_checked

    @property
    def unused(self) -> list[str]:
        """The keys that were given, and did not count towards the answer."""
        return list(self._calculation.unused)

    @property
    def to_verify(self) -> list[Doubt]:
        """The rules that the answer rests on and no source confirms, greatest effect first."""
        return list(self._calculation.to_verify)

    @property
    def notes(self) -> list[str]:
        """What else the rules, or the reading of the case, have to say."""
        return self._calculation.notes

    @property
    def sensitivity(self) -> dict[str, Sensitivity] | None:
        """For each input, greatest first, if `check` was asked for it."""
        return None if self._sensitivity is None else {row.name: row for row in self._sensitivity}

    @property
    def steps(self) -> list[TraceStep]:
        """Every step of the trace, in the order of the JSON."""
        from coldspec.api.steps import steps_of

        return steps_of(self._calculation, self._view)

    def step(self, name: str | int, element: str | None = None) -> TraceStep:
        """A step of the trace, by the name of its provision or by its number.

        A provision may be worked more than once. Then name the `element`, such as `web`, or give
        the number; the error lists the choices.
        """
        from coldspec.api.steps import find_step

        return find_step(self._calculation, self._view, name, element)

    def summary(self) -> Self:
        """The same result, whose reports leave the steps out."""
        return self._viewed(summary=True, brief=False)

    def _viewed(self, *, summary: bool, brief: bool) -> Self:
        other, view = copy(self), self._view
        other._view = view._replace(
            brief=view.brief or brief, has_steps=view.has_steps and not summary
        )
        return other

    def trace(self, *, summary: bool = False, brief: bool = False) -> str:
        """The report as text. `brief` keeps the steps that govern, and `summary` none."""
        return Answer.__repr__(self._viewed(summary=summary, brief=brief))

    def save(
        self,
        path: str | os.PathLike[str],
        *,
        summary: bool = False,
        brief: bool = False,
        format: str | None = None,
    ) -> None:
        """Write the report as the extension says: .html, .pdf, .md, .json or .txt."""
        Answer.save(self._viewed(summary=summary, brief=brief), path, format=format)

    def _data(self) -> dict[str, Any]:
        from coldspec.reports.calculation.data import calculation_data

        data = calculation_data(self._calculation, self._view.only)
        if self._sensitivity is not None:
            from coldspec.reports.calculation.sensitivity import sensitivity_data

            data |= sensitivity_data(self._sensitivity)
        return data

    def _extras(self) -> list[Block]:
        if self._sensitivity is None:
            return []
        from coldspec.reports.calculation.sensitivity import sensitivity_blocks

        return sensitivity_blocks(self._sensitivity)

    def _text_report(self) -> Report:
        return console_report(self._calculation, self._extras(), self._view)

    def _report(self) -> Report:
        from coldspec.reports.calculation.page import page_report

        return page_report(self._calculation, self._extras(), self._view)


def check(
    self: Edition,
    case: CaseSource,
    extrapolate: bool = False,
    *,
    units: str | None = None,
    changes: Mapping[str, Any] | None = None,
    sensitivity: bool = False,
    brief: bool = False,
    only: str | None = None,
) -> Result:
    """Check one member, given as a case file's path or as a mapping of its keys.

    Bad input raises `ColdspecError`. A result outside its limits has no value, unless
    `extrapolate`. `units` is `us` or `si`, for the results; by default they follow the case.
    `changes` give or replace keys of the case, and an empty value removes one. `sensitivity` adds
    the per cent change of the capacity for 1% more and less of each input. With `brief` its
    reports stop after the chain that governs; with `only` they trace that one result.
    """
    plans = plans_of(self)
    calculation = checking.check(plans, case, changes or {}, extrapolate=extrapolate, units=units)
    if not sensitivity:
        return Result(calculation, brief=brief, only=only)
    from coldspec.checks.sensitivity import sensitivities

    return Result(calculation, sensitivities(plans, calculation), brief=brief, only=only)


@overload
def calc(
    self: Edition,
    provision: str,
    given: Mapping[str, str | float],
    *,
    extrapolate: bool = False,
    units: str | None = None,
) -> Result: ...
@overload
def calc(
    self: Edition,
    provision: str,
    given: Mapping[str, Any],
    *,
    extrapolate: bool = False,
    units: str | None = None,
) -> Result | ArrayResult: ...
def calc(
    self: Edition,
    provision: str,
    given: Mapping[str, Any],
    *,
    extrapolate: bool = False,
    units: str | None = None,
) -> Result | ArrayResult:
    """Work one provision, from the names that it is a function of.

    Any of them may be an array or a list, with its unit in the key, as in `"t [mm]"`. They
    broadcast as in NumPy, and the result's `value`, `status` and `message` are then arrays.
    """
    plans = plans_of(self)
    varied = [key for key, value in given.items() if _is_array(key, value, plans.book.inputs)]
    if not varied:
        return Result(checking.calc(plans, provision, given, extrapolate=extrapolate, units=units))
    from coldspec.api.arrays import ArrayResult
    from coldspec.checks.arrays import calc_arrays

    found = calc_arrays(plans, provision, given, varied, extrapolate=extrapolate, units=units)
    return ArrayResult(found)


def _is_array(key: str, value: object, inputs: Mapping[str, Input]) -> bool:
    if not isinstance(value, list | tuple):
        return bool(getattr(getattr(value, "magnitude", value), "shape", ()))
    entry, *_ = Keys(inputs).find(key)
    return entry is None or entry.value_type != "path"  # a section's path is one value
