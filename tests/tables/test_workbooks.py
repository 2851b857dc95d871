"""No format of workbook, and no spelling of one, lets a cell with no value pass for empty."""

import datetime
import re
import struct
import zipfile
from pathlib import Path

import coldspec
import polars
import pytest
import xlsxwriter
from coldspec.tables import writing
from coldspec.tables.workbooks import xlsx
from members import CLEAN, HEADER, ROWS, capacities, capacity_of
from python_calamine import CalamineWorkbook
from support import HAT, edition

SHEET = "xl/worksheets/sheet1.xml"
LIP = HEADER.index("lip [in]")
ROW = [*ROWS[0][:3], *map(float, ROWS[0][3:-1]), ROWS[0][-1]]
LIPPED, PLAIN = (pytest.approx(capacity_of(ROWS[0], **{"lip [in]": lip})) for lip in (0.5, 0))
ERROR, UNCALCULATED = "is a spreadsheet's error", "its formula has no calculated value"


@pytest.fixture
def respelt(tmp_path):
    """Two members, the second with this XML for its lip. `spell` rewrites each part."""

    def make(cell, spell=lambda xml: xml, calculation="", edit=lambda book, sheet: None):
        with xlsxwriter.Workbook(tmp_path / "made.xlsx") as book:
            sheet = book.add_worksheet()
            for line, row in enumerate([HEADER, ROW, ROW]):
                sheet.write_row(line, 0, row)
            edit(book, sheet)
        path = tmp_path / "respelt.xlsx"
        with zipfile.ZipFile(tmp_path / "made.xlsx") as old, zipfile.ZipFile(path, "w") as new:
            for name in old.namelist():
                xml = old.read(name).decode().replace('<c r="G3"><v>0.5</v></c>', cell)
                xml = xml.replace('fullCalcOnLoad="1"', calculation)
                new.writestr(name, spell(xml) if name == SHEET else xml)
        return path

    return make


SPELLINGS = {
    "plain": lambda xml: xml,
    "no addresses": lambda xml: re.sub(r' r="\w+"', "", xml),
    "single quotes": lambda xml: xml.replace('"', "'"),
    "indented": lambda xml: xml.replace("><c", ">\n <c").replace("><f", ">\n\t<f"),
    "spaced": lambda xml: xml.replace(' t="', '\nt = "').replace("<f>", "<f\n>"),
    "prefixed": lambda xml: re.sub(r"<(/?)(?=\w)", r"<\1x:", xml).replace("xmlns=", "xmlns:x="),
    "references": lambda xml: xml.replace('t="e"', 't="&#x65;"').replace("#N", "&#35;N"),
    "UTF-16": lambda xml: xml.replace("UTF-8", "UTF-16").encode("utf-16"),
}


@pytest.mark.parametrize("spelling", SPELLINGS)
def test_every_spelling_of_xlsx(batch, respelt, spelling):
    cells = {'<c r="G3" t="e"><v>#N/A</v></c>': ERROR, '<c r="G3"><f>1/2</f></c>': UNCALCULATED}
    for cell, words in cells.items():
        done, rows = batch(respelt(cell, SPELLINGS[spelling]))
        assert (done.status, capacities(rows)[0], rows[1]["status"]) == (2, LIPPED, "invalid")
        assert re.search(f"line 3: 'lip': .*{words}.*[Rr]ecalculate", done.err)


@pytest.mark.parametrize(
    ("cell", "calculation", "outcome"),
    [
        ('<c r="G3" t="e"><f>A:A</f><v>#SPILL!</v></c>', "", ERROR),
        ('<c r="G3" t="e"/>', "", ERROR),
        ('<c r="G3"><f t="shared" si="0"/><v/></c>', "", UNCALCULATED),
        ('<c r="G3" t="str"><f>1/2</f></c>', "", UNCALCULATED),
        ('<c r="G3" t="b"><f>1/2</f><v></v></c>', "", UNCALCULATED),
        ('<c r="G3"><f>1/2</f><v>0</v></c>', 'fullCalcOnLoad="true"', UNCALCULATED),
        ('<c r="G3"><f>1/2</f><v> 0.0 </v></c>', "fullCalcOnLoad='1'", UNCALCULATED),
        ('<c r="G3" t="str"><f>1/2</f><v/></c>', 'fullCalcOnLoad="1"', UNCALCULATED),
        ('<c r="G3"><f>1/2</f><v>0.5</v></c>', 'fullCalcOnLoad="1"', LIPPED),
        ('<c r="G3"><f>1-1</f><v>0</v></c>', 'fullCalcOnLoad="false"', PLAIN),
        ('<c r="G3" t="str"><f>""</f><v></v></c>', "", PLAIN),
    ],
    ids=range(11),
)
def test_a_result_is_told_from_a_stand_in(batch, respelt, cell, calculation, outcome):
    row = batch(respelt(cell, calculation=calculation))[1][1]
    assert outcome in row["message"] if isinstance(outcome, str) else capacities([row]) == [outcome]


