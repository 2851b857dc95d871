format: 1
id: aisi-1968-beam-columns
version: 1.0.0
title: Range of the beam-column rule
source: AISI 1968 Specification, by way of IS 801:1975; the ksi constants are recalled
clause: "3.7"
evidence: recalled
overrides: true
provisions:
  axial_bending_ratio:
    limits:
      - Cm >= 0.4
    requires:
      - condition: symmetry == "both" or not has(twisting_stress)
        otherwise: not_covered
        message: >-
          this edition's beam-column rule is known only for members that cannot buckle by twisting.
          Give 'length_t: 0' if twist is restrained
