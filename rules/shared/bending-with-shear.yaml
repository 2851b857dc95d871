format: 1
id: shared-bending-with-shear
version: 1.1.0
title: Bending with shear
source: AISI 1980 Specification, as restated by Santaputra and Yu (1983); AISI S100-16, H2
clause: "3.4"
evidence: confirmed
provisions:
  has_linear_shear_interaction:
    title: Whether the edition's rule for a web with transverse stiffeners applies
    clause: mechanics
    value: stiffeners_count
  P_bending_shear:
    title: Load at bending with shear
    unit: kip
    applies: has(loading)
    strength: true
    cases:
      - title: uniform load, where the interaction is worst at midspan or at a support
        when: loading == "uniform"
        value: min(P_bending_with_shear, P_shear_with_bending)
      - title: point loads, on a web with transverse stiffeners
        when: has_linear_shear_interaction
        value: >-
          P_bending_with_shear / bending_shear_ratio(1, P_bending_with_shear/P_shear_with_bending)
      - title: point loads, where the greatest moment and shear act together
        value: 1 / sqrt(1/P_bending_with_shear^2 + 1/P_shear_with_bending^2)
  bending_shear_ratio:
    title: Combined bending and shear, with m and v as demand over strength
    symbol: U
    given: {m: 1, v: 1}
    cases:
      - title: web with transverse stiffeners
        when: has_linear_shear_interaction
        value: max((0.6*m + v)/1.3, m, v)
      - {title: the root of the sum of squares, value: sqrt(m^2 + v^2)}
known:
  - provision: [P_bending_shear, bending_shear_ratio]
    finding: step
    up_to: 25
    reason: Stiffeners earn the linear rule whole, or not at all if they are too far apart.
