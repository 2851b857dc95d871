format: 1
id: shapes-hat
version: 1.1.0
title: Hat, with or without lips and a plate
clause: mechanics
provisions:
  has_plate:
    title: Whether a plate closes the hat
    value: has(plate_width) or has(plate_thickness)
  brim:
    title: Outside width of one brim
    unit: in
    given: {overall_width: in, width: in, flange: in}
    cases:
      - {when: has(flange), value: flange}
      - value: (overall_width - width)/2 + t
    requires:
      - when: has(flange) and has(overall_width)
        condition: abs(width + 2*(flange - t) - overall_width) <= 0.002*overall_width
        key: flange
        message: it disagrees with overall_width. Give one of the two
      - when: has(flange)
        condition: flange >= R + t + lip_setback
        key: flange
        message: it leaves no room for the bends
      - when: not has(flange)
        condition: overall_width >= width + 2*(R + lip_setback)
        key: overall_width
        message: it leaves no room for the brims and their bends
  brim_flat:
    title: Flat width of one brim
    unit: in
    value: brim - (R + t) - lip_setback
  plate_span:
    title: Width of the plate between its fasteners, at the middle of each brim
    unit: in
    given: {width: in, plate_width: in}
    value: min(width - 2*t + brim, plate_width)
    requires:
      - {condition: plate_width > width, key: plate_width, message: it does not reach the brims}
  hat_section:
    title: Gross section of the hat
    given: {depth: in, lip: in, lip_angle: deg, plate_width: in, plate_thickness: in}
    requires:
      - when: has(lip)
        condition: lip*sin(lip_angle*pi/180) <= depth
        key: lip
        message: it rises above the top of the hat
    outline:
      symmetry: y
      strips:
        - centre: [0, 0]
          heading: 0
          thickness: t
          radius: R
          path:
            - {flat: lip_flat, name: lip, when: has(lip)}
            - {left: lip_angle, name: lip bend, when: has(lip)}
            - {flat: brim_flat, name: brim}
            - {left: 90, name: brim bend}
            - {flat: web_flat, name: web}
            - {right: 90, name: top bend}
            - {flat: inner_flange_flat, name: top flange}
            - {right: 90, name: top bend}
            - {flat: web_flat, name: web}
            - {left: 90, name: brim bend}
            - {flat: brim_flat, name: brim}
            - {left: lip_angle, name: lip bend, when: has(lip)}
            - {flat: lip_flat, name: lip, when: has(lip)}
        - when: has_plate
          plate: true
          centre: [0, t/2 - depth - plate_thickness/2]
          heading: 0
          thickness: plate_thickness
          radius: 0
          path:
            - {flat: (plate_width - plate_span)/2, name: plate edge}
            - {flat: plate_span, name: plate}
            - {flat: (plate_width - plate_span)/2, name: plate edge}
