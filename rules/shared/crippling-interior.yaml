format: 1
id: shared-crippling-interior
version: 1.0.0
title: Factors of interior web crippling
source: AISI 1980 Specification, as restated by Santaputra and Yu (1983)
clause: "3.5.1"
evidence: confirmed
provisions:
  crippling_yield_factor:
    title: Yield strength factor
    symbol: kC1
    given: {Fy: ksi}
    value: (1.22 - 0.22*Fy/33) * Fy/33
  crippling_radius_factor:
    title: Bend radius factor
    symbol: C2
    given: {R: in, t: in}
    limits:
      - R/t <= 6
    cases:
      - {when: R/t >= 1, value: 1.06 - 0.06*R/t}
      - {evidence: relative, value: 1}
  crippling_basis_factor:
    title: Safety factor that is taken out of the allowable load
    symbol: Cbasis
    cases:
      - {title: allowable basis, when: basis == "allowable", value: 1}
      - {title: "nominal basis, I-section", when: is_back_to_back, evidence: recalled, value: 2}
      - {title: "nominal basis, single web", value: 1.85}
  one_flange_gap:
    title: Least clear distance between opposite bearings for one-flange loading
    symbol: gap_min
    clause: mechanics
    source: AISI S100-16, G5
    unit: in
    value: 1.5*h
