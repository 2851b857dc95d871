"""The parts that a report is made of. Every format prints these, and nothing else.

A `str` anywhere here is plain text, perhaps a user's: each format escapes it.
"""

from collections.abc import Callable, Collection, Mapping, Sequence
from typing import Any, NamedTuple

from coldspec.language.printing import Plain
from coldspec.language.tree import Expression, Node


class Symbol(NamedTuple):
    """A name as the rule files spell it. A `target` is the anchor of what gives it."""

    name: str
    target: str = ""


class Link(NamedTuple):
    text: str
    target: str


class Code(NamedTuple):
    """Something to be typed or compared letter by letter, such as an id or a hash."""

    text: str


class Quantity(NamedTuple):
    number: str
    unit: str = ""


class Arithmetic(NamedTuple):
    """Numbers and operators in the rule language."""

    text: str


class Formula(NamedTuple):
    """An expression in symbols, or with `values` in numbers. A Link puts an operand in words."""

    expression: Expression
    names: Mapping[Node, Symbol | Link]
    values: Mapping[Node, Plain] | None = None
    with_arguments: bool = False  # whether a call of a provision shows them


Inline = str | Symbol | Link | Code | Quantity | Arithmetic | Formula
Text = Sequence[Inline]


class Line(NamedTuple):
    """A line of a step, after a word or two that say what it is. Tones: good, warn and bad."""

    label: str
    text: Text
    tone: str = ""

    @property
    def lead(self) -> str:
        """The label, with a colon unless the text runs on from it."""
        runs_on = self.label.endswith(("since", " as", "if", "with", "solve", "otherwise"))
        return self.label + ":" * bool(self.label and self.text and not runs_on)


class Equation(NamedTuple):
    """Sides that are equal. The last is the result, unless it is a rule that was not worked."""

    sides: Text
    remark: Text = ()

    def groups(self) -> list[Text]:
        """The sides that stay on one line: the names, each working, the result in its units."""
        groups: list[list[Inline]] = []
        for side in self.sides:
            if groups and isinstance(side, Symbol | Quantity) and type(groups[-1][0]) is type(side):
                groups[-1].append(side)
            else:
                groups.append([side])
        return list(groups)


class Row(NamedTuple):
    cells: Sequence[Text]
    is_strong: bool = False
    anchor: str = ""


class Table(NamedTuple):
    """`right` are the columns of numbers, and `prose` those that may wrap."""

    head: Sequence[Text]
    rows: Sequence[Row]
    right: Collection[int] = ()
    prose: Collection[int] = ()


class Step(NamedTuple):
    """A provision, worked or only stated. `replaced` is the rule whose place it took."""

    anchor: str
    number: str
    title: str
    clause: str
    grade: str
    marks: str
    body: Sequence[Line | Equation | Table]
    sources: Sequence[tuple[Symbol, str]] = ()
    replaced: "Step | None" = None


class Heading(NamedTuple):
    text: str


class Paragraph(NamedTuple):
    text: Text


class Verdict(NamedTuple):
    tone: str
    headline: Text
    details: Sequence[Text]


class Bar(NamedTuple):
    """`share` is its length, from 0 to 1, or None if it has no value."""

    label: Text
    value: Text
    share: float | None
    tone: str
    remark: str


class Bars(NamedTuple):
    """`limit` is where a line crosses the bars, as a share of their room."""

    title: str
    bars: Sequence[Bar]
    limit: float | None = None


class Notice(NamedTuple):
    tone: str
    title: str
    items: Sequence[Text]


class Figure(NamedTuple):
    """An SVG document, and the size that it is meant to have in CSS pixels."""

    svg: str
    width: float
    height: float
    caption: Text


# A caption, and what makes its matplotlib figure if the format can show one.
Plot = tuple[str, Callable[[], Any]]


class Figures(NamedTuple):
    figures: Sequence[Figure]


class Chapter(NamedTuple):
    """Blocks that fold under one title."""

    anchor: str
    title: str
    clauses: str
    outcome: Text
    blocks: Sequence["Block"]


class Signatures(NamedTuple):
    roles: Sequence[str]


Block = (
    Heading | Paragraph | Verdict | Bars | Notice | Figures | Table | Step | Chapter | Signatures
)


class Fact(NamedTuple):
    label: str
    lines: Sequence[str]


class Sheet(NamedTuple):
    """`kind` stands over the title, and `subject` beside it in a running head."""

    kind: str
    title: str
    subject: str
    facts: Sequence[Fact]
    blocks: Sequence[Block]
    foot: Sequence[Block]
