"""The printed loads of Santaputra and Yu (1983), through `coldspec batch`."""

import csv
import io
import statistics

import pytest
from support import ROOT, edition, rows_of

RADIUS, YIELD, DEPTH = (f"+santaputra-1983-{name}" for name in ("radius", "yield", "depth"))

# The rules of each table, and the printed mean and sd of tested/capacity.
TABLES = {
    "5a": ("guide-1981" + RADIUS, 1.072, 0.187),
    "5b": ("aisi-1980" + RADIUS, 1.024, 0.211),
    "7a": ("guide-1981" + RADIUS + YIELD, 1.315, 0.468),
    "7b": ("aisi-1980" + RADIUS + YIELD, 1.046, 0.182),
    "9": ("aisi-1980" + RADIUS + YIELD + DEPTH, 1.011, 0.169),
    "10": ("aisi-1980+santaputra-1983", 0.990, 0.126),
    "6a-1": ("guide-1981" + RADIUS, 1.113, 0.184),
    "6b-1": ("aisi-1980" + RADIUS, 1.051, 0.182),
    "8b-1": ("aisi-1980" + RADIUS + YIELD, None, None),
}
RESERVE_ROWS = {1, 7, 8, 13, 19, 25}


def tolerance(table, specimen):
    """Inland 31 to 68 have a rounded width, and the reserve model's listing is damaged."""
    is_loose = specimen > 30 or (table == "10" and specimen in RESERVE_ROWS)
    return 0.01 if is_loose else 0.003


@pytest.mark.parametrize("table", TABLES)
def test_table(run, table):
    name, mean, sd = TABLES[table]
    source = "ford" if "-" in table else "inland"
    # The Ford tables take the plate to be as strong as the hat.
    settings = ["--set=shape=hat", "--set=loading=third_points", "--set=plate_Fy="]
    done = run(
        "batch", ROOT / f"datasets/{source}_beams.csv", "-e", name, "--extrapolate", *settings
    )
    assert done.status == 0
    found = {int(row["id"]): row for row in csv.DictReader(io.StringIO(done.out))}

    printed = [row for row in rows_of(f"{source}_printed") if row["table"] == table]
    assert len(printed) == {"9": 28}.get(table, len(found))
    for row in printed:
        specimen = int(row["id"])
        for mode in (column for column in row if column.startswith("P_")):
            load, cell = float(row[mode]), found[specimen][mode]
            if float(row["P_crippling [kip]"]) < 0 and "crippling" in mode:
                assert (cell, found[specimen]["status"]) == ("", "outside")
            else:
                margin = tolerance(table, specimen) * load + 0.0005
                assert float(cell) == pytest.approx(load, abs=margin), (specimen, mode)

    if mean:
        scored = [row for n, row in found.items() if n <= 30 or not table.startswith("5")]
        ratios = [float(row["tested [kip]"]) / float(row["capacity [kip]"]) for row in scored]
        assert statistics.mean(ratios) == pytest.approx(mean, abs=0.003)
        assert statistics.stdev(ratios) == pytest.approx(sd, abs=0.003)


def test_shear_lag_would_take_a_fortieth_from_the_widest_ford_beams():
    """As the report's own two factors give it, with the plate left whole."""
    rows = rows_of("ford_beams")[9:]
    table = {key: [row[key] for row in rows] for key in rows[0] if key != "plate_Fy [ksi]"}
    table |= {"shape": "hat", "loading": "third_points"}
    lagged, whole = (
        edition("aisi-1980").batch(table | {"shear_lag": flag}, extrapolate=True)["P_bending [kip]"]
        for flag in ("yes", "no")
    )
    assert lagged / whole == pytest.approx([0.975] * 4, abs=0.0005)
