"""Flats and bends, as lines along the middle of the sheet.

x runs to the right and y downwards. Angles are in degrees, from x towards y.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import NamedTuple

from coldspec.compute.terms import Number, compare, cos_degrees, sin_degrees, where


class SheetLine(NamedTuple):
    """A length of sheet, the depth of its centroid, and its second moment about that."""

    length: Number
    y: Number
    own_inertia: Number


class Corner(NamedTuple):
    """The bend at one edge of a flat: the angle that it turns through, and its inside radius.

    `sense` is 1 if its centre lies to the right of the flat's heading, and -1 if to the left.
    """

    turn: Number
    radius: Number
    sense: int

    def setback(self, offset: Number) -> Number:
        """From the flat's end to where the faces `offset` outside the inside one would meet."""
        return (self.radius + offset) * sin_degrees(self.turn / 2) / cos_degrees(self.turn / 2)


@dataclass(frozen=True)
class Flat:
    """A straight element. Its heading points away from the middle of its sheet.

    `role` is the part that it plays under even compression, and `kind` that in the state at hand.
    `arm` is 0 for the middle flat of a sheet, 1 for what follows it and -1 for what precedes it.
    Where it is not fully effective, a `gap` starts `gap_start` from its centre, along its heading.
    """

    name: str
    role: str
    x: Number
    y: Number
    heading: Number
    length: Number
    thickness: Number
    arm: int
    in_plate: bool
    inner: Corner | None
    outer: Corner | None
    gap: Number = 0.0
    gap_start: Number = 0.0
    role_in_bending: str = ""

    @property
    def kind(self) -> str:
        return self.role_in_bending or self.role

    @property
    def dx(self) -> Number:
        return cos_degrees(self.heading)

    @property
    def dy(self) -> Number:
        return sin_degrees(self.heading)

    @property
    def is_level(self) -> bool:
        return self.dy == 0

    @property
    def has_free_edge(self) -> bool:
        return self.role in ("unstiffened", "lip")

    def turned(self, angle: Number) -> Flat:
        x, y = _rotate(self.x, self.y, angle)
        return replace(self, x=x, y=y, heading=self.heading + angle)

    def line(self) -> SheetLine:
        return self.piece(-self.length / 2, self.length, 0.0)

    def lost_line(self) -> SheetLine:
        return self.piece(self.gap_start, self.gap)

    def piece(self, start: Number, length: Number, middle: Number | None = None) -> SheetLine:
        middle = start + length / 2 if middle is None else middle
        return SheetLine(length, self.y + self.dy * middle, self.dy**2 * length**3 / 12)

    def reach(self, downwards: int) -> list[Number]:
        """The depths at which it may be the highest (-1) or lowest (1) steel of a section."""
        if not (self.is_level or self.has_free_edge):
            return []
        return [self.y + self.dy * self.length / 2 + downwards * abs(self.dx) * self.thickness / 2]


@dataclass(frozen=True)
class Bend:
    """An arc about (x, y). It faces along `facing` and sweeps `turn` in the sense of `sense`.

    One that is `free` ends its sheet, and so is a curved element rather than a corner.
    """

    name: str
    x: Number
    y: Number
    radius: Number
    facing: Number
    turn: Number
    sense: int
    thickness: Number
    arm: int
    free: bool = False

    @property
    def sweep(self) -> Number:
        return self.turn * (math.pi / 180)

    @property
    def length(self) -> Number:
        return self.radius * self.sweep

    def turned(self, angle: Number) -> Bend:
        x, y = _rotate(self.x, self.y, angle)
        return replace(self, x=x, y=y, facing=self.facing + angle)

    def line(self) -> SheetLine:
        drop = 2 * sin_degrees(self.turn / 2) / self.sweep * sin_degrees(self.facing)
        about_centre = (self.sweep - cos_degrees(2 * self.facing) * sin_degrees(self.turn)) / 2
        own_inertia = (about_centre - self.sweep * drop**2) * self.radius**3
        return SheetLine(self.length, self.y + drop * self.radius, own_inertia)

    def reach(self, downwards: int) -> list[Number]:
        # The ends of a corner are reached by the flats beside it.
        ends = [sin_degrees(self.facing + side * self.turn / 2) for side in (-1, 1) if self.free]
        depths = [self.y + self.radius * s + downwards * abs(s) * self.thickness / 2 for s in ends]
        passes = compare(">", downwards * sin_degrees(self.facing), cos_degrees(self.turn / 2))
        if passes is False:
            return depths
        crown = self.y + downwards * (self.radius + self.thickness / 2)
        return [*depths, where(passes, crown, -downwards * math.inf)]


Element = Flat | Bend


def _rotate(x: Number, y: Number, angle: Number) -> tuple[Number, Number]:
    cos, sin = cos_degrees(angle), sin_degrees(angle)
    return x * cos - y * sin, x * sin + y * cos