def test_a_last_row_of_formulas_and_the_rest_of_an_array_are_refused(batch, respelt):
    def edit(book, sheet):
        sheet.write_array_formula("G2:G3", "{=K2:K3/72}")
        for column in range(len(HEADER)):
            sheet.write_formula(3, column, "=A1", None, "")

    rows = batch(respelt("", calculation='fullCalcOnLoad="1"', edit=edit))[1]
    assert [f"'lip': {UNCALCULATED}" in row["message"] for row in rows] == [True] * 3


def test_a_header_with_no_value_refuses_the_table(batch, respelt):
    path = respelt("", edit=lambda book, sheet: sheet.write_formula("G1", "=Z9", None, "#REF!"))
    for done, rows in map(batch, (path, CLEAN.replace("lip [in]", "#REF!"))):
        assert (done.status, rows) == (2, [])
        assert f"line 1: the header of column 7: '#REF!' {ERROR}" in done.err


@pytest.mark.slow
def test_a_far_cell_changes_nothing(batch, respelt):
    """The far cell also sends the sheet through the parser here, and not straight to calamine."""

    def edit(book, sheet):
        sheet.write_row("N1", ["when", "odd", "rich", "fine"])
        sheet.write("N2", datetime.date(2024, 3, 16), book.add_format({"num_format": "d-mmm"}))
        sheet.write_column("O2", [" <a> & \x07 ", "_x0041_"])
        sheet.write_rich_string("P2", "a", book.add_format({"bold": True}), "b")
        sheet.write("Q3", True)
        sheet.merge_range("L2:L3", 2)
        book.add_worksheet("Other").write(far, "x")
        sheet.write(far, " ")

    inline = '<c r="G3" t="inlineStr"><is><r><t>1/</t></r><r><t>2</t></r></is></c>'
    far = "R4"
    near = batch(respelt(inline, edit=edit))
    assert capacities(near[1]) == [LIPPED] * 2
    for far in ("AMJ2", "IV65536", "XFD1048576"):  # noqa: B007
        assert batch(respelt(inline, edit=edit)) == near


def test_a_sparse_sheet_is_never_laid_out_in_full(batch, respelt, monkeypatch):
    sizes = []

    def grid_of(sheet, rows=None, real=xlsx.grid_of):
        sizes.append(sheet.height * sheet.width)
        return real(sheet, rows)

    monkeypatch.setattr(xlsx, "grid_of", grid_of)
    batch(respelt("", edit=lambda book, sheet: sheet.write("IV9000", " ")))
    assert 0 < max(sizes) < 100


def test_xls(batch, tmp_path):
    """xlwt wrote the file. Its lips are 0.5 merged over two rows, #DIV/0!, and three formulas.

    Here the last two are given results as Excel would save them: #N/A, and nought.
    """
    data = (Path(__file__).parent / "fixtures" / "members.xls").read_bytes()
    nothing = b"\3\0\0\0\0\0\xff\xff"
    before, after, last, end = data.split(nothing)
    data = before + nothing + after + b"\2\0\x2a\0\0\0\xff\xff" + last + struct.pack("<d", 0)
    (path := tmp_path / "members.xls").write_bytes(data + end)
    rows = batch(path)[1]
    assert [capacities(rows)[row] for row in (0, 1, 5)] == [LIPPED, LIPPED, PLAIN]
    for row, words in ((2, f"'#DIV/0!' {ERROR}"), (3, UNCALCULATED), (4, f"'#N/A' {ERROR}")):
        assert f"'lip': {words}" in rows[row]["message"]
    path.write_bytes(data + b"\2" + end[1:])  # the nought asks to be calculated
    assert UNCALCULATED in batch(path)[1][5]["message"]
    path.write_bytes(data[:2000])
    assert "cannot open this workbook" in batch(path)[0].err


