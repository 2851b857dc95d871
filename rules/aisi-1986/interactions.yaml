format: 1
id: aisi-1986-interactions
version: 1.1.0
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
  M_with_crippling:
    clause: mechanics
    value: M_braced
  P_bending_with_crippling:
    clause: mechanics
    cases:
      - {when: has(lateral_moment), value: M_braced / moment_arm}
      - value: base
