"""Workbooks and Parquet in, every format out, and streams of many chunks."""

import datetime
import json
import os
import random
import signal
import subprocess
import sys
import zipfile

import polars
import pytest
import xlsxwriter
from coldspec.checks.stream import Stream
from coldspec.tables import delimited, opening, parquet, writing
from members import CAPACITIES, CLEAN, HEADER, ROWS, capacities, capacity_of, changed, text_of
from python_calamine import CalamineWorkbook

TYPED = [[*row[:3], *(float(c) if c else None for c in row[3:-1]), row[-1]] for row in ROWS]
FORMULAS = ["=1+1", "+SUM(A1)", "-2+3", "@NOW()", "\t=1", " =1", "{=1}", "<r><t>x</t></r>"]
unix = pytest.mark.skipif(sys.platform == "win32", reason="needs signals and terminals")


@pytest.fixture
def workbook(tmp_path):
    """A workbook whose table is on its second sheet, under a title. `edit` may change that."""

    def make(edit=lambda book, sheet: None):
        with xlsxwriter.Workbook(tmp_path / "members.xlsx") as book:
            book.add_worksheet("About").write_row(0, 0, ["Project", "Depot"])
            sheet = book.add_worksheet("Beams")
            sheet.merge_range("B1:N1", "Beams of the depot")
            for line, row in enumerate([HEADER, *TYPED], 2):
                sheet.write_row(line, 1, row)
            edit(book, sheet)
        return tmp_path / "members.xlsx"

    return make


def sheet_of(path):
    header, *rows = CalamineWorkbook.from_path(path).get_sheet_by_index(0).to_python()
    return [dict(zip(header, row, strict=True)) for row in rows]


def test_a_workbook_gives_the_clean_result(batch, workbook):
    def edit(book, sheet):
        sheet.write_formula("K4", "=25*2", None, 50)
        sheet.write_formula("H5", '=" "', None, " ")
        sheet.write("I6", "3/16")
        sheet.merge_range("I4:I5", 0.125)

    done, rows = batch(workbook(edit))
    assert capacities(rows) == CAPACITIES
    assert list(rows[0])[: len(HEADER)] == HEADER
    assert [(row["id"], row["span [in]"]) for row in rows[:2]] == [("007", "36"), ("1E3", "48")]
    assert "the header is line 3" in done.err


def test_an_error_or_a_date_in_a_workbook_is_not_an_empty_cell(batch, workbook):
    def edit(book, sheet):
        sheet.write_formula("H4", "=1/0", None, "#DIV/0!")
        sheet.write("I6", datetime.date(2024, 3, 16), book.add_format({"num_format": "d-mmm"}))

    done, rows = batch(workbook(edit))
    assert [row["status"] for row in rows] == ["invalid", "ok", "invalid"]
    assert "line 4: 'lip': '#DIV/0!' is a spreadsheet's error" in done.err
    assert "line 6: 'radius': '2024-03-16' is a date" in done.err


def test_a_formula_that_was_never_calculated_is_not_an_empty_cell(batch, workbook, tmp_path):
    made = workbook(lambda book, sheet: sheet.write_formula("H4", "=1/2", None, 999))
    with zipfile.ZipFile(made) as old, zipfile.ZipFile(tmp_path / "bare.xlsx", "w") as new:
        for name in old.namelist():
            new.writestr(name, old.read(name).replace(b"<v>999</v>", b"<v/>"))
    assert "line 4: 'lip': its formula has no" in batch(tmp_path / "bare.xlsx")[0].err
    nought = workbook(lambda book, sheet: sheet.write_formula("H4", "=1/2"))
    assert "line 4: 'lip': its formula has no" in batch(nought)[0].err


def test_decimal_commas_in_text_cells_leave_number_cells_alone(batch, workbook):
    def edit(book, sheet):
        sheet.write("F4", "2,5")
        sheet.write("F6", 2.125)
        sheet.write("E6", 3.125)

    path = workbook(edit)
    _, rows = batch(path, "--decimal-mark", ",")
    expected = capacity_of(ROWS[2], **{"width [in]": 2.125, "depth [in]": 3.125})
    assert capacities(rows) == pytest.approx([*CAPACITIES.expected[:2], expected])


