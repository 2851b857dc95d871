format: 1
id: shared-proportional-limit
version: 1.0.0
title: Local buckling above the proportional limit
source: Kassar and Yu (1990). It is also Eq. 3.9 of Parks and Yu (1985), solved for the stress
clause: Kassar and Yu Eq. 4.1
evidence: relative
inputs:
  Fpr: {title: proportional limit, unit: ksi, above: 0, given: {Fy: ksi}, default: 0.7*Fy}
provisions:
  knows_Fpr:
    title: Whether the proportional limit is known
    clause: mechanics
    value: has(Fpr)
  sheet_Fpr:
    title: Proportional limit of the sheet
    symbol: Fpr
    clause: mechanics
    unit: ksi
    given: {Fpr: ksi, Fy: ksi}
    value: Fpr
    requires:
      - {condition: sheet_Fpr <= Fy, key: Fpr, message: it cannot be above the yield strength}
    notes:
      - when: not knows_Fpr
        text: M_local and P_local take the proportional limit as 0.7 Fy; give Fpr if it is known.
  inelastic_buckling_stress:
    title: Buckling stress on the tangent modulus
    symbol: fi
    equation: "4.1"
    unit: ksi
    given: {fe: ksi, Fy: ksi, Fpr: ksi}
    value: Fy - Fpr*(Fy - Fpr)/fe
