import csv
import math
import statistics

import coldspec
import pytest
from coldspec.workbench.trials.scores import Calibration, Score
from support import rows_of

ALL_FOUR = "aisi-1980+santaputra-1983"
INLAND = rows_of("inland_beams")
COMMON = ("--set=shape=hat", "--set=loading=third_points")


@pytest.fixture
def scored(run):
    def first(*arguments):
        return run("validate", *arguments, "--format=json").data["scores"][0]

    return first


@pytest.fixture
def table(tmp_path):
    def write_rows(rows):
        path = tmp_path / "tests.csv"
        with path.open("w", newline="") as file:
            writer = csv.DictWriter(file, list(rows[0]))
            writer.writeheader()
            writer.writerows(rows)
        return path

    return write_rows


@pytest.mark.parametrize(
    ("arguments", "printed"),
    [
        (["inland", "-e", ALL_FOUR], (68, 0.990, 0.126)),
        (["ford", "-e", "aisi-1980+santaputra-1983-radius", "--set=plate_Fy="], (13, 1.051, 0.182)),
        (["curved", "-e", "aisi-1986+parks-1985", "--where=failure=curved"], (21, 1.10, 0.076)),
        (["hybrid", "-e", "aisi-1986+pan-1998", "--where=case = W"], (18, 1.140, 0.119)),
    ],
)
def test_each_data_set_scores_as_its_report_prints(scored, arguments, printed):
    found = scored(*arguments, "--extrapolate")
    assert (found["n"], found["mean"], found["sd"]) == pytest.approx(printed, abs=0.003)


def test_groups_and_specimens_follow_the_printed_loads(scored):
    printed = (row for row in rows_of("inland_printed") if row["table"] == "10")
    least = {r["id"]: min(float(v) for k, v in r.items() if k.startswith("P_")) for r in printed}
    ratios = {row["id"]: float(row["tested [kip]"]) / least[row["id"]] for row in INLAND}
    found = scored("inland", "-e", ALL_FOUR, "--by=steel", "--extrapolate")
    for steel, score in found["by"]["steel"].items():
        own = [ratios[row["id"]] for row in INLAND if row["steel"] == steel]
        assert score["mean"] == pytest.approx(statistics.mean(own), rel=0.01)
    assert found["specimens"][0]["id"] == min(ratios, key=ratios.get)
    assert sum(score["n"] for score in found["by"]["governing"].values()) == 68


def test_it_says_which_limit_left_each_specimen_out(run):
    done = run("validate", "inland", "-e", "aisi-1980", "--format=json")
    counts = done.data["scores"][0]["left_out_by"]
    wide = sum(float(row["radius [in]"]) > 6 * float(row["thickness [in]"]) for row in INLAND)
    assert counts["clause 3.5.1: R/t exceeds 6"] == wide
    [strong] = (
        n for why, n in counts.items() if why.startswith("coldspec's own limit: Fy exceeds")
    )
    assert strong == 38
    assert done.status == 3


@pytest.mark.parametrize(
    ("condition", "count"),
    [
        ("Fy <= 80", 30),
        ("Fy<=300 MPa", 12),
        ("steel = m-190", 38),
        ('steel == "CRLC" or id > 66', 8),
        ("steel != CRLC", 62),
        ("radius/thickness <= 6", 13),
    ],
)
def test_where(scored, condition, count):
    assert scored("inland", "-e", ALL_FOUR, "--where", condition, "--extrapolate")["n"] == count


def test_a_users_table_in_other_units_with_a_bad_row_and_an_untested_one(run, table):
    rows = [
        {k: v for k, v in row.items() if k != "tested [kip]"}
        | {"Tested (kN)": float(row["tested [kip]"]) * 4.448222}
        for row in INLAND
    ]
    rows += [rows[0] | {"Tested (kN)": ""}, rows[0] | {"depth [in]": "deep"}]
    done = run("validate", table(rows), "-e", ALL_FOUR, *COMMON, "--extrapolate", "--format=json")
    found = done.data["scores"][0]
    assert (found["n"], found["left_out"]) == (68, 2)
    assert found["mean"] == pytest.approx(0.990, abs=0.003)
    assert done.status == 2 and "line 71: 'depth'" in done.err


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["inlnd"], "Did you mean 'inland'?"),
        (["curved"], "Try -e aisi-1986+parks-1985"),
        (["inland", "--compare=M_bending"], "'M_bending' is a moment, and 'tested' is not"),
        (["inland", "--by=stele"], "Did you mean 'steel'?"),
        (["inland", "--where=Fy"], "is not a condition"),
        (["inland", "--where=Fy < 3 in"], "not the same kind of quantity"),
        (["inland", "--where=steel > 3"], "arithmetic on words"),
        (["inland", "--where=Fy > 500"], "no specimen has Fy > 500"),
        (["inland", "--calibration=bta=3"], "Did you mean 'beta'?"),
        (["inland", "--plot=x.bmp"], ".png"),
    ],
)
def test_bad_requests(run, arguments, words):
    done = run("validate", *arguments, "-e", ALL_FOUR)
    assert (done.status, done.out) == (2, "")
    assert words in done.err


@pytest.mark.parametrize(
    ("n", "cov", "changes", "beta", "spread"),
    [
        (10, 0.15, {}, 2.5, 1.1 * 9 / 7 * 0.15**2),
        (3, 0.01, {"beta": "3.5"}, 3.5, 5.7 * 0.065**2),
    ],
)
def test_calibration(n, cov, changes, beta, spread):
    phi = 1.52 * 1.1 * 1.05 * math.exp(-beta * math.sqrt(0.01 + 0.0025 + spread + 0.0441))
    factors = Calibration(changes).factors(Score(n, 1.05, 1.05 * cov, cov))
    assert factors == pytest.approx({"phi": phi, "Omega": 1.6 / phi})


def test_no_factors_come_from_two_tests_or_from_allowable_strengths(scored):
    assert scored("inland", "-e", ALL_FOUR, "--where=id < 3")["phi"] is None
    assert scored("inland", "-e", ALL_FOUR, "--set=basis=allowable")["phi"] is None


def test_the_plot_has_the_specimens_and_each_editions_limits():
    figure = coldspec.validate("inland", ["aisi-1980", ALL_FOUR], extrapolate=True).plot()
    panels = {panel.get_xlabel(): panel for panel in figure.axes}
    limits = {
        name: {line.get_xdata()[0] for line in panel.lines if line.get_linestyle() == "--"}
        for name, panel in panels.items()
    }
    assert limits == {"Fy [ksi]": {80, 190}, "h/t": {200}, "R/t": {6, 10}, "N/t": {210}}
    [squares] = [line for line in panels["Fy [ksi]"].lines if line.get_label() == ALL_FOUR]
    # The reserve model passes the fully plastic moment of the five smallest hats that take it.
    within = [row for row in INLAND if row["id"] not in ("1", "7", "13", "19", "25")]
    assert list(squares.get_xdata()) == [float(row["Fy [ksi]"]) for row in within]
