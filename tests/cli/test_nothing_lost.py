"""No command or answer writes over what it read, or passes one format off as another."""

import io
import json
import os
import shutil
from pathlib import Path

import coldspec
import pytest
from support import EXAMPLE, HAT, ROOT, edition

slow = pytest.mark.slow
FILES = {
    "c.json": json.dumps(HAT | {"load": 1, "basis": "nominal"}),
    "t.csv": "id,depth [in],tested [kip]\nA,2.5,2.6\nB,3,3.1\nC,3.5,3.9\n",
    "whole.csv": f"id,{','.join(HAT)},tested\n"
    + "".join(f"B{n},{','.join(map(str, HAT.values()))},{2 + n / 10}\n" for n in range(4)),
    "a.json": '{"amends": "aisi-1980", "includes": ["./part.json"], "constants": {"k": 1},'
    ' "provisions": {"P_bending": {"value": "k * base"}}}',
    "part.json": '{"provisions": {"spare": {"value": "1", "standalone": true}}}',
    "b.yaml": "amends: aisi-1980\n",
    "mine.json": '{"extends": "aisi-1980"}',
    "pulse.csv": "time [ms],load [kip]\n0,0\n5,0.2\n10,0\n",
}
AMENDED = "aisi-1980+./a.json"


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name, text in FILES.items():
        Path(name).write_text(text)
    shutil.copy(ROOT / "examples" / "impact-beam.yaml", "drop.yaml")
    yield tmp_path
    assert {name: (tmp_path / name).read_text() for name in FILES} == FILES


@pytest.mark.slow
@pytest.mark.parametrize(
    "command",
    [
        "check c.json -e aisi-1980 -o c.json",
        "batch whole.csv -e aisi-1980 -o whole.csv",
        *(
            pytest.param(command, marks=slow)
            for command in (
                f"check c.json -e {AMENDED} -o a.json",
                f"check c.json -e {AMENDED} --summary -o part.json",
                "check c.json -e ./mine.json -o mine.json",
                "compare c.json -e aisi-1980 -e aisi-1968 -o c.json",
                f"compare c.json -e aisi-1980 -e {AMENDED} -o part.json",
                "sweep c.json -e aisi-1980 --vary Fy=40,50 -o c.json",
                f"sweep c.json -e {AMENDED} --vary Fy=40,50 -o a.json",
                "validate whole.csv -e aisi-1980 -o whole.csv",
                "select c.json t.csv -e aisi-1980 -o t.csv",
                "select c.json t.csv -e aisi-1980 -o c.json",
                f"batch whole.csv -e {AMENDED} -o a.json",
                "batch whole.csv -e aisi-1980 --trace B1 -o whole.csv",
                "impact drop.yaml -e aisi-1968 --set pulse=pulse.csv --set load= --set duration= "
                "-o pulse.csv",
                f"calc spare -e {AMENDED} -o part.json",
                f"show {AMENDED} -o a.json",
                f"show {AMENDED} spare --expand -o a.json",
                f"diff aisi-1980 {AMENDED} -o a.json",
                "lint aisi-1980+./b.yaml -o b.yaml",
                "fit a.json whole.csv -e aisi-1980 --compare P_bending -o part.json",
                "fit a.json whole.csv -e aisi-1980+./b.yaml --compare P_bending -o b.yaml",
            )
        ),
    ],
)
def test_no_command_writes_over_what_it_read(run, folder, command):
    done = run(*command.split())
    assert done.status == 2
    assert f"{command.split()[-1]}: this file is being read" in done.err


@slow
def test_an_edition_from_the_cache_still_knows_its_files(run, folder):
    assert run("check", "c.json", "-e", AMENDED).status == 0
    assert "being read" in run("check", "c.json", "-e", AMENDED, "-o", "part.json").err


@pytest.mark.parametrize("link", [os.symlink, os.link])
def test_a_link_is_the_file_itself(folder, link, monkeypatch):
    link(folder / "c.json", "twin.json")
    for read, written in (("c.json", "twin.json"), ("twin.json", "c.json")):
        monkeypatch.chdir(folder)
        result = edition("aisi-1980").check(read)
        monkeypatch.chdir(folder.parent)
        with pytest.raises(coldspec.ColdspecError, match="being read"):
            result.save(folder / written)


@slow
def test_what_comes_of_an_answer_spares_the_same_files(folder):
    spec = edition("aisi-1980").amend("a.json").with_constants(k=0.9)
    Path("c.svg").symlink_to("c.json")
    swept = coldspec.sweep("c.json", spec, {"Fy": "40,50"})
    fitted = spec.fit("whole.csv", compare="P_bending").edition
    for write, name in (
        (spec.check("c.json").summary().save, "c.json"),
        (spec.check(HAT).save, "part.json"),
        (coldspec.compare("c.json", ["aisi-1968", spec]).checks[0].save, "c.json"),
        (spec.select("c.json", "t.csv").lightest.save, "t.csv"),
        (fitted.check(HAT).save, "a.json"),
        (swept.plot, "c.svg"),
    ):
        with pytest.raises(coldspec.ColdspecError, match="being read"):
            write(name)


def test_a_file_that_another_call_read_may_be_written(folder):
    spec = edition("aisi-1980")
    shutil.copy("c.json", "old.json")
    spec.check("old.json")
    spec.check("c.json").save("old.json")
    assert json.loads(Path("old.json").read_text())["edition"] == "aisi-1980"


