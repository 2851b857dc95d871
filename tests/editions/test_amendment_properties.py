"""What must hold under every shipped amendment, on each edition that it amends.

The members are seeded, and the bounds are worked by fibres. No test here knows a clause.
"""

import random
from functools import cache

import numpy as np
import pytest
from branches import plans_of
from coldspec.rulebook.library import listed, open_file, shipped_names
from fibres import plastic_moment, squash_load
from reference import seeded
from support import edition

pytestmark = pytest.mark.slow

NAMES = [
    f"{base}+{amendment}"
    for amendment in shipped_names("amendment")
    for base in listed(open_file(amendment, "amendment").fields["amends"])
]
KINDS = {
    "hat": {"shape": "hat"},
    "lipped hat": {"shape": "hat"},
    "plated hat": {"shape": "hat"},
    "plate up": {"shape": "hat", "compression": "bottom"},
    "channel": {"shape": "channel"},
    "box": {"shape": "box"},
}
COUNT = 40
ROUNDING = 1 + 1e-6
FIBRES = 1.002  # the linear method, against the solid

# A steel that gains unequally in tension and compression: 25AK at 1 per second.
AT_SPEED = {"steel": "25AK", "strain_rate": 1}
GAIN_IN_TENSION, GAIN_IN_COMPRESSION = 35.13 / 24.60, 38.14 / 21.66
# A soft, gradually yielding steel for the plate, as 25AK is.
GRADUAL = {"plate_Fpr": 15, "plate_proportional_strain": 0.00065, "plate_yield_strain": 0.0023}

every_name = pytest.mark.parametrize("name", NAMES)


@cache
def sections(kind):
    """Stocky and slender, shallow and deep, with sharp and with wide bends."""
    rng, shape, rows = random.Random(kind), KINDS[kind]["shape"], []
    for n in range(COUNT):
        row = seeded.section(rng, shape, lipped=kind in ("lipped hat", "channel"), stocky=n % 2)
        row["Fy"] = min(row["Fy"], 45)
        if shape == "hat":
            row["depth"] = max(row["depth"] * rng.uniform(0.25, 1), row.get("lip", 0) * 1.1)
            row["depth"] = max(row["depth"], 2.2 * (row["radius"] + row["thickness"]))
        if kind.startswith("plate"):
            row["flange"] = row["radius"] + row["thickness"] * rng.uniform(3, 8)
            row["plate_width"] = row["width"] + 2 * (row["flange"] - row["thickness"])
            row["plate_thickness"] = row["thickness"] * rng.uniform(0.6, 1.4)
            row["plate_Fy"] = rng.choice([rng.uniform(20, 26), rng.uniform(30, 45)])
        rows.append(row)
    return rows


@cache
def bounds(kind, bound):
    return np.array([bound(KINDS[kind] | row) for row in sections(kind)])


def run(name, kind, results, **given):
    """One array for each result, with NaN where it has no value within the limits."""
    fixed = KINDS[kind] | {"basis": "nominal"} | given
    if "kassar" in name:
        fixed |= AT_SPEED
    if "pan" in name and kind.startswith("plate"):
        fixed |= GRADUAL
    found = seeded.batch(edition(name), fixed, sections(kind), results=results)
    assert "invalid" not in set(found["status"]), set(found["message"])
    return [found[result] for result in results]


def assert_at_most(values, limits):
    assert not np.any(values > limits), np.nanmax(values / limits)


@every_name
def test_no_moment_passes_the_fully_plastic_one(name):
    gain = GAIN_IN_TENSION if "kassar" in name else 1
    highest = []
    for kind in KINDS:
        (found,) = run(name, kind, ["M_bending"], unbraced_length=0, inelastic_reserve=True)
        assert_at_most(found, gain * bounds(kind, plastic_moment) * FIBRES)
        highest += list(found / (gain * bounds(kind, plastic_moment)))
    assert np.nanmax(highest) > 0.8


@pytest.mark.parametrize("name", [name for name in NAMES if not name.startswith("guide")])
def test_no_column_passes_its_squash_load_and_no_longer_one_is_stronger(name):
    gain = GAIN_IN_COMPRESSION if "kassar" in name else 1
    for kind in ("plated hat", "channel", "box"):
        loads = gain * bounds(kind, squash_load) * FIBRES
        for length in (0, 10, 30, 90):
            (found,) = run(name, kind, ["P_axial"], member="column", length=length)
            assert np.isfinite(found).any()
            assert_at_most(found, loads)
            loads = found * ROUNDING


@every_name
@pytest.mark.parametrize("kind", ["hat", "plated hat"])
def test_a_further_demand_never_helps(name, kind):
    case = {"moment": 5, "bearing": 1, "unbraced_length": 0, "inelastic_reserve": True}
    (alone,) = run(name, kind, ["utilisation"], **case)
    assert np.isfinite(alone).any()
    for demand in ({"axial": 0.01, "length": 0}, {"shear": 0.01}, {"shear": 5}, {"reaction": 0.01}):
        (found,) = run(name, kind, ["utilisation"], **case | demand)
        assert_at_most(alone, found * ROUNDING)


@every_name
def test_a_longer_beam_is_never_stronger(name):
    moments = loads = np.inf
    for length in (0, 10, 30, 90):
        (found,) = run(name, "channel", ["M_bending"], unbraced_length=length)
        assert_at_most(found, moments)
        moments = found * ROUNDING
    for span in np.geomspace(8, 120, 16):
        (found,) = run(name, "hat", ["capacity"], loading="midspan", span=span)
        assert_at_most(found, loads)
        loads = found * ROUNDING
    assert np.isfinite(loads).any()


