"""CSV and its relatives, however they were saved."""

import math
import re

import pytest
from members import CAPACITIES, CLEAN, HEADER, ROWS, capacities, capacity_of, changed, text_of

NAMES = [header.partition(" ")[0] for header in HEADER]
UNITS = [header.partition(" ")[2].strip("[]") for header in HEADER]
IN_CELLS = [[f"{c} {u}" if c and u else c for c, u in zip(row, UNITS, strict=True)] for row in ROWS]
CONTINENTAL = text_of(separator=";").replace(".", ",")

SAVED = {
    "clean": CLEAN,
    "byte-order mark and CRLF": "\ufeff" + CLEAN.replace("\n", "\r\n"),
    "CR": CLEAN.replace("\n", "\r"),
    "no last line end": CLEAN.rstrip(),
    "UTF-16 with tabs": text_of(separator="\t").encode("utf-16"),
    "UTF-16 unmarked": CLEAN.encode("utf-16-be"),
    "Windows-1252": CLEAN.encode("cp1252"),
    "semicolons and decimal commas": CONTINENTAL,
    "semicolons and points": text_of(separator=";"),
    "declared separator": "sep=|\n" + text_of(separator="|"),
    "quoted": re.sub(r"[^,\n]+", r'"\g<0>"', CLEAN),
    "quoted decimal commas": re.sub(r"(\d+)\.(\d+)", r'"\1,\2"', CLEAN),
    "spaces after commas": text_of(separator=", "),
    "title": "Depot roof; purlins, rails, posts\nProject:,Depot\n\n" + CLEAN,
    "groups above": ",,,Sizes,,,,,,Steel,Loading,,\n" + CLEAN,
    "name in the upper row": ",,,Sizes,,,lip [in],,,,,,\n" + CLEAN.replace("lip [in]", ""),
    "empty rows": CLEAN.replace("\n", "\n\n" + "," * 12 + "\n  \n"),
    "empty column": CLEAN.replace("\n", ",\n"),
    "comma after each row": text_of(rows=[[*row, ""] for row in ROWS]),
    "last cells left off": CLEAN.replace("2,\n", "2\n"),
    "total": CLEAN + "Total,,,9.5,6.75,,,,,,144,,\n",
    "fence": f"```csv\n{CLEAN}```\n",
    "row of units": text_of(NAMES, [UNITS, *ROWS]),
    "row of bracketed units": text_of(NAMES, [[f"({u or '-'})" for u in UNITS], *ROWS]),
    "units in cells": text_of(NAMES, IN_CELLS),
    "units column": text_of([*NAMES, "units"], [[*row, "US"] for row in ROWS]),
    "round brackets": CLEAN.replace("[", "(").replace("]", ")").replace("l_w", "l W"),
    "joined units": CLEAN.replace(" [", "_").replace("]", ""),
    "name, symbol and unit": CLEAN.replace("thickness [in]", '"Thickness,\nt (in)"'),
    "short names": re.sub(
        "thickness|radius|bearing|span(?= )", lambda m: "tRNL"["trbs".index(m[0][0])], CLEAN
    ),
    "fractions and inch marks": CLEAN.replace("2.25", '2 1/4"').replace("0.1875", "3/16"),
    "feet, mils and psi": text_of(
        rows=[[*ROWS[0][:8], "48 mil", '"50,000 psi"', "3'-0\"", "50.8mm", ""], *ROWS[1:]]
    ),
    "dashes": CLEAN.replace(",2,,,", ",2,n/a,-,").replace("5.5,,", "5.5,none,"),
    "other words": CLEAN.replace("third_points", "Third Points").replace("uniform", "UDL"),
}


@pytest.mark.parametrize("saved", SAVED.values(), ids=SAVED)
def test_each_way_of_saving_gives_the_clean_result(batch, saved):
    done, rows = batch(saved)
    assert done.status == 0, done.err
    assert capacities(rows) == CAPACITIES
    assert [row["id"] for row in rows] == ["007", "1E3", "B 3"]
    assert rows[1]["note"] == "Müller"


def test_a_clean_table_goes_back_as_typed_and_draws_no_remark(batch):
    done, rows = batch(CLEAN)
    assert [[row[header] for header in HEADER] for row in rows] == ROWS
    assert done.err == ""


@pytest.mark.parametrize(
    ("encoding", "words"),
    [
        ("cp1251", "Прогон кровли"),
        ("cp932", "倉庫の屋根"),
        ("cp949", "창고 지붕"),
        ("gbk", "仓库屋面檩条"),
    ],
)
def test_a_code_page_is_guessed_aloud(batch, encoding, words):
    done, rows = batch(CLEAN.replace("Müller", words).encode(encoding))
    assert rows[1]["note"] == words
    assert f"read as {encoding}" in done.err


def test_an_encoding_can_be_stated(batch):
    data = CLEAN.replace("Müller", "Łódź").encode("cp1250")
    assert batch(data, "--encoding", "cp1250")[1][1]["note"] == "Łódź"
    assert "not an encoding" in batch(data, "--encoding", "hex")[0].err


