format: 1
id: s100-16-bending
version: 1.1.0
title: Section strength in bending
source: AISI S100-16
clause: F3.1
evidence: confirmed
overrides: true
provisions:
  basic_stress:
    title: Greatest stress on either face
    symbol: F
    unit: ksi
    given: {Fy: ksi, radius_ratio: 1, lip_ratio: 1}
    value: Fy
  edge_limit:
    title: Greatest compression at the edge of the effective section
    symbol: Fc
    clause: mechanics
    unit: ksi
    value: basic_stress
  top_stress:
    title: Stress on the compressed face
    clause: mechanics
    unit: ksi
    cases:
      - {when: not ends_at_effective_edge, value: first_yield_stress}
      - title: at the gross edge, when the effective edge or the face in tension reaches its limit
        value: >-
          neutral_axis * min(edge_limit/(neutral_axis - top_edge), basic_stress/(d - neutral_axis))
  effective_modulus:
    clause: mechanics
    value: effective_inertia / max(neutral_axis - top_edge, d - neutral_axis)
  gross_yield_moment:
    title: Yield moment of the gross section
    symbol: My
    clause: F2.1
    equation: F2.1-2
    unit: kip*in
    given: {Fy: ksi}
    value: Fy * gross_inertia / max(gross_centroid, d - gross_centroid)
  elastic_moment:
    title: Moment at first yield of the effective section
    symbol: Mnlo
    equation: F3.1-1
    unit: kip*in
    given: {w: in}
    value: min(effective_modulus * basic_stress, gross_yield_moment)
    notes:
      - when: >-
          has_free_top and not ends_at_effective_edge and
          count(bent_section, is_top_edge and flat_width < w) > 0
        text: >-
          Yield is taken at the gross edge of a flat that has buckled there, which is on the safe
          side. Clause 1.2.2 takes the effective edge; for that, remove 'extreme_fibre'.

  flange_strain_factor: {clause: F2.4.1, equation: ["", F2.4.1-2, F2.4.1-2, F2.4.1-2]}
  reserve_moment: {title: Moment with the inelastic reserve, clause: F2.4.1}
  reserve_shear_ratio:
    title: Shear stress on the webs, over Fy
    symbol: v
    clause: F2.4.1
    given: {h: in, t: in, Fy: ksi}
    cases:
      - {title: as given, when: takes_given_shear, value: reserve_shear / (Fy*h*t)}
      - {title: at the reserve moment, value: bending_factor * reserve_shear / (Fy*h*t)}
  reserve_is_allowed:
    title: Conditions for the inelastic reserve
    clause: F2.4.1
    given: {t: in, Fy: ksi, E: ksi}
    cases:
      - title: too much of the web is in compression
        when: (plastic_axis - t)/t > 1.11*sqrt(E/Fy)
        value: false
      - {title: the webs slope too much, when: web_angle < 60, value: false}
      - {title: all are met but that on shear, when: not has(reserve_shear), value: true}
      - title: the shear under service loads decides
        when: basis == "allowable"
        value: reserve_shear_ratio <= 0.35
      - {title: the shear decides, value: reserve_shear_ratio <= 0.6}

  nominal_section_moment:
    title: Nominal section strength
    symbol: Mn
    clause: mechanics
    unit: kip*in
    least: [reserve_or_elastic_moment, shear_lag_moment]
  bending_factor:
    title: Available over nominal strength in bending
    symbol: Cbend
    clause: F2
    inline: true
    value: basis_factor(Omega=1.67, phi=0.90, is_past_table=bending_is_past_table)
  section_moment:
    title: Section strength
    symbol: Ms
    unit: kip*in
    value: bending_factor * nominal_section_moment
  local_global_moment:
    title: Moment at yielding, local or lateral-torsional buckling
    symbol: Ml
    clause: mechanics
    unit: kip*in
    least: [section_moment, lateral_moment]
  bending_strength:
    clause: F1
    least: [local_global_moment, distortional_moment]
  braced_moment:
    title: Moment at yielding, local or distortional buckling
    symbol: Mo
    clause: mechanics
    unit: kip*in
    least: [section_moment, distortional_moment]
  M_braced:
    clause: mechanics
    value: braced_moment(Fy=bending_Fy)
  M_local_global:
    title: Bending strength without distortional buckling
    clause: mechanics
    unit: kip*in
    applies: is_bent and distorts_in_bending
    strength: true
    value: local_global_moment(Fy=bending_Fy)
  service_inertia:
    clause: L1
    given: {radius_ratio: 1, lip_ratio: 1}
    notes:
      - when: basis == "lrfd"
        text: The deflection is that under the factored load, as it was given.
results: [M_local_global]
