"""The worked part of a report: the chain that governs, then the rest."""

from collections.abc import Iterable, Iterator

from coldspec.checks.check import Calculation
from coldspec.grouping import gathered
from coldspec.language.amounts import amount_of
from coldspec.reports import model as m
from coldspec.reports.calculation import summary
from coldspec.reports.calculation.brief import Brief
from coldspec.reports.calculation.chain import ends_of
from coldspec.reports.calculation.chapters import aside_chapter, chapters_of
from coldspec.reports.calculation.derivation import Derivation, step_anchor
from coldspec.reports.calculation.short_steps import BriefStepWriter, RepeatedStepWriter
from coldspec.reports.calculation.steps import StepWriter
from coldspec.reports.calculation.view import View
from coldspec.rulebook.model import MECHANICS
from coldspec.rulebook.standing import Grade, weakest

_BRIEF_GUIDE = (
    "A symbol is an input, or the nearest above unless a step is cited. The full report has the "
    "other steps."
)


class Working:
    """Settles which steps are printed, so it comes before anything that refers to one."""

    def __init__(self, calculation: Calculation, view: View) -> None:
        self.derivation = derivation = Derivation(calculation, view)
        self._brief = Brief(derivation) if view.brief and view.has_steps else None
        if self._brief:
            derivation.printed = self._brief.worked | self._brief.geometry

    def chain(self) -> Iterator[m.Block]:
        derivation, brief = self.derivation, self._brief
        if not derivation.printed:
            return
        yield m.Heading(self._title())
        if brief:
            yield m.Paragraph(_BRIEF_GUIDE, m.Tone.QUIET)
            yield from self._geometry(sorted(brief.geometry - brief.worked))
        steps = [
            step
            for step in derivation.ordered
            if (
                derivation.number_of(step) in brief.worked
                if brief
                else step.key in derivation.chain
            )
        ]
        yield from chapters_of(derivation, steps, self._write)

    def rest(self) -> Iterator[m.Block]:
        derivation, view = self.derivation, self.derivation.view
        if view.brief or view.only or not view.has_steps:
            return
        steps = [step for step in derivation.ordered if step.key not in derivation.chain]
        aside = [
            number
            for number, step in enumerate(derivation.shown, 1)
            if step.is_aside and step.key not in derivation.chain
        ]
        chapters = chapters_of(derivation, [s for s in steps if not s.is_aside], self._write)
        if chapters := [*chapters, *aside_chapter(derivation, aside, self._write)]:
            yield m.Heading("The rest of the calculation")
            yield from chapters

    def _title(self) -> str:
        calculation, only = self.derivation.calculation, self.derivation.view.only
        if not (only or (calculation.has_answer and calculation.modes)):
            return "Calculation"
        title = summary.result_title(calculation, ends_of(calculation, only)[0])
        lead = "The steps beneath one result" if only else "The chain that governs"
        return f"{lead}: {title[0].lower()}{title[1:]}"

    def _write(self, number: int) -> list[m.Block]:
        derivation = self.derivation
        if self._brief:
            block = BriefStepWriter(derivation, number).step()
            return [block._replace(body=[*self._widths(number), *block.body])]
        writer = RepeatedStepWriter if derivation.precedent(number) else StepWriter
        return [writer(derivation, number).step()]

    def _amount(self, number: int) -> m.Amount:
        step = self.derivation.shown[number - 1]
        assert isinstance(step.value, float)
        system = self.derivation.calculation.system
        return amount_of(step.value * step.unit.size, step.unit.dimension, system)

    def _clauses(self, numbers: Iterable[int]) -> str:
        """Each with its weakest grade, unless that is confirmed."""
        steps = (self.derivation.shown[number - 1] for number in numbers)
        grades = gathered((step.provision.clause, step.evidence) for step in steps)
        return ", ".join(
            clause
            if (grade := weakest(*found)) in (None, Grade.CONFIRMED)
            else f"{clause} ({grade})"
            for clause, found in sorted(grades.items())
            if clause != MECHANICS
        )

    def _geometry(self, numbers: list[int]) -> Iterator[m.Block]:
        derivation = self.derivation

        def row(number: int) -> m.Row:
            step, amount = derivation.shown[number - 1], self._amount(number)
            title = m.joined(", ", filter(None, (step.provision.title or step.name, step.flat)))
            symbols = m.joined(" = ", map(m.Symbol, derivation.symbols(number)))
            cells: list[m.Text] = [str(number), title, symbols, [amount], self._clauses([number])]
            return m.Row(cells, anchor=step_anchor(number))

        if numbers:
            head = [
                "Step",
                "Property of the section",
                "Symbol",
                "Value",
                "Clause" if self._clauses(numbers) else "",
            ]
            yield m.Table(head, list(map(row, numbers)), right=[0], prose=[1, 2])

    def _widths(self, section: int) -> Iterator[m.Block]:
        assert self._brief
        rows = []
        said: set[int] = set()
        for flat, found in self._brief.widths.get(section, {}).items():
            shown = self.derivation.shown
            numbers = [n for n in sorted(found - said) if isinstance(shown[n - 1].value, float)]
            said |= found
            values = dict.fromkeys((shown[n - 1].symbol, self._amount(n)) for n in numbers)
            text = [part for s, amount in values for part in (", ", m.Symbol(s), " = ", amount)]
            rows.append(m.Row([flat, text[1:], self._clauses(numbers)]))
        if rows:
            yield m.Table(["flat", "effective width", "clause"], rows, prose=[0, 1])
