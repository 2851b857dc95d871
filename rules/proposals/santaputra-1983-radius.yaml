format: 1
id: santaputra-1983-radius
version: 1.1.0
title: Stop the radius factor of web crippling at 0.7
source: Santaputra and Yu (1983), Section IV
clause: Eq. 45
amends: [aisi-1980, guide-1981]
includes: [santaputra-1983/one-flange]
provisions:
  crippling_radius_factor:
    limits:
      - {condition: R/t <= 10, clause: coldspec's own, message: the tests reach 9.8}
      - when: not loads_one_flange
        condition: R/t <= 6
        clause: "3.5.1"
        message: Santaputra and Yu (1983) go further for one-flange loading alone
    cases:
      - when: R/t <= 6 or not loads_one_flange
        value: base
      - equation: "45"
        value: 0.7
