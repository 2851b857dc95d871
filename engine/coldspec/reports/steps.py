"""One step of a calculation as a checker reads it: why this case, the working, the limits."""

import math
from collections.abc import Iterator

from coldspec.language.printing import figures, short
from coldspec.language.tree import Call, Literal, Operation, operands
from coldspec.language.units import Unit, parse_unit, usual_unit
from coldspec.reports.derivation import Derivation, is_restating, step_anchor, workings_of
from coldspec.reports.model import (
    Amount,
    Arithmetic,
    Equation,
    Inline,
    Link,
    Maths,
    Paragraph,
    Row,
    StepBlock,
    Symbol,
    Table,
    Text,
    Tone,
)
from coldspec.reports.statements import Statement, interpolation_table
from coldspec.reports.wording import clause_heading, problem_text, quantity
from coldspec.reports.workings import arguments_of, comparisons, formula_text, is_workable
from coldspec.rulebook.model import MECHANICS
from coldspec.trace.record import ElementTable, FormulaValues, LimitTest, StepRecord

_Part = Paragraph | Equation | Table
# A solve's formula gives its aim to this share, unless it ended at a step with no root.
_CONVERGED = 1e-6


def step_of(derivation: Derivation, number: int) -> StepBlock:
    return _StepWriter(derivation, number).step()


def step_link(number: int) -> Link:
    return Link(f"step {number}", step_anchor(number))


