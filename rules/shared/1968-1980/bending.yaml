format: 1
id: shared-1968-1980-bending
version: 1.1.0
title: Bending of the effective section
source: AISI 1980 Specification, as restated by Santaputra and Yu (1983)
clause: "3.1"
evidence: confirmed
provisions:
  basic_stress:
    title: Greatest stress on either face
    symbol: F
    source: Santaputra and Yu (1983); 0.60 by way of IS 801:1975, 6.1, and Zanoni and Culver (1971)
    unit: ksi
    given: {Fy: ksi, E: ksi}
    cases:
      - {title: nominal basis, when: basis == "nominal", value: Fy}
      - {title: allowable basis, evidence: relative, value: 0.60*Fy}
    notes:
      - when: has(E) and E != 29500
        text: >-
          The constants for flats and webs have a modulus of 29,500 ksi built in, and keep it
          whatever E is given.
  top_stress:
    title: Stress on the compressed face
    symbol: fc
    clause: mechanics
    unit: ksi
    least: [first_yield_stress, unstiffened_top_stress]
  flange_moment:
    title: Moment of the effective section
    symbol: Mf
    unit: kip*in
    value: top_stress * compression_modulus
  elastic_moment:
    title: Least moment of the flanges and the webs
    symbol: Me
    clause: mechanics
    unit: kip*in
    least: [flange_moment, web_moment]
  unlagged_moment:
    title: Section strength on a long span
    clause: mechanics
    unit: kip*in
    value: elastic_moment
  section_moment:
    title: Section strength
    symbol: Ms
    clause: mechanics
    unit: kip*in
    least: [unlagged_moment, shear_lag_moment]
known:
  - provision: flange_moment
    finding: falls
    reason: >-
      Where buckling of a web or a free edge sets the stress, that stress stops rising with Fy,
      while the flange's effective width, which is taken at first yield, still shrinks.
