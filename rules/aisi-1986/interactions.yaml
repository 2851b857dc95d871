format: 1
id: aisi-1986-interactions
version: 1.0.0
title: Bending with shear or web crippling
source: AISI S100-16, H2, and ASCE 8-02
clause: C3.3
evidence: relative
overrides: true
# Both interactions take the section strength, without lateral buckling.
provisions:
  moment_with_shear:
    title: Moment for the interaction with shear
    clause: mechanics
    unit: kip*in
    value: section_moment
  web_shear_with_bending:
    title: Shear on one web for the interaction with bending
    clause: mechanics
    unit: kip
    value: web_shear
  bending_shear_ratio:
    cases:
      - title: web with transverse stiffeners
        when: has(stiffener_spacing)
        value: max((0.6*m + v)/1.3, m, v)
      - {title: unreinforced web, value: base}
  P_bending_shear:
    cases:
      - title: web with transverse stiffeners
        when: has(stiffener_spacing) and has_point_loads
        value: >-
          P_bending_with_shear / bending_shear_ratio(1, P_bending_with_shear/P_shear_with_bending)
      - {title: "unreinforced web, or uniform load", value: base}
  M_with_crippling:
    clause: mechanics
    value: M_braced
  P_bending_with_crippling:
    clause: mechanics
    cases:
      - {when: has(lateral_moment), value: M_braced / moment_arm}
      - value: base
