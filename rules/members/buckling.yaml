format: 1
id: members-buckling
version: 1.1.0
title: Elastic buckling of a whole member
clause: mechanics
provisions:
  slenderness_x:
    title: Slenderness ratio KL/r about x
    symbol: sx
    given: {length_x: in}
    applies: length_x > 0
    value: length_x / sqrt(Ix/A)
  slenderness_y:
    title: Slenderness ratio KL/r about y
    symbol: sy
    given: {length_y: in}
    applies: length_y > 0
    value: length_y / sqrt(Iy/A)
  least_inertia:
    title: Moment of inertia about the minor principal axis
    symbol: I2
    unit: in^4
    value: (Ix + Iy)/2 - sqrt(((Ix - Iy)/2)^2 + Ixy^2)
  slenderness_principal:
    title: Slenderness about the minor principal axis, between braces
    symbol: s2
    given: {length_x: in, length_y: in}
    applies: symmetry == "point" and length_x > 0 and length_y > 0
    value: min(length_x, length_y) / sqrt(least_inertia/A)
  slenderness:
    title: Greatest slenderness ratio KL/r
    symbol: s
    applies: has(slenderness_x) or has(slenderness_y)
    greatest: [slenderness_x, slenderness_y, slenderness_principal]
    requires:
      - condition: symmetry != "none"
        otherwise: not_covered
        message: &no_symmetry >-
          no rule is known for the buckling of a section with no symmetry about x or y. If it has a
          sloping axis of symmetry, as an equal angle may, draw it with that axis level or upright
  euler_stress:
    title: Euler stress
    symbol: Fs
    unit: ksi
    given: {s: 1, E: ksi}
    value: pi^2*E / s^2
  flexural_stress:
    title: Elastic flexural buckling stress
    symbol: Fef
    unit: ksi
    applies: has(slenderness)
    value: euler_stress(slenderness)
  shear_centre_offset:
    title: Distance from the centroid to the shear centre
    symbol: e0
    unit: in
    cases:
      - {when: symmetry == "x", value: abs(x0)}
      - {when: symmetry == "y", value: abs(y0)}
      - {when: symmetry != "none", value: 0}
      - not_covered: *no_symmetry
  polar_radius:
    title: Polar radius of gyration about the shear centre
    symbol: r0
    unit: in
    value: sqrt((Ix + Iy)/A + shear_centre_offset^2)
  torsional_stress:
    title: Elastic torsional buckling stress
    symbol: Ft
    unit: ksi
    given: {length_t: in, E: ksi, G: ksi}
    value: (G*J + pi^2*E*Cw/length_t^2) / (A*polar_radius^2)
  coupling_factor:
    title: Flexural-torsional coefficient
    symbol: beta
    value: 1 - (shear_centre_offset/polar_radius)^2
  coupled_stress:
    title: Elastic flexural-torsional (torsional-flexural) buckling stress
    symbol: Ftf
    unit: ksi
    given: {Fs: ksi}
    value: >-
      (Fs + torsional_stress - sqrt((Fs + torsional_stress)^2 -
      4*coupling_factor*Fs*torsional_stress)) / (2*coupling_factor)
  can_twist:
    title: Whether the member can buckle by twisting
    given: {length_t: in}
    cases:
      - {when: is_closed and not (has(length) or has(length_t)), value: false}
      - value: length_t > 0 and not is_closed
  twisting_stress:
    title: Elastic torsional or flexural-torsional buckling stress
    symbol: Fet
    unit: ksi
    given: {length_t: in}
    applies: can_twist
    cases:
      - when: symmetry == "x" and has(slenderness_x)
        value: coupled_stress(euler_stress(slenderness_x))
      - when: symmetry == "y" and has(slenderness_y)
        value: coupled_stress(euler_stress(slenderness_y))
      - value: torsional_stress
  elastic_buckling_stress:
    title: Least elastic global buckling stress
    symbol: Fe
    unit: ksi
    applies: has(flexural_stress) or has(twisting_stress)
    least: [flexural_stress, twisting_stress]
  in_plane_stress:
    title: Euler stress in the plane of bending
    symbol: Fep
    unit: ksi
    applies: (axis == "x" and has(slenderness_x)) or (axis == "y" and has(slenderness_y))
    cases:
      - {when: axis == "x", value: euler_stress(slenderness_x)}
      - value: euler_stress(slenderness_y)
  lateral_stress:
    title: Elastic flexural buckling stress sideways, between braces
    symbol: Fel
    unit: ksi
    given: {E: ksi}
    value: pi^2*E*lateral_inertia / (A*unbraced^2)
