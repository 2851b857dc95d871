format: 1
id: shapes-zee
version: 1.1.0
title: Z, plain or lipped, with its top flange to the right
clause: mechanics
provisions:
  zee_section:
    title: Gross section of the Z
    given: {depth: in, lip: in, lip_angle: deg}
    requires:
      - when: has(lip)
        condition: lip*sin(lip_angle*pi/180) <= depth
        key: lip
        message: it is deeper than the section
    outline:
      symmetry: point
      strips:
        - centre: [0, 0]
          heading: 90
          thickness: t
          radius: R
          path:
            - {flat: lip_flat, name: bottom lip, when: has(lip)}
            - {left: lip_angle, name: bottom lip bend, when: has(lip)}
            - {flat: flange_flat, name: bottom flange}
            - {left: 90, name: bottom bend}
            - {flat: web_flat, name: web}
            - {right: 90, name: top bend}
            - {flat: flange_flat, name: top flange}
            - {right: lip_angle, name: top lip bend, when: has(lip)}
            - {flat: lip_flat, name: top lip, when: has(lip)}
