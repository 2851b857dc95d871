format: 1
id: aisi-1986-lateral-buckling
version: 1.1.0
title: Lateral buckling
source: AISI 1986 Specification, by way of ASCE 8-02 and the Commentary on AISI S100-16
clause: C3.1.2
evidence: confirmed
provisions:
  gross_yield_moment:
    title: Yield moment of the gross section's compressed face
    symbol: My
    evidence: relative
    unit: kip*in
    given: {Fy: ksi}
    value: gross_modulus * Fy
  is_i_or_zee:
    title: Whether case (a) applies
    clause: mechanics
    value: takes_simplified_formula
  end_moment_coefficient:
    title: End moment coefficient
    symbol: CTF
    evidence: relative
    cases:
      - title: from the end moments
        when: has(end_moment_ratio) and not has(axial)
        value: end_moment_factor
      - {title: uniform moment, value: 1}
    limits:
      - when: has(end_moment_ratio) and not has(axial)
        condition: abs(end_moment_ratio) <= 1
        clause: coldspec's own
        message: it is the smaller moment over the larger
  elastic_lateral_moment:
    title: Elastic lateral-torsional buckling moment
    symbol: Me
    unit: kip*in
    cases:
      - title: (a) I-section, with Iyc = Iy/2
        when: is_i_or_zee and symmetry == "both"
        value: flange_critical_moment
      - title: (a) Z-section, with Iyc = Iy/2
        when: is_i_or_zee
        value: flange_critical_moment / 2
      - title: (b) I-section
        when: is_flanged and symmetry == "both"
        value: symmetric_critical_moment(length_t=unbraced_in_twist)
      - title: (b) Z-section, which takes half
        when: is_flanged and symmetry == "point"
        value: symmetric_critical_moment(length_t=unbraced_in_twist) / 2
      - when: not is_singly_symmetric
        not_covered: no rule of this edition is known for the lateral buckling of this shape
      - title: (b) about the axis of symmetry
        when: symmetry == axis
        value: symmetric_critical_moment(length_t=unbraced_in_twist)
      - title: (b) about the axis normal to that of symmetry
        value: monosymmetric_critical_moment(length_t=unbraced_in_twist)
  critical_moment:
    title: Critical moment in lateral-torsional buckling
    symbol: Mc
    unit: kip*in
    cases:
      - title: (a) yielding
        when: is_i_or_zee and elastic_lateral_moment >= 2.78*gross_yield_moment
        evidence: recalled
        value: gross_yield_moment
      - title: (a) inelastic
        when: is_i_or_zee and elastic_lateral_moment > 0.56*gross_yield_moment
        evidence: recalled
        value: >-
          10/9*gross_yield_moment * (1 - 10*gross_yield_moment/(36*elastic_lateral_moment))
      - title: (b) inelastic
        when: not is_i_or_zee and elastic_lateral_moment > 0.5*gross_yield_moment
        value: gross_yield_moment * (1 - gross_yield_moment/(4*elastic_lateral_moment))
      - {title: elastic, value: elastic_lateral_moment}
  lateral_buckling_stress:
    title: Lateral-torsional buckling stress on the compressed face
    symbol: Fb
    evidence: relative
    unit: ksi
    cases:
      - title: by (b), between what (a) gives for the two lengths
        when: is_i_or_zee and twists_over_more
        value: >-
          min(critical_moment, max(critical_moment(lateral_formula="general"),
          critical_moment(unbraced=unbraced_in_twist))) /
          gross_modulus
      - value: critical_moment / gross_modulus
  lateral_moment:
    symbol: Mb
    evidence: relative
    applies: is_unbraced and (is_singly_symmetric or can_buckle_laterally)
    value: >-
      compression_modulus(top_stress=lateral_buckling_stress, with_shear_lag=allows_for_shear_lag) *
      lateral_buckling_stress / bending_safety_factor
