"""A report as plain text, whose lines never run past the page's width. It shows no pictures."""

import re
import textwrap
from collections.abc import Sequence
from itertools import zip_longest

from coldspec.reports import model as m
from coldspec.reports.model import Tone
from coldspec.reports.wording import listed, printable
from coldspec.reports.workings import formula_text

WIDTH = 100

_INDENT = 2
_WORKING = 6  # the indent of a step's body
_NARROWEST = 20  # a column of prose is not wrapped to less
_HEADING = "1;36"
_COLOURS = {
    Tone.PLAIN: "",
    Tone.STRONG: "1",
    Tone.QUIET: "2",
    Tone.GOOD: "1;32",
    Tone.WARN: "33",
    Tone.BAD: "1;31",
}


def plain_text(report: m.Report, *, colour: bool = False) -> str:
    printer = _TextPrinter(colour)
    printer.add(report.title, code=_COLOURS[Tone.STRONG])
    for fact in report.facts:
        for line in fact.lines:
            printer.add(line, lead=f"{fact.label}: ")
    printer.blocks(report.blocks, 0)
    return "\n".join(printer.lines).strip("\n")


def plain(text: m.Text) -> str:
    return printable("".join(map(_plain, m.parts_of(text))))


def _plain(part: m.Inline) -> str:
    match part:
        case str() | m.Amount():
            return str(part)
        case m.Maths():
            return formula_text(part)
        case m.Arithmetic(text):
            return text.replace("==", "=")
        case m.Symbol(name):
            return name
    return part.text


def abreast(table: m.Table) -> list[m.Table]:
    """A table with a stub, in as many parts as it takes to fit the page."""
    if not table.stub:
        return [table]
    widths = [width + 2 for width in _widths(_cells(table))]
    for column in table.prose:
        widths[column] = min(widths[column], 2 * _NARROWEST)
    groups: list[list[int]] = []
    for column in range(table.stub, len(widths)):
        if table.head[column] or not groups:
            groups.append([])
        groups[-1].append(column)
    stub = list(range(table.stub))
    parts = [stub.copy()]
    for group in groups:
        if parts[-1] != stub and sum(widths[column] for column in parts[-1] + group) > WIDTH:
            parts.append(stub.copy())
        parts[-1] += group
    return [
        m.Table(
            [table.head[column] for column in part],
            [row._replace(cells=[row.cells[column] for column in part]) for row in table.rows],
            [place for place, column in enumerate(part) if column in table.right],
            [place for place, column in enumerate(part) if column in table.prose],
        )
        for part in parts
    ]


def _cells(table: m.Table) -> list[list[str]]:
    rows = (table.head, *(row.cells for row in table.rows))
    return [list(map(plain, row)) for row in rows if row]


def _widths(rows: Sequence[Sequence[str]]) -> list[int]:
    return [max(map(len, column)) for column in zip(*rows, strict=True)]


def _wrapped(text: str, width: int, lead: str = "", hang: int = _INDENT) -> list[str]:
    if len(lead + text) <= width:
        return [lead + text]
    return textwrap.wrap(
        text, width, initial_indent=lead, subsequent_indent=" " * hang, break_on_hyphens=False
    )


def _wrapped_cell(text: str, width: int) -> list[str]:
    """A name stays on the line of its value, and that on the line of its unit."""
    tied = re.sub(r" = \S*[^\s,;]( \w\S*)?", lambda found: found[0].replace(" ", "\0"), text)
    return [line.replace("\0", " ") for line in _wrapped(tied, width)]


def _citation(step: m.StepBlock) -> str:
    parts = listed(step.clause, step.grade, step.marks)
    return f"  [{parts}]" if parts else ""


def _is_compact(block: m.Block) -> bool:
    return isinstance(block, m.StepBlock) and block.is_compact


def _one_line(equation: m.Equation) -> str:
    return " = ".join(map(_plain, equation.sides)) + plain(equation.remark)


