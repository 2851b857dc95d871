format: 1
id: shapes-box
version: 1.0.0
title: Rectangular tube
clause: mechanics
provisions:
  box_section:
    title: Gross section of the box
    outline:
      symmetry: both
      closed: true
      strips:
        - centre: [0, 0]
          heading: 0
          thickness: t
          radius: R
          path:
            - {flat: inner_flange_flat, name: bottom flange}
            - {right: 90, name: bottom bend}
            - {flat: web_flat, name: web}
            - {right: 90, name: top bend}
            - {flat: inner_flange_flat, name: top flange}
            - {right: 90, name: top bend}
            - {flat: web_flat, name: web}
            - {right: 90, name: bottom bend}
