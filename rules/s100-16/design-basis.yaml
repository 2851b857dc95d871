format: 1
id: s100-16-design-basis
version: 1.1.0
title: Bases of design, and the range of the method
source: AISI S100-16
clause: B4.1
evidence: confirmed
includes: [s100-16/ductility]
inputs:
  bearing_stiffeners:
    {title: the webs have bearing stiffeners at the loads and supports, type: flag, default: false}
limits:
  sheet_thickness: {condition: t <= 1, given: {t: in}, clause: A1.1}
  yield_strength:
    condition: Fy < 80
    given: {Fy: ksi}
    message: >-
      a ductile Grade 80 takes the Direct Strength Method, which is not covered, or the factors of
      B4.2, which extrapolating gives. For another Grade 80, give its elongation (A3.1.2)
  web_slenderness: {when: not bearing_stiffeners, condition: h/t < 200, given: {h: in, t: in}}
  slenderness_with_bearing_stiffeners:
    when: bearing_stiffeners and not has(stiffener_spacing)
    condition: h/t <= 260
    given: {h: in, t: in}
  slenderness_with_all_stiffeners:
    when: bearing_stiffeners and has(stiffener_spacing)
    condition: h/t <= 300
    given: {h: in, t: in}
  bend_radius: {condition: radius_ratio <= 10, given: {radius_ratio: 1}}
  lip_length: {condition: lip_ratio <= 0.7, given: {lip_ratio: 1}}
provisions:
  asd_safety_factor:
    title: Safety factor (ASD)
    symbol: Omega
    clause: B3.2
    given: {Omega: 1}
    value: Omega
  lrfd_resistance_factor:
    title: Resistance factor (LRFD)
    symbol: phi
    clause: B3.2
    given: {phi: 1}
    value: phi
  basis_factor:
    title: Available over nominal strength
    symbol: Cbasis
    clause: B3.2
    inline: true
    given: {Omega: 1, phi: 1}
    cases:
      - {title: past Table B4.1-1, when: is_past_table, value: outside_factor}
      - {title: ASD, when: basis == "allowable", value: 1/asd_safety_factor}
      - {title: LRFD, when: basis == "lrfd", value: lrfd_resistance_factor}
      - {title: nominal basis, value: 1}
  radius_ratio:
    title: Greatest inside radius over the thickness
    symbol: R_over_t
    clause: mechanics
    given: {bend_radius: in}
    cases:
      - {when: has(shape), value: "highest(section, true, bend_radius) / t"}
      - value: R/t
  outside_width:
    title: Outside width
    symbol: bo
    clause: mechanics
    unit: in
    given: {w: in, t: in, setbacks: in, lip_D: in}
    cases:
      - {when: sheet_role == "unstiffened", value: w + setbacks + t}
      - {when: sheet_role == "lip", value: lip_D}
      - {when: sheet_role == "lipped", value: midline_flange + t/2 + lip_overhang}
      - value: w + setbacks + 2*t
  lip_ratio:
    title: Overall lip over overall flange
    symbol: do_over_bo
    clause: mechanics
    given: {lip: in, width: in, lip_D: in}
    cases:
      - {title: no section is given, when: not has(shape) and not has(lip), value: 0}
      - {when: not has(shape), value: lip/width}
      - {title: no lips, when: 'count(section, kind == "lipped") == 0', value: 0}
      - when: in_column or not is_plain_hat or count(bent_section, kind == "lipped") > 0
        value: highest(section, kind == "lipped", lip_D/outside_width)
      - {title: the brims are flanges here, value: 0}
