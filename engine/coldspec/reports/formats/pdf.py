"""A report as a PDF, through typst. report.typ lays it out; text reaches it only as strings."""

from collections.abc import Callable, Iterable, Sequence
from importlib.resources import files

from coldspec.errors import ColdspecError
from coldspec.reports import model as m
from coldspec.reports.formats.common import plot_figure
from coldspec.reports.formats.text import abreast
from coldspec.reports.typeset.boxes import Box
from coldspec.reports.typeset.lines import Piece, ResultPiece, display, piece_width, pieces
from coldspec.reports.typeset.typst import string, typst_math
from coldspec.reports.wording import printable

# Typst's own fonts have Latin, Greek, Cyrillic and mathematics, and are the same everywhere.
_OWN_SCRIPTS = (range(0x530), range(0x1E00, 0x2300))
_PAPERS = {"a4": "a4", "letter": "us-letter"}
_WIDEST = 24  # ems
_INSTEAD = "You can use --format html, and print that from a browser."


def pdf(report: m.Report) -> bytes:
    try:
        import typst
    except ImportError:
        raise ColdspecError(
            f'a PDF needs typst. In coldspec\'s folder run: pip install ".[pdf]". {_INSTEAD}'
        ) from None
    source = typst_source(report)
    is_own = all(any(ord(letter) in span for span in _OWN_SCRIPTS) for letter in set(source))
    try:
        return typst.compile(
            source.encode(), format="pdf", ignore_system_fonts=is_own, pdf_tags=False
        )
    except typst.TypstError as error:
        raise ColdspecError(f"typst cannot set this report: {error}. {_INSTEAD}") from None


def typst_source(report: m.Report) -> str:
    facts = _array(_array(map(_string, (label, *lines))) for label, lines in report.facts if lines)
    texts = map(_string, (report.kind, report.title, report.subject))
    # Lines to sign on float to the foot of the page that they start on, which is then the first.
    blocks = sorted(report.blocks, key=lambda block: not isinstance(block, m.Signatures))
    paper = _string(_PAPERS[report.paper])
    call = _call("report", *texts, paper, facts, _blocks(blocks), _blocks(report.foot))
    return f"{(files(__package__) / 'report.typ').read_text('utf-8')}\n#{call}\n"


def _string(text: str) -> str:
    return string(printable(text))


def _array(items: Iterable[str]) -> str:
    return f"({''.join(f'{item}, ' for item in items)})"


def _call(name: str, *arguments: str) -> str:
    return f"{name}({', '.join(arguments)})"


def _piece(piece: Piece) -> str:
    if isinstance(piece, Box):
        return printable(typst_math(piece))
    match piece:
        case ResultPiece(text, is_strong):
            return _call("result", _call("strong", _string(text)) if is_strong else _string(text))
        case m.Code(text):
            return _call("code", _string(text))
        case m.Link(text, target):
            return _call("to", _string(target), _string(text)) if target else _string(text)
    return _string(str(piece))


def _pieces(line: Sequence[Piece]) -> str:
    return f"[{''.join(f'#{_piece(piece)};' for piece in line if piece)}]"


def _text(text: m.Text) -> str:
    return _pieces(pieces(text))


def _blocks(blocks: Sequence[m.Block], each: Callable[[m.Block], str] | None = None) -> str:
    return "{\n" + "\n".join(map(each or _block, blocks)) + "\n}"


def _share(share: float | None) -> str:
    return "none" if share is None else f"{share:.1%}"


def _block(block: m.Block) -> str:
    match block:
        case m.Heading(text):
            return _call("heading", _string(text))
        case m.Paragraph(text, tone, label):
            return _call("paragraph", _string(label), _text(text), _string(tone))
        case m.Indented(blocks):
            return _call("pad", "left: 12pt", _blocks(blocks)) if blocks else ""
        case m.Plot():
            return _block(m.Figures([plot_figure(block)]))
        case m.Banner(tone, headline, details):
            return _call("verdict", _string(tone), _text(headline), _array(map(_text, details)))
        case m.Notice(tone, title, items):
            return _call("notice", _string(tone), _string(title), _array(map(_text, items)))
        case m.Bars(title, bars, limit):
            return _call("bars", _string(title), _array(map(_bar, bars)), _share(limit))
        case m.Figures(figures):
            drawn = (_array((string(f.svg), f"{f.width:.0f}", _text(f.caption))) for f in figures)
            return _call("figures", _array(drawn)) if figures else ""
        case m.Signatures(roles):
            return _call("signatures", _array(map(_string, roles)))
        case m.Table():
            return "\n".join(map(_table, abreast(block))) if block.head or block.rows else ""
        case m.Chapter(anchor, title, clauses, outcome, blocks):
            return _call(
                "chapter", *map(_string, (anchor, title, clauses)), _text(outcome), _blocks(blocks)
            )
        case m.StepBlock():
            return _step(block, "compact-step" if block.is_compact else "step")
        case m.Equation():
            left, lines = display(block)
            return _call("equation", _pieces(left), _array(map(_pieces, lines)))


def _bar(bar: m.Bar) -> str:
    texts = (_text(bar.label), _text(bar.value), _share(bar.share))
    return _array((*texts, _string(bar.tone), _string(bar.remark)))


def _table(table: m.Table) -> str:
    def width(column: int) -> str:
        """Columns of prose share the room by the length of what they hold."""
        cells = (pieces(row.cells[column]) for row in table.rows)
        longest = min(max(map(piece_width, cells), default=0), _WIDEST)
        return f"{longest + 2:.0f}fr" if column in table.prose else "auto"

    columns = range(len(table.head or table.rows[0].cells))
    aligned = ("right" if column in table.right else "left" for column in columns)
    rows = (
        _array((_array(map(_text, row.cells)), _string(row.tone), _string(row.anchor)))
        for row in table.rows
    )
    return _call(
        "tabular",
        _array(map(width, columns)),
        _array(aligned),
        _array(map(_text, table.head)),
        _array(rows),
    )


def _step(step: m.StepBlock, name: str = "step") -> str:
    sources = (_text([symbol, f"\N{NO-BREAK SPACE}({n})"]) for symbol, n in step.sources)
    texts = (step.anchor, step.number, step.title, step.clause, step.grade, step.marks)
    replaced = _step(step.replaced, "replaced") if step.replaced else "none"
    body = _blocks(step.body, _run_on if step.is_compact else _block)
    return _call(name, *map(_string, texts), body, _array(sources), replaced)


def _run_on(block: m.Block) -> str:
    """An equation takes no more lines than it must."""
    if not isinstance(block, m.Equation):
        return _block(block)
    left, lines = display(block)
    return _call("run-on", _array(map(_pieces, filter(None, (left, *lines)))))