def test_a_second_sheet_of_members_is_named_and_can_be_chosen(batch, workbook):
    def edit(book, _):
        sheet = book.add_worksheet("Rails")
        sheet.write_row(0, 0, HEADER)
        sheet.write_row(1, 0, TYPED[1])

    path = workbook(edit)
    assert "only the sheet 'Beams' is read, not 'Rails'" in batch(path)[0].err
    assert [row["id"] for row in batch(path, "--sheet", "rails")[1]] == ["1E3"]
    assert "Did you mean 'Rails'?" in batch(path, "--sheet", "Rail")[0].err


def test_parquet_keeps_its_types(batch, tmp_path):
    frame = polars.DataFrame(TYPED, schema=HEADER, orient="row").with_columns(
        polars.col("thickness [in]").cast(polars.Float32),
        polars.col("radius [in]").cast(polars.Decimal(9, 4)),
        polars.col("span [in]").cast(polars.Int16),
        polars.col("shape").cast(polars.Categorical),
        polars.col("lip [in]").fill_null(float("nan")),
        shear_lag=True,
        tags=polars.lit(["a", "b"]),
    )
    frame.write_parquet(tmp_path / "in.parquet")
    assert capacities(batch(tmp_path / "in.parquet")[1]) == CAPACITIES
    batch(tmp_path / "in.parquet", "-o", tmp_path / "out.parquet")
    out = polars.read_parquet(tmp_path / "out.parquet")
    assert out.select(frame.columns).equals(frame)
    assert out["capacity [kip]"].to_list() == CAPACITIES


@pytest.mark.parametrize("suffix", writing.SUFFIXES)
def test_what_is_written_reads_back_to_the_same_results(batch, tmp_path, suffix):
    done, _ = batch(text_of(separator=";").replace(".", ","), "-o", tmp_path / f"out{suffix}")
    assert (done.status, done.out) == (0, "")
    assert sorted(path.name for path in tmp_path.iterdir()) == ["members.csv", f"out{suffix}"]
    _, rows = batch(tmp_path / f"out{suffix}")
    assert [row["id"] for row in rows] == ["007", "1E3", "B 3"]
    assert capacities(rows) == CAPACITIES
    assert [float(row["input_capacity [kip]"]) for row in rows] == CAPACITIES


def test_text_never_becomes_a_formula(batch, tmp_path):
    notes = [*FORMULAS, "-1.5", "-", "http://a.example"]
    table = text_of([*HEADER[:-1], "=A1"], [[*ROWS[0][:-1], note] for note in notes])
    guarded = [f"'{note}" for note in notes[:6]] + notes[6:]
    assert [row["'=A1"] for row in batch(table)[1]] == guarded
    batch(table, "-o", tmp_path / "out.xlsx")
    rows = sheet_of(tmp_path / "out.xlsx")
    assert [row["=A1"] for row in rows] == notes
    assert (rows[0]["id"], rows[0]["thickness [in]"]) == ("007", 0.048)
    with zipfile.ZipFile(tmp_path / "out.xlsx") as archive:
        xml = archive.read("xl/worksheets/sheet1.xml")
    assert b"<f>" not in xml
    assert b"hyperlink" not in xml


@pytest.mark.parametrize("suffix", writing.SUFFIXES)
def test_an_interrupted_run_leaves_the_old_file(batch, tmp_path, monkeypatch, suffix):
    def stop(self, frames=Stream.frames):
        yield next(frames(self))
        raise KeyboardInterrupt

    monkeypatch.setattr(Stream, "frames", stop)
    (out := tmp_path / f"out{suffix}").write_text("old")
    done, _ = batch(CLEAN, "-o", out)
    assert (done.status, done.err, out.read_text()) == (130, "", "old")
    assert len(list(tmp_path.iterdir())) == 2


def test_an_unfit_destination_is_refused(batch, tmp_path, monkeypatch):
    monkeypatch.setattr(writing, "MOST_SHEET_ROWS", 2)
    refusals = {
        "members.csv": "would be overwritten",
        "out.xls": "not written as .xls",
        "out.xlsx": "a sheet holds 2 rows, not 3",
        "nowhere/out.csv": "cannot write this file",
    }
    for name, words in refusals.items():
        assert words in batch(CLEAN, "-o", tmp_path / name)[0].err
    assert [path.read_text("utf-8") for path in tmp_path.iterdir()] == [CLEAN]


