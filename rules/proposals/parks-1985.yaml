format: 1
id: parks-1985
version: 1.1.0
title: Stub columns with unstiffened curved elements
source: Parks and Yu (1985)
clause: Section IV
amends: [aisi-1986, automotive-manual]
includes: [shared/proportional-limit, parks-1985/curved-element]
inputs:
  shape: {choices: [curved_i]}
  web_depth: {title: depth of the flat web of a curved I, symbol: D, unit: in, above: 0}
  area: {title: measured area of a curved I, unit: in^2, above: 0}
  failure: {title: element that buckles first, choices: [curved, flat]}
  flats:
    title: what a flat carries once it has buckled
    choices: [effective_width, air_force]
    default: effective_width
results: [f_curved, P_web, P_curve]
provisions:
  # The section. The report's drawing of the curved I is lost, so it has an area but no outline.
  is_curved_i:
    title: Whether the section is an I with four curved flanges
    clause: mechanics
    value: has(shape) and shape == "curved_i"
  is_curved:
    title: Whether the section has curved elements
    clause: mechanics
    value: is_curved_i or has_arcs
  section:
    clause: mechanics
    cases:
      - when: is_curved_i
        not_covered: "the only strength known for a curved_i is that of a stub 'member: column'"
      - value: base
  web_area:
    title: Area of the two webs
    symbol: Aw
    clause: mechanics
    unit: in^2
    given: {web_depth: in}
    value: 2*t*web_depth
  sheets_area:
    title: Area that the sizes of the webs and the four flanges give
    symbol: As
    clause: mechanics
    unit: in^2
    value: web_area + 4*length_ratio*t^2
  curved_i_area:
    title: Area of the webs and the four flanges
    symbol: Ag
    clause: mechanics
    unit: in^2
    given: {area: in^2}
    cases:
      - {title: as measured, when: has(area), value: area}
      - value: sheets_area
    requires:
      - condition: curved_i_area > web_area
        key: area
        message: it is no more than that of the two webs. Give the area of the whole section
    notes:
      - when: >-
          has(area) and (has(arc) or has(b_over_t)) and not (0.9 <= sheets_area/area <= 1.1)
        text: >-
          The area that is given is over 10% from that of the webs and arcs, and the strength
          follows it. Check area, or leave it out.
  A:
    clause: mechanics
    cases:
      - {when: is_curved_i, value: curved_i_area}
      - value: base
  # These keep a curved I from asking for sizes that it has no use for.
  R:
    clause: mechanics
    cases: &nought_if_curved_i
      - {when: is_curved_i, value: 0}
      - value: base
  unbraced: {clause: mechanics, cases: *nought_if_curved_i}
  symmetry:
    clause: mechanics
    cases:
      - {when: is_curved_i, value: '"both"'}
      - value: base
  is_closed: {clause: mechanics, value: not is_curved_i and base}
  can_twist: {clause: mechanics, value: not is_curved_i and base}
  slenderness_x: {clause: mechanics, applies: not is_curved_i and length_x > 0}
  slenderness_y: {clause: mechanics, applies: not is_curved_i and length_y > 0}
  flats_top:
    title: Depth of the highest flat
    clause: mechanics
    unit: in
    given: {y1: in}
    value: lowest(section, true, y1)
  flats_depth:
    title: Depth that the flats span
    clause: mechanics
    unit: in
    given: {y2: in}
    value: highest(section, true, y2) - flats_top
  arc_section:
    title: The section, if every flat is held at its edges
    clause: mechanics
    given: {y1: in, least_turn: deg}
    value: section
    requires:
      - condition: >-
          count(section, is_unsupported(has_arcs=false, y1=y1 - flats_top, drawn_depth=flats_depth))
          == 0 and lowest_arc(section, true, least_turn) >= 40
        otherwise: not_covered
        message: >-
          no rule is known for intermediate stiffeners or shallow folds. Each bend, and each arc
          that meets a flat directly, must turn through 40 degrees or more
  arc_stress:
    title: Buckling stress of the arc
    symbol: fcr
    unit: ksi
    given: {w: in, t: in, curve_radius: in}
    limits:
      - condition: w/t >= 23.4
        clause: coldspec's own
        message: no test shows that a shorter arc holds the flat beside it
    value: curved_buckling_stress(arc=w, arc_radius=curve_radius)

  # The stub column fails when its first curved element buckles.
  is_stub:
    title: Whether overall buckling is prevented
    clause: mechanics
    given: {length: in, length_x: in, length_y: in, length_t: in}
    cases:
      - when: is_curved_i and not (has(length) or has(length_x) or has(length_y) or has(length_t))
        value: true
      - value: max(length_x, length_y, length_t) <= 0
  first_curved_stress:
    title: Stress at which the first curved element buckles
    symbol: f
    unit: ksi
    cases:
      - {when: is_curved_i, value: curved_buckling_stress}
      - value: lowest_arc(arc_section, true, arc_stress)
    requires:
      - condition: is_stub
        otherwise: not_covered
        message: "no rule is known for a long column with curved elements. A stub has 'length: 0'"
    not_checked:
      - {when: is_stub, text: Overall buckling. The strength is that of a stub column.}
      - when: is_curved_i
        text: >-
          The screws between the two webs, which are taken to act as one. The tests had three lines
          of screws at a pitch of 2 in; two lines were too few.
  column_stress:
    clause: mechanics
    cases:
      - {when: is_curved, value: first_curved_stress}
      - value: base
  flats_may_buckle:
    title: Whether the flats may buckle before the curved elements
    cases:
      - {title: their own slenderness decides, when: not has(failure), value: true}
      - {title: as stated, value: failure == "flat"}
    notes:
      - when: not flats_may_buckle
        text: "With 'failure: curved' the flats are taken as braced, and so as fully effective."
  curved_web_width:
    title: Effective depth of the two webs, acting as one
    symbol: be
    unit: in
    given: {web_depth: in}
    cases:
      - {title: the curved flanges buckle first, when: not flats_may_buckle, value: web_depth}
      - title: by the Air Force method
        when: flats == "air_force"
        value: air_force_width(web_depth, 2*t, column_stress, stiffened_buckling_coefficient)
      - title: by the edition's effective width
        value: stiffened_effective_width(w=web_depth, t=2*t, f=column_stress)
  effective_area:
    clause: mechanics
    cases:
      - {when: not is_curved, value: base}
      - {when: is_curved_i, value: A - web_area + 2*t*curved_web_width}
      - {when: not flats_may_buckle, value: area_of(arc_section)}
      - when: flats == "air_force"
        value: area_of(air_force_section(f=column_stress))
      - value: base(strut_section=arc_section)
  nominal_axial_load:
    clause: mechanics
    cases:
      - {when: is_curved_i, value: buckling_load}
      - value: base
  is_heavy_column:
    clause: mechanics
    # The smaller safety factor is for sections that do not buckle locally.
    value: not is_curved and base
  f_curved:
    title: Buckling stress of the curved elements
    clause: mechanics
    unit: ksi
    applies: is_compressed and is_curved
    value: first_curved_stress(Fy=axial_Fy)
    notes:
      - when: is_stub and Ae < A
        text: A flat buckles first, and the column fails when a curved element follows.
      - when: is_stub and Ae >= A
        text: A curved element buckles first, and the column fails with it.
  P_curve:
    title: Share of the curved flanges in P_axial
    clause: mechanics
    unit: kip
    applies: is_compressed and is_curved_i
    value: P_axial * (A - web_area)/Ae
  P_web:
    title: Share of the web in P_axial
    clause: mechanics
    unit: kip
    applies: is_compressed and is_curved_i
    value: P_axial - P_curve

  # The Air Force method: a flat that has buckled holds its buckling load, and gains no more.
  air_force_section:
    title: Section with each flat cut to the width that carries its load
    clause: mechanics
    value: trimmed(arc_section, true, air_force_width(k=air_force_coefficient), 0)
  air_force_coefficient:
    title: Plate buckling coefficient of the flat
    symbol: k
    clause: mechanics
    given: {w: in, t: in}
    # The method takes the place of the edition's widths, and not of their limits.
    limits:
      - {when: kind == "unstiffened" or kind == "lip", condition: w/t <= 60, clause: B1.1}
    cases:
      - {when: kind == "stiffened", value: stiffened_buckling_coefficient}
      - {when: kind != "lipped", value: unstiffened_buckling_coefficient}
      - {when: lip_is_needed, value: lipped_buckling_coefficient}
      - value: stiffened_buckling_coefficient
  air_force_width:
    title: Width that carries the flat's elastic buckling load at the stress f
    symbol: be
    clause: Eqs 3.6 to 3.8
    unit: in
    given: {w: in, t: in, f: ksi, k: 1}
    limits:
      - {condition: w/t <= 500, clause: B1.1}
    # The square of the slenderness factor is f over the flat's buckling stress.
    value: w / max(plate_slenderness^2, 1)
    notes: &unchecked
      - The report gives no numerical example of the Air Force method, so none checks this result.
  air_force_stress:
    title: Mean stress of two pairs of flats and one curved element, when the curved one buckles
    symbol: fcr
    clause: Eqs 3.6 to 3.8
    equation: "3.6 to 3.8"
    unit: ksi
    standalone: true
    given: {A1: in^2, A2: in^2, A3: in^2, fcr1: ksi, fcr2: ksi, fcr3: ksi, Fy: ksi}
    value: >-
      (2*A1*min(fcr1, fcr3, Fy) + 2*A2*min(fcr2, fcr3, Fy) + A3*min(fcr3, Fy)) / (2*A1 + 2*A2 + A3)
    notes: *unchecked
