"""What can be checked against Kassar and Yu (1990), and that a strain rate reaches every check.

The report's dimensions and material properties are lost, so none of this validates a strength.
"""

import statistics

import numpy as np
import pytest
from support import HAT, ROOT, edition, rows_of

NAME = "automotive-manual+kassar-1990"
BEAMS = [row for row in rows_of("dynamic_printed") if row["table"] != "4.16"]


def calc(provision, **given):
    return edition(NAME).calc(provision, {"units": "us"} | given)[provision].value


def buckling_moment(row):
    """Eq. 4.2, from the printed modulus and stress."""
    printed = {
        "gross_inertia": row["section_modulus [in^3]"],
        "local_buckling_stress": row["f_cr [ksi]"],
        "local_buckling_coefficient": row["k"],
    }
    return calc("flange_buckling_moment", gross_centroid=1, y1=0, **printed)


def moment_at(load, span):
    return calc("design_moment", loading="two_points", span=span, load_offset=span / 8, load=load)


def test_the_buckling_moments_of_tables_4_1_and_4_10():
    assert len(BEAMS) == 30
    for row in BEAMS:
        assert buckling_moment(row) == pytest.approx(float(row["M_cr [kip*in]"]), rel=0.001)


@pytest.mark.parametrize(
    ("table", "count", "mean", "sd"), [("4.1", 9, 1.076, 0.066), ("4.10", 5, 1.405, 0.060)]
)
def test_the_tested_moments_and_their_statistics(table, count, mean, sd):
    ratios = []
    for row in (row for row in BEAMS if row["table"] == table and row["tested_P_cr [kip]"]):
        tested = moment_at(float(row["tested_P_cr [kip]"]), float(row["span [in]"]))
        assert tested == pytest.approx(float(row["tested_M_cr [kip*in]"]), rel=0.001)
        ratios.append(tested / buckling_moment(row))
    assert len(ratios) == count
    assert statistics.mean(ratios) == pytest.approx(mean, abs=0.001)
    assert statistics.pstdev(ratios) == pytest.approx(sd, abs=0.001)


def test_the_widest_flange_has_the_lowest_printed_buckling_stress():
    lowest = min(float(row["f_cr [ksi]"]) for row in BEAMS)
    assert calc("elastic_local_stress", w=76.64, t=1, k=4) == pytest.approx(lowest, abs=0.005)


@pytest.mark.parametrize(("rate", "Fy", "Fpr"), [(1e-4, 29.7, 17.5), (0.01, 32.1, 18.2)])
def test_one_fitted_steel_is_consistent_with_four_groups_of_beams(rate, Fy, Fpr):
    """Fy and Fpr were fitted to these same stresses. They are not the steel's properties."""
    for group, ratio in {"3A": 29.62, "3C": 76.08, "4A": 8.93, "4C": 20.69}.items():
        rows = [r for r in BEAMS if r["id"][:2] == group and float(r["strain_rate [1/s]"]) == rate]
        printed = statistics.mean(float(row["f_cr [ksi]"]) for row in rows)
        found = calc("local_buckling_stress", w=ratio, t=1, k=rows[0]["k"], Fy=Fy, Fpr=Fpr)
        assert found == pytest.approx(printed, rel=0.007), group


@pytest.mark.parametrize(
    ("rate", "expected", "tested"), [(0.01, 1.106, (1.06, 1.11)), (0.1, 1.210, (1.20, 1.26))]
)
def test_mild_steels_gain_is_like_those_of_table_4_16(rate, expected, tested):
    """Plausible, and no more: the columns were of 35XF steel."""
    loads = {
        (row["w_over_t"], float(row["strain_rate [1/s]"])): float(row["tested_P_ultimate [kip]"])
        for row in rows_of("dynamic_printed")
        if row["table"] == "4.16"
    }
    rises = [load / loads[ratio, 1e-4] for (ratio, r), load in loads.items() if r == rate]
    slow, fast = (calc("cowper_symonds_gain", steel="mild", strain_rate=r) for r in (1e-4, rate))
    assert fast / slow == pytest.approx(expected, abs=0.001)
    assert (min(rises), max(rises)) == pytest.approx(tested, abs=0.005)


def test_mild_steels_law_credits_50sk_with_four_times_its_gain():
    mild, measured = (
        calc("sheet_Fy", member="column", Fy=50, steel=steel, strain_rate=0.01) / 50 - 1
        for steel in ("mild", "50SK")
    )
    assert mild / measured == pytest.approx(4, abs=0.1)


def test_eq_2_33_is_eq_2_32_integrated_over_the_depth():
    curvature_rate, depth = 3.0, 0.4
    y = (np.arange(10000) + 0.5) / 10000 * depth / 2
    gain = np.average(1 + (curvature_rate * y / 250) ** (1 / 3.5), weights=y)
    constants = {"cowper_symonds_D": 250, "cowper_symonds_p": 3.5}
    found = calc("dynamic_moment_gain", curvature_rate=curvature_rate, H=depth, **constants)
    assert found == pytest.approx(gain, rel=1e-7)


@pytest.mark.parametrize("provision", ["effective_width", "deflection_width"])
def test_eqs_2_24_and_2_29_begin_at_the_full_width(provision):
    given = {"w": 3, "t": 0.05, "f": 30, "Fy": 50, "k": 4, "plate_slenderness": 0.67301}
    assert calc(provision, **given) == pytest.approx(3, rel=0.0005)


