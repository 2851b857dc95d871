"""What a user states counts or is listed, and a user's own check joins the verdict."""

import coldspec
import pytest
from coldspec import ColdspecError
from support import HAT, edition

BARE = {key: value for key, value in HAT.items() if key not in ("loading", "span", "bearing")}
LOADED = HAT | {"basis": "allowable", "load": 0.5}


def unused(name, case):
    return edition(name).check(case).unused


@pytest.mark.parametrize(
    ("case", "expected"),
    [
        (HAT | {"title": "Rail", "steel": "A36"}, []),
        (BARE | {"web_thickness": 0.03}, ["web_thickness"]),
        (HAT | {"web_thickness": 0.03}, []),
        # These give results of their own, but leave the capacity alone.
        (BARE | {"bearing": 2, "G": 11000}, ["G", "bearing"]),
        (HAT | {"Cb": 1.2}, ["Cb"]),
        (HAT | {"rotational_stiffness": 0.1}, ["rotational_stiffness"]),
    ],
)
def test_a_key_that_does_not_reach_the_capacity_is_listed(case, expected):
    assert unused("aisi-1980", case) == expected


def test_it_is_the_steps_of_this_very_case_that_decide():
    case = BARE | {"shape": "channel", "overall_width": None, "depth": 6, "width": 2, "Cb": 1.2}
    assert unused("aisi-1986", case | {"unbraced_length": 0}) == ["Cb"]
    assert unused("aisi-1986", case | {"unbraced_length": 60}) == []


def with_check(most, **more):
    rules = {
        "inputs": {"depth_limit": {"title": "greatest depth", "unit": "in"}},
        "results": ["utilisation_depth"],
        "provisions": {
            "utilisation_depth": {
                "applies": "has(depth_limit)",
                "given": {"depth": "in", "depth_limit": "in"},
                "value": "depth / depth_limit",
            }
        }
        | more,
    }
    return edition("aisi-1986").amend(rules), {"depth_limit": most}


@pytest.mark.parametrize("case", [LOADED, HAT], ids=["with a load", "with no demand"])
def test_a_result_named_utilisation_joins_the_verdict(case):
    mine, limit = with_check(2)
    found = mine.check(case | limit)
    assert found["utilisation"].value == pytest.approx(2.5 / 2)
    assert found.verdict == "fails"


def test_the_edition_s_checks_stay_in_the_verdict():
    mine, limit = with_check(100)
    expected = edition("aisi-1986").check(LOADED)["utilisation"].value
    assert mine.check(LOADED | limit)["utilisation"].value == expected
    assert mine.check(LOADED)["utilisation"].value == expected
    assert "utilisation" not in mine.check(HAT)
    with pytest.raises(ColdspecError, match="basis"):
        mine.check(HAT | limit | {"load": 1})


def test_greatest_takes_base():
    mine, limit = with_check(2, utilisation={"greatest": ["base", "utilisation_depth"]})
    assert mine.check(LOADED | limit)["utilisation"].value == pytest.approx(1.25)


def test_a_way_to_fail_is_listed_until_something_checks_it():
    mode = {"title": "Headroom.", "value": "is_bent", "checked_by": ["utilisation_depth"]}
    mine, limit = with_check(3, may_lack_headroom=mode)
    assert "Headroom." in mine.check(HAT).not_checked
    assert "Headroom." not in mine.check(HAT | limit).not_checked


def test_a_key_that_must_count_and_does_not_leaves_no_capacity():
    rules = {"inputs": {"torque": {"title": "torque", "unit": "kip*in", "must_count": True}}}
    found = edition("aisi-1986").amend(rules).check(HAT | {"torque": 1})
    assert (found.status, found["capacity"].value) == ("not_covered", None)
    assert "'torque' is given" in found["capacity"].message


def test_a_manifest_is_told_at_once_of_all_that_it_lacks(tmp_path):
    manifest = tmp_path / "bare.yaml"
    manifest.write_text("id: bare\nbases: {nominal: as found}\nrules: [members/all]\n")
    with pytest.raises(ColdspecError) as error:
        coldspec.edition(manifest)
    for line in ("basic_stress [ksi]: greatest", "one_flange_gap [in]", "is_unstiffened [yes"):
        assert line in str(error.value)
