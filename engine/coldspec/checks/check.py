"""One case under one edition."""

from collections.abc import Callable, Hashable, Mapping, Sequence
from functools import cached_property, partial
from typing import TYPE_CHECKING, Any, NamedTuple

from coldspec.cases.case import Case, CaseSource, read_case
from coldspec.checks.verdict import Verdict, verdict_of
from coldspec.errors import ColdspecError, suggestion
from coldspec.evaluation.blame import culprits
from coldspec.evaluation.plan import CAPACITY, UTILISATION, Plan
from coldspec.evaluation.plans import Plans, columns_of, settings_of
from coldspec.language.printing import Plain
from coldspec.language.units import PURE, SYSTEMS, Unit, usual_unit
from coldspec.language.vocabulary import FLAT_FACTS
from coldspec.rulebook.model import Input
from coldspec.rulebook.standing import Grade, Problem, Status, weakest, worth_telling
from coldspec.rulebook.typecheck import TypeChecker
from coldspec.trace.outcome import Outcome
from coldspec.trace.record import InputRecord, StepRecord
from coldspec.trace.recorder import Recorder

if TYPE_CHECKING:
    from coldspec.checks.verify import Doubt
    from coldspec.evaluation.probe import Probe


class Value(NamedTuple):
    """A result. `value` is None unless `status` is `ok` or `extrapolated`."""

    value: Plain | None
    unit: str
    status: str
    evidence: str | None
    message: str


class Calculation:
    """Everything that was found for one case, for reports to print.

    `probe` makes what works the case again with rules in error, if the plan alone gives its answer.
    """

    def __init__(
        self,
        plan: Plan,
        case: Case,
        *,
        extrapolate: bool,
        units: str | None,
        probe: "Callable[[], Probe] | None" = None,
    ) -> None:
        self._probe = probe
        self._plan = plan
        self.book = plan.book
        self.basis = plan.basis
        self.case = case
        self.extrapolate = extrapolate
        self.system = chosen_system(units) or case.system
        run = plan.run(columns_of(case.values), record=True)
        self._recorder = Recorder(plan, run, extrapolate, self.system)
        self.records = self._recorder.results()
        self.modes = [mode.name for mode in plan.modes if mode.name in self.records]
        self.headlines = [step.name for step in plan.headlines if step.name in self.records]

    def refuse_bad_input(self) -> None:
        found = (problem for record in self.records.values() for problem in record.problems)
        if bad := [problem for problem in dict.fromkeys(found) if problem.status == Status.INVALID]:
            of_results = (self._recorder.faults.get(s, {}) for s in self._plan.results.values())
            faults = {check: cases for each in of_results for check, cases in each.items()}
            bad += [problem for _, problem in culprits(faults, columns_of(self.case.values))]
            told = worth_telling(bad)
            place = self.case.places.get(told[0].key) or self.case.source
            lines = [*(f"{problem.message}." for problem in told), *self.case.doubts]
            raise ColdspecError("\n".join(lines), place)

    @cached_property
    def results(self) -> dict[str, Value]:
        results = {}
        for name, record in self.records.items():
            unit = usual_unit(record.unit.dimension, self.system)
            value = record.value / unit.size if isinstance(record.value, float) else record.value
            message = "; ".join(problem.message for problem in record.problems)
            evidence = record.evidence.value if record.evidence else None
            results[name] = Value(value, unit.text, str(record.status), evidence, message)
        return results

    @property
    def status(self) -> Status:
        statuses = (self.records[name].status for name in self.headlines)
        return max(statuses, key=lambda status: status.rank, default=Status.NOT_COVERED)

    @property
    def has_answer(self) -> bool:
        return self.status.has_value

    @property
    def evidence(self) -> Grade | None:
        return weakest(*(self.records[name].evidence for name in self.headlines))

    @property
    def problems(self) -> list[Problem]:
        found = (problem for name in self.headlines for problem in self.records[name].problems)
        return list(dict.fromkeys(found))

    @property
    def governing(self) -> str | None:
        capacity = self.records.get(CAPACITY)
        return self._recorder.governing() if capacity and capacity.value is not None else None

    @property
    def verdict(self) -> Verdict | None:
        """Where there is a demand and a capacity to set against it."""
        record = self.records.get(UTILISATION)
        if record is None or not isinstance(record.value, float) or not self.has_answer:
            return None
        return verdict_of(record.value)

    @cached_property
    def own_steps(self) -> list[StepRecord]:
        """Each in the units of its clause."""
        return self._recorder.steps()

    @cached_property
    def steps(self) -> list[StepRecord]:
        """As a report shows them."""
        if self.system != "si":
            return self.own_steps
        from coldspec.trace.metric import in_si

        return list(map(in_si, self.own_steps))

    def own_step(self, step: StepRecord) -> StepRecord:
        """One of the `steps`, in the units of its clause."""
        return self._own_by_id[id(step)]

    @cached_property
    def _own_by_id(self) -> dict[int, StepRecord]:
        return dict(zip(map(id, self.steps), self.own_steps, strict=True))

    @cached_property
    def to_verify(self) -> "list[Doubt]":
        if not self.has_answer or self.evidence in (None, Grade.CONFIRMED):
            return []
        from coldspec.checks.verify import doubts_of

        return doubts_of(self._recorder, self.records, self.case, self._probe, self.extrapolate)

    @property
    def outcome(self) -> Outcome:
        return self._recorder

    @cached_property
    def uses(self) -> dict[Hashable, set[Hashable]]:
        return self._recorder.uses(deciding=False)

    @cached_property
    def deciding_uses(self) -> dict[Hashable, set[Hashable]]:
        return self._recorder.uses(deciding=True)

    @cached_property
    def inputs(self) -> list[InputRecord]:
        """The inputs and defaults that were used, in the rulebook's order."""
        used = self._recorder.inputs()
        return [used[name] for name in dict.fromkeys([*self.book.inputs, *used]) if name in used]

    @property
    def not_checked(self) -> list[str]:
        modes = self._recorder.holding(self._plan.unchecked)
        return [*modes, *self._recorder.remarks("not_checked")]

    @property
    def unused(self) -> list[str]:
        """The keys that were given, and did not count towards the capacity or the verdict."""
        return [*self.idle, *self.case.foreign]

    @property
    def idle(self) -> list[str]:
        # A calculation that stops short leaves keys unread that would have counted.
        return self._recorder.holding(self._plan.unused) if self.has_answer else []

    @property
    def notes(self) -> list[str]:
        notes = [*self.case.notes, *self.book.notes, *self._recorder.remarks("notes")]
        return [unused_note(self.idle), *notes] if self.idle else notes


