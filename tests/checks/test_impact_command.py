import csv
import re

import numpy as np
import pytest
import support
from coldspec.cli.commands import impact as command
from support import ROOT

EXAMPLE = ROOT / "examples" / "impact-beam.yaml"
PEAKS = ("peak_deflection", "peak_top_stress", "peak_bottom_stress", "amplification")


@pytest.fixture
def impact(run, monkeypatch):
    """With four segments and each edition loaded once, which keeps a run short."""
    monkeypatch.setattr(command, "cached_edition", support.edition)

    def invoke(*settings, case=EXAMPLE, edition="aisi-1968", more=("--format", "json")):
        sets = (word for setting in ("segments=4", *settings) for word in ("--set", setting))
        return run("impact", case, "-e", edition, *sets, *more)

    return invoke


def peaks(done):
    assert done.status == 0, done.err
    return [done.data["results"][name]["value"] for name in PEAKS]


def test_the_json_is_that_of_check(impact, run):
    data = impact().data
    checked = run("check", EXAMPLE, "-e", "aisi-1968", "--set", "basis=nominal", "--format", "json")
    assert data.keys() == checked.data.keys()
    assert any("coldspec impact" in line for line in checked.data["not_checked"])
    assert data["results"]["period"]["unit"] == "s"
    assert {*PEAKS, *(f"{name}_linear" for name in PEAKS)} <= data["results"].keys()
    assert not [note for note in data["notes"] if "not used" in note]


@pytest.mark.parametrize("edition", ["guide-1981", "automotive-manual", "s100-16"])
def test_each_family_of_editions_softens_the_wide_flange_about_alike(impact, edition):
    results = impact(edition=edition).data["results"]
    ratio = results["peak_deflection"]["value"] / results["peak_deflection_linear"]["value"]
    assert 1.1 < ratio < 1.3


@pytest.mark.parametrize("shape", ["channel", "zee", "i"])
def test_other_shapes_need_no_unbraced_length(impact, shape):
    done = impact(f"shape={shape}", "flange=", "width=2 in", "load=0.3 kip")
    _, top, bottom, _ = peaks(done)
    assert top == pytest.approx(bottom)


def test_si_units(impact):
    given = ("added_mass=4.5359237 kg", "density=7849.047 kg/m^3", "load=4448.222 N")
    metric = peaks(impact(*given, more=("--format", "json", "--units", "si")))
    factors = [25.4, 6.894757, 6.894757, 1]
    assert metric == pytest.approx(np.multiply(peaks(impact()), factors), rel=1e-5)


def test_a_table_in_any_form_is_scaled_to_the_load(impact, write):
    tables = [
        "[[0 s, 0 kip], [12.5 ms, 1 kip], [25 ms, 0 kip]]",
        "[{time: 0, load: 0}, {time: 12.5 ms, load: 500 lb}, {time: 25 ms, load: 0}]",
        "\n  time [ms]: [0, 12.5, 25]\n  load [kN]: [0, 3, 0]",
        "pulse.csv",
    ]
    write("Time (ms),Force (lbf),gauge\n0,0,a\n12.5,1000,b\n25,0,c\n", "pulse.csv")
    triangle = peaks(impact("pulse=triangle"))
    for table in tables:
        case = write(EXAMPLE.read_text("utf-8").replace("pulse: half_sine", f"pulse: {table}"))
        assert peaks(impact(case=case)) == pytest.approx(triangle), table


def test_a_table_needs_no_load_or_duration_and_has_no_load_outside_its_times(impact):
    late = impact("pulse=10 ms, 0.5 kip; 14 ms, 0.5 kip", "load=", "duration=")
    step = impact("pulse=step", "load=0.5 kip", "duration=4 ms")
    assert peaks(late) == pytest.approx(peaks(step), rel=1e-5)


