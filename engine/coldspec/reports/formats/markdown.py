"""A report as GitHub's Markdown, with LaTeX for its mathematics and its drawings inside it."""

import re
from collections.abc import Iterable, Iterator, Sequence

from coldspec.reports import model as m
from coldspec.reports.formats.common import data_uri, plot_figure
from coldspec.reports.typeset.boxes import Box
from coldspec.reports.typeset.latex import latex, latex_text
from coldspec.reports.typeset.lines import (
    LINE,
    Piece,
    ResultPiece,
    display,
    piece_text,
    piece_width,
    pieces,
)
from coldspec.reports.wording import printable

_BAR = 20  # characters in the longest bar
_MARKUP = re.compile(
    r"""[\\`*_{}\[\]<>#|~$&!@^]
    | ^[-+=]  # would start a list or a heading
    | :(?=//|[a-z_]+:) | (?<=www)\.  # would become a link or an emoji
    """,
    re.VERBOSE | re.IGNORECASE,
)


def markdown(report: m.Report) -> str:
    facts = "\n".join(
        f"- **{_escaped(label)}:** {_escaped('; '.join(lines)).strip()}"
        for label, lines in report.facts
        if lines
    )
    printer = _MarkdownPrinter()
    parts = [f"# {_escaped(report.title)}", facts, *printer.blocks([*report.blocks, *report.foot])]
    images = [f"[figure-{n}]: {data_uri(svg)}" for n, svg in enumerate(printer.images, 1)]
    return "\n\n".join(filter(None, parts + images))


def _escaped(text: str) -> str:
    text = _MARKUP.sub(r"\\\g<0>", printable(text))
    return re.sub(r"^(\d+)([.)]\s)", r"\1\\\2", text)  # a numbered list


def _piece(piece: Piece) -> str:
    if isinstance(piece, Box):
        return f"${printable(latex(piece)).strip()}$"
    if isinstance(piece, m.Code) and re.fullmatch(r"[\w.+-]+", piece.text):
        return f"`{piece.text}`"
    return _escaped(piece_text(piece))


def _text(text: m.Text) -> str:
    return "".join(map(_piece, pieces(text))).strip()


def _bold(text: str) -> str:
    return f"**{text}**" if text else ""


def _table(table: m.Table) -> str:
    def cells(row: m.Row) -> list[str]:
        texts = list(map(_text, row.cells))
        return list(map(_bold, texts)) if row.tone == m.Tone.STRONG else texts

    head = list(map(_text, table.head)) or [""] * len(table.rows[0].cells)
    rule = ["---:" if column in table.right else "---" for column in range(len(head))]
    return _grid(head, rule, *map(cells, table.rows))


def _bar(bar: m.Bar) -> list[str]:
    length = round(_BAR * (bar.share or 0))
    return [_text(bar.label), "█" * length, _text(bar.value), _bold(_escaped(bar.remark))]


def _grid(*rows: Iterable[str]) -> str:
    return "\n".join(f"| {' | '.join(cells)} |" for cells in rows)


def _tex(piece: Piece) -> str:
    if isinstance(piece, Box):
        return printable(latex(piece))
    text = printable(piece_text(piece))
    if not text.strip():
        return " "
    if isinstance(piece, ResultPiece):
        return "=" + latex_text(text).replace(r"\text", r"\textbf" if piece.is_strong else r"\text")
    return latex_text(text)


def _equation(equation: m.Equation) -> str:
    left, lines = display(equation)
    rows: list[list[Piece]] = []
    for line in lines:
        rows.append([])
        for piece in line:
            if isinstance(piece, Box) and piece_width([*rows[-1], piece]) > LINE:
                rows.append([])
            rows[-1].append(piece)
    start, texts = "".join(map(_tex, left)), ["".join(map(_tex, row)).strip() for row in rows]
    if len(texts) == 1:
        return f"$$\n{start.strip()} {texts[0]}\n$$"
    body = " \\\\\n".join(
        f"&{text}" if text.startswith("=") else rf"&\quad {text}" for text in texts
    )
    return f"$$\n\\begin{{aligned}}\n{start.strip()} {body}\n\\end{{aligned}}\n$$"


def _citation(step: m.StepBlock, separator: str) -> str:
    return separator.join(filter(None, map(_escaped, (step.clause, step.grade, step.marks))))


class _MarkdownPrinter:
    def __init__(self) -> None:
        self.images: list[str] = []

    def blocks(self, blocks: Sequence[m.Block]) -> Iterator[str]:
        for block in blocks:
            yield from self._block(block)

    def _block(self, block: m.Block) -> Iterator[str]:
        match block:
            case m.Heading(text):
                yield f"## {_escaped(text)}"
            case m.Paragraph(text, tone, label):
                line = _bold(_text(text)) if tone == m.Tone.STRONG else _text(text)
                line = f"*{_escaped(label)}* {line}".strip() if label else line
                yield f"> {line}" if tone == m.Tone.BAD else line
            case m.Indented(blocks):
                yield from self.blocks(blocks)
            case m.Plot():
                yield from self._block(m.Figures([plot_figure(block)]))
            case m.Banner(_, headline, details):
                yield "\n>\n".join(f"> {x}" for x in (_bold(_text(headline)), *map(_text, details)))
            case m.Notice(_, title, items) if items:
                yield _bold(_escaped(title))
                yield "\n".join(f"- {_text(item)}" for item in items)
            case m.Bars(title, bars, _):
                rule = ["---", "---", "---:", "---"]
                yield _grid([_escaped(title), "", "", ""], rule, *map(_bar, bars))
            case m.Figures(figures):
                for figure in figures:
                    self.images.append(figure.svg)
                    yield f"![Figure {len(self.images)}][figure-{len(self.images)}]"
                    yield _text(figure.caption)
            case m.Table(head, rows) if head or rows:
                yield _table(block)
            case m.Signatures(roles):
                yield _grid(map(_escaped, roles), ["---"] * len(roles), ["&nbsp;"] * len(roles))
            case m.Chapter():
                yield f"### {_escaped(block.title)}"
                yield ": ".join(filter(None, (_escaped(block.clauses), _text(block.outcome))))
                yield from self.blocks(block.blocks)
            case m.StepBlock():
                yield from self._step(block)
            case m.Equation():
                yield _equation(block)

    def _step(self, step: m.StepBlock) -> Iterator[str]:
        yield f"#### {printable(step.number) + '. ' if step.number else ''}{_escaped(step.title)}"
        sources = ", ".join(f"{_text([symbol])} (step {n})" for symbol, n in step.sources)
        yield " · ".join(filter(None, (_citation(step, " · "), sources and f"uses {sources}")))
        yield from self.blocks(step.body)
        if old := step.replaced:
            text = "\n\n".join(
                (f"{_escaped(old.title)} {_citation(old, ', ')}:", *self.blocks(old.body))
            )
            yield "\n".join(f"> {line}".rstrip() for line in text.split("\n"))
