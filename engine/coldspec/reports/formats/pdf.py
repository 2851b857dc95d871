"""A sheet as a PDF, through typst. sheet.typ lays it out; text reaches it only as strings."""

from collections.abc import Iterable, Sequence
from importlib.resources import files

from coldspec.errors import ColdspecError
from coldspec.reports import sheet as s
from coldspec.reports.formats.common import printable
from coldspec.reports.typeset.lines import Math, Piece, Result, display, piece_width, pieces
from coldspec.reports.typeset.typst import string, typst_math

# Typst's own fonts have Latin, Greek, Cyrillic and mathematics, and are the same everywhere.
_OWN_SCRIPTS = (range(0x530), range(0x1E00, 0x2300))
_WIDEST = 24  # ems


def pdf(sheet: s.Sheet) -> bytes:
    try:
        import typst
    except ImportError:
        raise ColdspecError(
            'a PDF needs typst. In coldspec\'s folder run: pip install ".[pdf]". '
            "Or use --format html, and print that from a browser."
        ) from None
    source = typst_source(sheet)
    is_own = all(any(ord(letter) in span for span in _OWN_SCRIPTS) for letter in set(source))
    return typst.compile(source.encode(), format="pdf", ignore_system_fonts=is_own, pdf_tags=False)


def typst_source(sheet: s.Sheet) -> str:
    facts = _array(_array(map(_string, (label, *lines))) for label, lines in sheet.facts)
    texts = map(_string, (sheet.kind, sheet.title, sheet.subject))
    call = _call("sheet", *texts, facts, _blocks(sheet.blocks), _blocks(sheet.foot))
    return f"{(files(__package__) / 'sheet.typ').read_text('utf-8')}\n#{call}\n"


def _string(text: str) -> str:
    return string(printable(text))


def _array(items: Iterable[str]) -> str:
    return f"({''.join(f'{item}, ' for item in items)})"


def _call(name: str, *arguments: str) -> str:
    return f"{name}({', '.join(arguments)})"


def _piece(piece: Piece) -> str:
    match piece:
        case Math(box):
            return printable(typst_math(box))
        case Result(text, is_strong):
            return _call("result", _call("strong", _string(text)) if is_strong else _string(text))
        case s.Code(text):
            return _call("code", _string(text))
        case s.Link(text, target):
            return _call("to", _string(target), _string(text)) if target else _string(text)
    return _string(str(piece))


def _pieces(line: Sequence[Piece]) -> str:
    return f"[{''.join(f'#{_piece(piece)};' for piece in line if piece)}]"


def _text(text: s.Text) -> str:
    return _pieces(pieces(text))


def _blocks(blocks: Sequence[s.Block | s.Line | s.Equation]) -> str:
    return "{\n" + "\n".join(map(_block, blocks)) + "\n}"


def _share(share: float | None) -> str:
    return "none" if share is None else f"{share:.1%}"


def _block(block: s.Block | s.Line | s.Equation) -> str:
    match block:
        case s.Heading(text):
            return _call("heading", _string(text))
        case s.Paragraph(text):
            return _call("remark", _text(text))
        case s.Verdict(tone, headline, details):
            return _call("verdict", _string(tone), _text(headline), _array(map(_text, details)))
        case s.Notice(tone, title, items):
            return _call("notice", _string(tone), _string(title), _array(map(_text, items)))
        case s.Bars(title, bars, limit):
            rows = (
                _array((_text(label), _text(value), _share(share), _string(tone), _string(remark)))
                for label, value, share, tone, remark in bars
            )
            return _call("bars", _string(title), _array(rows), _share(limit))
        case s.Figures(figures):
            drawn = (_array((string(svg), f"{w:.0f}", _text(text))) for svg, w, _, text in figures)
            return _call("figures", _array(drawn))
        case s.Signatures(roles):
            return _call("signatures", _array(map(_string, roles)))
        case s.Table():
            return _table(block)
        case s.Chapter(anchor, title, clauses, outcome, blocks):
            return _call(
                "chapter", *map(_string, (anchor, title, clauses)), _text(outcome), _blocks(blocks)
            )
        case s.Step():
            return _step(block)
        case s.Line(_, text, tone):
            return _call("aside", _string(block.lead), _text(text), _string(tone))
        case s.Equation():
            left, lines = display(block)
            return _call("equation", _pieces(left), _array(map(_pieces, lines)))
    raise TypeError(block)


def _table(table: s.Table) -> str:
    def width(column: int) -> str:
        """Columns of prose share the room by the length of what they hold."""
        cells = (pieces(row.cells[column]) for row in table.rows)
        longest = min(max(map(piece_width, cells), default=0), _WIDEST)
        return f"{longest + 2:.0f}fr" if column in table.prose else "auto"

    columns = range(len(table.head))
    aligned = ("right" if column in table.right else "left" for column in columns)
    rows = (
        _array((_array(map(_text, row.cells)), str(row.is_strong).lower(), _string(row.anchor)))
        for row in table.rows
    )
    return _call(
        "tabular",
        _array(map(width, columns)),
        _array(aligned),
        _array(map(_text, table.head)),
        _array(rows),
    )


def _step(step: s.Step, name: str = "step") -> str:
    sources = (_text([symbol, f"\N{NO-BREAK SPACE}({n})"]) for symbol, n in step.sources)
    texts = (step.anchor, step.number, step.title, step.clause, step.grade, step.marks)
    replaced = _step(step.replaced, "replaced") if step.replaced else "none"
    return _call(name, *map(_string, texts), _blocks(step.body), _array(sources), replaced)
