"""A closed form as text, as LaTeX and as data."""

from typing import Any

from coldspec.language.tree import CASES, Expression, Node, Operation
from coldspec.language.writing import cases_of, written
from coldspec.reports.page import Page
from coldspec.reports.sheet import Formula
from coldspec.reports.typeset.boxes import Box, Token
from coldspec.reports.typeset.latex import latex
from coldspec.reports.typeset.notation import Notation
from coldspec.reports.typeset.symbols import symbol_box
from coldspec.workbench.algebra.closed_form import ClosedForm
from coldspec.workbench.algebra.expansion import NO_VALUE


class _WithCases(Notation):
    def _operation(self, node: Operation, stacked: bool) -> tuple[Box, int]:  # type: ignore[override]
        if node.operator != CASES:
            return super()._operation(node, stacked)
        rows = (
            f"{latex(self.box(value, stacked))} & "
            + (rf"\text{{if }} {latex(self.box(when, False))}" if when else r"\text{otherwise}")
            for when, value in cases_of(node)
        )
        body = r" \\ ".join(rows)
        # It binds as tightly as a name does, being between braces of its own.
        _, binding = self._set(NO_VALUE, stacked)
        return Token(
            rf"\left\{{\begin{{array}}{{ll}} {body} \end{{array}}\right\}}", "mark"
        ), binding


def closed_form_latex(form: ClosedForm) -> str:
    expression = Expression("", form.tree, form.provision.place)
    notation = _WithCases(Formula(expression, {}, with_arguments=True))
    symbol = symbol_box(form.provision.symbol or form.provision.name)
    left = "0" if form.provision.solve and form.provision.solve.zero else latex(symbol)
    return f"{left} = {latex(notation.box(form.tree, True))}"


def closed_form_data(form: ClosedForm) -> dict[str, Any]:
    return {
        "expanded": written(form.tree),
        "latex": closed_form_latex(form),
        "names": {name: unit.text if unit else "" for name, unit in form.names.items()},
        "put_in": [provision.name for provision in form.put_in],
    }


def closed_form_text(form: ClosedForm, *, colour: bool = False) -> str:
    page, provision = Page(colour), form.provision
    unit = f" [{provision.unit.text}]" if provision.unit and provision.unit.text else ""
    page.add(f"{provision.name}: {provision.title}{unit} ({provision.clause})", style="bold")
    if provision.solve:
        aim = "makes this zero" if provision.solve.zero else "equals this"
        page.add(f"It is the value that {aim}:", 2)
    _add_tree(page, form.tree, 2)
    if form.names:
        page.heading("In terms of")
        page.table(
            [(name, u.text if u else "", _title(form, name)) for name, u in form.names.items()]
        )
    if form.put_in:
        page.heading("Put in")
        page.table([(p.name, p.clause, p.evidence or "") for p in form.put_in])
    page.gap()
    if not form.is_whole:
        page.add("Deeper provisions are left as names, for length. Use --set to settle some cases.")
    page.add(
        "The limits of each provision still hold, and a min or max is of the parts that apply."
    )
    return str(page)


def _add_tree(page: Page, tree: Node, indent: int) -> None:
    if not (isinstance(tree, Operation) and tree.operator == CASES):
        page.add(written(tree), indent, lead="= ")
        return
    for when, value in cases_of(tree):
        page.add(f"if {written(when)}:" if when else "otherwise:", indent)
        _add_tree(page, value, indent + 2)


def _title(form: ClosedForm, name: str) -> str:
    known = form.book.provisions.get(name) or form.book.inputs.get(name)
    return known.title[:1].upper() + known.title[1:] if known else ""