def test_the_history_holds_the_peaks(impact, tmp_path):
    done = impact(more=("--format", "json", "-o", tmp_path / "history.csv"))
    with (tmp_path / "history.csv").open(encoding="utf-8") as file:
        header, *rows = csv.reader(file)
    columns = dict(zip(header, np.array(rows, dtype=float).T, strict=True))
    results = {name: found["value"] for name, found in done.data["results"].items()}
    assert columns["time [s]"][-1] >= 0.025 + results["period"]
    assert columns["load [kip]"].max() == pytest.approx(1)
    for kind in ("", "_linear"):
        found = [
            columns[f"deflection{kind} [in]"].max(),
            -columns[f"top_stress{kind} [ksi]"].min(),
            columns[f"bottom_stress{kind} [ksi]"].max(),
        ]
        assert found == pytest.approx([results[name + kind] for name in PEAKS[:3]], rel=1e-5)


def test_a_plot(impact, tmp_path):
    done = impact("title=Costs $5 or $6", more=("--summary", "-o", tmp_path / "history.svg"))
    assert "peak_top_stress" in done.out
    assert "stress [ksi]" in (tmp_path / "history.svg").read_text("utf-8")


def test_a_typeset_report_holds_the_plot(impact):
    page = impact(more=("--format", "html")).out
    assert "The load and the response in time" in page
    assert "Peak stress in the top flange" in page


def test_yield_is_a_broken_limit(impact, tmp_path):
    history = tmp_path / "history.csv"
    done = impact("load=2 kip", more=("--format", "json", "-o", history))
    assert (done.status, done.data["status"], history.exists()) == (3, "outside", False)
    results = done.data["results"]
    assert [results[name]["value"] for name in PEAKS] == [None] * 4
    assert "yields" in results["amplification"]["message"]
    assert results["period"]["status"] == "ok"
    done = impact("load=2 kip", more=("--format", "json", "--extrapolate", "-o", history))
    assert (done.status, done.data["status"]) == (0, "extrapolated")
    assert peaks(done)[1] > 31.2
    assert history.read_text("utf-8").endswith(",extrapolated\n")


def test_an_editions_own_limits_hold(impact):
    done = impact("width=32 in", "load=0.1 kip")
    assert done.status == 3
    assert "exceeds 500" in done.data["results"]["peak_deflection"]["message"]


@pytest.mark.parametrize("example", ["curved-column", "curved-channel"])
def test_a_section_with_no_rule_for_bending_is_not_covered(impact, example):
    beam = ("member=beam", "loading=midspan", "span=40 in", "load=0.1 kip", "pulse=step")
    case = EXAMPLE.with_stem(example)
    done = impact(*beam, case=case, edition="aisi-1986+parks-1985")
    assert (done.status, done.data["status"]) == (3, "not_covered")
    assert "coldspec impact" not in done.data["results"]["peak_deflection"]["message"]


def test_a_moment_above_the_strength_is_pointed_out(impact):
    # Plain flanges of w/t = 47 buckle far below yield, and 1968 takes no width from them.
    done = impact("shape=channel", "flange=", "lip=", "width=3 in", "load=0.8 kip")
    assert any("exceeds the section's strength" in note for note in done.data["notes"])


CHANNEL = ("shape=channel", "flange=", "depth=6 in", "width=2.5 in", "thickness=0.05 in")
CHANNEL += ("radius=0.08 in", "Fy=50 ksi", "loading=midspan", "span=80 in", "added_mass=0 lb")


@pytest.mark.slow
@pytest.mark.parametrize("edition", ["aisi-1968", "aisi-1980", "s100-16"])
def test_the_strength_is_that_of_check_with_a_lip_that_is_too_small(impact, run, edition):
    beam = (*CHANNEL, "lip=0.3 in", "duration=20 ms")
    sets = (w for s in (*beam, "basis=nominal", "unbraced_length=0") for w in ("--set", s))
    checked = run("check", EXAMPLE, "-e", edition, *sets, "--format", "json").data
    strength = checked["results"]["M_bending"]["value"]
    for load, exceeds in ((strength / 20, True), (0.8 * strength / 20, False)):
        data = impact(*beam, f"load={load} kip", edition=edition).data
        assert (data["results"]["peak_moment"]["value"] > strength) == exceeds
        assert any("exceeds the section's strength" in note for note in data["notes"]) == exceeds


