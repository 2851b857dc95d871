format: 1
id: shared-crippling-end
version: 1.1.0
title: Factors of end web crippling
source: AISI 1968 by way of IS 801:1975, 6.5, and ASCE 8-02
clause: "3.5.1"
evidence: relative
provisions:
  end_crippling_yield_factor:
    title: Yield strength factor at an end
    symbol: kC3
    given: {Fy: ksi}
    limits:
      - {condition: Fy <= 66.5, clause: coldspec's own, message: the factor falls beyond its peak}
    value: (1.33 - 0.33*Fy/33) * Fy/33
  end_crippling_radius_factor:
    title: Bend radius factor at an end
    symbol: C4
    given: {R: in, t: in}
    limits:
      - R/t <= 6
    cases:
      - {when: R/t >= 1, value: "max(1.15 - 0.15*R/t, 0.5)"}
      - value: 1
