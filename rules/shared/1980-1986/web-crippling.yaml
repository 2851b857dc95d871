format: 1
id: shared-1980-1986-web-crippling
version: 1.0.0
title: Interior one-flange crippling of single webs
source: AISI 1980 Specification, as restated by Santaputra and Yu (1983)
clause: "3.5.1"
evidence: confirmed
provisions:
  crippling_bearing_factor:
    title: Bearing length factor
    symbol: CN
    given: {N: in, t: in}
    limits:
      - N/t <= 210
    cases:
      - when: N/t <= 60
        value: 1 + 0.007*N/t
      - value: 0.75 + 0.011*N/t
  crippling_depth_factor:
    title: Web depth factor
    symbol: Ch
    unit: ksi
    given: {h: in, t: in}
    value: 291 - 0.40*h/t
  crippling_slope_factor:
    title: Web slope factor
    symbol: Ctheta
    given: {web_angle: deg}
    limits:
      - {when: not has_upright_webs, condition: web_angle >= 45}
    cases:
      - {title: upright webs, when: has_upright_webs or web_angle == 90, value: 1}
      - value: sloping_web_factor
  crippling_interior_one_flange:
    title: Web crippling, interior one-flange loading (IOF)
    symbol: Pc
    unit: kip
    given: {N: in, h: in, t: in}
    limits:
      - N/h <= 3.5
    cases:
      - {when: is_back_to_back, value: i_crippling_interior_one_flange}
      - title: single web
        value: >-
          crippling_basis_factor * t^2 * crippling_yield_factor * crippling_radius_factor *
          crippling_slope_factor * crippling_depth_factor * crippling_bearing_factor
    # Two factors that have both turned negative would give a plausible load.
    requires:
      - when: not is_back_to_back
        condition: min(crippling_yield_factor, crippling_radius_factor) > 0
        message: a factor of the crippling load is zero or negative