@pytest.mark.slow
def test_a_stream_of_small_chunks_gives_what_one_chunk_does(batch, tmp_path, monkeypatch):
    """Only the last rows show the decimal mark, the SI majority, a moment and a demand."""
    rng = random.Random(7)
    header = "id,shape,loading,depth,width,R,t,Fy,L,load,basis,note\n"
    early = '{},box,midspan,4 in,"2,125 in",3 mm,2 mm,{} ksi,48 in,,,{}\n'
    late = '{},box,{},100 mm,50 mm,3 mm,"1,5 mm",300 MPa,1200 mm,{},nominal,\n'
    notes = ["", '"two\nlines"', 'a 2" gap', '"a, b"']
    rows = [early.format(n, rng.choice([33, 50, 90, "x"]), rng.choice(notes)) for n in range(10)]
    rows += [late.format(n, "midspan", "") for n in range(10, 22)]
    table = header + "".join(rows) + late.format(22, "", "") + late.format(23, "midspan", "99 kN")
    whole, rows = batch(table)
    assert [row["id"] for row in rows] == list(map(str, range(24)))
    assert {"capacity [kN]", "capacity [kN*m]", "utilisation"} <= rows[0].keys()
    assert {row["status"] for row in rows} == {"ok", "outside", "invalid"}
    batch(table, "-o", tmp_path / "whole.parquet")
    monkeypatch.setattr(delimited, "BLOCK", 150)
    monkeypatch.setattr(opening, "CHUNK_ROWS", 2)
    monkeypatch.setattr(parquet, "_ROWS", 5)
    streamed = batch(table)[0]
    assert streamed[:2] == whole[:2]
    assert streamed.err.splitlines()[:-1] == whole.err.splitlines()[:-1]
    batch(table, "-o", tmp_path / "parts.parquet")
    frame = polars.read_parquet(tmp_path / "parts.parquet")
    assert frame.equals(polars.read_parquet(tmp_path / "whole.parquet"))
    frame[:, :12].write_parquet(tmp_path / "in.parquet")
    assert batch(tmp_path / "in.parquet")[0].out == whole.out


def test_an_overloaded_row_sets_the_exit_status(batch):
    least = min(CAPACITIES.expected)
    for factor, status in ((0.99, 0), (1.01, 1)):
        assert (
            batch(CLEAN, f"--set=load={least * factor}kip", "--set=basis=nominal")[0][0] == status
        )


def test_trace_prints_one_row(batch, tmp_path):
    table = text_of(separator=";").replace(".", ",")
    assert "0.0625 in" in batch(table, "--trace", "1E3")[0].out
    batch(table, "--trace", "007", "-o", tmp_path / "trace.json")
    traced = json.loads((tmp_path / "trace.json").read_text())["results"]["capacity"]["value"]
    assert traced == pytest.approx(capacity_of(ROWS[0]))
    assert "no row has '7' under 'id'" in batch(table, "--trace", "7")[0].err
    twice = text_of(rows=changed(2, "id", "007"))
    assert "lines 2 and 4 both have '007'" in batch(twice, "--trace", "007")[0].err
    bad = text_of(rows=changed(0, "width [in]", "0.1"))
    assert "line 2: 'width': it leaves no room" in batch(bad, "--trace", "007")[0].err
    unnamed = text_of(HEADER[1:], [row[1:] for row in ROWS])
    assert "0.0625 in" in batch(unnamed, "--trace", "2")[0].out


def start(table, *arguments, **streams):
    command = [sys.executable, "-m", "coldspec", "batch", table, "-e", "aisi-1980", *arguments]
    return subprocess.Popen([*command, "--results", "A"], **streams)


@unix
def test_a_piped_table_is_read_and_a_closed_pipe_ends_quietly():
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    with start("-", **pipes) as process:
        process.stdin.write(text_of(rows=ROWS * 2000).encode())
        process.stdin.close()
        assert process.stdout.readline().startswith(b"id,shape")
        process.stdout.close()
        assert process.wait() == 141
        # A slow machine logs its progress.
        assert [line for line in process.stderr if not line.endswith(b"%\n")] == []


@unix
def test_a_terminal_shows_progress_and_ctrl_c_ends_quietly(write, tmp_path):
    import pty

    screen, terminal = pty.openpty()
    # Nothing reads the rows, so the run cannot finish before it is interrupted.
    table = write(text_of(rows=ROWS * 2000), "members.csv")
    with start(table, stdout=subprocess.PIPE, stderr=terminal) as process:
        shown = b""
        while b"Checking" not in shown:
            shown += os.read(screen, 1000)
            assert b"rror" not in shown
        process.send_signal(signal.SIGINT)
        process.stdout.read()
        assert process.wait() == 130
    os.write(terminal, b"end")
    shown += os.read(screen, 10000)
    os.close(terminal)
    os.close(screen)
    assert b"Reading [" in shown
    assert b"Traceback" not in shown
