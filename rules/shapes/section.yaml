format: 1
id: shapes-section
version: 1.1.0
title: The gross section
clause: mechanics
includes: [shapes/flats, shapes/hat, shapes/channel, shapes/zee, shapes/i, shapes/box, shapes/custom]
provisions:
  section:
    title: Gross section
    given: {thickness: in}
    cases:
      # Beneath a plate's flats or a thinned web, t is their thickness and not the sheet's.
      - {when: has_plate or has(web_thickness), value: formed_section(t=thickness)}
      - value: formed_section
  formed_section:
    title: Gross section
    cases:
      - {when: shape == "hat", value: hat_section}
      - {when: shape == "channel", value: channel_section}
      - {when: shape == "zee", value: zee_section}
      - {when: shape == "i", value: i_section}
      - {when: shape == "box", value: box_section}
      - {when: shape == "custom", value: custom_section}
    requires:
      - {condition: shape == "hat" or not has_plate, key: shape, message: only a hat takes a plate}
      - condition: shape != "box" or not has(lip)
        key: lip
        message: a box has no lips
      - condition: shape == "custom" or not has(elements)
        key: elements
        message: "only 'shape: custom' takes a list of elements"
  supported_section:
    title: The section, if its flats are of the kinds that the editions have rules for
    value: section
    requires:
      - condition: not has_arcs
        otherwise: not_covered
        message: >-
          the only rule known for a free-edged arc is that of parks-1985, for the strength of a stub
          column
      - condition: not has_stiffener_in(section) and least_fold_of(section) >= 40
        otherwise: not_covered
        message: >-
          no rule is known for intermediate stiffeners or shallow folds. Each inner flat must lie
          in one of two parallel faces, or run from one to the other, with bends of 40 degrees or
          more
  symmetry:
    title: Axes of symmetry
    value: symmetry_of(section)
  is_closed:
    title: Whether the section is closed
    value: is_tube or has_plate or is_ring_of(section)
  is_singly_symmetric:
    title: Whether the section is open, with one axis of symmetry
    value: not is_closed and (symmetry == "x" or symmetry == "y")
  is_tube:
    title: Whether the section is a rectangular tube
    value: has(shape) and shape == "box"
  is_hat:
    title: Whether it is an open section with brims, however it is turned
    value: >-
      not is_closed and (count(section, kind == "stiffened") >= 3 or
      (is_singly_symmetric and count(section, lip_turns_out) > 0))
  is_angle:
    title: Whether it is an angle, plain or lipped
    value: >-
      has(shape) and count(section, kind == "stiffened") == 0 and
      (count(section, kind == "unstiffened") == 2 or symmetry != "none")
  is_back_to_back:
    title: Whether two webs stand back to back
    value: has(shape) and shape == "i"
  sheet_section:
    title: The section, if it is formed from sheets whose joints are known
    value: section
    requires:
      - condition: not has_plate
        otherwise: not_covered
        message: the torsion of a hat with a plate depends on how the plate is fastened

  A: {title: Gross area, unit: in^2, value: area_of(section)}
  Ix: {title: Gross moment of inertia about x, unit: in^4, value: inertia_of(section)}
  Iy:
    title: Gross moment of inertia about y
    unit: in^4
    value: inertia_of(in_bending(section, "y", "top"))
  Ixy: {title: Product of inertia, unit: in^4, value: product_of(sheet_section)}
  J: {title: St Venant torsion constant, unit: in^4, value: torsion_of(sheet_section)}
  Cw: {title: Warping constant, unit: in^6, value: warping_of(sheet_section)}
  x0:
    title: Shear centre, to the right of the centroid
    unit: in
    applies: symmetry == "x" or symmetry == "none"
    value: shear_centre_x_of(sheet_section)
  y0:
    title: Shear centre, above the centroid
    unit: in
    applies: symmetry == "y" or symmetry == "none"
    value: shear_centre_y_of(sheet_section)
  j:
    title: Monosymmetry parameter, with the shear centre's side in compression
    unit: in
    applies: symmetry == "x" or symmetry == "y"
    cases:
      - when: symmetry == "x"
        value: -x0/abs(x0) * monosymmetry_of(in_bending(sheet_section, "y", "top"))
      - value: y0/abs(y0) * monosymmetry_of(sheet_section)
