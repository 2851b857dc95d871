"""Each check in a line: its demand, strength, ratio and clause, and its last equation."""

from collections.abc import Hashable, Iterable, Iterator, Sequence
from itertools import zip_longest
from typing import NamedTuple

from coldspec.grouping import reachable
from coldspec.language.amounts import Amount, amount_of
from coldspec.language.tree import Call, Name, Node, Operation, operands, walk
from coldspec.language.units import FORCE, MOMENT, STRESS, Unit
from coldspec.reports import model as m
from coldspec.reports.calculation import summary
from coldspec.reports.calculation.derivation import Derivation
from coldspec.reports.calculation.short_steps import CheckStepWriter
from coldspec.reports.wording import STATUS_WORDS, listed, ratio_text
from coldspec.rulebook.model import MECHANICS
from coldspec.trace.record import FormulaValues, StepRecord

# The names of rules/members for what a section carries, and for what a case asks of it.
_STRENGTHS = ("M_bending", "V_shear", "P_axial")
_DEMANDS = ("load", "moment", "shear", "reaction", "axial")


class Check(NamedTuple):
    """An interaction has several demands and strengths. `steps` end with its last equation."""

    name: str
    demands: Sequence[m.Inline]
    strengths: Sequence[m.Inline]
    steps: list[int]


def check_blocks(derivation: Derivation, *, has_bars: bool) -> Iterator[m.Block]:
    """With no demand the checks are the modes, whose table would only repeat any bars."""
    calculation, reader = derivation.calculation, _Reader(derivation)
    ratios = summary.utilisations(calculation)
    checks = list(map(reader.ratio, ratios) if ratios else map(reader.mode, calculation.modes))
    governing = summary.greatest_utilisation(calculation) if ratios else calculation.governing
    in_turn = sorted(checks, key=lambda check: check.name != governing)
    numbers = dict.fromkeys(number for check in in_turn for number in check.steps)
    if not numbers:
        return
    yield m.Heading("Checks")
    if ratios:
        rows = [row for check in checks for row in _ratio_rows(derivation, check)]
        yield m.Table(["Check", "Demand", "Strength", "Ratio", "Clause", ""], rows, [3], [0, 4])
    elif not has_bars:
        rows = [_mode_row(derivation, check) for check in checks]
        yield m.Table(["Mode", "Strength", "", "Clause", ""], rows, prose=[0, 3])
    yield m.Paragraph("The last equations, with those that govern first:", m.Tone.QUIET)
    yield from (CheckStepWriter(derivation, number).step() for number in numbers)


def behind(derivation: Derivation, mode: str) -> list[m.Inline]:
    """The moment or the shear that a mode's load stands for, in brackets."""
    return [part for each in _Reader(derivation).mode(mode).strengths for part in ("(", each, ")")]


def _ratio_rows(derivation: Derivation, check: Check) -> Iterator[m.Row]:
    calculation = derivation.calculation
    value = summary.number_of(calculation, check.name)
    pairs: list[tuple[m.Inline, m.Inline]] = [
        *zip_longest(check.demands, check.strengths, fillvalue="")
    ]
    (demand, strength), *others = pairs or [("", "")]
    cells: list[m.Text] = [[demand], [strength], "-" if value is None else ratio_text(value)]
    yield (row := _row(derivation, check, cells, summary.greatest_utilisation(calculation)))
    yield from (m.Row(["", [one], [other], "", "", ""], row.tone) for one, other in others)


def _mode_row(derivation: Derivation, check: Check) -> m.Row:
    calculation = derivation.calculation
    amount = summary.result_amount(calculation, check.name)
    cells: list[m.Text] = [[amount] if amount.number else "-", behind(derivation, check.name)]
    return _row(derivation, check, cells, calculation.governing)


def _row(
    derivation: Derivation, check: Check, cells: Sequence[m.Text], governing: str | None
) -> m.Row:
    calculation, name = derivation.calculation, check.name
    title = summary.result_title(calculation, name).removeprefix("Utilisation in ")
    link = m.Link(title[0].upper() + title[1:], derivation.anchor_of(name))
    clause = derivation.shown[check.steps[-1] - 1].provision.clause if check.steps else MECHANICS
    status = STATUS_WORDS[calculation.records[name].status]
    remark = listed("governs" if name == governing else "", status)
    tone = m.Tone.STRONG if name == governing else m.Tone.PLAIN
    return m.Row([[link], *cells, "" if clause == MECHANICS else clause, remark], tone)


