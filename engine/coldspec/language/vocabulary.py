"""The words that rules use to ask the mechanics about a section."""

from typing import Literal, NamedTuple

from coldspec.language.units import Unit, parse_unit


class Word(NamedTuple):
    """A value that is one of a few words, or any text if there are no choices."""

    choices: tuple[str, ...] = ()


# What a value is: a number in some unit, a word, yes or no, a section, or a custom path.
ValueType = Unit | Word | Literal["bool", "section", "path"]

_INCH, _DEGREE = parse_unit("in"), parse_unit("deg")

SYMMETRIES = Word(("none", "x", "y", "both", "point"))
KINDS = Word(("stiffened", "unstiffened", "lipped", "lip", "web"))

# What a rule knows of the flat or arc that it is asked about. docs/rules.md explains each.
FLAT_FACTS: dict[str, ValueType] = {
    "kind": KINDS,
    "sheet_role": KINDS,
    "in_plate": "bool",
    "level": "bool",
    "tip_first": "bool",
    "w": _INCH,
    "t": _INCH,
    "y1": _INCH,
    "y2": _INCH,
    "slope": _DEGREE,
    "setbacks": _INCH,
    "bend_length": _INCH,
    "bend_radius": _INCH,
    "least_turn": _DEGREE,
    "projection": _INCH,
    "flange_w": _INCH,
    "flange_y": _INCH,
    "lip_w": _INCH,
    "lip_D": _INCH,
    "lip_theta": _DEGREE,
    "lip_on_top": "bool",
    "lip_turns_out": "bool",
    "has_folded_edge": "bool",
    "edge_inertia": parse_unit("in^4"),
    "curve_radius": _INCH,
}


class Signature(NamedTuple):
    """`per_flat` arguments follow the others and are worked once for each flat.

    None stands for a number in any unit.
    """

    result: ValueType | None
    arguments: tuple[ValueType, ...] = ("section",)
    per_flat: tuple[ValueType | None, ...] = ()


_BLOCK: tuple[ValueType, ...] = ("section", _INCH, parse_unit("ksi"), parse_unit("ksi"))

SECTION_FUNCTIONS: dict[str, Signature] = {
    "section_from": Signature("section", ("path", _INCH, _INCH)),
    "needs_radius": Signature("bool", ("path",)),
    "in_bending": Signature("section", ("section", Word(("x", "y")), Word(("top", "bottom")))),
    "without_lips": Signature("section"),
    "trimmed": Signature("section", per_flat=("bool", _INCH, _INCH)),
    "area_of": Signature(parse_unit("in^2")),
    "bend_area_of": Signature(parse_unit("in^2")),
    "sheets_of": Signature(parse_unit("")),
    "arcs_of": Signature(parse_unit("")),
    "height_of": Signature(_INCH),
    "centroid_of": Signature(_INCH),
    "inertia_of": Signature(parse_unit("in^4")),
    "product_of": Signature(parse_unit("in^4")),
    "symmetry_of": Signature(SYMMETRIES),
    "is_ring_of": Signature("bool"),
    "least_fold_of": Signature(_DEGREE),
    "has_stiffener_in": Signature("bool"),
    "has_folded_web_in": Signature("bool"),
    "webs_abreast_in": Signature("bool"),
    "torsion_of": Signature(parse_unit("in^4")),
    "warping_of": Signature(parse_unit("in^6")),
    "shear_centre_x_of": Signature(_INCH),
    "shear_centre_y_of": Signature(_INCH),
    "monosymmetry_of": Signature(_INCH),
    "block_force": Signature(parse_unit("kip"), _BLOCK),
    "block_moment": Signature(parse_unit("kip*in"), _BLOCK),
    "count": Signature(parse_unit(""), per_flat=("bool",)),
    "lowest": Signature(None, per_flat=("bool", None)),
    "lowest_arc": Signature(None, per_flat=("bool", None)),
    "highest": Signature(None, per_flat=("bool", None)),
}
