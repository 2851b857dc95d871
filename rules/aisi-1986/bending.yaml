format: 1
id: aisi-1986-bending
version: 1.1.0
title: Section strength in bending
source: Pan and Yu (1998), Kassar and Yu (1990), and AISI S100-16, F2.4.1
clause: C3.1.1
evidence: confirmed
overrides: true
includes: [shared/1986-2016/shear-lag]
provisions:
  gradient_stress:
    title: Stress for the width of a free edge under a gradient, which is its greatest
    symbol: f
    clause: B3.2
    source: ASCE 8-02
    evidence: relative
    unit: ksi
    given: {f: ksi}
    value: f
  f1:
    clause: mechanics
    cases:
      - {when: kind == "unstiffened" and not level, value: gradient_stress(base)}
      - value: base
  basic_stress:
    title: Greatest stress on either face
    symbol: F
    unit: ksi
    given: {Fy: ksi}
    value: Fy
  top_stress:
    title: Stress on the compressed face
    clause: mechanics
    unit: ksi
    value: first_yield_stress
  elastic_moment:
    title: Moment at first yield (Procedure I)
    symbol: Mye
    unit: kip*in
    value: effective_modulus * basic_stress
  working_shear:
    title: Working shear on one web
    symbol: Vs
    evidence: recalled
    unit: kip
    cases:
      - {when: takes_given_shear and basis == "allowable", value: reserve_shear}
      - value: reserve_shear / bending_safety_factor(basis="allowable")
  reserve_is_allowed:
    title: Conditions for the inelastic reserve
    evidence: relative
    given: {h: in, t: in, Fy: ksi, E: ksi}
    cases:
      - title: too much of the web is in compression
        when: (plastic_axis - t)/t > 1.11*sqrt(E/Fy)
        value: false
      - title: the webs slope too much
        when: not has_upright_webs and web_angle < 60
        evidence: recalled
        value: false
      - title: the shear is too great
        when: has(reserve_shear) and working_shear > 0.35*Fy*h*t
        value: false
      - {title: all are met, value: true}
  nominal_section_moment:
    title: Nominal section strength
    symbol: Mn
    clause: mechanics
    unit: kip*in
    least: [reserve_or_elastic_moment, shear_lag_moment]
  bending_safety_factor:
    title: Safety factor in bending
    symbol: Omega
    cases:
      - {title: allowable basis, when: basis == "allowable", evidence: recalled, value: 1.67}
      - {title: nominal basis, value: 1}
  section_moment:
    title: Section strength
    symbol: Ms
    unit: kip*in
    value: nominal_section_moment / bending_safety_factor
  flanges_are_compact:
    title: Whether the compression flange is fully effective at yield
    clause: mechanics
    given: {w: in}
    value: count(bent_section, is_compression_flange and flat_width < w) == 0
  is_compact_in_bending:
    title: Whether every element is fully effective at yield
    clause: mechanics
    value: area_of(buckled_section) >= A
