format: 1
id: shared-plastic-moment
version: 1.0.0
title: The fully plastic moment, which no strength in bending can pass
clause: mechanics
constants:
  full_strain: 1000000  # in yield strains, so that no elastic core is left
provisions:
  plate_plastic_Fy:
    title: Yield strength of the plate, which a caller restates if it is not the sheet's
    symbol: Fy_plate
    unit: ksi
    given: {Fy: ksi}
    value: Fy
  fully_plastic_section:
    title: Gross section, with a plate as the width of the sheet's steel that is as strong
    given: {w: in, Fy: ksi}
    cases:
      - {when: has_plate, value: "trimmed(bent_section, in_plate, w*plate_plastic_Fy/Fy, 0)"}
      - value: bent_section
  fully_plastic_axis:
    title: Depth of the plastic neutral axis of the gross section
    symbol: ypl
    unit: in
    given: {Fy: ksi}
    solve:
      between: [0.000001*d, d]
      start: gross_centroid
      zero: block_force(fully_plastic_section, fully_plastic_axis, full_strain*Fy, Fy)
  fully_plastic_moment:
    title: Plastic moment of the gross section
    symbol: Mp
    unit: kip*in
    given: {Fy: ksi}
    value: block_moment(fully_plastic_section, fully_plastic_axis, full_strain*Fy, Fy)
