format: 1
id: shared-1986-2016-effective-width
version: 1.1.0
title: Effective width under uniform compression
source: >-
  AISI 1986 Specification, as restated by Kassar and Yu (1990); the limits on w/t from
  Merritt, Building Design and Construction Handbook
clause: B2.1
evidence: confirmed
inputs:
  deflection_procedure: {title: procedure for the widths in deflection, choices: [I, II], default: I}
provisions:
  plate_slenderness:
    title: Slenderness factor
    symbol: lam
    given: {w: in, t: in, f: ksi, k: 1, E: ksi}
    value: 1.052/sqrt(k) * w/t * sqrt(f/E)
  effective_width:
    title: Effective width
    symbol: b
    unit: in
    given: {w: in, t: in, f: ksi, k: 1}
    cases:
      - {title: fully effective, when: plate_slenderness <= 0.673, value: w}
      - value: w * min((1 - 0.22/plate_slenderness) / plate_slenderness, 1)
  transition_slenderness:
    title: Slenderness factor at which Procedure II changes formula
    symbol: lam_c
    given: {w: in, t: in, Fy: ksi, E: ksi}
    value: 0.256 + 0.328 * w/t * sqrt(Fy/E)
  deflection_width:
    title: Effective width for deflection, by Procedure II
    symbol: bd
    unit: in
    given: {w: in, t: in, f: ksi, k: 1, Fy: ksi}
    cases:
      - {title: fully effective, when: plate_slenderness <= 0.673, value: w}
      - when: plate_slenderness < transition_slenderness
        value: w * min((1.358 - 0.461/plate_slenderness) / plate_slenderness, 1)
      - value: w * min((0.41 + 0.59*sqrt(Fy/f) - 0.22/plate_slenderness) / plate_slenderness, 1)
  stiffened_buckling_coefficient:
    title: Plate buckling coefficient of a stiffened element
    symbol: k
    value: 4
  stiffened_effective_width:
    title: Effective width of a stiffened element
    symbol: b
    unit: in
    given: {w: in, t: in, f: ksi}
    limits:
      - {condition: w/t <= 500, clause: B1.1}
    cases:
      - title: for deflection, by Procedure II
        when: for_deflection and deflection_procedure == "II"
        value: deflection_width(k=stiffened_buckling_coefficient)
      - value: effective_width(k=stiffened_buckling_coefficient)
  unstiffened_buckling_coefficient:
    title: Plate buckling coefficient of an unstiffened element or a lip
    symbol: k
    clause: B3
    value: 0.43
  unstiffened_effective_width:
    title: Effective width of an unstiffened element
    symbol: b
    clause: B3
    unit: in
    given: {w: in, t: in, f: ksi}
    limits:
      - {condition: w/t <= 60, clause: B1.1}
    value: effective_width(k=unstiffened_buckling_coefficient)
  loses_width:
    title: Whether the flat is reduced in width
    clause: mechanics
    value: true
  is_unstiffened:
    title: Whether a flat other than a lip has an edge that nothing stiffens
    clause: mechanics
    value: kind == "unstiffened"
  flat_width:
    title: Effective width of the flat
    clause: mechanics
    unit: in
    given: {w: in}
    cases:
      - {when: kind == "stiffened" and has(shape) and has_folded_edge, value: folded_edge_width(f=f1)}
      - {when: kind == "stiffened", value: stiffened_effective_width(f=f1)}
      - {when: kind == "unstiffened", value: unstiffened_effective_width(f=f1)}
      - {when: kind == "lipped", value: lipped_effective_width(f=flange_f)}
      - {when: kind == "lip", value: lip_effective_width}
      - value: web_effective_width(h=w)
