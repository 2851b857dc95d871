"""Tables that are wide, padded or long in the line."""

import polars
import pytest
from coldspec.tables import delimited, opening
from members import CAPACITIES, CLEAN, HEADER, ROWS, capacities, changed, text_of
from support import edition


@pytest.mark.parametrize("note", ["first", '"a, b"', 'a 2" gap'])
def test_empty_columns_are_dropped_as_they_are_read(batch, write, note):
    rows = changed(0, "note", note)
    clean = batch(text_of(rows=rows))
    padded = [[row[0], *[""] * 20, *row[1:], *[""] * 1500] for row in (HEADER, *rows, [""] * 13)]
    assert batch(text_of(padded[0], padded[1:])) == clean
    with opening.open_table(write(text_of(padded[0], padded[1:]), "t.csv"), {}) as table:
        assert table.headers == HEADER


def test_a_late_value_in_the_padding_is_kept(batch, monkeypatch):
    monkeypatch.setattr(delimited, "BLOCK", 100)
    table = CLEAN.replace("\n", "," * 30 + "\n").removesuffix(",\n") + "stray,\n"
    done, rows = batch(table)
    assert capacities(rows) == CAPACITIES
    assert [row["column 42"] for row in rows] == ["", "", "stray"]
    assert "column 42 has no header" in done.err


@pytest.mark.slow
@pytest.mark.parametrize("suffix", [".csv", ".xlsx", ".parquet"])
def test_over_a_thousand_columns_pass_through(batch, tmp_path, suffix):
    more = [f"gauge_{n}" for n in range(1200)]
    table = text_of([*HEADER, *more], [[*row, *more] for row in changed(0, "note", '2" gap')])
    batch(table, "-o", tmp_path / f"wide{suffix}")
    rows = batch(tmp_path / f"wide{suffix}")[1]
    assert capacities(rows) == CAPACITIES
    assert [rows[2][name] for name in more] == more
    frame = polars.DataFrame(rows)
    edition("aisi-1980").batch(frame, results=["capacity"], output=tmp_path / "again.csv")
    assert capacities(batch(tmp_path / "again.csv")[1]) == CAPACITIES


def test_the_limit_on_a_line_holds_wherever_the_line_is(batch, tmp_path):
    def table(length):
        start = ",".join(ROWS[2])
        return text_of(rows=ROWS * 40) + start + "x" * (length - len(start)) + "\n"

    assert batch(table(1_000_000), "-o", tmp_path / "out.csv")[0].status == 0
    assert "a line is over 1,000,000 characters" in batch(table(1_000_001))[0].err


def test_a_long_quoted_cell_is_read_up_to_the_same_limit(batch):
    note = "x" * 100_000 + "\n" + "y" * 100_000
    rows = batch(text_of(rows=changed(0, "note", f'"{note}"')))[1]
    assert (rows[0]["note"], capacities(rows)) == (note, CAPACITIES)
    done, _ = batch(text_of(rows=changed(0, "note", f'"{note * 6}"')))
    assert "line 2: a cell opens a quotation mark and does not end with one in 1,000,0" in done.err
