"""A report as HTML that needs no network and no script."""

from collections.abc import Iterator, Sequence
from hashlib import sha256
from html import escape
from importlib.resources import files

from coldspec.reports import model as m
from coldspec.reports.formats.common import data_uri, plot_figure
from coldspec.reports.typeset.boxes import Box
from coldspec.reports.typeset.lines import Piece, ResultPiece, display, pieces
from coldspec.reports.typeset.mathml import mathml
from coldspec.reports.wording import printable

_POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:"


def html_page(report: m.Report) -> str:
    paper = f"@page {{ size: {report.paper}; }}\n"
    head = (
        '<meta charset="utf-8">',
        '<meta name="viewport" content="width=device-width, initial-scale=1">',
        f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">',
        f"<title>{_escaped(report.title)}</title>",
        f"<style>\n{_style('page')}{_style('report')}{paper}</style>",
    )
    body = _HtmlPrinter(report, "", is_folded=False).report()
    lines = ("<!DOCTYPE html>", '<html lang="en">', "<head>", *head, "</head>", "<body>", body)
    return "\n".join((*lines, "</body>", "</html>"))


def html_fragment(report: m.Report) -> str:
    """For a notebook, where other reports share the page: its own anchors, and chapters folded."""
    has_chapters = any(isinstance(block, m.Chapter) for block in report.blocks)
    blocks = _folded(report.blocks) if has_chapters else report.blocks
    report = report._replace(blocks=blocks, foot=_folded(report.foot))
    draft = _HtmlPrinter(report, "", is_folded=True).report()
    prefix = f"c{sha256(draft.encode()).hexdigest()[:8]}-"
    body = _HtmlPrinter(report, prefix, is_folded=True).report()
    return f"<style>\n{_style('report')}</style>\n{body}"


def _folded(blocks: Sequence[m.Block]) -> list[m.Block]:
    """What stands under each heading becomes a chapter. No one signs a notebook's cell."""
    folded: list[m.Block] = []
    filling = folded
    for block in blocks:
        if isinstance(block, m.Heading):
            filling = []
            folded.append(m.Chapter("", block.text, "", (), filling))
        elif isinstance(block, m.Figures):  # which stay in view, above the chapters
            folded.insert(sum(not isinstance(each, m.Chapter) for each in folded), block)
        elif not isinstance(block, m.Signatures):
            filling.append(block)
    return folded


def _step_titles(blocks: Sequence[m.Block]) -> Iterator[tuple[str, str]]:
    for block in blocks:
        if isinstance(block, m.StepBlock):
            yield block.anchor, f"{block.number} {block.title}".strip()
        elif isinstance(block, m.Chapter):
            yield from _step_titles(block.blocks)


def _style(name: str) -> str:
    return (files(__package__) / f"{name}.css").read_text("utf-8")


def _escaped(text: str) -> str:
    return escape(printable(text))


def _tag(name: str, kind: str, content: str) -> str:
    """An element of a class, or nothing if it would be empty."""
    return f'<{name} class="{kind.strip()}">{content}</{name}>' if content else ""


