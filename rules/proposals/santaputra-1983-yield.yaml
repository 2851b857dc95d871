format: 1
id: santaputra-1983-yield
version: 1.0.0
title: Stop the yield factor of web crippling at its peak
source: Santaputra and Yu (1983), Section IV
clause: Eq. 48
amends: [aisi-1980, guide-1981]
limits:
  yield_strength: {condition: Fy <= 190, message: the tests reach 189 ksi}
provisions:
  crippling_yield_factor:
    cases:
      - when: Fy <= 91.5
        value: base
      - value: 1.69
    notes:
      - when: 108.4 < Fy < 169
        text: No test behind the amended yield factor lies between 108 and 169 ksi.
known:
  - provision: web_bending_buckling_stress
    finding: not_positive
    reason: >-
      The report raises the limit on Fy for crippling, and leaves this line as it was. A web so
      slender and strong gets no result.