def test_a_stray_byte_does_not_spoil_utf8(batch):
    data = CLEAN.replace("first", "Déjà").encode().replace("ü".encode(), b"\xfc")
    assert [row["note"] for row in batch(data)[1]] == ["Déjà", "Müller", ""]


def test_a_point_among_decimal_commas_is_refused_until_the_mark_is_stated(batch):
    table = CONTINENTAL.replace(";3;2,25;", ";3.000;2,25;")
    done, rows = batch(table)
    assert (done.status, [row["status"] for row in rows]) == (2, ["ok", "ok", "invalid"])
    assert "line 4: 'depth': '3.000' stands among decimal commas" in done.err
    assert "or give --decimal-mark" in done.err
    assert capacities(batch(table, "--decimal-mark", ".")[1]) == CAPACITIES
    grouped = CONTINENTAL.replace(";40;", ";40.000 psi;")
    assert capacities(batch(grouped, "--decimal-mark", ",")[1]) == CAPACITIES


def test_a_comma_before_three_figures_goes_by_the_rest_of_the_table(batch):
    header = "shape,loading,depth [mm],width [mm],R [mm],t [mm],Fy [MPa],L [mm]\n"
    row = 'box,midspan,100,50,3,{},350,"1,200"\n'
    assert "'1,200' could be 1200 or 1.200" in batch(header + row.format(2))[0].err
    grouped, plain = (header + text.format(1.5) for text in (row, row.replace('"1,200"', "1200")))
    assert batch(grouped)[1][0]["capacity [kN]"] == batch(plain)[1][0]["capacity [kN]"] != ""


@pytest.mark.parametrize(
    ("cell", "words"),
    [
        ("0,5", "the row has 14 cells, and the header has 13"),
        ("#REF!", "'lip': '#REF!' is a spreadsheet's error"),
        ("NaN", "'lip': 'NaN' is not a number"),
        ("inf", "'lip': 'inf' is not a number"),
        ("2-Jan", "'lip': '2-Jan' is a date"),
        ("-0.5", "'lip': it must be at least 0"),
        ("0.5 ksi", "'lip': it is a length"),
    ],
)
def test_a_bad_cell_spoils_its_row_alone(batch, cell, words):
    done, rows = batch("Title\n\n" + text_of(rows=changed(2, "lip [in]", cell)))
    assert done.status == 2
    assert f"line 6: {words}" in done.err
    assert capacities(rows)[:2] == pytest.approx(CAPACITIES.expected[:2])
    assert math.isnan(capacities(rows)[2])
    assert rows[2]["status"] == "invalid"


def test_lines_are_counted_through_a_cell_of_several(batch):
    table = text_of(rows=changed(2, "Fy [ksi]", "x", changed(0, "note", '"one\ntwo, ""three"""')))
    done, rows = batch(table)
    assert rows[0]["note"] == 'one\ntwo, "three"'
    assert "line 5: 'Fy'" in done.err


@pytest.mark.parametrize(
    ("table", "words"),
    [
        ("", "the table is empty"),
        (bytes(range(256)) * 9, "not a text file"),
        (b"PK\x03\x04 and no more", "cannot open this workbook"),
        (b"PAR1 and no more", "cannot read this Parquet file"),
        (text_of(ROWS[0], ROWS[1:]), "no column is headed with a key"),
        (CLEAN.replace("first", '"first'), "line 2: a cell opens a quotation mark"),
        (text_of(HEADER, [[u and "mm" for u in UNITS], *ROWS]), "'depth [in]' has 'mm' in the row"),
        ("x" * 1_000_001, "a line is over 1,000,000 characters"),
    ],
    ids=range(8),
)
def test_what_is_no_table_is_refused_with_nothing_written(batch, table, words):
    done, _ = batch(table)
    assert (done.status, done.out) == (2, "")
    assert words in done.err


def test_a_header_alone_gives_a_header(batch):
    done, _ = batch(text_of(rows=[]))
    assert done.out == ",".join([*HEADER, "governing", "status", "message\n"])
    assert "no rows" in done.err


def test_a_setting_takes_the_place_of_a_column_and_a_bad_one_is_refused_once(batch):
    _, rows = batch(CONTINENTAL, "--set", "R=3.175mm")
    assert capacities(rows)[2] == pytest.approx(capacity_of(ROWS[2], **{"radius [in]": 0.125}))
    done, rows = batch(CLEAN, "--set", "Fy=50")
    assert (done.status, rows) == (2, [])
    assert "--set: 'Fy': it has no unit" in done.err


def test_each_row_may_have_its_own_units(batch):
    si = ["", "box", "midspan", "101.6", "50.8", "", "", "3.175", "1.5875", "33 ksi", "1219.2"]
    table = text_of([*NAMES, "units"], [[*ROWS[1], "us"], [*si, "88.9", "", "si"], [*ROWS[1], ""]])
    done, rows = batch(table, "--units", "us")
    assert capacities(rows)[:2] == pytest.approx([CAPACITIES.expected[1]] * 2)
    assert "line 4: 'depth': it has no unit" in done.err
