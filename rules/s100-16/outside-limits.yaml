format: 1
id: s100-16-outside-limits
version: 1.0.0
title: Which strengths lie past Table B4.1-1
source: AISI S100-16
clause: mechanics
evidence: confirmed
overrides: true
# These follow the limits that cite B4.1, each for the strengths that it stops.
provisions:
  is_past_table:
    title: Whether this strength takes the factors of B4.2
    value: false
  needs_table:
    title: Whether a member is given, on a basis that has factors
    value: basis != "nominal" and has(shape)
  steel_is_past_table:
    title: Whether the steel is too strong
    given: {Fy: ksi}
    value: Fy >= 80
  bends_are_past_table:
    title: Whether a bend is too wide
    value: radius_ratio > 10
  web_is_past_table:
    title: Whether the web is too slender
    given: {h: in, t: in}
    cases:
      - {title: no bearing stiffeners, when: not bearing_stiffeners, value: h/t >= 200}
      - {title: bearing stiffeners, when: not has(stiffener_spacing), value: h/t > 260}
      - {title: bearing and transverse stiffeners, value: h/t > 300}
  flat_is_past_table:
    title: Whether a flat in compression is too slender
    given: {w: in, t: in}
    cases:
      - {when: kind == "web", value: web_is_past_table(h=w)}
      - {when: kind == "stiffened", value: w/t > 500}
      - {when: kind != "lipped" or w/t <= 60 or w/t > 90, value: w/t > 60}
      - value: lip_is_needed(f=flange_f) and lip_adequacy(f=flange_f) < 1
  bending_is_past_table:
    title: Whether the member is past the table in bending
    given: {y1: in}
    value: >-
      needs_table and (steel_is_past_table or bends_are_past_table or lip_ratio > 0.7 or
      count(bent_section, y1 < neutral_axis and flat_is_past_table) > 0)
  column_is_past_table:
    title: Whether the member is past the table in compression
    value: >-
      needs_table and (steel_is_past_table or bends_are_past_table or lip_ratio > 0.7 or
      count(strut_section, flat_is_past_table(flange_f=column_stress)) > 0)
  shear_is_past_table:
    title: Whether the member is past the table in shear
    value: needs_table and (steel_is_past_table or bends_are_past_table or web_is_past_table)
  crippling_is_past_table:
    title: Whether the member is past the table in web crippling
    given: {most: 1}
    # Some rows of G5 reach wider bends than the table does.
    value: >-
      needs_table and
      (steel_is_past_table or web_is_past_table or (bends_are_past_table and radius_ratio > most))
  column_factor:
    clause: E2
    value: base(is_past_table=column_is_past_table)
  outside_safety_factor:
    title: Safety factor (ASD) past Table B4.1-1
    symbol: Omega_r
    clause: B4.2
    given: {Omega: 1}
    value: max(Omega, 2.00)
  outside_resistance_factor:
    title: Resistance factor (LRFD) past Table B4.1-1
    symbol: phi_r
    clause: B4.2
    given: {phi: 1}
    value: min(phi, 0.80)
  outside_factor:
    title: Factor for a member past the table, and no kinder than its clause's
    symbol: Cbasis
    clause: B4.2
    inline: true
    given: {Omega: 1, phi: 1}
    cases:
      - {title: ASD, when: basis == "allowable", value: 1/outside_safety_factor}
      - {title: LRFD, value: outside_resistance_factor}
    notes:
      - >-
        Past the limits of Table B4.1-1 a strength takes the factors of B4.2 and A1.2: a safety
        factor of at least 2.00, or a resistance factor of at most 0.80.
