import csv
import io
import json
import subprocess
import sys

import pytest
from support import EXAMPLE, ROOT

TABLE = """\
id,shape,depth [in],width [in],radius [mm],thickness [in],Fy [ksi],unbraced_length [in],status
007,channel,6,1.625,2,0.06,50,0,as built
008,channel,6,1.625,2,thin,50,0,
009,channel,6,1.625,2,0.06,90,0,=1+1
"""


def test_json_has_the_documented_keys(run):
    data = run("check", EXAMPLE, "-e", "aisi-1980", "--format", "json").data
    head = [data[key] for key in ("format", "edition", "basis", "status", "evidence")]
    assert head == [1, "aisi-1980", "nominal", "ok", "confirmed"]
    assert set(data["rule_sets"][0]) == {"id", "version", "sha256"}
    step = next(step for step in data["steps"] if step["name"] == "crippling_yield_factor")
    assert step["formula"] == "(1.22 - 0.22*Fy/33) * Fy/33"
    assert step["substituted"] == "(1.22 - 0.22*50/33) * 50/33"
    assert (step["clause"], step["unit"], round(step["value"], 4)) == ("3.5.1", "", 1.3434)


def test_output_goes_to_a_file_in_the_format_of_its_extension(run, tmp_path):
    done = run("check", EXAMPLE, "-e", "aisi-1980", "--units", "si", "-o", tmp_path / "a.json")
    assert (done.status, done.out) == (0, "")
    assert json.loads((tmp_path / "a.json").read_text())["results"]["capacity"]["unit"] == "kN"


@pytest.mark.parametrize(("load", "status", "verdict"), [(2, 0, "passes"), (3, 1, "fails")])
def test_a_demand_gives_a_verdict(run, load, status, verdict):
    done = run("check", EXAMPLE, "-e", "aisi-1980", f"--set=load={load}kip", "--set=basis=nominal")
    assert done.status == status
    assert f"Verdict: {verdict}" in done.out


def test_compare_names_only_the_clauses_that_differ(run):
    arguments = ["compare", EXAMPLE, "-e", "aisi-1980", "-e", "guide-1981"]
    data = run(*arguments, "--format", "json").data
    first, second = (check["results"]["capacity"]["value"] for check in data["checks"])
    differences = {entry["result"]: entry for entry in data["differences"]}
    assert differences["capacity"]["percent"] == pytest.approx(100 * (second / first - 1))
    assert "P_bending" not in differences
    clauses = {cause["clause"] for cause in differences["Pw_interior_one_flange"]["clauses"]}
    assert clauses == {"3.5.1", "3.4.7"}
    text = run(*arguments).out
    assert "new, 3.4.7: " in text
    assert max(map(len, text.splitlines())) <= 100


def test_compare_says_why_an_edition_has_no_answer(run):
    done = run("compare", ROOT / "examples/stud-column.yaml", "-e", "aisi-1986", "-e", "guide-1981")
    assert done.status == 0
    assert "P_axial under guide-1981: not covered" in done.out


def test_a_bad_row_does_not_stop_the_others(run, write):
    path = write(TABLE, "members.csv")
    done = run("batch", path, "-e", "aisi-1986")
    good, bad, strong = csv.DictReader(io.StringIO(done.out))
    assert done.status == 2
    assert "line 3" in done.err
    assert (good["id"], good["input_status"], good["status"]) == ("007", "as built", "ok")
    assert float(good["capacity [kip*in]"]) > 0
    assert (bad["status"], bad["capacity [kip*in]"]) == ("invalid", "")
    assert "'thickness'" in bad["message"]
    assert (strong["status"], strong["input_status"]) == ("outside", "'=1+1")


def test_batch_refuses_a_misspelt_setting(run, write):
    done = run("batch", write(TABLE, "members.csv"), "-e", "aisi-1986", "--set", "axsi=y")
    assert done.status == 2
    assert "Did you mean 'axis'?" in done.err


def test_calc_works_one_provision(run):
    arguments = [
        "calc",
        "crippling_bearing_factor",
        "-e",
        "aisi-1980",
        "--set=t=1mm",
        "--format=json",
    ]
    results = run(*arguments, "--set=N=100mm").data["results"]
    assert results["crippling_bearing_factor"]["value"] == pytest.approx(0.75 + 0.011 * 100)
    assert run(*arguments, "--set=N=211mm").status == 3
    assert "N (in)" in run(*arguments).err


def test_show_and_editions(run):
    text = run("show", "aisi-1980+santaputra-1983", "crippling_radius_factor").out
    assert all(words in text for words in ("Eq. 45", "R/t <= 10", "1.06 - 0.06*R/t"))
    assert "Did you mean 'P_shear'?" in run("show", "aisi-1980", "P_sheer").err
    assert "crippling_yield_factor" in run("show", "aisi-1980").out
    assert run("show", "aisi-1980", "--format=json").data["limits"]["yield_strength"] == "Fy <= 80"
    assert "guide-1981" in [
        entry["id"] for entry in run("editions", "--format=json").data["editions"]
    ]


@pytest.mark.skipif(sys.platform == "win32", reason="needs a pseudo-terminal")
def test_colour_only_on_a_terminal(monkeypatch):
    import os
    import pty

    monkeypatch.delenv("NO_COLOR", raising=False)
    command = [sys.executable, "-m", "coldspec", "check", EXAMPLE, "-e", "aisi-1980", "--summary"]
    assert b"\x1b[" not in subprocess.run(command, capture_output=True, check=True).stdout
    screen, terminal = pty.openpty()
    with subprocess.Popen(command, stdout=terminal):
        os.close(terminal)
        shown = os.read(screen, 100)
    os.close(screen)
    assert b"\x1b[" in shown


def test_plain_text_is_not_passed_off_as_a_pdf(run, tmp_path):
    done = run("editions", "--format=text", "-o", tmp_path / "editions.pdf")
    assert (done.status, list(tmp_path.iterdir())) == (2, [])
    assert "the extension .txt" in done.err


def test_a_steels_name_in_any_case_and_a_bare_strain_rate(run):
    settings = ["--set=steel=Mild", "--set=strain_rate=40.4", "--extrapolate", "--format=json"]
    results = run("check", EXAMPLE, "-e", "aisi-1986+kassar-1990", *settings).data["results"]
    assert results["Fy_dynamic"]["value"] == pytest.approx(2 * 50)  # Cowper-Symonds at r = D


def test_a_quoted_format_is_the_same_format(run, write):
    path = write('format: "1"\namends: aisi-1980\n')
    assert run("check", EXAMPLE, "-e", f"aisi-1980+{path}", "--summary").status == 0
