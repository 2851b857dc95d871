"""The chain that governs: the steps that the verdict, or else the capacity, comes from."""

from collections.abc import Hashable

from coldspec.checks.check import Calculation
from coldspec.evaluation.plan import UTILISATION
from coldspec.grouping import reached
from coldspec.reports.calculation.summary import greatest_utilisation
from coldspec.trace.record import StepRecord


def ends_of(calculation: Calculation, only: str) -> list[str]:
    """The results that the chain leads to."""
    if only:
        return [only]
    if calculation.verdict:
        return [greatest_utilisation(calculation) or UTILISATION]
    if calculation.governing and calculation.has_answer:
        return [calculation.governing]
    return calculation.headlines


def in_order(calculation: Calculation, only: str) -> list[StepRecord]:
    """The chain, each step with the first strength that it decides; then the other steps."""
    chain, uses = chain_of(calculation, only), _uses(calculation, only)
    steps = [step for step in calculation.steps if step.key in chain]
    ranks: dict[Hashable, int] = {}
    for rank, step in enumerate(steps):
        if step.name in calculation.records and step.provision.strength and not step.within:
            ranks = dict.fromkeys(reached([step.key], uses), rank) | ranks
    steps.sort(key=lambda step: ranks.get(step.key, len(calculation.steps)))
    # A result that only another edition has a rule for is no part of this calculation.
    others = (step for step in calculation.steps if step.key not in chain)
    return steps + [s for s in others if not (s.is_aside and s.provision.is_placeholder)]


def chain_of(calculation: Calculation, only: str) -> set[Hashable]:
    """The keys of its steps. A result that was asked for has all that lies beneath it."""
    ends = (calculation.records[name].key for name in ends_of(calculation, only))
    return reached(ends, _uses(calculation, only))


def _uses(calculation: Calculation, only: str) -> dict[Hashable, set[Hashable]]:
    return calculation.uses if only else calculation.deciding_uses
