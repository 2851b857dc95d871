"""A closed form as a report, as LaTeX and as data."""

from collections.abc import Iterator
from typing import Any

from coldspec.language.tree import CASES, Expression, Node, Operation
from coldspec.language.writing import cases_of, written
from coldspec.reports import model as m
from coldspec.reports.foot import foot_of
from coldspec.reports.rulebook import provision_data
from coldspec.reports.typeset.latex import latex
from coldspec.reports.typeset.notation import Notation
from coldspec.reports.typeset.symbols import symbol_box
from coldspec.workbench.algebra.closed_form import Inlined


def _sides(form: Inlined) -> tuple[m.Amount | m.Symbol, m.Maths]:
    provision = form.provision
    is_zero = provision.solve and provision.solve.zero
    right = m.Maths(
        Expression(written(form.tree), form.tree, provision.place), {}, with_arguments=True
    )
    return m.Amount("0") if is_zero else m.Symbol(provision.symbol or provision.name), right


def _latex(form: Inlined) -> str:
    left, right = _sides(form)
    symbol = latex(symbol_box(left.name)) if isinstance(left, m.Symbol) else left.number
    return f"{symbol} = {latex(Notation(right).box(form.tree, True))}"


def closed_form_data(form: Inlined) -> dict[str, Any]:
    return {
        "edition": form.book.name,
        **provision_data(form.book, form.provision),
        "expanded": written(form.tree),
        "latex": _latex(form),
        "names": {name: unit.text if unit else "" for name, unit in form.names.items()},
        "put_in": [provision.name for provision in form.inlined],
    }


def closed_form_report(form: Inlined, *, is_typeset: bool) -> m.Report:
    provision, blocks = form.provision, list[m.Block]()
    if provision.solve:
        aim = "makes this zero" if provision.solve.zero else "equals this"
        blocks.append(m.Paragraph(f"It is the value that {aim}:"))
    blocks.append(m.Equation(_sides(form)) if is_typeset else m.Indented(list(_lines(form.tree))))
    if form.names:
        rows = [
            m.Row([name, u.text if u else "", _title(form, name)]) for name, u in form.names.items()
        ]
        blocks += [m.Heading("In terms of"), m.Table((), rows, prose=[2])]
    if form.inlined:
        rows = [m.Row([p.name, p.clause, p.evidence or ""]) for p in form.inlined]
        blocks += [m.Heading("Put in"), m.Table((), rows)]
    if not form.is_whole:
        cure = "Use --set to settle some cases."
        blocks.append(m.Paragraph(f"Deeper provisions are left as names, for length. {cure}"))
    caveat = "The limits of each provision still hold, and a min or max is of the parts that apply."
    unit = f" [{provision.unit.text}]" if provision.unit and provision.unit.text else ""
    title = f"{provision.name}: {provision.title}{unit} ({provision.clause})"
    foot = foot_of([form.book])
    return m.Report(title, [*blocks, m.Paragraph(caveat)], subject=form.book.name, foot=foot)


def _lines(tree: Node) -> Iterator[m.Block]:
    if not (isinstance(tree, Operation) and tree.operator == CASES):
        yield m.Paragraph(written(tree), label="=")
        return
    for when, value in cases_of(tree):
        yield m.Paragraph(f"if {written(when)}:" if when else "otherwise:")
        yield m.Indented(list(_lines(value)))


def _title(form: Inlined, name: str) -> str:
    known = form.book.provisions.get(name) or form.book.inputs.get(name)
    return known.title[:1].upper() + known.title[1:] if known else ""