@pytest.mark.slow
@pytest.mark.parametrize("beam", [(*CHANNEL, "lip=0.7 in"), ()], ids=["channel", "hat"])
@pytest.mark.parametrize("load", ["", "0.5 kip"])
def test_a_tables_peak_is_its_greatest_load_of_either_sign(impact, beam, load):
    def found(sign, face):
        table = f"pulse=0 s, 0 kip; 10 ms, {0.1 * sign} kip; 20 ms, {-sign} kip; 30 ms, 0 kip"
        return impact(*beam, table, f"load={load}", f"compression={face}", edition="aisi-1986")

    # The same load, told from the other side of the beam.
    assert peaks(found(1, "bottom")) == pytest.approx(peaks(found(-1, "top")), rel=1e-5)


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        (["pulse="], "'pulse' is missing"),
        (["pulse=halfsin"], "half_sine"),
        (["pulse=table"], "rows of time and load"),
        (["pulse=0 s, 1 kip; 2 ms, 1 kip; 1 ms, 0 kip"], "row 3: the time goes backwards"),
        (["pulse=0 s, 1 kip; 2 ms"], "row 2: it needs a time and a load"),
        (["pulse=0 s, 1; 2 ms, 1"], "no unit"),
        (["pulse=0 s, -1 kip; 2 ms, 0 kip"], "no load is above nought"),
        (["pulse=absent.csv"], "absent.csv"),
        (["duration="], "'duration' is missing"),
        (["load="], "'load' is missing"),
        (["load=0"], "peak of the pulse"),
        (["loading="], "'loading' is missing"),
        (["member=column"], "only a beam"),
        (["segments=7"], "even number"),
        (["segments=8.5"], "whole number"),
        (["segments=2", "loading=third_points"], "3 or more"),
        (["segments=1000"], "less than 65"),
        (["duration=1000 s"], "the most is 1,000,000"),
        (["time_step_ratio=1e-300"], "the most is 1,000,000"),
        (["span=1e200 in"], "finite"),
        (["load=1e306 kip"], "finite"),
    ],
)
def test_bad_input(impact, settings, words):
    done = impact(*settings)
    assert (done.status, done.out) == (2, "")
    assert words in " ".join(done.err.split())


def test_an_edition_with_no_rules_for_impact_is_told_all_that_it_lacks(impact, write):
    manifest = "bases: {nominal: ultimate}\nrules: [members/inputs, shapes/section]\n"
    done = impact(edition=write(f"format: 1\nid: bare\nversion: 1.0.0\ntitle: Bare\n{manifest}"))
    assert done.status == 2
    assert all(word in done.err for word in ("peak_load", "amplification_linear", "members/impact"))


def test_a_basis_and_a_duration_that_are_set_aside_are_named_as_unused(impact):
    table = "pulse=0 ms, 0 kip; 4 ms, 0.5 kip; 8 ms, 0 kip"
    assert impact(table, "basis=nominal", "duration=20 ms").data["unused"] == ["basis", "duration"]
    assert impact(table, "duration=8 ms").data["unused"] == []


@pytest.mark.slow
def test_a_long_impact_says_how_far_it_has_got(run, monkeypatch):
    monkeypatch.setattr("coldspec.cli.progress._BETWEEN_LINES", 0.0)
    case = ROOT / "examples" / "impact-beam.yaml"
    done = run("impact", case, "-e", "aisi-1968", "--set=duration=0.2s", "--summary")
    for stage in ("Linear run", "Effective run"):
        shares = [int(share) for share in re.findall(rf"{stage}: (\d+)%", done.err)]
        assert shares == sorted(shares)
        assert (shares[0], shares[-1], len(shares) > 3) == (0, 100, True)


def test_the_user_names_the_columns_of_a_pulse(impact, write):
    table = write("Clock (ms),Cell 1 (lbf),Force (lbf)\n0,0,0\n12.5,1000,5\n25,0,0\n", "log.csv")
    named = ("--format=json", "--column=Clock=time", "--column=Cell 1=load")
    typed = impact("load=", "duration=", "pulse=0 ms,0 lbf;12.5 ms,1000 lbf;25 ms,0 lbf")
    assert peaks(impact("load=", "duration=", f"pulse={table}", more=named)) == peaks(typed)
    assert "Leave out --column" in impact(more=named).err
