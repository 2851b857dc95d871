format: 1
id: shared-1980-1986-web-crippling-i
version: 1.0.0
title: Crippling of the webs of an I-section
source: recalled; ASCE 8-02 differs in places, and these are the least certain crippling rules
clause: "3.5.1"
evidence: recalled
provisions:
  i_end_bearing_factor:
    title: Bearing length factor at an end
    symbol: CN
    given: {N: in, t: in, R: in}
    limits:
      - R/t <= 6
    value: 5.0 + 0.63*sqrt(N/t)
  i_interior_bearing_factor:
    title: Bearing length factor
    symbol: CN
    given: {N: in, t: in, R: in}
    limits:
      - R/t <= 6
      - N/t <= 210
    value: 7.5 + 1.63*sqrt(N/t)
  i_yield_factor:
    title: Yield strength factor
    symbol: C5
    given: {Fy: ksi}
    value: max(1.49 - 0.53*Fy/33, 0.6)
  i_end_depth_factor:
    title: Web depth factor, end one-flange loading
    symbol: C6
    given: {h: in, t: in}
    cases:
      - {when: h/t <= 150, value: 1 + h/t/750}
      - value: 1.2
  i_interior_two_flange_factor:
    title: Web depth factor, interior two-flange loading
    symbol: C7
    given: {h: in, t: in, Fy: ksi}
    cases:
      - {when: h/t <= 66.5, value: 1 / (Fy/33)}
      - value: (1.10 - h/t/665) / (Fy/33)
  i_end_two_flange_factor:
    title: Web depth factor, end two-flange loading
    symbol: C8
    given: {h: in, t: in, Fy: ksi}
    value: (0.98 - h/t/865) / (Fy/33)
  i_crippling_end_one_flange:
    title: Web crippling of an I, end one-flange loading (EOF)
    symbol: Pci
    unit: kip
    given: {t: in, Fy: ksi}
    value: crippling_basis_factor * t^2 * Fy * i_end_depth_factor * i_end_bearing_factor
  i_crippling_interior_one_flange:
    title: Web crippling of an I, interior one-flange loading (IOF)
    symbol: Pci
    unit: kip
    given: {t: in, Fy: ksi}
    value: >-
      crippling_basis_factor * t^2 * Fy * i_yield_factor * (0.88 + 0.12*t/0.075) *
      i_interior_bearing_factor
  i_crippling_end_two_flange:
    title: Web crippling of an I, end two-flange loading (ETF)
    symbol: Pci
    unit: kip
    given: {t: in, Fy: ksi}
    value: >-
      crippling_basis_factor * t^2 * Fy * i_end_two_flange_factor * (0.64 + 0.31*t/0.075) *
      i_end_bearing_factor
  i_crippling_interior_two_flange:
    title: Web crippling of an I, interior two-flange loading (ITF)
    symbol: Pci
    unit: kip
    given: {t: in, Fy: ksi}
    value: >-
      crippling_basis_factor * t^2 * Fy * i_interior_two_flange_factor * (0.82 + 0.15*t/0.075) *
      i_interior_bearing_factor
known:
  - provision: i_yield_factor
    finding: falls
    reason: >-
      Fy times this factor peaks at 46.4 ksi, and dips by 4% until the floor of 0.6 takes over.
