format: 1
id: shared-1980-1986-web-crippling-other
version: 1.0.0
title: End and two-flange crippling of single webs
source: The nominal forms of ASCE 8-02, over the safety factor of 1.85 in Santaputra and Yu (1983)
clause: "3.5.1"
evidence: relative
provisions:
  sloping_web_factor:
    title: Factor for a sloping web
    symbol: Ctheta
    given: {web_angle: deg}
    value: 0.7 + 0.3*(web_angle/90)^2
  end_crippling_depth_factor:
    title: Web depth factor, end one-flange loading
    symbol: Ch
    unit: ksi
    given: {h: in, t: in}
    cases:
      - {title: unstiffened flanges, when: has_unstiffened_flange, value: 117 - 0.15*h/t}
      - {title: stiffened flanges, value: 179 - 0.33*h/t}
  end_crippling_bearing_factor:
    title: Bearing length factor at an end
    symbol: CN
    given: {N: in, t: in}
    value: 1 + 0.01*N/t
  end_one_flange_bearing_factor:
    title: Bearing length factor, end one-flange loading
    symbol: CN
    given: {N: in, t: in}
    cases:
      - {when: N/t > 60 and has_unstiffened_flange, value: 0.71 + 0.015*N/t}
      - value: end_crippling_bearing_factor
  end_two_flange_depth_factor:
    title: Web depth factor, end two-flange loading
    symbol: Ch
    unit: ksi
    given: {h: in, t: in}
    value: 132 - 0.31*h/t
  interior_two_flange_depth_factor:
    title: Web depth factor, interior two-flange loading
    symbol: Ch
    unit: ksi
    given: {h: in, t: in}
    value: 417 - 1.22*h/t
  crippling_end_one_flange:
    title: Web crippling, end one-flange loading (EOF)
    symbol: Pc
    unit: kip
    given: {N: in, h: in, t: in}
    limits: &bearing_range
      - N/t <= 210
      - N/h <= 3.5
    cases:
      - {when: is_back_to_back, value: i_crippling_end_one_flange}
      - title: single web
        value: >-
          crippling_basis_factor * t^2 * end_crippling_yield_factor * end_crippling_radius_factor *
          crippling_slope_factor * end_crippling_depth_factor * end_one_flange_bearing_factor
    requires: &end_factor_is_positive
      - when: not is_back_to_back
        condition: end_crippling_yield_factor > 0
        message: a factor of the crippling load is zero or negative
  crippling_end_two_flange:
    title: Web crippling, end two-flange loading (ETF)
    symbol: Pc
    unit: kip
    given: {N: in, h: in, t: in}
    limits: *bearing_range
    cases:
      - {when: is_back_to_back, value: i_crippling_end_two_flange}
      - title: single web
        value: >-
          crippling_basis_factor * t^2 * end_crippling_yield_factor * end_crippling_radius_factor *
          crippling_slope_factor * end_two_flange_depth_factor * end_crippling_bearing_factor
    requires: *end_factor_is_positive
  crippling_interior_two_flange:
    title: Web crippling, interior two-flange loading (ITF)
    symbol: Pc
    unit: kip
    given: {N: in, h: in, t: in}
    limits: *bearing_range
    cases:
      - {when: is_back_to_back, value: i_crippling_interior_two_flange}
      - title: single web
        value: >-
          crippling_basis_factor * t^2 * crippling_yield_factor * crippling_radius_factor *
          crippling_slope_factor * interior_two_flange_depth_factor * (1 + 0.0013*N/t)
    requires:
      - when: not is_back_to_back
        condition: min(crippling_yield_factor, crippling_radius_factor) > 0
        message: a factor of the crippling load is zero or negative
