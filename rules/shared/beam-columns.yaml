format: 1
id: shared-beam-columns
version: 1.1.0
title: Compression with bending
source: AISI 1968 by way of IS 801:1975, and ASCE 8-02
clause: "3.7"
evidence: relative
provisions:
  moment_coefficient:
    title: End moment coefficient
    symbol: Cm
    clause: mechanics
    value: Cm
  moment_amplification:
    title: Moment amplification term, the divisor of the moment
    symbol: alpha
    given: {axial: kip}
    cases:
      # The floor is coldspec's own. It keeps the ratio finite and rising past the Euler load.
      - {when: has(in_plane_stress), value: "max(1 - axial/euler_load, 0.001)"}
      - value: 1
    notes:
      - when: moment_amplification <= 0.001
        text: The axial load alone buckles the member, so the utilisation is a lower bound.
  axial_bending_ratio:
    title: Combined axial compression and bending (beam-column interaction)
    symbol: U
    given: {axial: kip}
    cases:
      - title: small axial load
        when: axial/P_axial <= 0.15
        value: axial/P_axial + design_moment/M_bending
      # With Cm < 1 the edition's two terms alone could pass a member that less axial load fails.
      - title: the worst of stability, the strength at a braced point, and a small axial load
        value: >-
          max(axial/P_axial + moment_coefficient*design_moment/(moment_amplification*M_bending),
          axial/squash_load(Fy=axial_Fy) + design_moment/M_braced, 0.15 + design_moment/M_bending)
known:
  - provision: axial_bending_ratio
    finding: step
    reason: The edition changes formula at an axial ratio of 0.15.
