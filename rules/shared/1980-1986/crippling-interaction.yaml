format: 1
id: shared-1980-1986-crippling-interaction
version: 1.0.0
title: Constants of bending with web crippling
source: AISI 1980 Specification, as restated by Santaputra and Yu (1983)
clause: "3.5.2"
evidence: confirmed
provisions:
  crippling_interaction_weight:
    title: Weight of the crippling ratio in the interaction
    symbol: a_int
    cases:
      - title: I-section, nominal basis
        when: is_back_to_back and basis == "nominal"
        evidence: recalled
        value: 0.82
      - {title: "I-section, allowable basis", when: is_back_to_back, evidence: recalled, value: 1.1}
      - {title: "single web, nominal basis", when: basis == "nominal", value: 1.07}
      - {title: "single web, allowable basis", evidence: recalled, value: 1.2}
  crippling_interaction_limit:
    title: Limit on the sum of the crippling and bending ratios
    symbol: b_int
    cases:
      - {title: allowable basis, when: basis == "allowable", evidence: recalled, value: 1.5}
      - {title: "I-section, nominal basis", when: is_back_to_back, evidence: recalled, value: 1.32}
      - {title: "single web, nominal basis", value: 1.42}
  crippling_interaction_is_waived:
    title: Whether the interaction need not be checked
    clause: mechanics
    value: is_back_to_back and i_section_is_stocky
  i_section_is_stocky:
    title: Whether the I-section has a stocky web and a fully effective flange
    evidence: recalled
    given: {h: in, t: in, E: ksi}
    value: h/t <= 2.33*sqrt(E/shear_Fy) and flanges_are_compact(Fy=bending_Fy)