def unused_note(keys: Sequence[str]) -> str:
    return f"Given, but not used here: {', '.join(keys)}."


def chosen_system(units: str | None) -> str | None:
    if units is not None and units.lower() not in SYSTEMS:
        raise ColdspecError(f"'{units}' is not a system of units. Use {' or '.join(SYSTEMS)}.")
    return units and units.lower()


def plan_check(plans: Plans, source: CaseSource, changes: Mapping[str, Any]) -> tuple[Plan, Case]:
    case = read_case(source, changes, plans.book.inputs)
    return plans.plan(settings_of(case.values), plans.book.results), case


def plan_calc(plans: Plans, name: str, given: Mapping[str, Any]) -> tuple[Plan, Case]:
    """For one provision. Any name beneath it may be given, be it an input or another provision."""
    inputs = inputs_for(plans, name, given)
    case = read_case(given, {}, inputs)
    return Plan(plans.book, inputs, settings_of(case.values), [name]), case


def check(
    plans: Plans,
    source: CaseSource,
    changes: Mapping[str, Any],
    *,
    extrapolate: bool,
    units: str | None,
) -> Calculation:
    plan, case = plan_check(plans, source, changes)
    probe = partial(plans.probe, settings_of(case.values), plans.book.results)
    calculation = Calculation(plan, case, extrapolate=extrapolate, units=units, probe=probe)
    calculation.refuse_bad_input()
    return calculation


def calc(
    plans: Plans, name: str, given: Mapping[str, Any], *, extrapolate: bool, units: str | None
) -> Calculation:
    plan, case = plan_calc(plans, name, given)
    probe = partial(_own_probe, plan, case)
    calculation = Calculation(plan, case, extrapolate=extrapolate, units=units, probe=probe)
    try:
        if name not in calculation.records and (applies := plan.asked[name].applies):
            raise ColdspecError(f"'{name}' applies only if {applies.formula.text}.")
        calculation.refuse_bad_input()
    except ColdspecError as error:
        missing = [
            f"{key} ({unit.text or 'a number'})"
            for key, unit in plans.book.provisions[name].given.items()
            if key not in case.values
        ]
        hint = f"\n'{name}' is a function of names that are not set: {', '.join(missing)}."
        raise ColdspecError(error.message + (hint if missing else ""), error.place) from None
    return calculation


def _own_probe(plan: Plan, case: Case) -> "Probe":
    from coldspec.evaluation.probing import probe_of

    return probe_of(plan, settings_of(case.values))


def inputs_for(plans: Plans, result: str, given: Mapping[str, Any]) -> dict[str, Input]:
    """The edition's inputs, and one in the place of each provision or argument that is `given`."""
    plans.check_names([result])
    book, target = plans.book, plans.book.provisions[result]
    arguments: dict[str, Unit] = {}
    for provision in (*book.provisions.values(), target):
        arguments |= provision.given
    known = {*arguments, *book.provisions, *FLAT_FACTS} - {result}
    found = {}
    for key in given:
        name = key.partition("[")[0].strip()
        if name in known and name not in book.inputs:
            value_type = arguments.get(name) or TypeChecker(book).type_of_name(name) or PURE
            if value_type == "section":
                raise ColdspecError(f"'{name}' is a section. Give its shape and sizes instead.")
            title = book.provisions[name].title if name in book.provisions else ""
            found[name] = Input(name, title.lower(), value_type)
        elif name not in book.inputs and (cure := suggestion(name, target.given)):
            place = getattr(key, "place", None)
            raise ColdspecError(f"'{result}' is not given '{name}'. {cure}", place)
    return found | dict(book.inputs)