class _HtmlPrinter:
    def __init__(self, report: m.Report, prefix: str, *, is_folded: bool) -> None:
        self._sheet = report
        self._prefix = prefix
        self._is_folded = is_folded
        self._is_compact = False  # within such a step, an equation runs on
        self._titles = dict(_step_titles(report.blocks))

    def report(self) -> str:
        report = self._sheet
        facts = [
            f"<div><dt>{_escaped(label)}</dt><dd>{'<br>'.join(map(_escaped, lines))}</dd></div>"
            for label, lines in report.facts
            if lines
        ]
        lines = (
            # The last two classes keep a notebook's MathJax from reading a user's $ signs as TeX.
            '<article class="coldspec tex2jax_ignore mathjax_ignore">',
            f"<header>{_tag('p', 'kind', _escaped(report.kind))}<h1>{_escaped(report.title)}</h1>",
            f"{_tag('dl', 'facts', ''.join(facts))}</header>",
            self._blocks(report.blocks),
            f"<footer>{self._blocks(report.foot)}</footer>",
            "</article>",
        )
        return "\n".join(lines)

    def _id(self, anchor: str) -> str:
        return f' id="{_escaped(self._prefix + anchor)}"' if anchor else ""

    def _link_to(self, target: str) -> str:
        title = f' title="{_escaped(self._titles[target])}"' if target in self._titles else ""
        return f'href="#{_escaped(self._prefix + target)}"{title}'

    def _piece(self, piece: Piece) -> str:
        if isinstance(piece, Box):
            return printable(mathml(piece, self._link_to))
        match piece:
            case ResultPiece(text, is_strong):
                value = f"<b>{_escaped(text)}</b>" if is_strong else _escaped(text)
                return _tag("span", "result", f"= {value}")
            case m.Code(text):
                return f"<code>{_escaped(text)}</code>"
            case m.Link(text, target):
                link = f"<a {self._link_to(target)}>{_escaped(text)}</a>"
                return link if target else _escaped(text)
        return _escaped(str(piece))

    def _pieces(self, line: Sequence[Piece]) -> str:
        return "".join(map(self._piece, line))

    def _text(self, text: m.Text) -> str:
        return self._pieces(pieces(text))

    def _blocks(self, blocks: Sequence[m.Block]) -> str:
        return "\n".join(filter(None, map(self._block, blocks)))

    def _block(self, block: m.Block) -> str:
        match block:
            case m.Heading(text):
                return f"<h2>{_escaped(text)}</h2>"
            case m.Paragraph(text, tone, label):
                lead = _tag("span", "label", _escaped(label))
                return _tag("p", f"line {tone}", f"{lead} {self._text(text)}".strip())
            case m.Indented(blocks):
                return _tag("div", "indented", self._blocks(blocks))
            case m.Equation():
                return self._equation(block)
            case m.Plot():
                return self._block(m.Figures([plot_figure(block)]))
            case m.Banner(tone, headline, details):
                lines = "".join(f"<p>{self._text(line)}</p>" for line in details)
                first = _tag("p", "headline", self._text(headline))
                return _tag("div", f"verdict {tone}", first + lines)
            case m.Notice(tone, title, items):
                bullets = "".join(f"<li>{self._text(item)}</li>" for item in items)
                notice = f"<h3>{_escaped(title)}</h3><ul>{bullets}</ul>"
                return _tag("div", f"notice {tone}", notice) if items else ""
            case m.Figures(figures):
                height = max((figure.height for figure in figures), default=0)
                return _tag("div", "figures", "\n".join(self._figure(f, height) for f in figures))
            case m.Signatures(roles):
                lines = "".join(f"<div>{_escaped(role)}</div>" for role in roles)
                return _tag("div", "signatures", lines)
            case m.Bars():
                return self._bars(block)
            case m.Table():
                return self._table(block)
            case m.StepBlock():
                return self._step(block)
            case m.Chapter():
                return self._chapter(block)

    def _figure(self, figure: m.Figure, height: float) -> str:
        caption = f"<figcaption>{self._text(figure.caption)}</figcaption>"
        # Our own drawings stand inline. A plot's ids and styles must not reach the page.
        image = f'<img alt="Plot" src="{data_uri(figure.svg)}">'
        picture = figure.svg if figure.svg.startswith("<svg") else image
        style = f"--width:{figure.width:.0f};--height:{height:.0f}"
        return f'<figure style="{style}">{picture}{caption}</figure>'

    def _bars(self, bars: m.Bars) -> str:
        limit = "" if bars.limit is None else f'<u style="left:{bars.limit:.1%}"></u>'
        rows = []
        for bar in bars.bars:
            fill = "" if bar.share is None else f'<i style="width:{bar.share:.1%}"></i>'
            cells = (
                f'<span class="name">{self._text(bar.label)}</span>',
                f'<span class="track">{fill}{limit}</span>',
                f'<span class="amount">{self._text(bar.value)}</span>',
                f'<span class="remark">{_escaped(bar.remark)}</span>',
            )
            rows.append(_tag("div", f"bar {bar.tone}", "".join(cells)))
        return _tag("div", "bars", "\n".join((f"<h3>{_escaped(bars.title)}</h3>", *rows)))

    def _table(self, table: m.Table) -> str:
        def cells(tag: str, texts: Sequence[m.Text]) -> Iterator[str]:
            for column, text in enumerate(texts):
                kind = "n" if column in table.right else "prose" if column in table.prose else ""
                attribute = f' class="{kind}"' if kind else ""
                yield f"<{tag}{attribute}>{self._text(text)}</{tag}>"

        rows = [f"<thead><tr>{''.join(cells('th', table.head))}</tr></thead><tbody>"]
        for row in table.rows:
            attributes = self._id(row.anchor) + (f' class="{row.tone}"' if row.tone else "")
            rows.append(f"<tr{attributes}>{''.join(cells('td', row.cells))}</tr>")
        return _tag("div", "table", "<table>" + "\n".join(rows) + "</tbody></table>")

    def _chapter(self, chapter: m.Chapter) -> str:
        summary = (
            f"<h3>{_escaped(chapter.title)}</h3>",
            _tag("span", "clauses", _escaped(chapter.clauses)),
            _tag("span", "outcome", self._text(chapter.outcome)),
        )
        state = "" if self._is_folded else " open"
        return (
            f"<details{self._id(chapter.anchor)}{state}><summary>{''.join(summary)}</summary>\n"
            f"{self._blocks(chapter.blocks)}\n</details>"
        )

    def _step(self, step: m.StepBlock) -> str:
        sources = [
            f"<span>{self._text([m.Symbol(each.name), ' ', m.Link(f'({n})', each.target)])}</span>"
            for each, n in step.sources
        ]
        margin = self._citation(step) + _tag("span", "sources", ", ".join(sources))
        replaced = step.replaced and _tag(
            "div",
            "replaced",
            f"<h5>{_escaped(step.replaced.title)} {self._citation(step.replaced)}</h5>"
            + self._blocks(step.replaced.body),
        )
        number = _tag("span", "number", _escaped(step.number))
        self._is_compact = step.is_compact
        work = _tag("div", "work", f"<div>{self._blocks(step.body)}</div>{replaced or ''}")
        self._is_compact = False
        kind = "step compact" if step.is_compact else "step"
        return (
            f'<section class="{kind}"{self._id(step.anchor)}>{number}'
            f"<h4>{_escaped(step.title)}</h4>{_tag('aside', 'margin', margin)}\n{work}</section>"
        )

    def _citation(self, step: m.StepBlock) -> str:
        parts = (
            ("clause", step.clause),
            (f"grade {step.grade}", step.grade),
            ("marks", step.marks),
        )
        return " ".join(filter(None, (_tag("span", kind, _escaped(text)) for kind, text in parts)))

    def _equation(self, equation: m.Equation) -> str:
        left, lines = display(equation)
        if len(lines) == 1 or self._is_compact:
            return _tag("p", "short", " ".join(map(self._pieces, (left, *lines))))
        right = "".join(f"<p>{self._pieces(line)}</p>" for line in lines)
        return _tag(
            "div", "equation", _tag("p", "left", self._pieces(left)) + f"<div>{right}</div>"
        )
