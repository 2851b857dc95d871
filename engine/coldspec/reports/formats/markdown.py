"""A report as GitHub's Markdown, with LaTeX for its mathematics and its drawings inside it."""

import re
from collections.abc import Iterator, Sequence

from coldspec.reports import model as m
from coldspec.reports.formats.common import data_uri, plot_figure
from coldspec.reports.typeset.latex import latex, latex_text
from coldspec.reports.typeset.lines import (
    LINE,
    MathPiece,
    Piece,
    ResultPiece,
    display,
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
    return _MarkdownPrinter().report(report)


def _escaped(text: str) -> str:
    text = _MARKUP.sub(r"\\\g<0>", printable(text))
    return re.sub(r"^(\d+)([.)]\s)", r"\1\\\2", text)  # a numbered list


def _piece(piece: Piece) -> str:
    if isinstance(piece, MathPiece):
        return f"${printable(latex(piece.box)).strip()}$"
    if isinstance(piece, m.Code) and re.fullmatch(r"[\w.+-]+", piece.text):
        return f"`{piece.text}`"
    return _escaped(piece if isinstance(piece, str) else piece.text)


def _text(text: m.Text) -> str:
    return "".join(map(_piece, pieces(text))).strip()


def _bold(text: str) -> str:
    return f"**{text}**" if text else ""


def _table(head: Sequence[str], rows: Sequence[Sequence[str]], right: Sequence[bool]) -> str:
    rule = ["---:" if is_right else "---" for is_right in right]
    return "\n".join(f"| {' | '.join(cells)} |" for cells in (head, rule, *rows))


def _tex(piece: Piece) -> str:
    if isinstance(piece, MathPiece):
        return printable(latex(piece.box))
    text = printable(piece if isinstance(piece, str) else piece.text)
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
            if isinstance(piece, MathPiece) and piece_width([*rows[-1], piece]) > LINE:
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
        self._images: list[str] = []

    def report(self, report: m.Report) -> str:
        facts = "\n".join(
            f"- **{_escaped(label)}:** {_escaped('; '.join(lines)).strip()}"
            for label, lines in report.facts
            if lines
        )
        parts = [
            f"# {_escaped(report.title)}",
            facts,
            *self._blocks([*report.blocks, *report.foot]),
        ]
        images = [f"[figure-{n}]: {data_uri(svg)}" for n, svg in enumerate(self._images, 1)]
        return "\n\n".join(filter(None, parts + images))

    def _blocks(self, blocks: Sequence[m.Block]) -> Iterator[str]:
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
            case m.Preformatted(lines):
                body = "\n".join(map(printable, lines))
                fence = "```" + max(re.findall("`+", body), default="")  # longer than any within
                yield f"{fence}\n{body}\n{fence}"
            case m.Indented(blocks):
                yield from self._blocks(blocks)
            case m.Plot():
                yield from self._block(m.Figures([plot_figure(block)]))
            case m.Banner(_, headline, details):
                yield "\n>\n".join(f"> {x}" for x in (_bold(_text(headline)), *map(_text, details)))
            case m.Notice(_, title, items) if items:
                yield _bold(_escaped(title))
                yield "\n".join(f"- {_text(item)}" for item in items)
            case m.Bars(title, bars, _):
                rows = [
                    [
                        _text(bar.label),
                        "█" * round(_BAR * (bar.share or 0)),
                        _text(bar.value),
                        _bold(_escaped(bar.remark)),
                    ]
                    for bar in bars
                ]
                yield _table([_escaped(title), "", "", ""], rows, [False, False, True, False])
            case m.Figures(figures):
                for figure in figures:
                    self._images.append(figure.svg)
                    yield f"![Figure {len(self._images)}][figure-{len(self._images)}]"
                    yield _text(figure.caption)
            case m.Table(head, body, right) if head or body:
                head = head or [""] * len(body[0].cells)
                rows = [
                    [
                        _bold(_text(cell)) if row.tone == m.Tone.STRONG else _text(cell)
                        for cell in row.cells
                    ]
                    for row in body
                ]
                yield _table(list(map(_text, head)), rows, [i in right for i in range(len(head))])
            case m.Signatures(roles):
                yield _table(
                    list(map(_escaped, roles)), [["&nbsp;"] * len(roles)], [False] * len(roles)
                )
            case m.Chapter():
                yield f"### {_escaped(block.title)}"
                yield ": ".join(filter(None, (_escaped(block.clauses), _text(block.outcome))))
                yield from self._blocks(block.blocks)
            case m.StepBlock():
                yield from self._step(block)
            case m.Equation():
                yield _equation(block)

    def _step(self, step: m.StepBlock) -> Iterator[str]:
        yield f"#### {printable(step.number) + '. ' if step.number else ''}{_escaped(step.title)}"
        sources = ", ".join(f"{_text([symbol])} (step {n})" for symbol, n in step.sources)
        yield " · ".join(filter(None, (_citation(step, " · "), sources and f"uses {sources}")))
        yield from self._blocks(step.body)
        if old := step.replaced:
            text = "\n\n".join(
                (f"{_escaped(old.title)} {_citation(old, ', ')}:", *self._blocks(old.body))
            )
            yield "\n".join(f"> {line}".rstrip() for line in text.split("\n"))