class _Reader:
    def __init__(self, derivation: Derivation) -> None:
        self._derivation = derivation
        self._calculation = derivation.calculation

    def mode(self, name: str) -> Check:
        path = self._path_of(name)
        own = self._own_strength(path)
        strengths = [self._amount(self._step(own))] if own and name not in _STRENGTHS else []
        return Check(name, [], strengths, self._worked(path))

    def ratio(self, name: str) -> Check:
        path = self._path_of(name)
        if not (worked := self._worked(path)):
            return Check(name, [], [], [])
        if not (divisor := self._divisor(worked[0])):
            return Check(name, *self._parts(path[: path.index(worked[0]) + 1]), worked[:1])
        path = self._path(divisor)
        start = self._own_strength(path) or divisor
        strength, ratio = self._step(start), summary.number_of(self._calculation, name) or 0
        steps = self._worked(path[path.index(start) :])
        return Check(name, [self._amount(strength, ratio)], [self._amount(strength)], steps)

    def _path_of(self, name: str) -> list[int]:
        record = self._calculation.records[name]
        number = self._derivation.numbers.get(record.key)
        return self._path(number) if number and isinstance(record.value, float) else []

    def _own_strength(self, path: list[int]) -> int | None:
        records = self._calculation.records
        own = {self._derivation.numbers.get(records[n].key) for n in _STRENGTHS if n in records}
        return next((number for number in path if number in own), None)

    def _step(self, number: int) -> StepRecord:
        return self._derivation.shown[number - 1]

    def _amount(self, step: StepRecord, share: float = 1) -> Amount:
        assert isinstance(step.value, float)
        value = share * step.value * step.unit.size
        return amount_of(value, step.unit.dimension, self._calculation.system)

    def _path(self, number: int) -> list[int]:
        """From a step down through the statics, to the rule that gives its value."""
        path = [number]
        while (below := self._passed_on(path[-1]) or self._scaled(path[-1])) and below not in path:
            path.append(below)
        return path

    def _worked(self, path: list[int]) -> list[int]:
        return [number for number in path if not self._passed_on(number)]

    def _passed_on(self, number: int) -> int | None:
        step = self._step(number)
        if not step.working or step.iteration or step.rows:
            return None
        root = step.working.expression.root
        source = self._derivation.source(step.working, root) if isinstance(root, Name | Call) else 0
        found = self._derivation.winner(step) or source
        return found if found and not self._step(found).elements else None

    def _scaled(self, number: int) -> int | None:
        """The one strength that this is a multiple of, by statics alone."""
        step = self._step(number)
        if not step.working or step.iteration or step.provision.clause != MECHANICS:
            return None
        factors, found = [step.working.expression.root], []
        while factors:
            node = factors.pop()
            if isinstance(node, Operation) and node.operator in ("*", "/"):
                factors += node.operands if node.operator == "*" else node.operands[:1]
            elif source := self._derivation.source(step.working, node):
                found += [source] if self._step(source).unit.dimension in (FORCE, MOMENT) else []
        return found[0] if len(found) == 1 else None

    def _divisor(self, number: int) -> int | None:
        """The strength, where a ratio is one demand over it."""
        working = self._step(number).working
        root = working and working.expression.root
        if not (working and isinstance(root, Operation) and root.operator == "/"):
            return None
        found = self._derivation.source(working, root.operands[1])
        is_simple = found and isinstance(root.operands[1], Name) and not self._step(found).elements
        return found if is_simple else None

    def _parts(self, path: list[int]) -> tuple[list[m.Inline], list[m.Inline]]:
        """Each demand of an interaction, with the strength that its formula sets it over."""
        pairs: dict[tuple[Amount, Amount], None] = {}
        working = self._step(path[-1]).working
        for node in walk(working.expression.root) if working else ():
            if working and isinstance(node, Operation) and node.operator == "/":
                over, under = (self._forces(working, side) for side in node.operands)
                if len(over) == len(under) == 1 and over[0][1] and not under[0][1]:
                    pairs[over[0][0], under[0][0]] = None
        if pairs and all(one.unit == other.unit for one, other in pairs):
            return [one for one, _ in pairs], [other for _, other in pairs]
        # The formula is in ratios, which its caller worked out.
        workings = filter(None, (self._step(number).working for number in path))
        names = (n.name for w in workings for n in walk(w.expression.root) if isinstance(n, Name))
        demands = [amount for name in dict.fromkeys(names) if (amount := self._demand(name))]
        return [*demands], ["combined"]

    def _forces(self, working: FormulaValues, side: Node) -> list[tuple[Amount, bool]]:
        """The forces, moments and stresses in part of a formula, and whether each is a demand."""
        found = []
        for node in operands(side):
            if amount := self._demand(working.sources.get(node)):
                found.append((amount, True))
            elif number := self._derivation.source(working, node):
                step = self._step(number)
                if isinstance(step.value, float) and step.unit.dimension in (FORCE, MOMENT, STRESS):
                    found.append((self._amount(step), self._is_demand(step)))
        return found

    def _demand(self, name: Hashable) -> Amount | None:
        calculation = self._calculation
        if not (isinstance(name, str) and name in _DEMANDS and name in calculation.case.values):
            return None
        unit = calculation.book.inputs[name].value_type
        assert isinstance(unit, Unit)
        return amount_of(calculation.case.values[name], unit.dimension, calculation.system)

    def _is_demand(self, step: StepRecord) -> bool:
        """Whether its value comes from that of a demand."""

        def sources(key: Hashable) -> Iterable[Hashable]:
            number = self._derivation.numbers.get(key)
            working = self._step(number).working if number else None
            return working.sources.values() if working else ()

        return any(key in _DEMANDS for key in reachable(step.key, sources))
