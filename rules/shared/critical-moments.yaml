format: 1
id: shared-critical-moments
version: 1.1.0
title: Elastic moments of lateral buckling
source: AISI S100-16, F2.1, and its Commentary on the 1986 Specification
clause: C3.1.2
evidence: relative
# The edition gives `gradient_coefficient` and `end_moment_coefficient`.
inputs:
  lateral_formula:
    title: formula for the lateral buckling of an I or Z
    choices: [simplified, general]
    default: simplified
provisions:
  takes_simplified_formula:
    title: Whether an I or Z takes the formula that rests on its flanges alone
    clause: mechanics
    value: is_flanged and not is_singly_symmetric and lateral_formula == "simplified"
  end_moment_factor:
    title: Equivalent uniform moment factor
    value: 0.6 - 0.4*end_moment_ratio
  signed_monosymmetry:
    title: Monosymmetry parameter Cs j, positive with the shear centre's side in compression
    symbol: Csj
    clause: mechanics
    unit: in
    value: monosymmetry_of(bent_section)
  flange_critical_moment:
    title: Elastic lateral-torsional buckling moment of an I-section, with Iyc = Iy/2
    symbol: Mf
    unit: kip*in
    given: {E: ksi}
    value: pi^2*E*gradient_coefficient*d*(lateral_inertia/2) / unbraced^2
  symmetric_critical_moment:
    title: Elastic lateral-torsional buckling moment about an axis of symmetry
    symbol: Mo
    unit: kip*in
    value: gradient_coefficient * polar_radius * A * sqrt(lateral_stress * torsional_stress)
  monosymmetric_critical_moment:
    title: Elastic lateral-torsional buckling moment about the axis normal to that of symmetry
    symbol: Mo
    unit: kip*in
    value: >-
      A*lateral_stress * (signed_monosymmetry + sqrt(signed_monosymmetry^2 +
      polar_radius^2*torsional_stress/lateral_stress)) / end_moment_coefficient