@slow
def test_a_fit_may_replace_its_own_amendment_unless_that_is_read_only(run, folder):
    shutil.copy("a.json", "own.json")
    command = ["fit", "own.json", "whole.csv", "-e", "aisi-1980", "--compare=P_bending", "-o"]
    Path("own.json").chmod(0o444)
    assert "read-only" in run(*command, "own.json").err
    Path("own.json").chmod(0o644)
    assert run(*command, "own.json").status == 0
    assert json.loads(Path("own.json").read_text())["constants"]["k"] != 1


def test_rows_are_not_added_to_the_table_that_is_being_read(folder):
    refused = pytest.raises(coldspec.ColdspecError, match="being read")
    with Path("whole.csv").open("ab") as file, refused:
        edition("aisi-1980").batch("whole.csv", output=file)


@pytest.mark.parametrize("name", ["signed.html", "signed.csv"])
def test_a_read_only_file_stays(folder, name):
    spec, signed = edition("aisi-1980"), Path(name)
    signed.write_text("signed")
    signed.chmod(0o444)
    with pytest.raises(coldspec.ColdspecError, match="read-only"):
        spec.batch("whole.csv", output=name) if "csv" in name else spec.check(HAT).save(name)
    assert signed.read_text() == "signed"


def test_a_circle_of_links_is_bad_input(folder):
    Path("round.txt").symlink_to("round.txt")
    with pytest.raises(coldspec.ColdspecError, match="cannot write"):
        edition("aisi-1980").check(HAT).save("round.txt")


@pytest.mark.parametrize(
    "command",
    [
        "check c.json -e aisi-1980 -o r.docx",
        "check c.json -e aisi-1980 -o r.xlsx",
        "editions --format html -o r.pdf",
        "editions --format json -o r.docx",
        "batch whole.csv -e aisi-1980 -o r.docx",
        *(
            pytest.param(command, marks=slow)
            for command in (
                "validate whole.csv -e aisi-1980 -o r.xls",
                "sweep c.json -e aisi-1980 --vary Fy=40,50 -o r.xls",
                "sweep c.json -e aisi-1980 --vary Fy=40,50 --format csv -o r.ods",
                "select c.json t.csv -e aisi-1980 -o r.png",
                "impact drop.yaml -e aisi-1968 -o r.jpg",
                "batch whole.csv -e aisi-1980 --trace B1 -o r.csv",
                "show aisi-1980 -o r.yaml",
            )
        ),
    ],
)
def test_an_extension_that_is_not_offered_is_refused(run, folder, command):
    done = run(*command.split())
    assert (done.status, list(folder.glob("r.*"))) == (2, [])
    assert Path(command.split()[-1]).suffix in done.err.partition(": ")[2].partition(": ")[2]


def test_a_plain_name_takes_text_and_a_named_format_goes_under_a_private_extension(tmp_path):
    result = edition("aisi-1980").check(EXAMPLE)
    for name in ("plain", "plain.TXT"):
        result.save(tmp_path / name)
        assert (tmp_path / name).read_bytes() == result.render()
    result.save(tmp_path / "r.out", format="json")
    assert json.loads((tmp_path / "r.out").read_bytes())["status"] == "ok"


def test_a_file_that_takes_a_little_at_a_time_gets_every_row(folder):
    class Slow(io.RawIOBase):
        taken = b""

        def writable(self):
            return True

        def write(self, data):
            self.taken += bytes(data[:50])
            return len(data[:50])

    whole, bit_by_bit = io.BytesIO(), Slow()
    for file in (whole, bit_by_bit):
        edition("aisi-1980").batch("whole.csv", output=file)
    assert bit_by_bit.taken == whole.getvalue()
    assert not bit_by_bit.closed


def test_a_tilde_that_is_nobodys_home(run, folder):
    assert "cannot read this file" in run("show", "aisi-1980+~nobody-here.yaml").err
    with pytest.raises(coldspec.ColdspecError, match="cannot read this file"):
        changes = {"pulse": "~nobody-here.csv", "load": "", "duration": ""}
        edition("aisi-1968").impact("drop.yaml", changes=changes)


@pytest.mark.parametrize("command", ["sweep c.json --vary Fy=40,50", "validate whole.csv"])
def test_a_report_does_not_replace_its_own_plot(run, folder, command):
    done = run(*command.split(), "-e", "aisi-1980", "--plot", "p.pdf", "-o", folder / "p.pdf")
    assert (done.status, "the same file" in done.err) == (2, True)


def test_a_dash_is_standard_output(run, folder):
    assert "aisi-1980" in run("editions", "-o", "-").out
    assert not Path("-").exists()


def test_a_wrong_argument_is_repeated_as_text(run):
    for arguments in (["a\x9b2Jb"], ["editions", "a\x9b2Jb"]):
        assert "a 2Jb" in run(*arguments).err


@pytest.mark.slow
def test_a_fit_rewrites_json_that_is_indented_with_tabs(run, folder):
    Path("own.json").write_text(json.dumps(json.loads(FILES["a.json"]), indent="\t"))
    done = run("fit", "own.json", "whole.csv", "-eaisi-1980", "--compare=P_bending", "-oown.json")
    assert done.status == 0
    assert '\t\t"k": 0.' in Path("own.json").read_text()
