format: 1
id: shared-1968-guide-web-buckling
version: 1.1.0
title: Buckling of webs in bending and shear
source: AISI 1981 Guide as restated by Santaputra and Yu (1983); allowable forms by way of IS 801:1975, 6.4
clause: "3.4"
evidence: confirmed
# The nominal forms are the Guide's: 1.23, 1.44 and 1.71 times the allowable ones.
provisions:
  web_bending_buckling_stress:
    title: Bending buckling stress of the web
    symbol: Fbwb
    unit: ksi
    given: {h: in, t: in}
    cases:
      - {title: nominal basis, when: basis == "nominal", value: 640000/(h/t)^2}
      - {title: allowable basis, evidence: relative, value: 520000/(h/t)^2}
  web_shear_buckling_stress:
    title: Shear buckling stress of the web
    symbol: Fvb
    unit: ksi
    given: {h: in, t: in, Fy: ksi}
    cases:
      - title: inelastic, nominal basis
        when: basis == "nominal" and h/t <= 648/sqrt(Fy)
        value: 219*sqrt(Fy) / (h/t)
      - {title: "elastic, nominal basis", when: basis == "nominal", value: 142000/(h/t)^2}
      - title: inelastic, allowable basis
        when: h/t <= 547/sqrt(Fy)
        evidence: relative
        value: 152*sqrt(Fy) / (h/t)
      - {title: "elastic, allowable basis", evidence: relative, value: 83200/(h/t)^2}
