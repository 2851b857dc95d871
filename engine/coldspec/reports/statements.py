"""A provision as its rule file states it, without numbers."""

from collections.abc import Callable, Iterator

from coldspec.language.printing import short
from coldspec.language.tree import Call, Constant, Name, Node, operands, walk
from coldspec.reports.sheet import (
    Equation,
    Formula,
    Line,
    Link,
    Quantity,
    Row,
    Step,
    Symbol,
    Table,
    Text,
)
from coldspec.reports.wording import clause_heading
from coldspec.reports.workings import phrase
from coldspec.rulebook import model
from coldspec.rulebook.model import Body, Limit, Provision, Rulebook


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


def interpolation_table(rows: tuple[tuple[float, float], ...], of: Text, symbol: Symbol) -> Table:
    arguments, values = ([[short(x)] for x in column] for column in zip(*rows, strict=True))
    return Table([of, *arguments], [Row([[symbol], *values])], right=range(1, len(rows) + 1))


def edition_limit(book: Rulebook, limit: Limit) -> Text:
    return Statement(book, next(iter(book.provisions.values())), lambda _: "").limit(limit)


class Statement:
    """`target` gives the anchor of a name, or nothing if the report has no place for it."""

    def __init__(self, book: Rulebook, provision: Provision, target: Callable[[str], str]) -> None:
        self._book = book
        self._provision = provision
        self._target = target
        self._symbol = Symbol(provision.symbol or provision.name)

    def formula(self, formula: model.Formula) -> Formula:
        expression = formula.expression
        names: dict[Node, Symbol | Link] = {}
        for node in walk(expression.root):
            if isinstance(node, Call) and node.name == "has":
                names[node] = Link(presence(node, self._book), "")
            elif isinstance(node, Call) and (text := phrase(node, expression)):
                names[node] = Link(text, "")
            elif isinstance(node, Name | Call):
                names[node] = self._named(node.name)
        return Formula(expression, names, with_arguments=True)

    def _named(self, name: str) -> Symbol:
        if name == "base":
            return Symbol(base_symbol(self._provision))
        entry = self._book.inputs.get(name) or self._book.provisions.get(name)
        return Symbol(entry.symbol or name, self._target(name)) if entry else Symbol(name)

    def cases(self) -> Iterator[Line | Equation | Table]:
        cases = self._provision.cases
        for case in cases:
            remarks = ", ".join(filter(None, (case.title, case.evidence)))
            aside = [f" ({remarks})"] if remarks else []
            if case.when:
                yield Line(
                    "if" if case is cases[0] else "else if", [self.formula(case.when), *aside]
                )
            elif len(cases) > 1:
                yield Line("otherwise", [f"({remarks})"] if remarks else [])
            yield from self._body(case.body)
        roots = (formula.expression.root for formula in self._provision.formulas())
        constants = {n.name: n for root in roots for n in operands(root) if isinstance(n, Constant)}
        for name, constant in constants.items():
            if name != "pi":
                yield Line("with", [Symbol(name), " = ", Quantity(short(constant.value, 12))])

    def _body(self, body: Body) -> Iterator[Line | Equation | Table]:
        solve = self._provision.solve
        if isinstance(body, model.Formula):
            left = Quantity("0") if solve and solve.zero else self._symbol
            yield Equation([left, self.formula(body)])
        elif isinstance(body, model.Extreme):
            names = [part for c in body.candidates for part in (", ", self._named(c.text))]
            which = "least" if body.function == "min" else "greatest"
            yield Line("", [self._symbol, f" is the {which} of those that apply: ", *names[1:]])
        elif isinstance(body, model.Interpolation):
            yield Line("", [self._symbol, " is interpolated in this table"])
            yield interpolation_table(body.rows, [self.formula(body.argument)], self._symbol)
        elif isinstance(body, model.NotCovered):
            yield Line("not covered", [body.reason], "warn")
        else:
            names = [item.name for strip in body.strips for item in strip.path]
            yield Line("outline", [", ".join(dict.fromkeys(map(str, names)))])

    def replaced(self) -> Step:
        """As the rule whose place another took."""
        clause, grade = clause_heading(self._provision.clause), self._provision.evidence or ""
        title = "In place of" if clause else "In place of this"
        return Step("", "", title, clause, grade, "", list(self.cases()))

    def limit(self, limit: Limit) -> Text:
        when: Text = [", when ", self.formula(limit.when)] if limit.when else []
        why = [f": {limit.message}"] if limit.message else []
        return [self.formula(limit.condition), *when, *why]

    def in_full(self) -> Iterator[Line | Equation | Table]:
        provision = self._provision
        if provision.applies:
            yield Line("applies if", [self.formula(provision.applies)])
        if solve := provision.solve:
            low, high = self.formula(solve.low), self.formula(solve.high)
            yield Line("solve", ["for ", self._symbol, " between ", low, " and ", high])
        yield from self.cases()
        for limit in provision.limits:
            yield Line("limit", self.limit(limit))
        for limit in provision.requires:
            yield Line("requires", self.limit(limit))
        for heading, text, when in provision.remarks:
            condition: Text = [" When ", self.formula(when), "."] if when else []
            yield Line("note" if heading == "notes" else "not checked", [text, *condition])
        units = [(name, unit) for name, unit in provision.given.items() if unit.text]
        if provision.unit and provision.unit.text:
            units.insert(0, (provision.name, provision.unit))
        pairs = [(", ", self._named(name), " [", Quantity("", u.text), "]") for name, u in units]
        if pairs:
            yield Line("units", [part for pair in pairs for part in pair][1:])
