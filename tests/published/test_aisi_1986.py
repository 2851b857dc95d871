"""Worked examples of later standards that keep the rules of 1986, as quoted second-hand."""

import pytest
from support import edition

BRACED = {"units": "us", "shape": "channel", "radius": 3 / 16, "unbraced_length": 0}


def test_the_lipped_channel_of_hancock_murray_and_ellifritt():
    """Page 113 prints a table of elements. The sizes are inferred from it, and the last three
    values are its sums."""
    channel = BRACED | {"depth": 8, "width": 2.75, "lip": 0.625, "thickness": 0.060, "Fy": 55}
    found = edition("aisi-1986").check(channel).to_dict()
    steps = {step["name"]: step["value"] for step in found["steps"]}
    printed = {
        "lipped_effective_width": 1.586,
        "lip_effective_width": 0.052,
        "web_first_part": 1.303,
        "web_second_part": 2.494,
        "neutral_axis": 4.351,
        "Ie": 7.126,
        "Se": 1.638,
    }
    # The web's is the widest of the effective widths.
    steps["be"] = max(step["value"] for step in found["steps"] if step["name"] == "effective_width")
    for name, value in (printed | {"be": 4.989}).items():
        assert steps[name] == pytest.approx(value, rel=0.001, abs=0.0005), name


@pytest.mark.parametrize(
    ("result", "bearing", "printed"),
    [("Pw_end_one_flange", 3, 5.38), ("Pw_interior_one_flange", 6, 15.79)],
)
def test_the_crippling_of_asce_8_example_9_1(result, bearing, printed):
    channel = BRACED | {"depth": 7, "width": 1.5, "thickness": 0.135, "Fy": 50, "bearing": bearing}
    assert edition("aisi-1986").check(channel)[result].value == pytest.approx(printed, rel=0.001)
