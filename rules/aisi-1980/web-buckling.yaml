format: 1
id: aisi-1980-web-buckling
version: 1.0.0
title: Buckling of webs in bending and shear
source: AISI 1980 Specification, as restated by Santaputra and Yu (1983)
clause: "3.4"
evidence: confirmed
provisions:
  web_bending_buckling_stress:
    title: Bending buckling stress of the web
    symbol: Fbwb
    unit: ksi
    given: {h: in, t: in, Fy: ksi}
    cases:
      - title: unstiffened compression flange
        when: has_unstiffened_compression_flange
        evidence: recalled
        value: (1.26 - 0.00051*h/t*sqrt(Fy)) * basic_stress
      - title: stiffened compression flange
        value: (1.21 - 0.00034*h/t*sqrt(Fy)) * basic_stress
  web_is_stocky:
    title: Whether the web buckles inelastically in shear
    given: {h: in, t: in, Fy: ksi}
    value: h/t <= 237*sqrt(shear_buckling_coefficient/Fy)
  web_shear_buckling_stress:
    title: Shear buckling stress of the web
    symbol: Fvb
    unit: ksi
    given: {h: in, t: in, Fy: ksi}
    cases:
      - title: inelastic, nominal basis
        when: basis == "nominal" and web_is_stocky
        value: 110*sqrt(shear_buckling_coefficient*Fy) / (h/t)
      - title: elastic, nominal basis
        when: basis == "nominal"
        value: 26660*shear_buckling_coefficient / (h/t)^2
      - title: inelastic, allowable basis
        when: web_is_stocky
        evidence: recalled
        value: 65.7*sqrt(shear_buckling_coefficient*Fy) / (h/t)
      - title: elastic, allowable basis
        evidence: recalled
        value: 15600*shear_buckling_coefficient / (h/t)^2
known:
  - provision: web_shear_buckling_stress
    finding: step
    up_to: 2.5
    reason: The constants 237, 110 and 26660 do not quite meet.
  - provision: web_bending_buckling_stress
    finding: falls
    reason: >-
      The straight line in h/t*sqrt(Fy) turns down for the most slender webs: with unstiffened
      flanges and h/t = 200, from 68 ksi.
