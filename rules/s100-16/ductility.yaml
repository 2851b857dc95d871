format: 1
id: s100-16-ductility
version: 1.0.0
title: Steels of low ductility
source: AISI S100-16
clause: A3.1
evidence: confirmed
overrides: true
inputs:
  elongation: {title: "elongation of the steel in 2 in, per cent", at_least: 0, usual: [1, 60]}
provisions:
  has_low_elongation:
    title: Whether the steel stretches by less than 10%
    clause: mechanics
    value: has(elongation) and elongation < 10
  low_ductility_factor:
    title: Usable share of the yield strength
    symbol: Cduct
    clause: A3.1.2
    value: 0.9
    requires:
      - condition: elongation >= 3
        otherwise: not_covered
        clause: A3.1.3
        message: >-
          a steel with under 3% of elongation may serve only in multi-web panels, which are not
          covered. The key is in per cent
      - condition: not cold_work and not has(plate_Fy)
        otherwise: not_covered
        message: cold work, or a plate of its own steel, is covered for a ductile steel only
  sheet_Fy:
    clause: mechanics
    cases:
      - {title: low ductility, when: has_low_elongation, value: low_ductility_factor * base}
      - value: base
  flats_Fy: &ductile
    clause: mechanics
    given: {Fy: ksi, Fu: ksi}
    notes: []
    limits:
      - when: has(Fu) and has(Fy) and not has_low_elongation
        condition: Fu/Fy >= 1.08
        clause: A3.1.1
        message: >-
          the steel is not ductile. Give its elongation, if that is from 3 to 10 per cent, for the
          reduced strength of A3.1.2
  shear_Fy: *ductile

  stub_slenderness:
    title: Slenderness at which a box buckles as a whole and locally at one stress
    symbol: s0
    clause: E2.1.1
    equation: E2.1.1-1
    given: {w: in, E: ksi}
    value: pi * sqrt(E / lowest(section, w > 0, elastic_local_stress(k=4)))
  gyration_factor:
    title: Factor on the radius of gyration of a box of low ductility
    symbol: Rr
    clause: E2.1.1
    equation: E2.1.1-2
    given: {s: 1}
    value: min(0.65 + 0.35*s/(1.1*stub_slenderness), 1)
  slenderness_x: &reduced_radius
    clause: mechanics
    cases:
      - title: box of low ductility
        when: has_low_elongation and is_closed
        value: base / gyration_factor(base)
      - value: base
  slenderness_y: *reduced_radius
known:
  - provision: [has_low_elongation, sheet_Fy, slenderness_x, slenderness_y]
    finding: step
    reason: A steel with under 10% of elongation has rules of its own.
