# Edit the provisions below. `base` in a formula is the value that it replaces, and a number that
# you name under `constants` is one that `coldspec fit` can fit. Then try:
#   coldspec diff aisi-1980 aisi-1980+./drafted-1980.yaml
#   coldspec lint aisi-1980+./drafted-1980.yaml
format: 1
id: drafted-1980
version: 0.1.0
title: Changes to crippling_interior_one_flange, stiffened_effective_width, lateral_moment,
  M_bending, capacity, web_slenderness
amends: [aisi-1980]
limits:
  web_slenderness:
    condition: h/t <= 200
    clause: 2.3.4.1
    given: {h: in, t: in}
provisions:
  crippling_interior_one_flange:
    title: Interior one-flange crippling of one web
    symbol: Pc
    clause: 3.5.1
    unit: kip
    given: {N: in, h: in, t: in}
    limits:
      - N/h <= 3.5
    cases:
      - when: is_back_to_back
        value: i_crippling_interior_one_flange
      - title: single web
        value: crippling_basis_factor * t^2 * crippling_yield_factor * crippling_radius_factor
          * crippling_slope_factor * crippling_depth_factor * crippling_bearing_factor
    requires:
      - when: not is_back_to_back
        condition: min(crippling_yield_factor, crippling_radius_factor) > 0
        message: a factor of the crippling load is zero or negative
  stiffened_effective_width:
    title: Effective width
    symbol: b
    clause: 2.3.1.1
    unit: in
    given: {w: in, t: in, f: ksi}
    limits:
      - condition: w/t <= 500
        clause: 2.3.3
    cases:
      - title: fully effective
        when: w/t <= fully_effective_ratio
        value: w
      - title: tube, at working stress
        when: uses_working_stress and has_tube_width
        value: 253*t/sqrt(f) * (1 - 50.3/(w/t*sqrt(f)))
      - title: at working stress
        when: uses_working_stress
        value: min(253*t/sqrt(f) * (1 - 55.3/(w/t*sqrt(f))), w)
      - title: tube
        when: has_tube_width
        value: 326*t/sqrt(f) * (1 - 64.9/(w/t*sqrt(f)))
      - title: partly effective
        value: 326*t/sqrt(f) * (1 - 71.3/(w/t*sqrt(f)))
  lateral_moment:
    title: Moment at lateral buckling
    symbol: Mb
    clause: '3.3'
    unit: kip*in
    applies: unbraced > 0 and (is_flanged or bends_about_stronger_axis)
    cases:
      - title: the effective section at that stress
        when: is_flanged
        value: lateral_buckling_stress * compression_modulus(top_stress=lateral_buckling_stress)
      - not_covered: this edition's lateral buckling rule is known only for an I, channel or
          Z bent about x
  M_bending:
    title: Bending strength
    clause: mechanics
    unit: kip*in
    applies: is_bent
    cases:
      - title: without the lips
        when: lips_count_as_none
        value: M_bending_before(section=plain_section)
      - title: with the lips
        when: cold_work
        value: M_bending_before(lip_is_adequate=true)
      - value: M_bending_before
  M_bending_before:
    title: Bending strength
    clause: mechanics
    unit: kip*in
    value: bending_strength(Fy=bending_Fy)
  capacity:
    title: Capacity
    clause: mechanics
    unit: same
    cases:
      - when: member == "column"
        least: [P_axial]
      - when: has(loading)
        least: [P_bending, P_crippling, P_shear, P_bending_crippling, P_bending_shear]
      - least: [M_bending]
