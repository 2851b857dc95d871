"""A step in a line or two: one of a brief report, or one that repeats an earlier rule."""

import math
from collections.abc import Iterator

from coldspec.reports import model as m
from coldspec.reports.calculation.derivation import Derivation, is_troubled, workings_of
from coldspec.reports.calculation.steps import StepWriter, marks_of
from coldspec.reports.workings import worked_comparisons
from coldspec.rulebook.model import CAPACITY, UTILISATION
from coldspec.rulebook.standing import Grade
from coldspec.trace.record import ElementRow, ElementTable


class BriefStepWriter(StepWriter):
    """The working, with the test that chose it. Limits that are met are left out."""

    def __init__(self, derivation: Derivation, number: int) -> None:
        super().__init__(derivation, number)
        if (working := self._step.working) and derivation.view.brief:
            # An input goes by its key where a step above has taken its symbol.
            formula = self._formulas[id(working)]
            keyed = {
                node: m.Symbol(key)
                for node, name in formula.names.items()
                if isinstance(key := working.sources.get(node), str)
                and isinstance(name, m.Symbol)
                and self._is_in_doubt(name, 0)
            }
            self._formulas[id(working)] = formula._replace(names={**formula.names, **keyed})

    def step(self) -> m.StepBlock:
        block = super().step()
        title = f"{block.title}: {self._step.case}" if self._step.case else block.title
        working = self._step.working
        used = {self._derivation.source(working, n) for n in working.sources} if working else ()
        sources = [
            (s, n) for s, n in block.sources if int(n) in used and self._is_in_doubt(s, int(n))
        ]
        grade = "" if self._step.evidence == Grade.CONFIRMED else block.grade
        return block._replace(
            title=title,
            grade=grade,
            marks=", ".join(marks_of(self._step, with_origin=False)),
            sources=sources,
            is_compact=not self._step.elements,
        )

    def _is_in_doubt(self, symbol: m.Symbol, source: int) -> bool:
        """Whether a reader who takes the nearest above of that name would take the wrong one."""
        return source != self._derivation.nearest_above(self._number, symbol.name)

    def _body(self) -> Iterator[m.Block]:
        step = self._step
        if is_troubled(step) or step.elements or not isinstance(step.value, float):
            yield from super()._body()
            return
        assert step.working
        for block in self._working(step.working):
            yield self._remarked(block) if isinstance(block, m.Equation) else block
        yield from self._arguments(step.working)

    def _section(self, table: ElementTable) -> Iterator[m.Block]:
        """After the first table, the elements that count in full take one row."""
        derivation = self._derivation
        is_first = not any(
            derivation.shown[n - 1].elements for n in derivation.printed if n < self._number
        )
        whole = [row for row in table.rows if math.isclose(row.length, row.effective_length)]
        if is_first or not 1 < len(whole) < len(table.rows) or derivation.twin(self._number, table):
            return super()._section(table)
        sums = {name: sum(getattr(row, name) for row in whole) for name in ElementRow._fields[1:]}
        sums["y"] = sums["first_moment"] / sums["effective_length"]
        rows = (
            *(row for row in table.rows if row not in whole),
            ElementRow("fully effective", **sums),
        )
        return super()._section(table._replace(rows=rows))

    def _symbols(self) -> list[str]:
        """Without the long names of the verdict, which no later step reads."""
        *others, own = super()._symbols()
        return [*(name for name in others if not name.startswith((CAPACITY, UTILISATION))), own]

    def _remarked(self, equation: m.Equation) -> m.Equation:
        tests = [test for test in self._step.tests if worked_comparisons(test.working)]
        if not tests:
            return equation
        why = ", since " if tests[-1].holds else ", since not: "
        condition = m.parts_of(self._condition(tests[-1].working))
        return equation._replace(remark=[*m.parts_of(equation.remark), why, *condition])


class CheckStepWriter(BriefStepWriter):
    """The equation alone, as the head quotes it."""

    def step(self) -> m.StepBlock:
        number = str(self._number) if self._number in self._derivation.printed else ""
        block = super().step()._replace(title=self._title())
        return block._replace(anchor="", number=number, sources=(), replaced=None)

    def _body(self) -> Iterator[m.Block]:
        if working := self._step.working:
            yield from (
                b for b in self._working(working) if isinstance(b, m.Equation) or self._step.is_tied
            )
            yield from self._arguments(working)


class RepeatedStepWriter(BriefStepWriter):
    """The numbers alone, for a formula that an earlier step has set out."""

    def step(self) -> m.StepBlock:
        block, derivation = super().step(), self._derivation
        earlier = derivation.shown[derivation.precedent(self._number) - 1].working
        assert earlier
        before = {str(derivation.source(earlier, node)) for node in earlier.sources}
        sources = [(symbol, number) for symbol, number in block.sources if number not in before]
        return block._replace(title=self._title(), clause="", sources=sources)

    def _body(self) -> Iterator[m.Block]:
        yield from super()._body()
        yield from map(self._limit, self._step.limits)

    def _remarked(self, equation: m.Equation) -> m.Equation:
        step, derivation = self._step, self._derivation
        tests = workings_of(step._replace(working=None, limits=()))
        compared = m.joined(", ", (side for test in tests for side in worked_comparisons(test)))
        cited = derivation.link(derivation.precedent(self._number), "step ")
        remark = [*m.parts_of(equation.remark), ", as ", cited]
        remark += [" (", *compared, ")"] if compared else []
        sides = equation.sides
        has_numbers = any(isinstance(s, m.Maths) and s.values is not None for s in sides)
        if has_numbers:
            sides = [s for s in sides if not isinstance(s, m.Maths) or s.values is not None]
        return m.Equation(sides, remark)
