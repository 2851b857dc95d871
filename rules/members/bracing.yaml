format: 1
id: members-bracing
version: 1.0.0
title: The lengths over which a member in bending can buckle sideways
clause: mechanics
provisions:
  has_lateral_length:
    title: Whether an effective length is given for bending sideways
    value: has(length) or (axis == "x" and has(length_y)) or (axis == "y" and has(length_x))
  lateral_length:
    title: Effective length for lateral bending
    unit: in
    given: {length_x: in, length_y: in}
    cases:
      - {when: axis == "x", value: length_y}
      - value: length_x
  takes_effective_lengths:
    title: Whether the effective lengths stand for an unbraced length
    value: not has(unbraced_length) and (is_compressed or has_lateral_length)
  is_taken_as_braced:
    title: Whether a hat or box is taken as braced, for want of any length
    value: not has(unbraced_length) and not takes_effective_lengths and (is_closed or is_hat)
  unbraced:
    title: Unbraced length
    symbol: Lb
    unit: in
    given: {unbraced_length: in, length_x: in, length_y: in, length_t: in}
    cases:
      - {title: taken as braced, when: is_taken_as_braced, value: 0}
      - {when: not takes_effective_lengths, value: unbraced_length}
      - title: the member cannot twist
        when: (is_compressed or has(length_t)) and length_t == 0
        value: 0
      - value: lateral_length
    requires:
      - when: has(unbraced_length) and has_lateral_length and not is_compressed
        condition: lateral_length <= unbraced_length
        otherwise: not_covered
        message: >-
          an effective length is longer than unbraced_length, and there is no axial force for it to
          act with. Give one of the two
  unbraced_in_twist:
    title: Unbraced length for twisting
    symbol: Lt
    unit: in
    given: {length_t: in}
    cases:
      - when: takes_effective_lengths and (is_compressed or has(length) or has(length_t))
        value: length_t
      - {when: has(length_t), value: "max(unbraced, length_t)"}
      - value: unbraced
  is_unbraced:
    title: Whether the member is free both to bend sideways and to twist
    value: not is_taken_as_braced and min(unbraced, unbraced_in_twist) > 0
  twists_over_more:
    title: Whether the length in twist is the longer of the two
    value: (has(length_t) or has(length_x) or has(length_y)) and unbraced_in_twist > unbraced
  lateral_inertia:
    title: Gross moment of inertia for lateral bending
    unit: in^4
    cases:
      - {when: axis == "x", value: Iy}
      - value: Ix
  is_flanged:
    title: Whether it is an I, channel or Z bent about the axis normal to its web
    value: >-
      not is_closed and not is_hat and symmetry != "none" and symmetry_of(bent_section) != "y" and
      web_count > 0 and count(bent_section, kind == "stiffened") == 0 and
      count(bent_section, level) > 0
  bends_about_stronger_axis:
    title: Whether it bends about its stronger axis
    value: gross_inertia > lateral_inertia
  can_buckle_laterally:
    title: Whether a section that is bent this way can buckle sideways
    cases:
      - {when: is_flanged, value: true}
      - {when: is_closed or symmetry == "both", value: bends_about_stronger_axis}
      - title: about its weaker axis too, if the shear centre is on the side in tension
        when: symmetry_of(bent_section) == "y"
        value: bends_about_stronger_axis or monosymmetry_of(bent_section) < 0
      - value: true
