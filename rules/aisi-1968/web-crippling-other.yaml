format: 1
id: aisi-1968-web-crippling-other
version: 1.1.0
title: Crippling at an end, and of I-sections
source: AISI 1968 Specification, by way of IS 801:1975, 6.5, and Hicks, Civil Engineering Formulas
clause: "3.5"
evidence: relative
overrides: true
provisions:
  crippling_basis_factor:
    source: Santaputra and Yu (1983) for single webs; for an I, the nominal forms of ASCE 8-02
    cases:
      - {title: "nominal basis, I-section", when: basis == "nominal" and is_back_to_back, value: 2.25}
      - value: base
  end_crippling_web_factor:
    title: Bearing length and web depth factor at an end
    symbol: CNh
    unit: ksi
    given: {h: in, t: in}
    value: 98 + 4.20*bearing_ratio - 0.022*bearing_ratio*h/t - 0.011*h/t
  i_crippling_interior_one_flange:
    symbol: Pci
    given: {t: in, Fy: ksi, R: in}
    limits:
      - R/t <= 4
    value: crippling_basis_factor * t^2 * Fy * (6.66 + 1.446*sqrt(bearing_ratio))
  crippling_end_one_flange:
    symbol: Pc
    given: {t: in, Fy: ksi, R: in}
    limits:
      - {when: is_back_to_back, condition: R/t <= 4}
    cases:
      - title: I-section
        when: is_back_to_back
        value: crippling_basis_factor * t^2 * Fy * (4.44 + 0.558*sqrt(bearing_ratio))
      - title: single web
        value: >-
          crippling_basis_factor * t^2 * end_crippling_yield_factor * end_crippling_radius_factor *
          end_crippling_web_factor
    requires:
      - when: not is_back_to_back
        condition: end_crippling_yield_factor > 0
        message: a factor of the crippling load is zero or negative
