format: 1
id: shapes-custom
version: 1.0.0
title: An open section typed as flats, bends and arcs
clause: mechanics
provisions:
  custom_section:
    title: Gross section
    cases:
      - {when: needs_radius(elements), value: "section_from(elements, t, R)"}
      - value: section_from(elements, t, 0)
  has_arcs:
    title: Whether the section has a curved element with a free edge
    value: has(shape) and shape == "custom" and arcs_of(section) > 0
  drawn_depth:
    title: Overall depth as drawn
    unit: in
    value: height_of(section)
  is_unsupported:
    title: Whether an inner flat is neither a flange nor a whole web
    given: {w: in, t: in, y1: in, setbacks: in, slope: deg, least_turn: deg}
    # The margins of a sheet or two let typed widths be rounded.
    cases:
      - when: has_arcs
        not_covered: >-
          the only rule known for a free-edged arc is that of parks-1985, for the strength of a stub
          column
      - {when: kind == "unstiffened" or kind == "lip", value: false}
      - when: level
        value: least_turn < 40 or (y1 > t and y1 < drawn_depth - 2*t)
      - value: least_turn < 40 or (w + setbacks)*sin(slope*pi/180) < drawn_depth - 4*t
