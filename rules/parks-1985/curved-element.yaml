format: 1
id: parks-1985-curved-element
version: 1.0.0
title: Buckling of a curved element with a free edge
source: Parks and Yu (1985), Section III
inputs:
  arc: {title: length of one curved flange along the sheet, symbol: b, unit: in, above: 0}
  arc_radius: {title: inside radius of the curved flanges, symbol: Rc, unit: in, above: 0}
  R_over_t: {title: radius of the curved flanges over the thickness, above: 0}
  b_over_t: {title: length of one curved flange over the thickness, above: 0}
  equation:
    title: equation for the buckling of a curved element
    choices: [regression, redshaw]
    default: regression
  modulus:
    title: modulus above the proportional limit
    choices: [tangent_0.7Fy, tangent, elastic]
    default: tangent_0.7Fy
provisions:
  radius_ratio:
    title: R/t of the curved element
    symbol: Rt
    clause: mechanics
    given: {arc_radius: in}
    cases:
      - {when: has(R_over_t), value: R_over_t}
      - value: arc_radius / t
    requires:
      - condition: not (has(R_over_t) and has(arc_radius))
        key: R_over_t
        message: the radius of the arc is given too. Give one of the two
  length_ratio:
    title: b/t of the curved element
    symbol: bt
    clause: mechanics
    given: {arc: in}
    cases:
      - {when: has(b_over_t), value: b_over_t}
      - value: arc / t
    requires:
      - condition: not (has(b_over_t) and has(arc))
        key: b_over_t
        message: the length of the arc is given too. Give one of the two
  regression_stress:
    title: Elastic buckling stress, by the regression on the tests
    symbol: fe
    clause: Eq. 3.5a
    equation: "3.5a"
    unit: ksi
    given: {E: ksi}
    limits:
      - 25 < radius_ratio < 110
      - 25 < length_ratio < 90
    value: E * (0.02926/radius_ratio + 0.02090/length_ratio)
  redshaw_stress:
    title: Elastic buckling stress, by Redshaw's equation for a free edge
    symbol: fe
    clause: Eq. 3.5
    equation: "3.5"
    unit: ksi
    given: {E: ksi}
    value: 0.0625*E * (sqrt(0.36/radius_ratio^2 + 13.07/length_ratio^4) + 3.615/length_ratio^2)
    notes:
      - when: not (12.6 <= radius_ratio <= 113.8 and 23.4 <= length_ratio <= 113.5)
        text: >-
          Eq. 3.5 has no stated limits, but its tests span only R/t from 12.6 to 113.8 and b/t from
          23.4 to 113.4. This element lies beyond them.
  curved_elastic_stress:
    title: Elastic buckling stress of the curved element
    symbol: fe
    clause: mechanics
    unit: ksi
    cases:
      - {when: equation == "regression", value: regression_stress}
      - value: redshaw_stress
  curved_Fpr:
    title: Stress above which the tangent modulus applies
    symbol: Fpr
    clause: Eq. 3.9
    unit: ksi
    given: {Fy: ksi}
    cases:
      - {title: as the report recommends, when: modulus == "tangent_0.7Fy", value: 0.7*Fy}
      - {title: as measured, when: modulus == "tangent", value: sheet_Fpr}
      - {title: elastic up to yield, value: Fy}
    requires:
      - when: modulus == "tangent"
        condition: knows_Fpr
        key: modulus
        message: "'tangent' needs the proportional limit. Give Fpr, or use tangent_0.7Fy"
  curved_buckling_stress:
    title: Buckling stress of the curved element
    symbol: fcr
    clause: Eq. 3.9
    unit: ksi
    cases:
      - {title: elastic, when: curved_elastic_stress <= curved_Fpr, value: curved_elastic_stress}
      - title: inelastic
        equation: "3.9"
        value: inelastic_buckling_stress(fe=curved_elastic_stress, Fpr=curved_Fpr)
