"""One step of a calculation as a checker reads it: why this case, the working, the limits."""

import math
from collections.abc import Iterator

from coldspec.language.amounts import amount_of
from coldspec.language.printing import figures, short
from coldspec.language.tree import Call, Literal, Node, Operation, operands
from coldspec.language.units import NUMBER, Unit, parse_unit, usual_unit
from coldspec.reports import model as m
from coldspec.reports.calculation.derivation import (
    Derivation,
    is_restating,
    step_anchor,
    workings_of,
)
from coldspec.reports.model import Paragraph, Symbol, Tone
from coldspec.reports.statements import interpolation_table, replaced_step
from coldspec.reports.wording import citation, problem_text, value_text
from coldspec.reports.workings import arguments_of, formula_text, is_workable, worked_comparisons
from coldspec.rulebook.model import MECHANICS
from coldspec.rulebook.standing import Status
from coldspec.trace.record import ElementTable, FormulaValues, Iteration, LimitTest, StepRecord

# A solve's formula gives its aim to this share, unless it ended at a step with no root.
_CONVERGED = 1e-6
# The columns of a table of elements.
_MEASURES = ("length", "effective_length", "y", "first_moment", "second_moment", "own_inertia")
_SUMMED = [name for name in _MEASURES if name != "y"]


def step_link(number: int) -> m.Link:
    return m.Link(f"step {number}", step_anchor(number))


