format: 1
id: shared-1968-1980-columns
version: 1.1.0
title: Columns, by the form factor Q
source: AISI 1968 Specification, by way of IS 801:1975, 6.6, and the Commentary on AISI S100-16, E3.1
clause: "3.6"
evidence: relative
provisions:
  stress_factor:
    title: Stress factor Qs of the weakest unstiffened element
    symbol: Qs
    cases:
      - when: count(strut_section, has_free_edge) > 0
        value: lowest(strut_section, has_free_edge, unstiffened_stress) / basic_stress
      - {title: no unstiffened element, value: 1}
  column_stress:
    symbol: f
    value: stress_factor * basic_stress
  form_factor:
    title: Form factor Q
    symbol: Q
    value: stress_factor * effective_area/A
  column_slenderness_limit:
    title: Slenderness at which a fully effective column turns elastic
    symbol: Cc
    given: {E: ksi, Fy: ksi}
    value: sqrt(2*pi^2*E/Fy)
  column_slenderness:
    title: Slenderness KL/r
    symbol: s
    limits:
      - column_slenderness <= 200
    cases:
      - {when: has(slenderness), value: slenderness}
      - {title: stub column, value: 0}
  is_heavy_column:
    title: Whether the column is thick, fully effective and inelastic
    given: {t: in}
    cases:
      - {title: thin, when: t < 0.09, value: false}
      - value: form_factor >= 1 and column_slenderness < column_slenderness_limit
  column_safety_factor:
    title: Safety factor that is built into the allowable stress
    symbol: FS
    cases:
      - when: is_heavy_column
        value: >-
          5/3 + 3/8*column_slenderness/column_slenderness_limit -
          (column_slenderness/column_slenderness_limit)^3/8
      - value: 1/0.522
  modulus_ratio:
    title: Modulus of elasticity over the one that is built into the clause's constants
    symbol: rE
    given: {E: ksi}
    value: E/29500
  flexural_working_stress:
    title: Allowable stress against flexural buckling
    symbol: Fa1
    unit: ksi
    given: {Fy: ksi}
    cases:
      - when: is_heavy_column
        value: Fy*(1 - (column_slenderness/column_slenderness_limit)^2/2) / column_safety_factor
      - title: with the constants scaled to another modulus
        when: has(E) and column_slenderness < column_slenderness_limit/sqrt(form_factor)
        value: 0.522*form_factor*Fy - (form_factor*Fy*column_slenderness/1494)^2/modulus_ratio
      - title: with the constant scaled to another modulus
        when: has(E)
        value: 151900*modulus_ratio/column_slenderness^2
      - when: column_slenderness < column_slenderness_limit/sqrt(form_factor)
        value: 0.522*form_factor*Fy - (form_factor*Fy*column_slenderness/1494)^2
      - value: 151900/column_slenderness^2
  twisting_working_stress:
    title: Allowable stress against torsional-flexural buckling
    symbol: Fa2
    unit: ksi
    given: {Fy: ksi}
    cases:
      - when: twisting_stress > form_factor*Fy/2
        value: 0.522*form_factor*Fy - (form_factor*Fy)^2/(7.67*twisting_stress)
      - value: 0.522*twisting_stress
  flexural_load:
    title: Load at flexural buckling
    symbol: P1
    unit: kip
    cases:
      - {title: allowable basis, when: basis == "allowable", value: flexural_working_stress * A}
      - {title: nominal basis, value: column_safety_factor * flexural_working_stress * A}
  twisting_load:
    title: Load at torsional-flexural buckling
    symbol: P2
    unit: kip
    # Where twist does not couple with bending, it counts only as the weaker mode.
    applies: >-
      has(twisting_stress) and (is_singly_symmetric or twisting_stress <= elastic_buckling_stress)
    cases:
      - {title: allowable basis, when: basis == "allowable", value: twisting_working_stress * A}
      - {title: nominal basis, value: twisting_working_stress * A / 0.522}
  axial_strength:
    symbol: P
    least: [flexural_load, twisting_load]
known:
  - provision: [column_safety_factor, flexural_working_stress]
    finding: step
    up_to: 16
    reason: Fully effective columns from 0.09 in thick have a smaller safety factor.
