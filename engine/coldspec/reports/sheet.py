"""The former names of `model`, until the last module has moved off them."""

from collections.abc import Sequence
from typing import Any, Self

from coldspec.reports import model
from coldspec.reports.model import (
    Block,
    Chapter,
    Code,
    Equation,
    Fact,
    Heading,
    Link,
    Paragraph,
    Row,
    Symbol,
    Table,
    Text,
)

__all__ = ["Block", "Chapter", "Code", "Equation", "Fact", "Heading", "Link", "Paragraph"]
__all__ += ["Row", "Symbol", "Table", "Text"]

Formula = model.Maths
Quantity = model.Amount
Step = model.StepBlock


class Line(Paragraph):
    def __new__(cls, label: str, text: Text, tone: str = "") -> Self:
        runs_on = label.endswith(("since", " as", "if", "with", "solve", "otherwise"))
        label += ":" if label and text and not runs_on else ""
        return tuple.__new__(cls, (text, model.Tone(tone), label))


class Notice(model.Notice):
    def __new__(cls, tone: str, title: str, items: Sequence[Text]) -> Self:
        return tuple.__new__(cls, (model.Tone(tone), title, items))


class Sheet(model.Report):
    def __new__(cls, kind: str, title: str, subject: str, *rest: Any) -> Self:
        facts, blocks, foot = rest
        return tuple.__new__(cls, (title, blocks, facts, kind, subject, foot))
