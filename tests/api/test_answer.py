import io
import json
import math
from html import unescape

import matplotlib
import numpy as np
import pytest
from coldspec import ColdspecError
from coldspec.api.answer import PICTURES, REPORTS, TABLES, Answer
from coldspec.reports import model as m
from coldspec.reports.formats.text import WIDTH, plain_text
from coldspec.reports.plots import new_figure
from markdown_it import MarkdownIt
from pypdf import PdfReader
from support import EXAMPLE

MARKUP = '<b> ``` *x* $y$ #panic("t")'


class Everything(Answer):
    formats = (*REPORTS, *TABLES, *PICTURES)

    def _data(self):
        return {"pair": (1, math.inf), "tone": m.Tone.BAD}

    def _columns(self):
        return {"x [in]": np.array([1.0, 2.5])}

    def _figure(self):
        figure, (panel,) = new_figure()
        panel.set_xlabel(r"$\nonsense$")
        return figure

    def _report(self):
        blocks = [
            m.Heading(f"heading {MARKUP}"),
            m.Paragraph(f"paragraph {MARKUP}", m.Tone.WARN, "label:"),
            m.Indented([m.Paragraph(f"indented {MARKUP}", m.Tone.STRONG)]),
            m.Notice(m.Tone.PLAIN, "list", [f"item {MARKUP}"]),
            m.Notice(m.Tone.PLAIN, "nothing", []),
            m.Table((), [m.Row([f"cell {MARKUP}", "1"], m.Tone.BAD)], right=[1]),
            m.Table((), []),
            m.Table((), [m.Row(["", ""])]),
            m.Equation([m.Symbol("x"), m.Arithmetic("1 + 2"), m.Amount("3", "in")]),
            m.Plot("A plot", self._figure),
        ]
        return m.Report("Title", blocks)


@pytest.mark.parametrize("form", ["text", "md", "html", "pdf"])
def test_every_block_is_printed_in_every_format(form, tmp_path):
    path = tmp_path / f"a.{form}"
    Everything().save(path)
    data = path.read_bytes()
    if form == "pdf":
        text = "".join(page.extract_text() for page in PdfReader(io.BytesIO(data)).pages)
    elif form == "text":
        text = data.decode()
    else:
        page = MarkdownIt().enable("table").render(data.decode()) if form == "md" else data.decode()
        assert "<b> " not in page
        text = unescape(page)
    for word in ("heading", "paragraph", "indented", "item", "cell"):
        assert "".join(f"{word} {MARKUP}".split()) in "".join(text.split()), word
    assert "nothing" not in text
    assert ("A plot" in text) == (form != "text")


def test_the_data_is_what_json_holds():
    answer = Everything()
    assert answer.to_dict() == {"format": 1, "pair": [1, None], "tone": "bad"}
    assert type(answer.to_dict()["tone"]) is str
    assert json.loads(answer.render("json")) == answer.to_dict()


def test_a_table_and_a_picture_go_by_the_extension(tmp_path):
    with matplotlib.rc_context({"text.usetex": True}):
        for name in ("a.csv", "a.xlsx", "a.png"):
            Everything().save(tmp_path / name)
    assert (tmp_path / "a.csv").read_text() == "x [in]\n1.0\n2.5\n"
    assert (tmp_path / "a.xlsx").read_bytes().startswith(b"PK")
    assert (tmp_path / "a.png").read_bytes().startswith(b"\x89PNG")
    with pytest.raises(ColdspecError, match="'docx' is not a format here"):
        Everything().render("docx")


def test_a_wide_table_goes_on_below_with_its_stub():
    head = ["stub", *(text for n in range(20) for text in (f"column{n}", ""))]
    table = m.Table(head, [m.Row(["row", *["1.5", "*"] * 20])], stub=1)
    lines = plain_text(m.Report("Title", [table])).splitlines()
    rows = [line.split()[1:] for line in lines if line.startswith("  row")]
    assert len(rows) == 3
    assert [cell for row in rows for cell in row] == ["1.5", "*"] * 20
    assert all(row[-1] == "*" for row in rows)
    assert max(map(len, lines)) <= WIDTH


def test_columns_of_prose_wrap_side_by_side():
    table = m.Table((), [m.Row(["left " * 20, "right " * 20])], prose=[0, 1])
    lines = plain_text(m.Report("", [table])).splitlines()
    assert [line.index("right") for line in lines] == [52, 54, 54]  # 2 + 48 + 2, then hanging
    assert "".join(lines).count("left") == "".join(lines).count("right") == 20


def test_a_dash_is_the_standard_output(run, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert "Capacity: " in run("check", EXAMPLE, "-e", "aisi-1980", "-o", "-").out
    assert not list(tmp_path.iterdir())
