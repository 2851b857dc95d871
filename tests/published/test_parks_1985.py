"""The 216 printed loads of Parks and Yu (1985), and the statistics of their twelve tables."""

import csv
import io
import math
import statistics

import pytest
from support import ROOT, edition, rows_of

NAME = "aisi-1986+parks-1985"
STUB = {"member": "column", "shape": "curved_i", "length": "0"}
EQUATIONS = {"3.5": "redshaw", "3.5a": "regression"}

# The printed mean and sd of the tested over the predicted load: at first buckling, then ultimate.
STATISTICS = {
    "3.6": ((1.05, 0.191), (1.14, 0.287)),
    "3.7": ((1.11, 0.145), (1.20, 0.240)),
    "3.8": ((1.13, 0.136), (1.22, 0.226)),
    "3.9": ((0.96, 0.097), (1.03, 0.122)),
    "3.10": ((1.01, 0.078), (1.08, 0.078)),
    "3.11": ((1.03, 0.098), (1.10, 0.076)),
    "3.15": ((0.89, 0.172), (0.93, 0.225)),
    "3.16": ((0.95, 0.136), (0.99, 0.188)),
    "3.17": ((0.98, 0.122), (1.02, 0.171)),
    "3.18": ((0.86, 0.123), (0.89, 0.137)),
    "3.19": ((0.92, 0.097), (0.95, 0.101)),
    "3.20": ((0.95, 0.091), (0.98, 0.084)),
}
# The split is looser than the total, because the thickness is printed rounded.
TOLERANCES = {
    "P_total": ("capacity", 0.01),
    "P_curve": ("P_curve", 0.02),
    "P_web": ("P_web", 0.035),
}

# The data keep the size of each of the four flanges, in columns that are not inputs.
pytestmark = pytest.mark.filterwarnings("ignore:the column '(arc|radius)_[AB]_")


def columns(**settings):
    """The results of the 36 columns, by id."""
    rows = [row | STUB | settings for row in rows_of("curved_columns")]
    table = {key: [row[key] for row in rows] for key in rows[0]}
    found = edition(NAME).batch(table, extrapolate=True)
    return {row["id"]: {key: found[key][i] for key in found} for i, row in enumerate(rows)}


def test_every_printed_load_belongs_to_a_table():
    printed = rows_of("curved_printed")
    assert len(printed) == 216
    assert {row["table"] for row in printed} == set(STATISTICS)


@pytest.mark.parametrize("table", STATISTICS)
def test_table(table):
    printed = [row for row in rows_of("curved_printed") if row["table"] == table]
    found = columns(equation=EQUATIONS[printed[0]["equation"]], modulus=printed[0]["modulus"])
    for row in printed:
        for column, (result, tolerance) in TOLERANCES.items():
            if load := row[f"{column} [kip]"]:
                computed = found[row["id"]][f"{result} [kip]"]
                assert computed == pytest.approx(float(load), rel=tolerance), (row["id"], column)

    scored = [found[row["id"]] for row in printed if found[row["id"]]["excluded"] == "no"]
    for tested, (mean, sd) in zip(("tested_initial", "tested"), STATISTICS[table], strict=True):
        ratios = [float(row[f"{tested} [kip]"]) / row["capacity [kip]"] for row in scored]
        assert statistics.mean(ratios) == pytest.approx(mean, abs=0.01)
        assert statistics.stdev(ratios) == pytest.approx(sd, abs=0.002)


def test_twenty_columns_lie_outside_the_regression(run):
    settings = (f"--set={key}={value}" for key, value in STUB.items())
    table = ROOT / "datasets/curved_columns.csv"
    done = run("batch", table, "-e", "automotive-manual+parks-1985", *settings)
    rows = list(csv.DictReader(io.StringIO(done.out)))
    for row in rows:
        inside = 25 < float(row["R_over_t"]) < 110 and 25 < float(row["b_over_t"]) < 90
        assert (row["status"], bool(row["capacity [kip]"])) == (
            ("ok", True) if inside else ("outside", False)
        )
    assert sum(row["status"] == "outside" for row in rows) == 20


def test_section_iv_agrees_with_eq_3_10_on_which_webs_buckle_and_what_they_carry():
    """The report's tables take the web's width from the 1980 form of the edition's equation."""
    stated, reduced = columns(), 0
    for name, row in columns(failure="").items():
        t, depth, area = (
            float(row[k]) for k in ("thickness [in]", "web_depth [in]", "area [in^2]")
        )
        f = row["f_curved [ksi]"]
        slenderness = depth / (2 * t) * math.sqrt(f)
        share = 1 if slenderness <= 221 else 326 / slenderness * (1 - 71.3 / slenderness)
        total = f * (area - 2 * t * depth * (1 - share))
        assert row["capacity [kip]"] == pytest.approx(total, rel=0.001), name
        reduced += row["capacity [kip]"] < 0.999 * stated[name]["capacity [kip]"]
    assert reduced == 9


@pytest.mark.slow
@pytest.mark.parametrize("example", ["hat-beam", "beam-column", "custom-section"])
def test_a_section_with_no_curved_element_is_as_the_edition_has_it(example):
    path = ROOT / "examples" / f"{example}.yaml"
    amended, plain = (edition(name).check(path).to_dict() for name in (NAME, "aisi-1986"))
    assert (amended["results"], amended["evidence"]) == (plain["results"], plain["evidence"])


def test_the_inelastic_stress_satisfies_eq_3_9():
    for row in columns(modulus="tangent").values():
        yield_stress, limit = float(row["Fy [ksi]"]), float(row["Fpr [ksi]"])
        elastic = 29500 * (0.02926 / float(row["R_over_t"]) + 0.02090 / float(row["b_over_t"]))
        f = row["f_curved [ksi]"]
        tangent = f * (yield_stress - f) / (limit * (yield_stress - limit)) if f > limit else 1
        assert f == pytest.approx(elastic * tangent, rel=1e-9)
