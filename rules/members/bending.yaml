format: 1
id: members-bending
version: 1.1.0
title: The effective section in bending
clause: mechanics
# Depths are measured from the compressed face.
includes: [members/bracing]
provisions:
  is_bent:
    title: Whether the member is in bending
    value: member == "beam" or has(loading) or has(moment) or has(shear) or has(reaction)
  bent_section:
    title: Gross section, with the compressed face on top
    value: in_bending(supported_section, axis, compression)
    requires:
      - when: axis == "y"
        condition: not has_weaker_plate
        otherwise: not_covered
        message: no rule is known for a weaker plate in bending about y
      - condition: not has_folded_web_in(bent_section)
        otherwise: not_covered
        message: >-
          no rule is known for bending in which two sloping or upright inner flats meet. Each
          flange must lie square to the plane of bending
  d: {title: Depth in the plane of bending, unit: in, value: height_of(bent_section)}
  gross_centroid:
    title: Depth of the gross section's centroid
    symbol: yg
    unit: in
    value: centroid_of(bent_section)
  gross_inertia:
    title: Gross moment of inertia in the plane of bending
    symbol: I
    unit: in^4
    cases:
      - {when: axis == "x", value: Ix}
      - value: Iy
  gross_modulus:
    title: Gross section modulus to the compressed face
    symbol: Sf
    unit: in^3
    value: gross_inertia / gross_centroid

  neutral_axis:
    title: Depth of the effective section's neutral axis
    symbol: yc
    unit: in
    # There is no exact root only where a deeper axis gains width, so the shallower is the weaker.
    solve: {between: [0.001*d, d], start: gross_centroid, safe: low}
    value: centroid_of(effective_section)
  first_yield_stress:
    title: Stress on the compressed face when either face reaches its limit
    symbol: f
    unit: ksi
    cases:
      - {title: the compressed face governs, when: neutral_axis >= d/2, value: basic_stress}
      - title: the face in tension governs
        value: basic_stress * neutral_axis/(d - neutral_axis)
  f1:
    title: Greatest compression
    unit: ksi
    given: {y1: in}
    value: top_stress * (1 - y1/neutral_axis)
  flange_f:
    title: Compression on the lipped flange
    symbol: ff
    unit: ksi
    given: {flange_y: in}
    value: top_stress * (1 - flange_y/neutral_axis)
  for_deflection:
    title: Whether the widths are for deflection
    value: false
  buckled_section:
    title: Effective section
    given: {y1: in}
    value: trimmed(bent_section, y1 < neutral_axis and loses_width, flat_width, first_part)
  first_part:
    title: Effective width at the flat's first edge
    unit: in
    cases:
      - {when: kind == "web", value: web_first_part}
      - {when: kind == "unstiffened" or kind == "lip", value: flat_width}
      - value: flat_half
  flat_half:
    title: Effective width at each edge
    symbol: b1
    unit: in
    value: flat_width / 2
  plate_stress:
    title: Stress that the plate would carry if it stayed elastic
    symbol: fp
    unit: ksi
    given: {y1: in, t: in}
    value: top_stress * abs(1 - (y1 + t/2)/neutral_axis)
  plate_limit:
    title: Most stress that the plate can carry
    symbol: Fp
    unit: ksi
    cases:
      - {when: for_deflection, value: plate_yield}
      - value: basic_stress(Fy=plate_yield)
  yielded_width:
    title: Width of elastic plate that carries the same force
    symbol: bp
    unit: in
    given: {w: in}
    value: w * min(1, plate_limit/plate_stress)
  effective_section:
    title: Effective section, with a weaker plate by strain compatibility
    cases:
      - when: has_own_plate and axis == "x"
        value: trimmed(buckled_section, in_plate and has_weaker_plate, yielded_width, 0)
      - value: buckled_section
  effective_inertia:
    title: Moment of inertia of the effective section
    symbol: Ie
    unit: in^4
    value: inertia_of(effective_section)
  compression_modulus:
    title: Effective section modulus to the compressed face
    symbol: Sc
    unit: in^3
    value: effective_inertia / neutral_axis
  effective_modulus:
    title: Effective section modulus to the farther face
    symbol: Se
    unit: in^3
    value: effective_inertia / max(neutral_axis, d - neutral_axis)

  plastic_axis:
    title: Depth of the neutral axis of the partly yielded section
    symbol: yn
    unit: in
    given: {Fy: ksi}
    solve:
      between: [0.001*d, d]
      start: gross_centroid
      safe: high
      zero: block_force(plastic_section, plastic_axis, strain_factor*Fy, Fy)
  plastic_section:
    title: Effective section with its compressed face at yield
    given: {Fy: ksi}
    value: buckled_section(top_stress=Fy, neutral_axis=plastic_axis, basis="nominal")
  ultimate_moment:
    title: Moment of the elastic-plastic stress block at the limiting strain
    symbol: Mu
    unit: kip*in
    given: {Fy: ksi}
    value: block_moment(plastic_section, plastic_axis, strain_factor*Fy, Fy)
  is_compression_flange:
    title: Whether a flat is a flange on the compressed side
    given: {y1: in, t: in}
    value: level and y1 + t < gross_centroid
  compresses_a_flange:
    title: Whether the compressed face is a flange, and not the tip of an outstand
    given: {y1: in, t: in}
    value: count(bent_section, level and y1 < t) > 0

  bending_strength:
    title: Least of the moments
    symbol: M
    unit: kip*in
    least: [section_moment, lateral_moment]

  M_braced:
    title: Bending strength if fully braced
    unit: kip*in
    value: section_moment(Fy=bending_Fy)
  M_bending:
    title: Bending strength
    unit: kip*in
    given: {span: in}
    applies: is_bent
    strength: true
    value: bending_strength(Fy=bending_Fy)
    requires:
      - when: has(end_moment_ratio) and has(loading) and is_unbraced
        condition: unbraced < span and end_moment_ratio <= 0
        clause: coldspec's own
        message: >-
          a simple span has no end moments and no reverse curvature, so end_moment_ratio can only
          describe a shorter length between braces. Remove it, or give Cb
    notes:
      - when: symmetry == "point" or symmetry == "none"
        text: The section is taken as held so that it bends in the plane of the load alone.
      - when: symmetry != "both" and symmetry == axis
        text: The load is taken to act through the shear centre, or the twist to be restrained.
  Se:
    title: Effective section modulus
    unit: in^3
    applies: is_bent
    value: effective_modulus(Fy=bending_Fy)
  Ie:
    title: Effective moment of inertia
    unit: in^4
    applies: is_bent
    value: effective_inertia(Fy=bending_Fy)
  M_local:
    title: Moment at first local buckling
    unit: kip*in
    applies: is_bent
    strength: true
    value: local_buckling_moment(Fy=flats_Fy)
