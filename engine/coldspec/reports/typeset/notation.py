"""An expression's tree as boxes, in its author's order."""

from collections.abc import Mapping
from itertools import pairwise

from coldspec.language.arithmetic import LOGIC
from coldspec.language.printing import short, spell_numbers
from coldspec.language.tree import CASES, COMPARISONS, Call, Literal, Name, Node, Operation
from coldspec.language.writing import Rank, cases_of
from coldspec.reports.model import Link, Maths, Symbol
from coldspec.reports.typeset import boxes as b
from coldspec.reports.typeset.boxes import Box, Token, brackets, children, row
from coldspec.reports.typeset.symbols import symbol_box
from coldspec.reports.workings import needs_brackets, words

MINUS, TIMES = "\N{MINUS SIGN}", "\N{MULTIPLICATION SIGN}"
_NEGATIVE = Token(MINUS, "mark")
_RELATIONS = {"<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}


def linked(box: Box, target: str) -> Box:
    return b.Linked(box, target) if target else box


def number_box(text: str) -> Box:
    digits, _, exponent = text.removeprefix("-").partition("e")
    box: Box = Token(digits, "number")
    if exponent:
        power = b.Scripts(Token("10", "number"), above=number_box(str(int(exponent))))
        box = row(box, Token(TIMES, "sign"), power)
    return row(_NEGATIVE, box) if text.startswith("-") else box


class Notation:
    """With `stacked` a division is a built-up fraction, unless it lies within one."""

    def __init__(self, formula: Maths) -> None:
        self._formula = formula
        self._numbers: Mapping[Node, str] = (
            {} if formula.values is None else spell_numbers(formula.expression, formula.values)
        )

    def box(self, node: Node, stacked: bool) -> Box:
        return self._set(node, stacked)[0]

    def _within(self, node: Node, stacked: bool, place: Rank) -> Box:
        box, binding = self._set(node, stacked)
        return brackets(box) if binding < place else box

    def _set(self, node: Node, stacked: bool) -> tuple[Box, Rank]:
        if isinstance(node, Operation):
            return self._operation(node, stacked)
        text = self._numbers.get(node, "").strip("()")
        if isinstance(node, Literal):
            value = node.value
            text = short(value, 15) if isinstance(value, float) else str(value)
            text = text.lower() if isinstance(value, bool) else text
        if not text and not isinstance(node, Literal):
            return self._operand(node), Rank.ATOM
        if not text.removeprefix("-")[:1].isdigit() or isinstance(getattr(node, "value", 0), str):
            return Token(words(text.strip('"')), "word"), Rank.ATOM
        box = number_box(text)
        return box, Rank.SUM if isinstance(box, b.HBox) else Rank.ATOM

    def _operand(self, node: Node) -> Box:
        assert not isinstance(node, Literal | Operation)
        name = self._formula.names.get(node, Symbol(node.name))
        if isinstance(name, Link):
            box = linked(Token(name.text, "word"), name.target)
            is_loose = needs_brackets(node, self._formula.expression)
            return b.Fenced("[", box, "]") if is_loose else box
        box = linked(symbol_box(name.name), name.target)
        if not (isinstance(node, Call) and self._formula.with_arguments):
            return box
        arguments = [self.box(argument, False) for argument in node.arguments]
        for keyword, argument in node.keywords.items():
            arguments.append(row(symbol_box(keyword), b.EQUALS, self.box(argument, False)))
        return row(box, _listed(arguments))

    def _operation(self, node: Operation, stacked: bool) -> tuple[Box, Rank]:
        operator, (first, *others) = node.operator, node.operands
        if operator == CASES:
            values = tuple(self.box(value, stacked) for _, value in cases_of(node))
            conditions = tuple(self.box(when, False) for when, _ in cases_of(node) if when)
            return b.Cases(values, conditions), Rank.ATOM
        if operator in ("*", "/"):
            box, binding = self._product(node, stacked)
            return box, Rank.SUM if children(box)[0] == _NEGATIVE else binding
        if operator in ("+", "-"):
            right = self._within(others[0], stacked, Rank.SLASH)
            sign = Token(operator.replace("-", MINUS), "sign")
            return row(self._within(first, stacked, Rank.SUM), sign, right), Rank.SUM
        if operator == "negative":
            return row(_NEGATIVE, self._within(first, stacked, Rank.SLASH)), Rank.SUM
        if operator == "^":
            return self._power(first, others[0], stacked), Rank.POWER
        if operator in COMPARISONS or is_chain(node):
            return self._relation(node), Rank.RELATION
        if operator in LOGIC:
            parts = [self._within(part, False, Rank.RELATION) for part in node.operands]
            word = row(b.THIN, b.THIN, Token(operator, "word"), b.THIN, b.THIN)
            joined = [box for part in parts for box in (word, part)]
            return row(*(joined if operator == "not" else joined[1:])), Rank.OR
        arguments = [self.box(argument, stacked) for argument in node.operands]
        if operator == "sqrt":
            return b.Root(arguments[0]), Rank.POWER
        if operator == "abs":
            return b.Fenced("|", arguments[0], "|"), Rank.ATOM
        return row(Token(operator.replace("log", "ln"), "word"), _listed(arguments)), Rank.POWER

    def _relation(self, node: Operation) -> Box:
        tests = [test for test in node.operands if isinstance(test, Operation)]
        tests = tests if is_chain(node) else [node]
        boxes = [self._within(tests[0].operands[0], False, Rank.SUM)]
        for test in tests:
            sign = Token(_RELATIONS.get(test.operator, test.operator), "relation")
            boxes += [sign, self._within(test.operands[1], False, Rank.SUM)]
        return row(*boxes)

    def _power(self, base: Node, exponent: Node, stacked: bool) -> Box:
        box, above = self._within(base, stacked, Rank.ATOM), self.box(exponent, False)
        if isinstance(box, b.HBox) or (isinstance(box, Token) and " " in box.text):
            box = brackets(box)
        if isinstance(box, b.Scripts) and not box.above:
            return box._replace(above=above)
        is_plain = isinstance(above, Token)
        if is_plain and isinstance(box, b.Linked) and isinstance(box.body, b.Scripts):
            return box._replace(body=box.body._replace(above=above))
        return b.Scripts(box, above=above)

    def _product(self, node: Operation, stacked: bool) -> tuple[Box, Rank]:
        if node.operator == "*":
            return self._times(_factors(node), stacked), Rank.PRODUCT
        above, below = _factors(node.operands[0]), node.operands[1]
        if not stacked:
            top = self._times(above, False)
            return row(top, b.SLASH, self._within(below, False, Rank.POWER)), Rank.SLASH
        start = self._numerator_start(above, below)
        top = (
            self._times(above[start:], False) if above[start + 1 :] else self.box(above[-1], False)
        )
        fraction = b.Fraction(top, self.box(below, False))
        before = [self._times(above[:start], True)] if start else []
        return self._joined([*before, fraction]), Rank.PRODUCT

    def _numerator_start(self, factors: list[Node], divisor: Node) -> int:
        """`0.06*R/t` is a multiple of a ratio, and `(1 - a/b)*c/d` a product of two parts."""
        is_ratio = isinstance(factors[-1], Name) and isinstance(divisor, Name)
        if is_ratio and len(factors) == 2 and isinstance(factors[0], Literal):
            return 1
        return max((i for i, f in enumerate(factors[:-1], 1) if _divides(f)), default=0)

    def _times(self, factors: list[Node], stacked: bool) -> Box:
        first, *others = factors
        is_signed = isinstance(first, Operation) and first.operator == "negative"
        opening = self._within(first, stacked, Rank.SUM if is_signed else Rank.PRODUCT)
        return self._joined([opening, *(self._within(f, stacked, Rank.PRODUCT) for f in others)])

    def _joined(self, factors: list[Box]) -> Box:
        boxes = [factors[0]]
        for factor in factors[1:]:
            if self._formula.values is not None or _starts_with_number(factor):
                sign = Token(TIMES, "sign")
            else:
                sign = Token("·", "sign") if _is_word(boxes[-1]) or _is_word(factor) else b.THIN
            boxes += [sign, factor]
        return row(*boxes)


def is_chain(node: Operation) -> bool:
    """Whether it was written as `a < b < c`."""
    tests = [test for test in node.operands if isinstance(test, Operation)]
    if node.operator != "and" or len(tests) < len(node.operands):
        return False
    return all(one.operands[-1] is other.operands[0] for one, other in pairwise(tests))


def _factors(node: Node) -> list[Node]:
    if isinstance(node, Operation) and node.operator == "*":
        return [*_factors(node.operands[0]), node.operands[1]]
    return [node]


def _divides(node: Node) -> bool:
    return isinstance(node, Operation) and (
        node.operator == "/" or any(map(_divides, node.operands))
    )


def _listed(boxes: list[Box]) -> Box:
    return brackets(row(*[part for box in boxes for part in (b.COMMA, b.THIN, box)][2:]))


def _starts_with_number(box: Box) -> bool:
    """Side by side, 2 and 3 would read as 23, and 2 and 1/3 as a mixed number."""
    if isinstance(box, b.Fraction):
        return isinstance(box.top, Token) and box.top.kind == "number"
    if isinstance(box, b.HBox | b.Scripts):
        return _starts_with_number(children(box)[0])
    return isinstance(box, Token) and box.kind == "number"


def _is_word(box: Box) -> bool:
    if isinstance(box, b.Linked | b.Scripts):
        return _is_word(children(box)[0])
    return isinstance(box, Token) and box.kind == "word"