class _StepWriter:
    def __init__(self, derivation: Derivation, number: int) -> None:
        self._derivation = derivation
        self._number = number
        self._step = derivation.shown[number - 1]
        self._formulas = {id(w): derivation.formula(self._step, w) for w in workings_of(self._step)}
        self._is_base = self._step.name.endswith(".base")

    def step(self) -> StepBlock:
        step = self._step
        title = step.provision.title or step.name
        if step.flat and not title.endswith(f"the {step.flat}"):
            title += f", {step.flat}"
        return StepBlock(
            step_anchor(self._number),
            str(self._number),
            title + ", before it is replaced" * self._is_base,
            clause_heading(step.provision.clause),
            step.evidence or "",
            ", ".join(_marks(step)),
            list(self._body()),
            self._sources(),
            self._replaced(),
        )

    def _body(self) -> Iterator[_Part]:
        step = self._step
        if step.applies and (comparisons(step.applies.working) or not step.applies.holds):
            label = "applies, as" if step.applies.holds else "applies only if"
            yield Paragraph(self._condition(step.applies.working), label=label)
        for test in step.tests:
            if test.holds or not test.working.expression.text.startswith("not has("):
                yield Paragraph(
                    self._condition(test.working), label="since" if test.holds else "not:"
                )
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
        if (
            step.value is None
            and step.limits
            and not step.problems
            and all(t.holds for t in step.limits)
        ):
            yield Paragraph("It needs an earlier step that has none.", Tone.WARN, "no value:")

    def _formula(self, working: FormulaValues) -> Maths:
        return self._formulas[id(working)]

    def _condition(self, working: FormulaValues) -> Text:
        sides = [part for sides in comparisons(working) for part in (", ", sides)]
        return [self._formula(working), *(["  (", *sides[1:], ")"] if sides else [])]

    def _limit(self, limit: LimitTest) -> Paragraph:
        is_own = limit.clause in (self._step.provision.clause, MECHANICS)
        moved = f", as amended by {limit.amended_by}" if limit.amended_by else ""
        verdict = f": {'met' if limit.holds else 'BROKEN'}{moved}"
        label = "limit:" if is_own else f"limit ({limit.clause}):"
        tone = Tone.GOOD if limit.holds else Tone.BAD
        return Paragraph([*self._condition(limit.working), verdict], tone, label)

    def _measured(self, value: float, unit: Unit) -> list[Inline]:
        """A value in its clause's unit, then in the report's if that is another."""
        shown = usual_unit(unit.dimension, self._derivation.calculation.system)
        sides: list[Inline] = [Amount(figures(value), unit.text)]
        if not math.isclose(shown.size, unit.size):
            sides.append(Amount(figures(value * unit.size / shown.size), shown.text))
        return sides

    def _working(self, working: FormulaValues) -> Iterator[_Part]:
        step, formula = self._step, self._formula(working)
        root = working.expression.root
        if isinstance(step.value, bool | str):
            answer = quantity(step.value)
            if isinstance(root, Literal):
                yield Paragraph(answer)
            else:
                label = "no; this is false:" if step.value is False else f"{answer}, since"
                yield Paragraph(self._condition(working), label=label)
            return
        assert step.value is not None
        names = self._derivation.symbols(self._number)
        names[-1] += "_base" * self._is_base
        symbols = [Symbol(name) for name in names]
        result = self._measured(step.value, step.unit)
        if isinstance(root, Call) and root.name == "count":
            result = [Amount(short(step.value))]
        numbers = formula._replace(values=working.values)
        if step.iteration:
            yield from self._iteration([*symbols, *result], formula)
        elif step.rows:
            yield interpolation_table(step.rows, [formula], symbols[-1])
            yield Equation([*symbols, *result], [", interpolated at ", formula, " = ", numbers])
        else:
            is_worked = isinstance(root, Operation) and not _is_negative_number(root)
            is_echo = not is_worked and formula_text(formula) in names
            is_named = not is_echo and any(operands(root))
            sides = [formula] * is_named + [numbers] * (is_worked and is_workable(working))
            winner: Text = [", so ", Symbol(step.governed_by), " governs"]
            yield Equation([*symbols, *sides, *result], winner if step.governed_by else ())

    def _arguments(self, working: FormulaValues) -> Iterator[Paragraph]:
        """What a provision was called with, where no step shows that."""
        provisions = self._derivation.calculation.book.provisions
        for call in filter(is_restating, operands(working.expression.root)):
            assert isinstance(call, Call)
            given = provisions.get(call.name, self._step.provision).given
            names = [*list(given)[: len(call.arguments)], *call.keywords]
            text: list[Inline] = [self._formula(working).names[call], " at "]
            for name, argument in zip(names, arguments_of(call, working.expression), strict=False):
                value = argument.partition("=")[2] if name in call.keywords else argument
                text += [Symbol(name), " = ", Arithmetic(value.strip()), ", "]
            yield Paragraph(text[:-1], label="with")

    def _iteration(self, sides: list[Inline], formula: Maths) -> Iterator[_Part]:
        assert self._step.iteration
        low, high, gives, aim = self._step.iteration
        yield Equation(sides, [f", by iteration between {short(low, 4)} and {short(high, 4)}"])
        agrees = abs(gives - aim) <= _CONVERGED * max(abs(aim), 1)
        numbers = self._derivation.within(self._step)
        steps = (
            f"steps {numbers[0]} to {numbers[-1]} give" if len(numbers) > 1 else "the formula gives"
        )
        outcome = Amount("0" if agrees and aim == 0 else figures(gives))
        reason = "" if agrees else "the safe side of a step is taken; "
        text: Text = [f"{reason}at this value {steps} ", formula, " = ", outcome]
        yield Paragraph(text, label="converged:" if agrees else "no exact root:")

    def _section(self, table: ElementTable) -> Iterator[_Part]:
        if twin := self._derivation.twin(self._number, table):
            yield Paragraph(["The same as the section of ", step_link(twin), "."])
            return
        sums = [sum(row[column] for row in table.rows) for column in (2, 3, 5, 6, 7)]  # type: ignore[misc]
        gross, length, first, second, own = map(figures, sums)
        yield Paragraph(["Lengths in inches, with y down from the top or compressed face."])
        head = ("element", "no.", "length", "effective L", "y", "Ly", "Ly^2", "own I/t")
        rows = [
            Row(
                [[row.name], [str(row.number)], *([figures(cell)] for cell in row[2:])],
                Tone.PLAIN if figures(row.length) == figures(row.effective_length) else Tone.STRONG,
            )
            for row in table.rows
        ]
        rows.append(Row([[cell] for cell in ("sum", "", gross, length, "", first, second, own)]))
        yield Table([[_heading(text)] for text in head], rows, right=range(1, len(head)))
        t, centroid = short(table.thickness), figures(table.centroid)
        inertia = f"({second} + {own} - {length}*{centroid}^2)*{t}"
        for name, text, value, unit in (
            ("area", f"{length}*{t}", sums[1] * table.thickness, "in^2"),
            ("centroid", f"{first}/{length}", table.centroid, "in"),
            ("inertia", inertia, table.inertia, "in^4"),
        ):
            yield Equation(
                [Symbol(name), Arithmetic(text), *self._measured(value, parse_unit(unit))]
            )

    def _sources(self) -> list[tuple[Symbol, str]]:
        """Each symbol that another step gave, with that step's number."""
        found: dict[tuple[Symbol, str], None] = {}
        for working in workings_of(self._step):
            for node, name in self._formula(working).names.items():
                number = self._derivation.source(working, node)
                if number and number != self._number and isinstance(name, Symbol):
                    found[name, str(number)] = None
        return list(found)

    def _replaced(self) -> StepBlock | None:
        """The rule that an amendment set aside, once, unless it was worked as a step itself."""
        provision, working = self._step.provision, self._step.working
        base = provision.base
        if not (provision.amended and base) or base.is_placeholder:
            return None
        earlier = self._derivation.shown[: self._number - 1]
        if any(step.provision is provision for step in earlier):
            return None
        if working and any(getattr(node, "name", "") == "base" for node in working.sources):
            return None
        return Statement(self._derivation.calculation.book, base, lambda _: "").replaced()


def _heading(text: str) -> Inline:
    return Arithmetic(text.replace("L", "L*")) if text in ("y", "Ly", "Ly^2") else text


def _is_negative_number(node: Operation) -> bool:
    return node.operator == "negative" and isinstance(node.operands[0], Literal)


def _marks(step: StepRecord) -> Iterator[str]:
    """Who changed a step's rule, and whether the step is beyond its limits."""
    provision = step.provision
    if provision.amended:
        verb = f"in place of clause {provision.replaces}" if provision.replaces else "added"
        yield f"{'amended' if provision.replaces == MECHANICS else verb} by {provision.rule_set}"
    if provision.inherited_from:
        yield f"inherited from {provision.inherited_from}"
    if step.status == "extrapolated":
        yield "extrapolated"
