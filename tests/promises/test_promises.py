"""What a release let users write, in programs and in files, still works."""

from pathlib import Path

import pytest
import surface
from support import edition

RELEASES = Path(__file__).with_name("releases")
RECORDED = {
    line
    for record in RELEASES.glob("*/surface.txt")
    for line in record.read_text("utf-8").splitlines()
}
FIRST = RELEASES / "0.1.0"
HAT = FIRST / "cases" / "hat-beam.yaml"


def lost(prefixes, lines):
    """The recorded lines of one kind that no line of today begins with."""
    promised = {line for line in RECORDED if line.startswith(prefixes)}
    assert promised
    words = [line.split(" ") for line in lines]
    return sorted(promised - {" ".join(w[: n + 1]) for w in words for n in range(len(w))})


def test_commands_and_flags():
    assert lost("command ", surface.commands()) == []


@pytest.mark.parametrize("label", surface.RUNS)
def test_json_keys(label):
    assert lost(f"json {label}: ", surface.json_keys(label)) == []


def test_exported_names_and_signatures():
    assert lost("python ", surface.python()) == []


def test_keys_provisions_limits_and_rule_files():
    assert lost(("rules ", "file "), surface.rules()) == []


@pytest.mark.slow
@pytest.mark.parametrize(
    "manifest", sorted(RELEASES.glob("*/editions/*.yaml")), ids=lambda p: p.stem
)
def test_a_copy_of_a_released_manifest_gives_the_edition(manifest):
    for case in sorted(manifest.parents[1].glob("cases/*.yaml")):
        theirs, ours = edition(manifest).check(case), edition(manifest.stem).check(case)
        assert theirs["capacity"].value == pytest.approx(ours["capacity"].value), case.name
        assert theirs.status == ours.status, case.name


@pytest.mark.parametrize("case", sorted(RELEASES.glob("*/cases/*.yaml")), ids=lambda p: p.stem)
def test_a_released_case_has_its_answer(case):
    assert edition("aisi-1986").check(case).status == "ok"


def amended(base, name):
    return edition(f"{base}+{FIRST / 'amendments' / name}.yaml")


@pytest.mark.parametrize(
    ("base", "name", "ratio"),
    [
        ("aisi-1980", "yield-cap", 1),
        ("aisi-1980", "drafted-1980", 1),
        ("s100-16", "drafted-2016", 1),
        ("aisi-1968", "cut", 0.9),
        ("s100-16", "cut", 0.9),
    ],
)
def test_a_released_amendment_does_what_it_says(base, name, ratio):
    for case in (HAT, FIRST / "cases" / "purlin.yaml"):
        plain = edition(base).check(case)["M_bending"].value
        assert amended(base, name).check(case)["M_bending"].value == pytest.approx(ratio * plain)


def test_a_released_outline_is_the_shape_that_it_copied():
    sizes = {"units": "us", "depth": 4, "width": 1.25, "radius": 0.1, "thickness": 0.06, "Fy": 33}
    sizes |= {"unbraced_length": 40}
    spec = amended("aisi-1986", "own-shape")
    track, channel = (spec.check(sizes | {"shape": shape}) for shape in ("track", "channel"))
    assert track["M_bending"].value == pytest.approx(channel["M_bending"].value)


def test_a_released_check_joins_the_verdict():
    case = {"units": "us", "shape": "box", "depth": 3, "width": 2, "radius": 0.1, "thickness": 0.08}
    case |= {"Fy": 50, "basis": "nominal", "moment": 1, "curl_limit": 0.005}
    assert amended("aisi-1986", "curling").check(case)["utilisation"].value == pytest.approx(2)
