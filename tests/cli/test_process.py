"""The command as a process: its standard streams, its signals and its exit status."""

import json
import os
import signal
import subprocess
import sys

import pytest
from support import EXAMPLE, HAT

pytestmark = [pytest.mark.slow, pytest.mark.skipif(sys.platform != "linux", reason="uses /dev")]

CHECK = ["check", str(EXAMPLE), "-e", "aisi-1980"]
BATCH = ["batch", "t.csv", "-e", "aisi-1980"]
NASTY = "a\x1b[2Jb\x9b2Jc\u202ed"


@pytest.fixture(autouse=True)
def table(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    row = ",".join(map(str, HAT.values()))
    (tmp_path / "t.csv").write_text(f"id,{','.join(HAT)}\n" + f"{NASTY},{row}\n" * 300, "utf-8")


def shell(line, arguments, **environment):
    """Run `line`, in which "$@" is the command."""
    command = ["sh", "-c", line, "sh", sys.executable, "-m", "coldspec", *arguments]
    return subprocess.run(command, capture_output=True, text=True, env=os.environ | environment)


@pytest.mark.parametrize("unbuffered", ["", "1"])
@pytest.mark.parametrize("arguments", [BATCH, [*CHECK, "--format=html"], CHECK])
def test_output_that_is_cut_short_is_an_error(arguments, unbuffered):
    done = shell('ulimit -f 4; "$@" > out', arguments, PYTHONUNBUFFERED=unbuffered)
    assert done.returncode == 2
    assert done.stderr.startswith("error: cannot write all of the output: File too large.")
    assert done.stderr.count("\n") == 1


@pytest.mark.parametrize("name", ["out.csv", "out.xlsx", "out.parquet"])
def test_a_file_that_is_cut_short_leaves_the_old_one(tmp_path, name):
    (tmp_path / name).write_text("old")
    done = shell('ulimit -f 4; "$@"', [*BATCH, "-o", name])
    assert (done.returncode, (tmp_path / name).read_text()) == (2, "old"), done.stderr
    assert {path.name for path in tmp_path.iterdir()} == {"t.csv", name}


@pytest.mark.parametrize("redirection", [">&-", ">/dev/full"])
@pytest.mark.parametrize("arguments", [CHECK, BATCH, ["--version"]])
def test_output_that_goes_nowhere_is_an_error(arguments, redirection):
    done = shell(f'"$@" {redirection}', arguments)
    assert done.returncode == 2
    assert done.stderr.startswith("error: cannot write all of the output")


def test_streams_that_are_not_needed_may_be_closed(tmp_path):
    assert shell('"$@" <&- >&- 2>&-', [*BATCH, "-o", "out.csv"]).returncode == 0
    assert (tmp_path / "out.csv").read_bytes().count(b"\n") == 301
    assert shell('"$@" 2>/dev/full', [*CHECK, "--set=Fy=x"]).returncode == 2
    assert shell('"$@" <&-', ["batch", "-", "-e", "aisi-1980"]).returncode == 2


@pytest.mark.parametrize("arguments", [BATCH, ["--help"]])
def test_a_closed_pipe_is_no_verdict(arguments):
    reader, writer = os.pipe()
    os.close(reader)
    command = [sys.executable, "-m", "coldspec", *arguments]
    done = subprocess.run(command, stdout=writer, stderr=subprocess.PIPE)
    os.close(writer)
    assert (done.returncode, done.stderr) == (141, b"")


def test_a_table_on_standard_input_is_not_written_over():
    done = shell('"$@" < t.csv', ["batch", "-", "-e", "aisi-1980", "-o", "t.csv"])
    assert (done.returncode, "being read" in done.stderr) == (2, True)


@pytest.mark.parametrize("arguments", [CHECK, ["--help"]])
def test_a_library_that_does_not_load_is_a_fault_of_our_own(tmp_path, arguments):
    (tmp_path / "numpy.py").write_text("raise ImportError('broken')")
    done = shell('"$@"', arguments)
    assert done.returncode == 4
    assert "ImportError: broken" in done.stderr
    assert "report it" in done.stderr.splitlines()[-1]


@pytest.mark.parametrize("name", ["SIGHUP", "SIGTERM"])
def test_a_signal_leaves_no_draft(tmp_path, name):
    script = (
        "import signal, coldspec.cli, xlsxwriter\n"
        f"signal.signal(signal.{name}, signal.SIG_DFL)\n"
        f"xlsxwriter.Workbook.close = lambda _: signal.raise_signal(signal.{name})\n"
        "coldspec.cli.main()"
    )
    done = subprocess.run([sys.executable, "-c", script, *BATCH, "-o", "out.xlsx"])
    assert done.returncode == 128 + getattr(signal, name)
    assert [path.name for path in tmp_path.iterdir()] == ["t.csv"]


def on_a_terminal(*arguments):
    import pty

    screen, terminal = pty.openpty()
    shown = b""
    command = [sys.executable, "-m", "coldspec", *arguments]
    with subprocess.Popen(command, stdout=terminal, stderr=terminal) as process:
        os.close(terminal)
        with pytest.raises(OSError, match="Input/output"):  # which is how a terminal ends
            while True:
                shown += os.read(screen, 65536)
    os.close(screen)
    assert process.returncode == 0, shown
    return shown.decode()


def test_users_text_cannot_work_a_terminal(tmp_path):
    (tmp_path / "c.json").write_text(
        json.dumps(HAT | {"title": NASTY, "load": 1, "basis": "nominal"})
    )
    (tmp_path / "s.csv").write_text(f"id,depth\n{NASTY},3\n", "utf-8")
    for arguments in (
        BATCH,
        ["select", "c.json", "s.csv", "-e", "aisi-1980", "--format=csv"],
        ["check", "c.json", "-e", "aisi-1980"],
    ):
        shown = on_a_terminal(*arguments)
        assert "a [2Jb 2Jc d" in shown
        assert not any(mark in shown for mark in ("\x1b[2J", "\x9b", "\u202e"))
    assert NASTY in shell('"$@"', BATCH).stdout


def test_standard_output_by_its_name_adds_to_a_log(tmp_path):
    (tmp_path / "log").write_text("before\n")
    assert shell('"$@" >> log', [*CHECK, "-o", "/dev/stdout"]).returncode == 0
    assert (tmp_path / "log").read_text().startswith("before\nHat beam")
