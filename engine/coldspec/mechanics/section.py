"""A section as a list of elements, and its properties by the linear method."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from coldspec.compute.terms import Number, compare, extreme, total, where
from coldspec.mechanics.elements import Bend, Element, Flat, SheetLine

_QUARTER_TURNED = {"x": "y", "y": "x"}
_TURNS = {("x", "top"): 0, ("x", "bottom"): 180, ("y", "top"): 90, ("y", "bottom"): -90}


class Sums(NamedTuple):
    """The totals of an element table, as lengths of the main sheet."""

    length: Number
    first_moment: Number
    second_moment: Number


class LikeElements(NamedTuple):
    """Like elements of a section, taken together. A plate counts as a length of the main sheet."""

    name: str
    number: int
    length: Number
    effective_length: Number
    y: Number
    first_moment: Number
    second_moment: Number
    own_inertia: Number


@dataclass(frozen=True, eq=False)
class Section:
    """Elements placed so that y is the depth below the section's top face."""

    elements: tuple[Element, ...]
    height: Number
    symmetry: str
    closed: bool

    @classmethod
    def of(cls, elements: Iterable[Element], symmetry: str, closed: bool) -> Section:
        elements = tuple(elements)
        top = extreme("min", (y for element in elements for y in element.reach(-1)))
        bottom = extreme("max", (y for element in elements for y in element.reach(1)))
        placed = tuple(replace(element, y=element.y - top) for element in elements)
        return cls(placed, bottom - top, symmetry, closed)

    @property
    def thickness(self) -> Number:
        return self.elements[0].thickness

    @cached_property
    def flats(self) -> dict[int, Flat]:
        """The flats, by their position among the elements."""
        return {i: element for i, element in enumerate(self.elements) if isinstance(element, Flat)}

    @cached_property
    def sheets(self) -> list[list[Element]]:
        """The elements of each sheet, from one of its edges to the other."""
        sheets: list[list[Element]] = []
        for element in self.elements:
            if element.arm == 0:
                sheets.append([])
            sheets[-1].insert(0 if element.arm < 0 else len(sheets[-1]), element)
        return sheets

    @cached_property
    def arcs(self) -> dict[int, Bend]:
        """The curved elements with a free edge, by their position among the elements."""
        return {i: e for i, e in enumerate(self.elements) if isinstance(e, Bend) and e.free}

    def _weighed(self, element: Element, line: SheetLine) -> SheetLine:
        if element.thickness == self.thickness:
            return line
        ratio = element.thickness / self.thickness
        return SheetLine(line.length * ratio, line.y, line.own_inertia * ratio)

    @cached_property
    def sums(self) -> Sums:
        # Whole elements less their gaps: an iteration then repeats only the gaps.
        whole = _sums(self._weighed(element, element.line()) for element in self.elements)
        lost = _sums(self._weighed(flat, flat.lost_line()) for flat in self.flats.values())
        return Sums(*(gross - gaps for gross, gaps in zip(whole, lost, strict=True)))

    @property
    def area(self) -> Number:
        return self.sums.length * self.thickness

    @property
    def bend_area(self) -> Number:
        return total(e.length * e.thickness for e in self.elements if isinstance(e, Bend))

    @property
    def centroid(self) -> Number:
        return self.sums.first_moment / self.sums.length

    @property
    def inertia(self) -> Number:
        """About the horizontal axis through the centroid."""
        return (self.sums.second_moment - self.sums.first_moment * self.centroid) * self.thickness

    def in_bending(self, axis: str, compression: str) -> Section:
        """Turned so that the compressed face is on top; about y, `top` is the left as drawn.

        A supported flat that now crosses the depth is a web, and a web's lip a plain outstand.
        """
        angle = _TURNS[axis, compression]
        turned = self
        if angle:
            symmetry = _QUARTER_TURNED.get(self.symmetry) if axis == "y" else None
            elements = (element.turned(angle) for element in self.elements)
            turned = Section.of(elements, symmetry or self.symmetry, self.closed)
        recast = list(turned.elements)
        for position, flat in turned.flats.items():
            if not flat.is_level and not flat.has_free_edge:
                recast[position] = replace(flat, role_in_bending="web")
            elif flat.kind == "lip" and not turned.flats[position - 2].is_level:
                recast[position] = replace(flat, role_in_bending="unstiffened")
        return replace(turned, elements=tuple(recast))

    def inertia_of_part(self, positions: Iterable[int], heading: Number) -> Number:
        """Of some elements alone, about their own centroid and an axis along `heading`."""
        length, first, second = _sums(self.elements[i].turned(-heading).line() for i in positions)
        return (second - first * first / length) * self.thickness

    def trimmed(self, widths: Mapping[int, tuple[Number, Number]]) -> Section:
        """With flats cut to an effective width, given for each with the part at its first edge.

        The first edge is the supported one of a flat with a free edge, and else the higher.
        """
        elements = list(self.elements)
        for position, (width, first_part) in widths.items():
            flat = self.flats[position]
            gap, half = flat.length - width, flat.length / 2
            rises = False if flat.has_free_edge else compare("<", flat.dy, 0.0)
            start = where(rises, half - first_part - gap, first_part - half)
            elements[position] = replace(flat, gap=gap, gap_start=start)
        return replace(self, elements=tuple(elements))

    @cached_property
    def rows(self) -> list[LikeElements]:
        """The element table of a hand calculation."""
        lines = Counter(
            (
                element.name,
                self._weighed(element, element.line()),
                self._weighed(
                    element,
                    element.lost_line() if isinstance(element, Flat) else SheetLine(0.0, 0.0, 0.0),
                ),
            )
            for element in self.elements
        )
        rows = []
        for (name, whole, lost), number in lines.items():
            length, first, second = (
                a - b for a, b in zip(_sums([whole]), _sums([lost]), strict=True)
            )
            y = where(compare(">", length, 0.0), first / length, whole.y)
            own = 0.0 if whole.own_inertia == 0 else second - first * y
            sizes = (whole.length, length, first, first * y, own)
            gross, kept, first, second, own = (number * size for size in sizes)
            rows.append(LikeElements(name, number, gross, kept, y, first, second, own))
        return rows


def _sums(lines: Iterable[SheetLine]) -> Sums:
    lines = [line for line in lines if line.length != 0]
    return Sums(
        total(line.length for line in lines),
        total(line.length * line.y for line in lines),
        total(line.length * line.y * line.y + line.own_inertia for line in lines),
    )
