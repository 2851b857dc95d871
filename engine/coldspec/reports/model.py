"""The parts that a report is made of. Every format prints these, and nothing else.

A `str` anywhere here is plain text, perhaps a user's: each format escapes it.
"""

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from enum import StrEnum
from typing import TYPE_CHECKING, NamedTuple

from coldspec.language.amounts import Amount as Amount
from coldspec.language.printing import Plain
from coldspec.language.tree import Expression, Node

if TYPE_CHECKING:
    import matplotlib.figure


class Tone(StrEnum):
    """How a part stands out. Each format chooses the colour."""

    PLAIN = ""
    STRONG = "strong"
    QUIET = "quiet"
    GOOD = "good"
    WARN = "warn"
    BAD = "bad"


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


class Arithmetic(NamedTuple):
    """Numbers and operators in the rule language."""

    text: str


class Maths(NamedTuple):
    """An expression in symbols, or with `values` in numbers. A Link puts an operand in words."""

    expression: Expression
    names: Mapping[Node, Symbol | Link]
    values: Mapping[Node, Plain] | None = None
    with_arguments: bool = False  # whether a call of a provision shows them


Inline = str | Symbol | Link | Code | Amount | Arithmetic | Maths
Text = str | Sequence[Inline]


def parts_of(text: Text) -> Sequence[Inline]:
    return [text] if isinstance(text, str) else text


def joined(separator: str, parts: Iterable[Inline]) -> list[Inline]:
    return [each for part in parts for each in (separator, part)][1:]


class Heading(NamedTuple):
    text: str


class Paragraph(NamedTuple):
    """A `label` leads into the text, and is printed as it is: `limit:`, or `since`."""

    text: Text
    tone: Tone = Tone.PLAIN
    label: str = ""


class Indented(NamedTuple):
    """Blocks that belong to the one before them."""

    blocks: Sequence["Block"]


class Equation(NamedTuple):
    """Sides that are equal. The last is the result, unless it is a rule that was not worked."""

    sides: Sequence[Inline]
    remark: Text = ()

    def groups(self) -> list[list[Inline]]:
        """The sides that stay on one line: the names, each working, the result in its units."""
        groups: list[list[Inline]] = []
        for side in self.sides:
            if groups and isinstance(side, Symbol | Amount) and type(groups[-1][0]) is type(side):
                groups[-1].append(side)
            else:
                groups.append([side])
        return groups


class Row(NamedTuple):
    cells: Sequence[Text]
    tone: Tone = Tone.PLAIN
    anchor: str = ""


class Table(NamedTuple):
    """`right` are the columns of numbers, and `prose` those that may wrap.

    `head` may be empty. With a `stub`, a table too wide for its page goes on below, and that many
    columns are repeated at its left. A column with no heading stays with the one before it.
    """

    head: Sequence[Text]
    rows: Sequence[Row]
    right: Collection[int] = ()
    prose: Collection[int] = ()
    stub: int = 0


class StepBlock(NamedTuple):
    """A provision, worked or only stated. `replaced` is the rule whose place it took."""

    anchor: str
    number: str
    title: str
    clause: str
    grade: str
    marks: str
    body: Sequence["Block"]
    sources: Sequence[tuple[Symbol, str]] = ()
    replaced: "StepBlock | None" = None
    is_compact: bool = False  # its title stands beside its working


class Banner(NamedTuple):
    """The answer itself, such as a verdict."""

    tone: Tone
    headline: Text
    details: Sequence[Text]


class Bar(NamedTuple):
    """`share` is its length, from 0 to 1, or None if it has no value."""

    label: Text
    value: Text
    share: float | None
    tone: Tone
    remark: str


class Bars(NamedTuple):
    """`limit` is where a line crosses the bars, as a share of their room."""

    title: str
    bars: Sequence[Bar]
    limit: float | None = None


class Notice(NamedTuple):
    """A list under a title, which may be empty. With no items, nothing is printed."""

    tone: Tone
    title: str
    items: Sequence[Text]


class Figure(NamedTuple):
    """An SVG document, and the size that it is meant to have in CSS pixels."""

    svg: str
    width: float
    height: float
    caption: Text


class Plot(NamedTuple):
    """`draw` is called only by a format that can show a picture."""

    caption: str
    draw: Callable[[], "matplotlib.figure.Figure"]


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


Block = (Heading | Paragraph | Indented | Equation | Table | StepBlock | Banner | Bars) | (
    Notice | Figures | Plot | Chapter | Signatures
)


class Fact(NamedTuple):
    """With no lines, nothing is printed."""

    label: str
    lines: Sequence[str]


class Report(NamedTuple):
    """On a page, `kind` stands over the title, `subject` in the running head, and `foot` last."""

    title: str
    blocks: Sequence[Block]
    facts: Sequence[Fact] = ()
    kind: str = ""
    subject: str = ""
    foot: Sequence[Block] = ()
    paper: str = "a4"  # or `letter`