class StepWriter:
    def __init__(self, derivation: Derivation, number: int) -> None:
        self._derivation = derivation
        self._number = number
        self._step = derivation.shown[number - 1]
        self._formulas = {id(w): derivation.formula(self._step, w) for w in workings_of(self._step)}
        # Its symbol is told apart from that of the rule which builds on it, if that is printed.
        self._is_base = self._step.name.endswith(".base") and any(
            derivation.shown[n - 1].provision.base is self._step.provision
            for n in derivation.printed
        )

    def step(self) -> m.StepBlock:
        step = self._step
        return m.StepBlock(
            step_anchor(self._number),
            str(self._number),
            self._title(),
            citation(step.provision.clause, step.equation),
            step.evidence or "",
            ", ".join(marks_of(step)),
            list(self._body()),
            self._sources(),
            self._replaced(),
        )

    def _title(self) -> str:
        step = self._step
        title = step.provision.title or step.name
        if step.flat and not title.endswith(f"the {step.flat}"):
            title += f", {step.flat}"
        rule = self._derivation.calculation.book.provisions.get(step.provision.name)
        is_replaced = step.name.endswith(".base") and rule and rule.amended
        return f"{title}, before it is replaced" if is_replaced else title

    def _body(self) -> Iterator[m.Block]:
        step = self._step
        if step.applies and (worked_comparisons(step.applies.working) or not step.applies.holds):
            label = "applies, as" if step.applies.holds else "applies only if"
            yield Paragraph(self._condition(step.applies.working), label=label)
        for test in step.tests:
            if test.holds or not _opens_with_absence(test.working.expression.root):
                label = "since" if test.holds else "not:"
                yield Paragraph(self._condition(test.working), label=label)
        if step.case:
            yield Paragraph(step.case, label="case:")
        if step.elements:
            yield from self._section(step.elements)
        elif step.working and step.value is not None:
            yield from self._working(step.working)
            yield from self._arguments(step.working)
        if step.applies and not step.applies.holds:
            yield Paragraph("It does not apply.")
        yield from map(self._limit, step.limits)
        for problem in step.problems:
            yield Paragraph(problem_text(problem), Tone.BAD, "no value:")
        is_within = step.limits and all(limit.holds for limit in step.limits)
        if step.value is None and is_within and not step.problems:
            yield Paragraph("It needs an earlier step that has none.", Tone.WARN, "no value:")

    def _condition(self, working: FormulaValues) -> m.Text:
        sides = m.joined(", ", worked_comparisons(working))
        return [self._formulas[id(working)], *(["  (", *sides, ")"] if sides else [])]

    def _limit(self, limit: LimitTest) -> Paragraph:
        is_own = limit.clause in (self._step.provision.clause, MECHANICS)
        moved = f", as amended by {limit.amended_by}" if limit.amended_by else ""
        verdict = f": {'met' if limit.holds else 'BROKEN'}{moved}"
        label = "limit:" if is_own else f"limit ({limit.clause}):"
        tone = Tone.GOOD if limit.holds else Tone.BAD
        return Paragraph([*self._condition(limit.working), verdict], tone, label)

    def _measured(self, value: float, unit: Unit) -> list[m.Inline]:
        """A value in its clause's unit, then in the report's if that is another."""
        system, own = self._derivation.calculation.system, m.Amount(figures(value), unit.text)
        if math.isclose(usual_unit(unit.dimension, system).size, unit.size):
            return [own]
        return [own, amount_of(value * unit.size, unit.dimension, system)]

    def _symbols(self) -> list[str]:
        return self._derivation.symbols(self._number)

    def _working(self, working: FormulaValues) -> Iterator[m.Block]:
        step, formula = self._step, self._formulas[id(working)]
        root = working.expression.root
        if isinstance(step.value, bool | str):
            answer = value_text(step.value)
            if isinstance(root, Literal):
                yield Paragraph(answer)
            else:
                label = "no; this is false:" if step.value is False else f"{answer}, since"
                yield Paragraph(self._condition(working), label=label)
            return
        assert step.value is not None
        names = self._symbols()
        if self._is_base:
            names[-1] += "_base"
        symbols = [Symbol(name) for name in names]
        result = self._measured(step.value, step.unit)
        if isinstance(root, Call) and root.name == "count":
            result = [m.Amount(short(step.value))]
        numbers = formula._replace(values=working.values)
        if step.iteration:
            yield from self._solved(step.iteration, [*symbols, *result], formula)
        elif step.rows:
            yield interpolation_table(step.rows, [formula], symbols[-1])
            yield m.Equation([*symbols, *result], [", interpolated at ", formula, " = ", numbers])
        else:
            is_worked = isinstance(root, Operation) and not _is_negative_number(root)
            is_echo = not is_worked and formula_text(formula) in names
            is_named = not is_echo and any(operands(root))
            sides = [formula] if is_named else []
            sides += [numbers] if is_worked and is_workable(working) else []
            winner: m.Text = [", so ", Symbol(step.governed_by), " governs"]
            yield m.Equation([*symbols, *sides, *result], winner if step.governed_by else ())
            if step.is_tied:
                yield Paragraph(_own_units(working), label="worked in")

    def _arguments(self, working: FormulaValues) -> Iterator[Paragraph]:
        """What a provision was called with, where no step shows that."""
        provisions = self._derivation.calculation.book.provisions
        for call in filter(is_restating, operands(working.expression.root)):
            assert isinstance(call, Call)
            given = provisions.get(call.name, self._step.provision).given
            names = [*list(given)[: len(call.arguments)], *call.keywords]
            text: list[m.Inline] = [self._formulas[id(working)].names[call], " at "]
            for name, argument in zip(names, arguments_of(call, working.expression), strict=False):
                value = argument.partition("=")[2] if name in call.keywords else argument
                text += [Symbol(name), " = ", m.Arithmetic(value.strip()), ", "]
            yield Paragraph(text[:-1], label="with")

    def _solved(self, found: Iteration, sides: m.Text, formula: m.Maths) -> Iterator[m.Block]:
        low, high, gives, aim = found.low, found.high, found.gives, found.aim
        yield m.Equation(sides, [f", by iteration between {short(low, 4)} and {short(high, 4)}"])
        agrees = abs(gives - aim) <= _CONVERGED * max(abs(aim), 1)
        numbers = self._derivation.within(self._step)
        steps = f"steps {numbers[0]} to {numbers[-1]} give" if numbers[1:] else "the formula gives"
        outcome = m.Amount("0" if agrees and aim == 0 else figures(gives))
        reason = "" if agrees else "the safe side of a step is taken; "
        text: m.Text = [f"{reason}at this value {steps} ", formula, " = ", outcome]
        yield Paragraph(text, label="converged:" if agrees else "no exact root:")

    def _section(self, table: ElementTable) -> Iterator[m.Block]:
        if twin := self._derivation.twin(self._number, table):
            yield Paragraph(["The same as the section of ", step_link(twin), "."])
            return
        sums = {name: sum(getattr(row, name) for row in table.rows) for name in _SUMMED}
        gross, length, first, second, own = map(figures, sums.values())
        lengths = "inches" if table.unit == "in" else table.unit
        yield Paragraph([f"Lengths in {lengths}, with y down from the top or compressed face."])
        head = ("element", "no.", "length", "effective L", "y", "Ly", "Ly^2", "own I/t")
        rows = [
            m.Row(
                [row.name, str(row.number), *(figures(getattr(row, name)) for name in _MEASURES)],
                Tone.PLAIN if figures(row.length) == figures(row.effective_length) else Tone.STRONG,
            )
            for row in table.rows
        ]
        rows.append(m.Row(["sum", "", gross, length, "", first, second, own]))
        yield m.Table([[_heading(text)] for text in head], rows, right=range(1, len(head)))
        t, centroid = short(table.thickness), figures(table.centroid)
        inertia = f"({second} + {own} - {length}*{centroid}^2)*{t}"
        for name, text, value, unit in (
            (
                "area",
                f"{length}*{t}",
                sums["effective_length"] * table.thickness,
                f"{table.unit}^2",
            ),
            ("centroid", f"{first}/{length}", table.centroid, table.unit),
            ("inertia", inertia, table.inertia, f"{table.unit}^4"),
        ):
            yield m.Equation(
                [Symbol(name), m.Arithmetic(text), *self._measured(value, parse_unit(unit))]
            )

    def _sources(self) -> list[tuple[Symbol, str]]:
        """Each symbol that another step gave, with that step's number."""
        found: dict[tuple[Symbol, str], None] = {}
        for working in workings_of(self._step):
            for node, name in self._formulas[id(working)].names.items():
                number = self._derivation.source(working, node)
                if number and number != self._number and isinstance(name, Symbol):
                    found[name, str(number)] = None
        return list(found)

    def _replaced(self) -> m.StepBlock | None:
        """The rule that an amendment set aside, once, unless it was worked as a step itself."""
        provision, working = self._step.provision, self._step.working
        is_told = any(s.provision is provision for s in self._derivation.shown[: self._number - 1])
        is_worked = working and any(getattr(node, "name", "") == "base" for node in working.sources)
        if is_told or is_worked or not provision.amended:
            return None
        return replaced_step(self._derivation.calculation.book, provision, lambda _: "")


