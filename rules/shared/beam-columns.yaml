format: 1
id: shared-beam-columns
version: 1.0.0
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
    title: Divisor of the moment, for its growth as the member bows
    symbol: alpha
    given: {axial: kip}
    cases:
      - {when: has(in_plane_stress), value: 1 - axial/euler_load}
      - value: 1
  axial_bending_ratio:
    title: Compression with bending
    symbol: U
    given: {axial: kip}
    cases:
      - title: small axial load
        when: axial/P_axial <= 0.15
        value: axial/P_axial + design_moment/M_bending
      - title: the worse of the member's stability and the strength at a braced point
        when: moment_amplification > 0
        value: >-
          max(axial/P_axial + moment_coefficient*design_moment/(moment_amplification*M_bending),
          axial/squash_load(Fy=axial_Fy) + design_moment/M_braced)
      - title: the axial load alone buckles the member, so this is a lower bound
        value: axial/P_axial + design_moment/M_bending
known:
  - provision: axial_bending_ratio
    finding: step
    reason: >-
      The edition changes formula at an axial ratio of 0.15, and the amplified moment has a pole at
      the Euler load, where the member has long failed.
