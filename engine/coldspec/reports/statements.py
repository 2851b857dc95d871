"""A provision as its rule file states it, without numbers."""

from collections.abc import Callable, Iterable, Iterator, Sequence

from coldspec.errors import Place
from coldspec.language.printing import short
from coldspec.language.tree import Call, Constant, Name, Node, walk
from coldspec.reports import model as m
from coldspec.reports.model import Paragraph, Symbol, Tone
from coldspec.reports.wording import citation, clause_heading, equation_label, listed
from coldspec.reports.workings import phrase
from coldspec.rulebook.model import (
    Alternative,
    Body,
    Extreme,
    Formula,
    Interpolation,
    Limit,
    NotCovered,
    Provision,
    Rulebook,
)

# Gives the anchor of a name, or "" if the report has no place for it.
Target = Callable[[str], str] | None


def formula_place(provision: Provision) -> Place:
    """Where its value is written, which an edition that only cites it may leave to another file."""
    formula = next(provision.body_formulas(), None)
    is_elsewhere = formula and formula.expression.place.source != provision.place.source
    return formula.expression.place if formula and is_elsewhere else provision.place


def base_symbol(provision: Provision) -> str:
    """The symbol of the value that a provision replaces."""
    return f"{provision.symbol or provision.name}_base"


def presence(call: Call, book: Rulebook) -> str:
    """`has(name)` in words."""
    (name,) = call.arguments
    assert isinstance(name, Name)
    provision = book.provisions.get(name.name)
    if provision is None or name.name in book.inputs:
        return f"{name.name} is given"
    return f"{provision.symbol or name.name} applies"


def interpolation_table(rows: Sequence[tuple[float, float]], of: m.Text, symbol: Symbol) -> m.Table:
    arguments, values = ([[short(x)] for x in column] for column in zip(*rows, strict=True))
    return m.Table([of, *arguments], [m.Row([[symbol], *values])], right=range(1, len(rows) + 1))


def body_text(body: Body) -> str:
    if isinstance(body, Formula):
        return body.text
    if isinstance(body, Extreme):
        return _choice(body) + ", ".join(candidate.text for candidate in body.candidates)
    if isinstance(body, Interpolation):
        rows = "; ".join(f"{short(x)}: {short(y)}" for x, y in body.rows)
        return f"interpolated in {body.argument.text} from {rows}"
    if isinstance(body, NotCovered):
        return f"not covered: {body.reason}"
    return "an outline of " + ", ".join(item.name for strip in body.strips for item in strip.path)


def _choice(body: Extreme) -> str:
    return f"the {'least' if body.function == 'min' else 'greatest'} of those that apply: "


def limit_text(limit: Limit) -> str:
    return limit.condition.text + (f", when {limit.when.text}" if limit.when else "")


