# A shape of the user's own, copied from the channel of that release.
amends: [aisi-1986]
inputs:
  shape: {choices: [track]}
provisions:
  track_section:
    title: Gross section of the track
    clause: mechanics
    outline:
      symmetry: x
      strips:
        - centre: [0, 0]
          heading: 90
          thickness: t
          radius: R
          path:
            - {flat: flange_flat, name: bottom flange, kind: unstiffened}
            - {right: 90, name: bottom bend}
            - {flat: web_flat, name: web}
            - {right: 90, name: top bend}
            - {flat: flange_flat, name: top flange, kind: unstiffened}
  formed_section:
    clause: mechanics
    cases:
      - {when: shape == "track", value: track_section}
      - value: base
