import csv
import io
import json

import coldspec
import numpy as np
import polars
import pytest
from coldspec.cases.ranges import read_axis
from coldspec.reports.sweep_plot import sweep_figure
from support import EXAMPLE, HAT, edition

SWEEP = ("sweep", EXAMPLE, "-e", "aisi-1980")


def swept(*ranges, names=("aisi-1980",), **options):
    vary = [text.split("=") for text in ranges]
    return coldspec.sweep(EXAMPLE, map(edition, names), vary, **options)._swept


@pytest.mark.parametrize(
    ("text", "system", "heading", "values"),
    [
        ("Fy=30ksi:50ksi:3", None, "Fy [ksi]", [30, 40, 50]),
        ("fy = 50 : 30 ksi : 3", "si", "Fy [ksi]", [30, 40, 50]),
        ("t=1,1.5,2mm", None, "thickness [mm]", [1, 1.5, 2]),
        ("thickness [mm]=0.1:0.3:3", None, "thickness [mm]", [0.1, 0.2, 0.3]),
        ("thickness=1,5 mm; 2,5 mm", None, "thickness [mm]", [1.5, 2.5]),
        ("span=2ft:36in:3", None, "span [ft]", [2, 2.5, 3]),
        ("lip=0:1/2in:2", None, "lip [in]", [0, 0.5]),
        ("Fy=200:400:2", "si", "Fy [MPa]", [200, 400]),
        ("Cb=1:3", None, "Cb", [round(1 + i / 10, 1) for i in range(21)]),
        ("loading=Third points, uniform", None, "loading", ["third_points", "uniform"]),
        ("fastened=true,no", None, "fastened", ["yes", "no"]),
    ],
)
def test_ranges_as_people_type_them(text, system, heading, values):
    axis = read_axis(*text.split("="), edition("aisi-1980")._plans.book.inputs, system)
    assert (axis.heading, axis.values) == (heading, values)


def test_a_table_of_crippling_loads_by_hand(run):
    vary = ("--vary=Fy=40:90ksi:6", "--vary=bearing=25.4,50.8mm", "--result=P_crippling")
    done = run(*SWEEP, *vary, "--format=csv")
    rows = list(csv.DictReader(io.StringIO(done.out)))
    assert (done.status, len(rows)) == (0, 12)
    for row in rows:
        k, N = float(row["Fy [ksi]"]) / 33, float(row["bearing [mm]"]) / 25.4
        factors = (1.22 - 0.22 * k) * k * (1.06 - 0.06 * 0.125 / 0.048) * (1 + 0.007 * N / 0.048)
        load = 4 * 1.85 * 0.048**2 * (291 - 0.40 * 2.404 / 0.048) * factors
        if float(row["Fy [ksi]"]) <= 80:
            assert float(row["P_crippling [kip]"]) == pytest.approx(load)
        else:
            assert (row["P_crippling [kip]"], row["status"]) == ("", "outside")
            assert "exceeds 80 ksi" in row["message"]


def test_each_point_is_what_check_gives(run):
    vary = ("--vary=Fy=50:190ksi:3", "--vary=loading=midspan,uniform")
    data = run(*SWEEP, "-e", "aisi-1986", *vary, "--extrapolate", "--format=json").data
    assert [each["edition"] for each in data["sweeps"]] == ["aisi-1980", "aisi-1986"]
    assert {p["status"] for p in data["sweeps"][0]["points"]} == {"ok", "extrapolated", "outside"}
    for each in data["sweeps"]:
        for point in each["points"]:
            result = edition(each["edition"]).check(HAT | point["at"], extrapolate=True)
            assert point["value"] == pytest.approx(result["capacity"].value)
            assert (point["governing"], point["status"]) == (result.governing, result.status)


def test_the_text_marks_modes_and_limits_and_keeps_to_the_page(run):
    done = run(*SWEEP, "--vary=Fy=50,90ksi", "--vary=span=36:90in:28", "--extrapolate")
    lines = [" ".join(line.split()) for line in done.out.splitlines()]
    assert max(map(len, done.out.splitlines())) <= 100
    assert sum(line.startswith("Fy [ksi]") for line in lines) > 1
    assert next(line for line in lines if line.startswith("50 ")).startswith("50 2.734 a ")
    assert next(line for line in lines if line.startswith("90 ")).split()[1:4] == [
        "4.134",
        "*b",
        "(1)",
    ]
    assert {"a P_bending", "b P_bending_crippling"} < set(lines)
    assert "Fy exceeds 80 ksi" in next(line for line in lines if line.startswith("(1)"))
    assert "give end_bearing" in done.out and "Basis is nominal" in done.out


