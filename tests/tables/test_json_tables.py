"""JSON in each of the shapes that programs write a table in."""

import json

import pandas
import pytest
from members import CAPACITIES, HEADER, ROWS, capacities
from support import edition

TYPED = [[*row[:3], *(float(c) if c else None for c in row[3:-1]), row[-1]] for row in ROWS]
RECORDS = [{k: v for k, v in zip(HEADER, row, strict=True) if v is not None} for row in TYPED]
FRAME = pandas.DataFrame(TYPED, columns=HEADER)
LINES = "\n\n".join(map(json.dumps, RECORDS))
SHAPES = {
    "records": json.dumps(RECORDS, indent=2),
    "UTF-16": json.dumps(RECORDS, ensure_ascii=False).encode("utf-16"),
    "marked": json.dumps(RECORDS).encode("utf-8-sig"),
    "columns": json.dumps(FRAME.to_dict("list")),
    "lines": LINES,
    "rows": json.dumps([HEADER, *TYPED]),
    "wrapped": json.dumps({"maker": {"name": "A"}, "sections": RECORDS}),
    "by name": json.dumps(FRAME.set_index("id").to_dict("index")),
    **{f"pandas {how}": FRAME.to_json(orient=how) for how in ("columns", "split", "table")},
}


@pytest.mark.parametrize("shape", SHAPES)
def test_each_shape_gives_the_clean_result(batch, shape):
    done, rows = batch(SHAPES[shape])
    assert (done.status, capacities(rows)) == (0, CAPACITIES)
    assert [row["id"] for row in rows] == ["007", "1E3", "B 3"]
    assert rows[1]["note"] == "Müller"


def test_a_value_beside_the_rows_holds_for_each(batch):
    record = {key.split(" [")[0]: value for key, value in RECORDS[0].items()} | {"id": 2**62 + 1}
    in_ksi = record | {"Fy": {"value": 50000, "unit": "psi"}}
    for table in (
        {"units": "us", "sections": [record, in_ksi]},
        record | {"units": "us", "Fy": [50, "50 ksi"]},
    ):
        rows = batch(json.dumps(table))[1]
        assert capacities(rows) == pytest.approx([CAPACITIES.expected[0]] * 2)
        assert rows[0]["id"] == str(2**62 + 1)


def test_an_outline_is_a_list_as_in_a_case_file(batch):
    elements = [{"flat": 1}, {"left": 90}, {"flat": 4}, {"left": 90}, {"flat": 1}]
    case = {"shape": "custom", "units": "us", "t": 0.1, "R": 0.2, "Fy": 33, "elements": elements}
    area = 0.1 * (6 + 3.14159265 * 0.25)
    for table in (case, [case]):
        [row] = batch(json.dumps(table), results="A")[1]
        assert float(row["A [in^2]"]) == pytest.approx(area)


def test_a_bad_value_names_its_line_and_a_nested_input_is_named(batch):
    assert "line 5: 'Fy'" in batch(LINES.replace("40.0", '"x"'))[0].err
    nested = RECORDS[0] | {"more": {"lip_angle": 45}}
    assert "'more.lip_angle' is nested" in batch(json.dumps([nested]))[0].err


def test_one_of_several_lists_is_chosen_as_a_sheet_is(write):
    path = write(json.dumps({"studs": RECORDS[:1], "rails": RECORDS[1:]}), "both.json")
    found = edition("aisi-1980").batch(path, results=["A"], sheet="rails")
    assert found["id"].to_list() == ["1E3", "B 3"]


@pytest.mark.parametrize(
    ("table", "words"),
    [
        ("[]", "the table is empty"),
        ("{}", "the table is empty"),
        (LINES[:-1], "line 5: this is not JSON"),
        ('[{"t": 1, "t": 2}]', "a record has 't' twice"),
        ('{"t": [1, 2], "Fy": [1, 2, 3]}', "the columns differ in length (t 2, Fy 3)"),
        ('[["t", "Fy"], [1]]', "row 1 has 1 cells, and the header has 2"),
        ('[{"t": 1}, 2]', "this JSON is no table"),
        ("[" * 100_000, "this JSON is no table"),
        ('[{"lip": {"top": 1}}]', "'lip' takes a single value"),
        ('{"studs": [{"t": 1}], "rails": [{"t": 2}]}', "--sheet: studs, rails"),
    ],
    ids=range(10),
)
def test_what_is_no_table_is_refused(batch, table, words):
    done, _ = batch(table)
    assert (done.status, done.out) == (2, "")
    assert words in done.err