class _TextPrinter:
    def __init__(self, colour: bool) -> None:
        self._colour = colour
        self.lines: list[str] = []

    def add(self, text: str, indent: int = 0, *, lead: str = "", code: str = "") -> None:
        """Wrapped text, whose later lines hang under the end of the `lead`."""
        lead, text = printable(" " * indent + lead), printable(text)
        if len(lead) > WIDTH * 2 // 3:
            lead, text = " " * indent, lead[indent:] + text
        for line in map(str.rstrip, _wrapped(text, WIDTH, lead, max(len(lead), indent + _INDENT))):
            self.lines.append(f"\033[{code}m{line}\033[0m" if code and self._colour else line)

    def _gap(self) -> None:
        if self.lines and self.lines[-1]:
            self.lines.append("")

    def _heading(self, text: str, indent: int) -> None:
        self._gap()
        self.add(text, indent, code=_HEADING)

    def blocks(self, blocks: Sequence[m.Block], indent: int) -> None:
        """At the margin a blank line parts blocks, but for a run of paragraphs, or a heading's."""
        before: m.Block | None = None
        for block in blocks:
            if isinstance(block, m.Notice) and not block.items:
                continue
            if isinstance(block, m.Bars | m.Figures | m.Plot | m.Signatures):
                continue
            is_run = isinstance(block, m.Paragraph) and isinstance(before, m.Paragraph | None)
            is_run = is_run or (
                _is_compact(block)
                and (isinstance(before, m.Paragraph | None) or _is_compact(before))
            )
            is_joined = is_run or isinstance(before, m.Heading) or isinstance(block, m.Indented)
            if not (indent or is_joined):
                self._gap()
            self._block(block, indent)
            before = block

    def _block(self, block: m.Block, indent: int) -> None:
        match block:
            case m.Heading(text):
                self._heading(text, indent)
            case m.Paragraph(text, tone, label):
                self.add(plain(text), indent, lead=label and f"{label} ", code=_COLOURS[tone])
            case m.Indented(blocks):
                self.blocks(blocks, indent + _INDENT)
            case m.Banner(tone, headline, details):
                self.add(plain(headline), indent, code=_COLOURS[tone or Tone.STRONG])
                for line in details:
                    self.add(plain(line), indent)
            case m.Notice(tone, title, items):
                if title:
                    self._heading(title, indent)
                for item in items:
                    self.add(plain(item), indent + _INDENT, lead="- ", code=_COLOURS[tone])
            case m.Table():
                for position, part in enumerate(abreast(block)):
                    if position:
                        self._gap()
                    self._table(part, indent or _INDENT)
            case m.Equation():
                self._equation(block, indent)
            case m.StepBlock(is_compact=True):
                self._compact_step(block)
            case m.StepBlock():
                self._step(block)
            case m.Chapter():
                self._heading(block.title.upper(), indent)
                if block.clauses:
                    self.add(block.clauses, indent, code=_COLOURS[Tone.QUIET])
                self.blocks(block.blocks, indent)

    def _table(self, table: m.Table, indent: int) -> None:
        """The last column wraps under itself. Several columns of prose share the room."""
        rows = _cells(table)
        widths = _widths(rows)
        if not any(widths):
            return
        prose = [column for column in table.prose if widths[column]]
        if len(prose) > 1:
            fixed = sum(width + 2 for c, width in enumerate(widths) if width and c not in prose)
            room = WIDTH - indent - fixed - 2 * (len(prose) - 1)
            for done, column in enumerate(sorted(prose, key=widths.__getitem__)):
                widths[column] = min(widths[column], max(room // (len(prose) - done), _NARROWEST))
                room -= widths[column]
        tones = [row.tone for row in table.rows]
        for row, tone in zip(rows, [Tone.QUIET, *tones] if table.head else tones, strict=True):
            for line in zip_longest(*map(_wrapped_cell, row, widths), fillvalue=""):
                *first, last = (
                    cell.rjust(width) if column in table.right else cell.ljust(width)
                    for column, (cell, width) in enumerate(zip(line, widths, strict=True))
                    if width
                )
                lead = "".join(f"{cell}  " for cell in first)
                self.add(last.rstrip(), indent, lead=lead, code=_COLOURS[tone])

    def _compact_step(self, step: m.StepBlock) -> None:
        """On one line where that fits, and else with its working under its title."""
        number = f"{step.number:>{_WORKING - 2}}  " if step.number else " " * _INDENT
        title, body = step.title + _citation(step).removeprefix(" "), list(step.body)
        sources = ", ".join(f"{symbol.name} ({n})" for symbol, n in step.sources)
        cited = f"; from {sources}" if sources else ""
        first = body[0] if body and isinstance(body[0], m.Equation) else None
        if first and len(number + (line := f"{title}: {_one_line(first)}{cited}")) <= WIDTH:
            self.add(line, lead=number)
            del body[0]
        else:
            self.add(title + cited, lead=number)
        for block in body:
            if isinstance(block, m.Equation):
                self._run_on(block, _WORKING + _INDENT)
            else:
                self.blocks([block], _WORKING + _INDENT)
        self._replaced(step, _WORKING + _INDENT)

    def _run_on(self, equation: m.Equation, indent: int) -> None:
        """An equation in as few lines as it takes."""
        left, *sides = (" = ".join(map(_plain, group)) for group in equation.groups())
        sides[-1] += plain(equation.remark)
        lines = [left]
        for side in sides:
            if lines == [left] or indent + len(f"{lines[-1]} = {side}") <= WIDTH:
                lines[-1] += f" = {side}"
            else:
                lines.append(f"  = {side}")
        for line in lines:
            self.add(line, indent)

    def _step(self, step: m.StepBlock) -> None:
        quiet = _COLOURS[Tone.QUIET]
        self._gap()
        number = f"{step.number:>{_WORKING - 2}}  " if step.number else ""
        indent = _WORKING if number else _INDENT
        self.add(step.title + _citation(step), lead=number, code=_COLOURS[Tone.STRONG])
        self.blocks(step.body, indent)
        if step.sources:
            sources = ", ".join(f"{symbol.name} ({number})" for symbol, number in step.sources)
            self.add(sources, indent, lead="from steps: ", code=quiet)
        self._replaced(step, indent)

    def _replaced(self, step: m.StepBlock, indent: int) -> None:
        if old := step.replaced:
            self.add(f"{old.title.lower()}{_citation(old)}:", indent, code=_COLOURS[Tone.QUIET])
            self.blocks(old.body, indent + _INDENT)

    def _equation(self, equation: m.Equation, indent: int) -> None:
        left, *lines = (" = ".join(map(_plain, group)) for group in equation.groups())
        lines[-1] += plain(equation.remark)
        if len(line := " = ".join((left, *lines))) <= WIDTH * 4 // 5 or len(lines) == 1:
            self.add(line, indent)
            return
        if len(left) > WIDTH // 4:
            self.add(left, indent)
            left = " "
        for position, line in enumerate(lines):
            self.add(line, indent, lead=f"{' ' * len(left) if position else left} = ")
