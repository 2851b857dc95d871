format: 1
id: aisi-1986-shear
version: 1.1.0
title: Shear
source: >-
  Commentary on AISI S100-16, G2.1, and Merritt, Building Design and Construction Handbook,
  section 8. The constants 1.38 and 0.53 are recalled
clause: C3.2
evidence: relative
provisions:
  h:
    title: Flat depth of the web
    clause: B1.2
    source: Merritt, Building Design and Construction Handbook; ASCE 8-02, Example 9.1
    unit: in
    given: {w: in}
    value: highest(webbed_section, kind == "web", w)
  web_shear:
    title: Shear strength of one web
    symbol: Vw
    unit: kip
    given: {h: in, t: in, Fy: ksi, E: ksi}
    cases:
      - title: yielding or inelastic buckling, in the nominal form of 1991
        when: basis == "nominal" and h/t <= 1.415*sqrt(E*shear_buckling_coefficient/Fy)
        value: min(0.577*Fy*h*t, 0.64*t^2*sqrt(shear_buckling_coefficient*Fy*E))
      - title: elastic buckling, in the nominal form of 1991
        when: basis == "nominal"
        value: 0.905*E*shear_buckling_coefficient*t^3/h
      - title: yielding or inelastic buckling, allowable basis
        when: h/t <= 1.38*sqrt(E*shear_buckling_coefficient/Fy)
        value: min(0.4*Fy*h*t, 0.38*t^2*sqrt(shear_buckling_coefficient*Fy*E))
      - title: elastic buckling, allowable basis
        evidence: recalled
        value: 0.53*E*shear_buckling_coefficient*t^3/h
known:
  - provision: web_shear
    finding: step
    up_to: 1.2
    reason: The constants 1.38, 0.38 and 0.53 do not quite meet.
