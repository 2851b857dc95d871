format: 1
id: santaputra-1983-radius
version: 1.0.0
title: Stop the radius factor of web crippling at 0.7
source: Santaputra and Yu (1983), Section IV
clause: Eq. 45
amends: [aisi-1980, guide-1981]
provisions:
  crippling_radius_factor:
    limits:
      - {condition: R/t <= 10, message: the tests reach 9.8}
    cases:
      - when: R/t <= 6
        value: base
      - value: 0.7
