format: 1
id: s100-16-columns
version: 1.1.0
title: Columns
source: AISI S100-16
clause: E2
evidence: confirmed
overrides: true
provisions:
  column_slenderness:
    title: Slenderness factor of the column
    symbol: lam_c
    equation: E2-4
    given: {Fy: ksi}
    value: sqrt(Fy/elastic_buckling_stress)
  column_stress:
    title: Nominal global buckling stress
    symbol: Fn
    given: {Fy: ksi, radius_ratio: 1, lip_ratio: 1}
    cases:
      - {title: stub column, when: not has(elastic_buckling_stress), value: Fy}
      - title: inelastic
        when: column_slenderness <= 1.5
        equation: E2-2
        value: 0.658^(column_slenderness^2) * Fy
      - {title: elastic, equation: E2-3, value: 0.877/column_slenderness^2 * Fy}
  column_factor:
    title: Available over nominal strength in compression
    symbol: Caxial
    inline: true
    value: basis_factor(Omega=1.80, phi=0.85)
  buckling_load:
    title: Axial strength for local and global buckling
    symbol: Pl
    clause: E3.1
    equation: E3.1-1
    unit: kip
    value: column_factor * effective_area * column_stress
  axial_strength:
    symbol: P
    clause: E1
    least: [buckling_load, distortional_load]
    requires:
      - when: has(elastic_buckling_stress)
        condition: not is_angle
        otherwise: not_covered
        message: an angle may also have to carry a moment P L/1000, and that rule is not yet here
  P_local_global:
    title: Axial strength without distortional buckling
    clause: mechanics
    unit: kip
    applies: is_compressed and distorts_in_compression
    strength: true
    value: buckling_load(Fy=axial_Fy, in_column=true)
results: [P_local_global]