class Statement:
    """In symbols; or, without a `target`, in the rule file's own names and a case to a line.

    `is_bare` leaves out what only explains: the title and grade of a case, and a limit's message.
    """

    def __init__(
        self,
        book: Rulebook,
        provision: Provision,
        target: Target = None,
        *,
        is_bare: bool = False,
    ) -> None:
        self._book = book
        self._provision = provision
        self._target = target
        self._is_bare = is_bare

    def _formula(self, formula: Formula) -> m.Inline:
        if not self._target:
            return formula.text
        expression = formula.expression
        names: dict[Node, Symbol | m.Link] = {}
        for node in walk(expression.root):
            if isinstance(node, Call) and node.name == "has":
                names[node] = m.Link(presence(node, self._book), "")
            elif isinstance(node, Call) and (text := phrase(node, expression)):
                names[node] = m.Link(text, "")
            elif isinstance(node, Name | Call):
                names[node] = self._named(node.name)
        return m.Maths(expression, names, with_arguments=True)

    def _named(self, name: str) -> Symbol:
        if self._target and name == "base":
            return Symbol(base_symbol(self._provision))
        entry = self._book.inputs.get(name) or self._book.provisions.get(name)
        if self._target and entry:
            return Symbol(entry.symbol or name, self._target(name))
        return Symbol(name)

    def value(self) -> Iterator[m.Block]:
        if solve := self._provision.solve:
            low, high = self._formula(solve.low), self._formula(solve.high)
            aim = ", so that this is zero" if solve.zero and not self._is_bare else ""
            yield Paragraph([low, " and ", high, f"{aim}:"], label="solved between")
        for case in self._provision.cases:
            yield from self._case(case)
        yield from self._constants(self._provision.body_formulas())

    def _case(self, case: Alternative) -> Iterator[m.Block]:
        equation = "" if self._provision.equation else equation_label(case.equation)
        remarks = "" if self._is_bare else listed(case.title, equation, case.evidence or "")
        label = "if" if case.when else "otherwise" if len(self._provision.cases) > 1 else ""
        if not self._target:
            lead = f"if {case.when.text}: " if case.when else label and f"{label}: "
            yield Paragraph(lead + body_text(case.body) + (remarks and f"  [{remarks}]"))
            return
        if case.when:
            label = "if" if case is self._provision.cases[0] else "else if"
            yield Paragraph([self._formula(case.when), remarks and f" ({remarks})"], label=label)
        elif label:
            yield Paragraph(remarks and f"({remarks})", label=label)
        yield from self._typeset(case.body)

    def _typeset(self, body: Body) -> Iterator[m.Block]:
        provision = self._provision
        symbol = Symbol(provision.symbol or provision.name)
        if isinstance(body, Formula):
            left = m.Amount("0") if provision.solve and provision.solve.zero else symbol
            yield m.Equation([left, self._formula(body)])
        elif isinstance(body, Extreme):
            names = m.joined(", ", (self._named(candidate.text) for candidate in body.candidates))
            yield Paragraph([symbol, f" is {_choice(body)}", *names])
        elif isinstance(body, Interpolation):
            yield Paragraph([symbol, " is interpolated in this table"])
            yield interpolation_table(body.rows, [self._formula(body.argument)], symbol)
        else:
            tone = Tone.WARN if isinstance(body, NotCovered) else Tone.PLAIN
            yield Paragraph(body_text(body), tone)

    def _constants(self, formulas: Iterable[Formula]) -> Iterator[Paragraph]:
        nodes = (node for formula in formulas for node in walk(formula.expression.root))
        values = {n.name: n.value for n in nodes if isinstance(n, Constant) and n.name != "pi"}
        if values:
            pairs = ((Symbol(name), " = ", m.Amount(short(x, 12))) for name, x in values.items())
            yield Paragraph(_listed(pairs), label="with")

    def limit(self, limit: Limit) -> list[m.Inline]:
        when = [", when ", self._formula(limit.when)] if limit.when else []
        why = [f": {limit.message}"] if limit.message and not self._is_bare else []
        cited = [f" ({clause_heading(limit.clause)})"] if limit.clause and not self._is_bare else []
        return [self._formula(limit.condition), *when, *cited, *why]

    def conditions(self) -> Iterator[Paragraph]:
        provision = self._provision
        if provision.applies:
            yield Paragraph([self._formula(provision.applies)], label="applies if")
        yield from (Paragraph(self.limit(limit), label="limit:") for limit in provision.limits)
        yield from (Paragraph(self.limit(limit), label="requires:") for limit in provision.requires)
        if provision.strength:
            yield Paragraph("a positive value", label="requires:")
        if provision.checked_by is not None:
            checkers = m.joined(", ", map(self._named, provision.checked_by))
            yield Paragraph(checkers or "nothing", label="checked by:")
        yield from self._constants((*provision.setting_formulas(), *provision.condition_formulas()))

    def in_full(self) -> Iterator[m.Block]:
        provision = self._provision
        yield from self.value()
        yield from self.conditions()
        for heading, text, when in provision.remarks:
            condition = [" When ", self._formula(when), "."] if when else []
            label = "note:" if heading == "notes" else "not checked:"
            yield Paragraph([text, *condition], label=label)
        units = {provision.name: provision.unit, **provision.given}
        pairs: list[list[m.Inline]] = [
            [self._named(name), " [", m.Amount("", unit.text), "]"]
            for name, unit in units.items()
            if unit and unit.text
        ]
        if pairs:
            yield Paragraph(_listed(pairs), label="units:")


def replaced_step(book: Rulebook, provision: Provision, target: Target) -> m.StepBlock | None:
    """The rule whose place a provision took, if there was one."""
    base = provision.base
    if base is None or base.is_placeholder:
        return None
    clause, body = citation(base.clause, base.equation), list(Statement(book, base, target).value())
    title = "In place of" if clause else "In place of this"
    return m.StepBlock("", "", title, clause, base.evidence or "", "", body)


def _listed(texts: Iterable[Iterable[m.Inline]]) -> list[m.Inline]:
    return [part for text in texts for part in (", ", *text)][1:]
