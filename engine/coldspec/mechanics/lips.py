"""A section as it would be with no lips."""

from dataclasses import replace

from coldspec.mechanics.section import Section


def without_lips(section: Section) -> Section:
    """Each flange keeps its outside width, so its flat takes the place of the lip's bend."""
    elements = dict(enumerate(section.elements))
    for position, flange in section.flats.items():
        if flange.kind == "lipped" and flange.outer:
            gain = flange.outer.setback(flange.thickness)
            elements[position] = replace(
                flange,
                role="unstiffened",
                role_in_bending="",
                x=flange.x + flange.dx * gain / 2,
                y=flange.y + flange.dy * gain / 2,
                length=flange.length + gain,
                outer=None,
            )
            del elements[position + 1], elements[position + 2]
    return Section.of(elements.values(), section.symmetry, section.closed)
