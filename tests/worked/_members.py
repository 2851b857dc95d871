"""Members whose results come from the reference calculation."""

import reference
from branches import member

# The editions round their constants, as in 0.522 for 12/23; the reference's nominal columns do not.
MARGIN = 1e-3

HAT = {
    "shape": "hat",
    "depth": 3,
    "width": 3.5,
    "flange": 1.4,
    "thickness": 0.06,
    "radius": 0.125,
    "Fy": 50,
}
STUD = {"shape": "channel", "depth": 6, "width": 2, "thickness": 0.06, "radius": 0.125, "Fy": 50}
ZEE = STUD | {"shape": "zee", "depth": 8, "width": 2.5, "thickness": 0.075}
POST = STUD | {"shape": "i"}
BOX = {"shape": "box", "depth": 5, "width": 4, "thickness": 0.06, "radius": 0.125, "Fy": 46}
STOCKY = {"depth": 3, "width": 2.25, "thickness": 0.12, "radius": 0.18, "Fy": 36}

PLATE = {"plate_width": 6.5, "plate_thickness": 0.04}
LIPPED = {"lip": 0.65}
SLOPING = {"lip": 0.95, "lip_angle": 50}
BRACED = {"unbraced_length": 0}
COLUMN = {"member": "column"}
ALLOWABLE = {"basis": "allowable"}
NOMINAL = {"basis": "nominal"}


def folded(angle):
    """A stocky hat whose webs slope at this angle."""
    web = f"{angle}; flat: 2.5"
    path = f"heading: 0; flat: 1; left: {web}; right: {angle}; flat: 2; right: {web}; left: {angle}"
    return {
        "shape": "custom",
        "elements": f"{path}; flat: 1",
        "thickness": 0.1,
        "radius": 0.1,
        "Fy": 40,
    } | BRACED


def joined(*parts, **keys):
    return {key: value for part in (*parts, keys) for key, value in part.items()}


def referred(edition, *parts, **keys):
    """The member that these keys describe, with every result that the reference gives for it."""
    case = joined(*parts, **keys)
    found = reference.results(edition, case)
    expected = {name: "not_covered" if value is None else value for name, value in found.items()}
    return member(edition, case, rel=MARGIN, **expected)
