"""Text to tree. Python's parser finds the structure; a whitelist admits each part of it."""

import ast
import math
import re
import warnings
from collections.abc import Iterable, Mapping
from contextlib import nullcontext
from functools import lru_cache
from itertools import pairwise

from coldspec.errors import ColdspecError, Place
from coldspec.language.arithmetic import FUNCTIONS
from coldspec.language.tree import Call, Constant, Expression, Literal, Name, Node, Operation, Span

MOST_CHARACTERS = 2000
MOST_DEPTH = 60

_OPERATORS: dict[type, str] = {
    ast.Add: "+",
    ast.Sub: "-",
    ast.Mult: "*",
    ast.Div: "/",
    ast.Pow: "^",
    ast.USub: "negative",
    ast.Not: "not",
    ast.And: "and",
    ast.Or: "or",
    ast.Lt: "<",
    ast.LtE: "<=",
    ast.Gt: ">",
    ast.GtE: ">=",
    ast.Eq: "==",
    ast.NotEq: "!=",
}
_TRUTHS = {"true": True, "false": False}
_NUMBER = re.compile(r"(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?")
_FOREIGN = re.compile(r"\*\*|[^ -~]|[#\\]")
# Python warns of a number that runs into a word, as in 2or.
_RUN_ON = re.compile(r"[\d.][a-z]")
_AS_IS = nullcontext()
_ALLOWED = f"+ - * / ^, comparisons, and, or, not, pi, and {', '.join(FUNCTIONS)}"


def parse(text: str, place: Place, constants: Mapping[str, float] | None = None) -> Expression:
    """Parse rule text. Nothing in it is ever run as Python.

    >>> parse("-x^2", Place("example")).root.operator
    'negative'
    """
    text = " ".join(text.split())
    try:
        return Expression(text, _tree(text, tuple(constants.items()) if constants else ()), place)
    except ColdspecError as error:  # `at` would cost as much as a short expression does
        raise ColdspecError(error.message, place) from None


@lru_cache(4096)  # a third of an edition's expressions are written more than once
def _tree(text: str, constants: tuple[tuple[str, float], ...]) -> Node:
    return _Parser(text, dict(constants, pi=math.pi)).read()


class _Parser:
    def __init__(self, text: str, constants: Mapping[str, float]) -> None:
        self.text = text
        self.constants = constants
        self.python = text.replace("^", "**")  # which binds as the language's ^ does

    def read(self) -> Node:
        if len(self.text) > MOST_CHARACTERS:
            raise self.error(f"it is over {MOST_CHARACTERS} characters. Split it into provisions")
        if foreign := _FOREIGN.search(self.text):
            cure = "Write a power with ^" if foreign[0] == "**" else f"Use {_ALLOWED}"
            raise self.error(f"{foreign[0]!r} is not in the language. {cure}")
        try:
            with warnings.catch_warnings(action="ignore") if _RUN_ON.search(self.text) else _AS_IS:
                body = ast.parse(self.python, mode="eval").body
        except (SyntaxError, RecursionError, MemoryError):
            raise self.error(
                "it is not a whole expression. Check its brackets, write each product with * "
                "and each equality with =="
            ) from None
        return self.node(body, 0)

    def node(self, source: ast.expr, depth: int) -> Node:
        if depth > MOST_DEPTH:
            raise self.error(f"it nests over {MOST_DEPTH} deep. Split it into provisions")
        match source:
            case ast.Name():
                return self.name(source)
            case ast.Constant() if isinstance(source.value, str):
                return Literal(source.value)
            case ast.Constant() if _NUMBER.fullmatch(digits := self.excerpt(source)):
                if math.isinf(number := float(digits)):
                    raise self.error(f"{digits} is too large. Check its exponent")
                return Literal(number)
            case ast.BinOp() if operator := _OPERATORS.get(type(source.op)):
                return Operation(operator, self.each((source.left, source.right), depth))
            case ast.Compare() if all(type(sign) in _OPERATORS for sign in source.ops):
                sides = pairwise(self.each((source.left, *source.comparators), depth))
                pairs = zip(source.ops, sides, strict=True)
                tests = tuple([Operation(_OPERATORS[type(sign)], pair) for sign, pair in pairs])
                return tests[0] if len(tests) == 1 else Operation("and", tests)
            case ast.Call(ast.Name(name)) if all(keyword.arg for keyword in source.keywords):
                return self.call(name, source, depth)
            case ast.BoolOp(joiner, values):
                return Operation(_OPERATORS[type(joiner)], self.each(values, depth))
            case ast.UnaryOp(ast.UAdd(), operand):
                return self.node(operand, depth + 1)
            case ast.UnaryOp() if operator := _OPERATORS.get(type(source.op)):
                return Operation(operator, self.each([source.operand], depth))
        raise self.error(f"'{self.excerpt(source)}' is not in the language. Use {_ALLOWED}")

    def each(self, children: Iterable[ast.expr], depth: int) -> tuple[Node, ...]:
        return tuple([self.node(child, depth + 1) for child in children])

    def name(self, source: ast.Name) -> Node:
        name = source.id
        if name in _TRUTHS:
            return Literal(_TRUTHS[name])
        if name in self.constants:
            return Constant(name, self.constants[name], self.span(source))
        return Name(name, self.span(source))

    def call(self, name: str, source: ast.Call, depth: int) -> Node:
        arguments, keywords = source.args, source.keywords
        if name in FUNCTIONS:
            several = name in ("min", "max")
            if keywords or not arguments or several != (len(arguments) > 1):
                raise self.error(f"{name} takes {'two or more values' if several else 'one'}")
            return Operation(name, self.each(arguments, depth))
        named = {str(keyword.arg): self.node(keyword.value, depth + 1) for keyword in keywords}
        if len(named) < len(keywords):
            raise self.error(f"the call of {name} names an argument twice. Remove one")
        return Call(name, self.each(arguments, depth), named, self.span(source))

    def span(self, source: ast.expr) -> Span:
        start, end = source.col_offset, source.end_col_offset or 0
        if "^" not in self.text:
            return start, end
        return start - self.python.count("**", 0, start), end - self.python.count("**", 0, end)

    def excerpt(self, source: ast.expr) -> str:
        return self.text[slice(*self.span(source))]

    def error(self, problem: str) -> ColdspecError:
        shown = self.text if len(self.text) <= 80 else f"{self.text[:77]}..."
        return ColdspecError(f"cannot read '{shown}': {problem}.")
