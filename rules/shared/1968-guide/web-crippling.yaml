format: 1
id: shared-1968-guide-web-crippling
version: 1.1.0
title: Interior crippling of single webs
source: AISI 1981 Guide, as restated by Santaputra and Yu (1983)
clause: "3.5"
evidence: confirmed
overrides: true
provisions:
  Pw_at_near_load:
    title: Crippling of one web under a load near a support, which takes the end formula
    source: &near Hicks, Civil Engineering Formulas
    evidence: relative
    value: Pw_end_one_flange
  Pw_at_near_support:
    title: Crippling of one web at a support near a load, which takes the end formula
    source: *near
    evidence: relative
    value: Pw_end_one_flange(N=end_bearing)
  bearing_ratio:
    title: Bearing length over thickness, with N no more than h
    symbol: nb
    given: {N: in, h: in, t: in}
    limits:
      - when: not has_upright_webs
        condition: web_angle >= 90
        clause: coldspec's own
        message: no rule of this edition is known for sloping webs
    value: min(N, h) / t
  crippling_web_factor:
    title: Bearing length and web depth factor
    symbol: CNh
    unit: ksi
    given: {h: in, t: in}
    value: 305 + 2.30*bearing_ratio - 0.009*bearing_ratio*h/t - 0.50*h/t
  i_crippling_interior_one_flange:
    title: Web crippling of an I, interior one-flange loading (IOF)
    clause: mechanics
    unit: kip
    not_covered: no rule of this edition is known for the crippling of an I-section
  crippling_interior_one_flange:
    title: Web crippling, interior one-flange loading (IOF)
    symbol: Pc
    unit: kip
    given: {t: in}
    cases:
      - {when: is_back_to_back, value: i_crippling_interior_one_flange}
      - title: single web
        value: >-
          crippling_basis_factor * t^2 * crippling_yield_factor * crippling_radius_factor *
          crippling_web_factor
    # Two factors that have both turned negative would give a plausible load.
    requires:
      - when: not is_back_to_back
        condition: min(crippling_yield_factor, crippling_radius_factor) > 0
        message: a factor of the crippling load is zero or negative
