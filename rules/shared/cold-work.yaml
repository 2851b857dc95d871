format: 1
id: shared-cold-work
version: 1.1.0
title: Cold work of forming
source: AISI S100-16, A3.3.2, and its Commentary on the older editions
clause: "3.1.1"
evidence: recalled
provisions:
  corner_coefficient:
    title: Coefficient of the corner's yield strength
    symbol: Bc
    given: {Fu: ksi, Fy: ksi}
    limits:
      - Fu/Fy >= 1.2
    value: 3.69*Fu/Fy - 0.819*(Fu/Fy)^2 - 1.79
  corner_Fy:
    title: Yield strength of the corners
    symbol: Fyc
    unit: ksi
    given: {Fu: ksi, Fy: ksi, R: in, t: in}
    limits:
      - R/t <= 7
      - condition: R/t >= 0.25
        clause: coldspec's own
        message: the formula grows without bound as the bend sharpens
    value: corner_coefficient*Fy / (R/t)^(0.192*Fu/Fy - 0.068)
    requires:
      - condition: not (has(flange_Fy) or has(web_Fy))
        key: cold_work
        message: flange_Fy and web_Fy hold the cold work already. Give them or it
      - when: has(shape)
        condition: not has_plate and least_fold_of(section) >= 60
        otherwise: not_covered
        message: cold work is not covered with a plate, or with folds of under 60 degrees
  corner_radius:
    title: Inside radius of the widest corner, which gains least
    symbol: R
    clause: mechanics
    unit: in
    given: {bend_radius: in}
    cases:
      - {when: has(shape), value: "highest(section, true, bend_radius)"}
      - value: R
  average_Fy:
    title: Average yield strength, with C the corners' share of the area
    symbol: Fya
    unit: ksi
    given: {C: 1, Fy: ksi, Fu: ksi}
    value: min(C*corner_Fy(R=corner_radius) + (1 - C)*Fy, Fu)
  has_open_lip:
    title: Whether a lip's bend includes over 120 degrees, and so gains nothing
    given: {lip_angle: deg}
    clause: mechanics
    value: count(section, is_open_lip) > 0
  is_open_lip:
    title: Whether the flat is such a lip
    given: {lip_theta: deg}
    clause: mechanics
    value: sheet_role == "lip" and 180 - lip_theta > 120
  open_bend:
    title: Length of a lip's bend that gains nothing
    symbol: u
    clause: mechanics
    unit: in
    given: {lip_angle: deg, bend_length: in}
    value: highest(section, is_open_lip, bend_length)
  section_corner_share:
    title: The corners' share of the section
    symbol: C
    cases:
      - when: has_open_lip
        value: (bend_area_of(section) - count(section, is_open_lip)*open_bend*t) / A
      - value: bend_area_of(section) / A
  flange_corner_share:
    title: The corners' share of the flange
    symbol: C
    given: {w: in, bend_length: in}
    cases:
      - when: kind == "lipped" and has_open_lip
        value: (bend_length - open_bend) / (w + bend_length)
      - value: bend_length / (w + bend_length)
  cold_worked_bending_Fy:
    title: Yield strength in bending
    symbol: Fy
    unit: ksi
    given: {Fy: ksi}
    cases:
      - title: fully effective at Fy, so cold work counts
        when: is_compact_in_bending
        value: average_Fy(lowest(bent_section, level, flange_corner_share))
      - {title: "not fully effective at Fy, so cold work does not count", value: Fy}
    requires:
      - condition: bears_on_flanges and webs_abreast_in(bent_section)
        otherwise: not_covered
        message: cold work in bending is covered only where each face of the section is a flange
    notes:
      - when: not is_compact_in_bending
        text: Cold work is not used in bending, since the section is not fully effective.
  cold_worked_axial_Fy:
    title: Yield strength in compression
    symbol: Fy
    unit: ksi
    given: {Fy: ksi}
    cases:
      - title: fully effective at Fy, so cold work counts
        when: is_compact_in_compression
        value: average_Fy(section_corner_share)
      - {title: "not fully effective at Fy, so cold work does not count", value: Fy}
    notes:
      - when: not is_compact_in_compression
        text: Cold work is not used in compression, since the section is not fully effective.