def ods_cell(attributes, text=None, tag="table-cell"):
    inside = "" if text is None else f"<text:p>{text}</text:p>"
    return f"<table:{tag} {attributes}>{inside}</table:{tag}>"


def ods_row(cells, lip=None, times=1):
    spelt = [
        ods_cell('office:value-type="string"', cell)
        if isinstance(cell, str)
        else ods_cell(f'office:value-type="float" office:value="{cell}"', cell)
        for cell in cells
    ]
    spelt[LIP] = lip or spelt[LIP]
    margins = (ods_cell(f'table:number-columns-repeated="{count}"') for count in (2, 16000))
    inside = "".join(spelt).join(margins)
    return f'<table:table-row table:number-rows-repeated="{times}">{inside}</table:table-row>'


def test_ods(batch, tmp_path):
    formula = 'table:formula="of:=A1" '
    number = 'office:value-type="float" office:value="{}" '.format
    lips = [
        (ods_cell(number(0.5) + 'table:number-rows-spanned="2"', "0.5"), LIPPED),
        (ods_cell("", tag="covered-table-cell"), LIPPED),
        (ods_cell(formula + number(0.5), "0.5"), LIPPED),
        (ods_cell(formula + number(0), "0"), PLAIN),
        (ods_cell(formula, ""), PLAIN),
        (ods_cell(formula), UNCALCULATED),
        (ods_cell(formula + number(0)), UNCALCULATED),
        (ods_cell(formula + number(0), "Err:502"), ERROR),
    ]
    error = 'office:value-type="string" office:string-value="" calcext:value-type="error"'
    body = ods_row(HEADER) + "".join(ods_row(ROW, lip) for lip, _ in lips)
    body += ods_row(ROW, ods_cell(formula + error, "#N/A"), times=2)
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text", "calcext")
    )
    other = ods_row(ROW, ods_cell(formula), times=5)
    with zipfile.ZipFile(path := tmp_path / "members.ods", "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        archive.writestr(
            "content.xml",
            f"<office:document-content {spaces}><office:body><office:spreadsheet>"
            f'<table:table table:name="Other">{other}</table:table>'
            f'<table:table table:name="Beams">{body}</table:table>'
            "</office:spreadsheet></office:body></office:document-content>",
        )
    outcomes = [*(outcome for _, outcome in lips), ERROR, ERROR]
    for row, outcome in zip(batch(path)[1], outcomes, strict=True):
        if isinstance(outcome, str):
            assert outcome in row["message"]
        else:
            assert capacities([row]) == [outcome]


def test_xlsb_is_refused_with_a_cure(batch, tmp_path):
    with zipfile.ZipFile(tmp_path / "members.xlsb", "w") as archive:
        archive.writestr("xl/workbook.bin", b"\x83\x01\x00")
    done, _ = batch(tmp_path / "members.xlsb")
    assert (done.status, done.err.endswith("Save it as xlsx.\n")) == (2, True)


def test_an_error_is_no_name():
    steel = edition("aisi-1986+kassar-1990")
    with pytest.raises(coldspec.ColdspecError, match=f"'steel': '#N/A' {ERROR}"):
        steel.check(HAT | {"steel": "#N/A"})


def test_a_sheet_loses_no_cell_and_gains_no_formula(tmp_path, monkeypatch):
    path = tmp_path / "out.xlsx"
    with pytest.raises(coldspec.ColdspecError, match="holds 16,384 columns, not 16,390"):
        writing.write_table([polars.DataFrame({str(n): [1] for n in range(16390)})], path)
    frame = polars.DataFrame({"x": [float("inf"), -float("inf"), float("nan"), 0.0]})
    monkeypatch.setattr(writing, "MOST_SHEET_ROWS", 7)
    with pytest.raises(coldspec.ColdspecError, match="holds 7 rows, not 8"):
        writing.write_table([frame, frame], path)
    assert list(tmp_path.iterdir()) == []
    writing.write_table([frame], path)
    cells = CalamineWorkbook.from_path(path).get_sheet_by_index(0).to_python()
    assert cells == [["x"], ["inf"], ["-inf"], [""], [0]]
