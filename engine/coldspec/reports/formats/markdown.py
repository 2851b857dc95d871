"""A sheet as GitHub's Markdown, with LaTeX for its mathematics and its drawings inside it."""

import re
from collections.abc import Iterator, Sequence

from coldspec.reports import sheet as s
from coldspec.reports.formats.common import data_uri, printable
from coldspec.reports.typeset.latex import latex, latex_text
from coldspec.reports.typeset.lines import LINE, Math, Piece, Result, display, piece_width, pieces

_BAR = 20  # characters in the longest bar
_MARKUP = re.compile(
    r"""[\\`*_{}\[\]<>#|~$&!@^]
    | ^[-+=]  # would start a list or a heading
    | :(?=//|[a-z_]+:) | (?<=www)\.  # would become a link or an emoji
    """,
    re.VERBOSE | re.IGNORECASE,
)


def markdown(sheet: s.Sheet) -> str:
    return _Printer().sheet(sheet)


def _escaped(text: str) -> str:
    text = _MARKUP.sub(r"\\\g<0>", printable(text))
    return re.sub(r"^(\d+)([.)]\s)", r"\1\\\2", text)  # a numbered list


def _piece(piece: Piece) -> str:
    if isinstance(piece, Math):
        return f"${printable(latex(piece.box)).strip()}$"
    if isinstance(piece, s.Code) and re.fullmatch(r"[\w.+-]+", piece.text):
        return f"`{piece.text}`"
    return _escaped(piece if isinstance(piece, str) else piece.text)


def _text(text: s.Text) -> str:
    return "".join(map(_piece, pieces(text))).strip()


def _bold(text: str) -> str:
    return f"**{text}**" if text else ""


def _table(head: Sequence[str], rows: Sequence[Sequence[str]], right: Sequence[bool]) -> str:
    rule = ["---:" if is_right else "---" for is_right in right]
    return "\n".join(f"| {' | '.join(cells)} |" for cells in (head, rule, *rows))


def _tex(piece: Piece) -> str:
    if isinstance(piece, Math):
        return printable(latex(piece.box))
    text = printable(piece if isinstance(piece, str) else piece.text)
    if not text.strip():
        return " "
    if isinstance(piece, Result):
        return "=" + latex_text(text).replace(r"\text", r"\text" + "bf" * piece.is_strong)
    return latex_text(text)


def _equation(equation: s.Equation) -> str:
    left, lines = display(equation)
    rows: list[list[Piece]] = []
    for line in lines:
        rows.append([])
        for piece in line:
            if isinstance(piece, Math) and piece_width([*rows[-1], piece]) > LINE:
                rows.append([])
            rows[-1].append(piece)
    start, texts = "".join(map(_tex, left)), ["".join(map(_tex, row)).strip() for row in rows]
    if len(texts) == 1:
        return f"$$\n{start.strip()} {texts[0]}\n$$"
    body = " \\\\\n".join(
        f"&{text}" if text.startswith("=") else rf"&\quad {text}" for text in texts
    )
    return f"$$\n\\begin{{aligned}}\n{start.strip()} {body}\n\\end{{aligned}}\n$$"


class _Printer:
    def __init__(self) -> None:
        self._images: list[str] = []

    def sheet(self, sheet: s.Sheet) -> str:
        facts = "\n".join(
            f"- **{_escaped(label)}:** {_escaped('; '.join(lines)).strip()}"
            for label, lines in sheet.facts
        )
        parts = [f"# {_escaped(sheet.title)}", facts, *self._blocks([*sheet.blocks, *sheet.foot])]
        images = [f"[figure-{n}]: {data_uri(svg)}" for n, svg in enumerate(self._images, 1)]
        return "\n\n".join(filter(None, parts + images))

    def _blocks(self, blocks: Sequence[s.Block | s.Line | s.Equation]) -> Iterator[str]:
        for block in blocks:
            yield from self._block(block)

    def _block(self, block: s.Block | s.Line | s.Equation) -> Iterator[str]:
        match block:
            case s.Heading(text):
                yield f"## {_escaped(text)}"
            case s.Paragraph(text):
                yield _text(text)
            case s.Verdict(_, headline, details):
                yield "\n>\n".join(f"> {x}" for x in (_bold(_text(headline)), *map(_text, details)))
            case s.Notice(_, title, items):
                yield _bold(_escaped(title))
                yield "\n".join(f"- {_text(item)}" for item in items)
            case s.Bars(title, bars, _):
                rows = [
                    [
                        _text(label),
                        "█" * round(_BAR * (share or 0)),
                        _text(value),
                        _bold(_escaped(remark)),
                    ]
                    for label, value, share, _, remark in bars
                ]
                yield _table([_escaped(title), "", "", ""], rows, [False, False, True, False])
            case s.Figures(figures):
                for figure in figures:
                    self._images.append(figure.svg)
                    yield f"![Figure {len(self._images)}][figure-{len(self._images)}]"
                    yield _text(figure.caption)
            case s.Table(head, body, right, _):
                rows = [
                    [_bold(_text(cell)) if row.is_strong else _text(cell) for cell in row.cells]
                    for row in body
                ]
                yield _table(list(map(_text, head)), rows, [i in right for i in range(len(head))])
            case s.Signatures(roles):
                yield _table(
                    list(map(_escaped, roles)), [["&nbsp;"] * len(roles)], [False] * len(roles)
                )
            case s.Chapter():
                yield f"### {_escaped(block.title)}"
                yield ": ".join(filter(None, (_escaped(block.clauses), _text(block.outcome))))
                yield from self._blocks(block.blocks)
            case s.Step():
                yield from self._step(block)
            case s.Line(_, text, tone):
                line = f"{block.lead and f'*{_escaped(block.lead)}*'} {_text(text)}".strip()
                yield f"> {line}" if tone == "bad" else line
            case s.Equation():
                yield _equation(block)

    def _step(self, step: s.Step) -> Iterator[str]:
        yield f"#### {printable(step.number) + '. ' if step.number else ''}{_escaped(step.title)}"
        sources = ", ".join(f"{_text([symbol])} (step {n})" for symbol, n in step.sources)
        yield " · ".join(filter(None, (*map(_escaped, step[3:6]), sources and f"uses {sources}")))
        yield from self._blocks(step.body)
        if old := step.replaced:
            citation = ", ".join(filter(None, map(_escaped, (old.clause, old.grade, old.marks))))
            text = "\n\n".join((f"{_escaped(old.title)} {citation}:", *self._blocks(old.body)))
            yield "\n".join(f"> {line}".rstrip() for line in text.split("\n"))
