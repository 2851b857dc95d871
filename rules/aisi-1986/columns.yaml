format: 1
id: aisi-1986-columns
version: 1.0.0
title: Columns
source: Commentary on AISI S100-16, E2 and E3.1; the safety factors are recalled
clause: C4
evidence: confirmed
provisions:
  column_stress:
    title: Nominal buckling stress
    symbol: Fn
    given: {Fy: ksi}
    limits:
      - {when: has(slenderness), condition: slenderness <= 200}
    cases:
      - {title: stub column, when: not has(elastic_buckling_stress), value: Fy}
      - title: inelastic
        when: elastic_buckling_stress > Fy/2
        evidence: relative
        value: Fy * (1 - Fy/(4*elastic_buckling_stress))
      - {title: elastic, evidence: relative, value: elastic_buckling_stress}
  buckling_load:
    title: Load on the effective area
    symbol: Pb
    unit: kip
    value: effective_area * column_stress
  flange_buckling_load:
    title: Cap for a channel, Z or angle with unstiffened flanges
    symbol: Pf
    unit: kip
    given: {w: in, t: in, E: ksi}
    applies: count(section, kind == "stiffened") <= 1 and count(section, is_unstiffened) > 0
    value: A * pi^2*E / (25.7*(highest(section, is_unstiffened, w)/t)^2)
  nominal_axial_load:
    title: Nominal axial strength
    symbol: Pn
    clause: mechanics
    unit: kip
    least: [buckling_load, flange_buckling_load]
  is_heavy_column:
    title: Whether the column is thick, fully effective, and buckles by inelastic flexure
    evidence: recalled
    given: {t: in, Fy: ksi}
    cases:
      - {title: thin or not fully effective, when: t < 0.09 or effective_area < A, value: false}
      - {title: stub column, when: not has(elastic_buckling_stress), value: true}
      - value: >-
          has(flexural_stress) and flexural_stress <= elastic_buckling_stress and
          flexural_stress > Fy/2
  column_safety_factor:
    title: Safety factor in compression
    symbol: Omega_c
    given: {Fy: ksi}
    cases:
      - {title: nominal basis, when: basis == "nominal", value: 1}
      - {when: not is_heavy_column, evidence: recalled, value: 1.92}
      - when: has(flexural_stress)
        evidence: recalled
        value: 5/3 + 3/8*sqrt(Fy/(2*flexural_stress)) - sqrt(Fy/(2*flexural_stress))^3/8
      - {title: stub column, evidence: recalled, value: 5/3}
  axial_strength:
    symbol: P
    value: nominal_axial_load / column_safety_factor
  is_compact_in_compression:
    title: Whether every element is fully effective at yield
    clause: mechanics
    given: {Fy: ksi}
    value: effective_area(column_stress=Fy) >= A
  euler_load:
    title: Euler load in the plane of bending, over the safety factor
    symbol: Pe
    clause: C5
    evidence: recalled
    unit: kip
    value: in_plane_stress * A / column_safety_factor(Fy=axial_Fy)
  squash_load:
    title: Axial strength with Fn = Fy
    symbol: Po
    clause: C5
    evidence: relative
    unit: kip
    given: {Fy: ksi}
    value: nominal_axial_load(column_stress=Fy) / column_safety_factor(column_stress=Fy)
known:
  - provision: column_safety_factor
    finding: step
    up_to: 14
    reason: Fully effective columns from 0.09 in thick have a smaller safety factor.
