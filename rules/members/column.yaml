format: 1
id: members-column
version: 1.1.0
title: The effective section in compression
clause: mechanics
# The edition gives `column_stress`, at which the widths are taken, and `axial_strength`.
provisions:
  is_compressed:
    title: Whether the member is in compression
    value: member == "column" or has(axial)
  in_column:
    title: Whether the whole section is evenly compressed
    value: false
  strut_section:
    title: The section, if it is of one steel
    value: supported_section
    requires:
      - condition: not has_weaker_plate
        otherwise: not_covered
        message: no rule is known for a column with a weaker plate
  evenly_buckled_section:
    title: Effective section under uniform compression
    value: trimmed(strut_section, loses_width, flat_width, first_part)
  effective_area:
    title: Effective area
    symbol: Ae
    unit: in^2
    value: area_of(column_section)
  column_section:
    title: Effective section at the column's stress
    value: evenly_buckled_section(f1=column_stress, flange_f=column_stress, in_column=true)
  Ae:
    title: Effective area
    unit: in^2
    applies: is_compressed
    value: effective_area(Fy=axial_Fy, in_column=true)
  P_axial:
    title: Axial strength
    unit: kip
    given: {length_x: in, length_y: in, length_t: in, unbraced_length: in}
    applies: is_compressed
    strength: true
    value: axial_strength(Fy=axial_Fy, in_column=true)
    requires:
      - when: member == "column" and has(unbraced_length) and not has_moment
        condition: unbraced_length <= lateral_length
        otherwise: not_covered
        message: >-
          unbraced_length is longer than the effective length, and there is no moment for it to act
          with. Give a column's lengths as length, or length_x, length_y and length_t
  P_local:
    title: Axial load at first local buckling
    unit: kip
    applies: is_compressed
    strength: true
    value: local_buckling_load(Fy=flats_Fy)
