format: 1
id: shared-1968-1980-web-stresses
version: 1.1.0
title: Moments and shears from the webs' stresses
source: AISI 1980 Specification, as restated by Santaputra and Yu (1983)
clause: "3.4"
evidence: confirmed
provisions:
  h:
    title: Depth of the web
    clause: mechanics
    unit: in
    value: highest(webbed_section, kind == "web", clear_depth)
  web_bending_Fy:
    title: Yield strength of the web in bending
    symbol: Fy
    clause: mechanics
    unit: ksi
    given: {Fy: ksi}
    cases:
      - {when: has(web_Fy) and axis == "x", value: webs_Fy}
      - value: Fy
  web_bending_stress:
    title: Greatest bending stress in the web
    symbol: Fbw
    unit: ksi
    value: min(web_bending_buckling_stress, basic_stress)
    requires:
      - web_bending_buckling_stress > 0
  web_moment:
    title: Moment when the web reaches that stress at the flange
    symbol: Mw
    unit: kip*in
    applies: web_count > 0
    value: web_bending_stress(Fy=web_bending_Fy) * effective_inertia / (neutral_axis - t)
  web_shear_stress:
    title: Greatest average shear stress
    symbol: Fv
    source: Santaputra and Yu (1983); 0.40 by way of IS 801:1975, 6.4.1
    unit: ksi
    given: {Fy: ksi}
    cases:
      - title: nominal basis
        when: basis == "nominal"
        value: min(web_shear_buckling_stress, 0.577*Fy)
      - title: allowable basis
        evidence: relative
        value: min(web_shear_buckling_stress, 0.40*Fy)
  web_shear:
    title: Shear strength of one web
    symbol: Vw
    unit: kip
    given: {h: in, t: in}
    value: web_shear_stress * h * t
  moment_with_shear:
    title: Moment for the interaction, with the web's stress not capped at yield
    symbol: Mwb
    unit: kip*in
    value: web_bending_buckling_stress(Fy=web_bending_Fy) * effective_inertia / (neutral_axis - t)
    requires:
      - web_bending_buckling_stress(Fy=web_bending_Fy) > 0
  web_shear_with_bending:
    title: Shear on one web for the interaction, with its stress not capped at yield
    symbol: Vwb
    unit: kip
    given: {h: in, t: in}
    value: web_shear_buckling_stress * h * t
known:
  - provision: [web_moment, moment_with_shear]
    finding: falls
    reason: >-
      Where buckling of a web or a free edge sets the stress, that stress stops rising with Fy,
      while the flange's effective width, which is taken at first yield, still shrinks.