@every_name
@pytest.mark.parametrize(
    ("kind", "more"), [("hat", {}), ("plate up", {}), ("box", {"axial": 0.5, "length": 48})]
)
def test_a_load_at_the_capacity_uses_it_all(name, kind, more):
    beam = {"loading": "third_points", "span": 48, "bearing": 1} | more
    (capacity,) = run(name, kind, ["capacity"], **beam)
    (found,) = run(name, kind, ["utilisation"], **beam, load=np.nan_to_num(capacity, nan=1))
    assert np.isnan(found).tolist() == np.isnan(capacity).tolist()
    assert found[np.isfinite(found)] == pytest.approx(1)


# Each breaks one limit of some edition, and Santaputra and Yu (1983) tested none like it.
BEYOND = [{"Fy": 85}, {"depth": 13}, {"width": 32}, {"width": 4.2, "lip": 0}, {"radius": 0.5}]
BEYOND += [{"bearing": 14}, {"length": 600}, {"lip": 1.9}]


@every_name
@pytest.mark.parametrize("shape", ["i", "hat"])
def test_what_is_outside_the_edition_stays_outside(name, shape):
    case = {"shape": shape, "depth": 4, "width": 2, "lip": 0.6, "radius": 0.1, "thickness": 0.06}
    case |= {"Fy": 50, "bearing": 2, "unbraced_length": 0, "length": 30, "basis": "nominal"}
    if shape == "hat":
        case |= {"flange": 1.2, "plate_width": 34, "plate_thickness": 0.6, "plate_Fy": 85, "lip": 0}
    rows = [case | change for change in BEYOND if shape == "i" or "lip" not in change]
    results = ["M_bending", "V_shear", "P_axial", "Pw_end_one_flange", "Pw_interior_two_flange"]
    plain, amended = (
        seeded.batch(edition(rules), {"axial": 1}, rows, results=results)
        for rules in (name.split("+")[0], name)
    )
    assert np.isnan(plain["M_bending"]).any()
    assert np.isfinite(amended["V_shear"]).any()
    for result in results:
        if result != "V_shear" or shape == "i" or "santaputra" not in name:
            assert np.isnan(amended[result][np.isnan(plain[result])]).all(), result


@pytest.mark.parametrize("name", [name for name in NAMES if "pan" in name])
def test_no_hybrid_passes_the_plastic_moment_of_what_does_not_buckle(name):
    """Wide and shallow, with a plate of 25AK in compression on a hat of 50SK."""
    rng, rows, limits = random.Random(1998), [], []
    fixed = {"shape": "hat", "compression": "bottom", "thickness": 0.074, "radius": 0.156}
    for _ in range(COUNT):
        row = {"depth": rng.uniform(0.8, 2.5), "width": rng.uniform(2, 7), "flange": 0.5}
        row |= {"plate_width": row["width"] + 0.85, "plate_thickness": rng.uniform(0.07, 0.1)}
        free = row["plate_width"] - 0.5
        slenderness = max(0.526 * free / row["plate_thickness"] * (21.63 / 29500) ** 0.5, 0.673)
        kept = (0.5 + free * (1 - 0.22 / slenderness) / slenderness) / row["plate_width"]
        limits.append(plastic_moment(fixed | row | {"Fy": 53.3, "plate_Fy": 21.63 * kept}))
        rows.append(row)
    fixed |= {"steel": "50SK", "plate_steel": "25AK"}
    within, waived = (
        seeded.batch(edition(name), fixed, rows, results=["M_bending"], extrapolate=waive)
        for waive in (False, True)
    )
    ratios = waived["M_bending"] / limits
    is_refused = np.isnan(within["M_bending"])
    assert ratios[~is_refused].max() <= FIBRES
    assert ratios[is_refused].min() >= 1 / FIBRES


@pytest.mark.parametrize("name", [name for name in NAMES if "parks" in name])
@pytest.mark.parametrize("flats", ["effective_width", "air_force"])
@pytest.mark.parametrize("modulus", ["tangent_0.7Fy", "elastic"])
def test_no_curved_i_passes_its_squash_load(name, flats, modulus):
    rng = np.random.default_rng(1985)
    t, Fy = rng.uniform(0.03, 0.1, 200), rng.uniform(25, 80, 200)
    web, arc, radius = t * rng.uniform(26, 89, (3, 200))
    case = {"units": "us", "shape": "curved_i", "member": "column", "thickness": t, "Fy": Fy}
    case |= {"web_depth": web, "arc": arc, "arc_radius": radius, "flats": flats, "modulus": modulus}
    found = edition(name).batch(case, results=["P_axial"])["P_axial [kip]"]
    assert 0.8 < np.max(found / (Fy * t * (2 * web + 4 * arc))) <= ROUNDING


@every_name
def test_an_amendment_drops_no_limit_of_a_provision(name):
    """A restated list of limits takes the place of the edition's, so one could go unseen."""
    plain, amended = (plans_of(rules).book.provisions for rules in (name.split("+")[0], name))
    for key, provision in plain.items():
        kept = {limit.condition.text for limit in (*amended[key].limits, *amended[key].requires)}
        ours = {limit.condition.text for limit in (*provision.limits, *provision.requires)}
        # The Guide's R/t <= 4 is for the one formula that Santaputra and Yu (1983) take further.
        assert ours - kept <= ({"R/t <= 4"} if key == "crippling_radius_factor" else set()), key
