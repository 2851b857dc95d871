"""The section functions of the language, in terms of the mechanics."""

import math
from collections.abc import Callable, Sequence
from functools import cache
from typing import Any

from coldspec.compute.terms import Truth, extreme, total, where
from coldspec.evaluation.scope import Binding
from coldspec.evaluation.steps import Value
from coldspec.mechanics.custom import needs_radius, section_from
from coldspec.mechanics.facts import facts_of, facts_of_arc
from coldspec.mechanics.forming import Formed, formed
from coldspec.mechanics.layout import Centreline, Leg, PlacedStrip
from coldspec.mechanics.lips import without_lips
from coldspec.mechanics.roles import (
    has_folded_web,
    has_inner_stiffener,
    least_fold,
    webs_are_abreast,
)
from coldspec.mechanics.section import Section
from coldspec.mechanics.stress_block import StressBlock
from coldspec.mechanics.torsion import Torsion
from coldspec.rulebook.model import Formula, Outline

# Works the n-th per-flat argument of a call for a named flat with these facts, under a guard.
PerFlat = Callable[[int, str, dict[str, Binding], Truth], Any]


class SectionFunctions:
    """Serves one plan, and keeps what it has worked out for each section."""

    def __init__(self) -> None:
        self._facts = cache(_facts)
        torsion, block = cache(Torsion), cache(StressBlock)
        self._whole: dict[str, Callable[..., Value | Formed]] = {
            "section_from": cache(section_from),
            "needs_radius": needs_radius,
            "in_bending": cache(Section.in_bending),
            "without_lips": cache(without_lips),
            "area_of": lambda section: section.area,
            "bend_area_of": lambda section: section.bend_area,
            "sheets_of": lambda section: float(len(section.sheets)),
            "arcs_of": lambda section: float(len(section.arcs)),
            "height_of": lambda section: section.height,
            "centroid_of": lambda section: section.centroid,
            "inertia_of": lambda section: section.inertia,
            "symmetry_of": lambda section: section.symmetry,
            "is_ring_of": lambda section: section.closed,
            "least_fold_of": least_fold,
            "has_stiffener_in": has_inner_stiffener,
            "has_folded_web_in": has_folded_web,
            "webs_abreast_in": webs_are_abreast,
            "product_of": lambda section: -torsion(section).product_of_inertia,
            "torsion_of": lambda section: torsion(section).constant,
            "warping_of": lambda section: torsion(section).warping_constant,
            "shear_centre_x_of": lambda section: torsion(section).shear_centre[0],
            "shear_centre_y_of": lambda section: -torsion(section).shear_centre[1],
            "monosymmetry_of": lambda section: torsion(section).monosymmetry,
            "block_force": lambda *state: block(*state).force,
            "block_moment": lambda *state: block(*state).moment,
        }

    def call(self, name: str, arguments: Sequence[Any], per_flat: PerFlat) -> Value | Formed:
        section = arguments[0]
        if not isinstance(section, Section | Centreline):
            return math.nan  # the step that should have given it has failed, and says why
        if name in self._whole:
            return self._whole[name](*arguments)
        assert isinstance(section, Section)
        chosen = []
        over_arcs = name == "lowest_arc"
        for position, element in (section.arcs if over_arcs else section.flats).items():
            facts = self._facts(section, position)
            if (test := per_flat(0, element.name, facts, True)) is not False:
                chosen.append((position, element.name, facts, test))
        if name == "count":
            return total(where(test, 1.0, 0.0) for *_, test in chosen)
        if name == "trimmed":
            widths = {
                position: (
                    where(test, per_flat(1, label, facts, test), facts["w"].value),
                    where(test, per_flat(2, label, facts, test), 0.0),
                )
                for position, label, facts, test in chosen
            }
            return section.trimmed(widths)
        function, none = ("max", -math.inf) if name == "highest" else ("min", math.inf)
        values = [
            where(test, per_flat(1, label, facts, test), none) for _, label, facts, test in chosen
        ]
        return extreme(function, values or [none])


def _facts(section: Section, position: int) -> dict[str, Binding]:
    facts = (facts_of_arc if position in section.arcs else facts_of)(section, position)
    return {name: Binding(value) for name, value in facts.items()}


def draw(
    outline: Outline, work: Callable[[Formula], Any], holds: Callable[[Formula | None], bool]
) -> Formed:
    """The section that a shape file describes."""
    strips = []
    for strip in outline.strips:
        if holds(strip.when):
            legs = [Leg(i.form, work(i.size), i.name, i.kind) for i in strip.path if holds(i.when)]
            x, y, thickness, radius = map(work, (*strip.centre, strip.thickness, strip.radius))
            strips.append(PlacedStrip(legs, (x, y), strip.heading, thickness, radius, strip.plate))
    return formed(strips, closed=outline.closed, declared=outline.symmetry)
