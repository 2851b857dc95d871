"""Values worked independently of the engine, and the branches and limits that they reach.

Each module of tests/worked/ has a list `WORKED`. Run this file to see what none of them reaches.
"""

import sys
from functools import cache
from importlib import import_module
from pathlib import Path
from typing import NamedTuple

from coldspec.checks import check
from coldspec.evaluation.plans import Plans
from coldspec.language.tree import Call, Name, walk
from coldspec.reports.statements import body_text
from coldspec.rulebook.assembly import load
from coldspec.rulebook.library import listed, open_file, shipped_names
from coldspec.rulebook.model import Extreme, Provision


class Worked(NamedTuple):
    """`expected` holds, by result, a value in US units or a status.

    With `provision` it is a `calc`. A limit counts as reached where it is broken beneath a result
    whose status is expected; `invalid` is the status of a case that is refused.
    """

    edition: str
    case: dict
    expected: dict
    provision: str = ""
    rel: float = 1e-6
    extrapolate: bool = False


def calc(edition, provision, expected, *, rel=1e-6, extrapolate=False, **given):
    """One provision from the names that it is given; bare numbers are in US units."""
    return Worked(
        edition, {"units": "us"} | given, {provision: expected}, provision, rel, extrapolate
    )


def member(edition, case, *, rel=1e-6, extrapolate=False, **expected):
    return Worked(edition, {"units": "us"} | case, expected, "", rel, extrapolate)


@cache
def plans_of(edition):
    return Plans(load(edition))


def all_worked():
    folder = Path(__file__).with_name("worked")
    return {
        path.stem: import_module(f"worked.{path.stem}").WORKED
        for path in sorted(folder.glob("[!_]*.py"))
    }


def run(worked):
    plans = plans_of(worked.edition)
    if worked.provision:
        plan, case = check.plan_calc(plans, worked.provision, worked.case)
    else:
        plan, case = check.plan_check(plans, worked.case, {})
    return check.Calculation(plan, case, extrapolate=worked.extrapolate, units="us")


def _branch(name, case):
    return name.removesuffix(
        ".base"
    ), f"{case.when.text if case.when else 'otherwise'} -> {body_text(case.body)}"


def _limit(limit):
    place = limit.condition.expression.place
    return f"{place.source}:{place.line}", f"limit {limit.condition.text}"


def reached(worked, calculation):
    """The branches that set an expected result, and the limits that are broken beneath it."""
    outcome, found, seen = calculation._recorder, set(), set()

    def visit(step, has_value):
        if step in seen or not isinstance(step.origin, Provision):
            return
        seen.add(step)
        taken, parts = outcome.taken(step), list(outcome.used(step))
        # With no value to compare, the only branch that is proved is one that says so.
        if taken and (has_value or body_text(taken.case.body).startswith("not covered")):
            found.add(_branch(step.name, taken.case))
        if has_value and taken and isinstance(taken.case.body, Extreme):
            value = outcome.plain(step.value)
            parts = [
                s for s in parts if s not in step.candidates or outcome.plain(s.value) == value
            ]
        for part in parts:
            visit(part, has_value)

    for name, expected in worked.expected.items():
        step, has_value = outcome.plan.results[name], not isinstance(expected, str)
        seen.clear()
        visit(step, has_value)
        if not has_value:
            found.update(
                _limit(fault.limit) for fault in outcome.faults.get(step, ()) if fault.limit
            )
    return found


def _in_use(provision):
    yield provision
    nodes = (node for formula in provision.formulas() for node in walk(formula.expression.root))
    if provision.base and any(isinstance(n, Name | Call) and n.name == "base" for n in nodes):
        yield from _in_use(provision.base)


def shipped():
    """Every branch and limit of the shipped editions and amendments, with its file."""
    names = shipped_names("edition")
    for amendment in shipped_names("amendment"):
        names += [
            f"{base}+{amendment}"
            for base in listed(open_file(amendment, "amendment").fields["amends"])
        ]
    found = {}
    for book in (plans_of(name).book for name in names):
        limits = list(book.limits.values())
        for provision in (old for new in book.provisions.values() for old in _in_use(new)):
            limits += [*provision.limits, *provision.requires]
            for case in provision.cases:
                found.setdefault(_branch(provision.name, case), provision.place.source)
        found |= {_limit(limit): limit.condition.expression.place.source for limit in limits}
    return found


def unreached(covered):
    return sorted(
        f"{file}  {' '.join(key)}" for key, file in shipped().items() if key not in covered
    )


if __name__ == "__main__":
    entries = [entry for module in all_worked().values() for entry in module]
    for line in unreached(set().union(*(reached(entry, run(entry)) for entry in entries))):
        if (sys.argv[1:] or [""])[0] in line:
            print(line)
