format: 1
id: shared-bending-with-crippling
version: 1.0.0
title: Bending with web crippling
source: AISI 1980 Specification, as restated by Santaputra and Yu (1983)
clause: "3.5.2"
evidence: confirmed
# Every edition has a P/Pn + M/Mn <= b, with its own a and b.
provisions:
  M_with_crippling:
    title: Bending strength for the interaction with crippling
    clause: mechanics
    unit: kip*in
    value: M_bending
  P_bending_with_crippling:
    title: Load at the bending strength of the interaction with crippling
    clause: mechanics
    symbol: Pm
    unit: kip
    value: P_bending
  P_bending_crippling:
    title: Load at bending with web crippling
    unit: kip
    applies: has(loading) and has(P_interior_crippling)
    strength: true
    cases:
      - when: crippling_interaction_is_waived
        value: min(P_bending, P_crippling_at_loads)
      - title: the interaction, and no more than either part
        value: >-
          min(crippling_interaction_limit /
          (crippling_interaction_weight/P_crippling_at_loads + 1/P_bending_with_crippling),
          P_bending, P_crippling_at_loads)
  bending_crippling_ratio:
    title: Combined bending and web crippling, with m and p as demand over strength
    symbol: U
    given: {m: 1, p: 1}
    cases:
      - {when: crippling_interaction_is_waived, value: "max(m, p)"}
      - title: the interaction, and no less than either part
        value: max((crippling_interaction_weight*p + m) / crippling_interaction_limit, m, p)
known:
  - provision: P_bending_crippling
    finding: step
    up_to: 30
    reason: A stocky I-section is excused the interaction altogether.
