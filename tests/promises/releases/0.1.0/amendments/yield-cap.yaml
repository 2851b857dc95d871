format: 1
id: yield-cap
version: 0.1.0
title: Stop the yield factor of web crippling at its peak
amends: [aisi-1980]
constants:
  cap: 1.69  # the factor at its peak
limits:
  yield_strength: Fy <= 190
provisions:
  crippling_yield_factor:
    cases:
      - when: Fy <= 91.5
        value: (1.22 - 0.22*Fy/33) * Fy/33
      - value: cap
known:
  - provision: web_bending_buckling_stress
    finding: not_positive
    reason: This proposal leaves web bending as it was. A web so slender and strong gets no result.
