format: 1
id: aisi-1980-inelastic-reserve
version: 1.0.0
title: Inelastic reserve in bending
source: AISI 1980 Specification, as restated by Santaputra and Yu (1983)
clause: "3.9"
evidence: confirmed
overrides: true
provisions:
  flange_strain_factor:
    title: Compression strain factor of a stiffened flange
    symbol: Cy
    given: {w: in, t: in, Fy: ksi}
    cases:
      - {when: w/t <= 190/sqrt(Fy), value: 3}
      - {when: w/t <= 221/sqrt(Fy), value: 3 - (w/t*sqrt(Fy) - 190)/15.5}
      - value: 1
  reserve_moment:
    title: Moment with the inelastic reserve, at most 1.25 times the yield moment
    symbol: Mr
    evidence: relative
    unit: kip*in
    given: {Fy: ksi}
    value: basic_stress/Fy * min(ultimate_moment, 1.25*Fy*effective_modulus(basis="nominal"))
  reserve_shear_limit:
    title: Greatest shear on one web
    symbol: Vr_max
    unit: kip
    given: {h: in, t: in, Fy: ksi}
    cases:
      - {title: nominal basis, when: basis == "nominal", value: 0.5*Fy*h*t}
      - {title: allowable basis, evidence: recalled, value: 0.35*Fy*h*t}
  reserve_is_allowed:
    title: Conditions for the inelastic reserve
    given: {h: in, t: in, Fy: ksi}
    cases:
      - title: the strain factor is known only for a flange between two webs
        when: count(bent_section, is_compression_flange and kind != "stiffened") > 0
        value: false
      - {title: the web is too deep, when: h/t > 640/sqrt(Fy), value: false}
      - title: too much of the web is in compression
        when: (plastic_axis - t)/t > 190/sqrt(Fy)
        value: false
      - {title: the webs slope too much, when: not has_upright_webs and web_angle < 70, value: false}
      - title: the shear is too great
        when: has(reserve_shear) and reserve_shear > reserve_shear_limit
        value: false
      - {title: all are met, value: true}
  unlagged_moment:
    clause: mechanics
    value: reserve_or_elastic_moment
known:
  - provision: reserve_moment
    finding: falls
    reason: The strain factor drops from 3 to 1 over a short range of w/t*sqrt(Fy).
