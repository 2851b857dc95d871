format: 1
id: shapes-channel
version: 1.1.0
title: Channel, plain or lipped, with its web on the left
clause: mechanics
provisions:
  channel_section:
    title: Gross section of the channel
    given: {depth: in, lip: in, lip_angle: deg}
    requires:
      - when: has(lip)
        condition: 2*lip*sin(lip_angle*pi/180) < depth
        key: lip
        message: the two lips meet
    outline:
      symmetry: x
      strips:
        - centre: [0, 0]
          heading: 90
          thickness: t
          radius: R
          path:
            - {flat: lip_flat, name: bottom lip, when: has(lip)}
            - {right: lip_angle, name: bottom lip bend, when: has(lip)}
            - {flat: flange_flat, name: bottom flange}
            - {right: 90, name: bottom bend}
            - {flat: web_flat, name: web}
            - {right: 90, name: top bend}
            - {flat: flange_flat, name: top flange}
            - {right: lip_angle, name: top lip bend, when: has(lip)}
            - {flat: lip_flat, name: top lip, when: has(lip)}