@pytest.mark.parametrize(("top", "agrees"), [(4.0, True), (0.1, False)])
def test_eq_4_11_is_the_stress_block_if_the_tension_side_yields(top, agrees):
    """On a thin hat with sharp corners, where the report's midline model is exact."""
    t, depth, bottom, factor = 1e-4, 2.0, 2.0 if agrees else 3.0, 3.0
    yc = (bottom - top + 2 * depth) / 4
    yt, yp = depth - yc, yc / factor
    ycp, ytp = yc - yp, yt - yp
    webs = 2 * ycp * (yp + ycp / 2) + 4 / 3 * yp**2 + 2 * ytp * (yp + ytp / 2)
    printed = 50 * t * (top * yc + webs + bottom * yt)
    hat = {"shape": "hat", "depth": depth, "width": top, "flange": bottom / 2, "thickness": t}
    found = calc("ultimate_moment", **hat, radius=0, Fy=50, strain_factor=factor, loses_width="no")
    assert (yt >= yp) == agrees
    assert (found == pytest.approx(printed, rel=0.001)) == agrees


def test_eq_4_18_is_the_deflection_between_the_loads():
    span, stiffness, moment = 64.0, 29500.0, 10.0
    given = {"loading": "two_points", "span": span, "load_offset": span / 8}
    found = calc("deflection", **given, load=16 * moment / span, stiffness=stiffness)
    at_the_loads = moment * (span / 8) * (3 * span - 4 * span / 8) / (6 * stiffness)
    assert found == pytest.approx(47 * moment * span**2 / (384 * stiffness))
    assert found - at_the_loads == pytest.approx(9 * moment * span**2 / (128 * stiffness))


BEAM = HAT | {"end_bearing": 2, "load": 1.5, "basis": "nominal", "deflection_procedure": "II"}
PLATE = {"lip": 0, "plate_width": 5.2, "plate_thickness": 0.04, "plate_Fy": 30}
CHANNEL = {"units": "us", "shape": "channel", "depth": 6, "width": 2, "lip": 0.6, "Fy": 40}
CHANNEL |= {"radius": 0.1, "thickness": 0.06}
CURVED = {"units": "us", "member": "column", "shape": "curved_i", "thickness": 0.045, "Fy": 40}
MEMBERS = {
    "loaded hat": BEAM,
    "inelastic reserve": HAT | {"width": 1.5, "depth": 1.5, "inelastic_reserve": "yes"},
    "as formed": BEAM | {"flange_Fy": 42, "web_Fy": 47},
    "weaker plate": BEAM | PLATE | {"span": 18},
    "unbraced channel": CHANNEL | {"unbraced_length": 80},
    "beam-column": CHANNEL
    | {"member": "column", "length": 60, "axial": 3, "moment": 8, "basis": "nominal"},
    "curved": CURVED | {"web_depth": 5, "arc": 2.4, "arc_radius": 1.2},
}


@pytest.mark.slow
@pytest.mark.parametrize("member", MEMBERS)
def test_every_result_is_the_static_one_at_the_raised_strengths(member):
    case, gain = MEMBERS[member], 1 + (0.5 / 200) ** (1 / 4)
    name = "automotive-manual" + "+parks-1985" * (member == "curved")
    raised = {key: value * gain for key, value in case.items() if key.endswith("Fy")}
    static = edition(name).check(case | raised).to_dict()["results"]
    law = {"strain_rate": 0.5, "cowper_symonds_D": 200, "cowper_symonds_p": 4}
    dynamic = edition(f"{name}+kassar-1990").check(case | law).to_dict()["results"]
    assert static["capacity"]["status"] == "ok"
    assert dynamic.keys() - static.keys() == {"Fy_dynamic"}
    for result, expected in static.items():
        assert dynamic[result]["status"] == expected["status"], result
        if expected["value"] is not None:
            assert dynamic[result]["value"] == pytest.approx(expected["value"], rel=1e-7), result


def test_without_a_strain_rate_the_edition_stands():
    case = BEAM | PLATE | {"steel": "50SK"}
    amended, plain = (edition(name).check(case).to_dict() for name in (NAME, "automotive-manual"))
    assert (amended["results"], amended["evidence"]) == (plain["results"], plain["evidence"])


def test_the_editions_limit_on_fy_holds_for_the_dynamic_strength():
    found = edition(NAME).check(HAT | {"Fy": 70, "steel": "mild", "strain_rate": 0.01})
    assert found["capacity"].status == "outside"
    assert "exceeds 80 ksi" in found["capacity"].message


@pytest.mark.parametrize("order", ["kassar-1990+pan-1998", "pan-1998+kassar-1990"])
def test_a_hybrid_beam_counts_the_rate_once(order):
    example = ROOT / "examples" / "hybrid-beam.yaml"
    alone, stacked = (edition(f"aisi-1986+{name}").check(example) for name in ("pan-1998", order))
    assert stacked["M_bending"].value == pytest.approx(alone["M_bending"].value)
    assert stacked["V_shear"].value > alone["V_shear"].value


def test_a_table_of_ones_own():
    mine = edition(f"{NAME}+{ROOT / 'examples/amendments/my-steel.yaml'}")

    def strength(**given):
        return mine.calc("sheet_Fy", {"steel": "mine"} | given, units="si")["sheet_Fy"].value

    assert strength(strain_rate="10/s") == pytest.approx((405 + 460) / 2)
    assert strength(strain_rate="1/s", Fy="300 MPa") == pytest.approx(300 * 405 / 350)
    assert strength(strain_rate="200/s") is None
    assert strength(strain_rate="1/s", steel="50SK") == pytest.approx(60.73 * 6.894757)
