format: 1
id: s100-16-effective-width
version: 1.1.0
title: Effective widths of stiffened elements and webs
source: AISI S100-16
clause: "1.1"
evidence: confirmed
overrides: true
# An entry with no value keeps the formula of 1986, and cites this Specification for it.
provisions:
  elastic_local_stress: {symbol: Fcr, equation: "1.1-4"}
  plate_slenderness:
    equation: "1.1-3"
    value: sqrt(f/elastic_local_stress)
  effective_width: {equation: ["1.1-1", "1.1-1, 1.1-2"]}
  transition_slenderness: {equation: "1.1-8"}
  deflection_width: {equation: ["", "1.1-6", "1.1-7"]}
  stiffened_buckling_coefficient: {}
  stiffened_effective_width:
    limits:
      - {condition: w/t <= 500, clause: B4.1}
  flat_width:
    clause: mechanics
    cases:
      - {when: kind == "stiffened" and has(shape) and has_folded_edge, value: folded_edge_width(f=f1)}
      - {when: kind == "stiffened", value: stiffened_effective_width(f=f1)}
      - {when: kind == "unstiffened", value: unstiffened_effective_width(f=free_edge_f)}
      - {when: kind == "lipped", value: lipped_effective_width(f=flange_f)}
      - {when: kind == "lip", value: lip_effective_width}
      - value: web_effective_width(h=w)

  ho:
    title: Outside depth of the web
    clause: mechanics
    unit: in
    given: {depth: in, width: in, w: in}
    value: highest(bent_section, kind == "web", outside_width)
  is_web_flange:
    title: Whether the flat is the compression flange of a web that may cross the neutral axis
    clause: mechanics
    given: {flange_y: in, flange_w: in}
    value: >-
      is_compression_flange and not in_plate and
      not (sheet_role == "lip" and flange_y + flange_w < gross_centroid)
  bo:
    title: Outside width of the compression flange
    clause: mechanics
    unit: in
    given: {depth: in, width: in, lip: in}
    cases:
      - when: count(bent_section, is_web_flange) > 0
        value: lowest(bent_section, is_web_flange, outside_width)
      - {title: the web has no flange on that side, value: t}
  stress_ratio: {clause: "1.1.2"}
  web_buckling_coefficient: {clause: "1.1.2", equation: "1.1.2-2 or 1.1.2-8"}
  web_first_part: {clause: "1.1.2", equation: "1.1.2-3 or 1.1.2-6 or 1.1.2-9"}
  web_second_part:
    clause: "1.1.2"
    cases:
      - title: both edges in compression
        when: stress_ratio >= 0
        equation: "1.1.2-10"
        value: web_width - web_first_part
      - title: deep web on a narrow flange
        when: ho/bo > 4
        equation: "1.1.2-7"
        value: web_width/(1 - stress_ratio) - web_first_part
      - {when: stress_ratio < -0.236, equation: "1.1.2-4", value: web_width / 2}
      - equation: "1.1.2-5"
        value: web_width - web_first_part
  web_effective_width: {clause: "1.1.2"}
known:
  - provision: web_second_part
    finding: step
    reason: >-
      The Specification's formulas for this part do not meet, at a stress ratio of 0.236 or at ho/bo
      = 4.
