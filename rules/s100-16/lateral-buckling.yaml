format: 1
id: s100-16-lateral-buckling
version: 1.1.0
title: Lateral-torsional buckling
source: AISI S100-16
clause: F2.1
evidence: confirmed
overrides: true
provisions:
  quarter_point_coefficient:
    title: Moment gradient factor Cb, from the quarter-point moments
    symbol: Cb
    clause: F2.1.1
    equation: F2.1.1-2
    given: {Mmax: 1, MA: 1, MB: 1, MC: 1}
    value: 12.5*abs(Mmax) / (2.5*abs(Mmax) + 3*abs(MA) + 4*abs(MB) + 3*abs(MC))
  gradient_coefficient:
    title: Moment gradient factor (bending coefficient) Cb
    symbol: Cb
    clause: F2.1.1
    cases:
      - title: from the end moments, with a straight line between them
        when: has(end_moment_ratio)
        value: >-
          quarter_point_coefficient(Mmax=1, MA=(3 - checked_moment_ratio)/4,
          MB=(1 - checked_moment_ratio)/2, MC=(1 - 3*checked_moment_ratio)/4)
      - {title: as given, value: Cb}
    limits:
      - {when: has(Cb), condition: Cb <= 5, clause: coldspec's own, message: no moment diagram gives more}
    requires:
      - condition: not (has(end_moment_ratio) and has(Cb))
        key: Cb
        message: end_moment_ratio sets it. Give one of the two
  checked_moment_ratio:
    title: Smaller over larger end moment
    symbol: m
    clause: mechanics
    value: end_moment_ratio
    requires:
      - condition: abs(end_moment_ratio) <= 1
        key: end_moment_ratio
        message: it is the smaller moment over the larger
  end_moment_factor: {clause: F2.1.2, equation: F2.1.2-3}
  end_moment_coefficient:
    title: End moment coefficient
    symbol: CTF
    clause: F2.1.2
    cases:
      - title: from the end moments
        when: has(end_moment_ratio)
        value: end_moment_factor(end_moment_ratio=checked_moment_ratio)
      - {title: uniform moment, value: 1}
  unbraced_in_twist:
    clause: mechanics
    cases:
      - {when: has(length_t), value: length_t}
      - value: base

  flange_critical_moment: {clause: F2.1.1, equation: F2.1.1-6}
  symmetric_critical_moment: {clause: F2.1.1, equation: F2.1.1-1}
  monosymmetric_critical_moment: {clause: F2.1.2, equation: F2.1.2-1}
  box_critical_moment:
    title: Elastic lateral-torsional buckling moment of a closed box
    symbol: Mo
    clause: F2.1.4
    equation: F2.1.4-2
    unit: kip*in
    given: {E: ksi, G: ksi}
    # The clause's length Lu is where this passes Fy/0.36, and there the curve reaches Fy anyway.
    value: gradient_coefficient*pi * sqrt(E*G*J*lateral_inertia) / unbraced
  elastic_lateral_moment:
    title: Elastic lateral-torsional buckling moment
    symbol: Mcre
    unit: kip*in
    cases:
      - {title: closed box, when: is_closed, equation: F2.1.4-2, value: box_critical_moment}
      - title: I-section
        when: symmetry == "both" and takes_simplified_formula
        equation: F2.1.1-6
        value: flange_critical_moment
      - title: Z-section
        when: takes_simplified_formula
        equation: F2.1.3-2
        value: flange_critical_moment / 2
      - title: Z-section
        when: is_flanged and symmetry == "point"
        equation: F2.1.3-1
        value: symmetric_critical_moment(length_t=unbraced_in_twist) / 2
      - title: about an axis of symmetry
        when: symmetry == axis or symmetry == "both"
        equation: F2.1.1-1
        value: symmetric_critical_moment(length_t=unbraced_in_twist)
      - title: about the axis normal to that of symmetry
        when: symmetry == "x" or symmetry == "y"
        equation: F2.1.2-1
        value: monosymmetric_critical_moment(length_t=unbraced_in_twist)
      - not_covered: F2.1.5 leaves the lateral buckling of this shape to a numerical analysis
  elastic_lateral_stress:
    title: Elastic lateral-torsional buckling stress
    symbol: Fcre
    unit: ksi
    cases:
      - title: by the general formula, between what the simplified one gives for the two lengths
        when: takes_simplified_formula and twists_over_more
        value: >-
          min(elastic_lateral_moment, max(elastic_lateral_moment(lateral_formula="general"),
          elastic_lateral_moment(unbraced=unbraced_in_twist))) / gross_modulus
      - value: elastic_lateral_moment / gross_modulus
  lateral_buckling_stress:
    title: Global flexural stress, for yielding or lateral-torsional buckling
    symbol: Fn
    unit: ksi
    given: {Fy: ksi}
    cases:
      - {title: yielding, when: elastic_lateral_stress >= 2.78*Fy, equation: F2.1-3, value: Fy}
      - title: inelastic
        when: elastic_lateral_stress > 0.56*Fy
        equation: F2.1-4
        value: 10/9*Fy * (1 - 10*Fy/(36*elastic_lateral_stress))
      - {title: elastic, equation: F2.1-5, value: elastic_lateral_stress}
  moment_at_top_stress:
    title: Moment of the effective section
    symbol: Mnl
    clause: F3.1
    equation: F3.1-1
    unit: kip*in
    value: compression_modulus * top_stress
  lateral_moment:
    symbol: Mb
    clause: F3.1
    applies: is_unbraced and (is_tube or is_singly_symmetric or can_buckle_laterally)
    cases:
      - when: ends_at_effective_edge
        value: >-
          bending_factor *
          moment_at_top_stress(edge_limit=lateral_buckling_stress, with_shear_lag=allows_for_shear_lag)
      - value: >-
          bending_factor *
          moment_at_top_stress(top_stress=lateral_buckling_stress, with_shear_lag=allows_for_shear_lag)