def _own_units(working: FormulaValues) -> str:
    units = [unit for unit in working.units().values() if unit.dimension != NUMBER]
    texts = dict.fromkeys(unit.text or usual_unit(unit.dimension, "us").text for unit in units)
    names = ("inches" if text == "in" else text for text in texts)
    return f"{' and '.join(names)}, as its constants need"


def _heading(text: str) -> m.Inline:
    return m.Arithmetic(text.replace("L", "L*")) if text in ("y", "Ly", "Ly^2") else text


def _opens_with_absence(node: Node) -> bool:
    """A case for when something is not given is not worth a line once that is given."""
    if not isinstance(node, Operation):
        return False
    first = node.operands[0]
    if node.operator == "not":
        return isinstance(first, Call) and first.name == "has"
    return _opens_with_absence(first)


def _is_negative_number(node: Operation) -> bool:
    return node.operator == "negative" and isinstance(node.operands[0], Literal)


def marks_of(step: StepRecord, *, with_origin: bool = True) -> Iterator[str]:
    """Who changed a step's rule, and whether the step is beyond its limits."""
    provision = step.provision
    if provision.amended:
        verb = f"in place of clause {provision.replaces}" if provision.replaces else "added"
        yield f"{'amended' if provision.replaces == MECHANICS else verb} by {provision.rule_set}"
    if provision.inherited_from and with_origin:
        yield f"inherited from {provision.inherited_from}"
    if step.status == Status.EXTRAPOLATED:
        yield "extrapolated"
