format: 1
id: shared-1968-1980-lateral-buckling
version: 1.1.0
title: Lateral buckling
source: >-
  AISI 1968 Specification, by way of IS 801:1975, 6.3. Santaputra and Yu (1983) do not list it
  among the changes of 1980
clause: "3.3"
evidence: relative
provisions:
  lateral_slenderness:
    title: Lateral slenderness L^2 Sxc/(d Iyc), with Iyc = Iy/2
    symbol: X
    value: max(unbraced, unbraced_in_twist)^2 * gross_modulus / (d * lateral_inertia/2)
  lateral_stiffness:
    title: Lateral stiffness term
    symbol: Y
    unit: ksi
    given: {E: ksi}
    cases:
      - title: Z-section, whose limits and constants are half those of an I
        when: symmetry == "point"
        value: pi^2*E*gradient_coefficient / 2
      - {title: I-section or channel, value: pi^2*E*gradient_coefficient}
  lateral_working_stress:
    title: Allowable stress for lateral-torsional buckling
    symbol: Fba
    unit: ksi
    given: {Fy: ksi}
    cases:
      - {when: lateral_slenderness <= 0.36*lateral_stiffness/Fy, value: 0.60*Fy}
      - when: lateral_slenderness < 1.8*lateral_stiffness/Fy
        value: 2*Fy/3 - Fy^2*lateral_slenderness/(5.4*lateral_stiffness)
      - value: 0.6*lateral_stiffness/lateral_slenderness
  lateral_buckling_stress:
    title: Lateral-torsional buckling stress on this basis
    symbol: Fb
    unit: ksi
    cases:
      - {title: allowable basis, when: basis == "allowable", value: lateral_working_stress}
      - {title: nominal basis, value: lateral_working_stress / 0.60}
  lateral_moment:
    symbol: Mb
    cases:
      - title: the effective section at that stress
        when: is_flanged
        value: lateral_buckling_stress * compression_modulus(top_stress=lateral_buckling_stress)
      - not_covered: >-
          this edition's lateral buckling rule is known only for an I, channel or Z that is bent in
          the plane of its web. If the member is braced, give 'unbraced_length: 0'