def test_what_is_not_checked_at_one_end_alone_is_listed():
    box = {"units": "us", "shape": "box", "width": 3, "radius": 0.1, "thickness": 0.06, "Fy": 50}
    shallow, deep = (
        coldspec.sweep(box | {"depth": 2}, edition("aisi-1980"), {"depth": [2, most]})
        ._swept.surfaces[0]
        .not_checked
        for most in (2.5, 8)
    )
    assert [text[:16] for text in deep if text not in shallow] == ["Lateral buckling"]


def test_an_input_that_changes_nothing_is_pointed_out():
    found = swept("Fy=40,50ksi", "Cm=0.6,1")
    assert found.notes == ["aisi-1980 does not use 'Cm' for this result."]


def test_impossible_points_and_inputs_of_one_edition_spoil_nothing_else(write):
    mine = write(
        "amends: [aisi-1980]\ninputs:\n  share: {title: share}\n"
        "provisions:\n  P_bending: {value: share * base}\n"
    )
    found = swept("share=0.25,0.5", "width=0.1,2.5in", names=("aisi-1980", f"aisi-1980+{mine}"))
    plain, amended = found.surfaces
    assert amended.status.tolist() == [["invalid", "ok"]] * 2
    assert amended.values[:, 1] == pytest.approx(plain.values[:, 1] * [0.25, 0.5])
    assert "aisi-1980 has no input 'share', and ignores it." in found.notes


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ("--vary=Fy", "gives no values"),
        ("--vary=thikness=1,2mm", "Did you mean 'thickness'"),
        ("--vary=Fy=30:50:3", "no unit"),
        ("--vary=Fy=30in:50in:3", "measures a length"),
        ("--vary=Fy=30ksi:50ksi:5ksi", "number of values"),
        ("--vary=thickness=1,2mm,1,5mm", "only some of its values have a unit"),
        ("--vary=shape=hat,tee", "'tee' is not a choice"),
        ("--vary=Fy=30:50ksi --set=fy=40ksi", "'Fy' is given twice"),
        ("--vary=Fy=30:50ksi:1000 --vary=Cb=1:2:1000", "1,000,000 points"),
        ("--vary=Fy=30:50ksi --vary=Cb=1,2 --vary=Cm=1,2", "one or two inputs"),
        ("--vary=Fy=30:50ksi --set=thickness=", "'thickness' is missing"),
        ("--vary=Fy=30:50ksi --result=deflection", "does not apply"),
        ("--vary=Fy=30:50ksi --plot=loads.gif", ".png"),
    ],
)
def test_bad_input(run, arguments, words):
    done = run(*SWEEP, *arguments.split())
    assert (done.status, done.out) == (2, "")
    assert words in done.err


def test_a_files_extension_chooses_its_format(run, tmp_path):
    for name in ("loads.parquet", "loads.json"):
        assert run(*SWEEP, "--vary=Fy=50,90ksi", "-o", tmp_path / name).out == ""
    loads = [pytest.approx(edition("aisi-1980").check(HAT)["capacity"].value), None]
    assert polars.read_parquet(tmp_path / "loads.parquet")["capacity [kip]"].to_list() == loads
    (found,) = json.loads((tmp_path / "loads.json").read_text("utf-8"))["sweeps"]
    assert [point["value"] for point in found["points"]] == loads


def test_no_value_anywhere_is_status_3_and_still_plots(run, tmp_path):
    done = run(*SWEEP, "--vary=Fy=90:100ksi:3", "-o", tmp_path / "none.svg")
    assert done.status == 3
    assert "Fy exceeds 80 ksi" in (tmp_path / "none.svg").read_text("utf-8")


def test_curves_are_solid_only_within_the_limits():
    found = swept("Fy=60:100ksi:5", extrapolate=True)
    curves, limits = sweep_figure(found).axes
    dashed, solid = (line.get_ydata() for line in curves.lines[:2])
    assert list(dashed) == list(found.surfaces[0].values)
    assert list(np.isnan(solid)) == [False, False, False, True, True]
    assert "Fy exceeds 80 ksi" in limits.texts[0].get_text()
    assert list(np.isnan(limits.lines[0].get_ydata())) == [True, True, True, False, False]


def test_a_short_axis_gives_curves_and_two_long_ones_a_map():
    found = swept("loading=midspan,uniform", "span=40:80in:9")
    panel = sweep_figure(found).axes[0]
    curve = next(line for line in panel.lines if line.get_label() == "loading = uniform")
    assert list(curve.get_ydata()) == list(found.surfaces[0].values[1])
    found = swept("Fy=40:100ksi:8", "span=40:80in:9")
    figure = sweep_figure(found)
    drawn = figure.axes[0].collections[0].get_array().filled(np.nan)
    np.testing.assert_array_equal(drawn, found.surfaces[0].values.T)
    assert any("Fy exceeds 80 ksi" in text.get_text() for text in figure.legends[0].get_texts())
